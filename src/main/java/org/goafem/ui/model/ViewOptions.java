package org.goafem.ui.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Variable;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.CellFilter;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.CutAxis;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Layout;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.figure.settings.Setting;
import org.goafem.io.table.Column;
import org.goafem.io.table.ColumnFormula;
import org.goafem.io.table.Parameter;
import org.goafem.io.table.Variables;

/** How the pictures and the chart are drawn. A study keeps this. */
public final class ViewOptions extends StoredProperties {
    /** What the window starts with. Unlike a file, it outlines the data, which a class needs to see. */
    static final FigureSettings INITIAL = FigureSettings.DEFAULTS.with(PictureKeys.OUTLINES, true);

    /** Whether each phase brings its own picture. Else the chosen field stays. */
    public final BooleanProperty followPhase = flag("follow-phase", true);

    /** Whether a second picture shows the dual solution or its indicator. */
    public final BooleanProperty dualBeside = flag("dual-beside", false);

    private final ObjectProperty<Field> function = choice("solve-field", Field.U);
    private final ObjectProperty<Field> indicator = choice("estimate-field", Field.COMBINED);
    private final ObjectProperty<FigureSettings> figure = new SimpleObjectProperty<>(INITIAL);
    /** Each field has its own lock, so that it outlasts a step through the other phases. */
    private final Map<Field, Limits> ranges = new EnumMap<>(Field.class);

    /** On its surface a solution is mostly zero, so a body is cut open the first time that one is shown. */
    private boolean unopenedBody;

    private ShownPhase phase = ShownPhase.START;

    /** The settings that the Compare view and a race replace, as they were before. */
    private record Replaced(boolean followPhase, Field field, List<Variable> quantities) {}

    private Optional<Replaced> replaced = Optional.empty();

    /** What the chart showed before it was switched to the interval for G(u). */
    private List<Variable> besidesInterval = INITIAL.get(ChartKeys.QUANTITIES);

    ViewOptions() {
        followPhase.addListener((source, old, on) -> showFieldOfPhase());
        showFieldOfPhase();
    }

    public ObjectProperty<FigureSettings> figureProperty() {
        return figure;
    }

    public FigureSettings figure() {
        return figure.get();
    }

    public <T> T get(Setting<T> setting) {
        return figure().get(setting);
    }

    public <T> void set(Setting<T> setting, T value) {
        if (!get(setting).equals(value)) {
            figure.set(figure().with(setting, value));
        }
    }

    public <T> ObservableValue<T> valueOf(Setting<T> setting) {
        return figure.map(settings -> settings.get(setting));
    }

    /** Shows a field now, and from now on in the phase that it belongs to. */
    public void choose(Field field) {
        if (field.isFunction()) {
            function.set(field);
        } else if (field.belongsToEstimate()) {
            indicator.set(field);
        }
        show(field);
    }

    /** Turns to one of several goals, and shows its dual solution unless a second picture does. */
    public void chooseGoal(String name) {
        set(PictureKeys.GOAL, name);
        if (!dualBeside.get()) {
            choose(Field.Z);
        }
    }

    /** Switches the surface, and shows a function if it is to be seen. */
    public void showSurface(boolean on) {
        set(PictureKeys.SURFACE, on);
        if (on) {
            show(function.get());
        }
    }

    /** Keeps the colour scale of the field on show across levels, or with {@link Limits#AUTO} lets it go. */
    public void lockColours(Limits range) {
        if (range.isAuto() || range.low() < range.high()) {
            set(PictureKeys.COLOUR_RANGE, range);
        }
    }

    /** Adds a quantity to the chart or takes it away. The last one stays, and those that need another kind of axis go. */
    void plot(Variable quantity, boolean wanted) {
        List<Variable> shown = get(ChartKeys.QUANTITIES);
        List<Variable> changed = Stream.concat(Variables.ALL.stream(), shown.stream())
                .distinct()
                .filter(candidate -> candidate == quantity
                        ? wanted
                        : shown.contains(candidate) && (!wanted || shareAnAxis(candidate, quantity)))
                .toList();
        if (!changed.isEmpty()) {
            set(ChartKeys.QUANTITIES, changed);
            fitChart();
        }
    }

    /** Replaces the chart's formulas. They take the place of the columns that need another kind of axis. */
    public void plotFormulas(List<Variable> formulas) {
        List<Variable> changed = Stream.concat(
                        get(ChartKeys.QUANTITIES).stream()
                                .filter(shown -> !(shown instanceof ColumnFormula)
                                        && formulas.stream().allMatch(formula -> shareAnAxis(formula, shown))),
                        formulas.stream())
                .distinct()
                .toList();
        set(ChartKeys.QUANTITIES, changed.isEmpty() ? INITIAL.get(ChartKeys.QUANTITIES) : changed);
        fitChart();
    }

    /** Switches the chart to the goal with its interval, or back to what it showed before. */
    public void toggleInterval() {
        if (ChartKeys.showsInterval(figure())) {
            set(ChartKeys.QUANTITIES, besidesInterval);
        } else {
            besidesInterval =
                    get(ChartKeys.QUANTITIES).contains(Column.GOAL) ? besidesInterval : get(ChartKeys.QUANTITIES);
            figure.set(figure().with(ChartKeys.QUANTITIES, List.of(Column.GOAL)).with(ChartKeys.INTERVAL, true));
        }
        fitChart();
    }

    private static boolean shareAnAxis(Variable one, Variable other) {
        return Variables.isLogarithmic(one) == Variables.isLogarithmic(other);
    }

    /** Against a parameter the chart shows the goal, and afterwards what it showed before. */
    public void plotAgainst(Variable abscissa) {
        boolean sweep = abscissa instanceof Parameter;
        if (sweep != ChartKeys.isSweep(figure()) && sweep != ChartKeys.showsInterval(figure())) {
            toggleInterval();
        }
        set(ChartKeys.ABSCISSA, abscissa);
        fitChart();
    }

    /** The settings without those that only move or colour the pictures. */
    public FigureSettings chartSettings() {
        return figure().with(PictureKeys.CAMERA, Camera.HOME)
                .with(PictureKeys.CUT_AT, 0.0)
                .with(PictureKeys.WIPE_AT, 0.0)
                .with(PictureKeys.FIELD, Field.NONE);
    }

    public void fitChart() {
        figure.set(figure().unzoomed());
    }

    /** The usual view of runs in a phase: what a scene starts from, and the window with a new problem. */
    public static FigureSettings usual(ShownPhase phase, boolean comparing) {
        return comparing
                ? INITIAL.with(PictureKeys.FIELD, Field.NONE).with(ChartKeys.QUANTITIES, List.of(Quantity.PRODUCT))
                : INITIAL.with(PictureKeys.FIELD, fieldOf(phase, Field.U, Field.COMBINED));
    }

    /** Forgets all that was chosen for the screen, as for a new problem. */
    void reset(int dimension, RunSet runSet) {
        restore(Map.of(), figure().withScreenOf(usual(ShownPhase.START, false)), ShownPhase.START);
        unopenedBody = dimension == 3;
        plot(Quantity.GOAL_ESTIMATE, runSet.lead().settings().needsGoalEstimate());
    }

    /** Adapts the view to a change of the runs: a comparison or a race that begins or ends, or a new estimate. */
    void follow(RunSet old, RunSet now) {
        if (old.isComparing() != now.isComparing() || old.markingByHand() != now.markingByHand()) {
            if (old.isComparing() || old.markingByHand()) {
                giveBack();
            }
            // Marks made by hand must be seen whatever colours the cells.
            set(PictureKeys.SHOW_MARKED, now.markingByHand());
            if (now.isComparing() || now.markingByHand()) {
                focusOnContest(now.isComparing());
            }
        }
        boolean estimated = now.lead().settings().needsGoalEstimate();
        if (estimated != old.lead().settings().needsGoalEstimate() && !now.isComparing()) {
            plot(Quantity.GOAL_ESTIMATE, estimated);
        }
    }

    /** Runs in a contest are told apart best by one smooth curve each and, side by side, by their bare meshes. */
    private void focusOnContest(boolean comparing) {
        List<Variable> quantities = get(ChartKeys.QUANTITIES);
        replaced = Optional.of(new Replaced(followPhase.get(), get(PictureKeys.FIELD), quantities));
        if (quantities.contains(Quantity.PRODUCT)) {
            set(ChartKeys.QUANTITIES, List.of(Quantity.PRODUCT));
        }
        fitChart();
        if (comparing) {
            followPhase.set(false);
            dualBeside.set(false);
            show(Field.NONE);
            set(PictureKeys.LAYOUT, Layout.SIDE_BY_SIDE);
        }
    }

    private void giveBack() {
        Replaced before = replaced.orElse(new Replaced(true, Field.NONE, INITIAL.get(ChartKeys.QUANTITIES)));
        replaced = Optional.empty();
        set(ChartKeys.QUANTITIES, before.quantities());
        fitChart();
        show(before.field());
        followPhase.set(before.followPhase());
        showFieldOfPhase();
    }

    /** Forgets what was chosen for one domain and its values. */
    void fitTo(int dimension) {
        unopenedBody = dimension == 3;
        ranges.clear();
        set(PictureKeys.CAMERA, Camera.HOME);
        set(PictureKeys.COLOUR_RANGE, Limits.AUTO);
        set(PictureKeys.CELLS, CellFilter.ALL);
        set(PictureKeys.CUT_AXIS, CutAxis.NONE);
        fitChart();
    }

    /** Takes a study's view, which was saved in the given phase. */
    void restore(Map<String, String> stored, FigureSettings savedFigure, ShownPhase savedPhase) {
        unopenedBody = false;
        replaced = Optional.empty();
        besidesInterval = INITIAL.get(ChartKeys.QUANTITIES);
        read(stored::getOrDefault);
        ranges.clear();
        phase = savedPhase;
        figure.set(savedFigure);
    }

    void enter(ShownPhase newPhase) {
        if (newPhase != phase) {
            phase = newPhase;
            showFieldOfPhase();
        }
    }

    private void showFieldOfPhase() {
        if (followPhase.get()) {
            show(fieldOf(phase, function.get(), indicator.get()));
        }
    }

    private static Field fieldOf(ShownPhase phase, Field function, Field indicator) {
        return switch (phase) {
            case START -> Field.NONE;
            case SOLVE -> function;
            case ESTIMATE -> indicator;
            case MARK -> Field.MARKED;
            case REFINE -> Field.REFINEMENT;
        };
    }

    private void show(Field field) {
        if (unopenedBody && field.isFunction()) {
            unopenedBody = false;
            if (get(PictureKeys.CUT_AXIS) == CutAxis.NONE && get(PictureKeys.CELLS) == CellFilter.ALL) {
                set(PictureKeys.CUT_AXIS, CutAxis.Y);
            }
        }
        if (field != get(PictureKeys.FIELD)) {
            ranges.put(get(PictureKeys.FIELD), get(PictureKeys.COLOUR_RANGE));
            figure.set(figure().with(PictureKeys.FIELD, field)
                    .with(PictureKeys.COLOUR_RANGE, ranges.getOrDefault(field, Limits.AUTO)));
        }
    }
}
