package org.goafem.figure.picture;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.goafem.figure.settings.Camera;
import org.goafem.mesh.build.Bounds;

/** A camera's parallel projection of a box into an area of the page. Depth grows towards the viewer. */
final class Projection {
    /** The height of a surface, as a share of its domain's longest side. */
    private static final double RELIEF = 0.55;
    /** Beyond this, corners far off the page blur the edges that cross it. */
    private static final double DEEPEST_ZOOM = 1e12;

    private static final double MARGIN = 0.985;
    private static final double MARGIN_WITH_AXES = 0.78;

    final Rectangle2D area;
    /** Page units to a unit of length. */
    final double scale;

    final Bounds bounds;
    private final Faces.Shape shape;
    private final Camera camera;
    private final double[] centre = new double[3];
    private final double[] right;
    private final double[] down;
    private final double[] near;
    /** What the third coordinate is multiplied by: not 1 for a surface. */
    private final double stretch;

    Projection(Bounds bounds, Faces.Shape shape, Camera camera, Rectangle2D area) {
        this.bounds = bounds;
        this.shape = shape;
        this.camera = camera;
        this.area = area;
        boolean plane = shape == Faces.Shape.PLANE;
        double azimuth = plane ? 0 : Math.toRadians(camera.azimuth());
        double rise = plane ? 1 : Math.sin(Math.toRadians(camera.elevation()));
        double run = plane ? 0 : Math.cos(Math.toRadians(camera.elevation()));
        right = new double[] {Math.cos(azimuth), Math.sin(azimuth), 0};
        down = new double[] {right[1] * rise, -right[0] * rise, -run};
        near = new double[] {right[1] * run, -right[0] * run, rise};
        stretch = stretch(bounds, shape);
        // A surface's heights change from level to level, so the camera holds them in lengths from the middle.
        for (int axis = 0; axis < 3; axis++) {
            boolean relative = axis == 2 && shape == Faces.Shape.SURFACE;
            centre[axis] = camera.centre().isEmpty()
                    ? bounds.at(axis, 0.5)
                    : relative
                            ? bounds.at(2, 0.5) + camera.centre().get(2) / stretch
                            : camera.centre().get(axis);
        }
        double[] extent = extent(bounds, shape, camera);
        scale = Math.min(camera.zoom(), DEEPEST_ZOOM)
                * (shape == Faces.Shape.SURFACE ? MARGIN_WITH_AXES : MARGIN)
                * Math.min(area.getWidth() / extent[0], area.getHeight() / extent[1]);
    }

    private static double stretch(Bounds bounds, Faces.Shape shape) {
        return shape == Faces.Shape.SURFACE
                ? RELIEF * Math.max(bounds.extent(0), bounds.extent(1)) / bounds.extent(2)
                : 1;
    }

    /** The width and height that the box needs. They are those of its cylinder, so turning it does not resize it. */
    static double[] extent(Bounds bounds, Faces.Shape shape, Camera camera) {
        if (shape == Faces.Shape.PLANE) {
            return new double[] {bounds.extent(0), bounds.extent(1)};
        }
        double diameter = Math.hypot(bounds.extent(0), bounds.extent(1));
        double elevation = Math.toRadians(camera.elevation());
        double height = stretch(bounds, shape) * bounds.extent(2);
        return new double[] {diameter, diameter * Math.abs(Math.sin(elevation)) + height * Math.cos(elevation)};
    }

    /** Writes the page coordinates and the depth of the point at {@code from[i]} to {@code to[i]}. */
    void project(double[] from, double[] to, int i) {
        double x = (from[i] - centre[0]) * scale;
        double y = (from[i + 1] - centre[1]) * scale;
        double z = (from[i + 2] - centre[2]) * scale * stretch;
        to[i] = area.getCenterX() + right[0] * x + right[1] * y;
        to[i + 1] = area.getCenterY() + down[0] * x + down[1] * y + down[2] * z;
        to[i + 2] = near[0] * x + near[1] * y + near[2] * z;
    }

    double[] project(double[] point) {
        double[] projected = Arrays.copyOf(point, 3);
        project(projected, projected, 0);
        return projected;
    }

    Curves curves() {
        return new Curves(this::project, area);
    }

    /** The direction on the page of a coordinate axis. */
    double[] direction(int axis) {
        return new double[] {right[axis], down[axis]};
    }

    /** The point at the depth of the centre that appears at this place. */
    double[] unproject(double x, double y) {
        return moved((x - area.getCenterX()) / scale, (y - area.getCenterY()) / scale);
    }

    /** The camera that magnifies by a factor and keeps what is at this place where it is. */
    Camera zoomed(double x, double y, double factor) {
        double zoom = Math.max(Camera.MIN_ZOOM, Math.min(DEEPEST_ZOOM, camera.zoom() * factor));
        double pull = (1 - camera.zoom() / zoom) / scale;
        return lookingAt(moved((x - area.getCenterX()) * pull, (y - area.getCenterY()) * pull), zoom);
    }

    Camera panned(double dx, double dy) {
        return lookingAt(moved(-dx / scale, -dy / scale), camera.zoom());
    }

    private double[] moved(double across, double downwards) {
        double[] point = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            point[axis] = centre[axis] + (across * right[axis] + downwards * down[axis]) / (axis == 2 ? stretch : 1);
        }
        return point;
    }

    private Camera lookingAt(double[] point, double zoom) {
        if (shape == Faces.Shape.PLANE) {
            // Half a view beyond the domain is enough to zoom into its corners, and it cannot get lost.
            for (int axis = 0; axis < 2; axis++) {
                double reach = 0.45 * (axis == 0 ? area.getWidth() : area.getHeight()) / scale * camera.zoom() / zoom;
                double inside = bounds.clamp(axis, point[axis]);
                point[axis] = inside + Math.max(-reach, Math.min(reach, point[axis] - inside));
            }
        }
        double z = shape == Faces.Shape.SURFACE ? (point[2] - bounds.at(2, 0.5)) * stretch : point[2];
        return new Camera(zoom, List.of(point[0], point[1], z), camera.azimuth(), camera.elevation());
    }
}
