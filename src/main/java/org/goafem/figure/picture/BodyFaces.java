package org.goafem.figure.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.goafem.base.Work;
import org.goafem.figure.settings.CutAxis;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Mesh;

/** Finds what can be seen of some cells of a tetrahedral mesh, after a plane has cut the body open. */
final class BodyFaces {
    /** Faces whose normals differ by more than about 25° meet in a crease. */
    private static final double SMOOTH = 0.9;

    private final Mesh mesh;
    private final Faces faces = new Faces(Faces.Shape.BODY, 1024, 1024);
    private final int axis;
    /** What lies at or beyond this coordinate is cut away. */
    private final double limit;

    private BodyFaces(Mesh mesh, int axis, double limit) {
        this.mesh = mesh;
        this.axis = axis;
        this.limit = limit;
    }

    /** The settings that the faces depend on. */
    static List<Object> dependencies(FigureSettings settings) {
        return List.of(
                settings.get(PictureKeys.CUT_AXIS),
                settings.get(PictureKeys.CUT_AT),
                settings.get(PictureKeys.CELLS),
                settings.get(PictureKeys.LARGEST_SHARE),
                settings.get(PictureKeys.FIELD));
    }

    static Faces of(Panel panel, FigureSettings settings, Work work) {
        CutAxis cut = settings.get(PictureKeys.CUT_AXIS);
        int axis = cut == CutAxis.Y ? 1 : cut == CutAxis.Z ? 2 : 0;
        double limit = cut == CutAxis.NONE
                ? Double.POSITIVE_INFINITY
                : panel.prepared.bounds.at(axis, Math.max(1e-3, settings.get(PictureKeys.CUT_AT)));
        BodyFaces body = new BodyFaces(panel.mesh, axis, limit);
        body.addCells(shown(panel, settings), work);
        body.addCreases();
        return body.faces;
    }

    /** All cells, if the panel has not come far enough for the filter. */
    private static IntPredicate shown(Panel panel, FigureSettings settings) {
        Optional<IntPredicate> filter = switch (settings.get(PictureKeys.CELLS)) {
            case ALL -> Optional.empty();
            case MARKED ->
                panel.marking()
                        .filter(known -> settings.get(PictureKeys.FIELD) != Field.REFINEMENT)
                        .<IntPredicate>map(marking -> marking.cells()::get)
                        .or(() -> panel.origin().map(origin -> origin.refinement()::isNew));
            case LARGEST ->
                panel.indicators(settings.get(PictureKeys.FIELD)).map(values -> largest(values, panel.mesh, settings));
        };
        return filter.orElse(cell -> true);
    }

    /**
     * The cells with the largest indicator for their size, η_T² / (h_T² |T|). Adaptivity evens out the indicators
     * themselves, so that their largest lie anywhere. This quotient measures the residual, which grows towards a
     * singularity on any mesh.
     */
    private static IntPredicate largest(Colouring.Magnitudes values, Mesh mesh, FigureSettings settings) {
        double[] densities = new double[mesh.cellCount()];
        Arrays.setAll(densities, cell -> 2 * values.logarithm(cell) - 5 * Math.log10(mesh.size(cell)));
        double[] sorted = densities.clone();
        Arrays.sort(sorted);
        int count = (int) Math.max(1, Math.round(settings.get(PictureKeys.LARGEST_SHARE) * sorted.length));
        double least = sorted[sorted.length - count];
        return cell -> densities[cell] >= least;
    }

    private void addCells(IntPredicate shown, Work work) {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            work.check();
            int kept = 0;
            for (int corner = 0; corner < 4; corner++) {
                kept |= mesh.coordinate(mesh.vertex(cell, corner), axis) < limit ? 1 << corner : 0;
            }
            if (kept == 0 || !shown.test(cell)) {
                continue;
            }
            for (int facet = 0; facet < 4; facet++) {
                int neighbour = mesh.adjacent(cell, facet);
                if (neighbour == Mesh.BOUNDARY || !shown.test(neighbour)) {
                    add(Polygons.cut(facet(mesh, cell, facet), axis, limit, -1), cell);
                }
            }
            if (kept != 15) {
                addSection(cell, kept);
            }
        }
    }

    /** A facet's corners, anticlockwise when seen from outside the cell. */
    private static List<double[]> facet(Mesh mesh, int cell, int facet) {
        int turn = (mesh.signedVolume(cell) > 0) == (facet % 2 == 0) ? 1 : 3;
        return List.of(
                Segments.corner(mesh, cell, (facet + turn) % 4),
                Segments.corner(mesh, cell, (facet + 2) % 4),
                Segments.corner(mesh, cell, (facet + 4 - turn) % 4));
    }

    private void addSection(int cell, int kept) {
        List<double[]> section = new ArrayList<>();
        for (int inner = 0; inner < 4; inner++) {
            for (int outer = 0; outer < 4; outer++) {
                if ((kept >> inner & 1) == 1 && (kept >> outer & 1) == 0) {
                    section.add(Polygons.crossing(
                            Segments.corner(mesh, cell, inner), Segments.corner(mesh, cell, outer), axis, limit));
                }
            }
        }
        if (section.size() == 4) {
            // Found as ac, ad, bc, bd; around the quadrilateral they come as ac, ad, bd, bc.
            Collections.swap(section, 2, 3);
        }
        List<double[]> distinct = withoutRepeats(section);
        if (distinct.size() >= 3 && normal(distinct)[axis] < 0) {
            Collections.reverse(distinct);
        }
        add(distinct, cell);
    }

    /** A plane through a vertex yields that point several times. */
    private static List<double[]> withoutRepeats(List<double[]> polygon) {
        List<double[]> distinct = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            if (!Arrays.equals(polygon.get(i), polygon.get((i + 1) % polygon.size()))) {
                distinct.add(polygon.get(i));
            }
        }
        return distinct;
    }

    private void add(List<double[]> outline, int cell) {
        List<double[]> polygon = withoutRepeats(outline);
        if (polygon.size() < 3) {
            return;
        }
        int first = faces.pointCount;
        polygon.forEach(point -> faces.addPoint(point[0], point[1], point[2]));
        for (int i = 2; i < polygon.size(); i++) {
            int edges = 1 | (i == polygon.size() - 1 ? 2 : 0) | (i == 2 ? 4 : 0);
            faces.add(first, first + i - 1, first + i, cell, edges, mesh.size(cell));
        }
    }

    /** The sharp edges of the whole body, which show where it is when most of it is hidden. */
    private void addCreases() {
        Map<Long, double[]> normals = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int facet = 0; facet < 4; facet++) {
                if (mesh.adjacent(cell, facet) != Mesh.BOUNDARY) {
                    continue;
                }
                double[] normal = normal(facet(mesh, cell, facet));
                for (int side = 0; side < 3; side++) {
                    int from = (facet + 1 + side) % 4;
                    int to = (facet + 1 + (side + 1) % 3) % 4;
                    long edge = (long) mesh.vertex(cell, Math.min(from, to)) * mesh.vertexCount()
                            + mesh.vertex(cell, Math.max(from, to));
                    double[] other = normals.remove(edge);
                    if (other == null) {
                        normals.put(edge, normal);
                    } else if (other[0] * normal[0] + other[1] * normal[1] + other[2] * normal[2] < SMOOTH) {
                        faces.outline.add(
                                Segments.corner(mesh, cell, from), Segments.corner(mesh, cell, to), mesh.map(cell));
                    }
                }
            }
        }
    }

    private static double[] normal(List<double[]> polygon) {
        double[] a = polygon.get(0);
        double[] b = polygon.get(1);
        double[] c = polygon.get(2);
        double[] normal = new double[3];
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            normal[i] = (b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]);
        }
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        return new double[] {normal[0] / length, normal[1] / length, normal[2] / length};
    }
}
