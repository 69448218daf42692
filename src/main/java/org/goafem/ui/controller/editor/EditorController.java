package org.goafem.ui.controller.editor;

import java.util.Arrays;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.goafem.base.InputException;
import org.goafem.io.problem.Mistake;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.controller.Fxml;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Names;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.ProblemEdits;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.DomainForm;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.GoalFields;
import org.goafem.ui.model.editor.Sketch;
import org.goafem.ui.view.KeyNames;

/** The editor's page: the form, the domain and the typeset problem side by side. */
final class EditorController {
    /** The width, in text sizes, from which the typeset problem has a column of its own. */
    private static final double ROOM_FOR_STATEMENT = 78;

    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

    private final Tab summary = new Tab("Typeset");
    private final Editing editing;
    private final Player player;
    private final Dialogs dialogs;
    private final EditorModel editor;
    private final Form form;
    private final Sketch sketch;
    /** Those of each tab, in order. */
    private final List<List<Section>> sections;

    @FXML
    private VBox root;

    @FXML
    private HBox naming;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private Button save;

    @FXML
    private HBox body;

    @FXML
    private TabPane tabs;

    @FXML
    private Button verdict;

    @FXML
    private Tooltip runTip;

    EditorController(Editing editing, Player player, Dialogs dialogs) {
        this.editing = editing;
        this.player = player;
        this.dialogs = dialogs;
        editor = editing.editor;
        form = new Form(editor);
        sketch = new Sketch(editor.history());
        sections = List.of(
                List.of(new DomainSection(editor, form, editing.actions), new SymmetrySection(editor, form)),
                List.of(new EquationSection(editor, form)),
                List.of(new BoundarySection(editor, form, editing.appearance)),
                List.of(new GoalSection(
                        editor,
                        form,
                        new ShapeChoice(editing).node(),
                        Fxml.load("reference", new ReferenceController(editing, false)))),
                List.of(new ParametersSection(editor, form), new TablesSection(editor, form)),
                List.of(new TaskSection(editor, form, editing.actions)));
    }

    @FXML
    void initialize() {
        editing.actions.attach(undo, redo, save);
        summary.setUserData("typeset");
        runTip.setText("Take this problem and run it  (" + KeyNames.of(KeyCombination.valueOf("Shortcut+Enter")) + ")");
        naming.getChildren()
                .addAll(
                        Section.styled(form.field("title", "Title", "Untitled problem"), "title-field"),
                        form.field("description", "Description", "A description, to be shown beside the problem"));
        for (int i = 0; i < sections.size(); i++) {
            Node[] parts = sections.get(i).stream().map(Section::node).toArray(Node[]::new);
            Arrays.stream(parts).skip(1).forEach(part -> part.getStyleClass().add("continued"));
            ScrollPane scroll = new ScrollPane(new VBox(parts));
            scroll.setFitToWidth(true);
            tabs.getTabs().get(i).setContent(scroll);
        }
        var topic = tabs.getSelectionModel().selectedItemProperty().map(tab -> (String) tab.getUserData());
        var picture = Fxml.load("editor-picture", new DomainController(editing, form, sketch, topic));
        HBox.setHgrow(picture, Priority.ALWAYS);
        body.getChildren().add(picture);
        Node statement = Fxml.load("editor-statement", new StatementController(editor));
        Bind.watch(
                root,
                root.widthProperty().lessThan(editing.appearance.textSize.multiply(ROOM_FOR_STATEMENT)),
                narrow -> place(statement, narrow));
        form.onMistakes(this::showVerdict);
        editor.history().presentProperty().subscribe(this::show);
        editor.checkedProperty().subscribe(this::show);
        editing.appearance.dark.subscribe(this::show);
        editor.chosenGoalProperty().subscribe(this::show);
        editor.openProperty().subscribe(open -> begin());
        editor.onBegin(this::begin);
        editor.history().presentProperty().addListener((source, old, draft) -> {
            if (!draft.text(DomainForm.MESH).equals(old.text(DomainForm.MESH))) {
                select("domain");
            }
        });
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    @FXML
    void run() {
        finish(player::play);
    }

    @FXML
    void apply() {
        finish(() -> {});
    }

    @FXML
    void cancel() {
        // Changes to the workspace's problem can be had back by undo; a new problem would be gone.
        boolean lost =
                editor.detachedProperty().get() && editor.unsavedProperty().get();
        if (!lost
                || dialogs.choose(
                                "Give up this problem?",
                                "It has been neither run nor saved.",
                                "Give up",
                                "Keep editing")
                        == 0) {
            editor.revert();
            editor.openProperty().set(false);
        }
    }

    @FXML
    void goToMistake() {
        form.showMistakesNow();
        form.mistakes().stream().findFirst().ifPresent(mistake -> {
            select(topicOf(mistake));
            GoalFields.holding(mistake.key()).ifPresent(editor.chosenGoalProperty()::set);
            form.focus(mistake.key(), mistake);
        });
    }

    /** In a narrow window the typeset problem is one more tab of the form. */
    private void place(Node statement, boolean narrow) {
        root.pseudoClassStateChanged(NARROW, narrow);
        body.getChildren().remove(statement);
        tabs.getTabs().remove(summary);
        summary.setContent(narrow ? statement : null);
        if (narrow) {
            tabs.getTabs().add(summary);
        } else {
            body.getChildren().add(statement);
        }
    }

    private void finish(Runnable then) {
        sketch.finish();
        editor.whenChecked(checked -> {
            if (checked.problem().isEmpty()) {
                goToMistake();
                return;
            }
            try {
                editor.apply(checked, ProblemEdits.Kind.WRITTEN);
                editor.openProperty().set(false);
                then.run();
            } catch (InputException e) {
                dialogs.error("The problem cannot be run", String.valueOf(e.getMessage()));
            }
        });
    }

    /** A new problem begins with its domain, and one that has run with its equation. */
    private void begin() {
        sketch.toolProperty().set(Sketch.Tool.MOVE);
        if (editor.openProperty().get()) {
            show();
            select(editor.detachedProperty().get() ? "domain" : "equation");
            editor.whenChecked(checked -> goToMistake());
        }
    }

    private void select(String topic) {
        tabs.getTabs().stream()
                .filter(tab -> topic.equals(tab.getUserData()))
                .forEach(tabs.getSelectionModel()::select);
    }

    private void show() {
        Checked checked = editor.checkedProperty().get();
        if (editor.openProperty().get() && checked != null) {
            sections.stream().flatMap(List::stream).forEach(section -> section.show(editor.draft(), checked.domain()));
            form.showMistakes();
        }
    }

    private void showVerdict() {
        List<Mistake> mistakes = form.mistakes();
        for (Tab tab : tabs.getTabs()) {
            boolean faulty =
                    mistakes.stream().anyMatch(mistake -> topicOf(mistake).equals(tab.getUserData()));
            tab.getStyleClass().remove("faulty");
            if (faulty) {
                tab.getStyleClass().add("faulty");
            }
        }
        Bind.present(verdict, !mistakes.isEmpty());
        if (!mistakes.isEmpty()) {
            String count = mistakes.size() == 1 ? "" : mistakes.size() + " mistakes. ";
            verdict.setText(count + Names.inWords(mistakes.get(0).cause()));
        }
    }

    private static String topicOf(Mistake mistake) {
        String table = mistake.key().split("\\W", 2)[0];
        return switch (table) {
            case Draft.SOURCES -> "equation";
            case Draft.TABLES -> Draft.PARAMETERS;
            default -> table;
        };
    }

    /** Undo belongs to the whole problem, so a field must not take the keys for its own text. */
    private void key(KeyEvent event) {
        if (!event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        KeyCode code = event.getCode();
        if (code == KeyCode.ENTER) {
            run();
        } else if (code == KeyCode.Y || (code == KeyCode.Z && event.isShiftDown())) {
            editor.history().redo();
        } else if (code == KeyCode.Z) {
            if (!sketch.takeBack()) {
                editor.history().undo();
            }
        } else {
            return;
        }
        event.consume();
    }
}
