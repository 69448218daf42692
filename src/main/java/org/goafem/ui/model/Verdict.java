package org.goafem.ui.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Row;
import org.goafem.adapt.Variable;
import org.goafem.figure.chart.Symbols;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;

/** Says in a sentence or two how compared runs differ, on the levels that are on show. */
public final class Verdict {
    /** Numbers whose ratio is below this count as about the same. */
    private static final double ALIKE = 1.1;

    /** Meshes count as about equally large up to this ratio, which is about what one level adds. */
    private static final double LIKE_SIZE = 1.5;

    private record Entrant(String name, Row row) {
        double value(Variable variable) {
            return variable.of(List.of(row))[0];
        }
    }

    private Verdict() {}

    /** It speaks of what the chart shows. With the product goes the goal error, which is what the product bounds. */
    public static String of(RunSet runSet, Position position, FigureSettings chart) {
        List<Entrant> entrants = runSet.pictured().stream()
                .filter(track -> track.lastLevel() >= 0)
                .map(track ->
                        new Entrant(runSet.name(track), track.rows().get(runSet.levelOf(track, position.level()))))
                .toList();
        if (entrants.size() < 2 || position.phase() == ShownPhase.START) {
            return "All runs start from this mesh. Run them, or drag the slider, to see them part.";
        }
        List<Variable> plotted = chart.get(ChartKeys.QUANTITIES);
        List<Variable> measures = Stream.of(
                        plotted.contains(Quantity.PRODUCT)
                                ? List.<Variable>of(Quantity.GOAL_ERROR)
                                : List.<Variable>of(),
                        plotted.stream().filter(Quantity.class::isInstance).toList(),
                        List.<Variable>of(Quantity.PRODUCT))
                .flatMap(List::stream)
                .distinct()
                .filter(measure -> entrants.stream().allMatch(entrant -> entrant.value(measure) > 0))
                .toList();
        if (measures.isEmpty()) {
            return "A run has no error left to compare.";
        }
        Variable first = measures.get(0);
        Variable abscissa = chart.get(ChartKeys.ABSCISSA);
        Optional<Variable> second = abscissa == Cost.WORK || abscissa == Cost.SECONDS
                ? Optional.of(abscissa)
                : measures.stream().skip(1).filter(plotted::contains).findFirst();
        DoubleSummaryStatistics values =
                entrants.stream().mapToDouble(entrant -> entrant.value(first)).summaryStatistics();
        Variable deciding = values.getMax() < ALIKE * values.getMin() ? second.orElse(first) : first;
        List<Entrant> ranked = entrants.stream()
                .sorted(Comparator.comparingDouble(entrant -> entrant.value(deciding)))
                .toList();
        Entrant best = ranked.get(0);
        Entrant worst = ranked.get(ranked.size() - 1);
        double ratio = worst.value(first) / best.value(first);
        return size(best, worst) + ", the " + noun(first) + " of " + best.name() + " is " + smaller(ratio)
                + (ratio < ALIKE ? " as" : " than") + " that of " + worst.name() + "."
                + second.filter(measure -> best.value(measure) > 0)
                        .map(measure -> "Its " + noun(measure) + " is "
                                + smaller(worst.value(measure) / best.value(measure)) + ".")
                        // The short second sentence is kept on one line.
                        .map(sentence -> " " + sentence.replace(' ', '\u00a0'))
                        .orElse("");
    }

    private static String size(Entrant best, Entrant worst) {
        double ratio = (double) best.row().elements() / worst.row().elements();
        return ratio > LIKE_SIZE
                ? "With " + times(ratio) + " as many cells"
                : 1 / ratio > LIKE_SIZE ? "With " + times(1 / ratio) + " fewer cells" : "With about as many cells";
    }

    private static String smaller(double ratio) {
        return ratio >= ALIKE
                ? times(ratio) + " smaller"
                : 1 / ratio >= ALIKE ? times(1 / ratio) + " larger" : "about the same";
    }

    private static String times(double ratio) {
        return (ratio < 99.5 || ratio > 1e6
                        ? Numbers.text(ratio, 2)
                        : Numbers.count(
                                new BigDecimal(ratio).round(new MathContext(2)).longValue()))
                + "\u00a0times";
    }

    private static String noun(Variable variable) {
        return variable == Quantity.ETA || variable == Quantity.ZETA
                ? "estimator " + Symbols.name(variable)
                : Symbols.name(variable).toLowerCase(Locale.ROOT);
    }
}
