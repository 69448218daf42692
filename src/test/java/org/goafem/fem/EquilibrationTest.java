package org.goafem.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.goafem.adapt.TestRuns;
import org.goafem.adapt.claim.Claim;
import org.goafem.adapt.claim.Claims;
import org.goafem.fem.equilibration.FluxPair;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Space;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The equilibrated flux and the proof that rests on it, also for functions that solve nothing. */
class EquilibrationTest {
    private static final String SIDES = """
        [[boundary]]
        where = 'x > 1 - 1e-9'
        robin = 2
        neumann = '%s'
        """;

    /** R(v) = (τ − σ, ∇v) + (div τ − r, v) + ∫ (ω − τ·n) v for any v, and div τ − r has mean zero on each cell. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "2, 1", "2, 2", "2, 3", "3, 1"})
    void theEquilibratedFluxRepresentsTheResidual(int d, int degree) {
        Random random = new Random(10L * d + degree);
        EllipticProblem problem = Cases.onUnitBox(
                d, 4 - d, "[equation]\nA = '1 + x'\nb = 'u^3'\nf = 'x^2'\n" + SIDES.formatted("1") + "[goal]\ng = 1");
        Solution solution = shaken(Solution.first(problem, degree, Cases.WORK), 0.3, random);
        FluxPair fluxes = LiftedSolution.of(solution, Cases.WORK).fluxes(Cases.WORK);
        Space higher = Discretisation.initial(problem, degree + 1, Cases.WORK).space();
        double[] test = shaken(new double[higher.unknowns().size()], higher, 1, random);

        double residual = 0;
        double represented = 0;
        for (int cell = 0; cell < solution.mesh().cellCount(); cell++) {
            TextbookCell element = new TextbookCell(higher, cell);
            Formula u = new TextbookCell(solution.level.space(), cell).restrict(solution.u);
            Formula v = element.restrict(test);
            List<Formula> tau = equilibrated(fluxes, element, higher, cell);
            Formula r = problem.equation()
                    .reaction()
                    .withSolution(u)
                    .minus(problem.equation().source());
            Formula rho =
                    Formula.sum(d, a -> tau.get(a).derivative(Variable.axis(a))).minus(r);
            double sigmaTerm = element.integral(Formula.sum(
                    d, a -> TextbookAssembler.flux(problem.equation(), u, a).times(v.derivative(Variable.axis(a)))));
            residual -= sigmaTerm + element.integral(r.times(v));
            represented += element.integral(Formula.sum(d, a -> tau.get(a).times(v.derivative(Variable.axis(a))))
                            .plus(rho.times(v)))
                    - sigmaTerm;
            for (int facet = 0; facet <= d; facet++) {
                Formula omega = TextbookAssembler.q(problem, solution.mesh(), cell, facet)
                        .withSolution(u)
                        .negate();
                if (solution.mesh().neighbour(cell, facet) == Mesh.BOUNDARY) {
                    residual += element.integral(omega.times(v), facet);
                    represented += element.integral(
                            omega.minus(element.normalComponent(tau, facet)).times(v), facet);
                }
            }
            assertThat(element.integral(rho)).isCloseTo(0, within(1e-10));
        }
        assertThat(Math.abs(residual)).isGreaterThan(1e-3);
        assertThat(represented).isCloseTo(residual, within(1e-10));
    }

    @Property(tries = 60, seed = "25")
    void theProofHoldsForWrongFunctions(
            @ForAll @IntRange(min = 1, max = 3) int d,
            @ForAll @IntRange(min = 1, max = 3) int degree,
            @ForAll long seed) {
        Random random = new Random(seed);
        String reaction = List.of("0", "50*u", "u^3", "sinh(u)").get(random.nextInt(4));
        String waves = List.of("", "*cos(y)", "*cos(y)*cos(z)").get(d - 1);
        EllipticProblem problem = Cases.onUnitBox(
                d, d == 3 ? 2 : 3, """
            [parameters]
            w = 'exp(x)%s'
            [equation]
            A = '1 + x'
            b = '%s'
            exact = 'w'
            %s
            [goal]
            g = 'x'
            """.formatted(waves, reaction, random.nextBoolean() ? SIDES.formatted("4*w") : ""));
        double size = Math.pow(10, -3 * random.nextDouble());

        Claim claim = Claims.asGiven(
                        shaken(Solution.first(problem, degree, Cases.WORK), size, random), true, Cases.WORK)
                .get(0);

        assertThat(claim.isProved()).as(claim.reason()).isTrue();
        TestRuns.assertHolds(claim, Math.pow(Math.sin(1), d - 1), 1e-15, reaction);
    }

    private static List<Formula> equilibrated(FluxPair fluxes, TextbookCell element, Space space, int cell) {
        return IntStream.range(0, space.mesh().dimension())
                .mapToObj(axis -> Formula.sum(element.basis.size(), node -> {
                    double[] point = Arrays.stream(space.basis().nodes())
                            .mapToDouble(corner -> corner[node])
                            .toArray();
                    return Formula.constant(fluxes.equilibrated(cell, point).get(axis))
                            .times(element.basis.get(node));
                }))
                .toList();
    }

    private static Solution shaken(Solution solution, double size, Random random) {
        Space space = solution.level.space();
        return solution.with(
                shaken(solution.u, space, size, random),
                new double[][] {shaken(solution.z[0], space, size, random)},
                Cases.WORK);
    }

    private static double[] shaken(double[] values, Space space, double size, Random random) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] + (space.unknowns().isFixed(i) ? 0 : random.nextDouble(-size, size)))
                .toArray();
    }
}
