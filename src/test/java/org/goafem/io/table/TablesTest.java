package org.goafem.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.goafem.adapt.TestRuns.run;

import java.util.List;
import java.util.function.Function;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.solver.KrylovSteps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final Run RUN = run("paper-2d", "max_level=1");

    @Test
    void numbersReadBackExactlyAndUnknownOnesAreEmpty() {
        Row row = RUN.rows().get(1);
        String[] cells =
                CsvTable.of(Comparison.of(List.of(RUN))).lines().toList().get(2).split(",", -1);
        assertThat(Double.parseDouble(cells[4])).isEqualTo(row.eta());
        assertThat(Double.parseDouble(cells[7])).isEqualTo(row.goal());
        assertThat(cells[9]).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.21335, 8e-4, 0.2134",
        "0.21335, 0.02, 0.21",
        "0.6042, 5, 0.6",
        "-1.58495e-7, 3e-10, -1.585e-7",
        "123456.7, 200, 1.235e5",
        "0.5, 1e-3, 0.500"
    })
    void aGoalEndsAtTheFirstDigitThatItsErrorMayChange(double goal, double bound, String text) {
        assertThat(GoalDigits.text(goal, bound)).isEqualTo(text);
    }

    @Test
    void theClosingClaimRoundsTheGoalsOfAllLevels() {
        // G(u) = 0.21408, so the errors of 0.17984 and 0.20924 are 0.034 and 0.0048.
        assertThat(Reports.levels(List.of(run("l-shape", "max_elements=3000"))).as("txt"))
                .containsPattern(" 58 .* 0\\.18 ")
                .containsPattern(" 436 .* 0\\.209 ");
    }

    @Test
    void stepsAreNamedAfterTheirLinearisation() {
        Run zarantonello = run("paper-2d", "max_level=1 linearisation=zarantonello");
        Function<List<Run>, String> table = runs -> new Reports(Comparison.of(runs), false)
                .orders(List.of(Column.NEWTON_STEPS), Cost.ELEMENTS)
                .as("txt");
        assertThat(table.apply(List.of(zarantonello)))
                .contains("Zarantonello steps")
                .doesNotContain("Newton");
        assertThat(table.apply(List.of(RUN, zarantonello))).contains("linearisation steps");
    }

    @Test
    void linearStepsAreCountedApart() {
        for (Row row :
                run("paper-2d", "max_elements=3000 linearisation=kacanov").rows()) {
            // Here the dual problem is solved after the primal one, and not beside it.
            KrylovSteps steps = row.krylovSteps().orElseThrow();
            assertThat(steps.primal() + steps.dual()).isEqualTo(row.linearSteps());
            assertThat(steps.dual()).isPositive().isLessThan(row.linearSteps());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 120})
    void aTerminalGetsAlignedLinesOfItsWidth(int width) {
        List<String> lines = new AlignedTable(width)
                .lines(CsvTable.of(Comparison.of(List.of(RUN))))
                .lines()
                .toList();
        assertThat(lines).hasSize(4).allMatch(line -> line.length() <= width && !line.contains(","));
        assertThat(lines.get(2))
                .containsPattern(" 32 .* 1\\.67e-01 ")
                .hasSameSizeAs(lines.get(1))
                .hasSameSizeAs(lines.get(3));
    }

    @Test
    void namesStayText() {
        List<Run> runs = List.of(RUN.named("=1+1"), RUN.named("a,\"b\"\n& 50%"));
        assertThat(CsvTable.of(Comparison.of(runs)))
                .contains(",dual_linear_steps,run\n", ",\"'=1+1\"\n", ",\"a,\"\"b\"\" & 50%\"\n");
        assertThat(Reports.levels(runs).tabular()).contains("\\emph{a,''b'' \\& 50\\%}");
    }

    @Test
    void theLatexTableLeavesOutEmptyColumns() {
        assertThat(Reports.levels(List.of(RUN)).tabular())
                .contains("rrrrrrrr@", "goal error", "\n  $0$ & $32$ & $9$ & $")
                .doesNotContain("energy")
                .containsPattern("\\$\\d\\.\\d\\d\\{\\\\cdot}10\\^\\{-\\d}\\$");
    }
}
