package org.goafem.figure.picture;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Facets;
import org.goafem.problem.BoundaryCondition;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Revolution;

/** The kinds of boundary condition that a picture tells apart. */
enum BoundaryKind {
    ZERO,
    DIRICHLET,
    NEUMANN,
    ROBIN,
    PERIODIC,
    /** Of a body of revolution. */
    AXIS;

    /** The facets of each kind that occurs. Empty if u = 0 all round, which needs no telling. */
    static Map<BoundaryKind, Segments> facets(EllipticProblem problem) {
        Map<BoundaryKind, Segments> facets = new EnumMap<>(BoundaryKind.class);
        Mesh mesh = problem.domain().mesh();
        BitSet conditioned = new BitSet();
        problem.boundary().forEach(condition -> conditioned.or(condition.facets()));
        BitSet axis = Revolution.axis(problem.domain());
        if (mesh.dimension() == 3
                || (problem.boundary().stream().allMatch(condition -> of(condition) == ZERO)
                        && conditioned.stream().noneMatch(mesh::isInner)
                        && axis.isEmpty()
                        && !mesh.isPeriodic())) {
            return facets;
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int facet = 0; facet <= mesh.dimension(); facet++) {
                int number = cell * (mesh.dimension() + 1) + facet;
                if (mesh.isPeriodic(cell, facet)) {
                    facets.computeIfAbsent(PERIODIC, kind -> new Segments()).addFacet(mesh, cell, facet);
                } else if (!mesh.isInner(number) || (Facets.isFirstSide(mesh, number) && conditioned.get(number))) {
                    facets.computeIfAbsent(axis.get(number) ? AXIS : at(problem, number), kind -> new Segments())
                            .addFacet(mesh, cell, facet);
                }
            }
        }
        return facets;
    }

    private static BoundaryKind at(EllipticProblem problem, int facet) {
        return problem.boundary().stream()
                .filter(condition -> condition.facets().get(facet))
                .map(BoundaryKind::of)
                .findFirst()
                .orElse(ZERO);
    }

    private static BoundaryKind of(BoundaryCondition condition) {
        if (condition instanceof BoundaryCondition.Natural natural) {
            return natural.robin().isZero() ? NEUMANN : ROBIN;
        }
        return ((BoundaryCondition.Dirichlet) condition).value().isZero() ? ZERO : DIRICHLET;
    }

    Label label() {
        return switch (this) {
            case ZERO -> Label.math("u = 0");
            case DIRICHLET -> Label.text("Dirichlet");
            case NEUMANN -> Label.text("Neumann");
            case ROBIN -> Label.text("Robin");
            case PERIODIC -> Label.text("periodic");
            case AXIS -> Label.text("axis of revolution");
        };
    }

    Pen pen(CellLook look) {
        return switch (this) {
            case ZERO -> new Pen(look.style.theme().text(), look.style.em(0.13));
            case DIRICHLET -> look.accent(0, 0.24, Pen.Dash.SOLID);
            case NEUMANN -> look.accent(2, 0.24, Pen.Dash.DOTTED);
            case ROBIN -> look.accent(3, 0.24, Pen.Dash.DASHED);
            case PERIODIC -> look.accent(4, 0.24, Pen.Dash.LONG_DASHED);
            case AXIS -> new Pen(look.style.theme().text(), look.style.em(0.16), Pen.Dash.DASH_DOTTED);
        };
    }
}
