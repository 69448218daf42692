package org.goafem.ui.model;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Option;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.base.Work;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.problem.Examples;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.problem.EllipticProblem;

/** The examples' texts and thumbnails. Each thumbnail is a short run of its own, computed once, in the background. */
public final class Gallery {
    /** Examples under a heading. */
    public record Group(String title, List<String> names) {}

    private static final int[] CELLS_BY_DIMENSION = {0, 24, 700, 1500};
    private static final int BLUE = 1;
    private static final FigureSettings THUMBNAIL =
            FigureSettings.DEFAULTS.with(PictureKeys.COLOUR_BAR, false).with(PictureKeys.FIELD, Field.NONE);

    private final Executor background;
    private final Executor ui;
    private final Map<String, CompletableFuture<EllipticProblem>> problems = new HashMap<>();
    private final Map<String, CompletableFuture<Picture>> pictures = new HashMap<>();
    /** Thumbnails queue up, so that they leave a core to the window. */
    private CompletableFuture<?> lastInQueue = CompletableFuture.completedFuture(true);

    public Gallery(Executor background, Executor ui) {
        this.background = background;
        this.ui = ui;
    }

    /** The example with this name, even if the working folder has a file of that name. */
    public static LoadedProblem example(String name) {
        return ProblemFiles.load(Examples.text(name), name, Map.of(), Path.of(""));
    }

    /** The groups of {@code gallery.txt}, followed by one for the examples that it leaves out. */
    public static List<Group> groups() {
        List<Group> groups = new ArrayList<>(Resources.text("/gallery.txt")
                .lines()
                .map(line -> line.split(": ", 2))
                .map(parts -> new Group(parts[0], List.of(parts[1].split(" "))))
                .toList());
        List<String> others = Examples.names().stream()
                .filter(name -> groups.stream().noneMatch(group -> group.names().contains(name)))
                .toList();
        if (!others.isEmpty()) {
            groups.add(new Group("More", others));
        }
        return groups;
    }

    /** Whether a text holds every word of a search, whatever their case and accents. */
    public static boolean matches(String text, String search) {
        return Pattern.compile("\\s+").splitAsStream(plain(search)).allMatch(plain(text)::contains);
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    public void describe(String name, Consumer<EllipticProblem> receiver) {
        deliver(problem(name), receiver);
    }

    public void illustrate(String name, Consumer<Picture> receiver) {
        if (!pictures.containsKey(name)) {
            CompletableFuture<Picture> picture =
                    lastInQueue.thenCombineAsync(problem(name), (earlier, problem) -> thumbnail(problem), background);
            pictures.put(name, picture);
            lastInQueue = picture;
        }
        deliver(Objects.requireNonNull(pictures.get(name)), receiver);
    }

    private CompletableFuture<EllipticProblem> problem(String name) {
        return problems.computeIfAbsent(
                name, key -> CompletableFuture.supplyAsync(() -> example(key).problem(), background));
    }

    /** Joins on the UI thread, once the result is there, so that a failure is thrown where it is reported. */
    private <T> void deliver(CompletableFuture<T> result, Consumer<T> receiver) {
        var unused = result.whenComplete((value, failure) -> ui.execute(() -> receiver.accept(result.join())));
    }

    private static Picture thumbnail(EllipticProblem problem) {
        Work work = new Work(1);
        Settings settings = Option.settings(problem, Map.of())
                .withStop(Stop.NEVER.withMaxElements(CELLS_BY_DIMENSION[problem.dimension()]));
        Run run = Run.start(problem, settings, LevelCache.none()).finish(work, level -> {});
        return new Picture(List.of(Panel.of(run.stage(run.level(), work)).ofRun(run.name(), BLUE)), THUMBNAIL);
    }
}
