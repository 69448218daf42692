package org.goafem.ui.view;

import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.goafem.ui.model.Banner;
import org.kordamp.ikonli.javafx.FontIcon;

/** One banner: an icon, the message, its buttons and a cross. */
public final class BannerView extends HBox {
    /** A banner behind which so many others are waiting. */
    public BannerView(Banner banner, int waiting, Runnable dismiss) {
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getStyleClass().addAll("banner", banner.kind().name().toLowerCase(Locale.ROOT));
        Label text = new Label(banner.text());
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        text.setMinHeight(USE_PREF_SIZE);
        setHgrow(text, Priority.ALWAYS);
        getChildren().addAll(new FontIcon(icon(banner.kind())), text);
        for (Banner.Choice choice : banner.choices()) {
            Button button = new Button(choice.label());
            button.getStyleClass().add("small");
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                dismiss.run();
                choice.action().run();
            });
            getChildren().add(button);
        }
        Button close = new Button(waiting == 0 ? "" : waiting + " more", new FontIcon("fth-x"));
        close.setMinWidth(USE_PREF_SIZE);
        close.getStyleClass().addAll("flat", "quiet", "dismiss");
        close.setAccessibleText("Dismiss this message");
        close.setOnAction(event -> dismiss.run());
        getChildren().add(close);
    }

    private static String icon(Banner.Kind kind) {
        return switch (kind) {
            case INFO -> "fth-info";
            case WARNING -> "fth-alert-triangle";
            case ERROR -> "fth-alert-octagon";
        };
    }

    /** The text wraps, so the row that holds it must ask for the height that goes with its width. */
    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }
}
