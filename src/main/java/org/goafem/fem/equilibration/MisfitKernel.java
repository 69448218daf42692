package org.goafem.fem.equilibration;

import java.util.Arrays;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.Integrand;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.RaviartThomas;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.FineRules;
import org.goafem.fem.kernel.Sampling;
import org.goafem.fem.kernel.TableSampling;
import org.goafem.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** Completes the correction τ − S inside each cell from its outflows, and measures the misfits of τ with the true coefficients. */
final class MisfitKernel extends CellKernel {

    private final EnergyNorm norm;
    private final Projections projections;
    private final RaviartThomas element;
    private final CellShapes shapes;
    private final double[][] outflows;
    private final @Nullable FluxPair kept;

    /** @param kept if there is one, it is given the first field's raw and equilibrated flux */
    MisfitKernel(
            Discretisation level,
            Fields fields,
            EnergyNorm norm,
            Projections projections,
            CellShapes shapes,
            double[][] outflows,
            @Nullable FluxPair kept,
            Work work) {
        super(level, fields, work);
        this.norm = norm;
        this.projections = projections;
        this.shapes = shapes;
        this.outflows = outflows;
        this.kept = kept;
        element = projections.element;
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        FineRules rules = new FineRules(this, plan);
        double[][][][] corrections = corrections();
        double[][][][] projected =
                rules.holdsFlux() && kept == null ? new double[0][][][] : projectedTerms(plan, rules);
        double[][] gram = zeros(Gram.entryCount(fields.size()));
        integrateFinely(plan, rules.squaredFlux(), points -> {
            Integrand root = points.integrand(Metric.ROOT, 0);
            double[][][] y = points.evaluate(root, root.isUniform() ? 1 : points.rows());
            double[][][][] exact = projected.length == 0 ? projected : points.evaluateEach(Terms.FLUXES);
            double[][][][] misfits = new double[fields.size()][][][];
            for (int field = 0; field < misfits.length; field++) {
                double[][][] p = equilibrated(
                        points, corrections[field], projected.length == 0 ? new double[0][][] : projected[field]);
                for (int k = 0; k < d && projected.length > 0; k++) {
                    points.plus(p[k], 1, exact[field][k]);
                }
                misfits[field] = times(points, y, p);
            }
            for (int k = 0; k < d; k++) {
                int axis = k;
                Gram.addMeans(
                        points, Arrays.stream(misfits).map(own -> own[axis]).toArray(double[][][]::new), gram);
            }
        });
        for (int lane = 0; lane < batch.count; lane++) {
            projections.misfits.add(batch.cells[lane], norm.unseen[batch.cells[lane]], gram, lane);
        }
        if (kept != null) {
            keep(kept, plan, corrections[0], projected[0]);
        }
    }

    /** The coefficients of the correction, [field][axis][node][lane]. The misfits of its divergence and outflows are added on the way. */
    private double[][][][] corrections() {
        double[][][] coordinates = new double[fields.size()][][];
        Arrays.setAll(coordinates, field -> rows.take(element.size()));
        double[] given = new double[projections.width - 1];
        int count = element.outflows();
        for (int lane = 0; lane < batch.count; lane++) {
            int cell = batch.cells[lane];
            double[][] interior = shapes.of(cell).interior();
            for (int field = 0; field < coordinates.length; field++) {
                for (int j = 0; j < given.length; j++) {
                    given[j] = j < count
                            ? outflows[field][cell * count + j]
                            : projections.imbalances[field][cell * projections.width + j + 1];
                    coordinates[field][j][lane] = given[j];
                }
                for (int i = 0; i < interior.length; i++) {
                    coordinates[field][element.size() - interior.length + i][lane] =
                            Rows.dot(interior[i], given, given.length);
                }
            }
            addAbsorbed(coordinates, lane);
        }
        double[][][][] corrections = new double[coordinates.length][d][][];
        for (int i = 0; i < coordinates.length * d; i++) {
            corrections[i / d][i % d] = rows.take(element.higher().size());
            element.component(i % d).apply(coordinates[i / d], corrections[i / d][i % d], batch.count);
        }
        return corrections;
    }

    /** What τ leaves to a strong reaction or Robin term. */
    private void addAbsorbed(double[][][] coordinates, int lane) {
        int cell = batch.cells[lane];
        if (!norm.isReactive(cell) && norm.robin.isEmpty()) {
            return;
        }
        int count = element.outflows();
        int perFacet = element.onFacet().size();
        double[] misfit = new double[coordinates.length];
        for (int i = 0; norm.isReactive(cell) && i < basis.size(); i++) {
            for (int field = 0; field < misfit.length; field++) {
                misfit[field] = (i == 0 ? 0 : coordinates[field][count + i - 1][lane])
                        - projections.imbalances[field][cell * projections.width + count + i];
                for (int facet = 0; i == 0 && facet <= d; facet++) {
                    misfit[field] += coordinates[field][facet * perFacet][lane];
                }
            }
            projections.misfits.add(cell, 1 / norm.reaction[cell], misfit);
        }
        for (int facet = 0; facet <= d; facet++) {
            if (level.mesh().neighbour(cell, facet) != Mesh.BOUNDARY || !norm.isAbsorbing(cell, facet)) {
                continue;
            }
            for (int j = facet * perFacet; j < (facet + 1) * perFacet; j++) {
                for (int field = 0; field < misfit.length; field++) {
                    misfit[field] =
                            coordinates[field][j][lane] + projections.imbalances[field][cell * projections.width + j];
                }
                projections.misfits.add(cell, 1 / norm.robin(cell, facet), misfit);
            }
        }
    }

    /** The coefficients of the projections of the terms −S_k, [field][axis][node][lane]. */
    private double[][][][] projectedTerms(CellPlan plan, FineRules rules) {
        double[][][][] moments = ProjectionKernel.fluxMoments(this, plan, rules);
        for (int i = 0; i < moments.length * d; i++) {
            double[][] coefficients = rows.take(basis.size());
            basis.inCell(2 * basis.degree()).projection().apply(moments[i / d][i % d], coefficients, batch.count);
            moments[i / d][i % d] = coefficients;
        }
        return moments;
    }

    /** The components of τ at the points; without projected terms, those of the correction alone. */
    private double[][][] equilibrated(Sampling points, double[][][] correction, double[][][] projected) {
        double[][][] values = new double[d][][];
        for (int k = 0; k < d; k++) {
            values[k] = points.derivative(element.higher(), Derivatives.VALUE, correction[k]);
            if (projected.length > 0) {
                points.plus(values[k], -1, points.derivative(basis, Derivatives.VALUE, projected[k]));
            }
        }
        return values;
    }

    /** A matrix, given row by row with a row of values for each point or one for all, times a vector. */
    private double[][][] times(Sampling points, double[][][] matrix, double[][][] vector) {
        double[][][] product = new double[d][][];
        for (int i = 0; i < d; i++) {
            product[i] = Rows.clear(rows.take(points.rows()), points.lanes());
            for (int k = 0; k < d; k++) {
                double[][] entry = matrix[i * d + k];
                for (int row = 0; row < points.rows() && entry.length > 0; row++) {
                    Rows.addProduct(
                            1, entry[Math.min(row, entry.length - 1)], vector[k][row], product[i][row], points.lanes());
                }
            }
        }
        return product;
    }

    private void keep(FluxPair pair, CellPlan plan, double[][][] correction, double[][][] projected) {
        TableSampling nodes = sampling(basis.atNodesOf(element.higher()), plan.form());
        double[][][] toSpace = nodes.evaluate(Metric.TO_SPACE);
        double[][][] equilibrated = times(nodes, toSpace, equilibrated(nodes, correction, projected));
        double[][][] raw = new double[d][][];
        Arrays.setAll(
                raw, k -> nodes.plus(new double[0][], -1, nodes.derivative(basis, Derivatives.VALUE, projected[k])));
        pair.store(batch.cells, batch.count, times(nodes, toSpace, raw), equilibrated);
    }
}
