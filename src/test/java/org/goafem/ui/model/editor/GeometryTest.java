package org.goafem.ui.model.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.io.mesh.MeshReport;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemReader;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Facets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drawn polygons, clicked sides and placed goals, against areas, lengths and integrals worked by hand. */
class GeometryTest extends EditingTest {
    private final Sketch sketch = new Sketch(editor.history());

    @BeforeEach
    void beginAProblem() {
        act(() -> editor.detach(Source.blank()));
        editor.edit(Preset.POLYGON::givenTo);
    }

    @Test
    void drawingMovingAndRemovingCornersChangeTheArea() {
        draw(Sketch.Tool.OUTLINE, 0, 0, 4, 0, 4, 3, 0, 3, 0, 0);
        draw(Sketch.Tool.HOLE, 1, 1, 2, 1, 1, 2, 1, 2);
        assertThat(area()).isCloseTo(11.5, within(1e-12));
        sketch.beginDrag();
        Sketch.Corner pulled = sketch.splitEdgeNear(new Point(2, 3), 0.1).orElseThrow();
        sketch.move(pulled, new Point(2, 5));
        sketch.move(pulled, new Point(2, 4));
        assertThat(area()).isCloseTo(13.5, within(1e-12));
        sketch.remove(sketch.cornerNear(new Point(1, 1), 0.1).orElseThrow());
        assertThat(area()).isCloseTo(14, within(1e-12));
        editor.history().undo();
        editor.history().undo();
        assertThat(area()).isCloseTo(11.5, within(1e-12));
    }

    @Test
    void aBentSideAndARoundHoleHaveTheAreasOfTheirCircles() {
        draw(Sketch.Tool.OUTLINE, 0, 0, 4, 0, 4, 3, 0, 3, 0, 0);
        draw(Sketch.Tool.CIRCLE, 2, 2, 2, 3);
        sketch.beginDrag();
        sketch.bend(sketch.edgeNear(new Point(2, 3), 0.1).orElseThrow(), new Point(2, 5));

        String report = MeshReport.toml(editor.checkNow().domain());
        assertThat(Double.parseDouble(report.replaceFirst("(?s).*?measure = (\\S+).*", "$1")))
                .isCloseTo(12 + 2 * Math.PI - Math.PI, within(1e-9));
    }

    @Test
    void aSelfCrossingOutlineStaysInItsFieldWithItsCause() {
        draw(Sketch.Tool.OUTLINE, 0, 0, 1, 1, 1, 0, 0, 1, 0, 0);
        assertThat(editor.draft().text(DomainForm.OUTLINE)).isEqualTo("(0, 0) (1, 1) (1, 0) (0, 1)");
        assertThat(editor.checkNow().mistakes())
                .singleElement()
                .satisfies(mistake -> assertThat(mistake.cause()).contains("0.5, 0.5"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(0, 0) (3, 0) (0, 4)                                    | 3 4 5",
                "(0, 0) (3, 0) (3, 2) (2, 2) (2, 1) (1, 1) (1, 2) (0, 2) | 1 1 1 1 1 2 2 3",
                "(0, 0) (1, 0) (1, 1) (-1, 1) (-1, -1) (1, -1) (1, 0)    | 1 1 1 1 2 2 2",
                "(1000.1, 0) (1000.4, 0.4) (1000, 0.7) (999.7, 0.3)      | 0.5 0.5 0.5 0.5"
            })
    void aClickSelectsAWholeSideAlsoOnAFinerMesh(String outline, String lengths) {
        editor.type(DomainForm.OUTLINE, outline);
        editor.type(LineFields.OUTLINE.names(), "");
        for (int facet : Facets.boundary(editor.checkNow().domain().mesh())) {
            Checked checked = editor.checkNow();
            editor.edit(draft -> BoundaryPiece.around(checked, facet).given(Condition.NEUMANN, checked));
        }

        editor.type(DomainForm.SIZE, "0.23");
        Checked fine = editor.checkNow();
        assertThat(fine.boundaryFacets().stream()
                        .mapToDouble(facets -> measure(fine, facets))
                        .sorted()
                        .toArray())
                .containsExactly(
                        Arrays.stream(lengths.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-9));
    }

    @Test
    void aConditionFollowsTheHoleThatItWasGivenTo() {
        draw(Sketch.Tool.OUTLINE, 0, 0, 4, 0, 4, 3, 0, 3, 0, 0);
        draw(Sketch.Tool.CIRCLE, 1, 1, 1, 1.5);
        Checked bare = editor.checkNow();
        BoundaryPiece hole = Arrays.stream(Facets.boundary(bare.domain().mesh()))
                .filter(facet -> bare.domain().map(facet / 3) != null)
                .mapToObj(facet -> BoundaryPiece.around(bare, facet))
                .filter(piece -> piece.name().equals("hole 1"))
                .findFirst()
                .orElseThrow();
        editor.edit(draft -> SideGoal.FLUX.givenTo(hole.given(Condition.DIRICHLET, bare), GoalFields.FIRST, hole));

        sketch.move(sketch.circleAround(new Point(1.2, 0.8), 0).orElseThrow(), new Point(2.5, 1.5));
        sketch.move(sketch.cornerNear(new Point(3, 1.5), 0.1).orElseThrow(), new Point(2.5, 2.5));

        Checked moved = editor.checkNow();
        assertThat(moved.problem().orElseThrow().text())
                .contains("holes = [{ centre = [2.5, 1.5], radius = 1, name = \"hole 1\" }]");
        // The chords of a circle are a little shorter than it.
        assertThat(measure(moved, moved.boundaryFacets().get(0))).isBetween(6.2, 2 * Math.PI);
        assertThat(moved.goalFacets(GoalFields.FIRST))
                .containsExactly(moved.boundaryFacets().get(0));
    }

    @Test
    void theMouseKeepsFormulasAndNames() {
        editor.edit(draft -> draft.withParameter("L", "2"));
        editor.type(DomainForm.OUTLINE, "(0, 0) (L, 0) (L, 1) (L/2, 1)");

        sketch.move(new Sketch.Corner(DomainForm.OUTLINE, 1), new Point(4, -1));
        sketch.move(new Sketch.Corner(DomainForm.OUTLINE, 3), new Point(0, 2));
        assertThat(sketch.splitEdgeNear(new Point(4, 0), 0.1)).isPresent();
        sketch.remove(new Sketch.Corner(DomainForm.OUTLINE, 3));

        assertThat(editor.draft().parameter("L")).isEqualTo("4");
        assertThat(editor.checkNow().problem().orElseThrow().text())
                .contains(
                        "polygon = [[0, 0], [\"L\", -1], [4, 0], [\"L/2\", 2]]",
                        "sides = [\"bottom\", \"right\", \"right\", \"left\"]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "polygon = [[0, 0], ['a', 0, 30], [0, 1]]",
                "box = [[0, 0], ['2a', 1]]",
                "vertices = [[0], ['a']]\ncells = [[0, 1]]"
            })
    void aParameterThatMovesTheDomainEndsItsReferenceValue(String shape) {
        Draft draft = Specs.draft(
                ProblemReader.read("[parameters]\na = 1\nb = 1\n[goal]\nreference = 1\n[domain]\n" + shape, "p"));

        assertThat(draft.withParameter("a", "2").isReferenceStale()).isTrue();
        assertThat(draft.withParameter("b", "2").isReferenceStale()).isFalse();
    }

    @Test
    void anyNamesComeBackFromTheirField() {
        ProblemSpec spec = ProblemReader.read("""
        [domain]
        polygon = [[0, 0], [3, 0, "t"], [3, 3], [0, 3]]
        sides = ["", 'a, "b"', " c", ""]
        holes = [{ points = [[1, 1], [2, 1], [1, 2]], name = "d,e" }]
        interfaces = [{ points = [[0, 0], [1, 1]], sides = ["f"] }, { centre = [2, "t/10"], radius = "t/99", name = "g, h" }]
        [parameters]
        t = 20
        """, "p");

        assertThat(DomainForm.read(Specs.draft(spec), TableSpec.EMPTY)).isEqualTo(spec.get(Keys.DOMAIN));
    }

    @Test
    void aSideIsCutOutOfAWiderConditionOrJoinsAnother() {
        // A mesh with no names, whose sides are selected by their planes.
        act(() -> editor.detach(Source.read("cube.toml", """
        [domain]
        vertices = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [1, 1, 0], [0, 0, 1], [1, 0, 1], [0, 1, 1], [1, 1, 1]]
        cells = [[0, 1, 3, 7], [0, 1, 5, 7], [0, 2, 3, 7], [0, 2, 6, 7], [0, 4, 5, 7], [0, 4, 6, 7]]
        """)));
        editor.edit(draft -> Condition.ROBIN
                .givenTo(draft.inserting(Draft.BOUNDARY, 0), "boundary[0]")
                .with("boundary[0].where", "1"));
        editor.edit(draft -> side("z == 1").given(Condition.NEUMANN, editor.checkNow()));
        editor.edit(draft -> side("x == 0").joining(0, editor.checkNow()));
        Checked checked = editor.checkNow();
        assertThat(checked.draft().text("boundary[0].where")).isEqualTo("z == 1 or x == 0");
        assertThat(checked.boundaryFacets().stream()
                        .mapToDouble(facets -> measure(checked, facets))
                        .toArray())
                .containsExactly(new double[] {2, 4}, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = {"DISC", "BOX"})
    void aPlacedGoalHasTheIntegralOneInEveryDimension(GoalShape shape) {
        for (Preset preset : List.of(Preset.INTERVAL, Preset.RECTANGLE, Preset.BOX)) {
            editor.edit(preset::givenTo);
            Mesh mesh = editor.checkNow().domain().mesh();
            editor.edit(draft -> shape.placedIn(draft, mesh));
            int dimension = mesh.dimension();
            PlacedGoal goal = PlacedGoal.of(editor.draft(), dimension).orElseThrow();
            assertThat(goal.shape()).isEqualTo(shape);
            assertThat(editor.draft().count(Draft.PARAMETERS))
                    .isEqualTo(dimension + goal.sizes().size());
            assertThat(integral(editor.checkNow().formulas().get("goal.g"), goal))
                    .isCloseTo(1, within(0.01));
        }
    }

    /** The midpoint rule on a cube twice as wide as the goal. */
    private static double integral(Formula weight, PlacedGoal goal) {
        int points = 40;
        int dimension = goal.dimension();
        double step = 4 * goal.size(0) / points;
        double sum = 0;
        for (int index = 0; index < Math.pow(points, dimension); index++) {
            double[] at = new double[3];
            for (int axis = 0, rest = index; axis < dimension; axis++, rest /= points) {
                at[axis] = goal.centre().get(axis) + (rest % points + 0.5 - points / 2.0) * step;
            }
            sum += weight.value(at[0], at[1], at[2], 0);
        }
        return sum * Math.pow(step, dimension);
    }

    private BoundaryPiece side(String where) {
        Checked checked = editor.checkNow();
        return Arrays.stream(Facets.boundary(checked.domain().mesh()))
                .mapToObj(facet -> BoundaryPiece.around(checked, facet))
                .filter(piece -> piece.where().equals(where))
                .findFirst()
                .orElseThrow();
    }

    private static double measure(Checked checked, BitSet facets) {
        int corners = checked.dimension() + 1;
        return facets.stream()
                .mapToDouble(facet -> checked.domain().mesh().facetMeasure(facet / corners, facet % corners))
                .sum();
    }

    private void draw(Sketch.Tool tool, double... coordinates) {
        sketch.toolProperty().set(tool);
        for (int i = 0; i < coordinates.length; i += 2) {
            sketch.add(new Point(coordinates[i], coordinates[i + 1]));
        }
    }

    private double area() {
        Mesh mesh = editor.checkNow().problem().orElseThrow().problem().domain().mesh();
        return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::volume).sum();
    }
}
