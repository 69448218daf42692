package org.goafem.fem.kernel;

import static org.goafem.fem.kernel.Batch.DUAL;
import static org.goafem.fem.kernel.Batch.PRIMAL;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.element.Tables;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;

/**
 * The estimator's pass over the facets on each chunk's {@link ChunkBoundary}. It adds h_T times the squared flux jump on
 * an inner facet, and the squared misfit on a natural one. Then it raises η_T² to the oscillation of the Dirichlet data
 * where that is larger: h_T times the squared tangential flux of what interpolation misses. In one dimension there is
 * no facet term.
 */
final class FacetResiduals implements IntConsumer {
    /** A Robin coefficient is a penalty if it exceeds A / h on the initial mesh by this factor. */
    private static final double PENALTY = 1e7;

    /** The oscillation is there for data that the other terms do not see, so it leaves them the lead where they do. */
    private static final double OSCILLATION_WEIGHT = 0.25;

    /** A facet as one of its cells sees it. */
    private record Side(ChunkBoundary border, int k) {}

    private final Discretisation level;
    private final Mesh mesh;
    private final double[] u;
    private final double[] z;
    private final Residuals results;
    private final Quadrature rule;
    private final int points;

    FacetResiduals(Discretisation level, double[] u, double[] z, Residuals results) {
        this.level = level;
        this.u = u;
        this.z = z;
        this.results = results;
        mesh = level.mesh();
        rule = results.facetTables.rule();
        points = rule.size() / (mesh.dimension() + 1);
    }

    @Override
    public void accept(int chunk) {
        ChunkBoundary border = results.borders[chunk];
        double oscillation = 0;
        for (int k = 0; k < border.count(); k++) {
            int cell = border.cell(k);
            oscillation += addFacet(chunk, border, k);
            if (k + 1 == border.count() || border.cell(k + 1) != cell) {
                results.addFacets(PRIMAL, cell, Math.max(0, oscillation - results.total[PRIMAL][cell]));
                oscillation = 0;
            }
        }
    }

    /** Returns the oscillation, which is not added. */
    private double addFacet(int chunk, ChunkBoundary border, int k) {
        int cell = border.cell(k);
        // For u and z the facet's terms, then the squares of what cancels in them.
        double[] sums = new double[4];
        double oscillation = 0;
        if (level.boundary().holds(mesh, cell, border.facet(k))) {
            oscillation = addBoundary(border, k, sums);
            results.goalError.addDirichletError(chunk, dirichletError(border, k));
        } else {
            addJump(border, k, sums);
        }
        results.note(cell, border.facet(k), sums[PRIMAL], sums[DUAL]);
        for (int field = PRIMAL; field <= DUAL; field++) {
            results.addFacets(field, cell, sums[field]);
            results.magnitudes[field][chunk] += sums[2 + field];
        }
        return oscillation;
    }

    private Side twin(ChunkBoundary border, int k) {
        int other = mesh.neighbour(border.cell(k), border.facet(k));
        ChunkBoundary opposite = results.borders[level.space().chunkOf(other)];
        return new Side(opposite, opposite.find(other, mesh.neighbourFacet(border.cell(k), border.facet(k))));
    }

    private void addJump(ChunkBoundary border, int k, double[] sums) {
        Side twin = twin(border, k);
        for (int i = 0; i < 2 * points; i++) {
            double weight = border.size(k) * rule.weight(i / 2);
            double jump = border.flux(k, i) + twin.border().flux(twin.k(), i);
            sums[i % 2] += weight * jump * jump;
            sums[2 + i % 2] += weight * border.flux(k, i) * border.flux(k, i);
        }
        for (int field = PRIMAL; field <= DUAL; field++) {
            sums[field] = RoundingLevel.denoised(
                    sums[field], border.noise(k, field), twin.border().noise(twin.k(), field));
        }
    }

    /** Returns the oscillation, which is not added. */
    private double addBoundary(ChunkBoundary border, int k, double[] sums) {
        int cell = border.cell(k);
        int facet = border.facet(k);
        double size = border.size(k);
        int condition = level.boundary().condition(mesh, cell, facet);
        LocalForm form =
                level.boundary().isNatural(condition) ? level.boundary().form(mesh, cell, facet) : null;
        if (form != null) {
            addMisfit(border, k, sums);
            addUnseen(cell, facet, size, form, sums);
        } else if (!level.problem().boundary().isEmpty()) {
            double mean = level.facetRules().isSubdivided(cell, facet)
                    ? Math.pow(2 * level.basis().degree() * largestMisfit(cell, facet, condition) / size, 2)
                    : meanOscillation(cell, facet, condition);
            // A gradient times the diffusion is a flux, as the other terms are.
            double diffusion = OSCILLATION_WEIGHT * results.rounding.diffusion(cell);
            return size * mesh.facetMeasure(cell, facet) * mean * diffusion * diffusion;
        }
        return 0;
    }

    /** What the goal loses on a Dirichlet facet, since u_h only interpolates the data. */
    private double dirichletError(ChunkBoundary border, int k) {
        int cell = border.cell(k);
        int facet = border.facet(k);
        int condition = level.boundary().condition(mesh, cell, facet);
        if (level.problem().boundary().isEmpty() || level.boundary().isNatural(condition)) {
            return 0;
        }
        Formula data = level.boundary().formulas(condition, mesh, cell).get(0);
        double sum = 0;
        for (int q = 0; q < points; q++) {
            int at = facet * points + q;
            double misfit = CellPoint.of(mesh, cell, rule, at).value(data)
                    - CellPoint.valueOf(u, level.space(), cell, results.facetTables, at);
            sum += Double.isFinite(misfit) ? rule.weight(q) * misfit * border.flux(k, 2 * q + 1) : 0;
        }
        return Math.abs(sum) * Math.sqrt(mesh.facetMeasure(cell, facet));
    }

    /** σ·n + q, and the same for the dual form, summed over the facet's one or two sides. */
    private void addMisfit(ChunkBoundary border, int k, double[] sums) {
        List<Side> sides = mesh.neighbour(border.cell(k), border.facet(k)) == Mesh.BOUNDARY
                ? List.of(new Side(border, k))
                : List.of(new Side(border, k), twin(border, k));
        double[][] misfits = new double[2][points];
        double[] weights = new double[points];
        for (Side side : sides) {
            int cell = side.border().cell(side.k());
            int facet = side.border().facet(side.k());
            LocalForm form = Objects.requireNonNull(level.boundary().form(mesh, cell, facet));
            double root = Math.sqrt(mesh.facetMeasure(cell, facet));
            for (int q = 0; q < points; q++) {
                PointValues point = new PointValues(level, cell, results.facetTables, facet * points + q, u, z);
                double scale = point.facetMeasure(facet) / root;
                double term = scale * point.value(form.primal().reaction());
                double primalFlux = side.border().flux(side.k(), 2 * q);
                double dualFlux = side.border().flux(side.k(), 2 * q + 1);
                misfits[PRIMAL][q] += primalFlux + term;
                misfits[DUAL][q] += dualFlux + scale * point.value(form.dual().reaction());
                double robin = point.value(form.reactionDerivative());
                double data = term - scale * robin * point.u();
                weights[q] = border.size(k) * rule.weight(q) * penaltyWeight(border.cell(k), robin);
                sums[2 + PRIMAL] += weights[q] * (data * data + (sides.size() - 1) * primalFlux * primalFlux);
                sums[2 + DUAL] += weights[q] * dualFlux * dualFlux;
            }
        }
        for (int q = 0; q < points; q++) {
            sums[PRIMAL] += weights[q] * misfits[PRIMAL][q] * misfits[PRIMAL][q];
            sums[DUAL] += weights[q] * misfits[DUAL][q] * misfits[DUAL][q];
        }
    }

    /**
     * A huge Robin coefficient stands for a Dirichlet condition, and must not multiply the misfit u − data. The weight
     * puts A / h_T in its place.
     */
    private double penaltyWeight(int cell, double robin) {
        double ratio = results.rounding.diffusion(cell) / Math.abs(robin);
        boolean isPenalty = ratio * PENALTY < level.problem().domain().mesh().size(mesh.initialCell(cell));
        return isPenalty ? Math.min(1, Math.pow(ratio / mesh.size(cell), 2)) : 1;
    }

    /** The misfit's Gauss points may all miss a jump or a peak in the data, so such a facet adds the data's variance. */
    private void addUnseen(int cell, int facet, double size, LocalForm form, double[] sums) {
        FacetPoints own = FacetPoints.of(level, cell, facet);
        double[] means = new double[2];
        double[] squares = new double[2];
        for (int q = own.first(); own.special() && q < own.end(); q++) {
            PointValues point = new PointValues(level, cell, own.tables(), q, u, z);
            double[] data = {
                point.value(form.primal().reaction()), point.value(form.dual().reaction())
            };
            for (int field = PRIMAL; field <= DUAL; field++) {
                means[field] += own.tables().rule().weight(q) * data[field];
                squares[field] += own.tables().rule().weight(q) * data[field] * data[field];
            }
        }
        for (int field = PRIMAL; field <= DUAL; field++) {
            sums[field] +=
                    size * mesh.facetMeasure(cell, facet) * Math.max(0, squares[field] - means[field] * means[field]);
        }
    }

    /** Where Dirichlet data jump or are steep, their gradient tells too little or too much; this over h stands in for it. */
    private double largestMisfit(int cell, int facet, int condition) {
        Formula value = level.boundary().formulas(condition, mesh, cell).get(0);
        FacetPoints own = FacetPoints.of(level, cell, facet);
        double largest = 0;
        for (int q = own.first(); q < own.end(); q++) {
            double data = CellPoint.of(mesh, cell, own.tables().rule(), q).value(value);
            largest = Math.max(largest, Math.abs(data - CellPoint.valueOf(u, level.space(), cell, own.tables(), q)));
        }
        return largest;
    }

    /** The mean of |∇_Γ(data − u)|², from its derivatives along one or two edges of the facet. */
    private double meanOscillation(int cell, int facet, int condition) {
        int corners = mesh.dimension() + 1;
        List<Formula> formulas = level.boundary().formulas(condition, mesh, cell);
        FacetPoints onFacet = FacetPoints.of(level, cell, facet);
        Tables tables = onFacet.tables();
        double[][] edges = new double[corners - 2][3];
        double[][] slopes = new double[corners - 2][];
        for (int k = 0; k < edges.length; k++) {
            int from = (facet + 1) % corners;
            int to = (facet + 2 + k) % corners;
            for (int axis = 0; axis < 3; axis++) {
                edges[k][axis] =
                        mesh.coordinate(mesh.vertex(cell, to), axis) - mesh.coordinate(mesh.vertex(cell, from), axis);
            }
            slopes[k] = slopesAtNodes(cell, from, to);
        }
        double mean = 0;
        double[] along = new double[2];
        for (int q = onFacet.first(); q < onFacet.end(); q++) {
            CellPoint point = CellPoint.of(mesh, cell, tables.rule(), q);
            double[] gradient = {
                point.value(formulas.get(1)), point.value(formulas.get(2)), point.value(formulas.get(3))
            };
            gradient = CellPoint.inStraightCell(gradient, mesh, cell, tables.rule(), q);
            for (int k = 0; k < edges.length; k++) {
                along[k] = dot(edges[k], gradient);
                for (int node = 0; node < slopes[k].length; node++) {
                    along[k] -= slopes[k][node] * tables.value(node, q);
                }
            }
            mean += tables.rule().weight(q) * squaredLength(edges, along);
        }
        return mean;
    }

    /** The derivative of u along the edge between two corners, at the cell's nodes. */
    private double[] slopesAtNodes(int cell, int from, int to) {
        double[] slopes = new double[level.basis().size()];
        double base = u[level.space().unknowns().of(cell, from)];
        for (int i = 0; i < slopes.length; i++) {
            double coefficient = u[level.space().unknowns().of(cell, i)] - base;
            for (int node = 0; node < slopes.length; node++) {
                slopes[node] += coefficient * (towards(to, i, node) - towards(from, i, node));
            }
        }
        return slopes;
    }

    private double towards(int corner, int function, int node) {
        return corner == 0 ? 0 : level.basis().atNodes(Derivatives.along(corner - 1))[function][node];
    }

    /** Of the tangential vector with these products with the edges, by Gram and Schmidt. */
    private static double squaredLength(double[][] edges, double[] along) {
        double first = dot(edges[0], edges[0]);
        double length = along[0] * along[0] / first;
        if (edges.length == 2) {
            double overlap = dot(edges[0], edges[1]) / first;
            double across = along[1] - overlap * along[0];
            length += across * across / (dot(edges[1], edges[1]) - overlap * overlap * first);
        }
        return length;
    }

    /** A component that the edge lacks is skipped: the data's normal derivative may be infinite. */
    private static double dot(double[] edge, double[] vector) {
        double sum = 0;
        for (int axis = 0; axis < edge.length; axis++) {
            sum += edge[axis] == 0 ? 0 : edge[axis] * vector[axis];
        }
        return sum;
    }
}
