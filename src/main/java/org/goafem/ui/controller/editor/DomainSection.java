package org.goafem.ui.controller.editor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Part;
import org.goafem.ui.controller.Actions;
import org.goafem.ui.model.editor.BoundaryPiece;
import org.goafem.ui.model.editor.DomainForm;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.LineFields;
import org.goafem.ui.model.editor.Preset;

/** The choice of a domain, and the fields of its form. */
final class DomainSection extends Section {
    private static final int COLUMNS = 3;
    private static final int MOST_NAMES_LISTED = 20;

    private final Map<Preset, ToggleButton> presets = new EnumMap<>(Preset.class);
    private final GridPane choice = styled(new GridPane(), "presets");
    private final Label tags = note("");

    DomainSection(EditorModel editor, Form form, Actions actions) {
        super(editor, form);
        for (Preset preset : Preset.values()) {
            ToggleButton button = new ToggleButton(preset.label());
            button.setId("preset-" + preset.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            button.setOnAction(event -> {
                // The preset that is chosen already would undo what was made of it.
                if (button.isSelected()) {
                    editor.edit(preset::givenTo);
                }
                button.setSelected(true);
            });
            choice.add(button, presets.size() % COLUMNS, presets.size() / COLUMNS);
            presets.put(preset, button);
        }
        Button importer = new Button("Import a mesh…");
        importer.setId("import-mesh");
        actions.attach(importer);
        int column = presets.size() % COLUMNS;
        choice.add(importer, column, presets.size() / COLUMNS, COLUMNS - column, 1);
        for (int i = 0; i < COLUMNS; i++) {
            ColumnConstraints equal = new ColumnConstraints();
            equal.setPercentWidth(100.0 / COLUMNS);
            choice.getColumnConstraints().add(equal);
        }
    }

    @Override
    void show(Draft draft, Domain domain) {
        super.show(draft, domain);
        presets.forEach((preset, button) ->
                button.setSelected(preset.describes(draft, domain.mesh().dimension())));
        tags.setText("Boundary parts: " + names(domain.boundaries()) + "\nRegions: " + names(domain.regions()));
    }

    @Override
    Object pattern(Draft draft, Domain domain) {
        return List.of(
                DomainForm.of(draft),
                LineFields.OUTLINE.isCircle(draft),
                circles(draft, DomainForm.HOLES),
                circles(draft, DomainForm.INTERFACES));
    }

    private static List<Boolean> circles(Draft draft, String list) {
        return draft.items(list).stream()
                .map(key -> new LineFields(key).isCircle(draft))
                .toList();
    }

    @Override
    List<Node> rows(Draft draft, Domain domain) {
        List<Node> rows = new ArrayList<>(List.of(choice));
        rows.addAll(
                switch (DomainForm.of(draft)) {
                    case INTERVAL ->
                        List.of(
                                entry(DomainForm.FROM, "From", "0"),
                                entry(DomainForm.TO, "To", "1"),
                                entry(DomainForm.DIVISIONS, "Cells", "4"));
                    case BOX ->
                        List.of(
                                entry(DomainForm.LOW, "Lowest corner", "0, 0"),
                                entry(DomainForm.HIGH, "Opposite corner", "1, 1"),
                                entry(DomainForm.DIVISIONS, "Divisions of each side", "4"));
                    case POLYGON ->
                        List.of(
                                group("Outline", line(draft, LineFields.OUTLINE, "outline")),
                                lines(draft, DomainForm.HOLES, "Holes", "hole"),
                                lines(draft, DomainForm.INTERFACES, "Interfaces", "interface"),
                                entry(DomainForm.SIZE, "Longest edge", "a quarter of the diagonal"));
                    case FILE -> List.of(entry(DomainForm.MESH, "Mesh file", ""), tags);
                    case TABLES -> List.of(note("The problem's file gives this mesh cell by cell."));
                });
        rows.add(form.remark("domain"));
        return rows;
    }

    private Node entry(String key, String caption, String prompt) {
        return group(caption, form.field(key, caption, prompt), form.remark(key));
    }

    private Node lines(Draft draft, String list, String caption, String noun) {
        Button circle = adder("Circle", list, (added, item) -> new LineFields(item).asCircle(added), ".centre");
        circle.setId(circle.getId() + "-circle");
        VBox group = group(row(
                styled(new Label(caption), "caption"),
                gap(),
                adder("Points", list, (added, item) -> added, ""),
                circle));
        for (int i = 0; i < draft.count(list); i++) {
            String name = noun + " " + (i + 1);
            group.getChildren()
                    .add(styled(
                            line(draft, new LineFields(Draft.item(list, i)), name, remover(name, list, i)), "card"));
        }
        return group;
    }

    /** The fields of a line, with further controls at the end of its first row. */
    private Node line(Draft draft, LineFields line, String name, Node... controls) {
        boolean round = line.isCircle(draft);
        HBox shape = round
                ? row(
                        label("centre"),
                        form.field(line.centre(), "Centre of " + name, "x, y"),
                        new Label("radius"),
                        styled(form.field(line.radius(), "Radius of " + name, "r"), "radius"))
                : row(form.field(line.key(), "Corners of " + name, "(x, y) (x, y) …"));
        shape.getChildren().addAll(controls);
        String prompt =
                round ? "none" : line.equals(LineFields.OUTLINE) ? "floor, wall, …" : "one, or one for each side";
        return group(
                shape,
                row(label(round ? "name" : "names"), form.field(line.names(), "Names of " + name, prompt)),
                form.remark(line.key()));
    }

    private static Label label(String text) {
        return styled(new Label(text), "field-name");
    }

    private static String names(List<Part> parts) {
        return parts.isEmpty()
                ? "none"
                : parts.stream()
                        .limit(MOST_NAMES_LISTED)
                        .map(BoundaryPiece::nameOf)
                        .collect(Collectors.joining(", ", "", parts.size() > MOST_NAMES_LISTED ? ", …" : ""));
    }
}
