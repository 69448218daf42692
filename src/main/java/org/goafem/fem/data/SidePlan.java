package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goafem.fem.element.Quadrature;
import org.goafem.mesh.Location;
import org.goafem.mesh.Mesh;

/**
 * How a term is integrated that belongs to a cell but not to its volume: one on a facet, on a moving interface, or at a point.
 *
 * @param facet the facet that holds the term, or {@link #INSIDE}
 * @param pointwise the form with the comparisons left open that change on the facet, for evaluating it at any point
 */
public record SidePlan(int cell, int facet, CellPlan plan, LocalForm pointwise) {
    /** Stands for the facet of a term that lies inside its cell. */
    public static final int INSIDE = -1;

    public Support support() {
        return plan.form().support();
    }

    /** Whether this is the term on a whole facet. */
    public boolean fillsFacet() {
        return facet != INSIDE && !plan.form().isConcentrated();
    }

    /** A term at one point of a cell. */
    static SidePlan at(Mesh mesh, Location location, LocalForm form) {
        return at(mesh, location.cell(), location.barycentric(), form);
    }

    static SidePlan at(Mesh mesh, int cell, double[] barycentric, LocalForm form) {
        double[][] point = Arrays.stream(barycentric)
                .mapToObj(coordinate -> new double[] {coordinate})
                .toArray(double[][]::new);
        Quadrature rule = new Quadrature(point, new double[] {1});
        CellPlan.Part part = new CellPlan.Part(form, Simplex.of(mesh, cell), rule, rule);
        return new SidePlan(cell, INSIDE, CellPlan.concentrated(List.of(part)), form);
    }

    /** The points of a subdivided plan's rules, in barycentric coordinates of the cell. */
    public List<double[]> points() {
        List<double[]> points = new ArrayList<>();
        for (CellPlan.Part part : plan.parts()) {
            for (int q = 0; q < part.sourceRule().size(); q++) {
                double[] point = part.simplex().point(part.sourceRule(), q);
                points.add(Arrays.copyOfRange(point, Simplex.POSITION, point.length));
            }
        }
        return points;
    }
}
