package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/** A constant C with ∫ v² ≤ C² ‖v‖² for all test functions, in the {@link EnergyNorm} of a monotone equation. */
public final class Friedrichs {
    private static final int MOST_ITERATIONS = 300;

    private final Discretisation level;
    private final Mesh initial;
    private final int corners;

    /** By initial cell: upper bounds for the eigenvalues of A⁻¹ and for the map's stretch. */
    private final double[] resistivity;

    private final double[] stretch;

    /** By initial facet: a lower bound for the Robin coefficient. It is infinite on a Dirichlet facet, and NaN on an inner one. */
    private final double[] robin;

    private double leastReaction = Double.POSITIVE_INFINITY;

    private Friedrichs(Discretisation level, EnergyNorm norm) {
        this.level = level;
        Mesh mesh = level.mesh();
        initial = level.problem().domain().mesh();
        corners = mesh.dimension() + 1;
        resistivity = new double[initial.cellCount()];
        stretch = new double[initial.cellCount()];
        Arrays.setAll(stretch, cell -> {
            CellMap map = initial.map(cell);
            return map == null ? 1 : map.determinants(initial, cell).getMax();
        });
        robin = new double[corners * initial.cellCount()];
        Arrays.setAll(
                robin,
                facet -> initial.isInner(facet)
                                && !level.boundary().isDirichlet(initial, facet / corners, facet % corners)
                        ? Double.NaN
                        : Double.POSITIVE_INFINITY);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int own = mesh.initialCell(cell);
            resistivity[own] = Math.max(resistivity[own], norm.resistivity[cell]);
            leastReaction = Math.min(leastReaction, norm.reaction[cell] / (mesh.volume(cell) * stretch[own]));
        }
        for (SidePlan side : level.facets().all()) {
            if (side.support() == Support.NATURAL_FACET && mesh.neighbour(side.cell(), side.facet()) == Mesh.BOUNDARY) {
                int facet = mesh.initialFacet(side.cell(), side.facet());
                robin[facet] = Math.min(
                        robin[facet],
                        norm.robin(side.cell(), side.facet()) / mesh.facetMeasure(side.cell(), side.facet()));
            }
        }
    }

    /** The least of three bounds for C²; infinite if nothing ties the test functions down. */
    public static double squared(Discretisation level, EnergyNorm norm) {
        Friedrichs constant = new Friedrichs(level, norm);
        return Math.min(1 / constant.leastReaction, Math.min(constant.ofBox(), constant.ofFlow()));
    }

    /** Functions that vanish on the whole boundary are functions on a box around the domain, whose least eigenvalue is known. */
    private double ofBox() {
        if (level.boundary().anyFreeSide()) {
            return Double.POSITIVE_INFINITY;
        }
        double eigenvalue = 0;
        for (int axis = 0; axis < corners - 1; axis++) {
            int own = axis;
            DoubleSummaryStatistics extent = IntStream.range(0, initial.vertexCount())
                    .mapToDouble(vertex -> initial.coordinate(vertex, own))
                    .summaryStatistics();
            eigenvalue += Math.pow(Math.PI / (extent.getMax() - extent.getMin()), 2);
        }
        return Arrays.stream(resistivity).max().orElseThrow()
                * Arrays.stream(stretch).max().orElseThrow()
                / eigenvalue;
    }

    /**
     * For a field y with div y = 1 that leaves only through Dirichlet and Robin facets, ∫ v² = −2 ∫ v y·∇v + ∫ v² y·n. So C² is at most the
     * larger of 4 max A⁻¹y·y and 2 max y·n/α. The field is that of a network of resistors on the initial mesh.
     */
    private double ofFlow() {
        Drain drain = new Drain(initial, new Drain.Network() {
            @Override
            public double resistance(int cell) {
                return resistivity[cell] * Math.pow(initial.size(cell), 3 - corners);
            }

            @Override
            public double outlet(int cell, int facet) {
                return facet == Drain.REACTION
                        ? Double.POSITIVE_INFINITY
                        : 1 / (robin[cell * corners + facet] * initial.facetMeasure(cell, facet));
            }
        });
        if (drain.roots().stream().anyMatch(cell -> drain.exit(cell) == Drain.NOWHERE)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] conductances =
                IntStream.range(0, robin.length).mapToDouble(this::conductance).toArray();
        double[] sources = IntStream.range(0, stretch.length)
                .mapToDouble(cell -> stretch[cell] * initial.volume(cell))
                .toArray();
        double[] flows = new double[robin.length];
        double[] rest = netOutflows(conductances, potential(conductances, sources), flows);
        Arrays.setAll(rest, cell -> sources[cell] - rest[cell]);
        drain.carry(rest);
        for (int cell = 0; cell < rest.length; cell++) {
            int exit = drain.exit(cell);
            flows[cell * corners + exit] += rest[cell];
            if (!drain.roots().get(cell)) {
                flows[initial.neighbour(cell, exit) * corners + initial.neighbourFacet(cell, exit)] -= rest[cell];
            }
        }
        return IntStream.range(0, rest.length)
                .mapToDouble(cell -> boundOn(cell, flows))
                .max()
                .orElseThrow();
    }

    /** The field is affine on a cell, so it is largest at a corner. */
    private double boundOn(int cell, double[] flows) {
        double bound = 0;
        for (int corner = 0; corner < corners; corner++) {
            Vector field = Vector.ZERO;
            for (int facet = 0; facet < corners; facet++) {
                field = field.plus(initial.corner(cell, corner)
                        .minus(initial.corner(cell, facet))
                        .times(flows[cell * corners + facet] / ((corners - 1) * initial.volume(cell))));
            }
            bound = Math.max(bound, 4 * resistivity[cell] * field.dot(field) / stretch[cell]);
            if (robin[cell * corners + corner] > 0) {
                bound = Math.max(
                        bound,
                        2
                                * flows[cell * corners + corner]
                                / (robin[cell * corners + corner] * initial.facetMeasure(cell, corner)));
            }
        }
        return bound;
    }

    private double conductance(int facet) {
        int cell = facet / corners;
        double measure = initial.facetMeasure(cell, facet % corners);
        IntToDoubleFunction toCentre =
                own -> resistivity[own] * initial.volume(own) * (corners - 1) / (corners * measure * measure);
        return 1
                / (toCentre.applyAsDouble(cell)
                        + (Double.isNaN(robin[facet])
                                ? toCentre.applyAsDouble(initial.neighbour(cell, facet % corners))
                                : 1 / (robin[facet] * measure)));
    }

    /** Writes the flow through each facet, and returns each cell's sum. */
    private double[] netOutflows(double[] conductances, double[] potential, double[] flows) {
        double[] sums = new double[potential.length];
        for (int facet = 0; facet < flows.length; facet++) {
            int cell = facet / corners;
            flows[facet] = conductances[facet]
                    * (potential[cell]
                            - (Double.isNaN(robin[facet]) ? potential[initial.neighbour(cell, facet % corners)] : 0));
            sums[cell] += flows[facet];
        }
        return sums;
    }

    /** Some steps of conjugate gradients. They need not converge, since the drain carries what they leave. */
    private double[] potential(double[] conductances, double[] sources) {
        int n = sources.length;
        double[] diagonal = IntStream.range(0, n)
                .mapToDouble(cell -> Arrays.stream(conductances, cell * corners, (cell + 1) * corners)
                        .sum())
                .toArray();
        double[] potential = new double[n];
        double[] residual = sources.clone();
        double[] direction = new double[n];
        double[] scaled = new double[n];
        double[] flows = new double[robin.length];
        double before = Double.POSITIVE_INFINITY;
        double first = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Rows.divide(residual, diagonal, scaled, n);
            double squared = Rows.dot(residual, scaled, n);
            first = Math.max(first, squared);
            if (!(squared > 1e-8 * first)) {
                break;
            }
            Rows.add(squared / before, direction, scaled, n);
            Rows.copy(scaled, direction, n);
            before = squared;
            double[] image = netOutflows(conductances, direction, flows);
            double step = squared / Rows.dot(direction, image, n);
            Rows.add(step, direction, potential, n);
            Rows.add(-step, image, residual, n);
        }
        return potential;
    }
}
