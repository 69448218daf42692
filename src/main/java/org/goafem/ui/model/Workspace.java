package org.goafem.ui.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Variable;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.study.Study;

/** Puts together the parts of the study that the window shows, and opens other studies. It belongs to the UI thread. */
public final class Workspace {
    private final LevelCache cache = LevelCache.quarterOfHeap();
    private final Banners banners = new Banners();
    private final ViewOptions view = new ViewOptions();
    private final Document document;
    private final Player player;
    private final RunHistory history;
    private final Runs runs;
    private final Comparisons comparisons;
    private final HandMarking handMarking;
    private final ProblemEdits edits;
    private Supplier<List<Path>> draftInputs = List::of;
    private long openings;

    /**
     * A workspace at the start of a problem.
     *
     * @param worker runs one job at a time
     * @param ui runs results on the thread that uses this model
     */
    public Workspace(LoadedProblem first, Executor worker, Executor ui) {
        document = new Document(first);
        player =
                new Player(RunSet.of(first), cache, banners, new NavigationJobs(worker, ui), new ClaimJobs(worker, ui));
        history = new RunHistory(player);
        runs = new Runs(document, player, history);
        comparisons = new Comparisons(player, history, runs);
        handMarking = new HandMarking(player, history);
        edits = new ProblemEdits(document, player, view);
        document.problemProperty().subscribe((old, now) -> history.clear());
        player.snapshotProperty()
                .subscribe(snapshot -> view.enter(snapshot.position().phase()));
        player.runSetProperty().subscribe(document::noteRuns);
        view.reset(first.problem().dimension(), player.runSet());
        player.runSetProperty().subscribe(view::follow);
        view.figureProperty().subscribe(figure -> player.claimEveryLevel(ChartKeys.needsClaims(figure)));
        document.markSaved();
    }

    public Document document() {
        return document;
    }

    public LoadedProblem problem() {
        return document.problem();
    }

    public Player player() {
        return player;
    }

    public RunHistory history() {
        return history;
    }

    public Runs runs() {
        return runs;
    }

    public Comparisons comparisons() {
        return comparisons;
    }

    public HandMarking handMarking() {
        return handMarking;
    }

    public ProblemEdits edits() {
        return edits;
    }

    public ViewOptions view() {
        return view;
    }

    public Banners banners() {
        return banners;
    }

    /** The cache that the runs of an opened study are to share with all others. */
    public LevelCache cache() {
        return cache;
    }

    /** Begins a new study of a problem, with the settings of its file. */
    public void open(LoadedProblem loaded) {
        RunSet runSet = RunSet.of(loaded);
        // The runs come first, so that whoever watches the problem finds settings that suit it.
        player.load(runSet, Position.START);
        begin(loaded);
        view.reset(loaded.problem().dimension(), runSet);
    }

    /** Shows a saved study. Its tables appear at once, and its pictures when their fields are computed again. */
    public void open(Study study) {
        RunSet runSet = Studies.runSetOf(study);
        Position position = Studies.positionOf(study, runSet);
        // Runs that a script has compared come with no view, and get the usual one.
        boolean scripted = study.view().isEmpty() && runSet.isComparing();
        Map<String, String> settings = new HashMap<>(
                scripted ? ViewOptions.usual(position.phase(), true).toMap() : Map.of());
        settings.putAll(study.figure());
        FigureSettings figure = FigureSettings.fromMap(settings);
        player.load(runSet, position);
        begin(study.problem());
        view.restore(scripted ? Map.of("follow-phase", "false") : study.view(), figure, position.phase());
    }

    /** Shows runs whose snapshot is ready, and sets all of the view. */
    void open(
            LoadedProblem loaded,
            RunSet runSet,
            Snapshot snapshot,
            Map<String, String> options,
            FigureSettings figure) {
        player.load(runSet, snapshot);
        begin(loaded);
        view.restore(
                options, view.figure().withScreenOf(figure), snapshot.position().phase());
    }

    public Study toStudy() {
        return Studies.save(problem(), player.runSet(), player.finished(player.position()), view);
    }

    /** The problem and mesh files in use, the editor's included, which nothing that is written may replace. */
    public List<Path> inputs() {
        return Stream.concat(toStudy().inputs(document.fileProperty().get()).stream(), draftInputs.get().stream())
                .toList();
    }

    public void setDraftInputs(Supplier<List<Path>> files) {
        draftInputs = files;
    }

    /** Adds a quantity to the chart or takes it away. The goal estimate is computed once it is asked for. */
    public void plot(Variable quantity) {
        boolean wanted = !view.get(ChartKeys.QUANTITIES).contains(quantity);
        if (wanted && quantity.key().matches("goal_estimate|effectivity|goal_corrected")) {
            runs.estimateGoalError(true);
        }
        view.plot(quantity, wanted);
    }

    /** How many studies have been opened, which tells whether the present one is still the same. */
    public long openings() {
        return openings;
    }

    private void begin(LoadedProblem loaded) {
        openings++;
        history.clear();
        comparisons.forgetWayBack();
        document.begin(loaded);
    }
}
