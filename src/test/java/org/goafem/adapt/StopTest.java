package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.goafem.adapt.claim.Claim;
import org.junit.jupiter.api.Test;

class StopTest {
    private static final List<Row> ROWS = RatesTest.table(70, cells -> 1 / (cells * cells));

    private static Row lastRow(Stop stop) {
        return ROWS.stream()
                .filter(row -> stop.reachedBy(row).isPresent())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eachLimitEndsTheFirstLevelThatReachesIt() {
        assertThat(lastRow(Stop.NEVER.withMaxElements(121)).level()).isEqualTo(2);
        assertThat(lastRow(Stop.NEVER.withMaxElements(122)).level()).isEqualTo(3);
        assertThat(lastRow(Stop.NEVER.withMaxLevel(0)).level()).isZero();
        assertThat(lastRow(Stop.NEVER.withMaxSeconds(4.5)).level()).isEqualTo(5);
        assertThat(lastRow(Stop.DEFAULT.withTolerance(ROWS.get(7).product())).level())
                .isEqualTo(7);
    }

    @Test
    void aGoalToleranceAsksForAClaimThatCoversTheTablesGoalToo() {
        Row row = ROWS.get(0);
        GoalStop stop = new GoalStop(Tolerance.absolute(1e-3), false);
        assertThat(stop.isMet(row)).isFalse();
        assertThat(stop.isMet(row.withClaims(List.of(Claim.none("No reason.")))))
                .isFalse();
        assertThat(stop.isMet(claimed(row, 5e-4, 4e-4))).isTrue();
        assertThat(stop.isMet(claimed(row, 7e-4, 4e-4))).isFalse();
        assertThat(new GoalStop(Tolerance.absolute(1e-3), true).isMet(claimed(row, 7e-4, 4e-4)))
                .isTrue();
    }

    private static Row claimed(Row row, double offset, double error) {
        return row.withClaims(
                List.of(new Claim(Claim.Kind.ESTIMATED, row.goal() + offset, error, Optional.empty(), 0, "")));
    }
}
