package org.goafem.ui.controller;

import java.util.Comparator;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import org.goafem.ui.view.KeyNames;

/** The sheet of keys, made from the actions so that it cannot fall behind them. */
public final class ShortcutsController {

    private static final List<List<String>> GESTURES = List.of(
            List.of("Wheel", "Zoom the picture or the chart"),
            List.of("Drag", "Pan; turn a body or a surface"),
            List.of("Right drag", "Pan, always"),
            List.of("Double click", "Fit the picture or the chart"),
            List.of("Click a point", "Show that level of that run"),
            List.of("Drag on the chart", "Zoom to a box"),
            List.of("Tab", "Go through the controls"),
            List.of("Tab to the picture", "Arrows point, Space marks, + and − zoom"),
            List.of("Esc", "Pause, dismiss a message, or leave"));

    private final Actions actions;
    private final Pages pages;

    @FXML
    private FlowPane sections;

    public ShortcutsController(Actions actions, Pages pages) {
        this.actions = actions;
        this.pages = pages;
    }

    @FXML
    void initialize() {
        for (Action.Menu menu : List.of(
                Action.Menu.RUN,
                Action.Menu.VIEW,
                Action.Menu.LESSON,
                Action.Menu.FILE,
                Action.Menu.EDIT,
                Action.Menu.HELP)) {
            add(
                    Actions.title(menu),
                    actions.all().stream()
                            .filter(action -> action.menu == menu && !action.keys.isEmpty())
                            .sorted(Comparator.comparingInt(action -> action.group))
                            .map(action -> List.of(KeyNames.of(action.keys.get(0)), action.name()))
                            .toList());
        }
        add("Pointer and focus", GESTURES);
    }

    @FXML
    void close() {
        pages.close();
    }

    private void add(String title, List<List<String>> lines) {
        if (lines.isEmpty()) {
            return;
        }
        Label heading = new Label(title);
        heading.getStyleClass().add("panel-title");
        GridPane section = new GridPane();
        section.getStyleClass().add("shortcut-section");
        section.add(heading, 0, 0, 2, 1);

        for (int i = 0; i < lines.size(); i++) {
            Label key = new Label(lines.get(i).get(0));
            key.getStyleClass().add("key");
            section.addRow(1 + i, key, new Label(lines.get(i).get(1)));
        }
        sections.getChildren().add(section);
    }
}
