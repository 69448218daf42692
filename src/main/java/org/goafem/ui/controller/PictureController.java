package org.goafem.ui.controller;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.controlsfx.control.SegmentedButton;
import org.goafem.base.Work;
import org.goafem.figure.draw.Style;
import org.goafem.figure.picture.Frame;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.model.Arrangement;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.model.Snapshot;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.view.Look;
import org.goafem.ui.view.PaintedView;

/** The mesh pictures and the bar that chooses what they show. */
public final class PictureController {
    /** The fields in the order of the keys 1 to 9 and 0. */
    static final List<Field> FIELDS = List.of(
            Field.U,
            Field.Z,
            Field.ETA,
            Field.ZETA,
            Field.COMBINED,
            Field.MARKED,
            Field.REFINEMENT,
            Field.SIZE,
            Field.NONE,
            Field.SIGNED);

    private static final List<Field> BUTTONS = List.of(
            Field.U, Field.Z, Field.ETA, Field.ZETA, Field.COMBINED, Field.SIGNED, Field.MARKED, Field.REFINEMENT);

    /** Above this size single bisections cannot be followed by eye. */
    private static final int MOST_ANIMATED_CELLS = 3000;

    private static final double EMS_FOR_WHOLE_BAR = 41;

    /** Two pictures of a domain that is wider than this, for its height, lie one above the other. */
    private static final double WIDE = 1.8;

    private static final Duration BISECTION_TIME = Duration.millis(700);

    /** A picture on the screen, with the snapshot that it shows. */
    public record Shown(Snapshot snapshot, Frame frame) {}

    private final Shell shell;
    private final Player player;
    private final ViewOptions view;
    private final PaintedView<Shown> picture =
            new PaintedView<>(shown -> shown.frame().image());
    private final PaintedView<Shown> dualPicture =
            new PaintedView<>(shown -> shown.frame().image());
    private final DoubleProperty progress = new SimpleDoubleProperty(1);
    private final Animation bisection = new javafx.animation.Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(progress, 0)),
            new KeyFrame(BISECTION_TIME, new KeyValue(progress, 1, Interpolator.EASE_BOTH)));

    @FXML
    private HBox bar;

    @FXML
    private SegmentedButton fields;

    @FXML
    private ToggleButton handButton;

    @FXML
    private Button fitButton;

    @FXML
    private MenuButton options;

    @FXML
    private StackPane stack;

    @FXML
    private StackPane dualStack;

    @FXML
    private ToggleButton dualButton;

    public PictureController(Shell shell) {
        this.shell = shell;
        player = shell.workspace().player();
        view = shell.workspace().view();
    }

    @FXML
    void initialize() {
        stack.getChildren().add(picture);
        PictureGestures gestures = new PictureGestures(shell, stack, picture.shownProperty());
        addActions(gestures);
        dualStack.getChildren().add(dualPicture);
        dualStack.setUserData(new PictureGestures(shell, dualStack, dualPicture.shownProperty()));
        Actions actions = shell.actions();
        for (Field field : BUTTONS) {
            ToggleButton button = new ToggleButton(symbol(field));
            button.setId(Action.idOf("field", field));
            actions.attach(button);
            fields.getButtons().add(button);
        }
        // The model says which is selected, and with some fields none is.
        fields.setToggleGroup(null);
        actions.attach(dualButton, handButton, fitButton);
        shell.appearance().presenting.subscribe(presenting -> Bind.present(bar, !presenting));
        handButton
                .contentDisplayProperty()
                .bind(stack.widthProperty()
                        .map(width -> width.doubleValue()
                                        < EMS_FOR_WHOLE_BAR
                                                * shell.appearance().textSize.get()
                                ? ContentDisplay.GRAPHIC_ONLY
                                : ContentDisplay.LEFT));
        actions.fill(options, "field-size", "field-none", ViewActions.SHOW, "lock-colours", "follow-phase");
        shell.workspace().problemProperty().subscribe(picture::discardPending);
        player.snapshotProperty().subscribe(this::animateIfRefined);
        Stream.of(
                        player.snapshotProperty(),
                        view.figureProperty(),
                        shell.appearance().dark,
                        shell.appearance().textSize,
                        shell.appearance().dualBeside,
                        progress)
                .forEach(value -> value.addListener((source, old, now) -> draw()));
        shell.workspace().problemProperty().subscribe(loaded -> {
            boolean wide =
                    Arrangement.Pictures.of(1, loaded.problem().domain().mesh()).aspect() > WIDE;
            GridPane.setConstraints(dualStack, wide ? 0 : 1, wide ? 1 : 0);
            draw();
        });
    }

    private void addActions(PictureGestures gestures) {
        Action.Menu menu = Action.Menu.VIEW;
        ObservableValue<Boolean> locked = view.valueOf(PictureKeys.COLOUR_RANGE).map(range -> !range.isAuto());
        Stream.of(
                        Action.of("lock-colours", "Lock the colour scale", menu, 1, this::lockOrRelease)
                                .key("L")
                                .selectedWhen(locked),
                        Action.toggle("dual-beside", "u and z side by side", menu, 1, shell.appearance().dualBeside)
                                .key("U")
                                .icon("fth-copy")
                                .enabledWhen(player.lineupProperty().map(runs -> !runs.isComparing())),
                        Action.of("zoom-in", "Zoom in", menu, 2, () -> gestures.zoom(1.5))
                                .key("Plus")
                                .key("Equals")
                                .key("Shift+Equals")
                                .key("Add"),
                        Action.of("zoom-out", "Zoom out", menu, 2, () -> gestures.zoom(1 / 1.5))
                                .key("Minus")
                                .key("Subtract"),
                        Action.of("fit", "Fit the picture", menu, 2, gestures::fit)
                                .key("F")
                                .icon("fth-maximize"))
                .forEach(shell.actions()::add);
        addArrows("Pan or turn", "Look", "Shift", gestures::move);
        addArrows("Pointer", "Point", "Shortcut", gestures::movePointer);
        shell.actions()
                .add(Action.of("flip-cell", "Mark the cell pointed at", Action.Menu.RUN, 2, gestures::flipCell)
                        .key("B")
                        .enabledWhen(player.lineupProperty().map(RunSet::markingByHand)));
    }

    /** Adds an action for each arrow key, which is given its steps to the right and down. */
    private void addArrows(String submenu, String verb, String modifier, BiConsumer<Integer, Integer> move) {
        BiConsumer<String, Runnable> add = (arrow, effect) -> {
            String text = verb + " " + arrow.toLowerCase(Locale.ROOT);
            String id = text.toLowerCase(Locale.ROOT).replace(' ', '-');
            shell.actions()
                    .add(Action.of(id, text, Action.Menu.VIEW, 2, effect)
                            .inSubmenu(submenu)
                            .key(modifier + "+" + arrow));
        };
        add.accept("Left", () -> move.accept(-1, 0));
        add.accept("Right", () -> move.accept(1, 0));
        add.accept("Up", () -> move.accept(0, -1));
        add.accept("Down", () -> move.accept(0, 1));
    }

    private void lockOrRelease() {
        Shown shown = picture.shownProperty().get();
        boolean free = view.get(PictureKeys.COLOUR_RANGE).isAuto();
        view.lockColours(free && shown != null ? shown.frame().colourRange() : Limits.AUTO);
    }

    /** Plays the bisections when Refine is entered from Mark, on meshes small enough to watch. */
    private void animateIfRefined(Snapshot before, Snapshot now) {
        if (now.position().equals(before.position())) {
            return;
        }
        bisection.stop();
        boolean animate = now.position().phase() == ShownPhase.REFINE
                && now.position().step() == 0
                && now.position().previous().equals(before.position())
                && now.lead().mesh().cellCount() <= MOST_ANIMATED_CELLS;
        progress.set(animate ? 0 : 1);
        if (animate) {
            bisection.playFromStart();
        }
    }

    private void draw() {
        Snapshot snapshot = player.snapshot();
        FigureSettings settings = view.figure();
        boolean both = shell.appearance().dualBeside.get() && snapshot.views().size() == 1;
        Bind.present(dualStack, both);
        if (both) {
            Field field = settings.get(PictureKeys.FIELD);
            boolean indicator = field == Field.ETA || field == Field.ZETA || field == Field.COMBINED;
            Field primal = indicator ? Field.ETA : field.isFunction() ? Field.U : field;
            Panel level = snapshot.lead().levelPanel();
            draw(picture, snapshot.panels(), showing(primal));
            draw(
                    dualPicture,
                    List.of(level.titled(indicator ? "Dual indicator" : "Dual solution")),
                    showing(indicator ? Field.ZETA : Field.Z));
        } else {
            draw(picture, snapshot.panels(), settings);
        }
        stack.setAccessibleText(settings.get(PictureKeys.FIELD).label() + " on level "
                + snapshot.position().level() + ", "
                + Numbers.count(snapshot.lead().mesh().cellCount(), "cell"));
    }

    /** A locked colour scale belongs to the chosen field alone. */
    private FigureSettings showing(Field field) {
        return field == view.get(PictureKeys.FIELD)
                ? view.figure()
                : view.figure().with(PictureKeys.FIELD, field).with(PictureKeys.COLOUR_RANGE, Limits.AUTO);
    }

    private void draw(PaintedView<Shown> target, List<Panel> panels, FigureSettings settings) {
        Snapshot snapshot = player.snapshot();
        Picture description = new Picture(panels, settings).atProgress(progress.get());
        Style style = Look.figureStyle(shell.appearance());
        target.draw((width, height, scale) ->
                new Shown(snapshot, description.render(width, height, scale, style, Work.onAllCores())));
    }

    private static String symbol(Field field) {
        return switch (field) {
            case U -> "uₕ";
            case Z -> "zₕ";
            case ETA -> "η";
            case ZETA -> "ζ";
            case COMBINED -> "both";
            case SIGNED -> "±ρ";
            case MARKED -> "marks";
            default -> "new";
        };
    }
}
