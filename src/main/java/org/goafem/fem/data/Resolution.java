package org.goafem.fem.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Formula;
import org.goafem.formula.Steepness;
import org.jspecify.annotations.Nullable;

/**
 * Judges, for one thread, whether a rule resolves smooth data on a simplex: interval bounds must leave nothing that its
 * points could miss, and a higher rule must confirm its integrals.
 */
final class Resolution {
    static final int TOP_GRADE = 3;
    static final int UNRESOLVED = -1;

    /** The last entry serves only to check the top grade. */
    private static final int[] EXTRA_DEGREE = {0, 2, 6, 14, 20};
    /** A value this many times all samples is a peak that they missed. */
    private static final double PEAK = 8;
    /** The share of a datum's L² norm that may stay hidden. It is the same on all levels, so nothing seen is lost again. */
    private static final double NEGLIGIBLE = 1e-12;

    /** A datum that rounding changes by this share has few digits of its own. */
    private static final double MOSTLY_NOISE = 1e-6;

    private final int degree;
    private final QuadratureBudget budget;
    private final double[] scales;
    private final double[][] position = new double[Simplex.POSITION][Rows.LANES];
    /** A row for each probe. */
    private double[][] values = {};

    /** {@code scales} are the data's mean magnitudes on the domain, below which details do not matter. */
    Resolution(int degree, QuadratureBudget budget, double[] scales) {
        this.degree = degree;
        this.budget = budget;
        this.scales = scales;
    }

    static int ruleDegree(int degree, int grade) {
        return 2 * degree + 1 + EXTRA_DEGREE[grade];
    }

    static int extraDegree(int grade) {
        return EXTRA_DEGREE[grade];
    }

    /** Whether what is steep on this share of a cell matters to a datum of this scale. */
    static boolean matters(Steepness steepness, double share, double scale) {
        double size = Math.max(scale / Math.sqrt(share), steepness.range().distanceFromZero());
        return steepness.amplitude() > NEGLIGIBLE * size;
    }

    /** A new array with the scale of each of the form's probes. */
    double[] scales(LocalForm form) {
        double[] own = new double[form.probes().size()];
        Arrays.setAll(own, probe -> scales[form.slot(probe)]);
        return own;
    }

    QuadratureBudget budget() {
        return budget;
    }

    /** The function of the position along which some datum is steep on the simplex, or null if none is. */
    @Nullable
    Formula steepAlong(LocalForm form, Simplex simplex, Steepness.Kind kind) {
        for (int probe = 0; probe < form.probes().size(); probe++) {
            Steepness steepness = simplex.steepness(form.probes().formulas().get(probe), null, kind);
            if (matters(steepness, simplex.share(), scales[form.slot(probe)])) {
                return steepness.carrier();
            }
        }
        return null;
    }

    /** The first grade of Gauss rule that resolves the data, or {@link #UNRESOLVED}. */
    int grade(LocalForm form, Simplex simplex) {
        if (steepAlong(form, simplex, Steepness.Kind.HIDDEN) != null) {
            return UNRESOLVED;
        }
        return firstConfirmed(form, simplex, grade -> gauss(simplex, grade), budget.tolerance());
    }

    /** The first grade in a family of rules whose integrals the next one confirms, or {@link #UNRESOLVED}. */
    int firstConfirmed(LocalForm form, Simplex simplex, IntFunction<Quadrature> rules, double tolerance) {
        Sample coarse = new Sample(form, simplex, rules.apply(0), 0);
        for (int grade = 0; grade <= TOP_GRADE; grade++) {
            Sample fine = new Sample(form, simplex, rules.apply(grade + 1), 0);
            if (confirms(fine, coarse, grade == TOP_GRADE ? budget.lastResort() : tolerance)) {
                return grade;
            }
            coarse = fine;
        }
        return UNRESOLVED;
    }

    /** By how much a rule of this grade may miss the mean of a datum on the simplex, relative to the datum's scale. */
    double doubt(LocalForm form, Simplex simplex, int grade) {
        Sample coarse = new Sample(form, simplex, gauss(simplex, grade), 0);
        Sample fine = new Sample(form, simplex, gauss(simplex, grade + 1), 0);
        double doubt = 0;
        for (int probe = 0; probe < fine.mean.length; probe++) {
            Formula formula = form.probes().formulas().get(probe);
            // An infinite bound comes from a pole, or from 0/0, and says nothing of the mean.
            double hidden =
                    simplex.steepness(formula, null, Steepness.Kind.HIDDEN).amplitude();
            double error = Math.abs(fine.mean[probe] - coarse.mean[probe]) + (Double.isFinite(hidden) ? hidden : 0);
            double scale = Math.max(scales[form.slot(probe)], error * simplex.share());
            doubt = error > 0 && Double.isFinite(error) ? Math.max(doubt, error / scale) : doubt;
        }
        return doubt;
    }

    /** Adds each datum's mean magnitude on the simplex, times a weight, to its slot. */
    void addMagnitudes(LocalForm form, Simplex simplex, double weight, double[] sums) {
        Sample sample = new Sample(form, simplex, gauss(simplex, 1), 0);
        for (int probe = 0; probe < form.probes().size(); probe++) {
            double peak = peakMass(form.probes().formulas().get(probe), simplex, PEAK * sample.largest[probe]);
            sums[form.slot(probe)] += weight * Math.max(sample.magnitude[probe], peak);
        }
    }

    /** The rule without the points where the data are not finite, as they may be just beyond a jump. */
    Quadrature whereDefined(LocalForm form, Simplex simplex, Quadrature rule) {
        boolean[] undefined = new boolean[rule.size()];
        int kept = rule.size();
        for (int first = 0; first < rule.size(); first += Rows.LANES) {
            int count = evaluate(form, simplex, rule, first, 0);
            for (int i = 0; i < count; i++) {
                for (int probe = 0; probe < form.probes().size(); probe++) {
                    undefined[first + i] |= !form.isAtTrialSolution(probe) && !Double.isFinite(values[probe][i]);
                }
                kept -= undefined[first + i] ? 1 : 0;
            }
        }
        return kept == rule.size() ? rule : rule.without(undefined);
    }

    private Quadrature gauss(Simplex simplex, int grade) {
        return Quadrature.gauss(simplex.dimension(), ruleDegree(degree, grade));
    }

    private boolean confirms(Sample fine, Sample coarse, double tolerance) {
        // A small part adds little to the error of its cell.
        double leeway = 1 / Math.sqrt(fine.simplex.share());
        for (int probe = 0; probe < fine.mean.length; probe++) {
            // Data that are undefined on whole parts get no better by subdivision; the solver reports them.
            if (fine.undefined[probe] > 1) {
                continue;
            }
            double error = Math.abs(fine.mean[probe] - coarse.mean[probe]);
            double scale = Math.max(fine.magnitude[probe], leeway * scales[fine.form.slot(probe)]);
            if (!(error <= tolerance * scale) && !(error <= fine.noise(probe))) {
                return false;
            }
        }
        // Rules that follow a curved jump must also agree on the volume, which rounding blurs far from the origin.
        return Math.abs(fine.volume - coarse.volume)
                <= Math.min(1e-4, leeway * tolerance) + 1e-14 * (1 + fine.simplex.distanceOverSize());
    }

    private record Candidate(Simplex simplex, double bound) {}

    /** Follows interval bounds to values above a threshold, and returns roughly their mean over the simplex. */
    private double peakMass(Formula formula, Simplex simplex, double threshold) {
        PriorityQueue<Candidate> queue = new PriorityQueue<>(Comparator.comparingDouble((Candidate c) -> -c.bound())
                .thenComparingDouble(c -> c.simplex().share()));
        queue.add(new Candidate(simplex, simplex.range(formula).magnitude()));
        double mass = 0;
        for (int search = 0; search < budget.searches() && queue.element().bound() > threshold; search++) {
            Simplex part = queue.remove().simplex();
            double value = Math.abs(Simplex.valueAt(formula, part.centre()));
            if (value > threshold && Double.isFinite(value)) {
                mass = Math.max(mass, value * part.share() / simplex.share());
            }
            for (Simplex half : part.halves()) {
                queue.add(new Candidate(half, half.range(formula).magnitude()));
            }
        }
        return mass;
    }

    private int evaluate(LocalForm form, Simplex simplex, Quadrature rule, int first, double stretch) {
        int count = Math.min(Rows.LANES, rule.size() - first);
        simplex.locate(rule, first, count, position, 0);
        for (int axis = 0; stretch != 0 && axis < position.length; axis++) {
            Rows.add(stretch * (axis + 1), position[axis], position[axis], count);
        }
        if (values.length < form.probes().size()) {
            values = new Rows().take(form.probes().size());
        }
        form.probes().evaluate(position, position[0], values, count);
        return count;
    }

    /** What one rule sees of each probe. */
    private final class Sample {
        final LocalForm form;
        final Simplex simplex;
        final double[] mean;
        final double[] magnitude;
        final double[] largest;
        final int[] undefined;
        double volume;
        private final Quadrature rule;

        /** The points are moved away from the origin by the share {@code stretch} of their coordinates. */
        Sample(LocalForm form, Simplex simplex, Quadrature rule, double stretch) {
            this.form = form;
            this.simplex = simplex;
            this.rule = rule;
            mean = new double[form.probes().size()];
            magnitude = new double[mean.length];
            largest = new double[mean.length];
            undefined = new int[mean.length];
            for (int first = 0; first < rule.size(); first += Rows.LANES) {
                int count = evaluate(form, simplex, rule, first, stretch);
                for (int i = 0; i < count; i++) {
                    add(rule.weight(first + i), i);
                }
            }
        }

        private void add(double weight, int lane) {
            volume += weight;
            for (int probe = 0; probe < mean.length; probe++) {
                double value = values[probe][lane];
                mean[probe] += weight * value;
                if (Double.isFinite(value)) {
                    magnitude[probe] += weight * Math.abs(value);
                    largest[probe] = Math.max(largest[probe], Math.abs(value));
                } else {
                    undefined[probe]++;
                }
            }
        }

        /** The error that rounding alone causes, seen by moving the points a few ulps. A derived f may be all noise. */
        double noise(int probe) {
            Sample moved = new Sample(form, simplex, rule, 4 * Math.ulp(1.0));
            double change =
                    Math.abs(moved.mean[probe] - mean[probe]) + Math.abs(moved.magnitude[probe] - magnitude[probe]);
            // A steep datum changes by its slope, which is no reason to put up with a hundred times that.
            return change > MOSTLY_NOISE * magnitude[probe] || simplex.dimension() > 1 ? 100 * change : change;
        }
    }
}
