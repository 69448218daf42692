package org.goafem.ui.controller.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.goafem.io.problem.Key;
import org.goafem.io.problem.Keys;
import org.goafem.mesh.Domain;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.editor.DomainForm;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;

/** The ticks that join the opposite sides of a domain, or turn it about the y axis. */
final class SymmetrySection extends Section {
    private static final String REVOLVED = Keys.AXISYMMETRIC.path();

    private final List<CheckBox> ticks = new ArrayList<>();

    SymmetrySection(EditorModel editor, Form form) {
        super(editor, form);
    }

    @Override
    void show(Draft draft, Domain domain) {
        super.show(draft, domain);
        ticks.forEach(tick -> tick.setSelected(draft.has((String) tick.getUserData())));
    }

    @Override
    Object pattern(Draft draft, Domain domain) {
        return List.of(axes(draft, domain), mayRevolve(draft, domain), ofMeshFile(draft, domain));
    }

    @Override
    List<Node> rows(Draft draft, Domain domain) {
        ticks.clear();
        HBox periodic = styled(row(new Label("Periodic in")), "ticks");
        for (String axis : axes(draft, domain)) {
            CheckBox tick = tick(Keys.PERIODIC, periodicIn(axis), axis);
            tick.setAccessibleText("Periodic in " + axis);
            periodic.getChildren().add(tick);
        }
        List<Node> rows = new ArrayList<>(List.of(periodic, form.remark(Keys.PERIODIC.path())));
        if (mayRevolve(draft, domain)) {
            rows.add(tick(Keys.AXISYMMETRIC, REVOLVED, "Body of revolution about the y axis"));
            rows.add(form.remark(REVOLVED));
        }
        ofMeshFile(draft, domain).forEach(sentence -> rows.add(note(sentence)));
        return List.of(group("Symmetry", rows.toArray(Node[]::new)));
    }

    /** A tick stays on show in a dimension where it is a mistake, so that it can be taken off. */
    private static List<String> axes(Draft draft, Domain domain) {
        return Stream.of("x", "y", "z")
                .filter(axis -> "xyz".indexOf(axis) < domain.mesh().dimension() || draft.has(periodicIn(axis)))
                .toList();
    }

    private static boolean mayRevolve(Draft draft, Domain domain) {
        return domain.mesh().dimension() == 2 || draft.has(REVOLVED);
    }

    /** Says what holds without a tick. */
    private static List<String> ofMeshFile(Draft draft, Domain domain) {
        List<String> sentences = new ArrayList<>();
        if (DomainForm.of(draft) == DomainForm.FILE) {
            if (domain.mesh().isPeriodic() && Stream.of("x", "y", "z").noneMatch(axis -> draft.has(periodicIn(axis)))) {
                sentences.add("The mesh file has periodic sides of its own. A tick takes their place.");
            }
            if (domain.axisymmetric() && !draft.has(REVOLVED)) {
                sentences.add("The elements of the mesh file make this a body of revolution.");
            }
        }
        return sentences;
    }

    private static String periodicIn(String axis) {
        return Keys.PERIODIC.path() + "." + axis;
    }

    private CheckBox tick(Key<?> key, String field, String text) {
        CheckBox tick = new CheckBox(text);
        tick.setId(Form.id(field));
        tick.setUserData(field);
        Bind.explain(tick, key.help());
        tick.setOnAction(event -> editor.edit(draft -> draft.with(field, tick.isSelected() ? "yes" : "")));
        ticks.add(tick);
        return tick;
    }
}
