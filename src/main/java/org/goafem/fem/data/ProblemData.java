package org.goafem.fem.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.goafem.base.Work;
import org.goafem.formula.Formula;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;

/** What all levels of a run share of the data in the cells: their cases, their local forms and their magnitudes. */
final class ProblemData {
    /** Magnitudes need not be accurate, so a large initial mesh is only sampled. */
    private static final int SURVEYED = 4096;

    private final Cases cases;
    private final Map<List<Formula>, LocalForm> forms = new ConcurrentHashMap<>();
    private final Map<Cases, LocalForm> curvedForms = new ConcurrentHashMap<>();

    ProblemData(Statement statement, Domain domain) {
        cases = Cases.of(statement, domain);
    }

    /** The form as a cell sees it. A switch that changes inside the cell is left to be decided point by point. */
    LocalForm formOn(Mesh mesh, int cell) {
        return form(
                cases.isDecided() && !mesh.isCurved()
                        ? cases
                        : cases.on(Simplex.of(mesh, cell), mesh.initialCell(cell)));
    }

    int slotCount() {
        return form(cases).slotCount();
    }

    Cases cases() {
        return cases;
    }

    LocalForm form(Cases smooth) {
        LocalForm straight =
                forms.computeIfAbsent(smooth.formulas(), formulas -> new LocalForm(smooth.statement(), false));
        CellMap map = smooth.map();
        return map == null ? straight : curvedForms.computeIfAbsent(smooth, key -> straight.mappedBy(map));
    }

    Survey surveyCells(Mesh mesh, QuadratureBudget budget, Work work) {
        Survey survey = new Survey(budget, slotCount());
        for (int cell = 0; cell < mesh.cellCount(); cell += 1 + mesh.cellCount() / SURVEYED) {
            work.check();
            Simplex simplex = Simplex.of(mesh, cell);
            survey.add(form(cases.on(simplex, mesh.initialCell(cell))), simplex, mesh.volume(cell));
        }
        return survey;
    }

    /** Facets are given as cell × (dimension + 1) + facet. */
    Survey surveyFacets(Mesh mesh, int[] facets, QuadratureBudget budget, Work work) {
        Survey survey = new Survey(budget, slotCount());
        int step = 1 + facets.length / SURVEYED;
        for (int i = 0; i < facets.length; i += step) {
            work.check();
            int cell = facets[i] / (mesh.dimension() + 1);
            int facet = facets[i] % (mesh.dimension() + 1);
            Simplex simplex = Simplex.of(mesh, cell);
            LocalForm form = form(cases.on(simplex, mesh.initialCell(cell)));
            survey.add(form, simplex.facet(facet), step * mesh.facetMeasure(cell, facet));
        }
        return survey;
    }

    /** The sizes of the data on some cells or facets. */
    static final class Survey {
        private final double[] integrals;
        private final Resolution resolution;
        private double measure;

        private Survey(QuadratureBudget budget, int slots) {
            integrals = new double[slots];
            resolution = new Resolution(1, budget, integrals);
        }

        /** The mean magnitude of each datum, by {@link LocalForm#slot}. */
        double[] scales() {
            return Arrays.stream(integrals).map(integral -> integral / measure).toArray();
        }

        double measure() {
            return measure;
        }

        private void add(LocalForm form, Simplex simplex, double size) {
            if (!form.isPolynomial()) {
                resolution.addMagnitudes(form, simplex, size, integrals);
            }
            measure += size;
        }
    }
}
