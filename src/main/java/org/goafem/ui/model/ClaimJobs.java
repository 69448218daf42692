package org.goafem.ui.model;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.goafem.base.Work;
import org.jspecify.annotations.Nullable;

/**
 * Makes claims on the worker while it has nothing else to do. A claim costs more than its level, so no picture waits for one, and whatever
 * the user asks for next cancels it.
 */
final class ClaimJobs {
    private static final long NANOS_BETWEEN_REPORTS = 150_000_000;

    private final Executor worker;
    private final Executor ui;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Work newest;

    ClaimJobs(Executor worker, Executor ui) {
        this.worker = worker;
        this.ui = ui;
    }

    ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /**
     * Makes the missing claims. Unless it is cancelled first, the callbacks run on the UI thread.
     *
     * @param made is given the runs now and then, with the claims made so far
     * @param done runs at the end, and at once if no claim is missing
     */
    void start(RunSet runSet, MissingClaims missing, Consumer<RunSet> made, Consumer<Throwable> failed, Runnable done) {
        cancel();
        if (!missing.existIn(runSet)) {
            done.run();
            return;
        }
        // One core is left to paint the picture.
        Work work = new Work(Runtime.getRuntime().availableProcessors() - 1);
        newest = work;
        busy.set(true);
        worker.execute(() -> {
            try {
                makeAll(runSet, missing, work, claimed -> publish(work, () -> made.accept(claimed)));
            } catch (CancellationException abandoned) {
                // The next job that has time will make them.
            } catch (RuntimeException | OutOfMemoryError failure) {
                publish(work, () -> failed.accept(failure));
            }
            publish(work, () -> {
                cancel();
                done.run();
            });
        });
    }

    void cancel() {
        Optional.ofNullable(newest).ifPresent(Work::cancel);
        newest = null;
        busy.set(false);
    }

    private static void makeAll(RunSet runSet, MissingClaims missing, Work work, Consumer<RunSet> made) {
        RunSet claimed = runSet;
        long lastReport = System.nanoTime() - NANOS_BETWEEN_REPORTS;
        while (missing.existIn(claimed)) {
            work.check();
            claimed = missing.makeNext(claimed, work);
            if (System.nanoTime() - lastReport >= NANOS_BETWEEN_REPORTS || !missing.existIn(claimed)) {
                lastReport = System.nanoTime();
                made.accept(claimed);
            }
        }
    }

    private void publish(Work work, Runnable result) {
        ui.execute(() -> {
            if (!work.isCancelled()) {
                result.run();
            }
        });
    }
}
