package org.goafem.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.goafem.figure.Samples.WORK;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.goafem.adapt.Run;
import org.goafem.adapt.Strategy;
import org.goafem.figure.Samples;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshFigureTest {
    @TempDir
    Path folder;

    private static List<Run> runs(String problem, int count) {
        return Stream.of(Strategy.GOAFEM, Strategy.AFEM, Strategy.AFEM_PLUS)
                .limit(count)
                .map(strategy -> Samples.run(problem, strategy, 1, 200))
                .toList();
    }

    private static List<Panel> panels(List<Run> runs) {
        return runs.stream()
                .map(run -> Panel.of(run.marked(run.level(), WORK)).captioned(run.name()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "paper-2d, 3, one-column, 8.4",
        "paper-2d, 1, one-column, 8.4",
        "paper-2d, 2, two-columns, 17.4",
        "weak-signal, 3, one-column, 8.4",
        "weak-signal, 1, 12cm, 12",
        "paper-1d, 2, one-column, 8.4"
    })
    void aWidthAloneLeavesNothingToCrop(String problem, int count, String size, double centimetres) {
        Figure figure =
                Figure.of(new Picture(panels(runs(problem, count)), Samples.settings("outlines=on size=" + size)));
        assertThat(figure.page().size().width()).isCloseTo(centimetres, within(0.01));
        BufferedImage image = figure.image(2, WORK);
        Rectangle2D ink = null;
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            Rectangle2D pixel = new Rectangle2D.Double(i % image.getWidth(), Math.floorDiv(i, image.getWidth()), 1, 1);
            if (image.getRGB((int) pixel.getX(), (int) pixel.getY()) != 0xffffffff) {
                ink = ink == null ? pixel : ink.createUnion(pixel);
            }
        }
        double air = 2 * figure.page().style().em(2);
        assertThat(Objects.requireNonNull(ink).getWidth()).isGreaterThan(image.getWidth() - air);
        assertThat(ink.getHeight()).isGreaterThan(image.getHeight() - air);
    }

    @Test
    void meshesAndChartAreLetteredInOneSizeOfType() throws IOException {
        List<Run> runs = runs("paper-2d", 3);
        Path file = folder.resolve("both.tex");
        Figures.write(
                file,
                Figure.of(panels(runs), ChartRun.of(runs), Samples.settings("size=one-column panel-labels=on")),
                "",
                WORK);
        List<String> titles = Files.readAllLines(file).stream()
                .filter(line -> line.matches(".*\\{\\([a-d]\\).*"))
                .toList();
        assertThat(titles).hasSize(4).anyMatch(line -> line.contains("(c) AFEM+"));
        assertThat(titles.stream()
                        .map(line -> line.substring(0, line.indexOf("] at")))
                        .distinct())
                .hasSize(1);
        assertThat(file).content().contains("\\begin{loglogaxis}");
    }

    @Test
    void anInsetShowsTheSingularityInTheEmptyCornerOfAnLShape() {
        Panel panel = Panel.of(Samples.last("l-shape", 2, 300));
        BufferedImage plain = Figure.of(
                        new Picture(List.of(panel), Samples.settings("field=size colour-bar=off size=10cm")))
                .image(2, WORK);
        BufferedImage inset = Figure.of(new Picture(
                        List.of(panel), Samples.settings("field=size colour-bar=off size=10cm inset=16,0,0")))
                .image(2, WORK);
        int side = plain.getWidth();
        // Around the re-entrant corner, the inset has cells in three quadrants and nothing in the fourth.
        for (double[] at : new double[][] {{0.65, 0.68}, {0.88, 0.68}, {0.65, 0.87}}) {
            assertThat(plain.getRGB((int) (at[0] * side), (int) (at[1] * side))).isEqualTo(0xffffffff);
            assertThat(inset.getRGB((int) (at[0] * side), (int) (at[1] * side))).isNotEqualTo(0xffffffff);
        }
        assertThat(inset.getRGB((int) (0.85 * side), (int) (0.85 * side))).isEqualTo(0xffffffff);
    }
}
