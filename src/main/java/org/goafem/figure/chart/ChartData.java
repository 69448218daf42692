package org.goafem.figure.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Variable;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Scale;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Limits;
import org.goafem.io.table.Column;
import org.goafem.io.table.ColumnFormula;
import org.goafem.io.table.NamedGoal;
import org.goafem.io.table.Variables;

/** What a chart shows, whatever it is drawn on: curves, the ends and titles of the axes, and notes on what is left out. */
final class ChartData {
    /** The ends that doubles, and TeX, can work with. */
    private static final double WIDEST = 1e290;

    final FigureSettings settings;
    /** The curves that have a point to show, run by run. */
    final List<Curve> curves;

    /** One for each curve of the goal, if the intervals for G(u) are shown. */
    final List<Band> bands;

    /** One for each curve of a goal against a parameter. */
    final List<ErrorBars> errorBars;

    final Scale xRange;
    final Scale yRange;
    private final List<Curve> all = new ArrayList<>();
    final List<ChartRun> runs;
    private final CurveLook.Scheme scheme;

    ChartData(List<ChartRun> runs, FigureSettings settings, CurveLook.Scheme scheme) {
        this.runs = runs;
        this.scheme = scheme;
        this.settings = settings;
        List<SweptRuns> sweeps = SweptRuns.of(runs, settings);
        boolean swept = ChartKeys.isSweep(settings);
        List<ChartRun> named = swept ? sweeps.stream().map(SweptRuns::legend).toList() : runs;
        CurveLook.Scheme looks = swept ? CurveLook.standard(named, settings) : scheme;
        for (int run = 0; run < named.size(); run++) {
            for (Variable quantity : new LinkedHashSet<>(settings.get(ChartKeys.QUANTITIES))) {
                all.add(new Curve(
                        run,
                        named.get(run),
                        swept ? sweeps.get(run).samples() : List.of(),
                        quantity,
                        looks.of(run, quantity),
                        settings));
            }
        }
        curves = all.stream().filter(curve -> !curve.shown().isEmpty()).toList();
        xRange = range(
                all.stream().flatMap(curve -> curve.points.stream()).mapToDouble(Curve.Point::x),
                settings.get(ChartKeys.X_LIMITS),
                new Scale(10, 1e4, ChartKeys.isLogarithmicX(settings)));
        bands = curves.stream()
                .filter(curve -> curve.quantity == Column.GOAL && ChartKeys.showsInterval(settings))
                .map(Band::new)
                .toList();
        errorBars = curves.stream()
                .filter(curve -> swept && curve.quantity instanceof NamedGoal)
                .map(curve -> new ErrorBars(curve, settings))
                .toList();
        Stream<Band.Bar> bars = Stream.concat(
                bands.stream().flatMap(band -> band.bars.stream()),
                errorBars.stream().flatMap(own -> own.bars.stream()));
        double[] values = curves.stream()
                .flatMap(curve -> curve.shown().stream())
                .filter(point -> xRange.holds(point.x()))
                .mapToDouble(Curve.Point::y)
                .toArray();
        yRange = range(
                Stream.of(
                                DoubleStream.of(values),
                                Band.endsToShow(
                                        bars, xRange, DoubleStream.of(values).summaryStatistics()),
                                bands.stream().flatMapToDouble(band -> band.reference.stream()))
                        .flatMapToDouble(some -> some),
                settings.get(ChartKeys.Y_LIMITS),
                new Scale(1e-4, 1, ChartKeys.isLogarithmicY(settings)));
    }

    /** The same chart with axes that follow the data. */
    ChartData unzoomed() {
        return new ChartData(runs, settings.unzoomed(), scheme);
    }

    /** The same chart with its axes longer by these shares of their lengths: to the right, and downwards. */
    ChartData extended(double right, double down) {
        return new ChartData(
                runs,
                settings.with(ChartKeys.X_LIMITS, new Limits(xRange.low(), xRange.value(1 + right)))
                        .with(ChartKeys.Y_LIMITS, new Limits(yRange.value(-down), yRange.high())),
                scheme);
    }

    /** The asked limits, with their open ends a little beyond the values, or as in {@code empty} if there are none. */
    private static Scale range(DoubleStream values, Limits asked, Scale empty) {
        boolean logarithmic = empty.logarithmic();
        DoubleSummaryStatistics positions =
                values.map(empty::position).filter(Double::isFinite).summaryStatistics();
        Limits natural = positions.getCount() == 0
                ? new Limits(empty.low(), empty.high())
                : logarithmic ? decadesAround(positions) : new Limits(positions.getMin(), positions.getMax()).padded();
        Limits limits = asked.or(natural, logarithmic);
        double low = Math.max(logarithmic ? 1 / WIDEST : -WIDEST, Math.min(WIDEST, limits.low()));
        double least = Math.abs(low) * (logarithmic ? 1e-6 : 1e-14);
        return new Scale(low, Math.max(low + least, Math.min(WIDEST, limits.high())), logarithmic);
    }

    /** A little more than the logarithms span, and always two powers of ten. */
    private static Limits decadesAround(DoubleSummaryStatistics logarithms) {
        double margin = 0.05 * Math.max(1, logarithms.getMax() - logarithms.getMin());
        double low = logarithms.getMin() - margin;
        double high = logarithms.getMax() + margin;
        if (Math.floor(high) <= Math.ceil(low)) {
            high = Math.ceil(high);
            low = Math.min(low, high - 1);
        }
        return new Limits(Math.pow(10, low), Math.pow(10, high));
    }

    /** The heights on the page of the true values of G(u). The runs of one problem share theirs. */
    List<Double> referenceHeights(Axes axes) {
        return bands.stream()
                .flatMapToDouble(band -> band.reference.stream())
                .filter(yRange::holds)
                .mapToObj(value -> Math.rint(1000 * axes.placeY(value)) / 1000)
                .distinct()
                .toList();
    }

    List<Variable> quantities() {
        return settings.get(ChartKeys.QUANTITIES).stream()
                .distinct()
                .filter(quantity -> curves.stream().anyMatch(curve -> curve.quantity == quantity))
                .toList();
    }

    /** The title that fits into a width. */
    Label xTitle(double width, Style style) {
        String own = settings.get(ChartKeys.X_LABEL);
        Variable abscissa = settings.get(ChartKeys.ABSCISSA);
        Label title = !own.isEmpty()
                ? Label.typed(own)
                : Symbols.full(abscissa, runs).width(style) <= width
                        ? Symbols.full(abscissa, runs)
                        : Symbols.brief(abscissa, runs);
        return title.shortened(width, style);
    }

    Label yTitle() {
        String own = settings.get(ChartKeys.Y_LABEL);
        List<Variable> quantities = curves.isEmpty() ? settings.get(ChartKeys.QUANTITIES) : quantities();
        if (!own.isEmpty() || quantities.size() > 3) {
            return Label.typed(own);
        }
        return quantities.size() == 1
                ? Symbols.full(quantities.get(0), runs)
                : quantities.stream()
                        .map(quantity -> Symbols.brief(quantity, runs))
                        .reduce((first, next) -> first.then(", ").then(next))
                        .orElse(Label.EMPTY);
    }

    /** The title that fits into a height. The legend names the quantities too, so only the user's own title is worth showing in part. */
    Label yTitle(double height, Style style) {
        Label title = yTitle();
        return !settings.get(ChartKeys.Y_LABEL).isEmpty()
                ? title.shortened(height + 1, style)
                : title.width(style) > height + 1 ? Label.EMPTY : title;
    }

    /** Why there is less to see than one might expect. A figure for print keeps quiet about what was never known. */
    List<String> notes(boolean forFile) {
        boolean swept = ChartKeys.isSweep(settings);
        String unit = swept ? " run" : " level";
        if (swept && all.isEmpty() && runs.stream().anyMatch(run -> !run.rows().isEmpty())) {
            return List.of("No run has a number for " + Symbols.name(settings.get(ChartKeys.ABSCISSA)) + ".");
        }
        if (all.stream().allMatch(curve -> curve.points.isEmpty())) {
            return List.of(
                    settings.get(ChartKeys.QUANTITIES).isEmpty()
                            ? "Nothing is chosen to plot."
                            : "No level is finished yet.");
        }
        List<String> notes = new ArrayList<>();
        if (!swept && all.stream().allMatch(curve -> curve.points.size() <= 1)) {
            notes.add("One level only; a rate needs three.");
        }
        for (Variable quantity : settings.get(ChartKeys.QUANTITIES)) {
            List<Curve.Point> points = all.stream()
                    .filter(curve -> curve.quantity == quantity)
                    .flatMap(curve -> curve.points.stream())
                    .toList();
            long lost = points.stream()
                    .filter(point -> yRange.logarithmic() && point.y() <= 0)
                    .count();
            if (lost > 0) {
                String how =
                        points.stream().anyMatch(point -> point.y() < 0) ? " is not positive on " : " is exactly 0 on ";
                notes.add(Symbols.name(quantity) + how + lost + unit + (lost == 1 ? "" : "s") + ", not drawn.");
            } else if ((!forFile || curves.isEmpty())
                    && !isAwaited(quantity)
                    && points.stream().allMatch(point -> Double.isNaN(point.y()))) {
                notes.add(Symbols.name(quantity) + " needs " + missing(quantity) + ".");
            }
        }
        long unclaimed = bands.stream()
                .flatMap(band -> band.curve.table.rows().stream())
                .filter(row -> row.claim().filter(claim -> !claim.isSettled()).isPresent())
                .count();
        if (unclaimed > 0) {
            notes.add("No interval is claimed on " + unclaimed + (unclaimed == 1 ? " level." : " levels."));
        }
        long bare = errorBars.stream()
                .mapToLong(own -> own.curve.shown().size() - own.bars.size())
                .sum();
        if (bare > 0 && settings.get(ChartKeys.INTERVAL)) {
            notes.add(bare + (bare == 1 ? " point has" : " points have")
                    + " no error bar, since no error is claimed there.");
        }
        Variable abscissa = settings.get(ChartKeys.ABSCISSA);
        List<Double> places = all.stream()
                .flatMap(curve -> curve.points.stream())
                .map(Curve.Point::x)
                .toList();
        if (places.stream().allMatch(x -> x.isNaN())) {
            notes.add(Symbols.name(abscissa) + " needs " + missing(abscissa) + ".");
        } else if (xRange.logarithmic()
                && abscissa != Cost.SECONDS
                && places.stream().anyMatch(x -> x <= 0)) {
            notes.add((swept ? "Runs" : "Levels") + " with no "
                    + (abscissa instanceof Cost
                            ? "unknowns"
                            : "positive "
                                    + (swept
                                            ? abscissa.name()
                                            : Symbols.name(abscissa).toLowerCase(Locale.ROOT)))
                    + " are not drawn.");
        }
        return notes;
    }

    /** Whether the window is still making the claims that a variable needs. */
    private boolean isAwaited(Variable variable) {
        return Variables.needsClaims(variable)
                && runs.stream()
                        .flatMap(run -> run.rows().stream())
                        .anyMatch(row -> row.claims().isEmpty());
    }

    private static String missing(Variable variable) {
        if (variable instanceof NamedGoal) {
            return "a goal of that name";
        }
        return switch (variable.key()) {
            case "goal_error" -> "a reference value";
            case "energy_error" -> "the exact solution";
            case "goal_bound" -> "a level on which a digit has settled";
            case "goal_lower", "goal_upper" -> "a proof";
            case "effectivity" -> "the goal estimate and a reference value";
            case "primal_linear_steps", "dual_linear_steps" -> "a run of this release";
            default ->
                variable instanceof ColumnFormula
                        ? "levels on which it has a finite value"
                        : "the goal estimate to be switched on";
        };
    }
}
