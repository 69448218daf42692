package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Bernstein;
import org.goafem.fem.element.Tables;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * What gives a discrete function the Dirichlet values that its space cannot hold: a continuous piecewise polynomial of higher degree
 * that lives on the cells at the Dirichlet boundary. Its Bernstein coefficients there are those of the misfit, and all others are 0,
 * so it fades quickly into the domain.
 */
public final class Lifting {
    private final double[] function;
    private final Basis basis;

    /** By cell, where they are not 0: the nodal values. */
    private final Map<Integer, double[]> byCell = new HashMap<>();

    private Lifting(double[] function, Basis basis) {
        this.function = function;
        this.basis = basis;
    }

    /** The basis of the liftings for a space. What it misses of smooth data is some orders of h below the error of u_h. */
    private static Basis basisFor(Space space) {
        return Basis.of(
                space.basis().dimension(),
                space.basis().degree() + (space.basis().dimension() == 3 ? 2 : 3));
    }

    /** For a field's own unknown; empty if that already has its Dirichlet values. */
    public static Optional<Lifting> of(Discretisation level, Fields fields, int field) {
        Mesh mesh = level.mesh();
        Lifting lifting = new Lifting(fields.unknown(field), basisFor(level.space()));
        Map<List<Integer>, double[]> onFaces =
                lifting.misfits(level, fields.all().get(field));
        BitSet touched = new BitSet();
        onFaces.keySet().forEach(face -> face.forEach(touched::set));
        for (int cell = 0; cell < mesh.cellCount() && !onFaces.isEmpty(); cell++) {
            int corners = 0;
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                corners |= touched.get(mesh.joinedVertex(cell, corner)) ? 1 << corner : 0;
            }
            if (Integer.bitCount(corners) > 1) {
                lifting.addCell(mesh, cell, onFaces);
            }
        }
        return lifting.byCell.isEmpty() ? Optional.empty() : Optional.of(lifting);
    }

    public Basis basis() {
        return basis;
    }

    boolean belongsTo(double[] values) {
        return values == function;
    }

    /** The nodal values in a cell; null if all are 0. Shared: read only. */
    public double @Nullable [] on(int cell) {
        return byCell.get(cell);
    }

    /** By the vertices of each edge and face of the Dirichlet boundary: the misfit's Bernstein coefficients inside it. */
    private Map<List<Integer>, double[]> misfits(Discretisation level, Field field) {
        Mesh mesh = level.mesh();
        Map<List<Integer>, double[]> onFaces = new HashMap<>();
        Map<LocalForm, Optional<Formula>> wanted = new HashMap<>();
        for (SidePlan side : level.facets().all()) {
            Optional<Formula> data = wanted.computeIfAbsent(
                    side.pointwise(),
                    form -> dataToLift(form, field, level.basis().degree()));
            if (data.isEmpty() || mesh.dimension() == 1) {
                continue;
            }
            double[] misfit = misfitAtNodes(level, side, data.get());
            double[] coefficients = Bernstein.of(basis).coefficients(misfit);
            for (int node = mesh.dimension() + 1, end = node; node < basis.size(); node = end) {
                end = endOfFace(node);
                if ((basis.face(node) >> side.facet() & 1) == 0) {
                    onFaces.putIfAbsent(
                            vertices(mesh, side.cell(), basis.face(node)), Arrays.copyOfRange(coefficients, node, end));
                }
            }
        }
        return onFaces;
    }

    /** The Dirichlet value on facets with this form, unless it is a polynomial that the space holds. */
    private static Optional<Formula> dataToLift(LocalForm form, Field field, int degree) {
        if (form.support() != Support.DIRICHLET_FACET) {
            return Optional.empty();
        }
        Formula data =
                field.form().dirichletMisfit(form).substitute(field.unknown().value(), Formula.ZERO);
        int own = data.polynomialDegree(0);
        return own == 0 || (own > 0 && own <= degree && form.map() == null) ? Optional.empty() : Optional.of(data);
    }

    /** The misfit at the nodes of a facet. It counts as 0 at the other nodes, at the corners, and where the data are not finite. */
    private double[] misfitAtNodes(Discretisation level, SidePlan side, Formula data) {
        Tables own = level.basis().atNodesOf(basis);
        double[] misfit = new double[basis.size()];
        for (int node = basis.dimension() + 1; node < misfit.length; node++) {
            if ((basis.face(node) >> side.facet() & 1) == 0) {
                double value = CellPoint.of(level.mesh(), side.cell(), own.rule(), node)
                                .value(data)
                        - CellPoint.valueOf(function, level.space(), side.cell(), own, node);
                misfit[node] = Double.isFinite(value) ? value : 0;
            }
        }
        return misfit;
    }

    private void addCell(Mesh mesh, int cell, Map<List<Integer>, double[]> onFaces) {
        double[] coefficients = new double[basis.size()];
        boolean any = false;
        for (int node = mesh.dimension() + 1; node < basis.size(); node = endOfFace(node)) {
            double[] onFace = onFaces.get(vertices(mesh, cell, basis.face(node)));
            if (onFace != null) {
                System.arraycopy(onFace, 0, coefficients, node, onFace.length);
                any = true;
            }
        }
        if (any) {
            byCell.put(cell, Bernstein.of(basis).nodalValues(coefficients));
        }
    }

    /** The node after the last one that lies in the same face as this one. */
    private int endOfFace(int node) {
        int end = node;
        while (end < basis.size() && basis.face(end) == basis.face(node)) {
            end++;
        }
        return end;
    }

    private static List<Integer> vertices(Mesh mesh, int cell, int face) {
        List<Integer> vertices = new ArrayList<>();
        for (int corner = 0; corner <= mesh.dimension(); corner++) {
            if ((face >> corner & 1) == 1) {
                vertices.add(mesh.joinedVertex(cell, corner));
            }
        }
        return vertices;
    }
}
