package org.goafem.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import org.goafem.io.problem.Examples;
import org.goafem.ui.WindowDriver;
import org.goafem.ui.controller.PictureController;
import org.goafem.ui.model.Gallery;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.model.Snapshot;
import org.goafem.ui.model.editor.GoalShape;
import org.goafem.ui.view.PaintedView;
import org.goafem.ui.view.Painter;

/**
 * Times the dragged goal on the gallery's plane examples whose names match the argument: from a move of the pointer to
 * the first picture of the new run, and to its last.
 */
public final class DragBenchmark extends WindowDriver {
    private static final int MOVES = 9;
    private static final int CIRCLE_PIXELS = 12;

    private PaintedView<?> picture;

    public static void main(String[] arguments) throws IOException {
        Pattern wanted = Pattern.compile(arguments.length == 0 ? "." : arguments[0]);
        DragBenchmark benchmark = new DragBenchmark();
        benchmark.open(Files.createTempDirectory("goafem"), 1280, 720);
        System.out.println("medians in ms, to the first picture (its cells) and to the last, for disc, box and point");
        for (String example : Examples.names()) {
            if (wanted.matcher(example).find()
                    && Gallery.example(example).problem().dimension() == 2) {
                System.out.printf("%-20s", example);
                for (GoalShape shape : GoalShape.values()) {
                    benchmark.measure(example, shape);
                }
                System.out.println();
            }
        }
        benchmark.close();
        System.exit(0);
    }

    private void measure(String example, GoalShape shape) {
        openExample(example);
        picture = paintedView("#picture");
        choose("goal-" + shape.name().toLowerCase(Locale.ROOT));
        await(() -> shown().position().phase() != ShownPhase.START && isAtRest());
        settle();
        Point2D centre = onPicture(parameter("x_g"), parameter("y_g"));
        pointAt(centre).press(MouseButton.PRIMARY);
        long[] toFirst = new long[MOVES];
        long[] cells = new long[MOVES];
        long[] toLast = new long[MOVES];
        for (int move = 0; move < MOVES; move++) {
            Snapshot before = fromFx(this::shown);
            long start = System.nanoTime();
            // The robot's other moves sleep afterwards.
            robotContext()
                    .getMouseRobot()
                    .moveNoWait(centre.add(CIRCLE_PIXELS * Math.cos(move), CIRCLE_PIXELS * Math.sin(move)));
            await(() -> !shown().equals(before) && shown().position().phase() != ShownPhase.START);
            toFirst[move] = (System.nanoTime() - start) / 1_000_000;
            cells[move] = fromFx(this::shown).lead().mesh().cellCount();
            await(this::isAtRest);
            toLast[move] = (System.nanoTime() - start) / 1_000_000;
        }
        release(MouseButton.PRIMARY);
        System.out.printf(Locale.ROOT, "  %4d (%4d) %5d", median(toFirst), median(cells), median(toLast));
    }

    private Snapshot shown() {
        return ((PictureController.Shown) picture.shownProperty().get()).snapshot();
    }

    private boolean isAtRest() {
        return !player.busyProperty().get() && Painter.allDone();
    }

    private double parameter(String name) {
        return Double.parseDouble(workspace.problem().spec().parameters().get(name));
    }

    private static long median(long[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
