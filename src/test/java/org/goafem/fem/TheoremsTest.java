package org.goafem.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Prolongation;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.RandomMeshes;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the theory promises of the spaces and the estimator, on random meshes and functions. */
class TheoremsTest {
    /** Two random functions on a random mesh, before and after a random refinement. */
    private static final class Nested {
        final Random random;
        final Discretisation coarse;
        final Refinement step;
        final Discretisation fine;
        final double[][] before;
        final double[][] after;

        Nested(int d, int degree, long seed) {
            random = new Random(seed);
            EllipticProblem data =
                    Cases.onUnitBox(d, 1, "[equation]\nA = '2 + x^2'\nb = 'u^3'\nf = 'x'\n[goal]\ng = '1 + x'");
            Mesh mesh = RandomMeshes.unstructured(d, random);
            EllipticProblem problem =
                    new EllipticProblem("", "", Domain.untagged(mesh), data.equation(), data.boundary(), data.goals());
            coarse = Discretisation.initial(problem, degree, Cases.WORK).refined(Cases.uniformly(mesh), Cases.WORK);
            before = new double[2][coarse.space().unknowns().size()];
            for (int i = 0; i < before[0].length; i++) {
                before[0][i] = coarse.space().unknowns().isFixed(i) ? 0 : random.nextGaussian();
                before[1][i] = coarse.space().unknowns().isFixed(i) ? 0 : random.nextGaussian();
            }
            step = Bisection.refine(
                    coarse.mesh(), RandomMeshes.someCells(coarse.mesh(), random), Bisection.Rule.BISEC1, Cases.WORK);
            fine = coarse.refined(step, Cases.WORK);
            after = Prolongation.of(before, coarse.space(), fine.space(), step, Cases.WORK);
        }
    }

    @Property(tries = 40, seed = "4")
    void prolongationIsExact(
            @ForAll @IntRange(min = 1, max = 3) int d,
            @ForAll @IntRange(min = 1, max = 8) int degree,
            @ForAll long seed) {
        Nested nested = new Nested(d, d == 3 ? (degree + 1) / 2 : degree, seed);
        FeFunction coarse = new FeFunction(nested.coarse.space(), nested.before[0]);
        FeFunction fine = new FeFunction(nested.fine.space(), nested.after[0]);
        for (int cell = 0; cell < fine.mesh().cellCount(); cell++) {
            double[] inChild =
                    nested.random.doubles(d + 1).map(value -> value / (d + 1)).toArray();
            inChild[0] += 1 - Arrays.stream(inChild).sum();
            double[][] corners = nested.step.cornersInParent(cell);
            double[] inParent = new double[d + 1];
            for (int i = 0; i < (d + 1) * (d + 1); i++) {
                inParent[i % (d + 1)] += inChild[i / (d + 1)] * corners[i / (d + 1)][i % (d + 1)];
            }
            assertThat(fine.value(cell, inChild))
                    .isCloseTo(coarse.value(nested.step.parent(cell), inParent), within(1e-11));
        }
    }

    @Property(tries = 30, seed = "5")
    void theEstimatorShrinksOnRefinedCells(
            @ForAll @IntRange(min = 1, max = 3) int d,
            @ForAll @IntRange(min = 1, max = 3) int degree,
            @ForAll long seed) {
        Nested nested = new Nested(d, degree, seed);
        double[][] coarse = Cases.squaredIndicators(nested.coarse, nested.before[0], nested.before[1]);
        double[][] fine = Cases.squaredIndicators(nested.fine, nested.after[0], nested.after[1]);
        for (int field = 0; field < 2; field++) {
            double[] children = new double[nested.coarse.mesh().cellCount()];
            for (int cell = 0; cell < nested.fine.mesh().cellCount(); cell++) {
                children[nested.step.parent(cell)] += fine[field][cell];
            }
            for (int cell = 0; cell < children.length; cell++) {
                double factor = nested.step.childCount(cell) > 1 ? Math.pow(2, -1.0 / (2 * d)) : 1;
                assertThat(Math.sqrt(children[cell]))
                        .isLessThanOrEqualTo(factor * Math.sqrt(coarse[field][cell]) * (1 + 1e-10));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 500", "1, 3, 200", "2, 1, 5000", "2, 3, 2000", "3, 1, 10000", "3, 2, 3000"})
    void theEstimatorStaysProportionalToTheEnergyError(int d, int degree, int cells) {
        String exact = "exp(x)*sin(2*x" + (d > 1 ? " + y" : "") + (d > 2 ? " - z" : "") + ")";
        EllipticProblem problem = Cases.onUnitBox(
                d,
                2,
                "[equation]\nA = '1 + x'\nb = 'u^3'\nexact = '" + exact + "'\n[[boundary]]\nwhere = 1\ndirichlet = '"
                        + exact + "'\n[goal]\ng = 1");
        DoubleSummaryStatistics ratios = Cases.run(problem, degree, cells).rows().stream()
                .mapToDouble(row -> row.eta() / row.energyError().orElseThrow())
                .summaryStatistics();
        assertThat(ratios.getCount()).isGreaterThan(8);
        assertThat(ratios.getMin()).isGreaterThan(1);
        assertThat(ratios.getMax()).isLessThan(Math.min(25, 2 * ratios.getMin()));
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "3"})
    void theEnergyErrorOfZeroIsTheEnergyOfTheSolution(int d) {
        String exact = "sin(pi*x)" + (d > 1 ? "*sin(pi*y)" : "") + (d > 2 ? "*sin(pi*z)" : "");
        EllipticProblem noUnknown = Cases.onUnitBox(d, 1, "[equation]\nA = 4\nexact = '" + exact + "'\n[goal]\ng = 1");
        double error = Estimator.RESIDUAL
                .estimate(Solution.first(noUnknown, 1, Cases.WORK), Cases.WORK)
                .energyError()
                .orElseThrow();
        assertThat(error).isCloseTo(2 * Math.PI * Math.sqrt(d / Math.pow(2, d)), within(1e-6));
    }
}
