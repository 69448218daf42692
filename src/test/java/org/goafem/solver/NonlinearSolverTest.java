package org.goafem.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.goafem.base.ComputationException;
import org.goafem.solver.Hierarchies.Recipes;
import org.goafem.solver.Rod.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On two cells there is one unknown, with the equation 4u + l u³/2 = f/2, the goal u/2 and the dual (4 + 3l u²/2) z = ½. */
class NonlinearSolverTest {
    /** 4u + u³ = 5, with u = 1 and z = 1/14. */
    private static final Terms MILD = new Terms(0, 0, 2, 10);

    private static final Terms LINEAR = new Terms(0, 0, 0, 8);

    private final List<Iterate> iterates = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(Linearisation.class)
    void everyLinearisationFindsTheSolutionAndItsDual(Linearisation linearisation) {
        NonlinearSolver.Result result =
                solve(MILD, SolverSettings.DEFAULT.withLinearisation(linearisation), StoppingRule.TO_ROUNDING);

        assertThat(result.u()[0]).isCloseTo(1, within(1e-13));
        assertThat(result.z()[0][0]).isCloseTo(1.0 / 14, within(1e-14));
        assertThat(result.goals()[0]).isCloseTo(0.5, within(1e-15));
    }

    /** For 4u + u³ = 2, Newton's first update is ½, and its second −(1/8)/(4 + 3/4). */
    @Test
    void theWatcherSeesEachOfNewtonsIterates() {
        solve(new Terms(0, 0, 2, 4), SolverSettings.DEFAULT, StoppingRule.TO_ROUNDING);

        assertThat(iterates.stream()
                        .limit(3)
                        .mapToDouble(iterate -> iterate.u()[0])
                        .toArray())
                .containsExactly(new double[] {0, 0.5, 0.5 - 1.0 / 38}, within(1e-15));
    }

    /** For 4u + u³ = 16 the update is 4, twice as far as the solution. */
    @Test
    void theLineSearchHalvesAStepThatOvershoots() {
        solve(new Terms(0, 0, 2, 32), SolverSettings.DEFAULT, StoppingRule.TO_ROUNDING);

        assertThat(iterates.get(1).damping()).isEqualTo(0.5);
        assertThat(iterates.get(1).u()[0]).isEqualTo(2);
    }

    /** With δ = ½, the iterates for 4u = 4 are 1 − 2⁻ⁿ, and the residual halves in each step. */
    @Test
    void theIterationStopsOnceTheResidualHasFallenEnough() {
        assertThat(solve(LINEAR, zarantonello(0.5), StoppingRule.residualReducedBy(0.1))
                        .u()[0])
                .isEqualTo(15.0 / 16);
    }

    /** The energy norms of those updates are 1, ½, ¼, …; the residual tested with z restores the true goal. */
    @Test
    void theIterationStopsOnceTheUpdateIsSmallBesideTheEstimator() {
        NonlinearSolver.Result result = solve(LINEAR, zarantonello(0.5), StoppingRule.updateBelow(0.1, u -> 3));

        assertThat(iterates.stream().mapToDouble(Iterate::update).toArray())
                .containsExactly(new double[] {0, 1, 0.5, 0.25}, within(1e-15));
        assertThat(result.goals()[0]).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void anIterationThatDivergesSaysWhatToChange() {
        assertThatThrownBy(() -> solve(LINEAR, zarantonello(3), StoppingRule.TO_ROUNDING))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("delta");
    }

    private static SolverSettings zarantonello(double delta) {
        return new SolverSettings(Linearisation.ZARANTONELLO, OptionalDouble.of(delta), OptionalDouble.empty());
    }

    private NonlinearSolver.Result solve(Terms terms, SolverSettings settings, StoppingRule rule) {
        Rod rod = new Rod(2, terms);
        return new NonlinearSolver(
                        rod,
                        Recipes.INITIAL,
                        settings,
                        rule,
                        rod.firstGuess(),
                        new double[][] {rod.firstGuess()},
                        Rod.WORK)
                .solve(iterates::add);
    }
}
