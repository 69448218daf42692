package org.goafem.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Window;
import org.goafem.adapt.Strategy;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.App;
import org.goafem.ui.WindowDriver;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.StopKind;
import org.goafem.ui.view.Painter;

/**
 * Measures the window on a real display: its start, its frame rate, and the longest time for which it did not answer.
 * Run it with {@code -Xmx2g} on an idle machine.
 */
public final class WindowBenchmark extends WindowDriver {
    private static final int FRAMES = 90;

    private final AtomicLong longestStall = new AtomicLong();

    private WindowBenchmark() {}

    /** The arguments choose among start, frames, large, compare and levels; with none, all are measured. */
    public static void main(String[] args) throws IOException {
        Path home = Files.createTempDirectory("goafem-benchmark");
        System.setProperty("goafem.home", home.toString());
        WindowBenchmark benchmark = new WindowBenchmark();
        try {
            benchmark.measure(home, args.length == 0 ? List.of("frames", "large", "compare", "levels") : List.of(args));
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(null);
            Platform.exit();
        }
    }

    private void measure(Path home, List<String> parts) {
        start();
        open(home, 1280, 720);
        for (String part : parts) {
            openExample(App.FIRST_EXAMPLE);
            switch (part) {
                case "frames" -> frameRate();
                case "large" -> largeRun();
                case "compare" -> comparison();
                case "levels" -> manyLevels();
                default -> {}
            }
        }
    }

    private void start() {
        CompletableFuture<Long> laidOut = new CompletableFuture<>();
        Window.getWindows()
                .subscribe(() -> Window.getWindows().forEach(window -> {
                    window.getScene().addPostLayoutPulseListener(() -> laidOut.complete(System.currentTimeMillis()));
                    Platform.requestNextPulse();
                }));
        new Thread(() -> App.open(null)).start();
        long shown = laidOut.join();
        await(Painter::allDone);
        long painted = System.currentTimeMillis();
        double launched = (double) ManagementFactory.getRuntimeMXBean().getStartTime();
        print("first window", shown - launched, "ms");
        print("with its picture, chart and formulas", painted - launched, "ms");
        onFx(() -> {
            Platform.setImplicitExit(false);
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
    }

    private void frameRate() {
        runTo(100_000);
        for (String field : List.of("combined", "u")) {
            choose("field-" + field);
            secondsFor(FRAMES);
            print("pan and zoom, " + cells() + ", field " + field, FRAMES / secondsFor(FRAMES), "frames a second");
        }
    }

    private void largeRun() {
        watchStalls("run to 1,000,000 cells", () -> playTo(StopKind.CELLS, 1_000_000));
        print("redraw of " + cells(), 1000 * secondsFor(10) / 10, "ms");
        watchStalls("pause within a large solve", () -> {
            onFx(player::stepLevel);
            await(player.slowProperty()::get);
            onFx(player::pause);
            long begin = System.nanoTime();
            await(() -> !player.busyProperty().get());
            print("pause takes hold after", (System.nanoTime() - begin) / 1e6, "ms");
        });
    }

    private void comparison() {
        onFx(() -> workspace
                .comparisons()
                .show(Stream.of(Strategy.GOAFEM, Strategy.AFEM, Strategy.AFEM_PLUS)
                        .map(player.runSet().lead().method()::withStrategy)
                        .toList()));
        settle();
        watchStalls("three runs to 300,000 cells", () -> playTo(StopKind.CELLS, 300_000));
    }

    private void manyLevels() {
        onFx(() -> workspace.runs().dragTheta(0.01));
        watchStalls("1,000 levels with theta 0.01", () -> playTo(StopKind.LEVEL, 1000));
        for (int level : new int[] {999, 900, 500}) {
            watchStalls("back to level " + level, () -> {
                onFx(() -> player.showLevel(level));
                awaitRest();
            });
        }
    }

    private void playTo(StopKind kind, int limit) {
        onFx(() -> {
            window.appearance().speed.set(1);
            workspace.runs().stopAt(kind, Integer.toString(limit));
            player.play();
        });
        awaitRest();
    }

    /** Unlike {@link #settle}, this gives the FX thread no work of its own, and waits for as long as it takes. */
    private void awaitRest() {
        while (fromFx(
                () -> player.busyProperty().get() || player.playingProperty().get() || !Painter.allDone())) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    /** The time for so many frames, each asked for when the one before it is on the screen. */
    private double secondsFor(int frames) {
        CompletableFuture<Long> end = new CompletableFuture<>();
        AtomicInteger frame = new AtomicInteger();
        Runnable next = () -> {
            double turn = 2 * Math.PI * frame.incrementAndGet() / frames;
            List<Double> centre = List.of(0.5 + 0.05 * Math.sin(turn), 0.5, 0.0);
            if (frame.get() > frames) {
                end.complete(System.nanoTime());
            } else {
                workspace.view().set(PictureKeys.CAMERA, new Camera(1.2 - 0.2 * Math.cos(turn), centre, 0, 0));
            }
        };
        long begin = System.nanoTime();
        onFx(() -> {
            paintedView("#picture").shownProperty().addListener((source, old, now) -> next.run());
            next.run();
        });
        return (end.join() - begin) / 1e9;
    }

    private void watchStalls(String what, Runnable action) {
        longestStall.set(0);
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        var unused = timer.scheduleAtFixedRate(this::ping, 0, 5, TimeUnit.MILLISECONDS);
        long begin = System.nanoTime();
        action.run();
        timer.shutdownNow();
        print(what + ", ending on " + cells(), (System.nanoTime() - begin) / 1e9, "s");
        print("  longest stall of the FX thread", longestStall.get() / 1e6, "ms");
        fromFx(() -> List.copyOf(workspace.banners().shown()))
                .forEach(banner -> System.out.println("  " + banner.text()));
    }

    private void ping() {
        long sent = System.nanoTime();
        Platform.runLater(() -> longestStall.accumulateAndGet(System.nanoTime() - sent, Math::max));
    }

    private String cells() {
        return Numbers.count(fromFx(player::snapshot).lead().mesh().cellCount(), "cell");
    }

    private static void print(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "%-62s %8.1f %s%n", what, value, unit);
    }
}
