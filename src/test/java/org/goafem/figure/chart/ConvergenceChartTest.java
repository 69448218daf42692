package org.goafem.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Strategy;
import org.goafem.adapt.Variable;
import org.goafem.base.Work;
import org.goafem.figure.Samples;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.draw.Ticks;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.io.table.Variables;
import org.goafem.solver.Linearisation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceChartTest {
    private static final Run RUN = Samples.run("paper-2d", Strategy.GOAFEM, 1, 3000);

    private static ChartFrame render(List<ChartRun> runs, FigureSettings settings) {
        return new ConvergenceChart(runs, settings).render(440, 300, 1, Samples.LIGHT);
    }

    private static ChartRun table(int degree, int dimension, double... errors) {
        OptionalDouble none = OptionalDouble.empty();
        return new ChartRun(
                "A",
                0,
                degree,
                dimension,
                Linearisation.NEWTON,
                IntStream.range(0, errors.length)
                        .mapToObj(level -> new Row(
                                level,
                                10 << level,
                                level,
                                1,
                                1,
                                1,
                                Math.pow(4, -level),
                                1,
                                OptionalDouble.of(errors[level]),
                                none,
                                1,
                                1,
                                Optional.empty(),
                                level,
                                level,
                                none,
                                List.of(),
                                List.of(),
                                List.of()))
                        .toList(),
                0);
    }

    private static ChartLayout layout(List<ChartRun> runs, String settings) {
        FigureSettings chosen = Samples.settings(settings);
        ChartData data = new ChartData(runs, chosen, CurveLook.standard(runs, chosen));
        return new ChartLayout(data, new Rectangle2D.Double(0, 0, 440, 300), Samples.LIGHT, true);
    }

    @Test
    void thePointerFindsTheLevelAndItsNumbers() {
        ChartFrame frame = render(ChartRun.of(List.of(RUN)), FigureSettings.DEFAULTS);
        Row row = RUN.rows().get(5);
        Point2D place = frame.toScreen(row.elements(), row.product());
        assertThat(frame.image().getRGB((int) place.getX(), (int) place.getY()))
                .isEqualTo(Theme.LIGHT.series(0).getRGB());
        assertThat(frame.pointAt(place.getX() + 3, place.getY() - 3)).contains(new ChartPoint(0, 5));
        assertThat(frame.tooltipAt(place.getX(), place.getY()).orElseThrow())
                .contains("level 5", "Cells: " + row.elements(), "Product")
                .doesNotContain("rror");
        assertThat(frame.pointAt(2, 2)).isEmpty();
    }

    /** The legend stands below the narrow chart, and within the wide one. */
    @ParameterizedTest
    @ValueSource(ints = {300, 440, 700})
    void zoomingHoldsThePointUnderThePointer(int width) {
        List<ChartRun> runs = ChartRun.of(List.of(RUN));
        ChartFrame frame = new ConvergenceChart(runs, FigureSettings.DEFAULTS).render(width, 300, 1, Samples.LIGHT);
        Point2D before = frame.toScreen(500, 1e-3);
        FigureSettings zoomed = frame.zoomed(FigureSettings.DEFAULTS, before.getX(), before.getY(), 1.2);
        ChartFrame near = new ConvergenceChart(runs, zoomed).render(width, 300, 1, Samples.LIGHT);
        assertThat(near.toScreen(500, 1e-3).distance(before)).isLessThan(1);
        assertThat(near.toScreen(5000, 1e-3).getX())
                .isGreaterThan(frame.toScreen(5000, 1e-3).getX() + 10);
    }

    @Test
    void anExactZeroLeavesTheAxisSaneAndIsNoted() {
        ChartLayout layout = layout(List.of(table(1, 2, 1e-2, 0, 1e-4)), "series=goal-error against=elements");
        assertThat(layout.axes.yRange().low()).isBetween(1e-5, 1e-4);
        assertThat(layout.notes).containsExactly("Goal error is exactly 0 on 1 level, not drawn.");
    }

    @Test
    void oneLevelOrNoneStillHasTwoDecadeTicksAndANote() {
        for (ChartRun run : List.of(table(1, 2), table(1, 2, 0), table(1, 2, 3e-3))) {
            ChartLayout layout = layout(List.of(run), "series=goal-error");
            assertThat(layout.axes.xTicks(Samples.LIGHT))
                    .filteredOn(Ticks.Tick::major)
                    .hasSizeGreaterThan(1);
            assertThat(layout.axes.yTicks(Samples.LIGHT))
                    .filteredOn(Ticks.Tick::major)
                    .hasSizeGreaterThan(1);
            assertThat(layout.notes).isNotEmpty();
        }
    }

    @Test
    void theLegendAndTheTriangleGiveTheBestPossibleSlope() {
        ChartLayout layout = layout(List.of(table(2, 3, 1, 1, 1, 1, 1, 1)), "series=product");
        assertThat(layout.legend.rows.get(0).get(1).label().plain()).isEqualTo("−2.00 ± 0.01 (best −4/3)");
        Rectangle2D box = layout.triangles.get(0).box();
        Axes axes = layout.axes;
        double slope = Math.log(axes.valueY(box.getMaxY()) / axes.valueY(box.getY()))
                / Math.log(axes.valueX(box.getMaxX()) / axes.valueX(box.getX()));
        assertThat(slope).isCloseTo(-4.0 / 3, within(1e-9));
    }

    @Test
    void aTriangleKeepsClearOfTheCurvesBesideItsOwn() {
        List<ChartRun> bundle = DoubleStream.of(1, 3, 1 / 3.0)
                .mapToObj(factor -> table(
                        2,
                        2,
                        IntStream.range(0, 11)
                                .mapToDouble(level -> factor * Math.pow(4, -level))
                                .toArray()))
                .toList();
        ChartLayout layout = layout(bundle, "series=goal-error legend=none");
        Traces traces = new Traces(layout.data, layout.axes);

        assertThat(layout.triangles)
                .hasSize(1)
                .allMatch(triangle -> triangle.crossings(traces, Samples.LIGHT.small(), 1) == 0);
    }

    @Test
    void theLegendHidesNoCurveAndCurvesDifferWithoutColour() {
        ChartLayout layout = layout(ChartRun.of(Collections.nCopies(4, RUN)), "series=product,eta,goal-error");
        assertThat(new Traces(layout.data, layout.axes).touching(layout.legendBox))
                .isEmpty();
        assertThat(layout.page.contains(layout.legendBox)).isTrue();
        assertThat(layout.data.curves.stream().map(curve -> List.of(curve.look.marker(), curve.look.dash())))
                .hasSize(12)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "against=dofs",
                "against=seconds",
                "series=",
                "y-limits=1e-300:1e300",
                "x-limits=1e9:",
                "x-limits=20:20.001"
            })
    void oddSettingsAndSizesCanBeDrawn(String settings) {
        List<ChartRun> runs = List.of(table(1, 1, 1e-200, 0, 1e200), table(8, 2));
        for (int size : new int[] {1, 60, 400}) {
            assertThat(new ConvergenceChart(runs, Samples.settings(settings))
                            .render(size, size, 1, Samples.LIGHT)
                            .image()
                            .getWidth())
                    .isEqualTo(size);
        }
    }

    @Test
    void aLongLegendLeavesTheAxesAlone() {
        List<ChartRun> many = ChartRun.of(Collections.nCopies(7, RUN.named("A run with a long name")));
        assertThat(layout(many, "").axes.yRange())
                .isEqualTo(layout(many, "legend=none").axes.yRange());
    }

    @Test
    void aChartThatFillsAProjectorHasLabelsOf18Pixels() {
        ChartFrame frame = new ConvergenceChart(ChartRun.of(List.of(RUN)), FigureSettings.DEFAULTS)
                .render(1260, 540, 1, Samples.LIGHT);
        assertThat(frame.labelSize()).isGreaterThanOrEqualTo(18);
    }

    @Test
    void aTriangleStandsBesideTheCurveThatHasItsSlope() {
        List<ChartRun> runs = DoubleStream.of(2, 8)
                .mapToObj(gain -> table(
                        1,
                        2,
                        IntStream.range(0, 11)
                                .mapToDouble(level -> Math.pow(gain, -level))
                                .toArray()))
                .toList();
        ChartLayout layout = layout(runs, "series=goal-error triangles=-3,-2/2");
        Traces traces = new Traces(layout.data, layout.axes);
        assertThat(layout.triangles)
                .extracting(triangle -> traces.nearest(triangle.middle()).run)
                .containsExactly(1, 0);
    }

    @Test
    void aColourStandsForOneRunHoweverManyRunsAndQuantitiesThereAre() {
        assertThat(layout(ChartRun.of(List.of(RUN)), "series=product,eta,goal-error").data.curves)
                .allMatch(curve -> curve.pen(Samples.LIGHT).colour().equals(Theme.LIGHT.series(0)));
        assertThat(IntStream.range(0, 40).mapToObj(Theme.DARK::series)).doesNotHaveDuplicates();
    }

    @Test
    void anyColumnIsPlottedAgainstAnyOtherAndANegativeOneIsNotLost() {
        Run claimed = RUN.withClaims(0, RUN.level(), new Work(2));
        for (Variable variable : Variables.ALL) {
            ChartLayout layout = layout(ChartRun.of(List.of(claimed)), "series=goal against=" + variable.key());
            assertThat(layout.data.curves.isEmpty())
                    .as(variable.key())
                    .isEqualTo(Double.isNaN(variable.of(claimed.rows())[0]));
            layout.data.curves.forEach(curve -> assertThat(curve.shown())
                    .hasSameSizeAs(RUN.rows())
                    .allMatch(point -> layout.axes.plot().contains(layout.axes.place(point))));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6, 12})
    void onTheScreenThePlotKeepsTwoThirdsOfItsPanelAndNoCurveIsHidden(int runs) {
        for (String series : List.of("series=product", "series=product,goal-error")) {
            List<ChartRun> all = ChartRun.of(Collections.nCopies(runs, RUN));
            FigureSettings settings = Samples.settings(series);
            ChartData data = new ChartData(all, settings, CurveLook.standard(all, settings));
            ChartLayout layout = new ChartLayout(data, new Rectangle2D.Double(0, 0, 380, 300), Samples.LIGHT, false);
            assertThat(layout.axes.plot().getWidth()).isGreaterThan(380 * 2 / 3.0);
            assertThat(layout.axes.plot().getHeight()).isGreaterThan(300 * 2 / 3.0);
            assertThat(layout.axes.plot().contains(layout.legendBox)).isTrue();
            assertThat(new Traces(layout.data, layout.axes).touching(layout.legendBox))
                    .isEmpty();
            assertThat(layout.legend.style.fontSize()).isGreaterThan(10);
        }
    }
}
