package org.goafem.ui.controller.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Mesh;
import org.goafem.ui.controller.Action;
import org.goafem.ui.controller.Actions;
import org.goafem.ui.controller.Fxml;
import org.goafem.ui.controller.MeshTools;
import org.goafem.ui.controller.Pages;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.RunHistory;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.Follower;
import org.goafem.ui.model.editor.GoalFields;
import org.goafem.ui.model.editor.GoalShape;
import org.goafem.ui.model.editor.ReferenceRun;
import org.goafem.ui.model.editor.UndoStack;
import org.goafem.ui.view.editor.GoalHandles;
import org.jspecify.annotations.Nullable;

/** Puts the editor into the window: its page, its actions, and the tools that change the problem beside the mesh. */
public final class Editing {
    static final String GOALS = "Goal to drag";
    private static final String BANNER = "editor";

    final EditorModel editor;
    final Follower follower;
    final ReferenceRun reference;
    final Appearance appearance;
    final Actions actions;
    private final Workspace workspace;
    private final Pages pages;
    private final Dialogs dialogs;
    private @Nullable Parent page;

    public Editing(
            Workspace workspace,
            EditorModel editor,
            Appearance appearance,
            Actions actions,
            Pages pages,
            Dialogs dialogs,
            Executor background) {
        this.workspace = workspace;
        this.editor = editor;
        this.appearance = appearance;
        this.actions = actions;
        this.pages = pages;
        this.dialogs = dialogs;
        follower = new Follower(editor, workspace.player(), Platform::runLater);
        reference = new ReferenceRun(editor, workspace, background, Platform::runLater);
        addActions();
        bindPage();
    }

    /** The sliders and goals that stand beneath the problem's statement. */
    public Node tools() {
        return Fxml.load("problem-tools", new ToolsController(this, workspace.player(), workspace.view()));
    }

    public void cancel() {
        reference.cancel();
    }

    /** The initial mesh that the draft's goal lies on. */
    Mesh mesh() {
        Checked checked = editor.checkedProperty().get();
        return (checked == null ? workspace.problem().problem().domain() : checked.domain()).mesh();
    }

    void place(GoalShape shape) {
        editor.edit(draft -> shape.placedIn(draft, mesh()));
        workspace.view().set(PictureKeys.GOAL, "");
    }

    private void addActions() {
        Action.Menu menu = Action.Menu.EDIT;
        UndoStack<?> history = editor.history();
        RunHistory runs = workspace.history();
        Stream.of(
                        Action.of("undo", "Undo", menu, 0, this::undo)
                                .key("Shortcut+Z")
                                .icon("fth-corner-up-left")
                                .enabledWhen(history.canUndoProperty()
                                        .or(runs.canUndoProperty()
                                                .and(editor.openProperty().not()))),
                        Action.of("redo", "Redo", menu, 0, this::redo)
                                .key("Shortcut+Shift+Z")
                                .key("Shortcut+Y")
                                .icon("fth-corner-up-right")
                                .enabledWhen(history.canRedoProperty()
                                        .or(runs.canRedoProperty()
                                                .and(editor.openProperty().not()))),
                        Action.of("edit-problem", "Edit problem…", menu, 1, this::open)
                                .key("Shortcut+E")
                                .icon("fth-edit-2"),
                        Action.of("compute-reference", "Compute a reference value", menu, 3, reference::start)
                                .enabledWhen(reference.runningProperty().not()))
                .forEach(actions::add);
        for (GoalShape shape : GoalShape.values()) {
            String id = "goal-" + shape.name().toLowerCase(Locale.ROOT);
            actions.add(Action.of(id, shape.description(), menu, 3, () -> place(shape))
                    .inSubmenu(GOALS));
        }
    }

    /** An edit of the problem clears the history of the runs, so whatever that holds is the more recent. */
    private void undo() {
        if (workspace.history().canUndoProperty().get()
                && !editor.openProperty().get()) {
            workspace.history().undo();
        } else {
            editor.history().undo();
        }
    }

    private void redo() {
        if (workspace.history().canRedoProperty().get()
                && !editor.openProperty().get()) {
            workspace.history().redo();
        } else {
            editor.history().redo();
        }
    }

    private void open() {
        editor.openProperty().set(true);
    }

    private void bindPage() {
        editor.openProperty().addListener((source, was, open) -> {
            if (open) {
                if (page == null) {
                    page = Fxml.load("editor", new EditorController(this, workspace.player(), dialogs));
                }
                workspace.banners().dismiss(BANNER);
                workspace.player().pause();
                pages.show(page);
            } else if (isOnShow()) {
                pages.close();
            }
        });
        pages.shownProperty().addListener((source, old, shown) -> {
            if (editor.openProperty().get() && !isOnShow()) {
                editor.openProperty().set(false);
                putAside();
            }
        });
        workspace
                .document()
                .problemProperty()
                .addListener((source, old, problem) -> workspace.banners().dismiss(BANNER));
    }

    private boolean isOnShow() {
        return page != null && page.equals(pages.shownProperty().getValue());
    }

    /** Another page has taken the editor's place. */
    private void putAside() {
        if (editor.unsavedProperty().get()) {
            workspace
                    .banners()
                    .show(new Banner(
                            BANNER,
                            Banner.Kind.INFO,
                            "The editor has changes that have not been run.",
                            List.of(new Banner.Choice("Back to the editor", this::open)),
                            false));
        } else {
            editor.revert();
        }
    }

    /** Lets the goal be dragged on the picture. */
    public void addTo(MeshTools tools) {
        tools.add(new GoalHandles(
                editor,
                () -> new GoalFields(
                        workspace.problem().problem().goalNamed(workspace.view().get(PictureKeys.GOAL))),
                () -> editor.detachedProperty().get()
                                || workspace.player().runSet().markingByHand()
                        ? Optional.empty()
                        : Optional.of(mesh()),
                follower::setDragging));
        editor.history().presentProperty().subscribe(tools::repaint);
    }
}
