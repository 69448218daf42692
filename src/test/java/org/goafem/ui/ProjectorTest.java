package org.goafem.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.M;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.control.TextArea;
import org.goafem.adapt.Method;
import org.goafem.adapt.Row;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.picture.Frame;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.ui.controller.PictureController;
import org.goafem.ui.model.Position;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.view.MathLabel;
import org.junit.jupiter.api.Test;

/** The lecture on a screen of 1280 × 720. */
class ProjectorTest extends WindowTest {
    @Test
    void eachPanelFillsTheWindowWithItsOwnButton() {
        runTo(200);
        click("#maximise-picture");
        assertThat(picture().frame().image().getWidth()).isEqualTo(1280);
        click("#maximise-picture");
        click("#maximise-chart");
        assertThat(chart().frame().image().getWidth()).isEqualTo(1280);
        assertThat(chart().frame().image().getHeight()).isGreaterThan(540);
        key(ESCAPE);
        click("#phase-mark");
        click("#maximise-details");
        assertThat(fromFx(() -> find("#theta-plot").getLayoutBounds().getHeight()))
                .isGreaterThan(300);
        key(ESCAPE);
        click("#maximise-problem");
        assertThat(fromFx(() -> find(".side").getLayoutBounds().getWidth())).isEqualTo(1280);
        key(ESCAPE);
        choose("larger-text");
        assertThat(fromFx(window.appearance().textSize::get)).isEqualTo(15);
        onFx(window.actions().get("quit")::fire);
        assertThat(dialogs.questions()).isEmpty();
        assertThat(fromFx(window.stage()::isShowing)).isFalse();
    }

    @Test
    void refineIsFollowedRoundByRoundAndAResetIsUndone() {
        key(M);
        click(onPicture(0.3, 0.33));
        pointAt(onPicture(0.31, 0.33));
        settle();
        assertThat(textIn("#inspector")).contains("one mark", "splits 2", "adds 2");
        click("#slow-motion");
        key(SPACE);
        assertThat(textIn(".step")).contains("newest vertex");
        key(SPACE);
        assertThat(textIn(".step")).contains("1 hanging node");
        Point2D hanging = fromFx(() -> find(".root").screenToLocal(onScreen(0.375, 0.375)));
        java.awt.Color drawn = new java.awt.Color(screenshot().getRGB((int) hanging.getX(), (int) hanging.getY()));
        assertThat(drawn.getRed() - drawn.getGreen())
                .as("the red of a hanging node")
                .isGreaterThan(180);
        key(SPACE);
        assertThat(textIn(".step")).contains("The closure bisects 1 more");
        assertThat(picture().snapshot().lead().mesh().cellCount()).isEqualTo(34);

        click("#reset");
        assertThat(runSet().lead().rows()).isEmpty();
        key(SHORTCUT, Z);
        assertThat(position()).isEqualTo(new Position(0, ShownPhase.REFINE));
        assertThat(runSet().lead().isByHand()).isTrue();
    }

    @Test
    void theDualStandsBesideThePrimalAndTheLabelsExplainThemselves() {
        click("#strategy");

        click("Uniform");
        key(SPACE);
        assertThat(textIn("#strategy")).isEqualTo("Uniform");
        choose("dual-beside");
        Frame dual = fromFx(() -> ((PictureController.Shown)
                        paintedView("#dual-picture").shownProperty().get())
                .frame());
        assertThat(picture().frame().colourRange().low()).as("u is negative").isLessThan(-0.01);
        assertThat(dual.colourRange().high()).as("z is positive").isGreaterThan(0.01);

        onFx(() -> workspace.open(ProblemFiles.load(
                "[domain]\nbox = [[0, 0], [1, 1]]\n[equation]\nf = '0'\n[[boundary]]\nwhere = '1'\ndirichlet = 'x*y'\n[goal]\ng = '1'",
                "jumps.toml",
                Map.of(),
                home)));
        key(ENTER);
        assertThat(textIn(".bars")).contains("100\u00a0% jumps");
        assertThat(fromFx(() -> find(".bars .second").getLayoutBounds().getWidth()))
                .isPositive()
                .isEqualTo(fromFx(() -> find(".bars .track").getLayoutBounds().getWidth()));
    }

    @Test
    void homeworkHoldsTheTaskAndTheSettingsButNotAHiddenReference() throws IOException {
        onFx(() -> workspace.runs().dragTheta(0.55));
        choose("edit-problem");
        click("#task-tab");
        click("#task");
        String task = "Plot $\\eta_\\ell$.\nIs $\\input{x}$ text?";
        onFx(() -> ((TextArea) find("#task")).replaceSelection(task));
        Path sheet = home.resolve("sheet.toml");
        dialogs.answer("Hide it", sheet);
        await(() -> find("#editor .task .math") != null);
        settle();
        click("#save-homework");
        assertThat(Files.readString(sheet)).doesNotContain("15849");

        dialogs.answer(home.resolve("mine.toml"));
        click("#save-problem");
        assertThat(window.stage().getTitle()).startsWith("mine.toml");
        assertThat(Files.readString(home.resolve("mine.toml"))).contains("15849");

        onFx(() -> window.openFile(sheet));
        await(() -> workspace.problem().spec().get(Keys.TASK).equals(task));
        settle();
        assertThat(runSet().lead().method().theta()).isEqualTo(0.55);
        assertThat(textIn("#task-text")).contains("Plot", "\\input{x}").doesNotContain("eta");
        assertThat(fromFx(() -> find("#task-text").lookupAll(".math"))).hasSize(1);
    }

    @Test
    void aTypedParameterNamesItsRunsAndAGeneralProblemIsExplainedInItsOwnTerms() {
        onFx(() -> workspace.open(ProblemFiles.load(
                "[parameters]\nk = 1\n[domain]\ninterval = [0, 1]\n[equation]\nA = '1 + u^2'\nb = 'k*ux'\nf = '1'\n[goal]\nj = 'u^2'",
                "drift.toml",
                Map.of(),
                home)));
        key(ENTER);
        key(ENTER);
        assertThat(fromFx(() -> find(".step").lookupAll(".math").stream()
                        .map(label -> ((MathLabel) label).getLatex())
                        .collect(Collectors.joining())))
                .contains("A(u)", "b(u, \\nabla u)", " - j");
        click("#value-k");
        push(SHORTCUT, A).write("7.5", 0);
        key(ENTER);
        await(() -> workspace.player().runSet().chartRuns().size() == 2);
        assertThat(fromFx(() -> player.runSet().chartRuns()))
                .extracting(ChartRun::name)
                .containsExactly("GOAFEM, k = 7.5", "GOAFEM, k = 1");
    }

    @Test
    void theSolverIsFollowedIterateByIterateAndInexactSolvesSaveWork() {
        onFx(() -> workspace.open(ProblemFiles.load(
                "[domain]\nbox = [[0, 0], [1, 1]]\n[equation]\nA = '1 + exp(-gradu^2)'\nf = '5'\n[goal]\ng = '1'",
                "lab.toml",
                Map.of(),
                home)));
        click("#more");
        click("#linearisation");
        click("Kačanov");
        click("#slow-motion");
        key(SPACE);
        assertThat(textIn(".step")).contains("first guess", "frozen");
        key(SPACE);
        // With A = 2 at the first guess, the first iterate solves −2Δu = 5, whose peak is 0.184.
        assertThat(picture().frame().colourRange().high()).isBetween(0.15, 0.23);
        assertThat(textIn(".step")).contains("Iterate 1", "Residual 1").doesNotContain("Residual 2");
        click("#slow-motion");
        assertThat(textIn(".step")).contains("Kačanov’s method solves");

        onFx(() -> {
            Method exact = player.runSet().lead().method();
            workspace
                    .comparisons()
                    .show(List.of(exact, exact.withSolver(exact.solver().withLambda(OptionalDouble.of(0.1)))));
        });
        choose("against-work");
        runTo(500);
        assertThat(textIn("#answer").replace('\u00a0', ' ')).containsPattern("Its work is [\\d.]+ times smaller");
        assertThat(textIn("#abscissa")).contains("Work");
        List<Row> last = runSet().pictured().stream()
                .map(track -> track.rows().get(track.lastLevel()))
                .toList();
        assertThat(last.get(1).newtonSteps()).isLessThan(4);
        assertThat(last.get(1).work()).isLessThan(last.get(0).work() / 3);
    }

    private Point2D onScreen(double x, double y) {
        double[] pixel = ((PictureController.Shown)
                        paintedView("#picture").shownProperty().get())
                .frame()
                .toScreen(0, x, y, 0);
        return find("#picture").localToScreen(pixel[0], pixel[1]);
    }
}
