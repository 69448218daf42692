package org.goafem.figure.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.goafem.figure.Samples.LIGHT;
import static org.goafem.figure.Samples.WORK;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.adapt.Phase;
import org.goafem.adapt.Selection;
import org.goafem.adapt.Stage;
import org.goafem.base.Work;
import org.goafem.fem.FeFunction;
import org.goafem.figure.Samples;
import org.goafem.figure.draw.ColourMap;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.TikzCanvas;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.Setting;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.goafem.mesh.build.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pixels show. */
class PictureTest {
    private static Frame render(String settings, Panel... panels) {
        return new Picture(List.of(panels), Samples.settings(settings)).render(420, 360, 1, LIGHT, WORK);
    }

    private static int colourAt(Frame frame, int panel, double... point) {
        double[] place = frame.toScreen(panel, point);
        return frame.image().getRGB((int) place[0], (int) place[1]);
    }

    private static int colourOf(Frame frame, Mesh mesh, int cell) {
        return colourAt(frame, 0, mesh.centre(cell, 0), mesh.centre(cell, 1));
    }

    @Test
    void aCurvedBodyFallsIntoFewPiecesFromEverySide() {
        Panel ring = Panel.of(Samples.problem(
                        "[domain]\nmesh = \"src/test/resources/meshes/blocks-gmsh-order2.msh\"\n[equation]\nf = 1\n")
                .domain()
                .mesh());
        Faces faces = BodyFaces.of(ring, FigureSettings.DEFAULTS, WORK);
        CellLook look = new CellLook(ring, Colouring.BARE, null, FigureSettings.DEFAULTS, LIGHT);
        for (int azimuth = 122; azimuth < 300; azimuth += 9) {
            Projection view = new Projection(
                    ring.prepared.bounds,
                    Faces.Shape.BODY,
                    new Camera(1, List.of(), azimuth, 24),
                    new Rectangle2D.Double(0, 0, 500, 500));
            assertThat(Scene.of(faces, new double[0], look, view, WORK).faces.count)
                    .isBetween(1000, 6000);
        }
    }

    @Test
    void aSolutionOfHigherDegreeIsDrawnCurved() {
        // All four vertices have the value 0.
        Frame frame = render("field=u edges=off", Panel.of(Samples.last(Samples.BUBBLE, 4, 1)));
        assertThat(frame.colourRange().high()).isCloseTo(1.0 / 16, within(1e-12));
        int[] colours = ColourMap.DIVERGING.steps(256, 0.5, 1);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double x = 0.03 + 0.94 * random.nextDouble();
            double y = 0.03 + 0.94 * random.nextDouble();
            int expected = colours[(int) (255.9 * 16 * x * (1 - x) * y * (1 - y))];
            assertThat(Samples.difference(colourAt(frame, 0, x, y), expected)).isLessThan(9);
        }
    }

    @ParameterizedTest
    @CsvSource({"paper-1d, 8", "paper-2d, 8", "paper-2d, 1", "fichera, 4"})
    void theQuickEvaluationAgreesWithThePlainOne(String example, int degree) {
        FeFunction function = Samples.last(example, degree, 1).solution().dual();
        PointField quick = PointField.of(function);
        for (int cell = 0; cell < function.mesh().cellCount(); cell += 3) {
            for (double[] weights : Barycentric.lattice(function.mesh().dimension(), 3)) {
                double[] point = Barycentric.point(function.mesh().corners(cell), weights);
                assertThat(quick.at(cell, point[0], point[1], point[2]))
                        .isCloseTo(function.value(cell, weights), within(1e-11));
            }
        }
    }

    @Test
    void noPixelOfTheDomainIsLeftOutAndThreadsChangeNone() {
        Picture picture =
                new Picture(List.of(Panel.of(Samples.last("paper-2d", 1, 3000))), Samples.settings("view=3,0.4,0.3"));
        Frame frame = picture.render(401, 333, 1.5, LIGHT, new Work(3));
        Rectangle2D area = frame.area(0);
        for (double y = area.getY() + 0.3; y < area.getMaxY() - 1; y += 1 / 1.5) {
            for (double x = area.getX() + 0.3; x < area.getMaxX() - 1; x += 3.1) {
                assertThat(frame.pick(x, y)).isPresent();
            }
        }
        assertThat(picture.render(401, 333, 1.5, LIGHT, new Work(1)).pixels()).isEqualTo(frame.pixels());
    }

    @Test
    void aMeshFinerThanThePixelsIsGreyWhenBareAndKeepsItsColoursOtherwise() {
        Panel fine = Panel.of(
                Generators.box(new double[] {0, 0}, new double[] {1, 1}, 300).mesh());
        assertThat(Colours.brightness(colourAt(render("field=none", fine), 0, 0.37, 0.52)))
                .isBetween(90, 200);
        assertThat(colourAt(render("field=size", fine), 0, 0.37, 0.52))
                .isEqualTo(colourAt(render("field=size edges=off", fine), 0, 0.37, 0.52));
    }

    @Test
    void aLogarithmicScaleSpansAtMostSixDecades() {
        Panel graded = Panel.of(Mesh.of(1, new double[] {0, 1e-10, 1}, new int[] {0, 1, 1, 2}));
        Limits range = render("field=size", graded).colourRange();
        assertThat(range.high() / range.low()).isCloseTo(1e6, within(1.0));
    }

    @Test
    void indicatorsThatAreZeroGetTheNeutralColour() {
        Stage.Marked level = Samples.last(Samples.BUBBLE.replace("g = \"1\"", "g = \"0\""), 1, 1);
        int colour = colourOf(render("field=zeta", Panel.of(level)), level.mesh(), 0);
        assertThat(Samples.difference(colour, 0x010101 * Colours.brightness(colour)))
                .isLessThan(8);
        assertThat(colour).isNotEqualTo(Color.WHITE.getRGB());
    }

    @Test
    void panelsShareOneScaleUnlessItIsLocked() {
        Panel coarse = Panel.of(Samples.last("paper-2d", 1, 1));
        Panel fine = Panel.of(Samples.last("paper-2d", 1, 3000));
        assertThat(render("field=size", coarse, fine).colourRange())
                .isEqualTo(new Limits(
                        render("field=size", fine).colourRange().low(),
                        coarse.mesh().size(0)));
        assertThat(render("field=size colour-range=0.01:1", coarse, fine).colourRange())
                .isEqualTo(new Limits(0.01, 1));
    }

    @Test
    void theMarkPictureTellsWhyEachCellWasChosen() {
        Stage.Marked level = Samples.last("paper-2d", 1, 100);
        Frame frame = render("field=marked edges=off", Panel.of(level));
        List<Selection> sets = level.marking().selections();
        Map<List<Boolean>, Set<Integer>> colours = IntStream.range(
                        0, level.mesh().cellCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> List.of(
                                sets.get(0).kept().get(cell),
                                sets.get(1).kept().get(cell),
                                level.marking().dropped().get(cell)),
                        Collectors.mapping(cell -> colourOf(frame, level.mesh(), cell), Collectors.toSet())));
        assertThat(colours.values()).hasSize(5).allMatch(set -> set.size() == 1).doesNotHaveDuplicates();
    }

    @Test
    void newEdgesGrowUntilTheyAreAsLongAsTheRefinementMadeThem() {
        Refinement step =
                Samples.last("paper-2d", 1, 250).meshed().origin().orElseThrow().refinement();
        assertThat(length(RefinementMarks.newEdges(step, 0))).isZero();
        double added = (perimeters(step.fine()) - perimeters(step.coarse())) / 2;
        assertThat(length(RefinementMarks.newEdges(step, 0.4))).isStrictlyBetween(0.0, added);
        assertThat(length(RefinementMarks.newEdges(step, 1))).isCloseTo(added, within(1e-12));
    }

    @Test
    void outlinesFollowADiscAndStopAtTheCornersOfABox() {
        List<DataRegions> data = DataRegions.of(Samples.problem("""
                [domain]
                box = [[0, 0], [1, 1]]
                divisions = 2
                [equation]
                f = "0.11 < x < 0.33 and 0.25 < y < 0.7"
                [goal]
                g = "(x - 0.8)^2 + (y - 0.6)^2 < 0.02^2"
                """));
        assertThat(length(data.get(0).outline)).isCloseTo(2 * (0.22 + 0.45), within(1e-4));
        assertThat(length(data.get(1).outline)).isCloseTo(2 * Math.PI * 0.02, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 1})
    void aCutBodyIsClosedAndFacesOutwards(double at) {
        Panel cube = Panel.of(Samples.last(Samples.CUBE, 1, 300));
        Faces faces = BodyFaces.of(cube, Samples.settings("cut=y cut-at=" + at), WORK);
        // By the divergence theorem, about a point off all the faces' planes.
        double volume = 0;
        for (int face = 0; face < faces.count; face++) {
            double[] corners = {-1, -2, -3, 0, 0, 0, 0, 0, 0, 0, 0, 0};
            for (int k = 0; k < 3; k++) {
                System.arraycopy(faces.points, 3 * faces.corners[3 * face + k], corners, 3 + 3 * k, 3);
            }
            volume += Mesh.of(3, corners, new int[] {0, 1, 2, 3}).signedVolume(0);
        }
        assertThat(volume).isCloseTo(at, within(1e-12));
    }

    @Test
    void aPreviewShowsJumpsInsideCellsAndLeavesUndefinedPartsNeutral() {
        Domain square = Generators.box(new double[] {0, 0}, new double[] {1, 1}, 1);
        Frame frame = render("edges=off", Panel.preview(square, Formula.parse("(x < 1/3) + 0.5*sqrt(y - 0.2)"), "f"));
        assertThat(Samples.difference(colourAt(frame, 0, 0.32, 0.5), colourAt(frame, 0, 0.345, 0.5)))
                .isGreaterThan(60);
        assertThat(colourAt(frame, 0, 0.2, 0.1)).isEqualTo(colourAt(frame, 0, 0.6, 0.1));
    }

    @Test
    void anyMixOfSettingsAndAnySizeCanBeDrawn() {
        Random random = new Random(7);
        List<Stage.Marked> levels = List.of(
                Samples.last("paper-1d", 3, 60),
                Samples.last("paper-2d", 2, 40),
                Samples.last(Samples.CUBE, 2, 1),
                Samples.last(Samples.BUBBLE.replace("x*(1-x)*y*(1-y)", "0"), 1, 1));
        for (int trial = 0; trial < 160; trial++) {
            FigureSettings settings = Samples.settings("view=" + Math.pow(10, Math.pow(random.nextDouble(), 4) * 30)
                    + ",0,0.5,0.5@" + random.nextInt(360) + "," + (90 * random.nextInt(3) - 90) / (1 + trial % 3));
            for (Setting<?> key : FigureSettings.KEYS) {
                String[] choices = key.syntax().split("\\|", -1);
                settings =
                        choices.length > 1 ? settings.withText(key, choices[random.nextInt(choices.length)]) : settings;
            }
            Stage stage = levels.get(trial % levels.size())
                    .after(List.of(Phase.values()).get(random.nextInt(4)))
                    .orElseThrow();
            Picture picture = new Picture(
                    Collections.nCopies(1 + random.nextInt(4), Panel.of(stage).titled("A")), settings);
            int width = 1 + random.nextInt(400);
            int height = 1 + random.nextInt(300);
            Frame frame = picture.atProgress(random.nextDouble()).render(width, height, 1, LIGHT, WORK);
            assertThat(frame.pixels()).as(settings.toString()).hasSize(width * height);
            frame.pick(width / 3.0, height / 2.0)
                    .ifPresent(pick -> assertThat(frame.outline(pick)).doesNotContain(Double.NaN));
            if (trial % 5 == 0) {
                TikzCanvas paths = new TikzCanvas(200, image -> "cells.png");
                picture.draw(paths, new Rectangle2D.Double(0, 0, 300, 200), LIGHT, new Detail(1, 2000, true), WORK);
                assertThat(paths.source()).doesNotContainPattern("\\d{5}(bp|[.,;])");
            }
        }
    }

    private static double perimeters(Mesh mesh) {
        return IntStream.range(0, 3 * mesh.cellCount())
                .mapToDouble(i -> mesh.facetMeasure(i / 3, i % 3))
                .sum();
    }

    private static double length(Segments lines) {
        return IntStream.range(0, lines.count())
                .mapToDouble(i -> Point2D.distance(
                        lines.end(i, 0)[0], lines.end(i, 0)[1], lines.end(i, 1)[0], lines.end(i, 1)[1]))
                .sum();
    }
}
