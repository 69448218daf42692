package org.goafem.ui.controller.editor;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.E;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.O;
import static javafx.scene.input.KeyCode.S;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import org.assertj.core.data.Offset;
import org.goafem.adapt.Row;
import org.goafem.adapt.Strategy;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;
import org.goafem.mesh.Mesh;
import org.goafem.ui.WindowTest;
import org.goafem.ui.model.StopKind;
import org.goafem.ui.view.MathLabel;
import org.goafem.ui.view.editor.SketchView;
import org.junit.jupiter.api.Test;

class EditorWindowTest extends WindowTest {
    @Test
    void aStudentDrawsTypesMendsRunsSavesAndReopens() {
        key(SHORTCUT, N);
        awaitNode("#preset-polygon");
        click("#preset-polygon");
        click("#tool-outline");
        draw(0, 0, 1, 0, 1, 0.5, 0.5, 1, 0, 1, 0, 0);
        click("#tool-hole");
        draw(0.2, 0.2, 0.5, 0.2, 0.5, 0.5, 0.2, 0.5, 0.2, 0.2);
        assertThat(text("#domain-holes-0")).isEqualTo("(0.2, 0.2) (0.5, 0.2) (0.5, 0.5) (0.2, 0.5)");

        click("#equation-tab");
        retype("#equation-b", "u + snih(u)");
        click("#editor-run");
        awaitText("#verdict", "Did you mean \"sinh\"?");
        assertThat(fromFx(() -> ((TextField) find("#equation-b")).getSelectedText()))
                .isEqualTo("snih");
        settle();
        Bounds underline = fromFx(() -> inScene(find("#equation-b").getParent().lookup(".underline")));
        Bounds formula = fromFx(() -> inScene(find("#equation-b").lookup(".text")));
        assertThat(underline.getWidth()).isBetween(20.0, 40.0);
        assertThat(underline.getMinX()).isGreaterThan(formula.getMinX() + 15);
        write("sinh", 0);
        await(() -> typeset("#typeset-dual").contains("cosh"));
        awaitText("#checklist", "(GC) and (CGC) exclude that");
        assertThat(textIn("#verdict")).isEmpty();

        click("#boundary-tab");
        click(onPreview(0.75, 0.75));
        click("Neumann: a given flux");
        await(() -> find("#boundary-0-neumann") != null
                && find("#boundary-0-neumann").isFocused());
        write("y", 0);
        Path problem = home.resolve("plate.toml");
        dialogs.answer(problem);
        key(SHORTCUT, S);

        onFx(() -> window.appearance().speed.set(1));
        click("#editor-apply");
        await(() -> find("#editor") == null);
        runTo(300);
        List<Row> rows = runSet().lead().rows();
        Mesh mesh = picture().snapshot().lead().mesh();
        assertThat(IntStream.range(0, mesh.cellCount())
                        .mapToDouble(mesh::volume)
                        .sum())
                .isCloseTo(1 - 0.125 - 0.09, Offset.offset(1e-12));

        Path study = home.resolve("plate.goafem");
        dialogs.answer(study);
        key(SHORTCUT, S);
        await(() -> !workspace.document().dirtyProperty().get());
        openExample("paper-1d");
        dialogs.answer(study);
        key(SHORTCUT, O);
        await(() -> study.equals(workspace.document().fileProperty().get()));
        assertThat(runSet().lead().rows()).isEqualTo(rows);
        ProblemSpec saved = ProblemFiles.load(problem, Map.of()).spec();
        assertThat(saved).isEqualTo(fromFx(() -> workspace.problem().spec()));
        assertThat(saved.get(Keys.BOUNDARY))
                .containsExactly(TableSpec.EMPTY.with(Keys.NAME, "side 3").with(Keys.NEUMANN, "y"));
        key(SHORTCUT, E);
        await(() -> find("#equation-b") != null && typeset("#typeset-primal").contains("sinh"));
        assertThat(text("#equation-b")).isEqualTo("u + sinh(u)");
    }

    @Test
    void theMeshFollowsADraggedGoalAndUndoBringsBackTheReference() {
        onFx(() -> workspace.runs().stopAt(StopKind.CELLS, "600"));
        choose("goal-box");
        awaitParameter("w_g", 0.1);
        assertThat(textIn("#problem-tools")).contains("reference value was dropped");
        dragBetween(onPicture(parameter("x_g"), parameter("y_g")), onPicture(0.25, 0.75));
        awaitParameter("x_g", 0.25);
        awaitParameter("y_g", 0.75);
        Mesh mesh = picture().snapshot().lead().mesh();
        // The rest of the problem hardly tells a point from its mirror image.
        assertThat(cellsNear(mesh, 0.25, 0.75)).isGreaterThan(3 * cellsNear(mesh, 0.75, 0.25));

        dragBetween(onPicture(0.35, 0.85), onPicture(0.45, 0.8));
        awaitParameter("w_g", 0.2);
        for (int step = 0; step < 3; step++) {
            key(SHORTCUT, Z);
        }
        await(() -> workspace.problem().problem().goal().reference().isPresent());
        assertThat(textIn("#problem-tools")).contains("−0.001584951809");
    }

    @Test
    void aPointIsDraggedAndASideIsClicked() {
        onFx(() -> workspace.open(ProblemFiles.load(
                "[domain]\nbox = [[0, 0], [1, 1]]\ndivisions = 2\n[equation]\nf = '1'\n[goal]\ng = '1'\n"
                        + "[adapt]\ndegree = 2\nmax_elements = 200",
                "square",
                Map.of(),
                home)));
        settle();
        choose("goal-point");
        await(() -> !workspace.problem().problem().goal().points().isEmpty());
        settle();
        dragBetween(onPicture(parameter("x_g"), parameter("y_g")), onPicture(0.5, 0.5));
        awaitParameter("x_g", 0.5);
        awaitParameter("y_g", 0.5);
        assertThat(runSet().lead().method().strategy()).isEqualTo(Strategy.DWR);
        assertThat(lastGoal()).isCloseTo(0.0736713533, Offset.offset(1e-4));

        key(SHORTCUT, E);
        awaitNode("#goal-tab");
        click("#goal-tab");
        click(onPreview(0.4, 1));
        click("Make the outward flux the goal");
        awaitNode("#goal-boundary-0-flux");
        click("#editor-apply");
        await(() -> find("#editor") == null);
        runTo(200);
        assertThat(fromFx(
                        () -> workspace.problem().spec().get(Keys.GOALS).get(0).get(Keys.GOAL_SIDES)))
                .containsExactly(TableSpec.EMPTY.with(Keys.SIDE_NAME, "top").with(Keys.SIDE_FLUX, "1"));
        assertThat(fromFx(() -> workspace.problem().spec().parameters())).isEmpty();
    }

    @Test
    void theCoreOfACableIsDraggedWholeAndSlid() {
        openExample("cable");
        onFx(() -> workspace.runs().stopAt(StopKind.CELLS, "400"));
        key(SHORTCUT, E);
        awaitNode("#domain-tab");
        click("#domain-tab");
        settle();

        dragBetween(onBoard(1, 0.2), onBoard(-0.3, 0.2));
        assertThat(text("#domain-holes-0-centre")).isEqualTo("d, 0");
        click("#editor-apply");
        awaitParameter("d", -0.5);
        dragBetween(within("#slider-d .thumb", 0.5, 0.5), within("#slider-d", 0.75, 0.5));
        await(() -> Double.parseDouble(workspace.problem().spec().parameters().get("d")) > 0.7);
        runTo(400);

        double d = parameter("d");
        double cosh = (4 + 0.25 - d * d) / 2;
        // The capacitance is a least energy, so linear elements come to it from above.
        assertThat(lastGoal() * Math.log(cosh + Math.sqrt(cosh * cosh - 1)) / (2 * Math.PI))
                .isBetween(1.0, 1.02);
        dragBetween(within("#slider-d .thumb", 0.5, 0.5), within("#slider-d", 1.1, 0.5));
        awaitText("#problem-tools", "Not run. A hole");
    }

    private Point2D onBoard(double x, double y) {
        SketchView board = (SketchView) fromFx(() -> find("#sketch"));
        return fromFx(() ->
                board.localToScreen(board.viewport().x(x), board.viewport().y(y)));
    }

    @Test
    void aPeriodicRodIsHeatedOnItsAxisAndItsConductivityIsATable() {
        onFx(() -> workspace.open(ProblemFiles.load(
                "[domain]\nbox = [[0, 0], [1, 1]]\ndivisions = 3\n[goal]\ng = '1'\n[adapt]\ndegree = 3\nmax_elements = 40",
                "rod",
                Map.of(),
                home)));
        key(SHORTCUT, E);
        awaitNode("#domain-periodic-y");
        click("#domain-tab");
        click("#domain-axisymmetric");
        click("#domain-periodic-x");
        awaitText("#verdict", "periodic only along its axis");
        click("#domain-periodic-x");
        click("#domain-periodic-y");
        await(() -> typeset("#typeset-primal").contains("periodic"));
        click("#parameters-tab");
        click("#add-tables");
        retype("#tables-0-name", "k");
        retype("#tables-0-value", "0 2");
        click("#editor-apply");
        awaitText("#verdict", "at least two rows");
        retype("#tables-0-value", "0 2\n1 2");

        click("#equation-tab");
        retype("#equation-A", "k(x)");
        click("#add-source");
        retype("#source-0-strength", "8");
        retype("#source-0-point-0", "0");
        await(() -> typeset("#typeset-primal").contains("8\\, \\delta"));
        click("#editor-apply");
        await(() -> find("#editor") == null);
        runTo(40);
        // The dual solution is (1 − x²)/8, which is 1/8 at the source.
        assertThat(lastGoal()).isCloseTo(1, Offset.offset(1e-10));
        assertThat(fromFx(() -> workspace.problem().text()))
                .contains("axisymmetric = true", "periodic = [\"y\"]", "k = [[0, 2], [1, 2]]", "[[source]]");
    }

    private double lastGoal() {
        List<Row> rows = runSet().lead().rows();
        return rows.get(rows.size() - 1).goal();
    }

    @Test
    void aSliderRestartsTheRunAndAReferenceIsComputedForTheChart() {
        onFx(() -> workspace.open(ProblemFiles.load(
                "[parameters]\nk = 1\n[domain]\ninterval = [0, 1]\ndivisions = 2\n[equation]\nb = 'k*u'\nf = '1'\n"
                        + "[goal]\ng = '1'\n[adapt]\nmax_elements = 50",
                "rod.toml",
                Map.of(),
                home)));
        settle();
        dragBetween(within("#slider-k .thumb", 0.5, 0.5), within("#slider-k", 1.1, 0.5));
        awaitParameter("k", 100);
        click("#problem-tools .compute");
        awaitText("#problem-tools", "Computed with degree 5");
        await(() -> player.runSet().lead().rows().get(0).goalError().isPresent());
        Row first = runSet().lead().rows().get(0);
        double exact = (1 - Math.tanh(5) / 5) / 100;
        assertThat(first.goalError().orElseThrow()).isCloseTo(exact - first.goal(), Offset.offset(1e-13));
    }

    @Test
    void anImportedMeshOffersItsNamesAndCancelAsksBeforeItIsLost() {
        dialogs.answer(Path.of("src/test/resources/meshes/plate-41.msh"));
        choose("import-mesh");
        awaitText("#editor", "outer wall");
        click("#equation-tab");
        retype("#equation-f", "2");
        click("#equation-f-region-1");
        assertThat(text("#equation-f")).isEqualTo("2*region(\"Träger\")");
        key(SHORTCUT, Z);
        assertThat(text("#equation-f")).isEqualTo("1");
        click("#boundary-tab");
        click(onPreview(0, 0.4));
        click("Robin: a flux that depends on u");
        awaitText("#editor", "on inlet");
        dialogs.answer("Keep editing");
        click("#editor-cancel");
        onFx(() -> window.appearance().speed.set(1));
        click("#editor-run");
        await(() -> player.runSet().lead().rows().size() > 2);
        assertThat(fromFx(() -> workspace.problem().text())).contains("name = \"inlet\"", "robin = \"1\"");
    }

    private void draw(double... coordinates) {
        for (int i = 0; i < coordinates.length; i += 2) {
            // A hand misses the grid by a few pixels.
            click(onBoard(coordinates[i], coordinates[i + 1]).add(3, -2));
        }
    }

    private Point2D onPreview(double x, double y) {
        settle();
        return fromFx(() -> {
            var shown = (DomainPreview.Shown)
                    paintedView("#preview").shownProperty().get();
            double[] pixel = shown.frame().toScreen(0, x, y, 0);
            return find("#preview").localToScreen(pixel[0], pixel[1]);
        });
    }

    private void retype(String field, String text) {
        click(field);
        key(SHORTCUT, A);
        write(text, 0);
    }

    private String text(String field) {
        return fromFx(() -> ((TextField) find(field)).getText());
    }

    private String typeset(String selector) {
        return find(selector).lookupAll(".math").stream()
                .map(label -> ((MathLabel) label).getLatex())
                .toList()
                .toString();
    }

    private void awaitNode(String selector) {
        await(() -> find(selector) != null);
        settle();
    }

    private void awaitText(String selector, String text) {
        await(() -> find(selector) != null
                && find(selector).lookupAll("*").stream()
                        .anyMatch(node -> node instanceof Labeled label
                                && label.getText() != null
                                && label.getText().contains(text)));
        settle();
    }

    private double parameter(String name) {
        return Double.parseDouble(
                fromFx(() -> workspace.problem().spec().parameters().get(name)));
    }

    private void awaitParameter(String name, double value) {
        await(() -> {
            String text = workspace.problem().spec().parameters().getOrDefault(name, "NaN");
            return Math.abs(Double.parseDouble(text) - value) < 0.01;
        });
        settle();
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getBoundsInLocal());
    }

    private static long cellsNear(Mesh mesh, double x, double y) {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> Math.hypot(mesh.centre(cell, 0) - x, mesh.centre(cell, 1) - y) < 0.15)
                .count();
    }
}
