package org.goafem.adapt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.adapt.Stage.Estimated;
import org.goafem.adapt.Stage.Marked;
import org.goafem.adapt.Stage.Meshed;
import org.goafem.adapt.Stage.Solved;
import org.goafem.base.Work;
import org.goafem.fem.LevelProblem;
import org.goafem.fem.LevelProblem.Start;
import org.goafem.fem.NoSolutionFound;
import org.goafem.fem.Solution;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;
import org.jspecify.annotations.Nullable;

/** The finished levels of a run, and the way back to their fields: from the cache, or by replaying the bisections. */
record History(EllipticProblem problem, List<LevelRecord> levels, LevelCache cache) {
    /** A mesh with more nodes is not refined for another try, and one with more than a few only while each try gets further. */
    private static final int MOST_NODES_TO_RETRY = 2000;

    private static final int FEW_NODES = 300;

    /** The most bisections of a cell for further tries. */
    private static final int MOST_GENERATIONS = 9;

    History {
        levels = List.copyOf(levels);
    }

    History withLevels(List<LevelRecord> others) {
        return new History(problem, others, cache);
    }

    History before(int level) {
        return withLevels(levels.subList(0, level));
    }

    History plus(LevelRecord level) {
        List<LevelRecord> more = new ArrayList<>(levels);
        more.add(level);
        return withLevels(more);
    }

    List<Row> rows() {
        return levels.stream().map(LevelRecord::row).toList();
    }

    Marked marked(int level, Work work) {
        int from = level;
        Estimated kept = cache.get(levels.get(from).bisections());
        while (kept == null && from > 0) {
            kept = cache.get(levels.get(--from).bisections());
        }
        Marked marked = kept == null
                ? compute(first(work), null, work)
                : levels.get(from).mark(kept, work);
        // The level before the one asked for is kept too, and it needs the marks of the one before it.
        if (level - 2 > from && Leaps.pay(levels.subList(from, level - 1))) {
            Solution solution = Leaps.across(levels.subList(from, level - 1), marked.solution(), work);
            LevelRecord reached = levels.get(level - 2);
            Solved solved = new Solved(new Meshed(level - 2, solution.mesh(), Optional.empty()), solution);
            marked = reached.mark(solved.estimate(reached.method().estimator(), reached.balance(), work), work);
        }
        while (marked.level() < level) {
            Meshed meshed = marked.refinedBy(replay(marked.mesh(), marked.level() + 1, work));
            marked = compute(meshed, marked.solution(), work);
        }
        return level + 1 < levels.size()
                        && levels.get(level).method().isAutomatic()
                        && levels.get(level).handMarks().isEmpty()
                ? withBisected(marked, work)
                : marked;
    }

    /** The plan of an automatic level depended on the run's state, so the cells that it went on to bisect stand for its marks. */
    private Marked withBisected(Marked marked, Work work) {
        Refinement refinement = replay(marked.mesh(), marked.level() + 1, work);
        BitSet cells = new BitSet();
        IntStream.range(0, marked.mesh().cellCount())
                .filter(cell -> refinement.childCount(cell) > 1)
                .forEach(cells::set);
        return new Marked(marked.estimated(), new Marking(cells, List.of(), false, Optional.empty()));
    }

    /** Solves on a mesh that follows this history's earlier levels. */
    Solved solve(Meshed meshed, Method method, @Nullable Solution previous, Work work) {
        return new Solved(meshed, pose(meshed, method, previous, work).solve(method.solver(), work));
    }

    /** The same, but where Newton's method finds no solution, the level's mesh is refined uniformly and it tries again. */
    Solved solveOrRefine(Meshed first, Method method, @Nullable Solution previous, Work work) {
        Meshed meshed = first;
        double reached = -1;
        for (int attempt = 0; ; attempt++) {
            try {
                return solve(meshed, method, previous, work);
            } catch (NoSolutionFound failure) {
                Mesh mesh = meshed.mesh();
                double nodes = mesh.vertexCount() * Math.pow(method.degree(), mesh.dimension());
                BitSet cells = Marking.everyCell(mesh.cellCount()).cells();
                boolean hopeless = nodes > (failure.share() > reached ? MOST_NODES_TO_RETRY : FEW_NODES)
                        || attempt * mesh.dimension() >= MOST_GENERATIONS;
                if (hopeless || !Bisection.tooSmall(mesh, cells).isEmpty()) {
                    throw failure;
                }
                reached = failure.share();
                meshed = meshed.withHalved(
                        Bisection.refine(mesh, cells, Bisection.Rule.BISEC3, work)
                                .vertexPairs(),
                        work);
            }
        }
    }

    /** The problem on such a mesh, which starts from the previous level's solution. */
    LevelProblem pose(Meshed meshed, Method method, @Nullable Solution previous, Work work) {
        int before = meshed.level() - 1;
        if (before < 0) {
            return LevelProblem.initial(
                    problem,
                    method.degree(),
                    meshed.ofInitial(),
                    method.isAutomatic() ? Automatic.start(meshed.mesh()) : Start.EXACT,
                    work);
        }
        return LevelProblem.refined(
                previous != null ? previous : marked(before, work).solution(),
                meshed.origin().orElseThrow().refinement(),
                method.degree(),
                /* isLeap= */ levels.get(before).method().isAutomatic(),
                work);
    }

    /** The work of all levels. */
    long work() {
        return levels.isEmpty() ? 0 : levels.get(levels.size() - 1).row().work();
    }

    private Meshed first(Work work) {
        return Meshed.initial(problem).withHalved(levels.get(0).bisections().vertexPairs(), work);
    }

    private Marked compute(Meshed meshed, @Nullable Solution previous, Work work) {
        LevelRecord level = levels.get(meshed.level());
        Estimated estimated = solve(meshed, level.method(), previous, work)
                .estimate(level.method().estimator(), level.balance(), work);
        cache.put(levels.subList(0, meshed.level() + 1), estimated);
        return level.mark(estimated, work);
    }

    private Refinement replay(Mesh coarse, int level, Work work) {
        return Leaps.replay(coarse, levels.subList(level, level + 1), work);
    }
}
