package org.goafem.ui.model;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;

/**
 * All that the window shows, as one value. What a scene does not state has its default, so that nothing is left over
 * from the scene before.
 *
 * @param view what is seen of the runs, as text
 * @param figure the settings of the pictures and the chart that differ from the usual ones, as text
 */
public record Scene(ProblemSource problem, List<RunPlan> runs, Map<SceneKey, String> view, Map<String, String> figure) {
    /** What the window shows now, without the runs that are hidden. */
    public static Scene of(Workspace workspace, PanelChoice panels) {
        Player player = workspace.player();
        RunSet runSet = player.runSet();
        Position position = player.snapshot().position();
        ViewOptions options = workspace.view();
        Map<SceneKey, String> view = new EnumMap<>(SceneKey.class);
        BiConsumer<SceneKey, Object> put = (key, value) ->
                view.put(key, value instanceof Enum<?> constant ? SceneKey.word(constant) : value.toString());
        put.accept(SceneKey.LEVEL, position.level());
        put.accept(SceneKey.STEP, position.step());
        put.accept(SceneKey.SLOW_MOTION, player.slowMotionProperty().get());
        put.accept(SceneKey.BY_HAND, runSet.markingByHand());
        put.accept(SceneKey.ALIGN_LEVELS, runSet.alignedByLevel());
        put.accept(SceneKey.DUAL_BESIDE, options.dualBeside.get());
        put.accept(
                SceneKey.PANELS,
                panels.unusual().stream().sorted().map(SceneKey::word).collect(Collectors.joining(", ")));
        view.values().removeIf(Set.of("0", "false", "")::contains);
        if (position.phase() != ShownPhase.START) {
            put.accept(SceneKey.LEVEL, position.level());
        }
        put.accept(SceneKey.PHASE, position.phase());
        if (runSet.isComparing() && runSet.pictured().indexOf(runSet.lead()) > 0) {
            put.accept(SceneKey.SELECTED, runSet.visible().indexOf(runSet.lead()) + 1);
        }
        if (options.followPhase.get() == runSet.isComparing()) {
            put.accept(SceneKey.FOLLOW_PHASE, options.followPhase.get());
        }
        if (panels.tab.get() != DetailsTab.STEP) {
            put.accept(SceneKey.TAB, panels.tab.get());
        }
        FigureSettings usual = ViewOptions.usual(position.phase(), runSet.isComparing());
        FigureSettings shown = options.figure().forScreen();
        Map<String, String> figure = new LinkedHashMap<>();
        FigureSettings.KEYS.stream()
                .filter(key -> !shown.text(key).equals(usual.text(key)))
                .forEach(key -> figure.put(key.key(), shown.text(key)));
        return new Scene(
                ProblemSource.of(workspace.problem()),
                runSet.visible().stream()
                        .map(track -> RunPlan.of(track, runSet, workspace.problem()))
                        .toList(),
                view,
                figure);
    }

    public boolean isComparison() {
        return runs.stream().filter(RunPlan::pictured).count() > 1;
    }

    /** None for the usual ones. */
    public Set<WindowPanel> panels() {
        return SceneKey.panels(view.getOrDefault(SceneKey.PANELS, ""));
    }

    public DetailsTab tab() {
        return SceneKey.constant(DetailsTab.class, view.getOrDefault(SceneKey.TAB, DetailsTab.STEP.name()));
    }

    public boolean isSet(SceneKey flag) {
        return SceneKey.flag(view.getOrDefault(flag, "false"));
    }

    ShownPhase phase() {
        return SceneKey.constant(ShownPhase.class, view.getOrDefault(SceneKey.PHASE, ShownPhase.ESTIMATE.name()));
    }

    OptionalInt number(SceneKey key) {
        return view.containsKey(key) ? OptionalInt.of(SceneKey.count(view.get(key))) : OptionalInt.empty();
    }

    public FigureSettings figureSettings() {
        Map<String, String> texts =
                new HashMap<>(ViewOptions.usual(phase(), isComparison()).toMap());
        texts.putAll(figure);
        return FigureSettings.fromMap(texts);
    }

    /** The options of the view, by the keys that a study has for them. */
    Map<String, String> options() {
        Field field = figureSettings().get(PictureKeys.FIELD);
        Map<String, String> options = new HashMap<>(Map.of(
                "follow-phase", view.getOrDefault(SceneKey.FOLLOW_PHASE, Boolean.toString(!isComparison())),
                "dual-beside", Boolean.toString(isSet(SceneKey.DUAL_BESIDE))));
        if (field.isFunction() || field.belongsToEstimate()) {
            options.put(field.isFunction() ? "solve-field" : "estimate-field", field.name());
        }
        return options;
    }
}
