package org.goafem.ui.model;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Sends one job at a time to the worker. Only the newest may publish, so a result that was asked for before a
 * change never shows.
 */
final class NavigationJobs {
    private static final int MILLIS_UNTIL_SLOW = 400;

    /** Is told, on the UI thread, how the newest job fares. */
    interface Listener {
        void progressed(RunSet runSet);

        void arrived(NavigationJob job, Snapshot snapshot);

        void failed(NavigationJob job, Throwable failure);
    }

    private final Executor worker;
    private final Executor ui;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper slow = new ReadOnlyBooleanWrapper();
    private @Nullable NavigationJob newest;
    /** Counts the events after which a timer that is already running must do nothing. */
    private long beat;

    NavigationJobs(Executor worker, Executor ui) {
        this.worker = worker;
        this.ui = ui;
    }

    ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty slowProperty() {
        return slow.getReadOnlyProperty();
    }

    Optional<NavigationJob> underWay() {
        return Optional.ofNullable(newest);
    }

    void start(NavigationJob job, Listener listener) {
        replaceBy(job);
        busy.set(true);
        worker.execute(() -> travel(job, listener));
        after(MILLIS_UNTIL_SLOW, () -> slow.set(true));
    }

    /** Cancels the job under way, if any, and all timers. */
    void abandon() {
        replaceBy(null);
        restIfIdle();
    }

    /** Does something later, unless a job has started, ended or been abandoned by then. */
    void after(long millis, Runnable action) {
        long awaited = beat;
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, ui).execute(() -> {
            if (beat == awaited) {
                action.run();
            }
        });
    }

    private void replaceBy(@Nullable NavigationJob next) {
        underWay().ifPresent(job -> job.work().cancel());
        newest = next;
        beat++;
    }

    /** Runs on the worker. */
    private void travel(NavigationJob job, Listener listener) {
        try {
            job.work().check();
            Snapshot reached = job.travel(runSet -> publish(job, () -> listener.progressed(runSet)));
            publish(job, () -> end(() -> listener.arrived(job, reached)));
        } catch (CancellationException abandoned) {
            // A newer job has taken over.
        } catch (RuntimeException | OutOfMemoryError failure) {
            publish(job, () -> end(() -> listener.failed(job, failure)));
        }
    }

    private void publish(NavigationJob job, Runnable result) {
        ui.execute(() -> {
            if (job.equals(newest)) {
                result.run();
            }
        });
    }

    /** Stays busy if the listener starts the next job at once. */
    private void end(Runnable report) {
        replaceBy(null);
        try {
            report.run();
        } finally {
            restIfIdle();
        }
    }

    private void restIfIdle() {
        if (newest == null) {
            slow.set(false);
            busy.set(false);
        }
    }
}
