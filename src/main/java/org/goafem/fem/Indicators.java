package org.goafem.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.base.Work;
import org.goafem.fem.element.Rows;
import org.goafem.fem.estimate.Estimate;
import org.goafem.fem.estimate.SquaredTerms;
import org.jspecify.annotations.Nullable;

/** The squared error indicators η_T² and, for each goal, ζ_T² of every cell, and their sums. Without a goal's number, the first is meant. */
public final class Indicators {
    private final Solution solution;

    /** For u and then for each z: the squares by cell, the parts of them from inside the cells if these are known, and the roots of their sums. */
    private final double[][] squares;

    private final double[][] volumeParts;
    private final double[] norms;

    private final boolean atRoundingLevel;
    private final OptionalDouble energyError;
    private final GoalBalance balance;

    /** A cache. A race at worst computes the same estimates twice. */
    private volatile List<GoalEstimate> goalEstimates = List.of();

    /** Caches likewise. */
    private volatile double[] mergedZeta = {};

    private volatile double[] mergedShares = {};

    private volatile @Nullable GoalTerms goalTerms;

    private Indicators(
            Solution solution,
            double[][] squares,
            double[][] volumeParts,
            boolean atRoundingLevel,
            OptionalDouble energyError,
            GoalBalance balance) {
        this.balance = balance;
        this.solution = solution;
        this.squares = squares;
        this.volumeParts = volumeParts;
        this.atRoundingLevel = atRoundingLevel;
        this.energyError = energyError;
        norms = Arrays.stream(squares)
                .mapToDouble(own -> Math.sqrt(Rows.sum(own, own.length)))
                .toArray();
    }

    /** The terms of the equilibrated bounds. Only the residual estimator knows the energy error, and when nothing but rounding is left. */
    static Indicators of(GoalTerms terms, Optional<Indicators> residual) {
        Solution solution = terms.lifted().solution();
        double[][] squares = new double[1 + solution.goalCount()][];
        for (int field = 0; field < squares.length; field++) {
            squares[field] = terms.bounds().terms(field);
            Rows.multiply(squares[field], squares[field], squares[field], squares[field].length);
        }
        Indicators indicators = residual.isPresent()
                ? residual.get().withSquares(squares)
                : new Indicators(solution, squares, new double[0][], false, OptionalDouble.empty(), GoalBalance.EVEN);
        indicators.goalTerms = terms;
        return indicators;
    }

    static Indicators of(Solution solution, Estimate estimate) {
        double error = Math.sqrt(estimate.energyErrorSquared());
        return new Indicators(
                solution,
                estimate.terms().stream().map(SquaredTerms::total).toArray(double[][]::new),
                estimate.terms().stream().map(SquaredTerms::volume).toArray(double[][]::new),
                estimate.exact(),
                solution.problem().hasEnergyError() && Double.isFinite(error)
                        ? OptionalDouble.of(error)
                        : OptionalDouble.empty(),
                GoalBalance.EVEN);
    }

    /** With the squares of another estimator, for u and then for each z. Whether u_h is exact remains the judgement of the residual. */
    public Indicators withSquares(double[]... others) {
        return new Indicators(solution, others, new double[0][], atRoundingLevel, energyError, balance);
    }

    /** The same indicators, to be merged in another way where there are several goals. */
    public Indicators balanced(GoalBalance other) {
        return other == balance || solution.goalCount() == 1
                ? this
                : new Indicators(solution, squares, volumeParts, atRoundingLevel, energyError, other);
    }

    public GoalBalance balance() {
        return balance;
    }

    /** The ζ_T² by which cells are marked: those of all goals, merged. Shared: read only. */
    public double[] zetaSquaredOfAll() {
        if (mergedZeta.length == 0) {
            mergedZeta = balance.merged(
                    List.of(squares).subList(1, squares.length), sum -> eta() * Math.sqrt(sum), solution);
        }
        return mergedZeta;
    }

    /** The sizes of the cells' shares of the goal estimates, merged likewise. Shared: read only. */
    public double[] goalSharesOfAll(Work work) {
        if (mergedShares.length == 0) {
            List<double[]> sizes = goalEstimates(work).stream()
                    .map(estimate ->
                            Arrays.stream(estimate.byCell()).map(Math::abs).toArray())
                    .toList();
            ExtremumExcess.addToShares(solution, sizes, work);
            mergedShares = balance.merged(sizes, sum -> sum, solution);
        }
        return mergedShares;
    }

    /** By cell. Shared: read only. */
    public double[] etaSquared() {
        return squares[0];
    }

    /** By cell. Shared: read only. */
    public double[] zetaSquared() {
        return zetaSquared(0);
    }

    public double[] zetaSquared(int goal) {
        return squares[goal + 1];
    }

    /** Whether the parts from inside the cells are known, as they are for the residual estimator. */
    public boolean hasVolumeParts() {
        return volumeParts.length > 0;
    }

    /** The part of η_T² from inside the cell; the rest is from its facets. */
    public double etaVolumeSquared(int cell) {
        return volumeParts[0][cell];
    }

    public double zetaVolumeSquared(int cell) {
        return zetaVolumeSquared(0, cell);
    }

    public double zetaVolumeSquared(int goal, int cell) {
        return volumeParts[goal + 1][cell];
    }

    public double eta() {
        return norms[0];
    }

    public double zeta() {
        return zeta(0);
    }

    public double zeta(int goal) {
        return norms[goal + 1];
    }

    /** η (η² + ζ²)^½, which bounds the goal error up to an unknown constant. */
    public double product() {
        return eta() * Math.hypot(eta(), zeta());
    }

    /** Whether η and every ζ are numbers. */
    public boolean areFinite() {
        return Arrays.stream(norms).allMatch(norm -> Double.isFinite(eta() * Math.hypot(eta(), norm)));
    }

    /** Whether each η_T is no more than the rounding error of the terms that it is made of. */
    public boolean atRoundingLevel() {
        return atRoundingLevel;
    }

    /** ‖A^½ ∇(u − u_h)‖, if the problem gives u. */
    public OptionalDouble energyError() {
        return energyError;
    }

    /** The dual-weighted residual. It takes a solve of one degree more when it is first asked for. */
    public GoalEstimate goalEstimate(Work work) {
        return goalEstimates(work).get(0);
    }

    /** The same for each goal. */
    public List<GoalEstimate> goalEstimates(Work work) {
        if (goalEstimates.isEmpty()) {
            goalEstimates = GoalEstimate.of(solution, work);
        }
        return goalEstimates;
    }

    /** The dual-weighted residual, if it has been asked for. */
    public Optional<GoalEstimate> knownGoalEstimate(int goal) {
        return goalEstimates.stream().skip(goal).findFirst();
    }

    /** What equilibration tells of the goals' errors. It is computed on every call, unless these indicators came from it. */
    public GoalTerms goalTerms(Work work) {
        GoalTerms known = goalTerms;
        return known != null ? known : new GoalTerms(solution, work);
    }

    public Solution solution() {
        return solution;
    }

    public long bytes() {
        GoalTerms known = goalTerms;
        return 16L * squares.length * squares[0].length + (known == null ? 0 : known.bytes());
    }
}
