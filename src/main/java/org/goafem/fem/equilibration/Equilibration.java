package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.goafem.base.Work;
import org.goafem.fem.element.RaviartThomas;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.MeanZero;
import org.goafem.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that equilibrated fluxes give for the residuals of some fields: R(v) ≤ W ‖v‖ with W² = Σ_T (M_T + O_T)², where M_T is the misfit
 * of τ on a cell and O_T the oscillation of the data. It holds for any continuous functions, solved exactly or not.
 *
 * <p>The steps are {@link Projections}, {@link PatchProblems}, the {@link Drain} and the {@link MisfitKernel}.
 */
public final class Equilibration {
    private final Gram misfits;
    private final Gram oscillations;
    private final short[] oscillationCounts;

    /** By field. */
    private final double[] drained;

    private final double[][] dirichletCorrections;
    private final double[] dirichletMagnitudes;
    private final Map<Integer, Double> roughMisfits;
    private boolean hasOutlets = true;

    private Equilibration(Discretisation level, Fields fields, EnergyNorm norm, @Nullable FluxPair kept, Work work) {
        Projections projections = Projections.of(level, fields, norm, work);
        misfits = projections.misfits;
        roughMisfits = projections.roughMisfits;
        oscillations = projections.oscillations;
        oscillationCounts = projections.oscillationCounts;
        drained = new double[fields.size()];
        dirichletCorrections = new double[fields.size()][fields.size()];
        dirichletMagnitudes = new double[fields.size()];
        CellShapes shapes = new CellShapes(level.space(), norm, work);
        Work.Pair<double[][], Drain> both = work.pair(
                () -> PatchProblems.solve(level, norm, projections, shapes, work),
                () -> new Drain(level.mesh(), network(level, norm)));
        double[][] outflows = both.first();
        drain(level, norm, projections, both.second(), outflows, work);
        for (int field = 1; field < fields.size(); field++) {
            correctForDirichletData(projections, outflows[field], field);
        }
        CellKernel.run(
                level, work, () -> new MisfitKernel(level, fields, norm, projections, shapes, outflows, kept, work));
    }

    /** The bounds on a level that is cut at the fields' u. */
    public static Equilibration of(Discretisation level, Fields fields, EnergyNorm norm, Work work) {
        return new Equilibration(level, fields, norm, null, work);
    }

    /** The raw and the equilibrated flux of the first field. */
    public static FluxPair fluxes(Discretisation level, Fields fields, EnergyNorm norm, Work work) {
        FluxPair pair = new FluxPair(
                RaviartThomas.of(level.basis()).higher(), level.mesh().cellCount());
        var unused = new Equilibration(level, fields.with(fields.all().subList(0, 1)), norm, pair, work);
        return pair;
    }

    /** M_T + O_T of one field, by cell. */
    public double[] terms(int field) {
        double[] terms = new double[oscillationCounts.length];
        for (int cell = 0; cell < terms.length; cell++) {
            terms[cell] = Math.sqrt(misfits.square(field, cell))
                    + Math.sqrt(oscillationCounts[cell] * oscillations.square(field, cell));
        }
        return terms;
    }

    /** W for κ times the first field's residual plus or minus another's. */
    public double bound(double kappa, int sign, int field) {
        double sum = 0;
        for (int cell = 0; cell < oscillationCounts.length; cell++) {
            double term = Math.sqrt(misfits.combined(kappa, sign, field, cell))
                    + Math.sqrt(oscillationCounts[cell] * oscillations.combined(kappa, sign, field, cell));
            sum += term * term;
        }
        return Math.sqrt(sum);
    }

    /** About that bound as a function of κ, which takes no time to evaluate. */
    public DoubleUnaryOperator roughBound(int sign, int field) {
        Gram ofMisfits = misfits.summed();
        Gram ofOscillations = oscillations.summed();
        return kappa -> Math.sqrt(ofMisfits.combined(kappa, sign, field, 0))
                + Math.sqrt(ofOscillations.combined(kappa, sign, field, 0));
    }

    /** About W for one field's own residual. */
    public double roughBound(int field) {
        return Math.sqrt(misfits.summed().square(field, 0))
                + Math.sqrt(oscillations.summed().square(field, 0));
    }

    /** About the part of a field's W² that is due to its algebraic error. */
    public double drained(int field) {
        return drained[field];
    }

    /** False if a part of the domain has no way to lose what is out of balance. That is then left out of the bounds. */
    public boolean hasOutlets() {
        return hasOutlets;
    }

    /** What the goal of a dual field gains from the rest of the Dirichlet data of u or of a tangent, which the lifting misses. */
    public double dirichletCorrection(int ofData, int field) {
        return dirichletCorrections[ofData][field];
    }

    /** How much that goal would move if all Dirichlet values changed by their own size. */
    public double dirichletMagnitude(int field) {
        return dirichletMagnitudes[field];
    }

    /** By how much a field misses its Dirichlet values on facets where these may have a kink or a singularity. */
    public double roughMisfit(int field) {
        return roughMisfits.getOrDefault(field, 0.0);
    }

    private static Drain.Network network(Discretisation level, EnergyNorm norm) {
        Mesh mesh = level.mesh();
        return new Drain.Network() {
            @Override
            public double resistance(int cell) {
                return norm.resistance(cell);
            }

            @Override
            public double outlet(int cell, int facet) {
                if (facet == Drain.REACTION) {
                    return 1 / norm.reaction[cell];
                }
                return level.boundary().isDirichlet(mesh, cell, facet)
                        ? 0
                        : mesh.neighbour(cell, facet) == Mesh.BOUNDARY ? 1 / norm.robin(cell, facet) : Double.NaN;
            }
        };
    }

    /** Adds to the outflows what balances every cell that is not reactive. */
    private void drain(
            Discretisation level,
            EnergyNorm norm,
            Projections projections,
            Drain drain,
            double[][] outflows,
            Work work) {
        Mesh mesh = level.mesh();
        int count = projections.element.outflows();
        int perFacet = projections.element.onFacet().size();
        double[][] flows = new double[outflows.length][mesh.cellCount()];
        work.forEach(flows.length, field -> {
            double[] own = outflows[field];
            double[] flow = flows[field];
            for (int cell = 0; cell < flow.length; cell++) {
                double source = projections.imbalances[field][cell * projections.width + count];
                for (int j = 0; j < count; j += perFacet) {
                    source -= own[cell * count + j];
                }
                flow[cell] = norm.isReactive(cell) ? 0 : source;
            }
            drain.carry(flow);
            for (int cell = 0; cell < flow.length; cell++) {
                int exit = drain.exit(cell);
                if (exit < Drain.REACTION) {
                    own[cell * count + exit * perFacet] += flow[cell];
                }
                if (!drain.roots().get(cell)) {
                    own[mesh.neighbour(cell, exit) * count + mesh.neighbourFacet(cell, exit) * perFacet] -= flow[cell];
                }
                drained[field] += flow[cell] * (flow[cell] * norm.resistance(cell));
            }
        });
        BitSet floating = MeanZero.cells(level);
        drain.roots().stream().forEach(cell -> {
            int exit = drain.exit(cell);
            hasOutlets &= exit != Drain.NOWHERE || floating.get(cell);
            // The misfit kernel measures what a strong reaction or Robin term takes.
            boolean weak = exit == Drain.REACTION
                    ? !norm.isReactive(cell)
                    : exit != Drain.NOWHERE && norm.robin(cell, exit) > 0 && !norm.isAbsorbing(cell, exit);
            if (weak) {
                double resistance = 1 / (exit == Drain.REACTION ? norm.reaction[cell] : norm.robin(cell, exit));
                double[] left =
                        Arrays.stream(flows).mapToDouble(flow -> flow[cell]).toArray();
                misfits.add(cell, resistance, left);
                Arrays.setAll(drained, field -> drained[field] + left[field] * (left[field] * resistance));
            }
        });
    }

    /** The goal feels an error ε in the Dirichlet values as −∫ ε τ·n, with the dual flux τ. */
    private void correctForDirichletData(Projections projections, double[] outflows, int field) {
        int perFacet = projections.element.onFacet().size();
        projections.dirichletMisfits.forEach((ofData, byFacet) -> byFacet.forEach((key, misfit) -> {
            for (int j = 0; j < perFacet; j++) {
                int coordinate = (key & 3) * perFacet + j;
                double outflow = projections.imbalances[field][(key >> 2) * projections.width + coordinate]
                        + outflows[(key >> 2) * projections.element.outflows() + coordinate];
                dirichletCorrections[ofData][field] -= misfit[j] * outflow;
                dirichletMagnitudes[field] += ofData == 0 ? misfit[perFacet] * Math.abs(outflow) : 0;
            }
        }));
    }
}
