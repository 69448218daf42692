package org.goafem.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.goafem.adapt.Option;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.api.Problem;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.Study;
import org.goafem.ui.WindowDriver;

/** Times {@code goafem solve} on the tasks whose names match the argument: as a whole process, in a warm library, and in a warm window. */
public final class AnswerBenchmark extends WindowDriver {
    private static final int REPEATS = 5;
    private static final String FILES = "src/test/resources/benchmark/";

    private record Task(String problem, String tolerance, Map<String, String> parameters) {
        Task(String problem, String tolerance) {
            this(problem, tolerance, Map.of());
        }
    }

    private static final List<Task> TASKS = List.of(
            new Task("paper-2d", "1e-12"),
            new Task("l-shape", "1e-10"),
            new Task("kellogg", "1e-6"),
            new Task("point-value", "1e-9"),
            new Task("boundary-layer", "1e-8", Map.of("eps", "1e-4")),
            new Task("fichera", "1e-5"),
            new Task("paper-3d", "1e-11"),
            new Task("sector", "1e-9"),
            new Task("plate-with-hole", "1e-8"),
            new Task("poisson-boltzmann", "1e-9"),
            new Task("strongly-nonlinear", "1e-9"),
            new Task("kirchhoff", "1e-8"),
            new Task("cooling-fin", "1e-7%"),
            new Task("wall-flux", "1e-7%"),
            new Task(FILES + "screened-charge.toml", "1e-8"),
            new Task(FILES + "half-cooled.toml", "1e-3"),
            new Task(FILES + "probe.toml", "1e-7"));

    private String answer = "";

    public static void main(String[] arguments) {
        try {
            measure(arguments);
            System.exit(0);
        } catch (Exception | AssertionError failure) {
            // The window would otherwise keep this process alive.
            failure.printStackTrace(System.err);
            System.exit(1);
        }
    }

    private static void measure(String[] arguments) throws Exception {
        Pattern wanted = Pattern.compile(arguments.length == 0 ? "." : arguments[0]);
        List<Task> tasks = TASKS.stream()
                .filter(task -> wanted.matcher(task.problem()).find())
                .toList();
        AnswerBenchmark benchmark = new AnswerBenchmark();
        System.out.printf(
                Locale.ROOT,
                "bare start %.2f s%n",
                median(() -> benchmark.process(List.of("run", "paper-2d", "--max-level", "0"))));
        // The processes go first, while this one's compilers still rest.
        List<String> lines = new ArrayList<>();
        for (Task task : tasks) {
            double seconds = median(() -> benchmark.process(commandLine(task)));
            lines.add(String.format(
                    Locale.ROOT, "%7.2f  %s: %s", seconds, task.problem().replace(FILES, ""), benchmark.answer));
        }
        benchmark.open(Files.createTempDirectory("goafem"), 1280, 720);
        System.out.println("library  window process");
        for (int i = 0; i < tasks.size(); i++) {
            Task task = tasks.get(i);
            System.out.printf(
                    Locale.ROOT,
                    "%7.2f %7.2f %s%n",
                    median(() -> library(task)),
                    median(() -> benchmark.window(task)),
                    lines.get(i));
        }
        benchmark.close();
    }

    private static double median(Callable<Double> timing) throws Exception {
        double[] seconds = new double[REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            seconds[repeat] = timing.call();
        }
        Arrays.sort(seconds);
        return seconds[REPEATS / 2];
    }

    private static List<String> commandLine(Task task) {
        List<String> words = new ArrayList<>(List.of("solve", task.problem(), "--goal-tolerance", task.tolerance()));
        task.parameters().forEach((name, value) -> words.addAll(List.of("--set", name + "=" + value)));
        return words;
    }

    private double process(List<String> words) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", "target/goafem").redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.command().addAll(words);
        long start = System.nanoTime();
        Process process = builder.start();
        answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(words + " failed");
        }
        return secondsSince(start);
    }

    private static double library(Task task) {
        long start = System.nanoTime();
        Problem problem = task.problem().startsWith(FILES)
                ? Problem.load(Path.of(task.problem()))
                : Problem.example(task.problem());
        for (Map.Entry<String, String> parameter : task.parameters().entrySet()) {
            problem = problem.withParameter(parameter.getKey(), parameter.getValue());
        }
        problem.solve(task.tolerance());
        return secondsSince(start);
    }

    /** From the start of the run until the window shows its last level. */
    private double window(Task task) {
        LoadedProblem given = ProblemFiles.open(task.problem(), task.parameters());
        Settings settings = given.automaticSettings(Map.of(Option.GOAL_TOLERANCE.key(), task.tolerance()));
        LoadedProblem meshed = given.meshedFor(settings);
        onFx(() -> workspace.open(Study.of(meshed, List.of(Run.start(meshed.problem(), settings, workspace.cache())))));
        settle();
        long start = System.nanoTime();
        onFx(() -> workspace.player().showEnd());
        await(() -> workspace.player().runSet().lead().run().outcome().isPresent()
                && workspace.player().snapshot().position().level()
                        == workspace.player().runSet().lead().lastLevel());
        return secondsSince(start);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
