package org.goafem.api;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Phase;
import org.goafem.adapt.Run;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.jspecify.annotations.Nullable;

/** One pass of a {@link Loop}. */
final class Levels implements Iterator<Level> {
    private final LoadedProblem problem;
    private final @Nullable OwnStrategy ownStrategy;
    private final Work work;
    private Run run;

    Levels(LoadedProblem problem, Run start, @Nullable OwnStrategy ownStrategy, Work work) {
        this.problem = problem;
        this.run = start;
        this.ownStrategy = ownStrategy;
        this.work = work;
    }

    @Override
    public boolean hasNext() {
        return run.outcome().isEmpty();
    }

    @Override
    public Level next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        do {
            run = run.step(work).closedIfEnded(work);
            run.outcome().filter(Outcome::isFailure).ifPresent(failure -> {
                throw new GoafemException(failure.message(), failure.reason() == Outcome.Reason.BAD_DATA);
            });
        } while (run.phase() != Phase.MARK);
        Level level = new Level(problem, run, work);
        if (ownStrategy == null) {
            return level;
        }
        Run own = ownStrategy.mark(run, level, work);
        // The next level is first marked by the built-in strategy again.
        run = own.withSettings(run.settings());
        return new Level(problem, own, work);
    }
}
