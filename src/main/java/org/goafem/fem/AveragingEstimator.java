package org.goafem.fem;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.data.Form;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.element.Tables;
import org.goafem.fem.kernel.CellDiffusion;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.NodalFluxes;
import org.goafem.formula.Formula;
import org.goafem.solver.Unknowns;

/**
 * Gradient recovery after Zienkiewicz and Zhu: η_T² = ‖σ − σ*‖²_T / A_T. The continuous σ* has at each node the mean
 * of σ over the cells of one material, since between materials the true flux may jump.
 *
 * <p>Averaging is blind wherever σ happens to be continuous, as on a mesh with no free unknown. So no indicator is less
 * than a small share of the {@link WeightedEstimator}'s, and that one stands in where σ jumps inside the cell or is
 * infinite at a node.
 */
final class AveragingEstimator implements Estimator {
    /** Divided by the degree m. The residual overestimates the error some 4m times, so this seldom binds. */
    private static final double LEAST_SHARE = 0.05;

    @Override
    public String key() {
        return "averaging";
    }

    @Override
    public String description() {
        return "The distance of the flux from its continuous average, taken within each material.";
    }

    @Override
    public Indicators estimate(Solution solution, Work work) {
        Discretisation level = solution.cut();
        int d = level.mesh().dimension();
        CellDiffusion.Sizes sizes = CellDiffusion.of(level, solution.u, work);
        double[] diffusion = sizes.diffusion();
        Indicators weighted = WeightedEstimator.estimate(solution, sizes, work);
        double[][][] fluxes = NodalFluxes.of(level, solution.fields(), work);
        double least = Math.pow(LEAST_SHARE / solution.degree(), 2);
        double[][] squares = new double[fluxes.length][diffusion.length];
        work.forEach(fluxes.length, field -> {
            Collection<List<Integer>> materials =
                    materials(level, solution.fields().all().get(field).form());
            for (int axis = 0; axis < d; axis++) {
                subtractMeans(fluxes[field][axis], materials, level);
                addSquaredNorms(fluxes[field][axis], level, squares[field]);
            }
            double[] residual = field == 0 ? weighted.etaSquared() : weighted.zetaSquared(field - 1);
            for (int cell = 0; cell < residual.length; cell++) {
                double square = squares[field][cell] / diffusion[cell];
                squares[field][cell] =
                        Double.isFinite(square) ? Math.max(square, least * residual[cell]) : residual[cell];
            }
        });
        return weighted.withSquares(squares);
    }

    /** The cells, in groups in which the flux has one formula. */
    private static Collection<List<Integer>> materials(Discretisation level, Form field) {
        Map<List<Formula>, Integer> byFlux = new HashMap<>();
        Map<LocalForm, Integer> byForm = new HashMap<>();
        return IntStream.range(0, level.mesh().cellCount())
                .boxed()
                .collect(Collectors.groupingBy(cell -> byForm.computeIfAbsent(
                        level.plans().of(cell).form(),
                        form -> byFlux.computeIfAbsent(field.of(form).flux(), flux -> byFlux.size()))))
                .values();
    }

    /** Turns the nodal values of σ into those of σ − σ*. */
    private static void subtractMeans(double[] flux, Collection<List<Integer>> materials, Discretisation level) {
        Unknowns unknowns = level.space().unknowns();
        int nodes = level.basis().size();
        double[] sums = new double[unknowns.size()];
        int[] counts = new int[unknowns.size()];
        for (List<Integer> cells : materials) {
            int[] places = cells.stream()
                    .flatMapToInt(cell -> IntStream.range(cell * nodes, (cell + 1) * nodes))
                    .filter(place -> Double.isFinite(flux[place]))
                    .toArray();
            int[] shared = IntStream.of(places)
                    .map(place -> unknowns.of(place / nodes, place % nodes))
                    .toArray();
            for (int unknown : shared) {
                sums[unknown] = 0;
                counts[unknown] = 0;
            }
            for (int i = 0; i < places.length; i++) {
                sums[shared[i]] += flux[places[i]];
                counts[shared[i]]++;
            }
            for (int i = 0; i < places.length; i++) {
                flux[places[i]] -= sums[shared[i]] / counts[shared[i]];
            }
        }
    }

    private static void addSquaredNorms(double[] nodalValues, Discretisation level, double[] byCell) {
        Tables tables = level.basis().inCell(2 * level.basis().degree());
        int nodes = level.basis().size();
        for (int cell = 0; cell < byCell.length; cell++) {
            double mean = 0;
            for (int q = 0; q < tables.rule().size(); q++) {
                double value = 0;
                for (int node = 0; node < nodes; node++) {
                    value += tables.value(node, q) * nodalValues[cell * nodes + node];
                }
                mean += tables.rule().weight(q) * value * value;
            }
            byCell[cell] += level.mesh().volume(cell) * mean;
        }
    }
}
