package org.goafem.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several goals on the command line. In the problems' texts a semicolon starts a line. */
class QuestionsTest {
    private static final String ROD = "[domain]; interval = [0, 1]; [equation]; f = 2; ";
    private static final String TWO =
            ROD + "[[goal]]; name = 'mean'; g = 1; [[goal]]; name = 'u, left'; point = [0.25]";

    @TempDir
    Path folder;

    private Call run(String text, String options) throws IOException {
        Files.writeString(folder.resolve("p.toml"), text.replace("; ", "\n"));
        return Call.of(folder, ("run p.toml " + options).strip());
    }

    /** Here u = x (1 − x), and the second dual solution is Green's function. */
    @Test
    void eachGoalHasItsColumnItsAnswerAndItsDualSolution() throws IOException {
        Call call = run(TWO, "--degree 2 --max-level 0 --answers a.csv --solution u.csv --save s.goafem");
        assertThat(call.out().lines().findFirst().orElseThrow()).endsWith(",goal:mean,\"goal:u, left\"");
        assertThat(call.err()).contains("mean = 0.16666666", "u, left = 0.1875");
        assertThat(Files.readAllLines(folder.resolve("a.csv"))).hasSize(3);
        assertThat(Call.of(folder, "export s.goafem").out()).isEqualTo(call.out());

        List<String> nodes = Files.readAllLines(folder.resolve("u.csv"));
        assertThat(nodes.get(0)).isEqualTo("x1,u,z,z_2");
        for (String node : nodes.subList(1, nodes.size())) {
            double[] values = Arrays.stream(node.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(values[3]).isCloseTo(Math.min(0.75 * values[0], 0.25 * (1 - values[0])), within(1e-14));
        }
    }

    @Test
    void anUnknownGoalIsRefusedBeforeTheRun() throws IOException {
        Call call = run(TWO, "--picture z.svg --field z --goal maen");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("--goal", "Did you mean \"mean\"?");
        assertThat(call.out()).isEmpty();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[goal]]; name = 'a'; g = 1; [[goal]]; name = 'a'; g = 2 | Another goal has this name
            [[goal]]; name = 'a'; g = 1; [[goal]]; g = 2             | needs a name
            [[goal]]; name = 'a'; g = 1; [[goal]]; name = 'b'        | asks for nothing
            [goal]; point = [[0.5], [1.5]]                           | lies outside the domain
            [goal]; point = [[0.5], [0.6]]; weights = [1]            | 2 points and 1 weight
            [goal]; point = 'maximun'                                | maximum
            [goal]; point = 'max'                                    | "maximum" or "minimum"
            [goal]; g = 1; [[goal]]; name = 'a'; g = 2               | either one [goal]
            [[goal.boundary]]; where = 'x == 0.5'; j = 'u'           | inner = true
            [goal]; point = 'maximum'; at_point = 'x'                | may depend on u alone
            [goal]; g = 1; at_point = 'ux'                           | has no point
            [[goal.boundary]]; inner = true; where = 'x == 0.5'; flux = 1             | choose a side
            [[goal.boundary]]; inner = true; where = 'x == 0.5'; flux = 1; side = '1' | both sides
            """)
    void aMistakeIsToldWithItsLine(String goals, String cause) throws IOException {
        Call call = run(ROD + goals, "");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("p.toml, line ", cause);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[goal.boundary]]; name = 'left'; j = 'u'                                                     | the axis has no area
            [[source]]; point = [0.5, 0.5]; strength = 1; [[goal.boundary]]; inner = true; where = 'x == 0.5'; j = 'gradu' | no finite value
            [[source]]; point = [0, 1]; strength = 1; [[boundary]]; name = 'top'; neumann = '-u^4'        | neumann grows too fast
            """)
    void anIntegralWithoutAValueIsRefused(String entries, String cause) throws IOException {
        Call call = run("[domain]; box = [[0, 0], [1, 1]]; axisymmetric = true; " + entries, "");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("p.toml, line ", cause);
    }

    /** The mean of u is a / (12 k). */
    @Test
    void theFileMayListTheDerivatives() throws IOException {
        Call call = run(
                "[parameters]; a = 3; k = 1; [domain]; interval = [0, 1]; [equation]; A = 'k'; f = 'a'; [goal]; g = 1; [adapt]; derivative = ['a', 'k']",
                "--degree 2 --max-level 0");
        assertThat(call.err()).contains("dG/da = 0.08333333", "dG/dk = -0.25000000");
    }

    @Test
    void aReasonThatHoldsForSomeGoalsNamesThem() throws IOException {
        Call call = run(
                TWO
                        + "; [[goal]]; name = 'top'; point = 'maximum'; [[goal]]; name = 'E'; point = [0.3]; at_point = 'ux'",
                "--degree 2 --max-level 0");
        assertThat(call.err()).contains("For top: There is no proof", "For E: There is no proof");
    }

    @Test
    void theLimitsAreNamed() throws IOException {
        assertThat(run(ROD + "[[goal]]; g = 1; ".repeat(101), "").err()).contains("limit of 100 goals");
        assertThat(run(
                                ROD + "[goal]; point = ["
                                        + "[0.5], ".repeat(1001).strip().replace(" ", "") + "]",
                                "")
                        .err())
                .contains("limit of 1,000 points");
    }
}
