package org.goafem.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.goafem.io.problem.Texts.EVERY_KEY;
import static org.goafem.io.problem.Texts.SQUARE;
import static org.goafem.io.problem.Texts.load;

import java.util.List;
import java.util.Random;
import org.goafem.base.InputException;
import org.goafem.problem.Assumption;
import org.goafem.problem.Assumptions;
import org.goafem.problem.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadProblemFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            [equation]; b = 'u^3 + sinn(x)'           @ 5 @ b = "u^3 + sinn(x)", character 7: Unknown function "sinn"
            [equation]; fvek = [0, 0]                 @ 5 @ Did you mean "fvec"?
            [equation]; g = 1                         @ 5 @ belongs in [goal]
            [equations]                               @ 4 @ Did you mean "equation"?
            [equation]; b = u^3                       @ 5 @ b = "u^3"
            [equation]; b = "u^3                      @ 5 @ not closed
            [equation]; f = 0,5                       @ 5 @ write 0.5
            [equation]; f = ''                        @ 5 @ empty
            [equation]; f = nan                       @ 5 @ not finite
            [equation]; f = [1, 2]                    @ 5 @ not a list
            [equation]; f = 1; f = 2                  @ 6 @ first time on line 5
            [equation]; f = "region("a")"             @ 5 @ region('steel')
            [equation]; f = 'region(1)'               @ 5 @ no region "1"
            [equation]; % load                        @ 5 @ starts with #
            [equation]; f = 'u'                       @ 5 @ Only A, b, neumann, j and at_point may depend on u
            [equation]; f = 'x*z'                     @ 5 @ nothing can depend on z
            [equation]; f = 'sqrt(x - 0.9)'           @ 5 @ not finite at (x, y) = (
            [equation]; f = '1/0'                     @ 5 @ not finite
            [equation]; b = 'u*log(-x)'               @ 5 @ not finite
            [equation]; fvec = ['x']                  @ 5 @ length 1
            [equation]; fvec = [x, y]                 @ 5 @ quotation marks
            [equation]; fvec = [; 'x',; 'yy',; ]      @ 7 @ Unknown name "yy"
            [equation]; A = 'x - 1/2'                 @ 5 @ not positive definite at (x, y)
            [equation]; A = 0                         @ 5 @ not positive definite
            [equation]; A = [[1, 2], [2, 1]]          @ 5 @ not positive definite
            [equation]; A = [[2, 'x'], ['y', 2]]      @ 5 @ not symmetric: at (x, y)
            [equation]; A = [[1, 0, 0], [0, 1, 0]]    @ 5 @ 2 rows of 2
            [equation]; A = [1, 2]                    @ 5 @ rows of a matrix
            [parameters]; a = 'b'; b = '2*c'; c = 'a' @ 5 @ a → b → c → a
            [parameters]; a = 'a + 1'                 @ 5 @ cycle
            [parameters]; x = 1                       @ 5 @ another name
            [parameters]; my-k = 1                    @ 5 @ letters, digits
            [parameters]; w = 'u'; [goal]; g = '1 + w' @ 7 @ Only A, b, neumann, j and at_point may depend on u
            [goal]; point = [0.5, 1.5]                @ 5 @ point: The point (x, y) = (0.5, 1.5) lies outside
            [goal]; point = [0.5]                     @ 5 @ point: In 2D a point has 2 coordinates
            [goal]; point = [0.5, 'x']                @ 5 @ A coordinate must be one finite number
            [[goal.boundary]]; where = 'x > 2'; j = 1 @ 5 @ goal.boundary.where = "x > 2": The entry selects nothing
            [[goal.boundary]]; where = '1'            @ 4 @ j, flux or both
            [[goal.boundary]]; where = 1; flux = 'u'  @ 6 @ may depend on u
            [[goal.boundary]]; where = 1; flx = 1     @ 6 @ in [[goal.boundary]]
            [[boundary]]; where = 'x > 2'; neumann = 0 @ 5 @ selects nothing
            [[boundary]]; name = 'lid'; neumann = 0   @ 5 @ selects nothing
            [[boundary]]; neumann = 0                 @ 4 @ where and name
            [[boundary]]; where = 1                   @ 4 @ needs a condition
            [boundary]; where = 1; dirichlet = 0; robin = 1 @ 6 @ not both
            [[boundary]]; where = 'x == 0'; dirichlet = '1/x' @ 6 @ not finite at (x, y) = (0,
            [goal]; reference = 'x'                   @ 5 @ one finite number
            [adapt]; degree = 1; theta = 1.5          @ 6 @ 1.5
            [adapt]; strategy = 'goafm'               @ 5 @ goafem
            [adapt]; max-elements = 5                 @ 5 @ Did you mean "max_elements"?
            size = 1                                  @ 4 @ does not go with box
            interval = [0, 1]                         @ 2 @ exactly one
            """)
    void aMistakeIsToldWithItsLineAndCause(String lines, int line, String cause) {
        assertRefused(SQUARE + lines, "p.toml, line " + line + ": ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            format = 2; [solver]; x = y                                        @ 1 @ format 2
            domain = 3                                                         @ 1 @ must be a table
            [domain]; interval = [0, 1, 2]                                     @ 2 @ two ends
            [domain]; interval = [0, 1]; divisions = 2.5                       @ 3 @ whole number
            [domain]; box = [[0, 0], [1, 1]]; divisions = 100000               @ 2 @ limit
            [domain]; polygon = [[0, 0], [1, 1], [1, 0], [0, 1]]               @ 2 @ cross
            [domain]; mesh = 'absent.msh'                                      @ 2 @ absent.msh
            [domain]; vertices = [[0, 0],; [1, 0],; [0,5, 1]]; cells = [[0, 1, 2]] @ 4 @ 0.5, not 0,5
            [domain]; vertices = [[0, 0],; [1 0], [0, 1]]                      @ 3 @ comma
            [domain]; vertices = [[0, 0],; [1, 0                               @ 3 @ truncated
            [domain]; vertices = [[0, 0], [1, 0], [0, 1]]                      @ 1 @ cells
            [domain]; vertices = [[0, 0],; [1, 0], [0, 1]]; cells = [[0, 1, 3]] @ 4 @ out of range
            [domain]; vertices = [[0, 0], [1, 0], [2, 0]]; cells = [[0, 1, 2]] @ 3 @ flat
            [domain]; vertices = [[0, 0], [1, 0], [0, 1]]; cells = [[0, 1, 2, 0]] @ 3 @ Quadrilaterals
            [domain]; vertices = [[0, 0, 1]]; cells = [[0, 1, 2]]              @ 3 @ Surface
            [domain]; vertices = [; 0,; 1]; cells = [; [0, 1]]; [goal]; g = y  @ 8 @ quotation marks
            """)
    void aMistakeInTheDomainIsToldWithItsLineAndCause(String text, int line, String cause) {
        assertRefused(text, "p.toml, line " + line + ": ", cause);
    }

    @Test
    void otherKindsOfFileAreRefused() {
        assertRefused("", "p.toml: ", "needs a [domain]");
        assertRefused("$MeshFormat\n" + "2.2 0 8\n".repeat(70_000), "p.toml, line 1: ", "looks like a mesh");
        assertRefused("PK\3\4", "p.toml, line 1: ", "not a text file");
    }

    @Test
    void limitsAreRefusedByName() {
        StringBuilder doubling = new StringBuilder(SQUARE + "[parameters]\np0 = 'x'\n");
        StringBuilder chain = new StringBuilder(SQUARE + "[parameters]\n");
        for (int i = 1; i < 2000; i++) {
            doubling.append(i < 99 ? "p" + i + " = 'p" + (i - 1) + " + sin(p" + (i - 1) + ")'\n" : "");
            chain.append("p" + i + " = 'p" + (i + 1) + " + 1'\n");
        }
        assertRefused(doubling.toString(), "p.toml, line 23: ", "1,000,000 operations");
        assertThat(load(chain + "p2000 = 1; [goal]; g = 'p1'")
                        .problem()
                        .goal()
                        .weight()
                        .constantValue())
                .hasValue(2000);
        assertRefused(chain + "p2000 = 1; q = 1", "p.toml, line 4: ", "2,000 parameters");
        assertRefused(SQUARE + "#".repeat(700_000), "p.toml, line 4: ", "600,000 characters");
        assertRefused("title = " + "[".repeat(50_000), "p.toml, line 1: ", "too deep");
    }

    @Test
    void aDamagedFileEndsInAProblemOrOneClearError() {
        List<String> seeds =
                List.of(EVERY_KEY, Examples.text("kellogg"), Examples.text("cooling-fin"), Examples.text("slit"));
        List<String> scraps = List.of(
                "",
                "[",
                "]",
                "[[",
                "]]",
                "\"",
                "'",
                "\"\"\"",
                "'''",
                "\\",
                "\n",
                "=",
                ",",
                ".",
                "#",
                "{",
                "}",
                "-",
                "0",
                "9",
                "1e400",
                "inf",
                "true",
                "1979-05-27",
                "u",
                "z",
                "“",
                "\0",
                "\uD83D",
                "cells = [",
                "[]",
                "{a = 1}",
                "\n[domain]\n");
        Random random = new Random(11);
        int accepted = 0;
        for (int i = 0; i < 1200; i++) {
            StringBuilder text = new StringBuilder(seeds.get(i % 8 < 4 ? 0 : i % 4));
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                boolean wholeValue = random.nextInt(4) == 0 && text.indexOf("= ", at) > 0;
                int from = wholeValue ? text.indexOf("= ", at) + 2 : at;
                int to = wholeValue ? Math.max(from, text.indexOf("\n", from)) : from + random.nextInt(4);
                text.replace(from, i % 50 == 0 ? text.length() : to, scraps.get(random.nextInt(scraps.size())));
            }
            try {
                LoadedProblem loaded = load(text.toString());
                assertThat(Assumptions.check(loaded.problem()))
                        .extracting(Finding::assumption)
                        .contains(Assumption.SMOOTH, Assumption.SEMILINEAR);
                assertThat(ProblemReader.read(ProblemWriter.write(loaded.spec()), "p"))
                        .isEqualTo(loaded.spec());
                accepted++;
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as("%s", text)
                        .startsWith("p.toml")
                        .doesNotContain("\n", "Exception", "\uE000");
            }
        }
        assertThat(accepted).isBetween(100, 1000);
    }

    private static void assertRefused(String text, String place, String cause) {
        assertThatThrownBy(() -> load(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }
}
