package org.goafem.adapt;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.adapt.Stage.Estimated;
import org.goafem.adapt.Stage.Marked;
import org.goafem.adapt.automatic.Degrees;
import org.goafem.adapt.automatic.Plan;
import org.goafem.adapt.automatic.Shares;
import org.goafem.adapt.automatic.Stretching;
import org.goafem.adapt.claim.Claim;
import org.goafem.adapt.claim.Claims;
import org.goafem.base.Work;
import org.goafem.fem.Estimator;
import org.goafem.fem.GoalTerms;
import org.goafem.fem.LevelProblem.Start;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;

/**
 * The run that {@code goafem solve} makes. It is a {@link Run} like any other, whose strategy and estimator are the automatic ones. Every level is
 * equilibrated, which tells both where to refine and whether a claim may meet the tolerance. Only then is that claim proved or guarded.
 */
public final class Automatic {
    /** What is asked for unless the user gives a tolerance. */
    static final Tolerance DEFAULT_TOLERANCE = new Tolerance(1e-6, true);

    /** The run ends with so many unknowns if no tolerance is given, and gives up a tolerance that would need over three times as many. */
    private static final int MOST_UNKNOWNS = 1_000_000;

    private static final int MOST_UNKNOWNS_FOR_TOLERANCE = 3_000_000;

    /** A front or a ridge may keep a run far from the best rate, and costs much time for each unknown. */
    private static final int MOST_SECONDS = 60;

    /** From this size on, every level has claims, by which the run judges whether it can reach its tolerance. */
    private static final int UNKNOWNS_TO_JUDGE = 100_000;

    private Automatic() {}

    /** The settings for a problem, with the stops and the other choices of the given ones. */
    public static Settings settings(EllipticProblem problem, Settings given) {
        int degree = Degrees.first(problem, digits(given));
        return given.withMethod(Method.DEFAULT
                .withStrategy(Strategy.AUTOMATIC)
                .withEstimator(Estimator.AUTOMATIC)
                .withDegree(degree));
    }

    /** About how many digits are wanted. Before the first solve, a goal is taken to be near 1. */
    public static double digits(Settings settings) {
        return -Math.log10(
                settings.stop().goalTolerance().orElse(DEFAULT_TOLERANCE).value());
    }

    /**
     * Marks a level.
     *
     * @param made its claims; empty unless they were {@linkplain #isClaimDue due}
     */
    static Marked mark(Estimated estimated, Settings settings, List<Claim> made, Work work) {
        GoalTerms terms = estimated.indicators().goalTerms(work);
        GoalStop stop = settings.goalStop().orElseThrow();
        List<Claim> expected = expected(terms, settings.proved(), work);
        double[] excess = new double[expected.size()];
        boolean withheld = false;
        for (int goal = 0; goal < excess.length; goal++) {
            Claim claim = made.isEmpty() || !made.get(goal).isSettled() ? expected.get(goal) : made.get(goal);
            excess[goal] = stop.excess(claim, claim.value(), true);
            withheld |= !made.isEmpty() && !made.get(goal).isSettled();
        }
        // Where the guard withholds a claim, no indicator tells where the mesh is too coarse.
        Marking least = withheld
                ? Marking.everyCell(estimated.mesh().cellCount())
                : Marking.of(estimated.indicators(), settings.method(), work);
        Plan plan = new Plan(
                estimated.solution(),
                Shares.of(terms, excess, settings.proved(), work),
                least.cells(),
                estimated.meshed().origin().flatMap(Stage.Origin::plan),
                hasOwnLimit(settings.stop()) ? Double.POSITIVE_INFINITY : 1.2 * mostUnknowns(settings.stop()));
        return new Marked(estimated, Marking.planned(plan));
    }

    /** Whether a level's claims may meet the tolerance, or are needed to judge whether it is within reach. */
    static boolean isClaimDue(Estimated estimated, Settings settings, Work work) {
        GoalStop stop = settings.goalStop().orElseThrow();
        return estimated.solution().dofs() >= UNKNOWNS_TO_JUDGE
                || expected(estimated.indicators().goalTerms(work), settings.proved(), work).stream()
                        .noneMatch(claim -> stop.excess(claim, claim.value(), true) > 1);
    }

    /** Multigrid pays only in three dimensions, and there only on cells that are not thin. */
    static Start start(Mesh initial) {
        return initial.dimension() <= 2 || Stretching.hasThinCells(initial) ? Start.FACTORISED : Start.QUICK;
    }

    /** Ends a run that has no other limit when it has become large or long, or when not even the best possible rate would meet its tolerance in time. */
    static Optional<Outcome> outOfReach(Row row, Settings settings, int dimension) {
        if (hasOwnLimit(settings.stop())) {
            return Optional.empty();
        }
        if (row.seconds() >= MOST_SECONDS) {
            return givenUp("The run has taken over a minute");
        }
        if (row.dofs() >= mostUnknowns(settings.stop())) {
            return givenUp(
                    String.format(Locale.ROOT, "The limit of %,d unknowns is reached", mostUnknowns(settings.stop())));
        }
        if (row.dofs() < UNKNOWNS_TO_JUDGE
                || settings.stop().goalTolerance().isEmpty()
                || row.claims().isEmpty()) {
            return Optional.empty();
        }
        double needed = settings.goalStop().orElseThrow().unknownsNeeded(row, Degrees.best(dimension), dimension);
        if (needed <= MOST_UNKNOWNS_FOR_TOLERANCE
                || (Double.isInfinite(needed) && row.dofs() < 3 * UNKNOWNS_TO_JUDGE)) {
            return Optional.empty();
        }
        return givenUp(
                Double.isInfinite(needed)
                        ? "Not even this fine mesh allows a claim"
                        : String.format(
                                Locale.ROOT,
                                "The tolerance would take over %,.0f million unknowns",
                                Math.floor(needed / 1e6)));
    }

    private static Optional<Outcome> givenUp(String cause) {
        return Optional.of(new Outcome(
                Outcome.Reason.OUT_OF_REACH,
                cause + ". To go on all the same, set a limit on the seconds or the cells."));
    }

    private static List<Claim> expected(GoalTerms terms, boolean provedOnly, Work work) {
        return IntStream.range(0, terms.lifted().solution().goalCount())
                .mapToObj(goal -> Claims.expected(terms, goal, provedOnly, work))
                .toList();
    }

    private static boolean hasOwnLimit(Stop stop) {
        return stop.maxElements().isPresent() || stop.maxSeconds().isPresent();
    }

    private static int mostUnknowns(Stop stop) {
        return stop.goalTolerance().isPresent() ? MOST_UNKNOWNS_FOR_TOLERANCE : MOST_UNKNOWNS;
    }
}
