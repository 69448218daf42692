package org.goafem.ui.controller;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import org.goafem.ui.model.DetailsTab;
import org.goafem.ui.model.PanelChoice;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.RunSet;

/** The tabs beneath the chart. A tab's view is loaded when it is first selected, which keeps the start quick. */
public final class DetailsController {
    private final Player player;
    private final PanelChoice panels;
    private final Actions actions;
    private final Map<DetailsTab, Supplier<Node>> views;

    @FXML
    private TabPane tabs;

    @FXML
    private ToggleButton maximiseButton;

    public DetailsController(
            Player player, PanelChoice panels, Actions actions, Map<DetailsTab, Supplier<Node>> views) {
        this.player = player;
        this.panels = panels;
        this.actions = actions;
        this.views = views;
    }

    @FXML
    void initialize() {
        actions.attach(maximiseButton);
        for (DetailsTab kind : DetailsTab.values()) {
            Tab tab = new Tab(kind.label());
            tab.setId(kind.name().toLowerCase(Locale.ROOT) + "-tab");
            tab.setUserData(kind);
            tabs.getTabs().add(tab);
        }
        panels.tab.subscribe(kind -> {
            Tab tab = tabs.getTabs().get(List.of(DetailsTab.values()).indexOf(kind));
            if (tab.getContent() == null) {
                tab.setContent(Objects.requireNonNull(views.get(kind)).get());
            }
            tabs.getSelectionModel().select(tab);
        });
        tabs.getSelectionModel()
                .selectedItemProperty()
                .subscribe(tab -> panels.tab.set((DetailsTab) tab.getUserData()));
        Bind.watch(tabs, player.runSetProperty().map(RunSet::markingByHand), byHand -> {
            if (byHand) {
                panels.tab.set(DetailsTab.STEP);
            }
        });
    }
}
