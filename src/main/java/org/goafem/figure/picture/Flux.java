package org.goafem.figure.picture;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.LiftedSolution;
import org.goafem.fem.Solution;
import org.goafem.fem.equilibration.FluxPair;
import org.goafem.figure.draw.Label;
import org.goafem.figure.settings.Limits;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The raw flux σ of a solution or the equilibrated flux τ, as the subject of a panel. As a function it is the flux's length, and in one
 * dimension the flux itself.
 */
final class Flux implements PointField, Panel.Subject {
    /** The flux is unbounded at a singularity, so the colours leave out this share of the cells. */
    private static final double OUTLIERS = 0.02;

    private static final int SAMPLE = 2000;

    final Mesh mesh;
    final boolean equilibrated;

    private final FluxPair pair;

    /** For τ, the flux σ that it was made from. */
    private final @Nullable Flux raw;

    private final List<PointField> components;
    private final Memo<Limits> range = new Memo<>();
    private final Memo<NormalFluxes> normals = new Memo<>();

    private Flux(Mesh mesh, FluxPair pair, @Nullable Flux raw) {
        this.mesh = mesh;
        this.pair = pair;
        this.raw = raw;
        equilibrated = raw != null;
        components = IntStream.range(0, mesh.dimension())
                .<PointField>mapToObj(axis -> new PiecewisePolynomial(
                        mesh, pair.degree(), points -> sampler(axis, points), () -> Limits.AUTO))
                .toList();
    }

    /** σ and τ. A {@link ComputationException} says why the flux cannot be equilibrated. */
    static List<Flux> of(Solution solution, Work work) {
        FluxPair pair = LiftedSolution.of(solution, work).fluxes(work);
        Flux raw = new Flux(solution.mesh(), pair, null);
        return List.of(raw, new Flux(solution.mesh(), pair, raw));
    }

    Flux raw() {
        return raw == null ? this : raw;
    }

    Label title() {
        return Label.text(equilibrated ? "Equilibrated flux " : "Raw flux ")
                .then(Label.math(equilibrated ? "\\tau" : "\\sigma"));
    }

    ObjIntConsumer<double[]> sampler(int axis, List<double[]> barycentricPoints) {
        return pair.sampler(equilibrated, axis, barycentricPoints);
    }

    /** In two dimensions. */
    NormalFluxes normals() {
        return normals.get(mesh, () -> new NormalFluxes(this));
    }

    @Override
    public Local on(int cell) {
        Local first = components.get(0).on(cell);
        if (components.size() == 1) {
            return first;
        }
        Local second = components.get(1).on(cell);
        Local third = components.size() == 3 ? components.get(2).on(cell) : (x, y, z) -> 0;
        return (x, y, z) -> new Vector(first.at(x, y, z), second.at(x, y, z), third.at(x, y, z)).length();
    }

    @Override
    public int degree() {
        return pair.degree();
    }

    @Override
    public Limits range() {
        return range.get(mesh, () -> new Limits(0, longestAtCorners()));
    }

    private double longestAtCorners() {
        List<double[]> corners = Barycentric.lattice(mesh.dimension(), 1);
        List<ObjIntConsumer<double[]>> samplers = IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> sampler(axis, corners))
                .toList();
        double[][] values = new double[3][corners.size()];
        double longest = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int axis = 0; axis < samplers.size(); axis++) {
                samplers.get(axis).accept(values[axis], cell);
            }
            for (int corner = 0; corner < corners.size(); corner++) {
                longest =
                        Math.max(longest, new Vector(values[0][corner], values[1][corner], values[2][corner]).length());
            }
        }
        return longest;
    }

    /** The part of the range that most cells lie in. */
    Limits bulk() {
        int stride = mesh.cellCount() / SAMPLE + 1;
        double[] lengths = IntStream.range(0, mesh.cellCount() / stride)
                .map(i -> i * stride)
                .mapToDouble(cell -> at(cell, mesh.centre(cell, 0), mesh.centre(cell, 1), mesh.centre(cell, 2)))
                .sorted()
                .toArray();
        return new Limits(0, lengths[(int) ((1 - OUTLIERS) * lengths.length)]);
    }
}
