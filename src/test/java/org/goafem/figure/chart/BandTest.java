package org.goafem.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.goafem.adapt.Strategy;
import org.goafem.figure.Samples;
import org.goafem.figure.draw.TikzCanvas;
import org.goafem.figure.settings.FigureSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandTest {
    private static ChartLayout layout(String problem, String settings) {
        List<ChartRun> runs = ChartRun.of(
                List.of(Samples.run(problem, Strategy.GOAFEM, 1, 1000).withAllClaims(Samples.WORK)));
        FigureSettings chosen = Samples.settings("series=goal " + settings);
        return new ChartLayout(
                new ChartData(runs, chosen, CurveLook.standard(runs, chosen)),
                new Rectangle2D.Double(0, 0, 440, 300),
                Samples.LIGHT,
                true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"l-shape", "paper-2d", "convection"})
    void theBandHoldsTheTrueValueAndLeavesTheCurveItsRoom(String problem) {
        ChartLayout layout = layout(problem, "");
        double truth = layout.data.referenceHeights(layout.axes).get(0);
        for (Band.Part part : layout.data.bands.get(0).parts(layout.axes)) {
            assertThat(part.lower()).allMatch(place -> place.getY() > truth);
            assertThat(part.upper()).allMatch(place -> place.getY() < truth);
        }
        DoubleSummaryStatistics heights = layout.data.curves.get(0).shown().stream()
                .mapToDouble(point -> layout.axes.placeY(point.y()))
                .summaryStatistics();
        assertThat(heights.getMax() - heights.getMin())
                .isGreaterThan(layout.axes.plot().getHeight() / 3);
    }

    @Test
    void pgfplotsGetsTheValuesOfAShortAxisLessAnOffset() {
        TikzCanvas tikz = new TikzCanvas(300, image -> "");
        new Pgfplots(layout("l-shape", "y-limits=0.2140:0.2142"), tikz).write();
        assertThat(tikz.source()).contains("add (0.0,0.214)", "ymin=0.0,", "$0.2141$", "proved interval for G(u)");
    }

    @Test
    void provedAndEstimatedLevelsArePartsOfTheirOwn() {
        ChartLayout layout = layout("convection", "");
        assertThat(layout.data.bands.get(0).parts(layout.axes))
                .extracting(Band.Part::proved)
                .containsExactly(true, false);
        assertThat(layout.legend.rows)
                .extracting(row -> row.get(0).label().plain())
                .contains("proved interval", "estimated interval");
        assertThat(layout("convection", "interval=off").data.bands).isEmpty();
    }
}
