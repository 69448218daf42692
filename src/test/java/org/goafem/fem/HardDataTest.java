package org.goafem.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.base.InputException;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.CellPlans;
import org.goafem.problem.EllipticProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Singular, narrow, jumping and ill-posed data, each against a closed form. */
class HardDataTest {
    private static final String ALL_NEUMANN = "[[boundary]]\nwhere = 1\nneumann = 0\n";
    private static final String LEFT_TO_RIGHT = """
            [[boundary]]
            where = "x < 1e-9"
            dirichlet = 0
            [[boundary]]
            where = "x > 1 - 1e-9"
            dirichlet = 1
            """;

    /** With u = 1, the goal is ∫g, and on one cell with z fixed at 0, ζ² is ∫g². */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"x^(-0.45); 0", "(1 - x)^(-0.45); 1", "abs(x - 0.5)^(-0.45); 0.5", "abs(x - 0.3)^(-0.45); 0.3"})
    void aSingularWeightIsIntegratedWhereverItsPoleLies(String weight, double pole) {
        EllipticProblem problem =
                Cases.onUnitBox(1, 1, "[[boundary]]\nwhere = 1\ndirichlet = 1\n[goal]\ng = '" + weight + "'");
        Solution solution = Solution.first(problem, 1, Cases.WORK);
        assertThat(solution.goal()).isCloseTo((Math.pow(pole, 0.55) + Math.pow(1 - pole, 0.55)) / 0.55, within(1e-10));
        assertThat(Estimator.RESIDUAL.estimate(solution, Cases.WORK).zetaSquared()[0])
                .isCloseTo((Math.pow(pole, 0.1) + Math.pow(1 - pole, 0.1)) / 0.1, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2; 1/sqrt(x^2 + y^2); 1.762747174039086; 1e-9",
                "2; 1/sqrt((x - 1)^2 + (y - 1)^2); 1.762747174039086; 1e-9",
                "2; x^(-0.45); 1.8181818181818181; 1e-7",
                "3; 1/sqrt(x^2 + y^2 + z^2); 1.1900386819897766; 1e-6",
                "3; 1/sqrt(x^2 + y^2); 1.762747174039086; 1e-4",
                "2; exp(-((x - 0.7)^2 + (y - 0.6)^2)/1e-6)/(pi*1e-6); 1; 1e-7",
                "1; exp(-(x - 0.7)^2/1e-10)/sqrt(pi*1e-10); 1; 1e-9",
                "2; ((x - 0.7)^2 + (y - 0.6)^2 < 1e-6)/(pi*1e-6); 1; 1e-4",
                "2; (0.1 < x < 1/3)*(x + y < 0.9); 0.15944444444444444; 1e-14",
                "2; if(x^2 + y^2 < 0.81, sqrt(0.81 - x^2 - y^2), 0); 0.3817035074111599; 1e-4",
                "3; ((x - 0.6)^2 + (y - 0.6)^2 + (z - 0.4)^2 < 0.01)/(0.004*pi/3); 1; 1e-2"
            })
    void theFirstMeshAlreadySeesAllOfAWeight(int dimension, String weight, double integral, double tolerance) {
        EllipticProblem problem =
                Cases.onUnitBox(dimension, 2, "[[boundary]]\nwhere = 1\ndirichlet = 1\n[goal]\ng = '" + weight + "'");
        assertThat(Solution.first(problem, 1, Cases.WORK).goal()).isCloseTo(integral, within(tolerance));
    }

    /** The load of a ridge is 1/w² with both signs, and z is quadratic, so the goal shows the quadrature's error alone. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2; 1/(1 + t^2);     0.003137335005;  1e-6
            2; 1/(1 + t^4);     0.002221441461;  1e-5
            2; 1/cosh(t);       0.0031415926536; 1e-9
            2; 1/(1 + exp(-t)); 0.623;           1e-9
            3; 1/(1 + t^2);     0.003137335005;  1e-4
            """)
    void theLoadOfANarrowRidgeOrStepIsIntegratedOnTheFirstMesh(int d, String u, double integral, double tolerance) {
        EllipticProblem problem = Cases.onUnitBox(d, 2, """
                [parameters]
                t = '(x - 0.377)/1e-3'
                [equation]
                exact = '%s'
                [goal]
                g = 1
                [[boundary]]
                where = 'x == 0 or x == 1'
                dirichlet = '%1$s'
                """.formatted(u) + ALL_NEUMANN);
        assertThat(Solution.first(problem, 2, Cases.WORK).goal()).isCloseTo(integral, within(tolerance));
    }

    @Test
    void thePapersWeightMirroredToTheRightEndGivesThePapersGoal() {
        EllipticProblem mirrored =
                Cases.onUnitBox(1, 5, "[equation]\nb = 'atan(u)'\nexact = 'sin(pi*x)'\n[goal]\ng = '(1 - x)^(-9/20)'");
        assertThat(Cases.last(Cases.run(mirrored, 4, 300)).goal())
                .isCloseTo(Cases.values("limit-paper-1d").getDouble("goal"), within(1e-14));
    }

    @Test
    void aJumpInsideCellsConvergesAndIsMentionedOnce() {
        EllipticProblem problem = Cases.onUnitBox(
                2, 2, "[equation]\nA = 'if(x < 1/3, 1, 10)'\n" + LEFT_TO_RIGHT + ALL_NEUMANN + "[goal]\ng = 1");
        Run run = Cases.run(problem, 2, 5000);
        assertThat(Cases.last(run).goal()).isCloseTo(0.75, within(2e-4));
        assertThat(run.findings().warnings())
                .filteredOn(text -> text.contains("rate"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"x*y > 0", "x^2 > y^2", "abs(x) + abs(y) < 1", "atan2(y, x) > pi/4"})
    void aCurvedComparisonThatOnlyTouchesCellsCutsNone(String condition) {
        EllipticProblem problem = Cases.problem("""
                [domain]
                vertices = [[0, 0], [1, 0], [0.5, 0.5], [0, 1], [-0.5, 0.5], [-1, 0], [1, 1]]
                cells = [[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5], [1, 6, 2], [2, 6, 3]]
                [goal]
                g = 1
                [equation]
                f = 1
                """ + "A = 'if(" + condition + ", 1, 10)'");
        CellPlans plans = Solution.first(problem, 2, Cases.WORK).level.plans();
        assertThat(IntStream.range(0, 6).mapToObj(plans::of)).allMatch(CellPlan::isPlain);
        assertThat(Cases.run(problem, 2, 1).findings().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "2, 4", "2, 8", "3, 2"})
    void aSolutionThatTheSpaceHoldsEndsTheRunAtOnce(int dimension, int degree) {
        String rest = dimension == 1 ? "" : ALL_NEUMANN;
        EllipticProblem problem = Cases.onUnitBox(
                dimension, 2, "[equation]\nA = 'if(x < 1/2, 1, 100)'\n" + LEFT_TO_RIGHT + rest + "[goal]\ng = 1");
        Run run = Cases.run(problem, degree, 1000);
        assertThat(run.outcome().orElseThrow().reason()).isEqualTo(Outcome.Reason.CONVERGED);
        assertThat(run.rows()).hasSize(1);
        assertThat(Cases.last(run).goal()).isCloseTo(100.0 / 101 / 2 + 0.25, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"y > 0.999; 1; 1", "1; y > 0.999; 1", "y > 0.999; 4*x*(1 - x); 0", "1; sqrt(x); 0"})
    void onlyJumpingDirichletValuesGetAWarning(String where, String value, int warnings) {
        EllipticProblem lid = Cases.onUnitBox(
                2, 2, "[[boundary]]\nwhere = '" + where + "'\ndirichlet = '" + value + "'\n[goal]\ng = 1");
        assertThat(Solution.first(lid, 1, Cases.WORK).warnings())
                .filteredOn(text -> text.contains("Dirichlet values jump at x = "))
                .hasSize(warnings);
    }

    /** With u = 0 on the left and no other flux, testing with v = x shows that ∫ ∂u/∂x is the flux in on the right. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2; 100*(0.3 < y < 0.31); 1; 1e-12",
                "2; y^(-0.4); 1.6666666666666667; 1e-9",
                "2; exp(-(y - 0.3)^2/1e-8)/sqrt(pi*1e-8); 1; 1e-5",
                "3; ((y - 0.3)^2 + (z - 0.6)^2 < 1e-4)/(pi*1e-4); 1; 1e-2"
            })
    void theFirstMeshAlreadySeesAllOfANeumannFlux(int dimension, String flux, double total, double tolerance) {
        EllipticProblem problem = Cases.onUnitBox(
                dimension,
                2,
                "[[boundary]]\nwhere = 'x > 1 - 1e-9'\nneumann = '" + flux
                        + "'\n[[boundary]]\nwhere = 'x > 1e-9'\nneumann = 0\n[goal]\ngvec = [1"
                        + ", 0".repeat(dimension - 1) + "]");
        Solution solution = Solution.first(problem, 1, Cases.WORK);
        assertThat(solution.goal()).isCloseTo(total, within(tolerance));
        assertThat(Estimator.RESIDUAL.estimate(solution, Cases.WORK).eta()).isGreaterThan(0.5);
    }

    @Test
    void pureNeumannWithACubicReactionIsSolvedFromTheSingularStart() {
        EllipticProblem problem = Cases.onUnitBox(
                2, 2, "[equation]\nb = 'u^3'\nexact = '1 + cos(pi*x)*cos(pi*y)'\n" + ALL_NEUMANN + "[goal]\ng = 'x*y'");
        assertThat(Cases.last(Cases.run(problem, 3, 1000)).goal())
                .isCloseTo(0.25 + 4 / Math.pow(Math.PI, 4), within(1e-9));
    }

    @Test
    void anIndefiniteJacobianIsSolved() {
        EllipticProblem problem =
                Cases.onUnitBox(2, 2, "[equation]\nb = '-60*u'\nexact = 'x*(1 - x)*sin(pi*y)'\n[goal]\ng = 1");
        assertThat(Cases.last(Cases.run(problem, 3, 2000)).goal()).isCloseTo(1 / (3 * Math.PI), within(1e-10));
    }

    /** By Kirchhoff's transform K(u) = x (1 − x) with K′ = A, so the goal is ∫ (1 − 4 K(u))^½ du. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1.5 + tanh((u - 0.1)/2e-3)/2;     0.12793257522751797
            1 + 1/(1 + exp((0.1 - u)/1e-4));  0.12793679072218984
            """)
    void aSteepStepOfTheDiffusionInUIsSolved(String diffusion, double goal) {
        Run run = Cases.run(Cases.onUnitBox(1, 4, "[equation]\nA = '" + diffusion + "'\nf = 2\n[goal]\ng = 1"), 2, 300);
        assertThat(run.claim().error()).isLessThan(1e-8);
        assertThat(run.claim().value()).isCloseTo(goal, within(run.claim().error()));
    }

    @Test
    void bratuFindsTheLowerBranchOrSaysThatItFails() {
        // u = 2 log(cosh(1/2) / cosh(x - 1/2)) solves -u'' = λ exp(u) for λ = 2 / cosh(1/2)².
        EllipticProblem solvable =
                Cases.onUnitBox(1, 2, "[equation]\nb = '-2*exp(u)/cosh(1/2)^2'\n[goal]\ngvec = ['x < 1/2']");
        assertThat(Cases.last(Cases.run(solvable, 3, 100)).goal())
                .isCloseTo(2 * Math.log(Math.cosh(0.5)), within(1e-12));
        Run beyondTheFold = Cases.run(Cases.onUnitBox(1, 8, "[equation]\nb = '-5*exp(u)'\n[goal]\ng = 1"), 2, 100);
        assertThat(beyondTheFold.outcome().orElseThrow().message()).contains("does not converge");
    }

    @Test
    void allenCahnReachesOneOfItsSolutionsAndStartChoosesWhich() {
        String text = LEFT_TO_RIGHT + ALL_NEUMANN + "[goal]\ng = 1\n[equation]\nA = 0.002\nb = 'u^3 - u'\n";
        assertThat(Cases.last(Cases.run(Cases.onUnitBox(2, 2, text), 2, 3000)).eta())
                .isLessThan(1e-3);
        Row last = Cases.last(Cases.run(Cases.onUnitBox(2, 2, text + "start = 1"), 2, 3000));
        // The layer is tanh(x / w) with w = (2 A)^½, which takes w log 2 off the mean.
        assertThat(last.goal()).isCloseTo(1 - Math.sqrt(0.004) * Math.log(2), within(1e-6));
    }

    @Test
    void aReactionThatIsNotFiniteAtTheStartPointsToStart() {
        String equation = "[[boundary]]\nwhere = 1\ndirichlet = 1\n[goal]\ng = 1\n[equation]\nb = '1/u'\nf = 1\n";
        assertThatThrownBy(() -> Solution.first(Cases.onUnitBox(1, 4, equation), 1, Cases.WORK))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("formula b is not finite", "u = 0", "start");
        assertThat(Solution.first(Cases.onUnitBox(1, 4, equation + "start = 2"), 1, Cases.WORK)
                        .goal())
                .isCloseTo(1, within(1e-14));
    }
}
