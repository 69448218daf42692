package org.goafem.ui.model;

import java.util.List;
import java.util.function.Function;
import org.goafem.adapt.Cost;
import org.goafem.figure.chart.ChartPoint;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PictureKeys;

/** The pictures and the chart of a snapshot, as both the window and a lesson's slides show them. */
public final class ShownFigures {
    private ShownFigures() {}

    /** The primal field of the kind that is chosen, and the dual one beside it. A locked scale stays with its field. */
    public static List<Picture> primalAndDual(Snapshot snapshot, FigureSettings settings) {
        Field field = settings.get(PictureKeys.FIELD);
        boolean indicator = field == Field.ETA || field == Field.ZETA || field == Field.COMBINED;
        Panel dual = snapshot.lead().levelPanel().titled(indicator ? "Dual indicator" : "Dual solution");
        Function<Field, FigureSettings> showing = other -> other == field
                ? settings
                : settings.with(PictureKeys.FIELD, other).with(PictureKeys.COLOUR_RANGE, Limits.AUTO);
        return List.of(
                new Picture(
                        snapshot.panels(), showing.apply(indicator ? Field.ETA : field.isFunction() ? Field.U : field)),
                new Picture(List.of(dual), showing.apply(indicator ? Field.ZETA : Field.Z)));
    }

    /** The settings of the chart. While nobody has zoomed it, it follows a race closely enough to show its first steps. */
    public static FigureSettings chartSettings(RunSet runSet, FigureSettings settings) {
        boolean framed = runSet.isRacing()
                && runSet.lead().lastLevel() >= 0
                && settings.get(ChartKeys.X_LIMITS).isAuto()
                && settings.get(ChartKeys.ABSCISSA) == Cost.ELEMENTS;
        return framed ? settings.with(ChartKeys.X_LIMITS, runSet.raceCourse()) : settings;
    }

    /** The levels on show, among the visible runs. */
    public static List<ChartPoint> shownLevels(RunSet runSet, Snapshot snapshot) {
        List<Integer> ids = runSet.visible().stream().map(Track::id).toList();
        return snapshot.views().stream()
                .filter(shown -> ids.contains(shown.trackId()))
                .flatMap(shown -> shown.level().stream()
                        .map(level -> new ChartPoint(ids.indexOf(shown.trackId()), level.level())))
                .toList();
    }
}
