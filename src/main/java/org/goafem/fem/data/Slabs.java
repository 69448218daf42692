package org.goafem.fem.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import org.goafem.formula.Enclosure.Slab;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Steepness;
import org.goafem.formula.Switch;
import org.jspecify.annotations.Nullable;

/**
 * Divides the values that one function of the position, the carrier, takes on a simplex into intervals on which the data
 * neither jump nor are steep. This is a search in one dimension, so a layer of any width needs only a few intervals.
 */
final class Slabs {
    /** The carrier's values on which the data have one form, with the ends of all their intervals in rising order. */
    record Branch(LocalForm form, List<Double> ends) {
        /** The same with every interval cut in two. */
        Branch halved() {
            List<Double> finer = new ArrayList<>(List.of(ends.get(0)));
            for (int i = 1; i < ends.size(); i++) {
                finer.add((ends.get(i - 1) + ends.get(i)) / 2);
                finer.add(ends.get(i));
            }
            return new Branch(form, finer);
        }
    }

    /** The most enclosures that a search for the jumps of one switch may take, and the most intervals of a branch. */
    private static final int MOST = 4000;

    private final ProblemData data;
    private final Resolution resolution;
    private final Cases onSimplex;
    private final Formula carrier;
    private final Simplex simplex;
    private final Interval values;
    private final int initialCell;
    /** Shorter intervals are lost in the rounding of the points. */
    private final double shortest;

    private final List<Branch> branches = new ArrayList<>();
    private int enclosuresLeft;

    Slabs(ProblemData data, Resolution resolution, Cases cases, LevelSamples carrier, int initialCell) {
        onSimplex = cases;
        this.data = data;
        this.resolution = resolution;
        this.carrier = carrier.level;
        this.initialCell = initialCell;
        simplex = carrier.simplex;
        values = carrier.hull();
        shortest = 1e-13 * Math.max(values.magnitude(), values.width() * simplex.distanceOverSize());
    }

    /** The branches in rising order; null if the data also jump or are steep in another direction. */
    @Nullable
    List<Branch> branches() {
        return values.isBounded() && cut(onSimplex, values) && !branches.isEmpty() ? branches : null;
    }

    /** Whether one interval will do for these values. */
    boolean isSmooth(Interval range) {
        Cases cases = onSimplex.on(simplex, new Slab(carrier, range), initialCell);
        return cases.firstOpen() == null
                && steepAlong(data.form(cases), range, resolution.scales(data.form(cases))) == null;
    }

    private boolean cut(Cases undecided, Interval range) {
        Cases cases = undecided.on(simplex, new Slab(carrier, range), initialCell);
        Switch.Sign sign = cases.firstOpen();
        if (sign == null) {
            return resolve(data.form(cases), range);
        }
        List<Double> ends = new ArrayList<>(List.of(range.low()));
        enclosuresLeft = MOST;
        if (!sign.level().enclosure().carrier().equals(carrier) || !addZeros(sign.level(), range, ends)) {
            return false;
        }
        ends.add(range.high());
        for (int i = 1; i < ends.size(); i++) {
            Interval side = new Interval(ends.get(i - 1), ends.get(i));
            // Not the middle, where a level that only touches 0 is apt to do so.
            boolean on = valueAt(sign.level(), side.low() + 0.382 * side.width()) > 0;
            if (side.width() > shortest && !cut(cases.assuming(sign, on), side)) {
                return false;
            }
        }
        return branches.size() <= MOST;
    }

    /** Adds, in rising order, the values of the carrier at which a level changes its sign. */
    private boolean addZeros(Formula level, Interval range, List<Double> zeros) {
        Interval enclosure = simplex.range(level, new Slab(carrier, range));
        if (enclosure.low() > 0 || enclosure.high() <= 0) {
            return true;
        }
        double first = valueAt(level, range.low());
        double last = valueAt(level, range.high());
        double share = first / (first - last);
        boolean crosses = first > 0 != last > 0;
        // Most levels are affine in their carrier, which three values and a sharp enclosure show.
        boolean affine = crosses
                && enclosure.width() <= 1.000001 * Math.abs(last - first)
                && Math.abs(valueAt(level, range.low() + share * range.width())) <= 1e-15 * enclosure.width()
                && Math.abs(valueAt(level, range.low() + 0.382 * range.width()) - (first + 0.382 * (last - first)))
                        <= 1e-9 * enclosure.width();
        if (affine || range.width() <= shortest) {
            if (crosses) {
                zeros.add(range.low() + (Double.isFinite(share) ? share : 0) * range.width());
            }
            return true;
        }
        return --enclosuresLeft > 0 && halves(range).stream().allMatch(half -> addZeros(level, half, zeros));
    }

    private double valueAt(Formula level, double value) {
        return simplex.range(level, new Slab(carrier, new Interval(value, value)))
                .low();
    }

    /** Halves breadth first, so that a peak is known before its tails are judged, and then joins what it can. */
    private boolean resolve(LocalForm form, Interval range) {
        double[] scales = resolution.scales(form);
        List<Interval> smooth = new ArrayList<>();
        Queue<Interval> open = new ArrayDeque<>(List.of(range));
        for (Interval next = open.poll(); next != null; next = open.poll()) {
            Formula steep = next.width() <= shortest ? null : steepAlong(form, next, scales);
            if (steep == null) {
                smooth.add(next);
            } else if (steep.equals(carrier) && open.size() + smooth.size() < MOST) {
                open.addAll(halves(next));
            } else {
                return false;
            }
        }
        smooth.sort(Comparator.comparingDouble(Interval::low));
        List<Double> ends = new ArrayList<>(List.of(range.low()));
        for (Interval next : smooth.subList(1, smooth.size())) {
            if (steepAlong(form, new Interval(ends.get(ends.size() - 1), next.high()), scales) != null) {
                ends.add(next.low());
            }
        }
        ends.add(range.high());
        return branches.add(new Branch(form, ends));
    }

    /** The carrier of a datum that one Gauss rule across the slab would not resolve, or null. */
    private @Nullable Formula steepAlong(LocalForm form, Interval range, double[] scales) {
        Slab slab = new Slab(carrier, range);
        double share = simplex.share() * range.width() / values.width();
        for (int probe = 0; probe < scales.length && !form.isPolynomial(); probe++) {
            Formula formula = form.probes().formulas().get(probe);
            Steepness hidden = simplex.steepness(formula, slab, Steepness.Kind.HIDDEN);
            double seen = hidden.range().distanceFromZero();
            scales[probe] = Double.isFinite(seen) ? Math.max(scales[probe], seen * share) : scales[probe];
            if (Resolution.matters(hidden, share, scales[probe])) {
                return hidden.carrier();
            }
            double error =
                    simplex.steepness(formula, slab, Steepness.Kind.ROUGH).amplitude() * share;
            if (error > resolution.budget().ofSweeps() * scales[probe] * simplex.share()) {
                return carrier;
            }
        }
        return null;
    }

    private static List<Interval> halves(Interval range) {
        double middle = range.low() + range.width() / 2;
        return List.of(new Interval(range.low(), middle), new Interval(middle, range.high()));
    }
}
