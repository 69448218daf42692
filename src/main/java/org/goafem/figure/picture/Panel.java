package org.goafem.figure.picture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.goafem.adapt.Marking;
import org.goafem.adapt.Phase;
import org.goafem.adapt.Stage;
import org.goafem.base.Work;
import org.goafem.fem.FeFunction;
import org.goafem.fem.Solution;
import org.goafem.figure.draw.Label;
import org.goafem.figure.settings.Field;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Bounds;
import org.goafem.problem.EllipticProblem;
import org.jspecify.annotations.Nullable;

/**
 * One mesh with all that is known on it. A panel remembers what it has prepared for drawing, so keep it from frame to
 * frame.
 */
public final class Panel {
    final Mesh mesh;
    final Label title;

    /** Whether the number of cells follows the title. */
    final boolean counted;

    final @Nullable Stage stage;
    final @Nullable EllipticProblem problem;
    final @Nullable Graph preview;
    final RunMark run;

    /** What the panel shows whatever field the settings ask for, if anything. */
    final @Nullable Subject subject;

    final Prepared prepared;

    /** A function with its name. */
    record Graph(PointField values, Label name) {}

    /** The run that a panel belongs to. A bare mesh is drawn in the colour of its series, if it has one. */
    record RunMark(Label name, OptionalInt series) {
        static final RunMark NONE = new RunMark(Label.EMPTY, OptionalInt.empty());
    }

    /** Something other than a field that a panel can show. */
    interface Subject {}

    /** What is worth keeping between frames. */
    static final class Prepared {
        final Bounds bounds;
        final Memo<Colouring> colouring = new Memo<>();
        final Memo<Colouring.Magnitudes> indicators = new Memo<>();
        final Memo<Colouring.Magnitudes> sizes = new Memo<>();
        final Memo<Faces> faces = new Memo<>();
        final Memo<double[]> pointValues = new Memo<>();
        final Memo<int[]> order = new Memo<>();
        final Memo<Optional<Panel>> finer = new Memo<>();
        final Memo<List<Panel>> fluxes = new Memo<>();

        final Memo<List<DataRegions>> regions = new Memo<>();
        final Memo<Prepared> ofOtherGoal = new Memo<>();

        /** The number of the goal whose dual solution and indicators are shown. */
        final int goal;

        Prepared(Mesh mesh) {
            this(Bounds.of(mesh), 0);
        }

        private Prepared(Bounds bounds, int goal) {
            this.bounds = bounds;
            this.goal = goal;
        }
    }

    private Panel(
            Mesh mesh,
            Label title,
            boolean counted,
            @Nullable Stage stage,
            @Nullable EllipticProblem problem,
            @Nullable Graph preview,
            RunMark run,
            @Nullable Subject subject,
            Prepared prepared) {
        this.run = run;
        this.subject = subject;
        this.mesh = mesh;
        this.title = title;
        this.counted = counted;
        this.stage = stage;
        this.problem = problem;
        this.preview = preview;
        this.prepared = prepared;
    }

    public static Panel of(Mesh mesh) {
        return new Panel(mesh, Label.EMPTY, false, null, null, null, RunMark.NONE, null, new Prepared(mesh));
    }

    /** A level as far as it has come. A field that it lacks is drawn as the bare mesh. */
    public static Panel of(Stage stage) {
        EllipticProblem problem = stage.after(Phase.SOLVE).orElse(null) instanceof Stage.Solved solved
                ? solved.solution().problem()
                : null;
        return new Panel(
                stage.mesh(), Label.EMPTY, false, stage, problem, null, RunMark.NONE, null, new Prepared(stage.mesh()));
    }

    /** A function with its symbol in LaTeX, whatever field the settings ask for. */
    public static Panel of(FeFunction function, String symbol) {
        Graph graph = new Graph(PointField.of(function), Label.math(symbol));
        return new Panel(
                function.mesh(),
                Label.EMPTY,
                false,
                null,
                null,
                graph,
                RunMark.NONE,
                null,
                new Prepared(function.mesh()));
    }

    /** A formula in x, y and z on the initial mesh, whatever field the settings ask for. */
    public static Panel preview(Domain domain, Formula formula, String name) {
        Graph preview = new Graph(PointField.of(domain, formula), Label.text(name));
        return new Panel(
                domain.mesh(),
                Label.EMPTY,
                false,
                null,
                null,
                preview,
                RunMark.NONE,
                null,
                new Prepared(domain.mesh()));
    }

    public Panel titled(String text) {
        return titled(Label.text(text));
    }

    public Panel titled(Label label) {
        return new Panel(mesh, label, false, stage, problem, preview, run, subject, prepared);
    }

    /** Titled with a run's name and the number of cells, as in print. */
    public Panel captioned(String runName) {
        Label name = Label.typed(runName);
        return new Panel(mesh, name, true, stage, problem, preview, new RunMark(name, run.series()), subject, prepared);
    }

    /** The panel of one of several runs, which has this name and this number among the theme's series. */
    public Panel ofRun(String runName, int series) {
        RunMark mark = new RunMark(Label.typed(runName), OptionalInt.of(series));
        return new Panel(mesh, title, counted, stage, problem, preview, mark, subject, prepared);
    }

    /** A moment within the refinement of a mesh. */
    public static Panel of(Mesh coarse, ClosureRound round) {
        return new Panel(coarse, Label.EMPTY, false, null, null, null, RunMark.NONE, round, new Prepared(coarse));
    }

    /** The map of where this mesh or the other is finer; empty unless both come from one initial mesh. */
    Optional<Panel> finerMap(Panel other, Work work) {
        return prepared.finer.get(List.of(other.mesh, run, other.run), () -> {
            if (!CommonRefinement.exists(mesh, other.mesh)) {
                return Optional.empty();
            }
            CommonRefinement common = CommonRefinement.of(mesh, other.mesh, work);
            Colouring.Finer map = new Colouring.Finer(this, other, common);
            return Optional.of(new Panel(
                    common.mesh,
                    Label.EMPTY,
                    false,
                    null,
                    problem,
                    null,
                    RunMark.NONE,
                    map,
                    new Prepared(common.mesh)));
        });
    }

    /**
     * The panels of the raw and the equilibrated flux; this panel alone if it has no solution. A {@link ComputationException} says why the flux
     * cannot be equilibrated.
     */
    List<Panel> fluxPanels(Work work) {
        return solution()
                .map(solved -> prepared.fluxes.get(
                        solved,
                        () -> Flux.of(solved, work).stream()
                                .map(flux -> new Panel(
                                        mesh,
                                        flux.title(),
                                        false,
                                        stage,
                                        problem,
                                        null,
                                        RunMark.NONE,
                                        flux,
                                        new Prepared(mesh)))
                                .toList()))
                .orElse(List.of(this));
    }

    Optional<Flux> flux() {
        return subject instanceof Flux flux ? Optional.of(flux) : Optional.empty();
    }

    /** This panel with some words before its title. */
    Panel prefixed(Label words) {
        return new Panel(mesh, words.then(title), counted, stage, problem, preview, run, subject, prepared);
    }

    /** Supplies the problem whose regions and boundary are outlined; a panel with a solution has it already. */
    public Panel withProblem(EllipticProblem outlined) {
        return new Panel(mesh, title, counted, stage, outlined, preview, run, subject, prepared);
    }

    /** The panel for the goal with this name, or for the first if there is none. */
    Panel ofGoal(String name) {
        int goal = problem == null ? 0 : problem.goalNamed(name);
        return goal == prepared.goal
                ? this
                : new Panel(
                        mesh,
                        title,
                        counted,
                        stage,
                        problem,
                        preview,
                        run,
                        subject,
                        prepared.ofOtherGoal.get(goal, () -> new Prepared(prepared.bounds, goal)));
    }

    /** Where the source and the goal are switched on. */
    List<DataRegions> dataRegions() {
        EllipticProblem known = problem;
        return known == null
                ? List.of()
                : prepared.regions.get(known, () -> DataRegions.of(known.withOnlyGoal(prepared.goal)));
    }

    public Mesh mesh() {
        return mesh;
    }

    Optional<Solution> solution() {
        return after(Phase.SOLVE, Stage.Solved.class).map(Stage.Solved::solution);
    }

    /** The sizes of the indicators that are the field, and else of η and ζ together. */
    Optional<Colouring.Magnitudes> indicators(Field field) {
        Field kind = field.isIndicator() ? field : Field.COMBINED;
        return after(Phase.ESTIMATE, Stage.Estimated.class)
                .map(known -> prepared.indicators.get(
                        kind, () -> Colouring.Magnitudes.indicators(known.indicators(), prepared.goal, kind)));
    }

    Optional<Colouring.Signed> goalShares() {
        return after(Phase.ESTIMATE, Stage.Estimated.class)
                .map(known -> new Colouring.Signed(known.indicators(), prepared.goal));
    }

    Colouring.Magnitudes sizes() {
        return prepared.sizes.get(mesh, () -> Colouring.Magnitudes.sizes(mesh));
    }

    Optional<Marking> marking() {
        return after(Phase.MARK, Stage.Marked.class).map(Stage.Marked::marking);
    }

    Optional<Stage.Origin> origin() {
        return after(Phase.REFINE, Stage.Meshed.class).flatMap(Stage.Meshed::origin);
    }

    /** The dual solution for the fields that belong to it, and else the primal one. */
    Optional<Graph> function(Field field) {
        boolean dual = field == Field.Z || field == Field.ZETA;
        return Optional.ofNullable(preview)
                .or(() -> solution()
                        .map(solution -> new Graph(
                                PointField.of(dual ? solution.dual(prepared.goal) : solution.primal()),
                                Label.math(dual ? "z_h" : "u_h"))));
    }

    Colouring colouring(Field field) {
        return prepared.colouring.get(field, () -> Colouring.of(this, field));
    }

    private <S extends Stage> Optional<S> after(Phase phase, Class<S> type) {
        return Optional.ofNullable(stage).flatMap(known -> known.after(phase)).map(type::cast);
    }
}
