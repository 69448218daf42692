package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.mesh.Vector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** An outline, holes and interfaces with arcs, cut into pieces so short that their chords meet just as they do. */
final class CurvedDrawing {
    /** A circle has at least 16 pieces, which leaves the maps of its cells close to the identity. */
    private static final double WIDEST = Math.PI / 8;
    /** Where curves only touch, rounding makes them cross within about this share of the diameter. */
    private static final double TOUCH = 1e-7;

    /** The outline, then the holes, then the interfaces. */
    private final List<List<Arc>> lines = new ArrayList<>();

    private final int holeCount;
    private final double diameter;
    private STRtree index = new STRtree();

    /** Takes the lines as {@link CurvedMesher#mesh} does. */
    CurvedDrawing(double[][] outline, List<double[][]> holes, List<double[][]> interfaces) {
        holeCount = holes.size();
        lines.add(sides("the polygon", outline, true));
        for (int i = 0; i < holes.size(); i++) {
            lines.add(sides("hole " + (i + 1), holes.get(i), true));
        }
        for (int i = 0; i < interfaces.size(); i++) {
            lines.add(sides("interface " + (i + 1), interfaces.get(i), false));
        }
        Envelope whole = new Envelope();
        lines.get(0).forEach(side -> side.divided(16).forEach(piece -> whole.expandToInclude(box(piece))));
        diameter = whole.getDiameter();
        replaceArcs(List::of);
        replaceArcs(arc -> arc.cutAt(meetings(arc)));
        // Two pieces at the least, so that no chord is another line between the same ends.
        replaceArcs(arc -> arc.divided((int) Math.max(2, Math.ceil(Math.abs(arc.angle()) / WIDEST - 1e-9))));
        halve(Set.of());
    }

    double[][] outline() {
        return corners(0);
    }

    List<double[][]> holes() {
        return Stream.iterate(1, i -> i <= holeCount, i -> i + 1)
                .map(this::corners)
                .toList();
    }

    List<double[][]> interfaces() {
        return Stream.iterate(holeCount + 1, i -> i < lines.size(), i -> i + 1)
                .map(this::corners)
                .toList();
    }

    /** The curved pieces whose chords hold a point. */
    List<Arc> piecesAt(Vector point) {
        return near(new Arc(point, point, 0))
                .filter(piece -> !piece.isStraight()
                        && Math.abs(piece.straight().level(point)) <= tolerance()
                        && Math.abs(piece.straight().shareOf(point) - 0.5)
                                <= 0.5 + tolerance() / piece.chord().length())
                .toList();
    }

    /** Whether a point is one of a piece's ends, as far as the mesher tells points apart. */
    boolean isEnd(Arc piece, Vector point) {
        return Math.min(point.distance(piece.from()), point.distance(piece.to())) <= tolerance();
    }

    /** Halves these pieces, and then all with a corner between chord and arc, until no such corner is left. */
    void halve(Set<Arc> pieces) {
        Set<Arc> chosen = pieces;
        do {
            Set<Arc> now = chosen;
            for (Arc piece : now) {
                if (piece.chord().length() < TOUCH * diameter) {
                    throw PolygonMesher.tooNarrow(piece.from().x(), piece.from().y());
                }
            }
            replaceArcs(piece -> now.contains(piece) ? piece.divided(2) : List.of(piece));
            chosen = all().filter(piece -> !piece.isStraight() && hidesCorner(piece))
                    .collect(Collectors.toSet());
        } while (!chosen.isEmpty());
    }

    private boolean hidesCorner(Arc piece) {
        return near(piece)
                .flatMap(other -> Stream.of(other.from(), other.to()))
                .anyMatch(corner -> !isEnd(piece, corner) && piece.encloses(corner, tolerance()));
    }

    /** The points inside an arc at which other lines end or cross it, in order. */
    private List<Vector> meetings(Arc arc) {
        List<Vector> points = new ArrayList<>();
        List<Vector> crossings = new ArrayList<>();
        near(arc).forEach(other -> {
            Stream.of(other.from(), other.to())
                    .filter(end -> Math.abs(arc.level(end)) <= tolerance() && Math.abs(arc.shareOf(end) - 0.5) < 0.5)
                    .forEach(points::add);
            crossings.addAll(arc.crossings(other, tolerance()));
        });
        points.addAll(crossings);
        List<Vector> distinct = new ArrayList<>(List.of(arc.from(), arc.to()));
        for (Vector point : points) {
            if (distinct.stream().allMatch(known -> known.distance(point) > TOUCH * diameter)) {
                distinct.add(point);
            }
        }
        return distinct.stream()
                .skip(2)
                .sorted(Comparator.comparingDouble(arc::shareOf))
                .toList();
    }

    private void replaceArcs(Function<Arc, List<Arc>> pieces) {
        int[] count = {0};
        lines.replaceAll(line -> line.stream()
                .flatMap(side -> {
                    List<Arc> parts = side.isStraight() ? List.of(side) : pieces.apply(side);
                    count[0] += parts.size();
                    MeshLimits.check(count[0], "polygon points, with those on arcs,", MeshLimits.POLYGON_POINTS);
                    return parts.stream();
                })
                .toList());
        index = new STRtree();
        all().forEach(piece -> index.insert(box(piece), piece));
    }

    private Stream<Arc> all() {
        return lines.stream().flatMap(List::stream);
    }

    private Stream<Arc> near(Arc piece) {
        Envelope box = box(piece);
        box.expandBy(tolerance());
        List<?> found = index.query(box);
        return found.stream().map(Arc.class::cast);
    }

    private double tolerance() {
        return 2 * Drawing.SNAP * diameter;
    }

    private double[][] corners(int line) {
        List<Arc> pieces = lines.get(line);
        return Stream.concat(
                        pieces.stream().limit(1).map(Arc::from), pieces.stream().map(Arc::to))
                .map(point -> new double[] {point.x(), point.y()})
                .toArray(double[][]::new);
    }

    /** No point of an arc is further from the chord than its middle. */
    static Envelope box(Arc arc) {
        Envelope box = new Envelope(
                arc.from().x(), arc.to().x(), arc.from().y(), arc.to().y());
        box.expandBy(arc.chord().length() / 2 * Math.abs(Math.tan(arc.angle() / 4)));
        return box;
    }

    /** The side from a corner, whose third number is its degrees, to the next. */
    static Arc side(double[] corner, double[] next) {
        return new Arc(
                Vector.of(corner[0], corner[1]),
                Vector.of(next[0], next[1]),
                Math.toRadians(corner.length > 2 ? corner[2] : 0));
    }

    private static List<Arc> sides(String name, double[][] corners, boolean closed) {
        List<Arc> sides = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            double[] corner = corners[i];
            double[] next = closed || i + 1 < corners.length ? corners[(i + 1) % corners.length] : corner;
            MeshLimits.checkPoint(corner[0], corner[1]);
            double degrees = corner.length > 2 ? corner[2] : 0;
            Arc side = side(corner, next);
            String arc =
                    name + " has an arc of " + Places.number(degrees) + "° from " + Places.point(corner[0], corner[1]);
            if (!(Math.abs(degrees) < 360)) {
                throw new InputException(
                        arc + ", but an arc has less than 360°; write a circle as { centre = [0, 0], radius = 1 }");
            }
            if (side.chord().length() > 0) {
                sides.add(side);
            } else if (degrees != 0) {
                throw new InputException(arc + " with no other corner to end at");
            }
        }
        return sides;
    }
}
