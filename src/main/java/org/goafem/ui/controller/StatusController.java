package org.goafem.ui.controller;

import java.util.List;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Banners;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.lesson.LessonPlayer;
import org.goafem.ui.view.BannerView;
import org.goafem.ui.view.Timeline;

/** The row beneath the panels: the timeline or the controls of a comparison, and the newest message beside them. */
public final class StatusController {
    private static final double TIMELINE_SHARE = 0.4;

    private final Player player;
    private final Banners banners;
    private final LessonPlayer lessons;
    private final Pages pages;
    private final PauseTransition reading = new PauseTransition();

    @FXML
    private HBox root;

    @FXML
    private HBox levels;

    @FXML
    private Label level;

    @FXML
    private Timeline timeline;

    @FXML
    private Node comparison;

    @FXML
    private ProgressIndicator busy;

    @FXML
    private StackPane message;

    public StatusController(Player player, Banners banners, LessonPlayer lessons, Pages pages) {
        this.player = player;
        this.banners = banners;
        this.lessons = lessons;
        this.pages = pages;
    }

    @FXML
    void initialize() {
        levels.prefWidthProperty().bind(root.widthProperty().multiply(TIMELINE_SHARE));
        timeline.setOnChoice(player::showLevel);
        Stream.of(player.snapshotProperty(), player.runSetProperty(), pages.shownProperty())
                .forEach(value -> value.addListener((source, old, now) -> update()));
        Bind.watch(busy, player.slowProperty().or(lessons.busyProperty()), slow -> {
            busy.setVisible(slow);
            // An indeterminate indicator keeps the render loop going even while it is invisible.
            busy.setProgress(slow ? ProgressIndicator.INDETERMINATE_PROGRESS : 0);
        });
        banners.shown().subscribe(this::showBanner);
        showBanner();
    }

    private void update() {
        boolean studio = pages.shownProperty().get() == null;
        Bind.present(root, studio || !banners.shown().isEmpty());
        Bind.present(levels, studio && !player.runSet().isComparing());
        Bind.present(comparison, studio && player.runSet().isComparing());
        if (!player.isRushing()) {
            int shown = player.snapshot().position().level();
            level.setText("Level " + shown);
            timeline.show(shown, Math.max(shown, player.runSet().lead().lastLevel()));
        }
    }

    /** The others wait behind the newest. It leaves once it has been read; moving the pointer over it gives more time. */
    private void showBanner() {
        reading.stop();
        message.getChildren().clear();
        List<Banner> all = banners.shown();
        if (!all.isEmpty()) {
            Banner newest = all.get(all.size() - 1);
            BannerView view = new BannerView(newest, all.size() - 1, banners::dismissNewest);
            message.getChildren().add(view);
            if (!newest.lasting()) {
                reading.setDuration(Duration.millis((double) newest.readingMillis()));
                reading.setOnFinished(event -> banners.dismissNewest());
                view.setOnMouseMoved(event -> reading.playFromStart());
                reading.playFromStart();
            }
        }
        update();
    }
}
