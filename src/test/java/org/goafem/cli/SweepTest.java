package org.goafem.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.goafem.io.study.Sweep;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps of a rod of length L with −k u″ = 1, whose solution has the integral L³/12k and the peak L²/8k. */
class SweepTest {
    private static final Pattern POINT = Pattern.compile("\\(([^,]+),([^)]+)\\)");

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheRod() throws IOException {
        Files.writeString(folder.resolve("rod.toml"), """
                [parameters]
                L = 1
                k = 1
                [domain]
                interval = [0, "L"]
                [equation]
                A = "k"
                f = "1"
                [[goal]]
                name = "mean"
                g = "1"
                [[goal]]
                name = "peak"
                point = ["L/2"]
                """);
    }

    @Test
    void aRangeHasRoundValuesInEitherDirection() {
        assertThat(Sweep.items("0:0.4:5, 7, 3:-1:3"))
                .containsExactly("0", "0.1", "0.2", "0.3", "0.4", "7", "3", "1", "-1");
    }

    @Test
    void theErrorBarsHoldTheTrueGoalAndABadValueCostsOneRun() throws IOException {
        Call call = call(
                "compare rod.toml --sweep L=0:3:4 --sweep k=1,2 --max-level 1 --against L --chart c.tex --save s.goafem");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err())
                .contains(
                        "error: L = 0, k = 1: ",
                        "line 5: interval: the domain is flat",
                        "Left out after an error: L = 0, k = 1; L = 0, k = 2.");
        assertThat(call.err())
                .containsPattern("(?m)^L  k  level  cells$")
                .containsPattern("(?m)^3  2 +1 +\\d+  mean = 1\\.\\d+ ± ")
                .containsOnlyOnce("All runs stopped");
        for (int k = 1; k <= 2; k++) {
            List<double[]> ends = points("c.tex", "k = " + k + ": error bars of mean");
            // A bar is a stem and two caps.
            assertThat(ends).hasSize(3 * 6);
            for (int length = 1; length <= 3; length++) {
                assertThat(ends.get(6 * length - 6)[0]).isCloseTo(length, within(1e-6));
                assertThat(Math.pow(length, 3) / 12 / k)
                        .isBetween(ends.get(6 * length - 6)[1] - 1e-12, ends.get(6 * length - 5)[1] + 1e-12);
            }
        }

        assertThat(
                        call("export s.goafem --against k --goal peak --chart k.tex --chart k.svg --chart k.pdf --chart k.png --rates r.txt")
                                .status())
                .isZero();
        assertThat(points("k.tex", "L = 2: peak").stream()
                        .mapToDouble(point -> point[1])
                        .toArray())
                .containsExactly(new double[] {0.5, 0.25}, within(1e-9));
    }

    @Test
    void solvePrintsOneTableAndDrawsOneCurveByDecades() throws IOException {
        Call call = call("solve rod.toml --sweep k=100,1,10 --against k --chart c.tex");

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.out().lines()).hasSize(1 + 3 * 2).last().asString().matches(" 10 +peak = 0\\.0125\\d* ± .*");
        assertThat(folder.resolve("c.tex")).content().contains("semilogxaxis").containsOnlyOnce(": mean\n");
        assertThat(points("c.tex", ": mean"))
                .hasSize(3)
                .allSatisfy(point -> assertThat(point[0] * point[1]).isCloseTo(1.0 / 12, within(1e-7)));
    }

    @Test
    void tangentsHaveTheSlopesOfTheTrueGoalOnAnyAxes() throws IOException {
        assertThat(
                        call("solve rod.toml --sweep k=1:3:3 --derivative k --against k --series goal:peak --chart c.tex --chart c.svg --save s.goafem")
                                .out())
                .contains("d(peak)/dk = -0.125");
        call("export s.goafem --x-scale log --y-scale log --chart log.tex");

        List<double[]> even = points("c.tex", "tangents of peak");
        List<double[]> log = points("log.tex", "tangents of peak");
        for (int k = 1; k <= 3; k++) {
            double[] from = even.get(2 * k - 2);
            double[] to = even.get(2 * k - 1);
            assertThat((to[1] - from[1]) / (to[0] - from[0])).isCloseTo(-1.0 / (8 * k * k), within(1e-5));
            from = log.get(2 * k - 2);
            to = log.get(2 * k - 1);
            assertThat(Math.log(to[1] / from[1]) / Math.log(to[0] / from[0])).isCloseTo(-1, within(1e-4));
        }
    }

    @Test
    void dataThatFailDuringOneRunLeaveTheOthers() throws IOException {
        Files.writeString(
                folder.resolve("root.toml"),
                "[parameters]\nc = 1\n[domain]\ninterval = [0, 1]\n[equation]\nf = 'sqrt(abs(x - 0.123456) - c)'\n[goal]\ng = '1'");

        Call call = call("compare root.toml --sweep c=8e-4,-1 --max-elements 1000");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err())
                .contains("error: c = 8e-4: ")
                .doesNotContain("Left out")
                .containsPattern("(?m)^ *-1 .*G\\(u\\) = 0\\.09");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --sweep L=0:0.1:1                              | FIRST:LAST:COUNT
            --sweep L=1:2:1001                             | from 2 to 1000
            --sweep L=a:2:3                                | must be numbers
            --sweep L=1,2 --derivative L                   | "L" is given, since it moves the domain
            --sweep L=0,0.0                                | the domain is flat
            --against L --chart c.pdf                      | needs a run for each of its values
            --sweep L=1,2 --against M                      | "M" is not one of
            --sweep L=1,2 --against parameter:M            | No run has a parameter
            --sweep L=1,2 --against L --series goal:paek   | Did you mean "peak"?
            """)
    void aMistakeThatAllRunsShareIsRefusedAtOnce(String options, String cause) {
        Call call = call("solve rod.toml " + options);

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).startsWith("error: ").contains(cause).hasLineCount(1);
    }

    private Call call(String line) {
        return Call.of(folder, line);
    }

    /** The coordinates in a pgfplots file from the comment with this end to the next comment. */
    private List<double[]> points(String file, String comment) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .dropWhile(line -> !(line.startsWith("%") && line.endsWith(comment)))
                .skip(1)
                .takeWhile(line -> !line.startsWith("%") && !line.startsWith("\\end"))
                .map(line -> POINT.matcher(line.strip()))
                .filter(point -> point.matches())
                .map(point -> new double[] {Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))})
                .toList();
    }
}
