package org.goafem.adapt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.goafem.adapt.Outcome.Reason;
import org.goafem.adapt.Stage.Estimated;
import org.goafem.adapt.Stage.Marked;
import org.goafem.adapt.Stage.Meshed;
import org.goafem.adapt.Stage.Solved;
import org.goafem.adapt.claim.Claim;
import org.goafem.adapt.claim.Claims;
import org.goafem.adapt.claim.DerivativeClaims;
import org.goafem.adapt.claim.GoalDerivative;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.fem.FeFunction;
import org.goafem.fem.Indicators;
import org.goafem.fem.Solution;
import org.goafem.fem.SolverIterate;
import org.goafem.problem.EllipticProblem;
import org.goafem.solver.IllConditioned;
import org.jspecify.annotations.Nullable;

/**
 * A run of the adaptive loop up to some phase of some level. It is immutable: each step gives a new run, and the old one
 * stays valid, on any thread.
 *
 * <p>Methods that take a {@link Work} may compute for long, and throw {@link CancellationException} if it is cancelled.
 * All others return at once. A run holds the fields of its newest level only, so keep no old runs without {@link
 * #released}.
 */
public final class Run {
    private final String name;
    private final Settings settings;
    private final History history;
    private final Findings findings;
    /** Null if the run stands at the end of its last finished level and has let go of that level's fields. */
    private final @Nullable CurrentLevel front;

    private final @Nullable Outcome outcome;

    private Run(
            String name,
            Settings settings,
            History history,
            Findings findings,
            @Nullable CurrentLevel front,
            @Nullable Outcome outcome) {
        this.name = name;
        this.settings = settings;
        this.history = history;
        this.findings = findings;
        this.front = front;
        this.outcome = outcome;
    }

    /** A run that stands at the initial mesh, named after its strategy. */
    public static Run start(EllipticProblem problem, Settings settings, LevelCache cache) {
        settings.checkFor(problem);
        return restore(
                problem,
                settings,
                List.of(),
                settings.method().isAutomatic() ? Findings.none(problem) : Findings.before(problem),
                Optional.empty(),
                cache);
    }

    /** A run that stands at the end of the given levels. Their fields are computed when they are asked for. */
    public static Run restore(
            EllipticProblem problem,
            Settings settings,
            List<LevelRecord> levels,
            Findings findings,
            Optional<Outcome> outcome,
            LevelCache cache) {
        settings.method().checkFor(problem.dimension());
        CurrentLevel front = levels.isEmpty()
                ? new CurrentLevel(Meshed.initial(problem), new Bisections(new int[0]), null, 0)
                : null;
        History history = new History(problem, levels, cache);
        return new Run(settings.method().strategy().label(), settings, history, findings, front, outcome.orElse(null));
    }

    public String name() {
        return name;
    }

    public EllipticProblem problem() {
        return history.problem();
    }

    /** The settings from here on; {@link #levels} has those of each earlier level. */
    public Settings settings() {
        return settings;
    }

    public Method method() {
        return settings.method();
    }

    /** The finished levels. A level is finished when it is marked. */
    public List<LevelRecord> levels() {
        return history.levels();
    }

    public List<Row> rows() {
        return history.rows();
    }

    public Findings findings() {
        return findings;
    }

    /** Why the run has ended; empty while it goes on. */
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** How far to trust the first goal; see {@link #claims}. */
    public Claim claim() {
        return claims().get(0);
    }

    /** How far to trust each goal, by the last level that was asked. {@link #finish} asks the level on which the run ends, and {@link #withClaims} any other. */
    public List<Claim> claims() {
        return rows().stream()
                .map(Row::claims)
                .filter(claims -> !claims.isEmpty() && !hasFailed())
                .reduce((earlier, later) -> later)
                .orElse(Collections.nCopies(problem().goals().size(), noClaim()));
    }

    private Claim noClaim() {
        return Claim.none(
                hasFailed()
                        ? "No error is claimed, since the run failed."
                        : "No error is claimed, since the run has not reached its end.");
    }

    /** The derivatives that the settings ask for, goal by goal, as the last finished level has them after {@link #withClosingClaims}. */
    public List<GoalDerivative> derivatives() {
        List<String> names = settings.derivatives();
        Optional<Row> row = levels().isEmpty() || hasFailed() ? Optional.empty() : Optional.of(last().row());
        return GoalDerivative.ofAll(
                problem().goals().size(),
                names,
                (goal, k) -> row.flatMap(known -> known.derivative(goal, names.get(k)))
                        .orElse(noClaim()));
    }

    /** This run with the claims and the derivatives made for its last finished level, unless it failed. */
    public Run withClosingClaims(Work work) {
        return levels().isEmpty() || hasFailed()
                ? this
                : withDerivatives(levels().size() - 1, settings.derivatives(), work);
    }

    /** This run with a finished level's claims, and with its derivatives by these parameters too. */
    public Run withDerivatives(int level, List<String> parameters, Work work) {
        Run claimed = withClaims(level, level, work);
        List<LevelRecord> completed = new ArrayList<>(claimed.levels());
        Row row = completed.get(level).row();
        List<String> missing = parameters.stream()
                .filter(parameter -> row.derivative(0, parameter).isEmpty())
                .toList();
        if (missing.isEmpty()) {
            return claimed;
        }
        List<GoalDerivative> all = new ArrayList<>(row.derivatives());
        all.addAll(DerivativeClaims.of(marked(level, work).solution(), row.claims(), missing, work));
        completed.set(level, completed.get(level).withRow(row.withDerivatives(all)));
        return new Run(name, settings, history.withLevels(completed), findings, front, outcome);
    }

    /** This run with its closing claims if it has ended. {@link #step} leaves them out at a limit, so that the level can be shown first. A large run prepares them on the way; see {@link EarlyClaim}. */
    public Run closedIfEnded(Work work) {
        int serving = EarlyClaim.servingLevel(settings, rows()).map(Row::level).orElse(-1);
        if (outcome == null) {
            return phase() == Phase.MARK && level() == serving ? withClaims(serving, serving, work) : this;
        }
        List<Claim> early =
                serving < 0 || hasFailed() ? List.of() : rows().get(serving).claims();
        if (early.isEmpty()
                || !last().row().claims().isEmpty()
                || !early.stream().allMatch(Claim::isSettled)) {
            return withClosingClaims(work);
        }
        return new Run(
                        name,
                        settings,
                        history.before(levels().size() - 1)
                                .plus(last().withRow(last().row().withClaims(early))),
                        findings,
                        front,
                        outcome)
                .withClosingClaims(work);
    }

    /** This run with the claims made for all finished levels. */
    public Run withAllClaims(Work work) {
        return withClaims(0, levels().size() - 1, work);
    }

    /** This run with the claims made for those of these finished levels that lack them. */
    public Run withClaims(int firstLevel, int lastLevel, Work work) {
        List<LevelRecord> completed = new ArrayList<>(levels());
        for (int level = firstLevel; level <= lastLevel; level++) {
            completed.set(
                    level,
                    completed.get(level).row().claims().isEmpty()
                            ? claimed(completed.get(level), marked(level, work).indicators(), work)
                            : completed.get(level));
        }
        return new Run(name, settings, history.withLevels(completed), findings, front, outcome);
    }

    private boolean hasFailed() {
        return outcome != null && (outcome.reason() == Reason.FAILED || outcome.reason() == Reason.BAD_DATA);
    }

    /** The level at which the run stands. */
    public int level() {
        return front == null ? levels().size() - 1 : front.stage().level();
    }

    /** The phase that was done last. */
    public Phase phase() {
        return front == null ? Phase.MARK : front.stage().phase();
    }

    /** Where the run stands; empty if it was restored or released and has not stepped since. */
    public Optional<Stage> latest() {
        return Optional.ofNullable(front).map(CurrentLevel::stage);
    }

    /** The finished level whose number of cells is nearest to this; 0 if there is none. */
    public int levelNearest(int cells) {
        return rows().stream()
                .min(Comparator.comparingInt(row -> Math.abs(row.elements() - cells)))
                .map(Row::level)
                .orElse(0);
    }

    /** Any level, as far as it has come. Failures to compute it again are thrown. */
    public Stage stage(int level, Work work) {
        return front != null && level == level() ? front.stage() : history.marked(level, work);
    }

    /** The iterates of a level's nonlinear solver, the start first. They are not kept, so it solves the level anew. */
    public List<SolverIterate> iterates(int level, Work work) {
        Method method = level < levels().size() ? levels().get(level).method() : method();
        Solution previous = front != null && level == level() ? front.previous() : null;
        return history.pose(stage(level, work).meshed(), method, previous, work).iterates(method.solver(), work);
    }

    /** A finished level. Failures to compute it again are thrown. */
    public Marked marked(int level, Work work) {
        return (Marked) stage(level, work);
    }

    /**
     * Does the next of Solve, Estimate, Mark and Refine. It goes past a limit and tries a failed phase again, but does
     * nothing after a {@linkplain Outcome#isFinal final} outcome. A failure becomes the outcome of the result.
     */
    public Run step(Work work) {
        work.check();
        if (outcome != null && outcome.isFinal()) {
            return this;
        }
        try {
            CurrentLevel from = front == null ? frontAt(level(), work) : front;
            return switch (phase()) {
                case REFINE -> solve(from, work);
                case SOLVE -> estimate(from, work);
                case ESTIMATE -> mark(from, work);
                case MARK -> refine(from, work);
            };
        } catch (InputException e) {
            return ended(new Outcome(Reason.BAD_DATA, String.valueOf(e.getMessage())));
        } catch (ComputationException e) {
            return failed(e, work);
        } catch (OutOfMemoryError e) {
            history.cache().shrinkTo(0);
            return ended(Memory.exhausted());
        }
    }

    /**
     * Steps until the run has an outcome, which a cancelled {@code work} gives it too. This run itself is held all the
     * while, so call this on one that is new or {@link #released}.
     *
     * @param afterLevel is given the run after each level that it finishes
     */
    public Run finish(Work work, Consumer<Run> afterLevel) {
        return finish(work, afterLevel, run -> {});
    }

    /** The same, with a second listener that is given the run after each phase. */
    public Run finish(Work work, Consumer<Run> afterLevel, Consumer<Run> afterPhase) {
        Run run = this;
        try {
            while (run.outcome == null) {
                int finished = run.levels().size();
                run = run.step(work).closedIfEnded(work);
                afterPhase.accept(run);
                if (run.levels().size() > finished) {
                    afterLevel.accept(run);
                }
            }
            return run;
        } catch (CancellationException e) {
            return run.ended(Outcome.CANCELLED);
        }
    }

    /**
     * A run that shares this one's past up to a finished level, and marks there by other settings. With another degree
     * the level is solved again, on the same mesh. Branching at the last level moves θ in place.
     */
    public Run branch(int level, Settings other, Work work) {
        other.method().checkFor(problem().dimension());
        LevelRecord old = levels().get(level);
        CurrentLevel from = frontAt(level, work);
        Run branch = new Run(name, other, history.before(level), findings, from, null);
        if (other.method().sameFieldsAs(old.method())) {
            Marked marked = ((Marked) from.stage()).estimated().mark(other.method(), work);
            return branch.finished(marked, old.bisections(), branch.withEstimate(old.row(), marked, work), work);
        }
        double seconds = level == 0 ? 0 : levels().get(level - 1).row().seconds();
        Bisections sameMesh = new Bisections(old.bisections().vertexPairs());
        branch = branch.at(new CurrentLevel(from.stage().meshed(), sameMesh, null, seconds));
        while (branch.phase() != Phase.MARK && branch.outcome == null) {
            branch = branch.step(work);
        }
        return branch;
    }

    /** A run that shares this one's past up to a finished level, and has these cells marked there. */
    public Run markByHand(int level, BitSet cells, Work work) {
        LevelRecord old = levels().get(level);
        CurrentLevel from = frontAt(level, work);
        Marked marked = new Marked(((Marked) from.stage()).estimated(), Marking.byHand(cells));
        Settings sameDegree =
                settings.withMethod(method().withDegree(old.method().degree())
                        .withSolver(old.method().solver())
                        .withEstimator(old.method().estimator()));
        return new Run(name, sameDegree, history.before(level), findings, from, null)
                .finished(marked, old.bisections(), old.row(), work);
    }

    /** Changes the settings for all that is still to be computed, and takes back an outcome that is not final. */
    public Run withSettings(Settings other) {
        other.checkFor(problem());
        CurrentLevel from = front;
        if (from != null && phase() != Phase.MARK && !other.method().sameFieldsAs(method())) {
            from = new CurrentLevel(
                    from.stage().meshed(), new Bisections(from.bisections().vertexPairs()), null, from.seconds());
        }
        Outcome still = outcome != null && outcome.isFinal()
                ? outcome
                : phase() == Phase.MARK
                        ? other.outcomeAfter(last().row(), problem().dimension(), Optional.empty())
                                .orElse(null)
                        : null;
        return new Run(name, other, history, findings, from, still);
    }

    /** Switches the goal estimate on, and computes it for the finished levels that lack it. */
    public Run withGoalEstimates(Work work) {
        List<LevelRecord> completed = new ArrayList<>();
        for (LevelRecord level : levels()) {
            Row row = level.row();
            completed.add(
                    row.goalEstimate().isPresent()
                            ? level
                            : level.withRow(row.withGoalEstimate(marked(row.level(), work)
                                    .indicators()
                                    .goalEstimate(work)
                                    .value())));
        }
        return new Run(name, settings.withGoalEstimate(true), history.withLevels(completed), findings, front, outcome);
    }

    /** Measures the goal errors of all rows, past and future, against another value of G(u). */
    public Run withReference(OptionalDouble reference) {
        List<LevelRecord> measured = levels().stream()
                .map(level -> level.withRow(level.row().withReference(reference)))
                .toList();
        Findings known = new Findings(reference, findings.warnings());
        return new Run(name, settings, history.withLevels(measured), known, front, outcome);
    }

    public Run named(String other) {
        return new Run(other, settings, history, findings, front, outcome);
    }

    /** The run at the end of its last finished level, with all fields left to the cache. */
    public Run released() {
        return levels().isEmpty() ? this : new Run(name, settings, history, findings, null, outcome);
    }

    /** Where only the cells' sizes have made a system singular, the finished levels stand and the run ends normally. */
    private Run failed(ComputationException failure, Work work) {
        if (failure instanceof IllConditioned
                && !levels().isEmpty()
                && front != null
                && front.stage().meshed().isSteeplyGraded()) {
            return endedEarly(
                    Outcome.CELLS_TOO_SMALL,
                    history.marked(levels().size() - 1, work).indicators(),
                    work);
        }
        return ended(new Outcome(Reason.FAILED, String.valueOf(failure.getMessage())));
    }

    /** Ends a run that cannot go on from its last finished level, and makes that level's claims. */
    private Run endedEarly(Outcome end, Indicators indicators, Work work) {
        LevelRecord last = last().row().claims().isEmpty() ? claimed(last(), indicators, work) : last();
        History closed = history.before(levels().size() - 1).plus(last);
        return new Run(
                name,
                settings,
                closed,
                findings,
                front,
                settings.outcomeAfter(last.row(), problem().dimension(), Optional.of(end))
                        .orElseThrow());
    }

    private Run solve(CurrentLevel from, Work work) {
        long start = System.nanoTime();
        Solved solved = history.solveOrRefine(from.stage().meshed(), method(), from.previous(), work);
        boolean refined = solved.mesh().cellCount() > from.stage().mesh().cellCount();
        CurrentLevel next = new CurrentLevel(
                solved,
                refined ? new Bisections(solved.meshed().vertexPairs()) : from.bisections(),
                null,
                from.secondsSince(start));
        return new Run(
                name, settings, history, findings.after(solved, refined, !method().isAutomatic(), work), next, null);
    }

    private Run estimate(CurrentLevel from, Work work) {
        long start = System.nanoTime();
        Estimated estimated = ((Solved) from.stage()).estimate(method().estimator(), settings.balance(), work);
        if (settings.needsGoalEstimate()) {
            estimated.indicators().goalEstimate(work);
        }
        return at(from.advancedTo(estimated, start));
    }

    private Run mark(CurrentLevel from, Work work) {
        long start = System.nanoTime();
        Estimated estimated = (Estimated) from.stage();
        Row row = Row.of(estimated, history.work()).withReference(findings.reference());
        if (method().isAutomatic() && Automatic.isClaimDue(estimated, settings, work)) {
            row = row.withClaims(Claims.of(estimated.indicators(), settings.proved(), work));
        }
        Marked marked = marks(estimated, row, work);
        row = withEstimate(row, marked, work);

        return finished(marked, from.bisections(), row.withSeconds(from.secondsSince(start)), work);
    }

    private Marked marks(Estimated estimated, Row row, Work work) {
        return method().isAutomatic()
                ? Automatic.mark(estimated, settings, row.claims(), work)
                : estimated.mark(method(), work);
    }

    private Run refine(CurrentLevel from, Work work) {
        long start = System.nanoTime();
        Marked given = (Marked) from.stage();
        // A level that was computed again has no plan yet.
        Marked marked = method().isAutomatic()
                        && !given.marking().byHand()
                        && given.marking().plan().isEmpty()
                ? marks(given.estimated(), last().row(), work)
                : given;
        Meshed meshed = marked.refine(method(), work);
        Settings next = marked.marking()
                .plan()
                .map(plan -> settings.withMethod(method().withDegree(plan.nextDegree())))
                .orElse(settings);
        CurrentLevel level = new CurrentLevel(
                meshed, new Bisections(meshed.vertexPairs()), marked.solution(), from.secondsSince(start));
        return Memory.makeRoom(meshed.mesh(), next.method().degree(), history.cache())
                .map(full -> endedEarly(full, marked.indicators(), work))
                .orElseGet(() -> new Run(name, next, history, findings, level, null));
    }

    private Row withEstimate(Row row, Marked marked, Work work) {
        return settings.needsGoalEstimate() && row.goalEstimate().isEmpty()
                ? row.withGoalEstimate(marked.indicators().goalEstimate(work).value())
                : row;
    }

    /** Adds a marked level to the history, with its claims if they are due, and decides whether the run ends there. */
    private Run finished(Marked marked, Bisections bisections, Row row, Work work) {
        Marking marking = marked.marking();
        Optional<HandMarks> byHand =
                marking.byHand() ? Optional.of(HandMarks.of(marked.mesh(), marking.cells())) : Optional.empty();
        LevelRecord level = new LevelRecord(
                bisections,
                method().recordedWith(marked.indicators()),
                marked.indicators().balance(),
                byHand,
                row.withMarked(marking.count()));
        Optional<Outcome> deadEnd = marked.deadEnd();
        List<Row> rows = history.plus(level).rows();
        boolean forTolerance = !method().isAutomatic()
                && settings.goalStop()
                        .filter(stop -> stop.isClaimDue(
                                rows, method().degree(), problem().dimension()))
                        .isPresent();
        if (row.claims().isEmpty() && (forTolerance || settings.claims() || deadEnd.isPresent())) {
            long start = System.nanoTime();
            level = claimed(level, marked.indicators(), work);
            // A claim that only reports is no part of the algorithm, whose time the table shows.
            double seconds = new CurrentLevel(marked, bisections, null, row.seconds()).secondsSince(start);
            level = forTolerance ? level.withRow(level.row().withSeconds(seconds)) : level;
        }
        History longer = history.plus(level);
        longer.cache().put(longer.levels(), marked.estimated());
        boolean tooFewDigits = deadEnd.equals(Optional.of(Outcome.CONVERGED))
                && isNearlyConstant(marked.solution().primal())
                && level.row().claims().stream().anyMatch(Run::hasFewDigits);
        Optional<Outcome> end = settings.outcomeAfter(
                level.row(), problem().dimension(), tooFewDigits ? Optional.of(Outcome.LOST_IN_ROUNDING) : deadEnd);
        return new Run(
                name,
                settings,
                longer,
                findings.judging(level.row(), settings, problem().dimension()),
                new CurrentLevel(marked, bisections, null, level.row().seconds()),
                end.orElse(null));
    }

    /** Whether a function's variation takes up less than half of the digits of its values. */
    private static boolean isNearlyConstant(FeFunction u) {
        return u.max() - u.min() < 1e-8 * Math.abs(u.max());
    }

    /** Whether a goal that is clearly not 0 is known to few digits. */
    private static boolean hasFewDigits(Claim claim) {
        return claim.error() < Math.abs(claim.value()) && claim.error() > 1e-4 * Math.abs(claim.value());
    }

    private LevelRecord claimed(LevelRecord level, Indicators indicators, Work work) {
        return level.withRow(level.row().withClaims(Claims.of(indicators, settings.proved(), work)));
    }

    private LevelRecord last() {
        return levels().get(levels().size() - 1);
    }

    private CurrentLevel frontAt(int level, Work work) {
        LevelRecord finished = levels().get(level);
        return new CurrentLevel(
                marked(level, work), finished.bisections(), null, finished.row().seconds());
    }

    private Run at(CurrentLevel next) {
        return new Run(name, settings, history, findings, next, null);
    }

    private Run ended(Outcome end) {
        return new Run(name, settings, history, findings, front, end);
    }
}
