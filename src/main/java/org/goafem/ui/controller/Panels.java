package org.goafem.ui.controller;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Arrangement;
import org.goafem.ui.model.Arrangement.Pictures;
import org.goafem.ui.model.PanelChoice;
import org.goafem.ui.model.WindowPanel;

/** Places the panels that are on show. */
final class Panels {
    /** In text sizes: the chart and the details lie side by side in a column that is wider than this, and lower. */
    private static final double WIDE_COLUMN = 50;

    private static final double LOW_COLUMN = 40;

    /** In a lower column the answer leaves its reason to a tooltip. */
    private static final double ROOM_FOR_REASON = 38;

    static final PseudoClass BRIEF = PseudoClass.getPseudoClass("brief");
    /** The pixels by which text grows in a panel that has the window, or a whole column, to itself. */
    private static final double LARGER_WHEN_ALONE = 8;

    private static final double LARGER_IN_OWN_COLUMN = 2;

    private final PanelChoice choice;
    private final Appearance appearance;
    private final ObservableValue<Pictures> pictures;
    private final Region problem;
    private final SplitPane outer;
    private final BorderPane beside;
    private final SplitPane inner;
    private final VBox picture;
    private final Node answer;
    private final Node chart;
    private final Node details;
    private boolean arranging;

    /** The outer pane holds the picture and what is beside it: the answer, and the inner pane of chart and details. */
    Panels(
            PanelChoice choice,
            Appearance appearance,
            ObservableValue<Pictures> pictures,
            Region problem,
            SplitPane outer,
            BorderPane beside,
            SplitPane inner) {
        this.choice = choice;
        this.appearance = appearance;
        this.pictures = pictures;
        this.problem = problem;
        this.outer = outer;
        this.beside = beside;
        this.inner = inner;
        picture = (VBox) outer.getItems().get(0);
        answer = beside.getTop();
        chart = inner.getItems().get(0);
        details = inner.getItems().get(1);
        inner.getItems().clear();
        outer.getItems().clear();
        pictures.subscribe((old, now) -> {
            appearance.pictureShare.set(0);
            arrange();
        });
        Stream.of(choice.shownProperty(), appearance.textSize, outer.layoutBoundsProperty())
                .forEach(value -> value.addListener((source, old, now) -> arrange()));
        arrange();
    }

    private void arrange() {
        arranging = true;
        Set<WindowPanel> shown = choice.shownProperty().getValue();
        boolean problemAlone = shown.equals(Set.of(WindowPanel.PROBLEM));
        Bind.present(problem, shown.contains(WindowPanel.PROBLEM));
        Bind.present(outer, !problemAlone);
        HBox.setHgrow(problem, problemAlone ? Priority.ALWAYS : Priority.NEVER);
        boolean textAlone =
                shown.size() == 1 && !shown.contains(WindowPanel.PICTURE) && !shown.contains(WindowPanel.CHART);
        boolean ownColumn = shown.equals(Set.of(WindowPanel.PICTURE, WindowPanel.DETAILS));
        appearance.panelTextSize.set(
                appearance.textSize.get() + (textAlone ? LARGER_WHEN_ALONE : ownColumn ? LARGER_IN_OWN_COLUMN : 0));
        Stream.of(problem, answer, details)
                .forEach(panel -> panel.setStyle("-fx-font-size: " + appearance.panelTextSize.get() + "px;"));
        fill(
                inner,
                appearance.chartShare,
                present(chart, shown.contains(WindowPanel.CHART), details, shown.contains(WindowPanel.DETAILS)));
        boolean anyBeside = !inner.getItems().isEmpty() || !shown.contains(WindowPanel.PICTURE);
        fill(outer, appearance.pictureShare, present(picture, shown.contains(WindowPanel.PICTURE), beside, anyBeside));
        Bind.present(answer, shown.contains(WindowPanel.ANSWER));
        if (outer.getWidth() > 0 && outer.getHeight() > 0) {
            divide(shown.contains(WindowPanel.PICTURE));
        }
        arranging = false;
    }

    private void divide(boolean pictured) {
        double em = appearance.textSize.get();
        Arrangement best = Arrangement.best(pictures.getValue(), outer.getWidth(), outer.getHeight(), em);
        double share = !pictured ? 0 : appearance.pictureShare.get() > 0 ? appearance.pictureShare.get() : best.share();
        if (pictured && !best.stacked() && inner.getItems().size() == 1 && appearance.pictureShare.get() == 0) {
            // One panel beside the picture needs less than half of the room.
            share = Math.max(0.53, share);
        }
        boolean stacked = pictured && best.stacked();
        boolean row =
                stacked || ((1 - share) * outer.getWidth() > WIDE_COLUMN * em && outer.getHeight() < LOW_COLUMN * em);
        placeAnswer(pictured && (best.resultBelow() || inner.getItems().isEmpty()));
        answer.pseudoClassStateChanged(
                BRIEF, inner.getItems().size() > 1 && (stacked || (!row && outer.getHeight() < ROOM_FOR_REASON * em)));
        outer.setOrientation(stacked ? Orientation.VERTICAL : Orientation.HORIZONTAL);
        inner.setOrientation(row ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        outer.setDividerPositions(share);
        inner.setDividerPositions(appearance.chartShare.get());
    }

    private void placeAnswer(boolean belowPicture) {
        if (belowPicture != picture.getChildren().contains(answer)) {
            picture.getChildren().remove(answer);
            beside.setTop(belowPicture ? null : answer);
            if (belowPicture) {
                picture.getChildren().add(answer);
            }
        }
    }

    private static List<Node> present(Node first, boolean firstShown, Node second, boolean secondShown) {
        return Stream.of(first, second)
                .filter(node -> node.equals(first) ? firstShown : secondShown)
                .toList();
    }

    /** Layout moves dividers too, so a position is remembered only while the mouse holds it. */
    private void fill(SplitPane split, DoubleProperty share, List<Node> items) {
        if (items.equals(split.getItems())) {
            return;
        }
        split.getItems().setAll(items);
        // A new divider forgets a position that it is given before its first layout.
        Platform.runLater(() -> {
            outer.applyCss();
            outer.layout();
            arrange();
        });
        split.getDividers()
                .forEach(divider -> divider.positionProperty().subscribe((old, position) -> {
                    if (!arranging
                            && split.getChildrenUnmodifiable().stream()
                                    .anyMatch(child -> child.getStyleClass().contains("split-pane-divider")
                                            && child.isPressed())) {
                        share.set(position.doubleValue());
                    }
                }));
    }
}
