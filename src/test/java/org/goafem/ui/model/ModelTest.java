package org.goafem.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Method;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.adapt.Strategy;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.problem.EllipticProblem;

/** A workspace whose worker and UI thread are two queues, so that a test decides what happens when. */
abstract class ModelTest {
    final Queue<Runnable> workerJobs = new ConcurrentLinkedQueue<>();
    final BlockingQueue<Runnable> uiJobs = new LinkedBlockingQueue<>();
    final Workspace workspace = new Workspace(Gallery.example("paper-2d"), workerJobs::add, uiJobs::add);
    final Player player = workspace.player();
    final Runs runs = workspace.runs();
    final Comparisons comparisons = workspace.comparisons();

    static LoadedProblem problem(String text) {
        return ProblemFiles.load(text, "test.toml", Map.of(), Path.of("."));
    }

    /** The cell counts of an undisturbed run, from the core alone. */
    static List<Integer> cellsOfPlainRun(EllipticProblem problem, Method method, int lastLevel) {
        Settings settings = new Settings(method, Stop.NEVER.withMaxLevel(lastLevel), false);
        return cells(Run.start(problem, settings, LevelCache.none())
                .finish(new Work(1), run -> {})
                .rows());
    }

    static List<Integer> cells(List<Row> rows) {
        return rows.stream().map(Row::elements).toList();
    }

    /** Does what the user asks, and then all the work that follows from it. */
    void act(Runnable verb) {
        verb.run();
        while (!workerJobs.isEmpty() || !uiJobs.isEmpty()) {
            drain(workerJobs);
            drain(uiJobs);
        }
    }

    static void drain(Queue<Runnable> jobs) {
        for (Runnable job = jobs.poll(); job != null; job = jobs.poll()) {
            job.run();
        }
    }

    void runToLevel(int level) {
        act(() -> workspace.runs().stopAt(StopKind.LEVEL, Integer.toString(level)));
        act(player::play);
    }

    /** Sets the paper's three strategies side by side. */
    void compareStrategies() {
        comparisons.show(Stream.of(Strategy.GOAFEM, Strategy.AFEM, Strategy.AFEM_PLUS)
                .map(lead().method()::withStrategy)
                .toList());
    }

    Track lead() {
        return player.runSet().lead();
    }

    Position shown() {
        return player.snapshot().position();
    }

    List<String> names() {
        return player.runSet().tracks().stream().map(player.runSet()::name).toList();
    }

    List<String> banners() {
        return workspace.banners().shown().stream().map(Banner::text).toList();
    }
}
