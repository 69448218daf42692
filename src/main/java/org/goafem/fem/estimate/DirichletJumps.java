package org.goafem.fem.estimate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.kernel.CellPoint;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;

/**
 * The places where the Dirichlet values jump, as where a lid at 1 meets a wall at 0.
 *
 * <p>There u has infinite energy, and η_T² does not fall however small the cell. But u lies in the space whose norm weights
 * |∇u|² with the distance from the jump, and the dual solution, which vanishes there, feels no more than that norm. So η_T²
 * gets the same weight.
 */
public final class DirichletJumps {
    /** A difference of which this share is left, however close its two points are, is a jump. */
    private static final double SHARE = 0.05;
    /** A difference below this share of the data is taken for rounding. */
    private static final double NOISE = 1e-10;

    private static final int HALVINGS = 44;

    private record Jump(int cell, CellPoint point, double height) {}

    /** A value at a point of a cell. */
    private static final class Sample {
        final double[] barycentric;
        final double value;

        Sample(double[] barycentric, double value) {
            this.barycentric = barycentric;
            this.value = value;
        }
    }

    private final Discretisation level;
    private final Mesh mesh;
    private final List<Jump> jumps = new ArrayList<>();
    private double largest;

    /** Finds the jumps, given a function that has the Dirichlet values. */
    public DirichletJumps(Discretisation level, double[] u) {
        this.level = level;
        mesh = level.mesh();
        if (mesh.dimension() > 1 && level.boundary().mayJump()) {
            for (SidePlan side : level.facets().all()) {
                if (side.support() == Support.DIRICHLET_FACET) {
                    search(u, side);
                }
            }
        }
        jumps.removeIf(jump -> jump.height() <= NOISE * largest);
    }

    public Optional<String> warning() {
        return jumps.stream()
                .findFirst()
                .map(
                        jump -> "The Dirichlet values jump at " + jump.point().describe(mesh.dimension())
                                + ", so u has infinite energy. The indicators near that point are scaled down, so that it does not draw all the"
                                + " refinement. The goal still converges, unless it measures the energy or the flux at the jump.");
    }

    /** Multiplies each square by its cell's distance from the nearest jump, as a share of the domain's size. */
    SquaredTerms weighted(SquaredTerms terms) {
        if (jumps.isEmpty()) {
            return terms;
        }
        Mesh initial = level.problem().domain().mesh();
        double volume = 0;
        for (int cell = 0; cell < initial.cellCount(); cell++) {
            volume += initial.volume(cell);
        }
        double size = Math.pow(volume, 1.0 / mesh.dimension());
        double[] distances = distances();
        return terms.times(cell -> Math.min(1, distances[cell] / size));
    }

    /** Each cell offers its nearest jump to its neighbours, until none finds a nearer one. */
    private double[] distances() {
        double[] distances = new double[mesh.cellCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        Queue<Jump> offers = new ArrayDeque<>(jumps);
        for (Jump offer = offers.poll(); offer != null; offer = offers.poll()) {
            double distance = distance(offer.cell(), offer.point());
            // A gain of a few per cent is not worth passing on.
            if (distance < 0.9 * distances[offer.cell()]) {
                distances[offer.cell()] = distance;
                for (int facet = 0; facet <= mesh.dimension(); facet++) {
                    int other = mesh.adjacent(offer.cell(), facet);
                    if (other != Mesh.BOUNDARY) {
                        offers.add(new Jump(other, offer.point(), offer.height()));
                    }
                }
            }
        }
        return distances;
    }

    private double distance(int cell, CellPoint point) {
        CellPoint centre = CellPoint.of(mesh, cell, corner -> 1.0 / (mesh.dimension() + 1));
        double x = centre.x() - point.x();
        double y = centre.y() - point.y();
        double z = centre.z() - point.z();
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Starts from the facet's lowest and highest value, and keeps halving the way towards the larger difference. */
    private void search(double[] u, SidePlan side) {
        int cell = side.cell();
        Formula formula = side.pointwise().datum("dirichlet", 0);
        List<Sample> samples = samples(formula, u, side);
        samples.sort(Comparator.comparingDouble(sample -> sample.value));
        Sample[] ends = {samples.get(0), samples.get(samples.size() - 1)};
        // Data such as sin(πx) are rounding errors on a whole side, and show their size only inside.
        double inside = CellPoint.of(mesh, cell, corner -> 0.2 + 0.07 * corner).value(formula);
        largest = Math.max(
                largest,
                Math.max(Double.isFinite(inside) ? Math.abs(inside) : 0, Math.max(-ends[0].value, ends[1].value)));
        double least = SHARE * (ends[1].value - ends[0].value);
        for (int halving = 0; Math.abs(ends[1].value - ends[0].value) > least; halving++) {
            double[] middle = new double[ends[0].barycentric.length];
            Arrays.setAll(middle, corner -> (ends[0].barycentric[corner] + ends[1].barycentric[corner]) / 2);
            CellPoint point = CellPoint.of(mesh, cell, corner -> middle[corner]);
            if (halving == HALVINGS) {
                CellPoint rounded = CellPoint.of(mesh, cell, corner -> Math.rint(1e12 * middle[corner]) / 1e12);
                jumps.add(new Jump(cell, rounded, Math.abs(ends[1].value - ends[0].value)));
                return;
            }
            double value = point.value(formula);
            ends[Math.abs(value - ends[0].value) < Math.abs(value - ends[1].value) ? 0 : 1] = new Sample(middle, value);
        }
    }

    /** At the corners the values of u, which may be another facet's; and the formula at the points of a special rule. */
    private List<Sample> samples(Formula formula, double[] u, SidePlan side) {
        int cell = side.cell();
        int facet = side.facet();
        int corners = mesh.dimension() + 1;
        List<Sample> samples = new ArrayList<>();
        for (int corner = 0; corner < corners; corner++) {
            if (corner != facet) {
                double[] barycentric = new double[corners];
                barycentric[corner] = 1;
                samples.add(new Sample(barycentric, u[level.space().unknowns().of(cell, corner)]));
            }
        }
        double[] centre = new double[corners];
        Arrays.setAll(centre, corner -> corner == facet ? 0 : 1.0 / mesh.dimension());
        List<double[]> points = new ArrayList<>(List.of(centre));
        points.addAll(side.points());
        for (double[] barycentric : points) {
            double value =
                    CellPoint.of(mesh, cell, corner -> barycentric[corner]).value(formula);
            if (Double.isFinite(value)) {
                samples.add(new Sample(barycentric, value));
            }
        }
        return samples;
    }
}
