package org.goafem.api;

import static org.goafem.api.GoafemException.translating;

import java.util.Iterator;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Option;
import org.goafem.adapt.OwnNames;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Strategy;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.jspecify.annotations.Nullable;

/**
 * The loop Solve, Estimate, Mark, Refine for one problem. It is immutable: each setting gives a new loop. The settings
 * and their defaults are those of {@code goafem run}.
 *
 * <p>Iterating computes one level at a time, from the initial mesh, until a stop is reached. If a level fails, {@link
 * Iterator#next} throws a {@link GoafemException}.
 */
public final class Loop implements Iterable<Level> {
    private final LoadedProblem problem;
    private final Settings settings;
    private final @Nullable OwnStrategy ownStrategy;
    private final int threads;

    Loop(LoadedProblem problem) {
        this(
                problem,
                Option.applyAll(Option.blank(problem.problem()), problem.spec().adapt()));
    }

    Loop(LoadedProblem problem, Settings settings) {
        this(problem, settings, null, Work.onAllCores().threads());
    }

    private Loop(LoadedProblem problem, Settings settings, @Nullable OwnStrategy ownStrategy, int threads) {
        this.problem = problem;
        this.settings = settings;
        this.ownStrategy = ownStrategy;
        this.threads = threads;
    }

    /** One of goafem, afem, afem+, dual, uniform, ms, bet, fpz, hpz and dwr. */
    public Loop strategy(String name) {
        return new Loop(problem, settings, null, threads).with(Option.STRATEGY, name);
    }

    /** Marks by a rule of your own, named Custom. */
    public Loop strategy(MarkingStrategy strategy) {
        return strategy("Custom", strategy);
    }

    /** Marks by a rule of your own, which legends, tables and studies call by this name. */
    public Loop strategy(String name, MarkingStrategy strategy) {
        return new Loop(problem, settings, new OwnStrategy(translating(() -> Strategy.own(name)), strategy), threads);
    }

    /** One of residual, weighted, averaging and equilibrated. */
    public Loop estimator(String name) {
        return with(Option.ESTIMATOR, name);
    }

    /** Takes η and ζ from an estimator of your own, which legends, tables and studies call by this name. */
    public Loop estimator(String name, ErrorEstimator estimator) {
        OwnEstimator own = new OwnEstimator(translating(() -> OwnNames.key(name)), estimator);
        return new Loop(problem, settings.withMethod(settings.method().withEstimator(own)), ownStrategy, threads);
    }

    /** 1 to 8; in 3D, 1 to 4. */
    public Loop degree(int degree) {
        return with(Option.DEGREE, degree);
    }

    /** The share of the squared estimator to mark, above 0 and at most 1. */
    public Loop theta(double theta) {
        return with(Option.THETA, theta);
    }

    /** Marks this many times the fewest cells that would do; at least 1. */
    public Loop cMark(double factor) {
        return with(Option.C_MARK, factor);
    }

    /** bisec1, or in 2D bisec3. */
    public Loop refinement(String name) {
        return with(Option.REFINEMENT, name);
    }

    /** One of newton, zarantonello and kacanov. */
    public Loop linearisation(String name) {
        return with(Option.LINEARISATION, name);
    }

    /** Zarantonello's damping. Without it, a line search finds one for each step. */
    public Loop delta(double damping) {
        return with(Option.DELTA, damping);
    }

    /** Ends a level's solver once its update is at most this times η. Without it, levels are solved exactly. */
    public Loop lambda(double factor) {
        return with(Option.LAMBDA, factor);
    }

    /** Whether the table of a saved study has a row for each solver step. {@link Level#steps} gives them either way. */
    public Loop steps(boolean wanted) {
        return with(Option.STEPS, wanted);
    }

    /** Stops after the first level with at least this many cells. With no stop at all, that is 10,000. */
    public Loop maxElements(int cells) {
        return with(Option.MAX_ELEMENTS, cells);
    }

    /** Stops after this level; 0 is the initial mesh. */
    public Loop maxLevel(int level) {
        return with(Option.MAX_LEVEL, level);
    }

    /** Stops when {@link Level#product} is at most this. */
    public Loop tolerance(double product) {
        return with(Option.TOLERANCE, product);
    }

    /** Stops after the level during which this much computing time has passed. */
    public Loop maxSeconds(double seconds) {
        return with(Option.MAX_SECONDS, seconds);
    }

    /** Stops when the error of every goal is proved or estimated to be at most this. */
    public Loop goalTolerance(double error) {
        return with(Option.GOAL_TOLERANCE, error);
    }

    /** The same with the tolerance as it is typed, so that {@code "0.1%"} is relative. */
    public Loop goalTolerance(String tolerance) {
        return with(Option.GOAL_TOLERANCE, tolerance);
    }

    /** Whether every level is saved with its {@link Level#answers}, and not only the last. */
    public Loop claims(boolean wanted) {
        return with(Option.CLAIMS, wanted);
    }

    /** Whether only what is proved may be claimed. A problem with no proof is then refused, with the reason. */
    public Loop proved(boolean wanted) {
        return with(Option.PROVED, wanted);
    }

    /** The parameters by which {@link Level#derivatives} differentiates the goals. */
    public Loop derivative(String... parameters) {
        return with(Option.DERIVATIVE, String.join(",", parameters));
    }

    /** Whether to compute {@link Level#goalEstimate}. */
    public Loop goalEstimate(boolean wanted) {
        return with(Option.GOAL_ESTIMATE, wanted);
    }

    /** Changes the time, never a digit. */
    public Loop threads(int count) {
        return new Loop(problem, settings, ownStrategy, count);
    }

    @Override
    public Iterator<Level> iterator() {
        Run start = translating(() -> Run.start(problem.problem(), Option.limited(settings), LevelCache.none()));
        return new Levels(problem, start, ownStrategy, new Work(threads));
    }

    /** Runs to the end, and gives the last level. */
    public Level last() {
        Iterator<Level> levels = iterator();
        Level level = levels.next();
        while (levels.hasNext()) {
            level = levels.next();
        }
        return level;
    }

    private Loop with(Option option, Object value) {
        return new Loop(problem, translating(() -> option.apply(settings, value.toString())), ownStrategy, threads);
    }
}
