package org.goafem.problem;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Variable;

/** A number that a formula provably does not fall below on a simplex, by interval arithmetic on ever smaller pieces of it. */
public final class LowerBound {
    private static final int MOST_HALVINGS = 40;

    /** A bound that has this share of a value which the formula takes is good enough. */
    private static final double SHARP = 0.7;

    private static final Interval NEGATIVE = new Interval(Double.NEGATIVE_INFINITY, 0);
    private static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);

    @SuppressWarnings("ArrayRecordComponent") // pieces are never compared
    private record Piece(double[] corners, double bound) {}

    private LowerBound() {}

    /**
     * It holds for all real u.
     *
     * @param corners x, y, z for each
     */
    public static double of(Formula formula, double[] corners) {
        double bound = enclosed(formula, corners);
        if (!formula.dependsOnPosition()) {
            return bound;
        }
        PriorityQueue<Piece> open = new PriorityQueue<>(Comparator.comparingDouble(Piece::bound));
        open.add(new Piece(corners, bound));
        double least = Double.POSITIVE_INFINITY;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] lowest = open.element().corners();
            least = Math.min(least, enclosed(formula, centre(lowest)));
            if (open.element().bound() >= SHARP * least || least <= 0) {
                break;
            }
            open.remove();
            Prover.halves(lowest).forEach(half -> open.add(new Piece(half, enclosed(formula, half))));
        }
        return open.element().bound();
    }

    /** The two signs of u are taken apart, which is all that a formula such as u³ sign(u) needs. */
    private static double enclosed(Formula formula, double[] corners) {
        return formula.dependsOn(Variable.U)
                ? Math.min(
                        formula.range(corners, NEGATIVE).low(),
                        formula.range(corners, POSITIVE).low())
                : formula.range(corners).low();
    }

    private static double[] centre(double[] corners) {
        double[] centre = new double[3];
        for (int i = 0; i < corners.length; i++) {
            centre[i % 3] += 3 * corners[i] / corners.length;
        }
        return centre;
    }
}
