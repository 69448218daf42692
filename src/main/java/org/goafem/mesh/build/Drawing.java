package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.goafem.base.InputException;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** A polygon as drawn, checked and tidied: slits are taken out of the rings, and lines meet only in common points. */
final class Drawing {
    /** Points closer than this share of the outline's diameter are one. */
    static final double SNAP = 1e-9;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    enum Kind {
        RING,
        INTERFACE,
        SLIT
    }

    /** A chain of segments; a ring's ends on its first point. */
    record Line(String name, Kind kind, List<Coordinate> points) {}

    private final double tolerance;
    private final List<Line> lines = new ArrayList<>();
    private final Polygon polygon;

    Drawing(double[][] outline, List<double[][]> holes, List<double[][]> interfaces) {
        int pointCount = outline.length
                + holes.stream().mapToInt(hole -> hole.length).sum()
                + interfaces.stream().mapToInt(line -> line.length).sum();
        MeshLimits.check(pointCount, "polygon points", MeshLimits.POLYGON_POINTS);
        List<Coordinate> corners = points("the polygon", outline);
        Envelope envelope = new Envelope();
        corners.forEach(envelope::expandToInclude);
        tolerance = SNAP * envelope.getDiameter();
        if (!addRing("the polygon", corners)) {
            throw new InputException("the polygon is flat: it needs three corners that are not on one line");
        }
        for (int i = 0; i < holes.size(); i++) {
            addRing("hole " + (i + 1), points("hole " + (i + 1), holes.get(i)));
        }
        for (int i = 0; i < interfaces.size(); i++) {
            String name = "interface " + (i + 1);
            lines.add(new Line(name, Kind.INTERFACE, points(name, interfaces.get(i))));
        }
        validPolygon();
        limitCrossings(segmentStrings());
        node();
        polygon = validPolygon();
    }

    Polygon polygon() {
        return polygon;
    }

    List<Line> lines() {
        return lines;
    }

    /** Refuses a segment of an interface or slit, other than a piece of the boundary, that is not in the domain. */
    static void checkInside(IndexedPointInAreaLocator domain, Line line, Coordinate from, Coordinate to) {
        if (domain.locate(LineSegment.midPoint(from, to)) == Location.EXTERIOR) {
            throw new InputException(line.name()
                    + (line.kind() == Kind.SLIT
                            ? " runs back on itself outside the domain"
                            : " lies outside the domain")
                    + " between " + Places.point(from.x, from.y) + " and " + Places.point(to.x, to.y));
        }
    }

    private static List<Coordinate> points(String name, double[][] points) {
        CoordinateList list = new CoordinateList();
        for (double[] point : points) {
            if (point.length != 2) {
                throw new InputException(name + " has the point " + Places.point(point) + ", which is not [x, y]");
            }
            MeshLimits.checkPoint(point);
            // Adding zero turns -0.0 into 0.0, so that equal points have equal hash codes.
            list.add(new Coordinate(point[0] + 0.0, point[1] + 0.0), false);
        }
        if (list.size() < 2) {
            throw new InputException(name + " has too few different points");
        }
        return new ArrayList<>(list);
    }

    /** Turns every part of a ring that runs in and back out into a slit; false if no area is left. */
    private boolean addRing(String name, List<Coordinate> ring) {
        int at = 0;
        for (int unchanged = 0; ring.size() > 1 && unchanged < ring.size(); ) {
            at %= ring.size();
            Coordinate tip = ring.get(at);
            Coordinate before = ring.get((at + ring.size() - 1) % ring.size());
            Coordinate after = ring.get((at + 1) % ring.size());
            Coordinate near = tip.distance(before) < tip.distance(after) ? before : after;
            if (Distance.pointToSegment(near, tip, near.equals(before) ? after : before) <= tolerance) {
                if (tip.distance(near) > tolerance) {
                    lines.add(new Line(name, Kind.SLIT, List.of(near, tip)));
                }
                ring.remove(at);
                at += ring.size() - 1;
                unchanged = 0;
            } else {
                at++;
                unchanged++;
            }
        }
        if (ring.size() < 3) {
            return false;
        }
        ring.add(ring.get(0));
        return lines.add(new Line(name, Kind.RING, ring));
    }

    private Polygon validPolygon() {
        List<LinearRing> rings = new ArrayList<>();
        for (Line line : lines) {
            if (line.kind() == Kind.RING) {
                if (line.points().size() < 4) {
                    throw new InputException(line.name() + " is flat: it encloses no area");
                }
                LinearRing ring = FACTORY.createLinearRing(line.points().toArray(Coordinate[]::new));
                TopologyValidationError error = new IsValidOp(ring).getValidationError();
                if (error != null) {
                    throw new InputException(line.name() + " crosses itself (a self-intersection) at " + place(error));
                }
                rings.add(ring);
            }
        }
        Polygon whole = FACTORY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
        TopologyValidationError error = new IsValidOp(whole).getValidationError();
        if (error != null) {
            String cause = switch (error.getErrorType()) {
                case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "a hole lies outside the polygon";
                case TopologyValidationError.NESTED_HOLES -> "a hole lies inside another hole";
                case TopologyValidationError.DISCONNECTED_INTERIOR -> "holes cut the polygon apart";
                default -> "a hole crosses or overlaps the outline or another hole";
            };
            throw new InputException(cause + " at " + place(error));
        }
        return whole;
    }

    private static String place(TopologyValidationError error) {
        return Places.point(error.getCoordinate().x, error.getCoordinate().y);
    }

    /** Crossings can number the square of the points, so they are counted before they are snapped. */
    static void limitCrossings(List<NodedSegmentString> lines) {
        IntersectionAdder counter = new IntersectionAdder(new RobustLineIntersector()) {
            @Override
            public void processIntersections(SegmentString one, int segment, SegmentString two, int other) {
                super.processIntersections(one, segment, two, other);
                MeshLimits.check(numInteriorIntersections, "crossings of interfaces", MeshLimits.POLYGON_POINTS);
            }
        };
        new MCIndexNoder(counter).computeNodes(lines);
    }

    private void node() {
        SnappingNoder noder = new SnappingNoder(tolerance);
        noder.computeNodes(segmentStrings());
        IdentityHashMap<Object, CoordinateList> noded = new IdentityHashMap<>();
        Collection<?> pieces = noder.getNodedSubstrings();
        for (Object each : pieces) {
            SegmentString piece = (SegmentString) each;
            noded.computeIfAbsent(piece.getData(), line -> new CoordinateList()).add(piece.getCoordinates(), false);
        }
        lines.replaceAll(line -> new Line(
                line.name(),
                line.kind(),
                Arrays.asList(noded.getOrDefault(line, new CoordinateList()).toCoordinateArray())));
    }

    private List<NodedSegmentString> segmentStrings() {
        return lines.stream()
                .map(line -> new NodedSegmentString(line.points().toArray(Coordinate[]::new), line))
                .toList();
    }
}
