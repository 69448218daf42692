package org.goafem.figure.settings;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Variable;
import org.goafem.base.InputException;
import org.goafem.figure.draw.Marker;
import org.goafem.figure.draw.Theme;
import org.goafem.io.table.Column;
import org.goafem.io.table.Parameter;
import org.goafem.io.table.Variables;

/** The settings of the convergence chart. */
public final class ChartKeys {

    private static final Setting.Names<Marker> MARKER_NAMES = Setting.Names.of(Marker.class);

    public static final Setting<List<Variable>> QUANTITIES = Setting.list(
            "series",
            "NAME",
            "What charts plot and rates are fitted to. Any of "
                    + Variables.ALL.stream().map(Variables::text).collect(Collectors.joining(", "))
                    + ", or a formula in them such as eta*zeta.",
            List.of(Quantity.PRODUCT, Quantity.GOAL_ERROR),
            Variables::parse,
            Variables::text);
    public static final Setting<Variable> ABSCISSA = new Setting<>(
            "against",
            "NAME",
            "The horizontal axis of charts. It takes the same names and formulas as the series, or a parameter of a sweep.",
            Cost.ELEMENTS,
            Variables::parseAbscissa,
            Variables::text);
    public static final Setting<AxisKind> X_SCALE =
            Setting.choice("x-scale", "How the horizontal axis is divided.", AxisKind.AUTO);
    public static final Setting<AxisKind> Y_SCALE =
            Setting.choice("y-scale", "How the vertical axis is divided.", AxisKind.AUTO);
    public static final Setting<Limits> X_LIMITS = limits("x-limits", "The ends of the horizontal axis.");
    public static final Setting<Limits> Y_LIMITS = limits("y-limits", "The ends of the vertical axis.");
    public static final Setting<String> X_LABEL =
            Setting.words("x-label", "Replaces the title of the horizontal axis.");
    public static final Setting<String> Y_LABEL = Setting.words("y-label", "Replaces the title of the vertical axis.");
    public static final Setting<Boolean> SLOPES = Setting.flag("slopes", "Draw slope triangles.", true);
    public static final Setting<List<Slope>> TRIANGLES = Setting.list(
            "triangles",
            "SLOPE",
            "Slopes for the triangles, such as -1,-2/3, in place of the best possible ones.",
            List.of(),
            Slope::parse,
            Slope::text);
    public static final Setting<List<Color>> COLOURS = Setting.list(
            "colours",
            "COLOUR",
            "A colour for each run, written like #1b56b3 or as one of " + String.join(", ", Theme.SERIES_NAMES)
                    + ", black.",
            List.of(),
            ChartKeys::colour,
            colour -> String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xffffff));
    public static final Setting<List<Marker>> MARKERS = Setting.list(
            "markers",
            "NAME",
            "A marker for each run: " + MARKER_NAMES.joined(", ") + ".",
            List.of(),
            MARKER_NAMES::find,
            MARKER_NAMES::key);
    public static final Setting<Boolean> RATES = Setting.flag("rates", "Give the fitted rates in the legend.", true);
    public static final Setting<Boolean> INTERVAL =
            Setting.flag("interval", "With the series goal, draw each level's interval for G(u) as a band.", true);
    public static final Setting<Boolean> NOTES =
            Setting.flag("notes", "Say above the axes what cannot be drawn.", true);
    public static final Setting<LegendPlace> LEGEND =
            Setting.choice("legend", "The place of the legend.", LegendPlace.AUTO);

    static final List<Setting<?>> ALL = List.of(
            QUANTITIES,
            ABSCISSA,
            X_SCALE,
            Y_SCALE,
            X_LIMITS,
            Y_LIMITS,
            X_LABEL,
            Y_LABEL,
            SLOPES,
            TRIANGLES,
            COLOURS,
            MARKERS,
            RATES,
            INTERVAL,
            NOTES,
            LEGEND);

    private ChartKeys() {}

    public static boolean isLogarithmicX(FigureSettings settings) {
        return settings.get(X_SCALE).isLogarithmic(List.of(settings.get(ABSCISSA)));
    }

    public static boolean isLogarithmicY(FigureSettings settings) {
        return settings.get(Y_SCALE).isLogarithmic(settings.get(QUANTITIES));
    }

    /** Whether the chart has the band of the intervals for G(u). */
    public static boolean showsInterval(FigureSettings settings) {
        return settings.get(INTERVAL) && settings.get(QUANTITIES).contains(Column.GOAL);
    }

    /** Whether the chart shows something that takes the claim of every level. */
    public static boolean needsClaims(FigureSettings settings) {
        return !isSweep(settings)
                && (showsInterval(settings)
                        || Stream.concat(settings.get(QUANTITIES).stream(), Stream.of(settings.get(ABSCISSA)))
                                .anyMatch(Variables::needsClaims));
    }

    /** Whether the chart is against a parameter, and so shows only the last level of each run. */
    public static boolean isSweep(FigureSettings settings) {
        return settings.get(ABSCISSA) instanceof Parameter;
    }

    /** What tables fit their rates against. A parameter does not change from level to level. */
    public static Variable cost(FigureSettings settings) {
        return isSweep(settings) ? Cost.ELEMENTS : settings.get(ABSCISSA);
    }

    /** Refuses limits that their axis cannot show. */
    public static void check(FigureSettings settings) {
        for (Setting<Limits> key : List.of(X_LIMITS, Y_LIMITS)) {
            Limits limits = settings.get(key);
            if ((key == X_LIMITS ? isLogarithmicX(settings) : isLogarithmicY(settings))
                    && (limits.low() <= 0 || limits.high() <= 0)) {
                throw new InputException(key + ": the axis is logarithmic, so its limits must be positive, unlike \""
                        + limits.text() + "\"");
            }
        }
    }

    private static Setting<Limits> limits(String key, String description) {
        return new Setting<>(key, "LOW:HIGH", description, Limits.AUTO, Limits::parse, Limits::text);
    }

    private static Color colour(String typed) {
        String text = typed.toLowerCase(Locale.ROOT).replace("gray", "grey").replace("black", "000000");
        if (Theme.SERIES_NAMES.contains(text)) {
            return Theme.PAPER.series(Theme.SERIES_NAMES.indexOf(text));
        }
        if (!text.matches("#?[0-9a-f]{6}")) {
            throw new InputException("\"" + typed + "\" is neither a colour such as #1b56b3 nor one of "
                    + String.join(", ", Theme.SERIES_NAMES) + ", black");
        }
        return new Color(Integer.parseInt(text.replace("#", ""), 16));
    }
}
