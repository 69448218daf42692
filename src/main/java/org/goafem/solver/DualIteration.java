package org.goafem.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.jspecify.annotations.Nullable;

/** Solves the dual problems, whose matrix is the transposed Jacobian, by correcting each z until its residual is small. */
final class DualIteration {
    private static final int MAX_STEPS = 100;

    private final SolverState state;
    private final Work work;

    /** By goal. */
    private final List<Corrections> corrections;

    /** By goal, the residual that was measured last and is still that of z. */
    private final double[][] measured;

    /** By goal: whether z needs no more correction at the final u. */
    private final boolean[] finished;

    private @Nullable LinearSystem jacobian;
    private @Nullable LinearSystem transposed;

    DualIteration(SolverState state, StoppingRule rule, Work work) {
        this.state = state;
        this.work = work;
        measured = new double[state.z().length][0];
        finished = new boolean[measured.length];
        corrections = IntStream.range(0, measured.length)
                .mapToObj(goal -> new Corrections(goal + 1, rule, work))
                .toList();
    }

    /** Measures the residuals, unless that is done. With {@code current}, the Jacobian is that at the present u. */
    void measure(boolean current) {
        LinearSystem system = state.jacobian(current);
        if (transposed == null || !system.isSameAs(jacobian)) {
            jacobian = system;
            transposed = system.transposed();
            Arrays.fill(measured, new double[0]);
        }
        LinearSystem own = transposed;
        double[][] residuals = state.residuals();
        work.forEach(measured.length, goal -> {
            if (!finished[goal] && measured[goal] != residuals[goal + 1]) {
                measured[goal] = residuals[goal + 1];
                corrections.get(goal).measure(own, measured[goal], state.z()[goal]);
            }
        });
    }

    /** Corrects each z for the residual just measured. Returns the most Krylov iterations for any. */
    int step() {
        int[] iterations = new int[measured.length];
        work.forEach(measured.length, goal -> iterations[goal] = step(goal));
        return Arrays.stream(iterations).max().orElse(0);
    }

    /** Returns −1 if z needs no correction. */
    private int step(int goal) {
        Corrections own = corrections.get(goal);
        if (finished[goal] || own.isReduced()) {
            return -1;
        }
        measured[goal] = new double[0];
        double[] update = own.update(state.z()[goal]);
        if (update == null) {
            return -1;
        }
        state.addToDual(goal, update);
        return own.solver().iterations();
    }

    /** Returns the Krylov iterations. */
    int finish() {
        int iterations = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            int[] open = IntStream.range(0, finished.length)
                    .filter(goal -> !finished[goal])
                    .toArray();
            if (open.length == 0) {
                return iterations;
            }
            measure(false);
            measure(IntStream.of(open).mapToObj(corrections::get).anyMatch(own -> !own.isReduced() && own.isSlow()));
            int[] taken = new int[open.length];
            work.forEach(open.length, k -> {
                taken[k] = step(open[k]);
                finished[open[k]] = taken[k] < 0;
            });
            iterations += Math.max(0, IntStream.of(taken).max().orElseThrow());
        }
        throw new IllConditioned("The dual problem has no unique solution: the equation, linearised at u, is"
                + " singular. A Dirichlet or Robin condition, or a reaction that grows with u, makes it regular.");
    }
}
