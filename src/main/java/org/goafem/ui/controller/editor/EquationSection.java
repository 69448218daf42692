package org.goafem.ui.controller.editor;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.goafem.formula.Variable;
import org.goafem.io.problem.TypedNumbers;
import org.goafem.mesh.Domain;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.FirstPlace;
import org.goafem.ui.view.MathLabel;

/** The fields of the equation. */
final class EquationSection extends Section {
    private static final String DIFFUSION = "equation.A";

    EquationSection(EditorModel editor, Form form) {
        super(editor, form);
    }

    @Override
    Object pattern(Draft draft, Domain domain) {
        return List.of(
                domain.mesh().dimension(), draft.has(Draft.MATRIX), draft.count(Draft.SOURCES), domain.regions());
    }

    @Override
    List<Node> rows(Draft draft, Domain domain) {
        int dimension = domain.mesh().dimension();
        VBox source = group("Source", formula("equation.f", "Source f", "f", "0, or what the exact solution needs"));
        source.getChildren().addAll(vector("equation.fvec", "Flux source", "f", dimension));
        for (int i = 0; i < draft.count(Draft.SOURCES); i++) {
            source.getChildren().add(pointSource(i, dimension));
        }
        source.getChildren()
                .addAll(
                        adder("Add a point source", Draft.SOURCES, (added, item) -> placed(added, item), ".strength"),
                        form.remark(Draft.SOURCES));
        return List.of(
                new MathLabel("-\\mathrm{div}(A\\nabla u) + b = f - \\mathrm{div}\\,\\boldsymbol{f}"),
                note("A and b may depend on u, its derivatives "
                        + List.of("ux", "ux, uy", "ux, uy, uz").get(dimension - 1)
                        + ", and the gradient’s length gradu."),
                diffusion(draft, dimension),
                group("Reaction and convection", formula("equation.b", "Reaction b", "b", "0, or such as u^3 + 2*ux")),
                source,
                regions(domain, "equation.", "equation.f"),
                group(
                        "If known: the exact solution, and a first guess for Newton",
                        formula("equation.exact", "Exact solution", "u", "unknown"),
                        formula("equation.start", "First guess for Newton", "u^0", "0")),
                form.remark("equation"));
    }

    private Node pointSource(int index, int dimension) {
        String item = Draft.item(Draft.SOURCES, index);
        String name = "point source " + (index + 1);
        HBox row = row(
                symbol("\\delta_{" + (index + 1) + "}"),
                form.field(item + ".strength", "Strength of " + name, "strength"),
                new Label("at"));
        for (int axis = 0; axis < dimension; axis++) {
            String letter = Variable.axis(axis).symbol();
            row.getChildren().add(form.field(Draft.item(item + ".point", axis), letter + " of " + name, letter));
        }
        row.getChildren().add(remover(name, Draft.SOURCES, index));
        return new VBox(row, indented(form.remark(item)));
    }

    /** A new source has the strength 1 and lies inside the domain. */
    private Draft placed(Draft draft, String item) {
        List<Double> point = FirstPlace.SOURCE.in(editor.checkNow().domain().mesh());
        Draft placed = draft.with(item + ".strength", "1");
        for (int axis = 0; axis < point.size(); axis++) {
            placed = placed.with(Draft.item(item + ".point", axis), TypedNumbers.text(point.get(axis)));
        }
        return placed;
    }

    private Node diffusion(Draft draft, int dimension) {
        boolean matrix = draft.has(Draft.MATRIX) && dimension > 1;
        CheckBox asMatrix = styled(new CheckBox("Matrix"), "caption");
        asMatrix.setId("matrix");
        asMatrix.setSelected(matrix);
        asMatrix.setVisible(dimension > 1);
        asMatrix.setOnAction(event -> editor.edit(old -> withMatrix(old, asMatrix.isSelected())));
        VBox group = group(row(styled(new Label("Diffusion"), "caption"), gap(), asMatrix));
        if (!matrix) {
            group.getChildren().add(formula(DIFFUSION, "Diffusion A", "A", "1, or such as 1 + u^2"));
            return group;
        }
        for (int i = 0; i < dimension; i++) {
            HBox row = row(symbol(i == 0 ? "A" : ""));
            for (int j = 0; j < dimension; j++) {
                row.getChildren()
                        .add(form.field(entry(i, j), "A, row " + (i + 1) + ", column " + (j + 1), i == j ? "1" : "0"));
            }
            group.getChildren().add(row);
        }
        group.getChildren().add(indented(form.remark(DIFFUSION)));
        return group;
    }

    /** A matrix begins as the scalar times the identity. */
    private static Draft withMatrix(Draft draft, boolean matrix) {
        Draft changed = draft.with(Draft.MATRIX, matrix ? "yes" : "");
        for (int i = 0; matrix && i < 3; i++) {
            changed = changed.has(entry(i, i)) ? changed : changed.with(entry(i, i), draft.text(DIFFUSION));
        }
        return changed;
    }

    private static String entry(int row, int column) {
        return Draft.item(Draft.item(DIFFUSION, row), column);
    }
}
