package org.goafem.adapt;

import static org.goafem.adapt.Weight.BALANCED;
import static org.goafem.adapt.Weight.COMBINED;
import static org.goafem.adapt.Weight.ETA;
import static org.goafem.adapt.Weight.GOAL_SHARE;
import static org.goafem.adapt.Weight.ZETA;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.PointSources;
import org.goafem.problem.RoughDual;
import org.jspecify.annotations.Nullable;

/** A rule that chooses the cells to refine. Two are equal if they have the same key. */
public final class Strategy {
    /** Becker, Brunner, Innerberger, Melenk and Praetorius. */
    public static final Strategy GOAFEM = new Strategy(
            "GOAFEM",
            "Equally many of the largest cells of the Dörfler sets of η and of η² + ζ².",
            sets -> equallyMany(sets.of(ETA, COMBINED)));

    public static final Strategy AFEM =
            new Strategy("AFEM", "The Dörfler set of η; the goal plays no part.", sets -> whole(sets.of(ETA)));
    public static final Strategy AFEM_PLUS =
            new Strategy("AFEM+", "The Dörfler set of η² + ζ².", sets -> whole(sets.of(COMBINED)));
    public static final Strategy DUAL =
            new Strategy("Dual", "The Dörfler set of ζ alone.", sets -> whole(sets.of(ZETA)));
    public static final Strategy UNIFORM = new Strategy(
            "Uniform", "Every cell.", sets -> Marking.everyCell(sets.byCell().apply(ETA).length));
    public static final Strategy MS = new Strategy(
            "MS",
            "Mommer and Stevenson: the smaller of the Dörfler sets of η and of ζ.",
            sets -> smaller(sets.of(ETA, ZETA)));
    public static final Strategy BET = new Strategy(
            "BET",
            "Becker, Estecahandy and Trujillo: one Dörfler set, with η weighted by ζ and ζ by η.",
            sets -> whole(sets.of(BALANCED)));
    public static final Strategy FPZ = new Strategy(
            "FPZ",
            "Feischl, Praetorius and van der Zee: equally many cells of the Dörfler sets of η and of ζ.",
            sets -> equallyMany(sets.of(ETA, ZETA)));
    public static final Strategy HPZ = new Strategy(
            "HPZ",
            "Holst, Pollock and Zhu: the Dörfler sets of η and of ζ together.",
            sets -> whole(sets.of(ETA), sets.of(ZETA)));
    public static final Strategy DWR = new Strategy(
            "DWR",
            "Dual-weighted residuals: the Dörfler set of the cells' absolute shares of the goal estimate.",
            Strategy::dualWeighted);

    /** Babuška and Vogelius. As in the other strategies, a larger θ marks more. */
    public static final Strategy MAXIMUM = new Strategy(
            "Maximum",
            "Every cell whose η is at least 1 − θ times the largest; the goal plays no part.",
            Strategy::nearMaximum);

    /** Its rule gives only the cells that {@link Automatic} bisects in any case. */
    public static final Strategy AUTOMATIC = new Strategy(
            "Automatic", "Each cell is bisected as often as its share of the goal's error asks for.", GOAFEM.rule);

    public static final List<Strategy> BUILT_IN =
            List.of(GOAFEM, AFEM, AFEM_PLUS, DUAL, UNIFORM, MS, BET, FPZ, HPZ, DWR, MAXIMUM);

    /** The Dörfler sets of one level, each found when it is asked for. */
    private record Sets(Function<Weight, double[]> byCell, double theta, double cMark, Work work) {
        Doerfler of(Weight weight) {
            return new Doerfler(weight, byCell.apply(weight), theta, cMark);
        }

        Work.Pair<Doerfler, Doerfler> of(Weight first, Weight second) {
            return work.pair(() -> of(first), () -> of(second));
        }
    }

    private final String key;
    private final String label;
    private final String description;
    private final Function<Sets, Marking> rule;

    private Strategy(String label, String description, Function<Sets, Marking> rule) {
        this(label.toLowerCase(Locale.ROOT), label, description, rule);
    }

    private Strategy(String key, String label, String description, Function<Sets, Marking> rule) {
        this.key = key;
        this.label = label;
        this.description = description;
        this.rule = rule;
    }

    /** Stands for the strategy of a Java program, whose choices are kept as {@link HandMarks}. It cannot mark. */
    public static Strategy own(String name) {
        String key = OwnNames.key(name);
        return new Strategy(key, OwnNames.name(key), "The strategy of the Java program that made this run.", sets -> {
            throw new InputException("The strategy " + key + " belongs to the Java program that made this run."
                    + " Choose another strategy to go on.");
        });
    }

    /** GOAFEM, but dual-weighted residuals where η or ζ cannot converge. */
    public static Strategy defaultFor(EllipticProblem problem) {
        return RoughDual.cause(problem).isPresent() || PointSources.leaveH1(problem) ? DWR : GOAFEM;
    }

    public static Optional<Strategy> withKey(String key) {
        return OwnNames.isKey(key)
                ? Optional.of(own(OwnNames.name(key)))
                : Stream.concat(BUILT_IN.stream(), Stream.of(AUTOMATIC))
                        .filter(strategy -> strategy.key.equalsIgnoreCase(key))
                        .findFirst();
    }

    public boolean isOwn() {
        return OwnNames.isKey(key);
    }

    /** The name in files and on the command line. */
    public String key() {
        return key;
    }

    /** The name in legends. */
    public String label() {
        return label;
    }

    /** One sentence on which cells are marked. */
    public String description() {
        return description;
    }

    Marking mark(Function<Weight, double[]> byCell, double theta, double cMark, Work work) {
        return rule.apply(new Sets(byCell, theta, cMark, work));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Strategy strategy && key.equals(strategy.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }

    private static Marking dualWeighted(Sets sets) {
        Doerfler shares = sets.of(GOAL_SHARE);
        // A linearised goal may be blind, as ∫ u² is at u_h = 0; then η has to lead.
        return whole(shares.size() > 0 ? shares : sets.of(ETA));
    }

    private static Marking nearMaximum(Sets sets) {
        double[] squared = sets.byCell().apply(ETA);
        double largest = Arrays.stream(squared).max().orElse(0);
        double least = Math.pow(1 - sets.theta(), 2) * largest;
        BitSet cells = new BitSet();
        for (int cell = 0; cell < squared.length && largest > 0; cell++) {
            cells.set(cell, squared[cell] >= least);
        }
        return Marking.union(List.of(new Selection(ETA, cells, cells)));
    }

    /** Steps (iii) to (v) of the paper's algorithm. */
    private static Marking equallyMany(Work.Pair<Doerfler, Doerfler> sets) {
        Doerfler first = sets.first();
        Doerfler second = sets.second();
        // Equal shares keep the union within twice the smaller set, which the optimal rate needs.
        int share = Math.min(first.size(), second.size());
        return Marking.union(List.of(first.keepLargest(share), second.keepLargest(share)));
    }

    private static Marking smaller(Work.Pair<Doerfler, Doerfler> sets) {
        Doerfler first = sets.first();
        Doerfler second = sets.second();
        return Marking.union(
                first.size() <= second.size()
                        ? List.of(first.keepAll(), second.keepLargest(0))
                        : List.of(first.keepLargest(0), second.keepAll()));
    }

    private static Marking whole(Doerfler... sets) {
        return Marking.union(Arrays.stream(sets).map(Doerfler::keepAll).toList());
    }
}
