package org.goafem.ui.model.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goafem.adapt.Method;
import org.goafem.adapt.Row;
import org.goafem.adapt.Strategy;
import org.goafem.figure.chart.ChartRun;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.Mistake;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.ui.model.ProblemEdits;
import org.junit.jupiter.api.Test;

class EditorModelTest extends EditingTest {
    private static final String ROD = """
            [parameters]
            k = 2
            load = "4*k"
            unused = 1
            [domain]
            interval = [0, 1]
            divisions = 2
            [equation]
            f = "load"  # per unit length
            [goal]
            g = "1"
            reference = 0.6666666666666666
            """;

    @Test
    void allMistakesAreFoundAtOnceEachInItsField() {
        open(ROD);
        type("equation.b", "u^3 + kapa");
        type("parameters[2].name", "k");
        type("parameters[0].value", "load");
        Checked checked = type(DomainForm.DIVISIONS, "2.5");
        assertThat(checked.problem()).isEmpty();
        assertThat(checked.mistakes())
                .extracting(Mistake::key, mistake -> mistake.text().substring(mistake.start(), mistake.end()))
                .containsExactlyInAnyOrder(
                        tuple("domain.divisions", "2.5"),
                        tuple("parameters[2].name", "k"),
                        tuple("parameters[0].value", "load"),
                        tuple("equation.b", "kapa"));
        assertThat(checked.mistakes().stream().flatMap(mistake -> Checked.missingParameter(mistake).stream()))
                .containsExactly("kapa");
    }

    @Test
    void onlyAnEditThatChangesTheGoalValueDropsTheReference() {
        open(ROD);
        type("title", "A rod");
        type("parameters[2].value", "5");
        type("equation.start", "x");
        type(DomainForm.DIVISIONS, "7");
        assertThat(hasReference(type("parameters[1].value", "4 * k"))).isTrue();
        Checked changed = type("parameters[0].value", "3");
        assertThat(hasReference(changed)).isFalse();
        assertThat(changed.problem().orElseThrow().text()).doesNotContain("reference");
        assertThat(hasReference(type("parameters[0].value", "2"))).isTrue();
        for (String key : List.of("equation.A", "equation.b", "equation.fvec[0]", "goal.gvec[0]", DomainForm.TO)) {
            assertThat(hasReference(type(key, "3"))).as(key).isFalse();
            act(editor.history()::undo);
            assertThat(hasReference(editor.checkNow())).as(key).isTrue();
        }
    }

    @Test
    void aReferenceThatIsAFormulaFollowsItsParameters() {
        open(ROD);
        type(Draft.REFERENCE, "load/12");
        assertThat(type("parameters[0].value", "3")
                        .problem()
                        .orElseThrow()
                        .problem()
                        .goal()
                        .reference())
                .hasValue(1);
    }

    @Test
    void anExactSolutionThatAnEditHasLeftBehindIsNoticed() {
        open(ROD);
        assertThat(type("equation.exact", "4x*(1 - x)").contradictsExact()).isFalse();
        assertThat(type("parameters[0].value", "3").contradictsExact()).isTrue();
    }

    @Test
    void aNewTitleKeepsTheRunsAndANewEquationRestartsThem() {
        open(ROD);
        runToLevel(2);
        act(() -> editor.apply(type("title", "A rod"), ProblemEdits.Kind.WRITTEN));
        assertThat(levels()).isEqualTo(3);
        act(() -> editor.apply(type("equation.b", "u"), ProblemEdits.Kind.WRITTEN));
        assertThat(levels()).isZero();
        assertThat(workspace.problem().text()).contains("# per unit length", "b = \"u\"", "A rod");
        assertThat(editor.history().canUndoProperty().get()).isTrue();
    }

    @Test
    void undoAndRedoBringBackTheRunsThatAnEditHasReplaced() {
        open(ROD);
        runToLevel(2);
        act(() -> workspace
                .comparisons()
                .show(Stream.of(Strategy.GOAFEM, Strategy.AFEM, Strategy.AFEM_PLUS)
                        .map(Method.DEFAULT::withStrategy)
                        .toList()));
        List<ChartRun> before = workspace.player().runSet().chartRuns();
        new Follower(editor, workspace.player(), later).setDragging(false);
        act(() -> editor.type("parameters[0].value", "3"));
        List<ChartRun> after = workspace.player().runSet().chartRuns();
        assertThat(after).isNotEqualTo(before);
        act(editor.history()::undo);
        assertThat(workspace.player().runSet().chartRuns()).hasSize(3).isEqualTo(before);
        act(editor.history()::redo);
        assertThat(workspace.player().runSet().chartRuns()).isEqualTo(after);
        assertThat(workspace.document().dirtyProperty().get()).isTrue();
    }

    @Test
    void aMatrixStaysSymmetricAndVectorsFollowTheDimension() {
        type(Draft.MATRIX, "yes");
        assertThat(type("equation.A[0][1]", "x/2")
                        .spec()
                        .orElseThrow()
                        .get(Keys.EQUATION)
                        .get(Keys.A))
                .containsExactly(List.of("1", "x/2"), List.of("x/2", "1"));
        assertThat(type("equation.A[1][0]", "2").lackOfEllipticity()).isPresent();
        assertThat(type("equation.A[1][0]", "0").lackOfEllipticity()).isEmpty();
        act(() -> editor.edit(Preset.BOX::givenTo));
        assertThat(editor.checkNow()
                        .problem()
                        .orElseThrow()
                        .spec()
                        .get(Keys.EQUATION)
                        .get(Keys.FVEC))
                .hasSize(3);
    }

    @Test
    void everyPresetIsASoundDomainThatIsRecognisedAgain() {
        act(() -> editor.detach(Source.blank()));
        for (Preset preset : Preset.values()) {
            act(() -> editor.edit(preset::givenTo));
            Checked checked = editor.checkNow();
            assertThat(checked.mistakes()).isEmpty();
            assertThat(Preset.values())
                    .filteredOn(other -> other.describes(checked.draft(), checked.dimension()))
                    .containsExactly(preset);
        }
    }

    @Test
    void aCheckThatWasUnderWayNeverShowsOnTheNextProblem() {
        editor.type("equation.b", "u^");
        act(() -> workspace.open(ProblemFiles.open("paper-1d", Map.of())));
        assertThat(editor.checkNow().mistakes()).isEmpty();
        assertThat(editor.checkedProperty().get()).isNull();
        assertThat(editor.history().canUndoProperty().get()).isFalse();
    }

    @Test
    void duringADragEachRunFinishesAndTheLastValueWins() {
        open(ROD);
        Follower follower = new Follower(editor, workspace.player(), later);
        follower.setDragging(true);
        editor.type("parameters[0].value", "3");
        while (!workspace.player().busyProperty().get()) {
            jobs.remove().run();
        }
        editor.type("parameters[0].value", "4");
        act(() -> editor.type("parameters[0].value", "6"));
        act(() -> follower.setDragging(false));
        Row last = workspace.player().runSet().lead().rows().get(levels() - 1);
        assertThat(last.elements()).isGreaterThanOrEqualTo(ProblemEdits.FOLLOWING_CELLS);
        // −u″ = 24 has the mean 24/12.
        assertThat(last.goal()).isCloseTo(2, within(1e-6));
        act(editor.history()::undo);
        assertThat(workspace.problem().spec().parameters()).containsEntry("k", "2");
        assertThat(workspace.problem().problem().goal().reference()).isPresent();
    }

    @Test
    void aComputedReferenceIsAccurateLabelledAndKeepsTheRuns() {
        open("[domain]\ninterval = [0, 1]\ndivisions = 2\n[equation]\nb = 'u'\nf = '1'\n[goal]\ng = '1'\n");
        runToLevel(3);
        new Follower(editor, workspace.player(), later).setDragging(false);
        act(new ReferenceRun(editor, workspace, later, later)::start);
        double exact = 1 - 2 * Math.tanh(0.5);
        assertThat(workspace.problem().problem().goal().reference().orElseThrow())
                .isCloseTo(exact, within(1e-13));
        assertThat(workspace.problem().text()).contains("Computed with degree 5", "its error is proved");
        assertThat(workspace.player().runSet().lead().rows())
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.goalError().orElseThrow())
                        .isCloseTo(Math.abs(exact - row.goal()), within(1e-13)));
    }

    @Test
    void aReferenceForAProblemThatHasChangedMeanwhileIsThrownAway() {
        open(ROD.replace("reference", "# reference"));
        ReferenceRun run = new ReferenceRun(editor, workspace, later, later);
        run.start();
        while (!run.runningProperty().get()) {
            jobs.remove().run();
        }
        type("equation.b", "u");
        assertThat(run.runningProperty().get()).isFalse();
        assertThat(editor.draft().has(Draft.REFERENCE)).isFalse();
    }

    private static boolean hasReference(Checked checked) {
        return checked.problem().orElseThrow().problem().goal().reference().isPresent();
    }
}
