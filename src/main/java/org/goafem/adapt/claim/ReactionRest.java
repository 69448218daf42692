package org.goafem.adapt.claim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.LiftedSolution;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.element.Bernstein;
import org.goafem.fem.kernel.CellFunction;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Lifting;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Variable;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Mesh;
import org.goafem.problem.MapFormulas;
import org.jspecify.annotations.Nullable;

/**
 * The constant ν of the {@link Proof}, which bounds what linearising b at u_h drops. With D(t) = b(u_h + t) − b(u_h) − c t and w = ±z_h, it must
 * hold everywhere and for all real t that
 *
 * <pre>
 * −w (D(t) − D′(0) t) / t² − κ D(t) / t ≤ ν.
 * </pre>
 *
 * The range of u_h is cut into bins, and the values of |t| into steps. On each bin and step, interval arithmetic encloses b′ and b″. The two
 * quotients are running means of these, and a running mean of a step function is monotone on each step.
 */
final class ReactionRest {
    private static final int BINS = 48;

    /** The ends of the steps, in units of the largest |u_h|. */
    private static final double[] ENDS = DoubleStream.concat(
                    DoubleStream.of(0),
                    DoubleStream.concat(
                            IntStream.rangeClosed(-18, 9).mapToDouble(j -> Math.pow(2, j / 3.0)),
                            IntStream.rangeClosed(2, 10).mapToDouble(j -> Math.pow(4, j))))
            .toArray();

    /** The cells with one formula for b whose values of u_h meet one bin. */
    private static final class Bin {
        final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double lowestZ = Double.POSITIVE_INFINITY;
        double highestZ = Double.NEGATIVE_INFINITY;

        /** The largest c of the cells. */
        double inNorm;
    }

    /**
     * What is known on one bin for one sign of t. Arrays have an entry for each step.
     *
     * @param curvatures enclose (D(t) − D′(0) t) / t²
     * @param slopes lie below D(t) / t
     * @param rises lie below |D(t)| at the step's end
     * @param steepest lies above D′(0)
     */
    @SuppressWarnings("ArrayRecordComponent") // rays are never compared
    private record Ray(
            int direction, Interval z, Interval[] curvatures, double[] slopes, double[] rises, double steepest) {}

    private final List<Ray> rays = new ArrayList<>();
    private final double unit;
    private double largestZ;

    ReactionRest(LiftedSolution lifted, int goal, Work work) {
        Discretisation level = lifted.level();
        Mesh mesh = level.mesh();
        Work.Pair<double[], double[]> ranges = work.pair(() -> ranges(lifted, 0), () -> ranges(lifted, goal + 1));
        double[] u = ranges.first();
        double[] z = ranges.second();
        Interval all = Bernstein.hull(u);
        unit = all.magnitude() > 0 ? all.magnitude() : 1;
        double width = Math.max(all.width() / BINS, Double.MIN_NORMAL);
        Map<Formula, @Nullable Bin[]> byFormula = new LinkedHashMap<>();
        Map<LocalForm, Formula> slopes = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            CellPlan plan = level.plans().of(cell);
            for (LocalForm form : plan.isPlain()
                    ? List.of(plan.form())
                    : plan.parts().stream().map(CellPlan.Part::form).distinct().toList()) {
                Formula slope =
                        slopes.computeIfAbsent(form, key -> form.primal().linearised(0, 0));
                @Nullable Bin[] bins = byFormula.computeIfAbsent(slope, key -> new Bin[BINS]);
                int last = (int) Math.min(BINS - 1, (u[2 * cell + 1] - all.low()) / width);
                for (int k = Math.min(last, (int) ((u[2 * cell] - all.low()) / width)); k <= last; k++) {
                    bins[k] = Objects.requireNonNullElseGet(bins[k], Bin::new);
                    Bin bin = bins[k];
                    bin.lowestZ = Math.min(bin.lowestZ, z[2 * cell]);
                    bin.highestZ = Math.max(bin.highestZ, z[2 * cell + 1]);
                    bin.inNorm = Math.max(bin.inNorm, lifted.norm().leastSlope(cell));
                    if (slope.dependsOnPosition()) {
                        include(bin, mesh, cell);
                    }
                }
            }
        }
        largestZ = Bernstein.hull(z).magnitude();
        byFormula.forEach((slope, bins) -> {
            Formula curvature = slope.derivative(Variable.U);
            for (int k = 0; k < BINS && slope.dependsOn(Variable.U); k++) {
                Bin bin = bins[k];
                for (int direction = -1; direction <= 1 && bin != null; direction += 2) {
                    rays.add(ray(
                            slope,
                            curvature,
                            bin,
                            new Interval(all.low() + k * width, all.low() + (k + 1) * width),
                            direction));
                }
            }
        });
    }

    /** For each cell, the least and then the largest Bernstein coefficient of a field's function with its lifting. */
    private static double[] ranges(LiftedSolution lifted, int field) {
        double[] function = lifted.fields().unknown(field);
        Lifting lifting = lifted.fields().liftingOf(function).orElse(null);
        double[] ranges = new double[2 * lifted.level().mesh().cellCount()];
        for (int cell = 0; cell < ranges.length / 2; cell++) {
            Interval own = new CellFunction(lifted.level().space(), function, cell).values();
            double[] added = lifting == null ? null : lifting.on(cell);
            Interval more = lifting == null || added == null
                    ? new Interval(0, 0)
                    : Bernstein.hull(Bernstein.of(lifting.basis()).coefficients(added));
            ranges[2 * cell] = own.low() + more.low();
            ranges[2 * cell + 1] = own.high() + more.high();
        }
        return ranges;
    }

    /** Grows a bin's box around a cell. */
    private static void include(Bin bin, Mesh mesh, int cell) {
        CellMap map = mesh.map(cell);
        double[] corners = mesh.corners(cell);
        for (int axis = 0; axis < 3; axis++) {
            Interval range = (map == null ? Formula.variable(Variable.axis(axis)) : MapFormulas.component(map, axis))
                    .range(corners);
            bin.low[axis] = Math.min(bin.low[axis], range.low());
            bin.high[axis] = Math.max(bin.high[axis], range.high());
        }
    }

    private Ray ray(Formula slope, Formula curvature, Bin bin, Interval u, int direction) {
        double[] box = new double[slope.dependsOnPosition() ? 24 : 3];
        for (int i = 0; i < box.length && slope.dependsOnPosition(); i++) {
            box[i] = (((i / 3) >> (i % 3)) & 1) == 0 ? bin.low[i % 3] : bin.high[i % 3];
        }
        int steps = ENDS.length - 1;
        Interval[] curvatures = new Interval[steps];
        double[] slopes = new double[steps];
        double[] rises = new double[steps];
        // At the end of the steps so far: the mean of b′ − c, the mean of b″, and the mean of that mean with the weight
        // 2s.
        double meanSlope = 0;
        Interval mean = Interval.ALL;
        Interval twice = Interval.ALL;
        for (int j = 0; j < steps; j++) {
            double near = direction * unit * ENDS[j];
            double far = direction * unit * ENDS[j + 1];
            Interval values = new Interval(u.low() + Math.min(near, far), u.high() + Math.max(near, far));
            double before = ENDS[j] / ENDS[j + 1];
            double nextSlope = blend(
                    meanSlope,
                    Math.min(
                            Double.MAX_VALUE,
                            Math.max(0, slope.range(box, values).low() - bin.inNorm)),
                    before);
            Interval nextMean = blend(mean, curvature.range(box, values), before);
            Interval nextTwice = blend(twice, j == 0 ? nextMean : nextMean.hull(mean), before * before);
            Interval both = j == 0 ? nextTwice : nextTwice.hull(twice);
            curvatures[j] = new Interval(both.low() / 2, both.high() / 2);
            slopes[j] = j == 0 ? nextSlope : Math.min(meanSlope, nextSlope);
            rises[j] = nextSlope * Math.abs(far);
            meanSlope = nextSlope;
            mean = nextMean;
            twice = nextTwice;
        }
        return new Ray(
                direction,
                new Interval(bin.lowestZ, bin.highestZ),
                curvatures,
                slopes,
                rises,
                slope.range(box, u).high());
    }

    private static Interval blend(Interval old, Interval added, double shareOfOld) {
        return new Interval(blend(old.low(), added.low(), shareOfOld), blend(old.high(), added.high(), shareOfOld));
    }

    private static double blend(double old, double added, double shareOfOld) {
        return shareOfOld == 0 ? added : shareOfOld * old + (1 - shareOfOld) * added;
    }

    /** Where the dual solution is exact, a value of κ from which to search upwards. */
    double smallKappa() {
        return largestZ > 0 ? 1e-12 * largestZ / unit : Double.MIN_NORMAL;
    }

    /** For w = sign × z_h; infinite if no bound is found. */
    double nu(double kappa, int sign) {
        double nu = 0;
        for (Ray ray : rays) {
            nu = Math.max(nu, onRay(ray, kappa, sign));
        }
        return nu;
    }

    /**
     * The steps serve up to some t₀. Beyond it, if κ t₀ ≥ −w, the monotony of D gives the bound (w D′(0) − κ D(t₀)) / t₀, in which w stands for
     * its positive part, and for t &lt; 0 has the other sign. The best t₀ counts.
     */
    private double onRay(Ray ray, double kappa, int sign) {
        double first = sign * ray.z().low();
        double second = sign * ray.z().high();
        double least = Math.min(ray.direction() * first, ray.direction() * second);
        double most = Math.max(ray.direction() * first, ray.direction() * second);
        double onSteps = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int j = 0; j < ray.slopes().length && onSteps < best; j++) {
            double bend =
                    Math.max(largestProduct(-first, ray.curvatures()[j]), largestProduct(-second, ray.curvatures()[j]));
            double value = bend - kappa * ray.slopes()[j];
            onSteps = Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.max(onSteps, value);
            double end = unit * ENDS[j + 1];
            double beyond = most <= 0 ? 0 : (most * ray.steepest() - kappa * ray.rises()[j]) / end;
            if (kappa * end >= -least && !Double.isNaN(beyond)) {
                best = Math.min(best, Math.max(onSteps, beyond));
            }
        }
        return best;
    }

    private static double largestProduct(double factor, Interval values) {
        return factor == 0 ? 0 : factor * (factor > 0 ? values.high() : values.low());
    }
}
