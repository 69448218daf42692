package org.goafem.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.goafem.adapt.Difference;
import org.goafem.adapt.Row;
import org.goafem.adapt.Variable;
import org.goafem.adapt.claim.Claim;
import org.goafem.figure.settings.AxisKind;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.problem.Keys;
import org.goafem.io.table.Column;
import org.goafem.io.table.NamedGoal;
import org.goafem.io.table.Parameter;

/**
 * Runs that differ in one parameter and in nothing else. On a chart against that parameter they are the points of one curve.
 *
 * @param legend gives the curve its name and its colour
 * @param samples by rising value of the parameter
 */
record SweptRuns(ChartRun legend, List<Sample> samples) {
    /** Values that span less than this ratio never get a logarithmic axis by themselves. */
    private static final double WIDE = 50;

    /** A run with a finished level, by its number on the chart, and its value of the parameter. */
    record Sample(int number, ChartRun run, ChartRun.Setup setup, double parameter) {
        Row last() {
            return run.rows().get(run.rows().size() - 1);
        }

        /** The settled claim for the goal that a variable names. */
        Optional<Claim> claim(Variable variable) {
            int goal = run.goalOf(variable);
            return goal < 0
                    ? Optional.empty()
                    : last().claims().stream().skip(goal).findFirst().filter(Claim::isSettled);
        }

        /** For a goal this is the claimed value, which may be better than that of the last level. */
        double value(Variable variable) {
            return claim(variable)
                    .map(Claim::value)
                    .orElseGet(() -> run.values(variable)[run.rows().size() - 1]);
        }
    }

    /** The curves of a chart; none unless it is against a parameter. */
    static List<SweptRuns> of(List<ChartRun> runs, FigureSettings settings) {
        if (!(settings.get(ChartKeys.ABSCISSA) instanceof Parameter parameter)) {
            return List.of();
        }
        List<Sample> samples = samples(runs, parameter);
        List<Difference> others = otherDifferences(samples, parameter);
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < samples.size(); i++) {
            List<Object> key = List.of(
                    Difference.name(others, i),
                    samples.get(i).setup.spec().with(Keys.PARAMETERS, Map.of()).withoutReferences());
            alike.computeIfAbsent(key, first -> new ArrayList<>()).add(i);
        }
        List<SweptRuns> curves = new ArrayList<>();
        for (List<Integer> members : alike.values()) {
            ChartRun first = samples.get(members.get(0)).run;
            String name = Difference.name(others, members.get(0));
            // Runs of different problems may agree in all their options and parameters.
            boolean ambiguous = alike.keySet().stream()
                            .filter(key -> key.get(0).equals(name))
                            .count()
                    > 1;
            curves.add(new SweptRuns(
                    first.standingFor(ambiguous || name.isEmpty() ? first.name() : name, curves.size()),
                    members.stream()
                            .map(samples::get)
                            .sorted(Comparator.comparingDouble(Sample::parameter))
                            .toList()));
        }
        return curves;
    }

    /** A chart's settings with what they leave to the runs: which goal is meant, and how the parameter's axis is divided. */
    static FigureSettings settled(List<ChartRun> runs, FigureSettings settings) {
        if (!(settings.get(ChartKeys.ABSCISSA) instanceof Parameter parameter)) {
            return settings;
        }
        List<Sample> samples = samples(runs, parameter);
        List<String> names =
                samples.isEmpty() ? List.of("") : samples.get(0).setup.goalNames();
        Variable chosen = new NamedGoal(names.get(Math.max(0, names.indexOf(settings.get(PictureKeys.GOAL)))));
        FigureSettings named = settings.with(
                ChartKeys.QUANTITIES,
                settings.get(ChartKeys.QUANTITIES).stream()
                        .map(quantity -> quantity == Column.GOAL ? chosen : quantity)
                        .distinct()
                        .toList());
        double[] values = samples.stream()
                .mapToDouble(Sample::parameter)
                .sorted()
                .distinct()
                .toArray();
        boolean byDecades = settings.get(ChartKeys.X_SCALE) == AxisKind.AUTO
                && !(settings.get(ChartKeys.X_LIMITS).low() <= 0)
                && values.length > 2
                && values[0] > 0
                && values[values.length - 1] > WIDE * values[0]
                && widestGap(values, Math::log) < widestGap(values, value -> value);
        return byDecades ? named.with(ChartKeys.X_SCALE, AxisKind.LOG) : named;
    }

    /** As a share of the axis on which rising values have these positions. */
    private static double widestGap(double[] values, DoubleUnaryOperator position) {
        double[] places = Arrays.stream(values).map(position).toArray();
        return IntStream.range(1, places.length)
                        .mapToDouble(i -> places[i] - places[i - 1])
                        .max()
                        .orElseThrow()
                / (places[places.length - 1] - places[0]);
    }

    private static List<Sample> samples(List<ChartRun> runs, Parameter parameter) {
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            int number = i;
            ChartRun run = runs.get(i);
            run.setup()
                    .filter(any -> !run.rows().isEmpty())
                    .ifPresent(setup -> setup.spec()
                            .valueOf(parameter.name())
                            .ifPresent(value -> samples.add(new Sample(number, run, setup, value))));
        }
        return samples;
    }

    /** The options and the other parameters in which runs differ. */
    private static List<Difference> otherDifferences(List<Sample> samples, Parameter swept) {
        List<Difference> differences = new ArrayList<>(Difference.among(
                samples.stream().map(sample -> sample.setup.settings()).toList()));
        samples.stream()
                .flatMap(sample -> sample.setup.spec().parameters().keySet().stream())
                .distinct()
                .filter(name -> !name.equals(swept.name()))
                .forEach(name -> differences.add(new Difference(
                        name,
                        Optional.empty(),
                        samples.stream()
                                .map(sample -> sample.setup
                                        .spec()
                                        .parameters()
                                        .getOrDefault(name, "")
                                        .strip())
                                .toList())));
        return differences;
    }
}
