package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Pen;
import org.goafem.mesh.Mesh;

/** A scene as filled and stroked paths. A function is drawn as bands of constant colour between its level lines. */
final class VectorDrawing {
    /** Where a point keeps the function's value and its weights in the face, after x and y. */
    private static final int VALUE = 2;

    private static final int S = 3;
    private static final int T = 4;

    private final Scene scene;
    private final CellLook look;
    private final Rectangle2D area;
    private final SortedMap<Integer, Layer> layers = new TreeMap<>();
    private int pieces;

    /** The ground of a plane mesh is all its fills together. */
    private record Layer(Chains ground, Map<Integer, Chains> fills, Map<Pen, Chains> edges, Map<Pen, Chains> accents) {
        Layer(Rectangle2D area) {
            this(new Chains(area), new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        }
    }

    private VectorDrawing(Scene scene) {
        this.scene = scene;
        look = scene.look;
        area = scene.projection.area;
    }

    /** Empty if more than {@code limit} faces are seen, or if they fall into several times as many pieces. */
    static Optional<VectorDrawing> of(Scene scene, int limit, Work work) {
        VectorDrawing vectors = new VectorDrawing(scene);
        int[] inView = IntStream.range(0, scene.faces.count)
                .filter(face -> scene.visibleArea(face) != 0 && vectors.isInView(vectors.corners(face)))
                .limit(4L * limit + 1)
                .toArray();
        if (inView.length > (scene.faces.shape == Faces.Shape.PLANE ? limit : 4 * limit)) {
            return Optional.empty();
        }
        int[] layers = Layers.of(scene, work);
        int[] seen = IntStream.of(inView)
                .filter(face -> layers[face] != Layers.HIDDEN)
                .toArray();
        for (int i = 0; i < seen.length && seen.length <= limit && vectors.pieces <= 6 * limit; i++) {
            work.check();
            vectors.add(seen[i], vectors.layers.computeIfAbsent(layers[seen[i]], key -> new Layer(vectors.area)));
        }
        return seen.length <= limit && vectors.pieces <= 6 * limit ? Optional.of(vectors) : Optional.empty();
    }

    void draw(Canvas canvas) {
        for (Layer layer : layers.values()) {
            Map<Integer, Path2D> fills = new LinkedHashMap<>();
            layer.fills.forEach((colour, chains) -> fills.put(colour, chains.outline()));
            // A ground and strokes underneath close the seams between colours, and eat into none of the smallest cells.
            if (fills.size() > 1) {
                canvas.fill(
                        layer.ground.outline(),
                        new Color(List.copyOf(fills.keySet()).get(fills.size() / 2)));
            }
            fills.forEach((colour, path) -> canvas.stroke(path, new Pen(new Color(colour), look.style.em(0.06))));
            fills.forEach((colour, path) -> canvas.fill(path, new Color(colour)));
            layer.edges.forEach((pen, chains) -> canvas.stroke(chains.lines(), pen));
            layer.accents.forEach((pen, chains) -> canvas.stroke(chains.lines(), pen));
        }
    }

    private List<double[]> corners(int face) {
        List<double[]> corners = new ArrayList<>(3);
        for (int k = 0; k < 3; k++) {
            int point = scene.faces.corners[3 * face + k];
            double value = look.function == null ? 0 : scene.values[point];
            corners.add(new double[] {
                scene.page[3 * point], scene.page[3 * point + 1], value, k == 1 ? 1 : 0, k == 2 ? 1 : 0
            });
        }
        return corners;
    }

    private boolean isInView(List<double[]> triangle) {
        int outside = -1;
        for (double[] point : triangle) {
            outside &= area.outcode(point[0], point[1]);
        }
        return outside == 0;
    }

    private void add(int face, Layer layer) {
        List<double[]> corners = corners(face);
        int cell = scene.faces.cells[face];
        if (scene.faces.shape == Faces.Shape.PLANE) {
            layer.ground.addPolygon(corners);
        }
        int colour = look.colour(cell, corners.get(0)[VALUE]);
        if (look.function == null || look.bare) {
            fill(corners, colour, face, layer);
        }
        if (look.function != null) {
            addFunction(look.function.on(cell), corners, face, layer);
        }
        // Sizes are rounded to powers of √2, so that a few pens serve all cells.
        double size = Math.pow(2, Math.rint(2 * Math.log(Math.min(scene.cellSize(face), 64)) / Math.log(2)) / 2);
        Color ink = Colours.translucent(new Color(look.lineColour), look.edgeOpacity(size));
        if (ink.getAlpha() > 0) {
            Pen pen = new Pen(ink, look.edgeWidth(size));
            addEdges(corners, face, side -> drawsEdge(cell, side), layer.edges, pen);
        }
        if (look.isOutlined(cell)) {
            Pen pen = new Pen(new Color(look.markColour), Math.min(look.markWidth(), Math.max(0.3 * size, 0.2)));
            boolean whole = scene.faces.edges[face] == Faces.ALL_EDGES;
            addEdges(
                    whole ? Polygons.inset(corners, look.markInset(size)) : corners,
                    face,
                    side -> true,
                    layer.accents,
                    pen);
        }
    }

    private void addEdges(List<double[]> corners, int face, IntPredicate wanted, Map<Pen, Chains> lines, Pen pen) {
        for (int side = 0; side < 3; side++) {
            if ((scene.faces.edges[face] >> side & 1) == 1 && wanted.test(side)) {
                lines.computeIfAbsent(pen, key -> new Chains(area))
                        .addLine(corners.get((side + 1) % 3), corners.get((side + 2) % 3));
            }
        }
    }

    /** In the plane, an edge is left to the smaller of its two cells. */
    private boolean drawsEdge(int cell, int side) {
        int other = scene.faces.shape == Faces.Shape.PLANE ? look.mesh.adjacent(cell, side) : Mesh.BOUNDARY;
        float[] sizes = scene.faces.sizes;
        return other == Mesh.BOUNDARY || sizes[cell] < sizes[other] || (sizes[cell] == sizes[other] && cell < other);
    }

    private void fill(List<double[]> polygon, int colour, int face, Layer layer) {
        pieces++;
        layer.fills
                .computeIfAbsent(CellLook.shaded(colour, scene.darkness(face) & ~3), key -> new Chains(area))
                .addPolygon(polygon);
    }

    /** Quarters the triangle until the function is straight on it. */
    private void addFunction(PointField.Local function, List<double[]> triangle, int face, Layer layer) {
        ColourScale scale = Objects.requireNonNull(look.scale);
        if (scene.mayCurve() && Math.abs(Polygons.signedArea(triangle)) > 1) {
            List<double[]> middles = Polygons.middles(triangle);
            double bend = 0;
            for (double[] middle : middles) {
                double exact = scene.faces.value(function, face, middle[S], middle[T]);
                bend = Math.max(bend, Math.abs(exact - middle[VALUE]));
                middle[VALUE] = exact;
            }
            if (bend > 2 * scale.tolerance() || Math.abs(Polygons.signedArea(triangle)) > 200) {
                Polygons.quarters(triangle, middles).stream()
                        .filter(this::isInView)
                        .forEach(quarter -> addFunction(function, quarter, face, layer));
                return;
            }
        }
        DoubleSummaryStatistics values =
                triangle.stream().mapToDouble(point -> point[VALUE]).summaryStatistics();
        if (!look.bare) {
            List<double[]> rest = triangle;
            int last = scale.step(values.getMax());
            for (int step = scale.step(values.getMin()); step < last; step++) {
                fill(Polygons.cut(rest, VALUE, scale.threshold(step + 1), -1), scale.colourOfStep(step), face, layer);
                rest = Polygons.cut(rest, VALUE, scale.threshold(step + 1), 1);
            }
            fill(rest, scale.colourOfStep(last), face, layer);
        }
        if (look.levelLines) {
            addLevelLines(triangle, values, layer);
        }
    }

    private void addLevelLines(List<double[]> triangle, DoubleSummaryStatistics values, Layer layer) {
        double spacing = look.levelSpacing;
        double rise = values.getMax() - values.getMin();
        // A plateau has no line, and lines that crowd together are left out.
        if (rise <= 1e-9 * spacing || rise > 100 * spacing) {
            return;
        }
        for (long k = (long) Math.ceil(values.getMin() / spacing); k * spacing <= values.getMax(); k++) {
            double level = k * spacing;
            List<double[]> ends = Polygons.crossings(triangle, VALUE, level);
            if (ends.size() == 2) {
                Color ink = new Color(look.lineColour);
                layer.accents
                        .computeIfAbsent(new Pen(ink, 0.8 * look.levelWidth()), key -> new Chains(area))
                        .addLine(ends.get(0), ends.get(1));
            }
        }
    }
}
