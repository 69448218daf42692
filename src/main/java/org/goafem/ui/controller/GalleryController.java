package org.goafem.ui.controller;

import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.goafem.base.Work;
import org.goafem.figure.draw.Style;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Gallery;
import org.goafem.ui.view.Look;
import org.goafem.ui.view.PaintedView;

/** The examples as cards in groups, each with its adapted mesh, which is computed while the gallery is open. */
public final class GalleryController {
    private static final double LEAST_CARD_EMS = 28;
    private static final double CARD_PADDING_EMS = 1.7;

    private final Gallery gallery;
    private final Consumer<LoadedProblem> opener;
    private final Appearance appearance;
    private final Pages pages;
    private final DoubleProperty cardWidth = new SimpleDoubleProperty();

    /** Each group's heading and cards. A card's user data is the text that a search looks through. */
    private final Map<Label, TilePane> sections = new LinkedHashMap<>();

    @FXML
    private VBox root;

    @FXML
    private TextField search;

    @FXML
    private ScrollPane scroll;

    @FXML
    private VBox groups;

    @FXML
    private Label nothing;

    public GalleryController(Gallery gallery, Consumer<LoadedProblem> opener, Appearance appearance, Pages pages) {
        this.gallery = gallery;
        this.opener = opener;
        this.appearance = appearance;
        this.pages = pages;
    }

    @FXML
    void initialize() {
        for (Gallery.Group group : Gallery.groups()) {
            Label heading = new Label(group.title());
            heading.getStyleClass().add("panel-title");
            TilePane cards = new TilePane();
            cards.getStyleClass().add("cards");
            cards.prefTileWidthProperty().bind(cardWidth);
            group.names().forEach(name -> cards.getChildren().add(card(name, group.title())));
            sections.put(heading, cards);
            groups.getChildren().addAll(heading, cards);
        }
        scroll.viewportBoundsProperty().subscribe(bounds -> {
            double em = appearance.textSize.get();
            double room = bounds.getWidth() - 2 * em - 2;
            cardWidth.set(Math.floor(room / Math.max(1, Math.floor(room / (LEAST_CARD_EMS * em))) - em));
        });
        search.textProperty().subscribe(words -> filter());
        search.setOnAction(event -> sections.values().stream()
                .flatMap(cards -> cards.getChildren().stream())
                .filter(Node::isVisible)
                .findFirst()
                .ifPresent(card -> ((Button) card).fire()));
        root.focusedProperty().subscribe(search::requestFocus);
    }

    @FXML
    void close() {
        pages.close();
    }

    private void filter() {
        sections.forEach((heading, cards) -> {
            cards.getChildren()
                    .forEach(
                            card -> Bind.present(card, Gallery.matches((String) card.getUserData(), search.getText())));
            boolean any = cards.getChildren().stream().anyMatch(Node::isVisible);
            Bind.present(heading, any);
            Bind.present(cards, any);
        });
        Bind.present(nothing, sections.keySet().stream().noneMatch(Node::isVisible));
    }

    private Button card(String name, String group) {
        PaintedView<BufferedImage> thumbnail = new PaintedView<>(image -> image);
        thumbnail.getStyleClass().add("thumbnail");
        Label title = new Label();
        title.getStyleClass().add("strong");
        Label description = new Label();
        description.getStyleClass().addAll("muted", "fine");
        Label key = new Label();
        key.getStyleClass().addAll("fine", "example-key");
        description.setWrapText(true);
        title.setWrapText(true);
        title.setMinHeight(Region.USE_PREF_SIZE);
        VBox words = new VBox(title, key, description);
        words.getStyleClass().add("words");
        HBox content = new HBox(thumbnail, words);
        content.getStyleClass().add("content");
        Button card = new Button("", content);
        card.setId("example-" + name);
        card.getStyleClass().setAll("card", "example");
        card.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        card.accessibleTextProperty().bind(title.textProperty());
        card.accessibleHelpProperty().bind(description.textProperty());

        card.setUserData(name + " " + group);
        card.setOnAction(event -> opener.accept(Gallery.example(name)));
        content.prefWidthProperty().bind(cardWidth.subtract(appearance.textSize.multiply(CARD_PADDING_EMS)));
        Style style = Look.figureStyle(appearance);
        gallery.describe(name, problem -> {
            title.setText(problem.title());
            key.setText(problem.dimension() + "D");
            description.setText(problem.description());
            card.setUserData(String.join(" ", name, group, key.getText(), problem.title(), problem.description()));
            filter();
        });
        gallery.illustrate(
                name,
                picture -> thumbnail.draw((width, height, scale) ->
                        picture.render(width, height, scale, style, new Work(1)).image()));
        return card;
    }
}
