package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.Vector;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Meshes what a set of segments encloses, but for the faces that hold a hole, as Shewchuk's Triangle defines it. */
public final class GraphMesher {
    /** A segment with its boundary marker, which is 0 if it has none. */
    public record Segment(Vector from, Vector to, int marker) {}

    /** The face that holds the point has this number, unless it is negative. */
    public record Region(Vector point, int number) {}

    /** The marker of a segment on the boundary that has none of its own. */
    private static final int DEFAULT_MARKER = 1;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Segment> segments;
    private final double diameter;
    /** The segments, cut where they meet, each piece once. */
    private final List<LineString> pieces = new ArrayList<>();

    private final List<Polygon> faces = new ArrayList<>();
    private final STRtree faceIndex = new STRtree();
    private final List<IndexedPointInAreaLocator> locators = new ArrayList<>();

    private GraphMesher(List<Segment> segments) {
        this.segments = segments;
        Envelope envelope = new Envelope();
        for (Segment segment : segments) {
            MeshLimits.checkPoint(segment.from.x(), segment.from.y());
            MeshLimits.checkPoint(segment.to.x(), segment.to.y());
            envelope.expandToInclude(new Envelope(coordinate(segment.from), coordinate(segment.to)));
        }
        diameter = envelope.getDiameter();
        findFaces();
    }

    /** The mesh, with the markers as boundary parts. Of two regions in one face, the later counts. */
    public static Domain mesh(List<Segment> segments, List<Vector> holes, List<Region> regions) {
        GraphMesher mesher = new GraphMesher(segments);
        BitSet empty = new BitSet();
        holes.stream().mapToInt(mesher::faceAt).filter(face -> face >= 0).forEach(empty::set);
        List<Geometry> filled = IntStream.range(0, mesher.faces.size())
                .filter(face -> !empty.get(face))
                .<Geometry>mapToObj(mesher.faces::get)
                .toList();
        if (filled.isEmpty()) {
            throw new InputException(
                    empty.isEmpty()
                            ? "the segments enclose no area; the outline must be closed"
                            : "the holes leave nothing of the outline");
        }
        Mesh mesh = mesher.meshBodies(OverlayNGRobust.union(filled));
        return new Domain(mesh, mesher.regions(mesh, regions), mesher.boundaries(mesh));
    }

    private void findFaces() {
        Drawing.limitCrossings(strings());
        SnappingNoder noder = new SnappingNoder(Drawing.SNAP * diameter);
        noder.computeNodes(strings());
        Map<List<Coordinate>, LineString> distinct = new HashMap<>();
        Collection<?> noded = noder.getNodedSubstrings();
        for (Object string : noded) {
            Coordinate[] points = ((SegmentString) string).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                Coordinate[] ends = {points[i - 1], points[i]};
                Arrays.sort(ends);
                LineString piece = FACTORY.createLineString(ends);
                if (!ends[0].equals(ends[1]) && distinct.putIfAbsent(List.of(ends), piece) == null) {
                    pieces.add(piece);
                }
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(pieces);
        Collection<?> polygons = polygonizer.getPolygons();
        for (Object each : polygons) {
            Polygon face = (Polygon) each;
            faceIndex.insert(face.getEnvelopeInternal(), faces.size());
            faces.add(face);
            locators.add(new IndexedPointInAreaLocator(face));
        }
    }

    private List<NodedSegmentString> strings() {
        return segments.stream()
                .filter(segment -> segment.from.distance(segment.to) > Drawing.SNAP * diameter)
                .map(segment -> new NodedSegmentString(
                        new Coordinate[] {coordinate(segment.from), coordinate(segment.to)}, segment))
                .toList();
    }

    /** The face that holds a point, or -1. */
    private int faceAt(Vector point) {
        List<?> near = faceIndex.query(new Envelope(coordinate(point)));
        return near.stream()
                .mapToInt(face -> (Integer) face)
                .filter(face -> locators.get(face).locate(coordinate(point)) != Location.EXTERIOR)
                .min()
                .orElse(-1);
    }

    /** Meshes each connected body with the pieces inside it as interfaces, and lists all in one mesh. */
    private Mesh meshBodies(Geometry bodies) {
        List<Mesh> meshes = new ArrayList<>();
        long cellCount = 0;
        for (int i = 0; i < bodies.getNumGeometries(); i++) {
            Polygon body = (Polygon) bodies.getGeometryN(i);
            List<double[][]> holes = IntStream.range(0, body.getNumInteriorRing())
                    .mapToObj(hole -> ring(body.getInteriorRingN(hole)))
                    .toList();
            meshes.add(PolygonMesher.mesh(
                            ring(body.getExteriorRing()), holes, interfaces(body), OptionalDouble.of(diameter / 4))
                    .mesh());
            cellCount += meshes.get(i).cellCount();
            MeshLimits.check((double) cellCount, "cells", MeshLimits.POLYGON_CELLS);
        }
        List<Vector> points = new ArrayList<>();
        IntStream.Builder cells = IntStream.builder();
        for (Mesh mesh : meshes) {
            int first = points.size();
            Arrays.stream(mesh.cellTable()).forEach(vertex -> cells.add(first + vertex));
            IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::point).forEach(points::add);
        }
        double[] coordinates = points.stream()
                .flatMapToDouble(point -> Arrays.stream(point.toArray(), 0, 2))
                .toArray();
        return Generators.explicit(2, coordinates, cells.build().toArray()).mesh();
    }

    private List<double[][]> interfaces(Polygon body) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(body);
        Geometry rim = body.getBoundary();
        STRtree onRim = new STRtree();
        for (int i = 0; i < rim.getNumGeometries(); i++) {
            Coordinate[] ring = rim.getGeometryN(i).getCoordinates();
            for (int k = 1; k < ring.length; k++) {
                onRim.insert(new Envelope(ring[k - 1], ring[k]), new Segment(vector(ring[k - 1]), vector(ring[k]), 0));
            }
        }
        LineMerger chains = new LineMerger();
        for (LineString piece : pieces) {
            Vector middle = vector(piece.getCoordinateN(0)).towards(vector(piece.getCoordinateN(1)), 0.5);
            if (locator.locate(coordinate(middle)) == Location.INTERIOR
                    && through(onRim, middle).isEmpty()) {
                chains.add(piece);
            }
        }
        Collection<?> merged = chains.getMergedLineStrings();
        return merged.stream()
                .map(chain -> table(((LineString) chain).getCoordinates()))
                .toList();
    }

    private List<Part> regions(Mesh mesh, List<Region> regions) {
        Map<Integer, Integer> numberOfFace = new HashMap<>();
        regions.forEach(region -> numberOfFace.put(faceAt(region.point), region.number));
        Map<Integer, BitSet> cells = new TreeMap<>();
        for (int cell = 0; !regions.isEmpty() && cell < mesh.cellCount(); cell++) {
            int face = faceAt(Vector.of(mesh.centre(cell, 0), mesh.centre(cell, 1)));
            cells.computeIfAbsent(numberOfFace.getOrDefault(face, 0), number -> new BitSet())
                    .set(cell);
        }
        return parts(cells);
    }

    private List<Part> boundaries(Mesh mesh) {
        STRtree index = new STRtree();
        segments.stream()
                .filter(segment -> segment.marker != 0)
                .forEach(segment ->
                        index.insert(new Envelope(coordinate(segment.from), coordinate(segment.to)), segment));
        Map<Integer, BitSet> facets = new TreeMap<>();
        for (int facet = 0; facet < 3 * mesh.cellCount(); facet++) {
            List<Vector> ends = mesh.facetPoints(facet / 3, facet % 3);
            int[] markers = through(index, ends.get(0).towards(ends.get(1), 0.5)).stream()
                    .mapToInt(Segment::marker)
                    .toArray();
            for (int marker : markers.length == 0 && !mesh.isInner(facet) ? new int[] {DEFAULT_MARKER} : markers) {
                facets.computeIfAbsent(marker, number -> new BitSet()).set(facet);
            }
        }
        return parts(facets);
    }

    /** The segments of an index that pass through a point. */
    private List<Segment> through(STRtree index, Vector point) {
        double reach = 2 * Drawing.SNAP * diameter + 4 * Math.ulp(point.length());
        Envelope around = new Envelope(coordinate(point));
        around.expandBy(reach);
        List<?> near = index.query(around);
        return near.stream()
                .map(Segment.class::cast)
                .filter(segment ->
                        Distance.pointToSegment(coordinate(point), coordinate(segment.from), coordinate(segment.to))
                                <= reach)
                .toList();
    }

    private static List<Part> parts(Map<Integer, BitSet> members) {
        return members.entrySet().stream()
                .filter(part -> part.getKey() >= 0)
                .map(part -> new Part("", part.getKey(), part.getValue()))
                .toList();
    }

    private static double[][] ring(LineString closed) {
        return table(Arrays.copyOf(closed.getCoordinates(), closed.getNumPoints() - 1));
    }

    private static double[][] table(Coordinate[] points) {
        return Arrays.stream(points)
                .map(point -> new double[] {point.x, point.y})
                .toArray(double[][]::new);
    }

    private static Coordinate coordinate(Vector point) {
        return new Coordinate(point.x(), point.y());
    }

    private static Vector vector(Coordinate point) {
        return Vector.of(point.x, point.y);
    }
}
