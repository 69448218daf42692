package org.goafem.adapt;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.adapt.automatic.Plan;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.fem.Estimator;
import org.goafem.fem.GoalBalance;
import org.goafem.fem.Indicators;
import org.goafem.fem.Solution;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;

/**
 * A level after one box of the loop Solve, Estimate, Mark, Refine. Each stage is immutable and holds the earlier stages
 * of its level, but no solution of another level.
 */
public sealed interface Stage {
    Phase phase();

    Meshed meshed();

    /** This level as it was after the given phase; empty if it has not come so far. */
    Optional<Stage> after(Phase phase);

    default int level() {
        return meshed().level();
    }

    default Mesh mesh() {
        return meshed().mesh();
    }

    /** How a mesh came about: the marked cells of the coarse mesh, their bisection with its closure, and the plan for it if there was one. */
    record Origin(BitSet marked, Refinement refinement, Optional<Plan> plan) {}

    /**
     * A level's mesh.
     *
     * @param origin empty on level 0
     * @param ofInitial on level 0, the refinement of the problem's mesh that it stands on, if that mesh itself had no solution
     */
    record Meshed(int level, Mesh mesh, Optional<Origin> origin, Optional<Refinement> ofInitial) implements Stage {
        Meshed(int level, Mesh mesh, Optional<Origin> origin) {
            this(level, mesh, origin, Optional.empty());
        }

        static Meshed initial(EllipticProblem problem) {
            return new Meshed(0, problem.domain().mesh(), Optional.empty());
        }

        /** The edges that were halved to make this mesh from the previous level's, or from the problem's. */
        int[] vertexPairs() {
            return refinement().map(Refinement::vertexPairs).orElse(new int[0]);
        }

        /** This level with some more edges halved. */
        Meshed withHalved(int[] morePairs, Work work) {
            if (morePairs.length == 0) {
                return this;
            }
            int[] pairs = IntStream.concat(IntStream.of(vertexPairs()), IntStream.of(morePairs))
                    .toArray();
            Refinement longer =
                    Bisection.replay(refinement().map(Refinement::coarse).orElse(mesh), pairs, work);
            return new Meshed(
                    level,
                    longer.fine(),
                    origin.map(own -> new Origin(own.marked(), longer, own.plan())),
                    level == 0 ? Optional.of(longer) : Optional.empty());
        }

        private Optional<Refinement> refinement() {
            return origin.map(Origin::refinement).or(() -> ofInitial);
        }

        /** On an interval a cell's stiffness is A/h, so one halved twenty times acts like a contrast of a million in A. */
        boolean isSteeplyGraded() {
            return mesh.dimension() == 1
                    && IntStream.range(0, mesh.cellCount()).anyMatch(cell -> mesh.generation(cell) >= 20);
        }

        @Override
        public Phase phase() {
            return Phase.REFINE;
        }

        @Override
        public Meshed meshed() {
            return this;
        }

        @Override
        public Optional<Stage> after(Phase phase) {
            return phase == phase() ? Optional.of(this) : Optional.empty();
        }
    }

    record Solved(Meshed meshed, Solution solution) implements Stage {
        Estimated estimate(Estimator estimator, GoalBalance balance, Work work) {
            Indicators indicators = estimator.estimate(solution, work).balanced(balance);
            if (!indicators.areFinite()) {
                throw new ComputationException(
                        "The error estimators are not finite. Check the data for poles, or scale the problem down.");
            }
            return new Estimated(this, indicators);
        }

        @Override
        public Phase phase() {
            return Phase.SOLVE;
        }

        @Override
        public Optional<Stage> after(Phase phase) {
            return phase == phase() ? Optional.of(this) : meshed.after(phase);
        }
    }

    record Estimated(Solved solved, Indicators indicators) implements Stage {
        public Marked mark(Method method, Work work) {
            return new Marked(this, Marking.of(indicators, method, work));
        }

        public Solution solution() {
            return solved.solution();
        }

        @Override
        public Phase phase() {
            return Phase.ESTIMATE;
        }

        @Override
        public Meshed meshed() {
            return solved.meshed();
        }

        @Override
        public Optional<Stage> after(Phase phase) {
            return phase == phase() ? Optional.of(this) : solved.after(phase);
        }
    }

    record Marked(Estimated estimated, Marking marking) implements Stage {
        Meshed refine(Method method, Work work) {
            return next(
                    marking.cells(),
                    marking.plan()
                            .map(plan -> plan.refine(work))
                            .orElseGet(() -> Bisection.refine(mesh(), marking.cells(), method.refinement(), work)));
        }

        Meshed refinedBy(Refinement refinement) {
            // Marks that are computed again for a saved mesh may break a tie the other way. The mesh is what counts.
            BitSet bisected = new BitSet();
            marking.cells().stream()
                    .filter(cell -> refinement.childCount(cell) > 1)
                    .forEach(bisected::set);
            return next(bisected, refinement);
        }

        private Meshed next(BitSet marked, Refinement refinement) {
            return new Meshed(
                    level() + 1, refinement.fine(), Optional.of(new Origin(marked, refinement, marking.plan())));
        }

        /** Why this level cannot be followed by another, if that is so. */
        Optional<Outcome> deadEnd() {
            if (indicators().atRoundingLevel() && !marking.byHand()) {
                return Optional.of(Outcome.CONVERGED);
            }
            if (marking.cells().isEmpty()) {
                return Optional.of(Outcome.NOTHING_MARKED);
            }
            return Bisection.tooSmall(mesh(), marking.cells()).isEmpty()
                    ? Optional.empty()
                    : Optional.of(Outcome.CELLS_TOO_SMALL);
        }

        public Solution solution() {
            return estimated.solution();
        }

        public Indicators indicators() {
            return estimated.indicators();
        }

        @Override
        public Phase phase() {
            return Phase.MARK;
        }

        @Override
        public Meshed meshed() {
            return estimated.meshed();
        }

        @Override
        public Optional<Stage> after(Phase phase) {
            return phase == phase() ? Optional.of(this) : estimated.after(phase);
        }
    }
}
