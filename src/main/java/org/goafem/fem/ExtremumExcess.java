package org.goafem.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.element.Bernstein;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.Heights;
import org.goafem.fem.kernel.Space;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.problem.Goal;
import org.goafem.problem.PointSources;
import org.goafem.problem.Site;

/**
 * Estimates how far the maximum of u lies above its value at x_h, the point where u_h is largest. The dual solution accounts for that
 * value alone, so it would miss a peak that u_h places wrongly, or a second one that it underrates. A minimum is treated alike.
 *
 * <p>The equilibrated term of a cell S gives the size e_S of the error that arises there. By the maximum principle, it is felt no more
 * strongly anywhere else. Points at a distance r from x_h feel nearly the same as x_h does, if S is far away: they differ by at most
 * e_S r / dist(S, x_h). The excess is the most by which such a difference can lift a cell above u_h(x_h).
 *
 * <p>At a point source e_S does not shrink with the cells. But u runs away from the extremum there, and the error is felt elsewhere only
 * as a dipole, so it is scaled by the dipole's decay.
 */
final class ExtremumExcess {
    /** The largest error in a cell is taken to be this many times the size that its energy gives. */
    private static final double MARGIN = 4;

    /** Distances from x_h are grouped into shells, each √2 times as wide as the one before. */
    private static final int SHELLS = 120;

    /** A cell is near x_h if its far end is this many times as far as its near end. */
    private static final double NEAR = 4;

    /** The excess is a bound with margins, and the shares are not, so in marking it counts this much. */
    private static final double MARKING_WEIGHT = 0.2;

    private final LiftedSolution lifted;
    private final Mesh mesh;
    private final Heights heights;
    private final Heights.Top top;

    /** All by cell: e_S, the least and the largest distance from x_h, and the excess that refining the cell would lower. */
    private final double[] errors;

    private final double[] nearest;
    private final double[] farthest;
    private final double[] excess;
    private final double reach;

    private ExtremumExcess(LiftedSolution lifted, int sign, double[] primalTerms) {
        this.lifted = lifted;
        mesh = lifted.level().mesh();
        heights = new Heights(lifted.level().space(), lifted.fields().u(), sign);
        top = heights.top();
        errors = new double[mesh.cellCount()];
        nearest = new double[errors.length];
        farthest = new double[errors.length];
        excess = new double[errors.length];
        Arrays.setAll(errors, cell -> MARGIN * primalTerms[cell] * lifted.norm().valueSize(cell) + lifting(cell));
        measureDistances();
        if (PointSources.leaveH1(lifted.solution().problem())) {
            lifted.solution().problem().equation().pointSources().forEach(source -> decayFrom(source.site()));
        }
        reach = Arrays.stream(farthest).max().orElseThrow();
        compare();
    }

    /**
     * The part of a goal's error that is due to the excess. It is shared among the cells by how far refining each would lower it.
     *
     * @param primalTerms the equilibrated terms of u_h
     */
    static double[] byCell(LiftedSolution lifted, Goal.AtExtremum at, double[] primalTerms) {
        ExtremumExcess found = new ExtremumExcess(lifted, at.sign(), primalTerms);
        double value = at.term().value(0, 0, 0, at.sign() * found.top.value());
        double largest = Arrays.stream(found.excess).max().orElseThrow();
        if (largest == 0) {
            return found.excess;
        }
        double error = Math.abs(at.term().value(0, 0, 0, at.sign() * (found.top.value() + largest)) - value);
        double[] shares =
                Arrays.stream(found.excess).map(by -> Math.pow(by / largest, 2)).toArray();
        double sum = Rows.sum(shares, shares.length);
        return Arrays.stream(shares).map(share -> error * (share / sum)).toArray();
    }

    /** Adds to the sizes of the cells' shares, for each goal with an extremum. What is added sums to a fixed part of that goal's excess. */
    static void addToShares(Solution solution, List<double[]> sizes, Work work) {
        List<Goal> goals = solution.problem().goals();
        if (goals.stream().allMatch(goal -> goal.extremum().isEmpty())) {
            return;
        }
        LiftedSolution lifted = LiftedSolution.of(solution, work);
        Optional<double[]> terms = lifted.primalTerms(work);
        for (int goal = 0; goal < goals.size() && terms.isPresent(); goal++) {
            double[] excess = goals.get(goal)
                    .extremum()
                    .map(at -> byCell(lifted, at, terms.get()))
                    .orElse(new double[1]);
            if (Double.isFinite(Rows.sum(excess, excess.length))) {
                Rows.add(MARKING_WEIGHT, excess, sizes.get(goal), excess.length);
            }
        }
    }

    /** What u_h misses of the Dirichlet values next to a cell. */
    private double lifting(int cell) {
        double[] nodal = lifted.fields()
                .liftingOf(lifted.fields().u())
                .map(own -> own.on(cell))
                .orElse(null);
        return nodal == null ? 0 : 2 * Bernstein.hull(nodal).magnitude();
    }

    /** In the straight cells, and by the ball around each. */
    private void measureDistances() {
        Vector peak = Vector.ZERO;
        for (int corner = 0; corner <= mesh.dimension(); corner++) {
            peak = peak.plus(mesh.corner(top.cell(), corner).times(top.barycentric()[corner]));
        }
        for (int cell = 0; cell < errors.length; cell++) {
            Vector centre = new Vector(mesh.centre(cell, 0), mesh.centre(cell, 1), mesh.centre(cell, 2));
            double radius = 0;
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                radius = Math.max(radius, mesh.corner(cell, corner).distance(centre));
                farthest[cell] =
                        Math.max(farthest[cell], mesh.corner(cell, corner).distance(peak));
            }
            nearest[cell] = Math.max(0, centre.distance(peak) - radius);
        }
    }

    /**
     * A dipole of the radius r has fallen to r/R of its size at the distance R in the plane, and to (r/R)² in space. That is relied on only
     * within the initial cells at the source, since the domain may be thin beyond them, and only as far as x_h.
     */
    private void decayFrom(Site source) {
        Mesh initial = source.domain().mesh();
        Map<Integer, Vector> places = source.placesByCell();
        int power = PointSources.isInSpace(source) ? 2 : 1;
        for (int cell = 0; cell < errors.length; cell++) {
            Vector place = places.get(mesh.initialCell(cell));
            if (place != null) {
                double radius = mesh.cornerPoints(cell).stream()
                        .mapToDouble(place::distance)
                        .max()
                        .orElseThrow();
                double distance = Math.min(nearest[cell], initial.thickness(mesh.initialCell(cell)));
                errors[cell] *= Math.pow(Math.min(1, radius / distance), power);
            }
        }
    }

    /**
     * A cell near x_h is as high as x_h for no other reason than its size, so it takes the blame for its own excess. For any other cell,
     * the cell where the error arises does.
     */
    private void compare() {
        double[] radii = IntStream.range(0, SHELLS)
                .mapToDouble(shell -> reach * Math.pow(2, -shell / 2.0))
                .toArray();
        double[] felt = feltWithin(radii);
        double[] leastGaps = new double[SHELLS];
        Arrays.fill(leastGaps, Double.POSITIVE_INFINITY);
        for (int cell = 0; cell < errors.length; cell++) {
            int shell = shell(farthest[cell]);
            double gap = gap(cell, felt[shell]);
            double inside = Math.max(gap, gapOffDirichletSides(cell));
            excess[cell] = Math.max(0, Math.max(errors[cell] - inside, lifting(cell) - gap));
            if (farthest[cell] > NEAR * nearest[cell]) {
                excess[cell] = Math.max(excess[cell], felt[shell] - inside);
            } else {
                leastGaps[shell] = Math.min(leastGaps[shell], inside);
            }
        }
        for (int shell = 0; shell < SHELLS; shell++) {
            for (int cell = 0; cell < errors.length && felt[shell] > leastGaps[shell]; cell++) {
                excess[cell] = Math.max(
                        excess[cell], errors[cell] * Math.min(1, radii[shell] / nearest[cell]) - leastGaps[shell]);
            }
        }
    }

    /** For each radius, the largest difference between the errors at x_h and at a point within it. */
    private double[] feltWithin(double[] radii) {
        double[] largest = new double[SHELLS];
        double[] steepest = new double[SHELLS];
        for (int cell = 0; cell < errors.length; cell++) {
            int shell = shell(nearest[cell]);
            largest[shell] = Math.max(largest[shell], errors[cell]);
            steepest[shell] = Math.max(steepest[shell], errors[cell] == 0 ? 0 : errors[cell] / nearest[cell]);
        }
        return Arrays.stream(radii)
                .map(radius -> IntStream.range(0, SHELLS)
                        .mapToDouble(shell -> Math.min(largest[shell], steepest[shell] * radius))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /** The innermost shell that holds a distance. */
    private int shell(double distance) {
        return (int) Math.max(0, Math.min(SHELLS - 1, 2 * Math.log(reach / distance) / Math.log(2)));
    }

    /** At most how far a cell stays below u_h(x_h). Its highest point is looked for only if the gap may be below what is felt there. */
    private double gap(int cell, double felt) {
        double bound = top.value() - Bernstein.hull(heights.coefficients(cell)).high();
        double atNodes = top.value() - Bernstein.hull(heights.nodal(cell)).high();
        boolean isSharp = atNodes - bound <= Math.max(bound, 0.01 * felt + 8 * Math.ulp(top.value()));
        return Math.max(
                0,
                bound >= felt || isSharp
                        ? bound
                        : top.value() - heights.top(cell).value());
    }

    /** The error vanishes on a Dirichlet side. So next to one that is no higher than x_h, it has to make up for the fall of u_h. */
    private double gapOffDirichletSides(int cell) {
        Space space = lifted.level().space();
        int size = space.basis().size();
        if (IntStream.range(0, size)
                .noneMatch(node -> space.unknowns().isFixed(space.unknowns().of(cell, node)))) {
            return 0;
        }
        double[] coefficients = heights.coefficients(cell);
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < size; node++) {
            double gap = top.value() - coefficients[node];
            boolean fixed = space.unknowns().isFixed(space.unknowns().of(cell, node));
            least = Math.min(least, fixed && gap >= -8 * Math.ulp(top.value()) ? least : gap);
        }
        return Double.isFinite(least) ? least / (2 * space.basis().degree()) : 0;
    }
}
