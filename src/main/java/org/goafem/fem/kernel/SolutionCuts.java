package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.ChangesInU;
import org.goafem.fem.data.LevelSetCut;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Simplex;
import org.goafem.fem.element.Bernstein;

/** Finds the cells and facets through which a jump, a kink or a steep step in u passes at some u_h, and plans them anew. */
final class SolutionCuts {

    private SolutionCuts() {}

    /** The same with finer rules. In three dimensions their points multiply too quickly for more than one step. */
    static Discretisation applyFinely(Discretisation level, double[] u, Work work) {
        return apply(level, u, level.mesh().dimension() == 3 ? 2 : 6, work);
    }

    /** The level itself if nothing is cut. */
    static Discretisation apply(Discretisation level, double[] u, int extraDegree, Work work) {
        boolean inCells = mayCut(level.plans().undecided(), u, extraDegree);
        boolean onFacets = level.facets().all().stream()
                .map(SidePlan::pointwise)
                .distinct()
                .anyMatch(form -> mayCut(form, u, extraDegree));
        if (!inCells && !onFacets) {
            return level;
        }
        Space space = level.space();
        Map<Integer, CellPlan> cut = new ConcurrentSkipListMap<>();
        Map<Integer, List<SidePlan>> sidesByChunk = new ConcurrentSkipListMap<>();
        work.forEach(space.chunkCount(), chunk -> {
            List<SidePlan> sides = new ArrayList<>();
            for (int cell = space.firstCell(chunk); inCells && cell < space.firstCell(chunk + 1); cell++) {
                int own = cell;
                LevelSetCut parts = new LevelSetCut(
                        level.plans().of(cell),
                        () -> Simplex.of(level.mesh(), own),
                        new CellFunction(space, u, cell),
                        extraDegree);
                if (parts.isCut()) {
                    work.check();
                    cut.put(cell, parts.plan());
                    parts.interfaces()
                            .ifPresent(plan -> sides.add(new SidePlan(own, SidePlan.INSIDE, plan, plan.form())));
                }
            }
            for (SidePlan side : level.sides().subList(level.firstSide(chunk), level.firstSide(chunk + 1))) {
                sides.addAll(
                        onFacets && side.fillsFacet() && level.mesh().dimension() > 1
                                ? cut(level, side, u, extraDegree)
                                : List.of(side));
            }
            sidesByChunk.put(chunk, sides);
        });
        return level.with(
                cut.isEmpty() ? level.plans() : level.plans().with(cut),
                sidesByChunk.values().stream().flatMap(List::stream).toList());
    }

    private static List<SidePlan> cut(Discretisation level, SidePlan side, double[] u, int extraDegree) {
        LevelSetCut parts = new LevelSetCut(
                side.plan(),
                () -> Simplex.of(level.mesh(), side.cell()).facet(side.facet()),
                new CellFunction(level.space(), u, side.cell()),
                extraDegree);
        if (!parts.isCut()) {
            return List.of(side);
        }
        List<SidePlan> sides =
                new ArrayList<>(List.of(new SidePlan(side.cell(), side.facet(), parts.plan(), side.pointwise())));
        parts.interfaces().ifPresent(plan -> sides.add(new SidePlan(side.cell(), side.facet(), plan, plan.form())));
        return sides;
    }

    private static boolean mayCut(LocalForm form, double[] u, int extraDegree) {
        ChangesInU changes = form.changesInU();
        return !changes.isEmpty()
                && (changes.hasSwitches() || changes.isSteep(Bernstein.hull(u), /* stepsOnly= */ extraDegree == 0));
    }
}
