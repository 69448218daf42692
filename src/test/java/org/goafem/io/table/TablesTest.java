package org.goafem.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.goafem.adapt.TestRuns.run;

import java.util.List;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.junit.jupiter.api.Test;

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

    @Test
    void namesStayText() {
        List<Run> runs = List.of(RUN.named("=1+1"), RUN.named("a,\"b\"\n& 50%"));
        assertThat(CsvTable.of(Comparison.of(runs)))
                .contains(",goal_upper,run\n", ",\"'=1+1\"\n", ",\"a,\"\"b\"\" & 50%\"\n");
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
