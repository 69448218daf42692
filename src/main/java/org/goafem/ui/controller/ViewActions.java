package org.goafem.ui.controller;

import static org.goafem.ui.controller.Action.Menu.FILE;
import static org.goafem.ui.controller.Action.Menu.VIEW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Variable;
import org.goafem.figure.chart.Symbols;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.Layout;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.figure.settings.Setting;
import org.goafem.io.table.Parameter;
import org.goafem.io.table.Variables;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Comparisons;
import org.goafem.ui.model.DetailsTab;
import org.goafem.ui.model.PanelChoice;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.model.WindowPanel;
import org.goafem.ui.model.Workspace;

/** The menu View, and Quit. The actions that need a picture on the screen are its controller's. */
public final class ViewActions {
    static final String FIELDS = "Colour by";
    static final String SHOW = "Show";

    /** In the order of the loop. */
    private static final List<Field> FIELD_ORDER = List.of(
            Field.NONE,
            Field.U,
            Field.Z,
            Field.ETA,
            Field.ZETA,
            Field.COMBINED,
            Field.SIGNED,
            Field.FLUX,
            Field.MARKED,
            Field.REFINEMENT,
            Field.SIZE);

    private final Workspace workspace;
    private final ViewOptions view;
    private final ObservableValue<RunSet> runSet;
    private final Appearance appearance;
    private final PanelChoice panels;
    private final Stage stage;

    public ViewActions(Workspace workspace, Appearance appearance, PanelChoice panels, Stage stage) {
        this.workspace = workspace;
        view = workspace.view();
        runSet = workspace.player().runSetProperty();
        this.appearance = appearance;
        this.panels = panels;
        this.stage = stage;
    }

    public void addTo(Actions actions) {
        Stream.of(comparison(), picture(), chart(), panels(), window())
                .flatMap(List::stream)
                .forEach(actions::add);
    }

    private List<Action> comparison() {
        Comparisons comparisons = workspace.comparisons();
        String submenu = "Compared runs";
        List<Action> actions = new ArrayList<>();
        actions.add(Action.of("compare", "Compare", VIEW, -1, comparisons::toggle)
                .key("C")
                .icon("fth-columns")
                .selectedWhen(runSet.map(RunSet::isComparing)));
        for (Layout layout : Layout.values()) {
            actions.add(Action.of(
                            Action.idOf("layout", layout),
                            layout.label(),
                            VIEW,
                            -1,
                            () -> view.set(PictureKeys.LAYOUT, layout))
                    .inSubmenu(submenu)
                    .enabledWhen(runSet.map(now -> layout == Layout.SIDE_BY_SIDE
                            ? now.isComparing()
                            : now.pictured().size() == 2))
                    .selectedWhen(view.valueOf(PictureKeys.LAYOUT).map(layout::equals)));
        }
        actions.add(Action.of(
                        "align-levels",
                        "Same level, not same size",
                        VIEW,
                        -1,
                        () -> comparisons.alignByLevel(!runSet.getValue().alignedByLevel()))
                .inSubmenu(submenu)
                .enabledWhen(runSet.map(RunSet::isComparing))
                .selectedWhen(runSet.map(RunSet::alignedByLevel)));
        return actions;
    }

    private List<Action> picture() {
        List<Action> actions = new ArrayList<>();
        Stream.concat(FIELD_ORDER.stream(), Arrays.stream(Field.values()))
                .distinct()
                .forEach(field -> actions.add(
                        Action.of(Action.idOf("field", field), field.label(), VIEW, 0, () -> view.choose(field))
                                .inSubmenu(FIELDS)
                                .selectedWhen(view.valueOf(PictureKeys.FIELD).map(field::equals))));
        ObservableValue<Integer> dimension = workspace.document().dimensionProperty();
        actions.addAll(List.of(
                Action.toggle("follow-phase", "Picture follows the phase", VIEW, 0, view.followPhase),
                flag("Edges", PictureKeys.EDGES),
                flag("Marked cells", PictureKeys.SHOW_MARKED),
                flag("Data regions and boundary", PictureKeys.OUTLINES),
                flag("Level lines", PictureKeys.LEVEL_LINES).enabledWhen(dimension.map(d -> d > 1)),
                Action.of("surface", "Surface", VIEW, 0, () -> view.showSurface(!view.get(PictureKeys.SURFACE)))
                        .inSubmenu(SHOW)
                        .selectedWhen(view.valueOf(PictureKeys.SURFACE))
                        .enabledWhen(dimension.map(d -> d == 2)),
                Action.toggle("dual-beside", "The dual beside the primal", VIEW, 0, view.dualBeside)
                        .inSubmenu(SHOW)
                        .enabledWhen(runSet.map(now -> !now.isComparing()))));
        return actions;
    }

    private Action flag(String text, Setting<Boolean> setting) {
        return Action.of(setting.key(), text, VIEW, 0, () -> view.set(setting, !view.get(setting)))
                .inSubmenu(SHOW)
                .selectedWhen(view.valueOf(setting));
    }

    private List<Action> chart() {
        List<Action> actions = new ArrayList<>();
        for (Variable quantity : Variables.ALL) {
            actions.add(Action.of(
                            "plot-" + quantity.key().replace('_', '-'),
                            Symbols.name(quantity),
                            VIEW,
                            3,
                            () -> workspace.plot(quantity))
                    .inSubmenu(quantity instanceof Quantity ? "Chart shows" : "Chart shows/More")
                    .selectedWhen(view.valueOf(ChartKeys.QUANTITIES).map(shown -> shown.contains(quantity))));
        }
        Stream.concat(Arrays.stream(Cost.values()), Variables.ALL.stream())
                .distinct()
                .forEach(abscissa -> actions.add(Action.of(
                                "against-" + abscissa.key().replace('_', '-'),
                                Symbols.name(abscissa),
                                VIEW,
                                3,
                                () -> view.plotAgainst(abscissa))
                        .inSubmenu(abscissa instanceof Cost ? "Chart against" : "Chart against/More")
                        .selectedWhen(view.valueOf(ChartKeys.ABSCISSA).map(abscissa::equals))));
        actions.add(Action.of("against-parameter", "Next varied parameter", VIEW, 3, this::plotAgainstParameter)
                .inSubmenu("Chart against")
                .enabledWhen(runSet.map(
                        runs -> !runs.sweptParameters(workspace.problem()).isEmpty())));
        actions.add(Action.of("show-interval", "Chart of the interval for G(u)", VIEW, 3, view::toggleInterval)
                .selectedWhen(view.figureProperty().map(ChartKeys::showsInterval)));
        actions.add(Action.of("fit-chart", "Fit the chart", VIEW, 3, view::fitChart)
                .enabledWhen(view.figureProperty().map(figure -> !figure.equals(figure.unzoomed()))));
        return actions;
    }

    private void plotAgainstParameter() {
        List<Parameter> swept = runSet.getValue().sweptParameters(workspace.problem()).stream()
                .map(Parameter::new)
                .toList();
        int shown = view.get(ChartKeys.ABSCISSA) instanceof Parameter parameter ? swept.indexOf(parameter) : -1;
        if (!swept.isEmpty()) {
            view.plotAgainst(swept.get((shown + 1) % swept.size()));
        }
    }

    private List<Action> panels() {
        List<Action> actions = new ArrayList<>();
        actions.add(panel("problem-panel", "Problem and method", WindowPanel.PROBLEM)
                .icon("fth-sidebar"));
        actions.add(panel("chart-panel", "Chart", WindowPanel.CHART));
        actions.add(panel("details-panel", "Details", WindowPanel.DETAILS));
        actions.add(panel("answer-panel", "Answer", WindowPanel.ANSWER));
        for (DetailsTab tab : DetailsTab.values()) {
            actions.add(Action.of(Action.idOf("show", tab), tab.label(), VIEW, 5, () -> panels.show(tab))
                    .inSubmenu("Details"));
        }
        for (WindowPanel panel : EnumSet.complementOf(EnumSet.of(WindowPanel.ANSWER))) {
            actions.add(Action.of(
                            Action.idOf("maximise", panel),
                            "Maximise the " + panel.name().toLowerCase(Locale.ROOT),
                            VIEW,
                            5,
                            () -> panels.toggleMaximised(panel))
                    .inSubmenu("Maximise")
                    .icon("fth-maximize-2")
                    .selectedWhen(panels.maximisedProperty().map(Optional.of(panel)::equals)));
        }
        return actions;
    }

    private Action panel(String id, String text, WindowPanel panel) {
        return Action.of(id, text, VIEW, 5, () -> panels.toggle(panel))
                .inSubmenu("Panels")
                .selectedWhen(panels.isShown(panel));
    }

    private List<Action> window() {
        return List.of(
                Action.of(
                                "quit",
                                "Quit",
                                FILE,
                                99,
                                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)))
                        .key("Shortcut+Q"),
                // Keyboards differ in where they have the plus.
                textSize("Larger text", 1)
                        .key("Shortcut+Plus")
                        .key("Shortcut+Equals")
                        .key("Shortcut+Shift+Equals")
                        .key("Shortcut+Add"),
                textSize("Smaller text", -1).key("Shortcut+Minus").key("Shortcut+Subtract"),
                Action.of("usual-text", "Usual text", VIEW, 6, () -> appearance.extraText.set(0))
                        .inSubmenu("Text size"),
                Action.toggle("dark", "Dark theme", VIEW, 6, appearance.dark).key("Shortcut+D"),
                // A clicker's button for starting a talk sends one or the other.
                Action.toggle("present", "Present", VIEW, 6, appearance.presenting)
                        .key("F5")
                        .key("Shift+F5")
                        .icon("fth-monitor"));
    }

    private Action textSize(String text, int pixels) {
        return Action.of(
                        text.toLowerCase(Locale.ROOT).replace(' ', '-'),
                        text,
                        VIEW,
                        6,
                        () -> appearance.enlargeText(pixels, stage.getScene().getWidth()))
                .inSubmenu("Text size");
    }
}
