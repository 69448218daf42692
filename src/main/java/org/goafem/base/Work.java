package org.goafem.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads that one job may use, and the switch that cancels it. Callers split their work into tasks that do not
 * depend on the number of threads, so that this number never changes a digit.
 */
public final class Work {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "goafem-compute");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;
    private volatile boolean cancelled;

    public Work(int threads) {
        this.threads = Math.max(1, threads);
    }

    public static Work onAllCores() {
        return new Work(Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return threads;
    }

    /** Makes the job throw a {@link CancellationException} at its next check. Any thread may call this. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Throws a {@link CancellationException} if the job was cancelled. */
    public void check() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    /** Runs both tasks, side by side if there are two threads. */
    public void both(Runnable first, Runnable second) {
        forEach(2, task -> (task == 0 ? first : second).run());
    }

    /** The results of two tasks. */
    public record Pair<A, B>(A first, B second) {}

    /** Like {@link #both}, for tasks with results. */
    public <A, B> Pair<A, B> pair(Supplier<A> first, Supplier<B> second) {
        List<A> one = new ArrayList<>();
        List<B> other = new ArrayList<>();
        both(() -> one.add(first.get()), () -> other.add(second.get()));
        return new Pair<>(one.get(0), other.get(0));
    }

    /** Runs tasks 0 to {@code count - 1} and returns when all are done. */
    public void forEach(int count, IntConsumer task) {
        forEachWith(count, () -> task);
    }

    /**
     * Like {@link #forEach}, but each thread asks {@code workers} once for a consumer, which may hold its workspace.
     * If tasks fail, the failure of the lowest one is thrown.
     */
    public void forEachWith(int count, Supplier<? extends IntConsumer> workers) {
        Tasks tasks = new Tasks(count, workers);
        int others = Math.max(0, Math.min(threads, count) - 1);
        // Each other thread holds a permit while it works. One that wakes too late finds none, and is not waited for.
        Semaphore idle = new Semaphore(others);
        for (int i = 0; i < others; i++) {
            POOL.execute(() -> {
                if (idle.tryAcquire()) {
                    try {
                        tasks.run();
                    } finally {
                        idle.release();
                    }
                }
            });
        }
        tasks.run();
        idle.acquireUninterruptibly(others);
        tasks.rethrow();
    }

    private record Failure(int task, Throwable cause) {}

    private final class Tasks {
        private final int count;
        private final Supplier<? extends IntConsumer> workers;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();
        private volatile @Nullable OutOfMemoryError outOfMemory;

        Tasks(int count, Supplier<? extends IntConsumer> workers) {
            this.count = count;
            this.workers = workers;
        }

        void run() {
            int task = next.getAndIncrement();
            if (task >= count) {
                return;
            }
            try {
                IntConsumer worker = workers.get();
                for (; task < count; task = next.getAndIncrement()) {
                    check();
                    worker.accept(task);
                }
            } catch (OutOfMemoryError e) {
                // Recorded without allocating, or the failure itself could be lost.
                outOfMemory = e;
                next.set(count);
            } catch (RuntimeException | Error e) {
                next.set(count);
                Failure own = new Failure(task, e);
                failure.updateAndGet(other -> other == null || own.task() < other.task() ? own : other);
            }
        }

        void rethrow() {
            OutOfMemoryError exhausted = outOfMemory;
            if (exhausted != null) {
                throw exhausted;
            }
            Failure first = failure.get();
            if (first != null) {
                if (first.cause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) first.cause();
            }
        }
    }
}
