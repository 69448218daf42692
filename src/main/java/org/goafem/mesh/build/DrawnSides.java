package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.Vector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells on which sides of a polygon's lines the facets of its mesh lie. */
public final class DrawnSides {
    /**
     * The side from one corner of a line to the next.
     *
     * @param line 0 for the outline; the holes follow, and then the interfaces
     */
    public record Side(int line, int corner) {}

    /** The sign is 1 if the domain lies on the left of the arc, −1 if on its right, and 0 if on both sides. */
    private record Placed(Side side, Arc arc, double sign) {}

    private final Mesh mesh;
    private final STRtree index = new STRtree();
    private final double tolerance;

    /** Takes the lines as {@link CurvedMesher#mesh} does, and the mesh that it made of them, whose facets may have been split. */
    public DrawnSides(Mesh mesh, double[][] outline, List<double[][]> holes, List<double[][]> interfaces) {
        this.mesh = mesh;
        Bounds bounds = Bounds.of(mesh);
        double furthest = Math.max(Math.abs(bounds.at(0, 0)), Math.abs(bounds.at(1, 0))) + bounds.longestSide();
        // The mesher may have moved a vertex onto a line that passes very close to it.
        tolerance = 8 * (Drawing.SNAP * bounds.longestSide() + Math.ulp(furthest));
        List<double[][]> lines = Stream.of(List.<double[][]>of(outline), holes, interfaces)
                .flatMap(List::stream)
                .toList();
        for (int line = 0; line < lines.size(); line++) {
            boolean ring = line <= holes.size();
            List<Arc> arcs = arcs(lines.get(line), ring);
            double sign = ring ? sideOfDomain(arcs, line > 0) : 0;
            for (int corner = 0; corner < arcs.size(); corner++) {
                Arc arc = arcs.get(corner);
                if (arc.chord().length() > 0) {
                    Envelope box = CurvedDrawing.box(arc);
                    box.expandBy(tolerance);
                    index.insert(box, new Placed(new Side(line, corner), arc, sign));
                }
            }
        }
    }

    /** The sides that hold a facet. The two banks of a slit lie on different sides. */
    public List<Side> holding(int facet) {
        int cell = facet / 3;
        List<Vector> ends = mesh.facetPoints(cell, facet % 3);
        Vector middle = mesh.mapped(cell, ends.get(0).towards(ends.get(1), 0.5));
        Vector start = mesh.mapped(cell, ends.get(0));
        Vector end = mesh.mapped(cell, ends.get(1));
        double cellOnLeft = ends.get(1)
                .minus(ends.get(0))
                .cross(mesh.corner(cell, facet % 3).minus(ends.get(0)))
                .z();
        List<?> near = index.query(new Envelope(middle.x(), middle.x(), middle.y(), middle.y()));
        return near.stream()
                .map(Placed.class::cast)
                .filter(placed ->
                        Stream.of(start, middle, end).allMatch(point -> Math.abs(placed.arc.level(point)) <= tolerance))
                .filter(placed -> Math.abs(placed.arc.shareOf(middle) - 0.5) < 0.5)
                .filter(placed -> placed.sign * cellOnLeft * (placed.arc.shareOf(end) - placed.arc.shareOf(start)) >= 0)
                .map(Placed::side)
                .toList();
    }

    /** The mesh with a boundary part for each name that a side has. The empty name gives none. */
    public Domain named(Function<Side, String> names) {
        Map<String, BitSet> parts = new TreeMap<>();
        for (int facet = 0; facet < 3 * mesh.cellCount(); facet++) {
            for (Side side : holding(facet)) {
                String name = names.apply(side);
                if (!name.isEmpty()) {
                    parts.computeIfAbsent(name, first -> new BitSet()).set(facet);
                }
            }
        }
        List<Part> boundaries = new ArrayList<>();
        parts.forEach((name, facets) -> boundaries.add(new Part(name, -1, facets)));
        return new Domain(mesh, List.of(), boundaries);
    }

    private static List<Arc> arcs(double[][] corners, boolean ring) {
        return IntStream.range(0, ring ? corners.length : corners.length - 1)
                .mapToObj(i -> CurvedDrawing.side(corners[i], corners[(i + 1) % corners.length]))
                .toList();
    }

    /** A hole without area is a slit, each of whose sides has the bank on its left. */
    private double sideOfDomain(List<Arc> ring, boolean hole) {
        Vector origin = ring.get(0).from();
        double area = 0;
        double length = 0;
        for (Arc arc : ring) {
            area += arc.from().minus(origin).cross(arc.chord()).z() / 2 + arc.areaBeyondChord();
            length += arc.chord().length();
        }
        if (Math.abs(area) <= tolerance * length / 16) {
            return 1;
        }
        return hole ? -Math.signum(area) : Math.signum(area);
    }
}
