package org.goafem.ui.model;

import static org.goafem.ui.model.WindowPanel.ANSWER;
import static org.goafem.ui.model.WindowPanel.CHART;
import static org.goafem.ui.model.WindowPanel.DETAILS;
import static org.goafem.ui.model.WindowPanel.PICTURE;
import static org.goafem.ui.model.WindowPanel.PROBLEM;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.PictureKeys;

/** Which panels are on show. That follows from what the window is doing, unless the user or a scene has chosen. */
public final class PanelChoice {
    /** Whether the window is too narrow for the problem's panel beside the others. */
    public final BooleanProperty narrow = new SimpleBooleanProperty();

    /** Whether it is too low for the details beneath the chart. */
    public final BooleanProperty low = new SimpleBooleanProperty();

    public final ObjectProperty<DetailsTab> tab = new SimpleObjectProperty<>(DetailsTab.STEP);

    private final Appearance appearance;
    private final ObservableValue<RunSet> runSet;
    private final ObservableValue<Boolean> comparing;
    private final ObservableValue<Boolean> twoPictures;

    /** Empty while the usual panels are shown. */
    private final ObjectProperty<Set<WindowPanel>> chosen = new SimpleObjectProperty<>(Set.of());

    private final ObjectProperty<Optional<WindowPanel>> maximised = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectBinding<Set<WindowPanel>> shown;

    public PanelChoice(Appearance appearance, ObservableValue<RunSet> runSet, ViewOptions view) {
        this.appearance = appearance;
        this.runSet = runSet;
        comparing = runSet.map(RunSet::isComparing);
        twoPictures = Bindings.createBooleanBinding(
                () -> view.dualBeside.get() || view.get(PictureKeys.FIELD) == Field.FLUX,
                view.dualBeside,
                view.figureProperty());
        shown = Bindings.createObjectBinding(
                () -> maximised.get().map(Set::of).orElseGet(this::unmaximised),
                maximised,
                chosen,
                comparing,
                twoPictures,
                narrow,
                low,
                appearance.presenting,
                appearance.problemPanel,
                appearance.chartPanel);
        comparing.subscribe((old, now) -> choose(Set.of()));
    }

    public ObservableValue<Set<WindowPanel>> shownProperty() {
        return shown;
    }

    public ObservableValue<Boolean> isShown(WindowPanel panel) {
        return shown.map(panels -> panels.contains(panel));
    }

    /** The pictures that need room, for a domain whose ratio of width to height may change. */
    public ObservableValue<Arrangement.Pictures> pictures(ObservableValue<Double> aspect) {
        return Bindings.createObjectBinding(
                () -> new Arrangement.Pictures(
                        Math.max(runSet.getValue().pictured().size(), twoPictures.getValue() ? 2 : 1),
                        aspect.getValue(),
                        comparing.getValue()),
                runSet,
                twoPictures,
                aspect);
    }

    public ObservableValue<Optional<WindowPanel>> maximisedProperty() {
        return maximised;
    }

    /** The panels if they are not the usual ones; else none. */
    public Set<WindowPanel> unusual() {
        return shown.get().equals(usual()) ? Set.of() : shown.get();
    }

    /** Shows exactly these panels or, with none, the usual ones. */
    public void choose(Set<WindowPanel> panels) {
        maximised.set(Optional.empty());
        chosen.set(Set.copyOf(panels));
    }

    /** Gives a panel the whole window or, if it has it, brings the others back. */
    public void toggleMaximised(WindowPanel panel) {
        maximised.set(maximised.get().equals(Optional.of(panel)) ? Optional.empty() : Optional.of(panel));
    }

    /** Folds a panel away, or brings it back. The window remembers it for the problem's panel in ordinary use. */
    public void toggle(WindowPanel panel) {
        Set<WindowPanel> panels = new HashSet<>(unmaximised());
        boolean wanted = !shown.get().contains(panel);
        if (panel == PROBLEM && chosen.get().isEmpty() && !isCrowded()) {
            maximised.set(Optional.empty());
            appearance.problemPanel.set(wanted);
        } else if (panel == CHART && chosen.get().isEmpty() && !comparing.getValue()) {
            maximised.set(Optional.empty());
            appearance.chartPanel.set(wanted);
        } else {
            panels.remove(panel);
            choose(wanted ? with(panels, panel) : panels);
        }
    }

    /** Selects a tab, and makes sure that it is seen. */
    public void show(DetailsTab wanted) {
        tab.set(wanted);
        if (!shown.get().contains(DETAILS)) {
            choose(with(unmaximised(), DETAILS));
        }
    }

    private static Set<WindowPanel> with(Set<WindowPanel> panels, WindowPanel another) {
        return Stream.concat(panels.stream(), Stream.of(another)).collect(Collectors.toSet());
    }

    private Set<WindowPanel> unmaximised() {
        return chosen.get().isEmpty() ? usual() : chosen.get();
    }

    private Set<WindowPanel> usual() {
        Set<WindowPanel> panels = comparing.getValue()
                ? Set.of(PICTURE, ANSWER, CHART)
                : !appearance.chartPanel.get()
                        ? Set.of(PICTURE)
                        : low.get() ? Set.of(PICTURE, ANSWER, CHART) : Set.of(PICTURE, ANSWER, CHART, DETAILS);
        return appearance.problemPanel.get() && !isCrowded() ? with(panels, PROBLEM) : panels;
    }

    private boolean isCrowded() {
        return comparing.getValue() || twoPictures.getValue() || narrow.get() || appearance.presenting.get();
    }
}
