package org.goafem.figure.picture;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.Limits;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Vector;
import org.jspecify.annotations.Nullable;

/**
 * A picture as it was drawn for the screen, which can say what lies under the pointer. Places are in logical pixels.
 * The gestures take the newest camera, so that those between two frames add up.
 */
public final class Frame {
    private final BufferedImage image;
    private final List<PanelView> views;
    private final int runs;
    private final Limits colourRange;

    private final OptionalDouble wipe;

    Frame(int runs, BufferedImage image, List<PanelView> views, Limits colourRange, OptionalDouble wipe) {
        this.runs = runs;
        this.wipe = wipe;
        this.image = image;
        this.views = views;
        this.colourRange = colourRange;
    }

    /** In device pixels, as premultiplied ARGB. */
    public BufferedImage image() {
        return image;
    }

    /** The pixels of the image, row by row; not a copy. */
    public int[] pixels() {
        return GraphicsCanvas.pixels(image);
    }

    /** The ends of the colour scale; {@link Limits#AUTO} if the picture has none. */
    public Limits colourRange() {
        return colourRange;
    }

    /** Whether this is a body or a surface, which dragging should turn. */
    public boolean turnable() {
        return views.stream().anyMatch(PanelView::turnable);
    }

    public int panelCount() {
        return views.size();
    }

    /** The panel at a place, or else the nearest. */
    public int panelAt(double x, double y) {
        if (wipe.isPresent()) {
            return shareAcross(x) < wipe.getAsDouble() ? 0 : 1;
        }
        return IntStream.range(0, views.size())
                .boxed()
                .min(Comparator.comparingDouble(panel -> Point2D.distance(
                        x, y, area(panel).getCenterX(), area(panel).getCenterY())))
                .orElseThrow();
    }

    /** Whether two runs share one area, each on its side of a line. */
    public boolean isWiped() {
        return wipe.isPresent();
    }

    /** How far a place lies across the first panel, from 0 to 1, as the wipe is measured. */
    public double shareAcross(double x) {
        return Math.max(0, Math.min(1, (x - area(0).getX()) / area(0).getWidth()));
    }

    public Rectangle2D area(int panel) {
        return views.get(panel).area().getBounds2D();
    }

    public Optional<Pick> pick(double x, double y) {
        int panel = panelAt(x, y);
        return views.get(panel).pick(panel, x, y).map(pick -> new Pick(pick, panel * runs / views.size()));
    }

    /** The cells under a round brush, in the panel at its centre. */
    public BitSet cellsNear(double x, double y, double radius) {
        return viewAt(x, y).cellsNear(x, y, radius);
    }

    /** x and y of the corners of a polygon around a cell that was picked from this frame. */
    public double[] outline(Pick pick) {
        return views.get(pick.panel()).outline(pick);
    }

    /** x, y and z of the point at a place. It may lie outside the domain. */
    public double[] toWorld(double x, double y) {
        return viewAt(x, y).toWorld(x, y);
    }

    /** x and y of the place at which a point appears. */
    public double[] toScreen(int panel, double... point) {
        return views.get(panel).toPage(point);
    }

    /** x and y of the places through which a chain of lines in a straight cell runs, after the cell's map. */
    public List<double[]> trace(int panel, @Nullable CellMap map, List<Vector> chain) {
        return new Curves(views.get(panel)::toPage, area(panel))
                .trace(map, chain.stream().map(Vector::toArray).toList());
    }

    /** Magnifies by a factor, and keeps the point under the pointer where it is. */
    public Camera zoomed(Camera camera, double x, double y, double factor) {
        return viewAt(x, y).zoomed(camera, x, y, factor);
    }

    public Camera panned(Camera camera, double dx, double dy) {
        return views.get(0).panned(camera, dx, dy);
    }

    private PanelView viewAt(double x, double y) {
        return views.get(panelAt(x, y));
    }
}
