package org.goafem.adapt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.claim.Claim;
import org.goafem.adapt.claim.GoalDerivative;
import org.goafem.fem.Indicators;
import org.goafem.fem.Solution;
import org.goafem.formula.Interval;
import org.goafem.solver.KrylovSteps;

/**
 * One level's line of the table.
 *
 * @param dofs the free unknowns
 * @param product η (η² + ζ²)^½
 * @param signedGoalError G(u) − G(u_h), where G(u) is known
 * @param krylovSteps the linear steps, counted apart; empty in the studies of releases that did not do so
 * @param seconds the computing time up to and including this level
 * @param work the cells, summed over all solver steps up to and including this level
 * @param goalEstimate a signed estimate of G(u) − G(u_h), where it was asked for
 * @param otherGoals G(u_h) for each goal after the first, which the other components describe
 * @param claims what this level tells of each goal; empty if that was not asked for
 * @param derivatives what it tells of the goals' derivatives by those parameters that were asked for
 */
public record Row(
        int level,
        int elements,
        int dofs,
        int marked,
        double eta,
        double zeta,
        double product,
        double goal,
        OptionalDouble signedGoalError,
        OptionalDouble energyError,
        int newtonSteps,
        int linearSteps,
        Optional<KrylovSteps> krylovSteps,
        double seconds,
        long work,
        OptionalDouble goalEstimate,
        List<Double> otherGoals,
        List<Claim> claims,
        List<GoalDerivative> derivatives) {
    public Row {
        otherGoals = List.copyOf(otherGoals);
        claims = List.copyOf(claims);
        derivatives = List.copyOf(derivatives);
    }

    /** What the solution and the indicators tell; marks, time and the goal's error are filled in by the run. */
    static Row of(Stage.Estimated estimated, long workBefore) {
        Solution solution = estimated.solution();
        Indicators indicators = estimated.indicators();
        return new Row(
                estimated.level(),
                estimated.mesh().cellCount(),
                solution.dofs(),
                0,
                indicators.eta(),
                indicators.zeta(),
                indicators.product(),
                solution.goal(),
                OptionalDouble.empty(),
                indicators.energyError(),
                solution.newtonSteps().size(),
                solution.linearSteps(),
                Optional.of(solution.krylovSteps()),
                0,
                workBefore
                        + (long) solution.newtonSteps().size()
                                * estimated.mesh().cellCount(),
                OptionalDouble.empty(),
                IntStream.range(1, solution.goalCount())
                        .mapToObj(solution::goal)
                        .toList(),
                List.of(),
                List.of());
    }

    /** G(u_h) for each goal. */
    public List<Double> goals() {
        return Stream.concat(Stream.of(goal), otherGoals.stream()).toList();
    }

    /** The claim for the first goal, if claims were made on this level. */
    public Optional<Claim> claim() {
        return claims.stream().findFirst();
    }

    /** The claim for a goal's derivative by a parameter, if it was asked for on this level. */
    public Optional<Claim> derivative(int goal, String parameter) {
        return derivatives.stream()
                .filter(own -> own.goal() == goal && own.parameter().equals(parameter))
                .map(GoalDerivative::claim)
                .findFirst();
    }

    /** The most by which the claim lets {@link #goal} be wrong. */
    public OptionalDouble goalBound() {
        return claims.isEmpty() ? OptionalDouble.empty() : claims.get(0).boundFor(goal);
    }

    /** The interval in which this level proves G(u) to lie. */
    public Optional<Interval> provedInterval() {
        return claim().flatMap(Claim::proof);
    }

    /** G(u), where it is known. */
    public OptionalDouble reference() {
        return signedGoalError.stream().map(error -> goal + error).findAny();
    }

    /** |G(u) − G(u_h)|, where G(u) is known. */
    public OptionalDouble goalError() {
        return signedGoalError.stream().map(Math::abs).findAny();
    }

    /** The goal estimate over the signed true error. */
    public OptionalDouble effectivity() {
        return goalEstimate.stream()
                .map(estimate -> estimate / signedGoalError.orElse(0))
                .filter(Double::isFinite)
                .findAny();
    }

    /** η over the error in the energy norm. */
    public OptionalDouble energyEffectivity() {
        return energyError.stream()
                .map(error -> eta / error)
                .filter(Double::isFinite)
                .findAny();
    }

    /** G(u_h) plus the estimate of its error. */
    public OptionalDouble correctedGoal() {
        return goalEstimate.stream().map(estimate -> goal + estimate).findAny();
    }

    Row withMarked(int cells) {
        return with(cells, signedGoalError, seconds, goalEstimate, claims, derivatives);
    }

    Row withReference(OptionalDouble reference) {
        OptionalDouble error = reference.stream().map(value -> value - goal).findAny();
        return with(marked, error, seconds, goalEstimate, claims, derivatives);
    }

    Row withSeconds(double time) {
        return with(marked, signedGoalError, time, goalEstimate, claims, derivatives);
    }

    Row withGoalEstimate(double estimate) {
        return with(marked, signedGoalError, seconds, OptionalDouble.of(estimate), claims, derivatives);
    }

    /** This row with other claims. They follow from the level, and are made only when someone asks. */
    public Row withClaims(List<Claim> made) {
        return with(marked, signedGoalError, seconds, goalEstimate, made, derivatives);
    }

    /** This row with other derivatives, which likewise are made only when someone asks. */
    public Row withDerivatives(List<GoalDerivative> found) {
        return with(marked, signedGoalError, seconds, goalEstimate, claims, found);
    }

    private Row with(
            int cells,
            OptionalDouble error,
            double time,
            OptionalDouble estimate,
            List<Claim> made,
            List<GoalDerivative> found) {
        return new Row(
                level,
                elements,
                dofs,
                cells,
                eta,
                zeta,
                product,
                goal,
                error,
                energyError,
                newtonSteps,
                linearSteps,
                krylovSteps,
                time,
                work,
                estimate,
                otherGoals,
                made,
                found);
    }
}
