package org.goafem.ui;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import org.goafem.figure.export.Gif;
import org.goafem.figure.settings.CellFilter;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.ShownPhase;

/** Draws the manual's pictures and the README's animation into {@code docs/images}, by following the lecture. */
public final class Screenshots extends WindowDriver {
    private static final Path FOLDER = Path.of("docs", "images");
    private static final int LEVELS_ANIMATED = 14;

    private static final String PLATE = """
            title = "A plate with a hole"
            [domain]
            polygon = [[0, 0], [1, 0], [1, 1], [-1, 1], [-1, -1], [0, -1]]
            holes = [[[-0.7, 0.3], [-0.3, 0.3], [-0.3, 0.7], [-0.7, 0.7]]]
            size = 0.4
            [equation]
            b = "u^3 + u"
            f = "exp(-x^2)"
            [goal]
            g = "1"
            """;

    private record Still(BufferedImage image, double seconds) {}

    private final List<Still> animation = new ArrayList<>();

    private Screenshots() {}

    public static void main(String[] args) throws IOException {
        Screenshots screenshots = new Screenshots();
        screenshots.open(Files.createTempDirectory("goafem-screenshots"), 1280, 720);
        try {
            screenshots.lecture();
            screenshots.lessons();
            screenshots.otherDimensions();
            screenshots.animation();
            screenshots.editor();
            screenshots.close();
        } finally {
            Platform.exit();
        }
    }

    private void lessons() throws IOException {
        presentInPlace();
        scene("why-adapt", 5, "lesson");
        scene("goal-oriented-against-plain", 5, "finer");
        scene("inside-solve-and-refine", 5, "refine");
        scene("how-far-to-trust", 3, "flux");
        scene("how-far-to-trust", 5, "trust");
        choose("close-lesson");
        choose("present");
    }

    private void scene(String lesson, int number, String name) throws IOException {
        choose("lesson-" + lesson);
        onFx(() -> window.lessons().goTo(number - 1));
        save(name);
    }

    private void lecture() throws IOException {
        openExample(App.FIRST_EXAMPLE);
        goTo(6, ShownPhase.MARK);
        save("window");
        choose("compare");
        save("compare");
    }

    private void otherDimensions() throws IOException {
        openExample("paper-1d");
        onFx(() -> workspace.runs().changeMethod(method -> method.withDegree(3)));
        runTo(100);
        save("interval");
        openExample("fichera");
        choose("dark");
        runTo(20_000);
        onFx(() -> workspace.view().set(PictureKeys.CELLS, CellFilter.LARGEST));
        save("body");
        choose("dark");
    }

    private void editor() throws IOException {
        onFx(() -> workspace.open(ProblemFiles.load(PLATE, "plate.toml", Map.of(), FOLDER)));
        choose("edit-problem");
        click("Domain");
        pointAt(Point2D.ZERO);
        await(() -> find("#holding").isVisible());
        save("editor");
    }

    private void animation() throws IOException {
        openExample(App.FIRST_EXAMPLE);
        onFx(() -> window.appearance().speed.set(0.6));
        for (ShownPhase phase : List.of(ShownPhase.SOLVE, ShownPhase.ESTIMATE, ShownPhase.MARK, ShownPhase.REFINE)) {
            goTo(3, phase);
            animation.add(new Still(screenshot(), 1.5));
        }
        for (int level = 4; level <= LEVELS_ANIMATED; level += 2) {
            goTo(level, ShownPhase.ESTIMATE);
            animation.add(new Still(screenshot(), 0.6));
        }
        choose("compare");
        animation.add(new Still(screenshot(), 3.5));
        choose("layout-finer");
        animation.add(new Still(screenshot(), 2.5));
        List<BufferedImage> samples = animation.stream().map(Still::image).toList();
        try (OutputStream out = Files.newOutputStream(FOLDER.resolve("window.gif"));
                Gif gif = new Gif(out, samples, "GOAFEM Studio")) {
            for (Still still : animation) {
                gif.add(still.image(), still.seconds());
            }
        }
    }

    /** Goes by way of Solve, so that no picture is caught while its bisections are animated. */
    private void goTo(int level, ShownPhase phase) {
        while (position().phase() == ShownPhase.START || position().level() < level) {
            choose("level");
        }
        for (ShownPhase next : List.of(ShownPhase.SOLVE, phase)) {
            onFx(() -> player.showPhase(next));
            settle();
        }
    }

    private void save(String name) throws IOException {
        onFx(() -> workspace.banners().dismiss(Player.OUTCOME_BANNER));
        screenshot(FOLDER.resolve(name + ".png"));
    }
}
