package org.goafem.figure.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Theme;
import org.jspecify.annotations.Nullable;

/** Colours the pixels of faces. Edges are smooth because each pixel knows its distance from them. */
final class Shader extends Scan {
    /** A curved function is evaluated at pixels this far apart, and interpolated between them. */
    private static final int STRIDE = 8;

    /** Twice the areas, in pixels, below which no curve can be seen, and above which one is taken for granted. */
    private static final double SMALL_FACE = 36;

    private static final double LARGE_FACE = 900;
    private static final double FAR = 1e9;

    /** In page units: the size of a cell that its edges fill, and the mean size at which a mesh's grading is seen well. */
    private static final double SOLID_CELL = 1.9;

    private static final double LEAST_MEAN_CELL = 4;

    /** A bare mesh that would be one solid colour is only as dark as it would look if it were magnified by this. */
    private final double magnification;

    private final Raster raster;
    private final CellLook look;
    private final boolean solid;
    private final boolean varying;
    private final int stride;
    /** The distances from their middles at which an edge and a mark have faded out. */
    private double reach;

    private final double markReach;

    private final double[] depth = new double[3];
    private final double[] value = new double[3];
    /** Turns {@link #opposite} into the distance from each side; 0 for a side that is no edge. */
    private final double[] toDistance = new double[3];

    private int cell;
    private int darkness;
    private int fill;
    /** Out of 256; 0 for no edges. */
    private double lineStrength;
    /** The distance from its sides at which a marked cell is outlined. */
    private double inset;

    private boolean marked;
    private PointField.@Nullable Local curve;

    /** The edges around the face if it is a piece of a curved one, which its own sides do not tell. */
    private @Nullable List<Line2D> bentEdges;

    Shader(Raster raster, Scene scene, int firstRow, int endRow) {
        super(scene, raster.width, raster.density, firstRow, endRow);
        this.raster = raster;
        look = scene.look;
        solid = scene.faces.shape != Faces.Shape.PLANE;
        varying = look.function != null;
        stride = look.function != null && look.function.degree() == PointField.ROUGH ? 1 : STRIDE;
        markReach = reach(density * look.markWidth());
        boolean bareOnScreen = look.bare && !solid && look.style.theme() != Theme.PAPER;
        magnification = bareOnScreen ? LEAST_MEAN_CELL / scene.meanCellSize() : 1;
    }

    /** The distance in pixels at which a line of this width has faded out. */
    static double reach(double width) {
        return Math.max(1, width) / 2 + 0.5;
    }

    @Override
    void begin(int face) {
        cell = scene.faces.cells[face];
        darkness = scene.darkness(face);
        if (solid || varying) {
            for (int k = 0; k < 3; k++) {
                int point = scene.faces.corners[3 * face + k];
                depth[k] = scene.page[3 * point + 2];
                value[k] = varying ? scene.values[point] : 0;
            }
            curve = scene.mayCurve() ? curve(Objects.requireNonNull(look.function), face) : null;
        }
        marked = look.isOutlined(cell);
        int colour = look.colour(cell, value[0]);
        fill = CellLook.shaded(colour, darkness);
        double size = scene.cellSize(face);
        double thickness = density * look.edgeWidth(size);
        reach = reach(thickness);
        // A line thinner than a pixel is drawn paler. A cell smaller than a pixel is as dark as its edges make it.
        double covered = look.bare || look.style.theme() == Theme.PAPER
                ? thickness * Math.max(1, 2.4 / (density * size))
                : thickness;
        lineStrength = 256 * Math.min(1, covered) * look.edgeOpacity(size);
        if (magnification > 1) {
            lineStrength *= Math.min(1, SOLID_CELL / (size * magnification)) / Math.min(1, SOLID_CELL / size);
        }
        inset = marked ? density * look.markInset(scene.cellSize(face)) : 0;
        bentEdges = (lineStrength > 0 || marked) && !scene.bentEdges.isEmpty()
                ? scene.bentEdges.get(scene.faces.origin(face))
                : null;
        if (lineStrength > 0 || marked) {
            for (int k = 0; k < 3; k++) {
                double dx = x[(k + 1) % 3] - x[(k + 2) % 3];
                double dy = oppositeStep(k);
                boolean edge = (scene.faces.edges[face] >> k & 1) == 1;
                toDistance[k] = edge ? Math.copySign(1, area) / Math.sqrt(dx * dx + dy * dy) : 0;
            }
        }
    }

    /** The function on the face's cell; null if a plane through the values at the corners will do. */
    private PointField.@Nullable Local curve(PointField function, int face) {
        boolean rough = function.degree() == PointField.ROUGH;
        if (!rough && Math.abs(area) < SMALL_FACE) {
            return null;
        }
        PointField.Local local = function.on(cell);
        double tolerance = Objects.requireNonNull(look.scale).tolerance();
        boolean curved = rough
                || Math.abs(area) > LARGE_FACE
                || Math.abs(scene.faces.value(local, face, 0.5, 0) - (value[0] + value[1]) / 2) > tolerance
                || Math.abs(scene.faces.value(local, face, 0, 0.5) - (value[0] + value[2]) / 2) > tolerance
                || Math.abs(scene.faces.value(local, face, 0.5, 0.5) - (value[1] + value[2]) / 2) > tolerance;
        return curved ? local : null;
    }

    @Override
    void span(int face, int row, int from, int end) {
        PointField.Local function = curve;
        if (function == null) {
            double start = varying ? interpolate(value, from, row) : 0;
            shade(face, row, from, end, start, varying ? gradient(value) : 0);
            return;
        }
        double here = exact(function, face, from, row);
        for (int column = from; column < end; ) {
            int next = Math.min(end, column + stride);
            double there = exact(function, face, next, row);
            // A value that is not finite must not spread to its neighbour.
            shade(face, row, column, next, here, stride == 1 ? 0 : (there - here) / (next - column));
            here = there;
            column = next;
        }
    }

    private double exact(PointField.Local function, int face, int column, int row) {
        return scene.faces.value(function, face, opposite(1, column, row) / area, opposite(2, column, row) / area);
    }

    private double interpolate(double[] corner, int column, int row) {
        return corner[0]
                + ((corner[1] - corner[0]) * opposite(1, column, row)
                                + (corner[2] - corner[0]) * opposite(2, column, row))
                        / area;
    }

    private double gradient(double[] corner) {
        return ((corner[1] - corner[0]) * oppositeStep(1) + (corner[2] - corner[0]) * oppositeStep(2)) / area;
    }

    private void shade(int face, int row, int from, int end, double firstValue, double valueStep) {
        int[] pixels = raster.pixels;
        int[] owners = raster.owners;
        boolean edges = lineStrength > 0 || marked;
        double a = edges ? distance(0, from, row) : 0;
        double b = edges ? distance(1, from, row) : 0;
        double c = edges ? distance(2, from, row) : 0;
        double aStep = oppositeStep(0) * toDistance[0];
        double bStep = oppositeStep(1) * toDistance[1];
        double cStep = oppositeStep(2) * toDistance[2];
        double z = solid ? interpolate(depth, from, row) : 0;
        double zStep = solid ? gradient(depth) : 0;
        double own = firstValue;
        List<Line2D> bent = bentEdges == null ? null : near(bentEdges, row, from, end);
        for (int i = row * width + from, stop = row * width + end; i < stop; i++) {
            if (!solid || owners[i] == Raster.NOBODY || z > raster.depths[i]) {
                int colour = fill;
                if (varying) {
                    colour = CellLook.shaded(look.colour(cell, own), darkness);
                    if (look.levelLines) {
                        raster.values[i] = own;
                    }
                }
                if (edges) {
                    double nearest = a < b ? a : b;
                    nearest = nearest < c ? nearest : c;
                    if (bent != null) {
                        nearest = distance(bent, i - row * width, row);
                    }
                    double cover = reach - nearest;
                    if (cover > 0) {
                        colour = Colours.mix(colour, look.lineColour, (int) (lineStrength * (cover < 1 ? cover : 1)));
                    }
                    cover = marked ? markReach - Math.abs(nearest - inset) : 0;
                    if (cover > 0) {
                        colour = Colours.mix(colour, look.markColour, (int) (256 * (cover < 1 ? cover : 1)));
                    }
                }
                pixels[i] = colour;
                owners[i] = face + 1;
                if (solid) {
                    raster.depths[i] = (float) z;
                }
            }
            a += aStep;
            b += bStep;
            c += cStep;
            z += zStep;
            own += valueStep;
        }
    }

    private double distance(int side, int column, int row) {
        return toDistance[side] == 0 ? FAR : opposite(side, column, row) * toDistance[side];
    }

    /** The lines that may reach a span of pixels. */
    private List<Line2D> near(List<Line2D> lines, int row, int from, int end) {
        double air = Math.max(reach, inset + markReach) / density;
        Rectangle2D span =
                new Rectangle2D.Double(pageX(from) - air, pageY(row) - air, (end - from) / density + 2 * air, 2 * air);
        List<Line2D> near = new ArrayList<>();
        for (Line2D line : lines) {
            if (span.intersectsLine(line)) {
                near.add(line);
            }
        }
        return near;
    }

    private double distance(List<Line2D> lines, int column, int row) {
        double squared = FAR;
        for (Line2D line : lines) {
            squared = Math.min(squared, line.ptSegDistSq(pageX(column), pageY(row)));
        }
        return density * Math.sqrt(squared);
    }
}
