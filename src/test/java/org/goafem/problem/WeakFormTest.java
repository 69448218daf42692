package org.goafem.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.goafem.adapt.TestRuns;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.junit.jupiter.api.Test;

class WeakFormTest {
    /**
     * For σ = (1 + u²)∇u, r = u ∂ₓu + u³ and J = x u² + |∇u|², differentiating σ·∇z + r z − J gives the dual flux (1 + u²)∇z + (u z, 0) − 2∇u and
     * the dual reaction 2u ∇u·∇z + (∂ₓu + 3u²) z − 2x u.
     */
    @Test
    void theAdjointIsTheOneDerivedOnPaper() {
        WeakForm adjoint = WeakForm.inCells(TestRuns.problem("""
            [domain]
            box = [[0, 0], [1, 1]]
            [equation]
            A = "1 + u^2"
            b = "u*ux + u^3"
            f = "y"
            [goal]
            j = "x*u^2 + gradu^2"
            """).problem()).adjoint();
        double x = 0.3;
        double[] u = {0.7, -1.1, 0.4};
        double[] z = {-0.6, 0.9, 1.3};
        double[] variables = new double[Variable.COUNT];
        variables[Variable.X.index()] = x;
        for (int k = 0; k < u.length; k++) {
            variables[Jet.PRIMAL.variables().get(k).index()] = u[k];
            variables[Jet.DUAL.variables().get(k).index()] = z[k];
        }

        double diffusion = 1 + u[0] * u[0];
        assertThat(adjoint.flux().get(0).value(variables))
                .isCloseTo(diffusion * z[1] + u[0] * z[0] - 2 * u[1], within(1e-14));
        assertThat(adjoint.flux().get(1).value(variables)).isCloseTo(diffusion * z[2] - 2 * u[2], within(1e-14));
        assertThat(adjoint.reaction().value(variables))
                .isCloseTo(
                        2 * u[0] * (u[1] * z[1] + u[2] * z[2]) + (u[1] + 3 * u[0] * u[0]) * z[0] - 2 * x * u[0],
                        within(1e-14));
    }
}
