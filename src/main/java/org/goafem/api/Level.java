package org.goafem.api;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Stage;
import org.goafem.adapt.claim.DerivativeClaims;
import org.goafem.adapt.claim.GoalDerivative;
import org.goafem.base.Suggestions;
import org.goafem.base.Work;
import org.goafem.fem.ResidualTerms;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.jspecify.annotations.Nullable;

/**
 * A level that is solved, estimated and marked. It is immutable, and all arrays and sets are copies. It holds its mesh
 * and fields, so of a large run keep the numbers rather than the levels.
 */
public final class Level {
    private final LoadedProblem problem;
    private final Run run;
    private final Row row;
    private final int threads;
    private final Stage.Marked stage;
    /** A cache. A race at worst computes the same terms twice. */
    private volatile @Nullable ResidualTerms terms;

    /** Likewise, the run with this level's claims made. */
    private volatile @Nullable Run claimed;

    Level(LoadedProblem problem, Run run, Work work) {
        threads = work.threads();
        this.problem = problem;
        this.run = run;
        row = run.levels().get(run.level()).row();
        stage = run.marked(run.level(), work);
    }

    /** 0 on the initial mesh. */
    public int number() {
        return row.level();
    }

    /** The number of cells. */
    public int elements() {
        return row.elements();
    }

    /** The number of free unknowns. */
    public int dofs() {
        return row.dofs();
    }

    /** The estimator of the error of u_h. */
    public double eta() {
        return row.eta();
    }

    /** The estimator of the error of the dual solution z_h. */
    public double zeta() {
        return row.zeta();
    }

    /** η (η² + ζ²)^½, which bounds the goal error up to an unknown constant. */
    public double product() {
        return row.product();
    }

    /** G(u_h). With several goals, this and the other numbers describe the first. */
    public double goal() {
        return row.goal();
    }

    /** G(u_h) of each goal, in their order and by the names of their {@link #answers}. */
    public Map<String, Double> goals() {
        Map<String, Double> goals = new LinkedHashMap<>();
        for (double value : row.goals()) {
            goals.put(run.problem().goals().get(goals.size()).label(), value);
        }
        return goals;
    }

    private int numberOf(String goal) {
        int number = List.copyOf(goals().keySet()).indexOf(goal);
        if (number < 0) {
            throw new GoafemException(
                    "There is no goal " + Suggestions.quoted(goal) + "."
                            + Suggestions.didYouMean(goal, goals().keySet()),
                    true);
        }
        return number;
    }

    /** |G(u) − G(u_h)|, if the problem has a reference value or an exact solution. */
    public OptionalDouble goalError() {
        return row.goalError();
    }

    /** A signed estimate of G(u) − G(u_h), if the loop was asked for it. */
    public OptionalDouble goalEstimate() {
        return row.goalEstimate();
    }

    /** How far to trust the first goal; see {@link #answers}. */
    public Answer answer() {
        return answers().get(0);
    }

    /** How far to trust the goal with this name. */
    public Answer answer(String goal) {
        return answers().get(numberOf(goal));
    }

    /** How far to trust each goal. Unless the loop has made these claims, the first call takes about as long as the level did. */
    public List<Answer> answers() {
        return org.goafem.adapt.Answer.ofEveryGoal(claimed()).stream()
                .map(Answer::new)
                .toList();
    }

    /** The derivative of the first goal by a parameter; see {@link #derivative(String, String)}. */
    public Answer derivative(String parameter) {
        return derivative(0, parameter);
    }

    /**
     * The derivative of the goal with this name by a parameter, with an estimated error. Unless the loop has made it, this takes about as long as {@link #answers}.
     *
     * @throws GoafemException if there is no such parameter, or if it moves a jump, a point or the domain
     */
    public Answer derivative(String goal, String parameter) {
        return derivative(numberOf(goal), parameter);
    }

    private Answer derivative(int goal, String parameter) {
        Run known = GoafemException.translating(() -> {
            DerivativeClaims.check(run.problem(), List.of(parameter));
            return claimed().withDerivatives(number(), List.of(parameter), new Work(threads));
        });
        claimed = known;
        return new Answer(new org.goafem.adapt.Answer(
                GoalDerivative.label(run.problem(), goal, parameter),
                known.rows().get(number()).derivative(goal, parameter).orElseThrow()));
    }

    /** The derivatives that {@link Loop#derivative} asks for, goal by goal. */
    public List<Answer> derivatives() {
        return org.goafem.adapt.Answer.ofDerivatives(claimed()).stream()
                .map(Answer::new)
                .toList();
    }

    /** The most by which {@link #answer} lets {@link #goal} be wrong; empty if nothing is claimed. */
    public OptionalDouble goalBound() {
        return claimed().claim().boundFor(goal());
    }

    private Run claimed() {
        Run known = claimed;
        if (known == null) {
            known = GoafemException.translating(() -> run.withClosingClaims(new Work(threads)));
            claimed = known;
        }
        return known;
    }

    /** The error of u_h in the energy norm, if the problem has an exact solution. */
    public OptionalDouble energyError() {
        return row.energyError();
    }

    /** The computing time up to and including this level. */
    public double seconds() {
        return row.seconds();
    }

    /** The steps of the nonlinear iteration on this level. */
    public int newtonSteps() {
        return row.newtonSteps();
    }

    /** The iterations of the linear solver on this level. */
    public int linearSteps() {
        return row.linearSteps();
    }

    /** Those iterations for the primal problem alone. */
    public int primalLinearSteps() {
        return row.krylovSteps().orElseThrow().primal();
    }

    /** Those iterations for the dual problem alone. */
    public int dualLinearSteps() {
        return row.krylovSteps().orElseThrow().dual();
    }

    /** The cells, summed over all solver steps up to and including this level. */
    public long work() {
        return row.work();
    }

    /** {@link #goalEstimate} over the signed true error, if both are known. */
    public OptionalDouble effectivity() {
        return row.effectivity();
    }

    /** {@link #goal} plus {@link #goalEstimate}. */
    public OptionalDouble goalCorrected() {
        return row.correctedGoal();
    }

    /** η over {@link #energyError}. */
    public OptionalDouble energyEffectivity() {
        return row.energyEffectivity();
    }

    /** The lower end of the interval in which {@link #answer} proves G(u) to lie. */
    public OptionalDouble goalLower() {
        return answer().lower();
    }

    /** The upper end of that interval. */
    public OptionalDouble goalUpper() {
        return answer().upper();
    }

    /**
     * One step of the nonlinear iteration.
     *
     * @param step 0 for the start
     * @param residual the norm of the residual after it
     * @param update the energy norm of its update
     * @param damping the share of the update that was taken
     */
    public record Step(int step, double residual, double update, double damping, double eta, double goal) {}

    /** The steps of this level's nonlinear iteration, the start first. They are not kept, so the run is solved again up to here. */
    public List<Step> steps() {
        return GoafemException.translating(() -> run.iterates(number(), new Work(threads))).stream()
                .map(one -> new Step(one.step(), one.residual(), one.update(), one.damping(), one.eta(), one.goal()))
                .toList();
    }

    /** By cell, the signed shares ρ_T of the goal estimate. They take a solve of one degree more, unless the loop made it. */
    public double[] goalShares() {
        return GoafemException.translating(
                () -> stage.indicators().goalEstimate(new Work(1)).byCell().clone());
    }

    /** η_T² by cell. */
    public double[] etaSquared() {
        return stage.indicators().etaSquared().clone();
    }

    /** ζ_T² by cell. */
    public double[] zetaSquared() {
        return stage.indicators().zetaSquared().clone();
    }

    /** The cells that are marked for refinement. */
    public BitSet marked() {
        return (BitSet) stage.marking().cells().clone();
    }

    /** The coordinates of each vertex. Vertices keep their numbers on later levels. */
    public double[][] vertices() {
        return primal().vertices();
    }

    /** The vertices of each cell, by rising number and so in either orientation. */
    public int[][] cells() {
        return primal().cells();
    }

    /** u_h. */
    public Approximation primal() {
        return new Approximation(stage.solution(), 0, this::terms);
    }

    /** z_h. */
    public Approximation dual() {
        return new Approximation(stage.solution(), 1, this::terms);
    }

    /** z_h of the goal with this name. */
    public Approximation dual(String goal) {
        return new Approximation(stage.solution(), 1 + numberOf(goal), this::terms);
    }

    /** u_h at the point with these barycentric coordinates, one for each of the cell's vertices in {@link #cells}. */
    public double u(int cell, double... barycentric) {
        return primal().value(cell, barycentric);
    }

    /** z_h at a point given as for {@link #u}. */
    public double z(int cell, double... barycentric) {
        return dual().value(cell, barycentric);
    }

    /** All warnings so far, such as which of the theory's assumptions fail. */
    public List<String> warnings() {
        return Stream.concat(problem.warnings().stream(), run.findings().warnings().stream())
                .toList();
    }

    /** On the last level, a sentence on why the loop ends. */
    public Optional<String> stopReason() {
        return run.outcome().map(Outcome::message);
    }

    /** Saves the run up to this level as a {@code .goafem} study, for the window and for {@code goafem export}. */
    public void save(Path file) {
        save(file, this);
    }

    /** Saves the runs up to these levels as one study, in which they are compared. */
    public static void save(Path file, Level first, Level... others) {
        List<Study.SavedRun> runs = Stream.concat(Stream.of(first), Stream.of(others))
                .map(level -> new Study.SavedRun(level.problem, level.run, false, Map.of()))
                .toList();
        GoafemException.translating(() -> {
            StudyFile.write(new Study(first.problem, runs, Map.of(), Map.of()), file);
            return file;
        });
    }

    private ResidualTerms terms() {
        ResidualTerms known = terms;
        if (known == null) {
            known = new ResidualTerms(stage.solution(), new Work(1));
            terms = known;
        }
        return known;
    }
}
