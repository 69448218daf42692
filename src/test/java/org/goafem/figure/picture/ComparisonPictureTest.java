package org.goafem.figure.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.goafem.figure.Samples.LIGHT;
import static org.goafem.figure.Samples.WORK;

import java.awt.Color;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.goafem.adapt.Run;
import org.goafem.adapt.Strategy;
import org.goafem.figure.Samples;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What pictures must show for two runs, two fields or two meshes to be compared. */
class ComparisonPictureTest {
    private static Panel last(String example, Strategy strategy, int cells) {
        Run run = Samples.run(example, strategy, 1, cells);
        return Panel.of(run.marked(run.level(), WORK));
    }

    private static Frame render(String settings, Style style, Panel... panels) {
        return new Picture(List.of(panels), Samples.settings(settings)).render(900, 480, 1, style, WORK);
    }

    private static int colourAt(Frame frame, int panel, double... point) {
        double[] place = frame.toScreen(panel, point);
        return frame.image().getRGB((int) place[0], (int) place[1]);
    }

    /** The mean brightness of the pixels within a distance of a place. */
    private static double brightness(Frame frame, double[] place, int reach) {
        int side = 2 * reach + 1;
        return IntStream.of(
                        frame.image().getRGB((int) place[0] - reach, (int) place[1] - reach, side, side, null, 0, side))
                .map(Colours::brightness)
                .average()
                .orElseThrow();
    }

    /** The cell that holds a point, found by trying them all. */
    private static int cellAt(Mesh mesh, double[] point) {
        double[] weights = new double[mesh.dimension() + 1];
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> {
                    new Barycentric(mesh, cell).weights(point[0], point[1], point[2], weights);
                    return DoubleStream.of(weights).allMatch(weight -> weight > 0);
                })
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"paper-1d, 40", "paper-2d, 300", "weak-signal, 300", "paper-3d, 600"})
    void theCommonRefinementKnowsTheRatioOfTheVolumesAtEveryPlace(String example, int cells) {
        Mesh first = last(example, Strategy.DUAL, cells).mesh();
        Mesh second = last(example, Strategy.AFEM, cells).mesh();
        CommonRefinement common = CommonRefinement.of(first, second, WORK);
        Set<Integer> signs = new HashSet<>();
        for (int cell = 0; cell < common.mesh.cellCount(); cell++) {
            double[] centre = new double[3];
            for (int axis = 0; axis < first.dimension(); axis++) {
                centre[axis] = common.mesh.centre(cell, axis);
            }
            double one = first.volume(cellAt(first, centre));
            double other = second.volume(cellAt(second, centre));
            assertThat(Math.scalb(one, common.lead(cell)) / other).isBetween(0.999, 1.001);
            assertThat(common.mesh.volume(cell) / Math.min(one, other)).isBetween(0.999, 1.001);
            signs.add(Integer.signum(common.lead(cell)));
        }
        assertThat(signs).contains(-1, 1);
    }

    @Test
    void theMapGivesTheGoalsCornerToGoafemAndTheLoadsToAfem() {
        Panel goafem = last("paper-2d", Strategy.GOAFEM, 3000);
        Frame map = render("layout=finer edges=off", LIGHT, goafem, last("paper-2d", Strategy.AFEM, 3000));
        Color goal = new Color(colourAt(map, 0, 0.8, 0.76));
        Color load = new Color(colourAt(map, 0, 0.02, 0.47));
        assertThat(map.panelCount()).isOne();
        assertThat(goal.getRed() - goal.getBlue()).isGreaterThan(100);
        assertThat(load.getBlue() - load.getRed()).isGreaterThan(25);
        assertThat(render("layout=finer", LIGHT, goafem, last("l-shape", Strategy.AFEM, 100))
                        .panelCount())
                .isEqualTo(2);
    }

    @Test
    void aWipeShowsEachRunOnItsSide() {
        Panel fine = last("paper-2d", Strategy.UNIFORM, 3000);
        Panel coarse = last("paper-2d", Strategy.UNIFORM, 1);
        Frame wiped = render("layout=wipe wipe-at=0.3 field=none", LIGHT, fine, coarse);
        double[] left = wiped.toScreen(0, 0.2, 0.3);
        double[] right = wiped.toScreen(0, 0.4, 0.3);
        assertThat(brightness(wiped, left, 10)).isLessThan(brightness(wiped, right, 10) - 20);
        assertThat(wiped.pick(left[0], left[1]).orElseThrow().mesh()).isSameAs(fine.mesh());
        assertThat(wiped.pick(right[0], right[1]).orElseThrow().mesh()).isSameAs(coarse.mesh());
    }

    @Test
    void theFinestRegionOfABareMeshIsTheDarkest() {
        Frame frame =
                render("field=none", LIGHT, last("l-shape", Strategy.AFEM, 3000).ofRun("AFEM", 1));
        assertThat(DoubleStream.of(0.015, 0.1, 0.6)
                        .map(r -> brightness(frame, frame.toScreen(0, -r, r), r < 0.1 ? 3 : 12))
                        .toArray())
                .isSorted();
    }

    @Test
    void aMeshFinerThanThePixelsStillShowsItsGrading() {
        Panel fine = last("paper-2d", Strategy.GOAFEM, 20_000).ofRun("GOAFEM", 0);
        Frame frame = new Picture(List.of(fine), Samples.settings("field=none")).render(260, 160, 1, LIGHT, WORK);
        assertThat(brightness(frame, frame.toScreen(0, 0.5, 0.03), 1))
                .isLessThan(brightness(frame, frame.toScreen(0, 0.9, 0.1), 3) - 60);
    }

    @ParameterizedTest
    @EnumSource(
            value = Theme.class,
            names = {"LIGHT", "DARK"})
    void zeroHasOneColourInANegativeAndAPositiveFunction(Theme theme) {
        Panel level = last("paper-2d", Strategy.GOAFEM, 300);
        Frame u = render("field=u edges=off", Style.screen(theme, 14), level);
        Frame z = render("field=z edges=off", Style.screen(theme, 14), level);
        assertThat(u.colourRange().low()).isLessThan(-0.05);
        assertThat(z.colourRange().high()).isGreaterThan(0.05);
        assertThat(Samples.difference(colourAt(u, 0, 0.98, 0.02), colourAt(z, 0, 0.98, 0.02)))
                .isLessThan(5);
    }

    @ParameterizedTest
    @CsvSource({"disc, 300", "sector, 60", "plate-with-hole, 1"})
    void aCurvedEdgeIsAsStrongAlongItsWholeLengthAsAStraightOne(String example, int cells) {
        Mesh mesh = last(example, Strategy.GOAFEM, cells).mesh();
        Frame frame = render("field=none", LIGHT, Panel.of(mesh));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < 3; side++) {
                List<Vector> ends = mesh.facetPoints(cell, side);
                for (int step = 0; step <= 20; step++) {
                    double[] place = frame.toScreen(
                            0,
                            mesh.mapped(cell, ends.get(0).towards(ends.get(1), step / 20.0))
                                    .toArray());
                    // The pixel's centre is within 0.71 of the edge, where a straight one still darkens it by 30.
                    assertThat(brightness(frame, place, 0)).isLessThan(222);
                }
            }
        }
    }

    @Test
    void theLargestIndicatorsOfTheFicheraCornerLieAlongItsThreeEdges() {
        Panel level = last("fichera", Strategy.GOAFEM, 20_000);
        Faces faces = BodyFaces.of(level, Samples.settings("cells=largest"), WORK);
        int[] onEdge = new int[3];
        for (int face = 0; face < faces.count; face++) {
            for (int axis = 0; axis < 3; axis++) {
                int cell = faces.cells[face];
                double distance = Math.hypot(
                        level.mesh().centre(cell, (axis + 1) % 3), level.mesh().centre(cell, (axis + 2) % 3));
                onEdge[axis] += distance < 0.15 && level.mesh().centre(cell, axis) > 0.15 ? 1 : 0;
            }
        }
        assertThat(onEdge)
                .satisfies(counts ->
                        assertThat(IntStream.of(counts).min().orElseThrow()).isGreaterThan(faces.count / 5));
    }
}
