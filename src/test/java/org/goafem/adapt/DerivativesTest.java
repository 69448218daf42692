package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.goafem.adapt.TestRuns.WORK;

import java.nio.file.Path;
import java.util.List;
import org.goafem.adapt.claim.Claim;
import org.goafem.api.GoafemException;
import org.goafem.api.Level;
import org.goafem.api.Problem;
import org.goafem.base.InputException;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Derivatives by a parameter p, wherever it may stand. In the problems' texts a semicolon starts a line. */
class DerivativesTest {
    private static final String SQUARE = "[domain]; box = [[0, 0], [1, 1]]; divisions = 2; ";

    @TempDir
    Path folder;

    private static LoadedProblem problem(String text, double p) {
        return TestRuns.problem(("[parameters]; p = " + p + "; " + (text.contains("[domain]") ? "" : SQUARE) + text)
                .replace("; ", "\n"));
    }

    /** The truth is a difference quotient of the goals of two more runs, which owes nothing to the code for derivatives. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Robin's coefficient    | 2   | [[boundary]]; name = 'left'; robin = 'p'; neumann = 'p*y'; [[boundary]]; where = '1'; robin = 1; [goal]; [[goal.boundary]]; name = 'left'; flux = 1
            radiation              | 0.5 | [equation]; f = 5; [[boundary]]; where = '1'; neumann = '-p*u^3 - u'; [goal]; j = 'u^2'
            Dirichlet values       | 2   | [[boundary]]; where = '1'; dirichlet = 'exp(p*x)*sin(p*y)'; [goal]; point = [0.3, 0.6]; at_point = 'p*u^2'
            rough Dirichlet values | 0   | [equation]; f = 1; [[boundary]]; name = 'top'; dirichlet = 'p*(x*(1 - x))^0.75'; [goal]; g = 1
            the weight of a flux   | 1   | [equation]; A = '1 + p*x'; f = 'sin(pi*x)*sin(pi*y)'; [goal]; [[goal.boundary]]; where = '1'; flux = 'sin(p*x)'
            an inner flux          | 3   | [equation]; A = 'if(x < 0.5, p, 1)'; f = 'sin(pi*y)'; [goal]; [[goal.boundary]]; inner = true; where = 'x == 0.5'; side = 'x < 0.5'; flux = 'y*(1 - y)'
            a term that is absent  | 0   | [equation]; b = 'p*(100*u^3 + 5*ux)'; f = '30*x*sin(pi*x)*sin(pi*y)'; [goal]; g = 'x'
            an exponent            | 1.5 | [equation]; A = '(1 + gradu^2)^(p/2)'; f = '9*sin(pi*x)*sin(pi*y)'; [goal]; g = 1
            a kink in u that moves | 0.2 | [domain]; interval = [0, 1]; [equation]; A = '1 + 9*max(u - p, 0)'; f = 6; [goal]; g = 1
            a table in u           | 6   | [tables]; k = [[0, 1], [0.2, 1], [2, 9]]; [domain]; interval = [0, 1]; [equation]; A = 'k(u)'; f = 'p'; [goal]; g = 1
            a kink in x that moves | 0.3 | [equation]; f = 'abs(x - p)'; [[boundary]]; where = '1'; robin = 1; neumann = 'max(y, p)'; [goal]; g = 'x*y'
            a pole that stays      | 2   | [domain]; interval = [0, 1]; [equation]; f = 'log(p*x) - 1/(p - x)'; [goal]; g = 1
            only Neumann sides     | 2   | [equation]; A = '1 + p*x'; f = 'p*cos(pi*x)'; [[boundary]]; where = '1'; neumann = 0; [goal]; g = 'x^2'
            periodic sides         | 1   | [domain]; box = [[0, 0], [1, 1]]; periodic = ['x']; [equation]; f = 'sin(2*pi*x + p)'; [goal]; g = 'x'
            a body of revolution   | 2   | [domain]; box = [[0, 0], [1, 1]]; axisymmetric = true; [equation]; A = '1 + p*y'; f = '(1 - x^2)*sin(pi*y)'; [goal]; g = 1
            a curved domain        | 2   | [domain]; disc = { centre = [0, 0], radius = 1 }; size = 1; [equation]; b = 'p*u'; f = '1 + x'; [goal]; g = 'exp(y)'
            a source's strength    | 0   | [domain]; interval = [0, 1]; [equation]; b = 'u^3'; f = 9; [[source]]; point = [0.3]; strength = 'p'; [goal]; point = [[0.5], [0.7]]; weights = ['p', 2]
            the exact solution     | 3.141592653589793 | [equation]; exact = 'sin(p*x)*sin(p*y)'; [goal]; g = 1
            by way of another      | 2   | q = 'if(p > 1, p^2, 0)'; [domain]; interval = [0, 1]; [equation]; b = 'q*u'; f = 1; start = 'p*x'; [goal]; g = 1; reference = 'p'
            """)
    void theClaimOfEveryLevelCoversADifferenceQuotient(String name, double p, String text) {
        double step = 1e-3;
        String fine = "degree=5 strategy=goafem max_elements=" + (text.contains("interval") ? 60 : 150);
        Claim above =
                TestRuns.finish(TestRuns.start(problem(text, p + step), fine)).claim();
        Claim below =
                TestRuns.finish(TestRuns.start(problem(text, p - step), fine)).claim();
        double quotient = (above.value() - below.value()) / (2 * step);
        double known = (above.error() + below.error()) / (2 * step) + 2e-6 * Math.abs(quotient);

        Run run = TestRuns.finish(TestRuns.start(problem(text, p), "degree=2 max_elements=200 derivative=p"));
        Claim last = run.derivatives().get(0).claim();
        assertThat(last.error()).as(last.reason()).isLessThan(0.02 * Math.abs(quotient));
        for (int level = run.level(); level >= 0; level -= 5) {
            Claim claim = run.withDerivatives(level, List.of("p"), WORK)
                    .rows()
                    .get(level)
                    .derivative(0, "p")
                    .orElseThrow();
            TestRuns.assertHolds(claim, quotient, known, "level " + level);
        }
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [equation]; A = 'if(x < p, 1, 2)'; [goal]; g = 1                            | it moves a jump in equation.A
            r = 'x - p'; [domain]; interval = [0, 1]; [goal]; g = 'floor(3*r)'          | it moves a jump in goal.g
            [equation]; f = 'atan2(y - p, x - 1)'; [goal]; g = 1                        | it moves a jump in equation.f
            [equation]; exact = 'max(x - p, 0)^2'; [goal]; g = 1                        | it moves a jump in equation.f
            [equation]; f = '(x - p)/abs(x - p)'; [goal]; g = 1                         | it moves a singularity of equation.f
            [equation]; f = 'atan(1/(x - p))'; [goal]; g = 1                            | it moves a singularity of equation.f
            [goal]; g = 'log(abs(x - p))'                                               | it moves a singularity of goal.g
            [goal]; g = 'abs(x - p)^(-0.3)'                                             | it moves a singularity of goal.g
            [equation]; f = 'p'; [goal]; j = 'u > 0.01'                                 | goal.j jumps as a function of u
            [equation]; f = 'abs(p - 0.5)'; [goal]; g = 1                               | equation.f has a kink or a jump at just this value
            [[boundary]]; where = 'x < p'; neumann = 1; [goal]; g = 1                   | it moves boundary[0].where
            [goal]; point = ['p', 0.5]                                                  | it moves goal.point
            [[source]]; point = ['p', 0.5]; strength = 1; [goal]; g = 1                 | it moves source[0].point
            [tables]; k = [[0, 1], [1, 'p']]; [equation]; f = 'k(x)'; [goal]; g = 1     | it moves tables.k
            q = '2*p'; [domain]; interval = [0, 'q']; [goal]; g = 1                     | it moves the domain
            """)
    void whatWouldBeLeftOutIsRefusedByName(String text, String cause) {
        assertThatThrownBy(() -> TestRuns.start(problem(text, 0.5), "derivative=p"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No derivative by \"p\"")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            derivative=kappa           | Did you mean "kapa"?
            derivative=r               | is a formula and not a number
            derivative=p proved=true   | only estimated
            derivative=a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u | at most 20 parameters
            """)
    void badRequestsAreRefused(String options, String cause) {
        LoadedProblem problem = problem("kapa = 1; r = 'x'; [domain]; interval = [0, 1]; [goal]; g = 1", 1);
        assertThatThrownBy(() -> TestRuns.start(problem, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aParameterThatUpsetsTheBalanceOfAnInsulatedBodyHasNoDerivative() {
        Run run = TestRuns.finish(TestRuns.start(
                problem("[equation]; f = 'x - p'; [[boundary]]; where = '1'; neumann = 0; [goal]; g = 'x'", 0.5),
                "max_level=2 derivative=p"));
        assertThat(run.claim().isSettled()).isTrue();
        assertThat(run.derivatives().get(0).claim().reason()).contains("upsets the balance");
    }

    /** The two peaks are equally high, and p lifts one and lowers the other. */
    @Test
    void theClaimForAMaximumWithTwoPlacesCoversBoth() {
        Run run = TestRuns.finish(TestRuns.start(
                problem(
                        "[domain]; interval = [0, 1]; [equation]; exact = 'sin(2*pi*x)^2 + p*sin(2*pi*x)'; [goal]; point = 'maximum'",
                        0),
                "degree=3 max_elements=60 derivative=p"));
        Claim claim = run.derivatives().get(0).claim();
        assertThat(claim.error()).isLessThan(3);
        List.of(-1.0, 1.0).forEach(slope -> TestRuns.assertHolds(claim, slope, 0, "one side"));
    }

    /** One sine mode, so that u = sin(πx)/(p π² + c). */
    @Test
    void severalGoalsAndParametersAreSolvedForAndSaved() {
        Problem problem = Problem.parse("""
                [parameters]
                p = 2
                c = 3
                s = 0.5
                [domain]
                interval = [0, 1]
                [equation]
                A = "p"
                b = "c*u"
                f = "sin(pi*x)"
                [[goal]]
                name = "left"
                g = "x < s"
                [[goal]]
                name = "top"
                point = "maximum"
                """);
        double byC = -Math.pow(2 * Math.PI * Math.PI + 3, -2);
        Level level = problem.automatic("1e-10").derivative("p", "c").last();
        assertThat(level.derivatives())
                .extracting(answer -> answer.name())
                .containsExactly("d(left)/dp", "d(left)/dc", "d(top)/dp", "d(top)/dc");
        double[] truths = {Math.PI * byC, byC / Math.PI, Math.PI * Math.PI * byC, byC};
        for (int i = 0; i < truths.length; i++) {
            var answer = level.derivatives().get(i);
            assertThat(answer.error()).isLessThan(1e-8);
            assertThat(answer.value()).isCloseTo(truths[i], within(answer.error()));
        }
        assertThat(problem.solve(1e-10).derivative("top", "c").value()).isCloseTo(byC, within(1e-8));
        assertThatThrownBy(() -> level.derivative("s"))
                .isInstanceOf(GoafemException.class)
                .hasMessageContaining("jump in goal.g");

        level.save(folder.resolve("run.goafem"));
        Run saved = StudyFile.read(folder.resolve("run.goafem"), LevelCache.none())
                .allRuns()
                .get(0);
        assertThat(Answer.ofDerivatives(saved).stream().map(Answer::text))
                .containsExactlyElementsOf(
                        level.derivatives().stream().map(String::valueOf).toList());
    }
}
