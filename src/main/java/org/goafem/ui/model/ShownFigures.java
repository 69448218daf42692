package org.goafem.ui.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Row;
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
        if (!runSet.isRacing()
                || runSet.lead().lastLevel() < 0
                || !settings.equals(settings.unzoomed())
                || settings.get(ChartKeys.ABSCISSA) != Cost.ELEMENTS) {
            return settings;
        }
        int parted = Math.min(
                runSet.lead().lastLevel(),
                runSet.lead().fork().map(Track.Fork::level).orElse(0));
        List<Row> course = runSet.chartRuns().stream()
                .flatMap(run -> run.rows().stream().skip(parted))
                .toList();
        // The room at the right is for the names, and that below for the next levels.
        FigureSettings framed = settings.with(ChartKeys.X_LIMITS, around(course, Row::elements, 0.08, 0.6));
        return settings.get(ChartKeys.QUANTITIES).equals(List.of(Quantity.PRODUCT))
                        && course.stream().allMatch(row -> row.product() > 0)
                ? framed.with(ChartKeys.Y_LIMITS, around(course, Row::product, 0.5, 0.25))
                : framed;
    }

    /** The range of positive values, made longer on a logarithmic axis by these shares below and above it. */
    private static Limits around(List<Row> rows, ToDoubleFunction<Row> value, double below, double above) {
        DoubleSummaryStatistics values = rows.stream().mapToDouble(value).summaryStatistics();
        double ratio = Math.max(1.25, values.getMax() / values.getMin());
        return new Limits(values.getMin() / Math.pow(ratio, below), values.getMax() * Math.pow(ratio, above));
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
