package org.goafem.ui.controller;

import java.util.List;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.goafem.base.Work;
import org.goafem.figure.draw.Style;
import org.goafem.figure.picture.Frame;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Layout;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Arrangement;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.HandMarking;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.ShownFigures;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.model.Snapshot;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.view.Look;
import org.goafem.ui.view.PaintedView;

/** The mesh pictures and the bar that chooses what they show. */
public final class PictureController {

    /** Above this size single bisections cannot be followed by eye. */
    private static final int MOST_ANIMATED_CELLS = 3000;

    /** Two pictures of a domain that is wider than this, for its height, lie one above the other. */
    private static final double WIDE = 1.8;

    /** Two meshes of a domain that is no wider than this lie beneath their names in the bar, and need no titles. */
    private static final double SQUARISH = 1.3;

    private static final Duration BISECTION_TIME = Duration.millis(700);

    /** A picture on the screen, with the snapshot that it shows. */
    public record Shown(Snapshot snapshot, Frame frame) {}

    private final Document document;
    private final HandMarking handMarking;
    private final MeshTools tools;
    private final Appearance appearance;
    private final Actions actions;
    private final Player player;
    private final ViewOptions view;
    private final PaintedView<Shown> picture =
            new PaintedView<>(shown -> shown.frame().image());
    private final PaintedView<Shown> dualPicture =
            new PaintedView<>(shown -> shown.frame().image());
    private double aspect = 1;
    private final DoubleProperty progress = new SimpleDoubleProperty(1);
    private final Animation bisection = new javafx.animation.Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(progress, 0)),
            new KeyFrame(BISECTION_TIME, new KeyValue(progress, 1, Interpolator.EASE_BOTH)));

    @FXML
    private HBox singleBar;

    @FXML
    private Node pickers;

    @FXML
    private MenuButton fields;

    @FXML
    private MenuButton options;

    @FXML
    private ToggleButton handButton;

    @FXML
    private Button fitButton;

    @FXML
    private ToggleButton maximiseButton;

    @FXML
    private StackPane stack;

    @FXML
    private StackPane dualStack;

    public PictureController(
            Player player,
            ViewOptions view,
            Document document,
            HandMarking handMarking,
            MeshTools tools,
            Appearance appearance,
            Actions actions) {
        this.player = player;
        this.view = view;
        this.document = document;
        this.handMarking = handMarking;
        this.tools = tools;
        this.appearance = appearance;
        this.actions = actions;
    }

    @FXML
    void initialize() {
        addActions(gestures(stack, picture));
        dualStack.setUserData(gestures(dualStack, dualPicture));
        actions.attach(handButton, fitButton, maximiseButton);
        actions.fill(fields, ViewActions.FIELDS, Actions.SEPARATOR, "follow-phase");
        actions.fill(options, ViewActions.SHOW, Actions.SEPARATOR, "lock-colours");
        fields.textProperty().bind(view.valueOf(PictureKeys.FIELD).map(Field::label));
        fitButton.disableProperty().subscribe(fitted -> Bind.present(fitButton, !fitted));
        player.snapshotProperty().subscribe(this::animateIfRefined);
        Stream.of(
                        player.snapshotProperty(),
                        view.figureProperty(),
                        appearance.dark,
                        appearance.textSize,
                        view.dualBeside,
                        progress)
                .forEach(value -> value.addListener((source, old, now) -> draw()));
        document.problemProperty().subscribe(loaded -> {
            picture.discardPending();
            aspect = Arrangement.Pictures.aspectOf(loaded.problem().domain().mesh());
            GridPane.setConstraints(dualStack, aspect > WIDE ? 0 : 1, aspect > WIDE ? 1 : 0);
            draw();
        });
    }

    private PictureGestures gestures(StackPane pane, PaintedView<Shown> painted) {
        pane.getChildren().add(painted);
        Bind.watch(
                pane,
                player.runSetProperty().map(RunSet::markingByHand),
                byHand -> pane.setCursor(byHand ? Cursor.CROSSHAIR : Cursor.DEFAULT));
        return new PictureGestures(
                pane,
                painted.shownProperty(),
                view,
                new Brush(handMarking, painted.shownProperty()),
                tools,
                appearance);
    }

    private void addActions(PictureGestures gestures) {
        Action.Menu menu = Action.Menu.VIEW;
        Stream.of(
                        Action.of("lock-colours", "Lock the colour scale", menu, 0, this::lockOrRelease)
                                .selectedWhen(
                                        view.valueOf(PictureKeys.COLOUR_RANGE).map(range -> !range.isAuto())),
                        Action.of("zoom-in", "Zoom in", menu, 2, () -> gestures.zoom(PictureGestures.ZOOM_STEP)),
                        Action.of("zoom-out", "Zoom out", menu, 2, () -> gestures.zoom(1 / PictureGestures.ZOOM_STEP)),
                        Action.of("fit", "Fit the picture", menu, 2, gestures::fit)
                                .enabledWhen(
                                        view.valueOf(PictureKeys.CAMERA).map(camera -> !camera.equals(Camera.HOME))))
                .forEach(actions::add);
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
        int runs = snapshot.views().size();
        boolean both = view.dualBeside.get() && runs == 1 && settings.get(PictureKeys.FIELD) != Field.FLUX;
        Bind.present(singleBar, runs == 1);
        Bind.present(pickers, runs > 1);
        Bind.present(dualStack, both);
        if (both) {
            List<Picture> pair = ShownFigures.primalAndDual(snapshot, settings);
            draw(picture, pair.get(0));
            draw(dualPicture, pair.get(1));
        } else {
            boolean named =
                    runs == 2 && (aspect <= SQUARISH || settings.get(PictureKeys.LAYOUT) != Layout.SIDE_BY_SIDE);
            draw(
                    picture,
                    new Picture(
                            snapshot.panels().stream()
                                    .map(panel -> named ? panel.titled("") : panel)
                                    .toList(),
                            settings));
        }
        stack.setAccessibleText(settings.get(PictureKeys.FIELD).label() + " on level "
                + snapshot.position().level() + ", "
                + Numbers.count(snapshot.lead().mesh().cellCount(), "cell"));
    }

    private void draw(PaintedView<Shown> target, Picture still) {
        Snapshot snapshot = player.snapshot();
        Picture description = still.atProgress(progress.get());
        Style style = Look.figureStyle(appearance);
        target.draw((width, height, scale) ->
                new Shown(snapshot, description.render(width, height, scale, style, Work.onAllCores())));
    }
}
