package org.goafem.ui.view;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Paints for one view, off the FX thread. One job runs at a time, and of those that arrive meanwhile only the newest
 * follows it, so a drag or a fast run shows as many frames as there is time for.
 */
public final class Painter<T> {
    /** With a painter on every core besides the solver's threads, the FX thread would have to queue for its turn. */
    private static final int THREAD_COUNT =
            Math.max(1, Math.min(3, Runtime.getRuntime().availableProcessors() - 1));

    private static final Executor PICTURES = threads(THREAD_COUNT);
    /** Formulas have their own, so that no picture waits while the typesetter loads. */
    private static final Executor FORMULAS = threads(1);

    private static int busyPainters;

    private final Consumer<T> show;
    private final Executor threads;
    private @Nullable Supplier<T> waiting;
    private boolean busy;
    private boolean unwanted;

    public Painter(Consumer<T> show) {
        this(show, PICTURES);
    }

    private Painter(Consumer<T> show, Executor threads) {
        this.show = show;
        this.threads = threads;
    }

    public static <T> Painter<T> ofFormulas(Consumer<T> show) {
        return new Painter<>(show, FORMULAS);
    }

    private static Executor threads(int count) {
        return Executors.newFixedThreadPool(count, task -> {
            Thread thread = new Thread(task, "goafem-paint");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Whether every view shows what it was last asked to. */
    public static boolean allDone() {
        return busyPainters == 0;
    }

    public void paint(Supplier<T> job) {
        waiting = job;
        if (!busy) {
            busy = true;
            busyPainters++;
            // One change of the model often asks several times; deferring lets only the last request start.
            Platform.runLater(this::startWaiting);
        }
    }

    /** Makes sure that nothing asked for so far is shown. */
    public void discard() {
        waiting = null;
        unwanted = true;
    }

    private void startWaiting() {
        Supplier<T> job = waiting;
        waiting = null;
        unwanted = false;
        if (job == null) {
            busy = false;
            busyPainters--;
        } else {
            threads.execute(() -> run(job));
        }
    }

    private void run(Supplier<T> job) {
        try {
            T result = job.get();
            Platform.runLater(() -> {
                if (!unwanted) {
                    show.accept(result);
                }
            });
        } finally {
            Platform.runLater(this::startWaiting);
        }
    }
}
