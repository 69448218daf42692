package org.goafem.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.stage.Stage;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.ui.controller.Action;
import org.goafem.ui.controller.Actions;
import org.goafem.ui.controller.AnswerController;
import org.goafem.ui.controller.ChartController;
import org.goafem.ui.controller.Closing;
import org.goafem.ui.controller.CompareController;
import org.goafem.ui.controller.CutController;
import org.goafem.ui.controller.DetailsController;
import org.goafem.ui.controller.Fxml;
import org.goafem.ui.controller.GalleryController;
import org.goafem.ui.controller.HeaderController;
import org.goafem.ui.controller.LessonActions;
import org.goafem.ui.controller.LessonController;
import org.goafem.ui.controller.LevelsController;
import org.goafem.ui.controller.MainController;
import org.goafem.ui.controller.MeshTools;
import org.goafem.ui.controller.MethodController;
import org.goafem.ui.controller.Pages;
import org.goafem.ui.controller.PictureController;
import org.goafem.ui.controller.ProblemController;
import org.goafem.ui.controller.RunActions;
import org.goafem.ui.controller.RunPickersController;
import org.goafem.ui.controller.RunsController;
import org.goafem.ui.controller.ShortcutsController;
import org.goafem.ui.controller.StatusController;
import org.goafem.ui.controller.StepController;
import org.goafem.ui.controller.SweepController;
import org.goafem.ui.controller.TransportController;
import org.goafem.ui.controller.ViewActions;
import org.goafem.ui.controller.editor.Editing;
import org.goafem.ui.controller.export.ExportMenu;
import org.goafem.ui.controller.files.FileMenu;
import org.goafem.ui.controller.help.HelpMenu;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.DetailsTab;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.Gallery;
import org.goafem.ui.model.PanelChoice;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.Preferences;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.model.WindowPanel;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.lesson.LessonFiles;
import org.goafem.ui.model.lesson.LessonPlayer;
import org.goafem.ui.view.Look;

/** Makes the models, and hands each controller those that it needs. */
public final class MainWindow {
    private final Stage stage;
    private final Dialogs dialogs;
    private final Executor background = Executors.newCachedThreadPool(daemons("goafem-background"));
    private final Appearance appearance = new Appearance();
    private final Actions actions = new Actions();
    private final Pages pages = new Pages();
    private final Closing closing = new Closing();
    private final Workspace workspace;
    private final PanelChoice panels;
    private final LessonPlayer lessons;
    private final FileMenu files;

    /** Fills the stage, which the caller then shows. */
    public MainWindow(Stage stage, LoadedProblem first, Dialogs dialogs, Preferences preferences) {
        this.stage = stage;
        this.dialogs = dialogs;
        appearance.read(preferences::get);
        Look.loadFonts();
        appearance.dark.subscribe(Look::setDark);
        ExecutorService worker = Executors.newSingleThreadExecutor(daemons("goafem-run"));
        workspace = new Workspace(first, worker, Platform::runLater);
        panels = new PanelChoice(appearance, workspace.player().runSetProperty(), workspace.view());
        workspace
                .player()
                .setWarningsInSight(() -> panels.shownProperty().getValue().contains(WindowPanel.PROBLEM));
        EditorModel editor = new EditorModel(workspace, background, Platform::runLater);
        lessons = new LessonPlayer(
                workspace,
                panels,
                closing::mayDiscardStudy,
                editor.unsavedProperty()::get,
                background,
                Platform::runLater);
        LessonFiles lessonFiles = new LessonFiles(lessons, dialogs, workspace.banners());

        files = new FileMenu(workspace, editor, lessonFiles, dialogs, preferences, closing, background);
        Editing editing = new Editing(workspace, editor, appearance, actions, pages, dialogs, background);
        ExportMenu exports = new ExportMenu(workspace, pages, dialogs, background);

        addPages();
        files.addTo(actions);
        exports.addTo(actions);
        new RunActions(workspace, dialogs).addTo(actions);
        new ViewActions(workspace, appearance, panels, stage).addTo(actions);
        new LessonActions(lessons, lessonFiles, workspace.player(), appearance, dialogs, exports::slides)
                .addTo(actions);
        new HelpMenu(stage, closing).addTo(actions);
        new StageKeeper(stage, appearance, panels, workspace.document(), closing).show(load(editing));
        files.takeDrops(stage.getScene());

        closing.guardWindow(lessonFiles::mayDiscard);
        closing.onClosed(() -> {
            lessons.close();
            workspace.player().stop();
            worker.shutdown();
            editing.cancel();
            exports.cancel();
            appearance.toMap().forEach(preferences::put);
            preferences.save();
        });
    }

    public Stage stage() {
        return stage;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Appearance appearance() {
        return appearance;
    }

    public Actions actions() {
        return actions;
    }

    public Pages pages() {
        return pages;
    }

    public PanelChoice panels() {
        return panels;
    }

    public LessonPlayer lessons() {
        return lessons;
    }

    public void openFile(Path file) {
        files.open(file);
    }

    private Parent load(Editing editing) {
        Player player = workspace.player();
        ViewOptions view = workspace.view();
        Document document = workspace.document();
        MeshTools tools = new MeshTools();
        editing.addTo(tools);
        Map<DetailsTab, Supplier<Node>> tabs = Map.of(
                DetailsTab.STEP, () -> Fxml.load("step", new StepController(player, workspace.runs(), appearance)),
                DetailsTab.LEVELS, () -> Fxml.load("levels", new LevelsController(player, appearance)),
                DetailsTab.RUNS,
                        () -> Fxml.load(
                                "runs",
                                new RunsController(player, workspace.runs(), view, appearance, actions, dialogs)),
                DetailsTab.THEORY, () -> Fxml.load("theory"));
        return Fxml.load(
                "main",
                new MainController(player, workspace.banners(), lessons, document, appearance, panels, actions, pages),
                new HeaderController(document, appearance, actions),
                new TransportController(player, view, appearance, actions),
                new ProblemController(document, player, actions, appearance, view, editing.tools()),
                new MethodController(player, workspace.runs(), document, actions),
                new PictureController(player, view, document, workspace.handMarking(), tools, appearance, actions),
                new RunPickersController(player, workspace.comparisons(), workspace.runs(), appearance, actions),
                new CutController(document, view),
                new AnswerController(player, workspace.runs(), view),
                new ChartController(player, workspace.document(), workspace.runs(), view, appearance, actions),
                new DetailsController(player, panels, actions, tabs),
                new StatusController(player, workspace.banners(), lessons, pages),
                new CompareController(player, workspace.comparisons(), view, actions),
                new LessonController(lessons, pages, actions));
    }

    /** The pages are built when they are opened, which keeps the start quick. */
    private void addPages() {
        Gallery gallery = new Gallery(background, Platform::runLater);
        Consumer<LoadedProblem> open = example -> {
            if (closing.mayDiscardStudy()) {
                workspace.open(example);
                panels.choose(Set.of());
                pages.close();
            }
        };
        actions.add(page(
                        "gallery",
                        "Examples…",
                        Action.Menu.FILE,
                        0,
                        () -> new GalleryController(gallery, open, appearance, pages))
                .key("Shortcut+G")
                .icon("fth-grid"));
        actions.add(page(
                "sweep",
                "Sweep over settings…",
                Action.Menu.RUN,
                3,
                () -> new SweepController(workspace, pages, closing, background)));
        actions.add(page(
                "shortcuts", "Keys and gestures", Action.Menu.HELP, 1, () -> new ShortcutsController(actions, pages)));
    }

    private Action page(String name, String text, Action.Menu menu, int group, Supplier<Object> controller) {
        return Action.of(name, text, menu, group, () -> pages.show(Fxml.load(name, controller.get())));
    }

    private static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
