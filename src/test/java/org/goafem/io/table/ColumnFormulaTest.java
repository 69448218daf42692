package org.goafem.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.goafem.adapt.TestRuns.run;

import java.util.List;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Variable;
import org.goafem.base.InputException;
import org.goafem.figure.settings.ChartKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnFormulaTest {
    private static final Run RUN = run("paper-2d", "max_level=3");

    @Test
    void aFormulaIsEvaluatedLevelByLevel() {
        Row row = RUN.rows().get(2);
        assertThat(Variables.parse("eta*zeta").of(RUN.rows())[2]).isEqualTo(row.eta() * row.zeta());
        assertThat(Variables.parse("goal-error * elements").of(RUN.rows())[2])
                .isEqualTo(row.goalError().orElseThrow() * row.elements());
        assertThat(Variables.parse("eta*sqrt(eta^2 + zeta^2)").of(RUN.rows())[2])
                .isCloseTo(row.product(), within(1e-15));
        assertThat(Variables.parse("max(eta, energy_error)").of(RUN.rows())[2]).isNaN();
        assertThat(Variables.parse("1/level").of(RUN.rows())[0]).isNaN();
    }

    @Test
    void aListKeepsTheCommasOfItsFormulasAndSoDoesTheCsv() {
        List<Variable> series = ChartKeys.QUANTITIES.read("goal-error, max(eta,zeta)");
        assertThat(series).hasSize(2).isEqualTo(ChartKeys.QUANTITIES.read(ChartKeys.QUANTITIES.write(series)));
        assertThat(new Reports(Comparison.of(List.of(RUN)), true)
                        .orders(series, Cost.ELEMENTS)
                        .as("csv"))
                .contains(",\"max(eta,zeta)\",\"max(eta,zeta)_order\"\n");
    }

    @Test
    void onlyAPowerLawHasABestSlope() {
        assertThat(ColumnFormula.parse("eta*zeta").bestSlope(2, 3)).hasValue(-4 / 3.0);
        assertThat(ColumnFormula.parse("eta + zeta").bestSlope(1, 2)).hasValue(-0.5);
        assertThat(ColumnFormula.parse("eta + zeta^2").bestSlope(1, 2)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "eta*zetta, \"zetta\" is not one of",
        "eta*x, \"x\" is not one of",
        "eta*(zeta, in \"eta*(zeta\"",
        "2, is not one of"
    })
    void aMistakeIsNamed(String text, String cause) {
        assertThatThrownBy(() -> Variables.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
