package org.goafem.adapt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.goafem.adapt.automatic.Plan;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.fem.Indicators;

/**
 * The cells to refine, and how they were found. The sets must not be changed.
 *
 * @param selections the strategy's Dörfler sets, η's first; none for uniform refinement and for marks made by hand
 * @param plan if there is one, it tells how often each of the cells is bisected
 */
public record Marking(BitSet cells, List<Selection> selections, boolean byHand, Optional<Plan> plan) {
    public Marking {
        selections = List.copyOf(selections);
    }

    public static Marking of(Indicators indicators, Method method, Work work) {
        return method.strategy().mark(weight -> weight.byCell(indicators, work), method.theta(), method.cMark(), work);
    }

    public static Marking byHand(BitSet cells) {
        return new Marking((BitSet) cells.clone(), List.of(), true, Optional.empty());
    }

    static Marking planned(Plan plan) {
        return new Marking(plan.cells(), List.of(), false, Optional.of(plan));
    }

    /** A smallest set of cells that holds the share θ of any squared indicators. */
    public static BitSet doerfler(double[] squared, double theta) {
        if (!Arrays.stream(squared).allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw new InputException("Squared indicators must be finite and not negative.");
        }
        Method.checkTheta(theta);
        Ranking ranking = new Ranking(squared);
        return ranking.largest(ranking.doerflerCount(theta));
    }

    static Marking everyCell(int cellCount) {
        BitSet cells = new BitSet(cellCount);
        cells.set(0, cellCount);
        return new Marking(cells, List.of(), false, Optional.empty());
    }

    static Marking union(List<Selection> selections) {
        BitSet cells = new BitSet();
        selections.forEach(selection -> cells.or(selection.kept()));
        return new Marking(cells, selections, false, Optional.empty());
    }

    public int count() {
        return cells.cardinality();
    }

    /** The cells that are in a Dörfler set and yet not marked. */
    public BitSet dropped() {
        BitSet dropped = new BitSet();
        selections.forEach(selection -> dropped.or(selection.doerfler()));
        dropped.andNot(cells);
        return dropped;
    }
}
