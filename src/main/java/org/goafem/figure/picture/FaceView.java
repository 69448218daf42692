package org.goafem.figure.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.goafem.base.Work;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Refinement;
import org.goafem.mesh.build.Bounds;
import org.jspecify.annotations.Nullable;

/** A panel in two or three dimensions. */
final class FaceView implements PanelView {
    /** Into how many triangles a curved surface is cut: fewer for files, which hold each of them. */
    private static final int SURFACE_FACES = 40_000;

    private static final int SURFACE_FACES_IN_FILES = 9_000;
    /** Up to so many pixels, a picture that needs it is drawn at twice its size and then halved. */
    private static final double SUPERSAMPLED_ON_SCREEN = 0.8e6;

    private static final double SUPERSAMPLED_IN_FILES = 4e6;

    /** A face takes about as long to draw as so many pixels. */
    private static final double PIXELS_PER_FACE = 6;

    private final Panel panel;
    private final CellLook look;
    private final FigureSettings settings;
    private final Faces.Shape shape;
    private final Bounds bounds;
    private final boolean badges;
    final Projection projection;
    /** The faces before those of curved cells were cut. */
    private @Nullable Faces whole;

    private @Nullable Scene scene;
    private @Nullable Raster raster;

    /** @param badges whether the regions of the data get their names in the picture */
    FaceView(Panel panel, CellLook look, FigureSettings settings, Rectangle2D area, boolean badges) {
        this.badges = badges;
        this.panel = panel;
        this.look = look;
        this.settings = settings;
        shape = shape(look, settings);
        bounds = bounds(panel, look, shape);
        projection = new Projection(bounds, shape, settings.get(PictureKeys.CAMERA), area);
    }

    private static Faces.Shape shape(CellLook look, FigureSettings settings) {
        if (look.mesh.dimension() == 3) {
            return Faces.Shape.BODY;
        }
        return look.function != null && settings.get(PictureKeys.SURFACE) ? Faces.Shape.SURFACE : Faces.Shape.PLANE;
    }

    private static Bounds bounds(Panel panel, CellLook look, Faces.Shape shape) {
        return shape == Faces.Shape.SURFACE && look.scale != null
                ? panel.prepared.bounds.withHeights(look.scale.range.low(), look.scale.range.high())
                : panel.prepared.bounds;
    }

    /** The ratio of width to height of the whole domain. */
    static double aspect(Panel panel, CellLook look, FigureSettings settings) {
        Faces.Shape shape = shape(look, settings);
        double[] extent = Projection.extent(bounds(panel, look, shape), shape, settings.get(PictureKeys.CAMERA));
        return extent[0] / extent[1];
    }

    @Override
    public Rectangle2D area() {
        return projection.area;
    }

    @Override
    public void draw(Canvas canvas, Detail detail, double progress, Work work) {
        Faces faces = faces(detail, work);
        PointField function = look.function;
        double[] values = function == null
                ? new double[0]
                : panel.prepared.pointValues.get(List.of(faces, function), () -> faces.values(function, work));
        Scene drawn = Scene.of(faces, values, look, projection, work);
        whole = faces;
        scene = drawn;
        Overlays overlays = new Overlays(canvas, projection, look);
        canvas.clipped(area(), () -> {
            if (turnable()) {
                overlays.cage(faces, bounds);
            }
            drawCells(canvas, drawn, detail, work);
            if (!turnable()) {
                panel.flux()
                        .ifPresent(flux -> new FluxMarks(flux, projection, look)
                                .draw(canvas, FluxMarks.hasArrows(panel.mesh, settings)));
                overlays.plane(panel, faces, settings, progress);
                if (badges) {
                    overlays.badges(panel, settings);
                }
            }
            if (settings.get(PictureKeys.COLOUR_BAR)) {
                overlays.bearings(shape, settings.get(PictureKeys.CAMERA));
                if (shape == Faces.Shape.SURFACE) {
                    new SurfaceAxes(canvas, projection, bounds, look.style)
                            .draw(Objects.requireNonNull(look.scale).name);
                }
            }
        });
        if (settings.get(PictureKeys.OUTLINES) && shape != Faces.Shape.SURFACE) {
            overlays.sources(panel);
        }
    }

    private Faces faces(Detail detail, Work work) {
        Memo<Faces> memo = panel.prepared.faces;
        return switch (shape) {
            case PLANE -> {
                Optional<Refinement> step = RefinementMarks.shown(panel, settings);
                yield memo.get(
                        step,
                        () -> panel.flux().isPresent()
                                ? Faces.broken(panel.mesh, work)
                                : Faces.plane(panel.mesh, step.orElse(null), work));
            }
            case SURFACE -> {
                PointField function = Objects.requireNonNull(look.function);
                int budget = detail.vectorLimit() > 0
                        ? Math.min(SURFACE_FACES_IN_FILES, detail.vectorLimit() / 2)
                        : SURFACE_FACES;
                yield memo.get(List.of(function, budget), () -> Faces.surface(panel.mesh, function, budget, work));
            }
            case BODY -> memo.get(BodyFaces.dependencies(settings), () -> BodyFaces.of(panel, settings, work));
        };
    }

    private void drawCells(Canvas canvas, Scene drawn, Detail detail, Work work) {
        Optional<VectorDrawing> vectors =
                detail.vectorLimit() > 0 ? VectorDrawing.of(drawn, detail.vectorLimit(), work) : Optional.empty();
        if (vectors.isPresent()) {
            vectors.get().draw(canvas);
            return;
        }
        double pixels = area().getWidth() * area().getHeight() * detail.density() * detail.density();
        boolean twice = detail.forFile()
                ? pixels < SUPERSAMPLED_IN_FILES
                : turnable() && pixels + PIXELS_PER_FACE * drawn.faces.count < SUPERSAMPLED_ON_SCREEN;
        Raster made = new Raster(drawn, (twice ? 2 : 1) * detail.density(), work);
        raster = made;
        canvas.image(twice ? made.halved() : made.image(), area());
    }

    @Override
    public boolean rasterised() {
        return raster != null;
    }

    @Override
    public boolean turnable() {
        return shape != Faces.Shape.PLANE;
    }

    @Override
    public Optional<Pick> pick(int index, double x, double y) {
        int face = raster == null ? -1 : raster.faceAt(x, y);
        if (face < 0 || scene == null) {
            return Optional.empty();
        }
        Faces faces = scene.faces;
        double[] weights = scene.weightsAt(face, x, y);
        double[] point = new double[3];
        Arrays.setAll(point, axis -> faces.coordinate(face, weights[0], weights[1], axis));
        return Optional.of(new Pick(index, panel.mesh, faces.cells[face], face, point));
    }

    @Override
    public BitSet cellsNear(double x, double y, double radius) {
        BitSet cells = new BitSet();
        if (raster == null || scene == null) {
            return cells;
        }
        int reach = (int) (radius * raster.density);
        for (int row = -reach; row <= reach; row++) {
            for (int column = -reach; column <= reach; column++) {
                int face = raster.faceAt(x + column / raster.density, y + row / raster.density);
                if (face >= 0 && row * row + column * column <= reach * reach) {
                    cells.set(scene.faces.cells[face]);
                }
            }
        }
        // Cells smaller than a pixel are under the brush too.
        for (int face = 0; shape == Faces.Shape.PLANE && face < scene.faces.count; face++) {
            int point = 3 * scene.faces.corners[3 * face];
            double dx = scene.page[point] - x;
            double dy = scene.page[point + 1] - y;
            if (dx * dx + dy * dy < radius * radius) {
                cells.set(scene.faces.cells[face]);
            }
        }
        return cells;
    }

    @Override
    public double[] outline(Pick pick) {
        List<double[]> polygon = new ArrayList<>();
        if (shape == Faces.Shape.SURFACE) {
            PointField function = Objects.requireNonNull(look.function);
            for (int step = 0; step < 24; step++) {
                double[] point = Segments.between(
                        Segments.corner(panel.mesh, pick.cell(), step / 8),
                        Segments.corner(panel.mesh, pick.cell(), (step / 8 + 1) % 3),
                        step % 8 / 8.0);
                point[2] = function.at(pick.cell(), point[0], point[1], 0);
                polygon.add(point);
            }
        } else if (whole != null && scene != null && pick.face < scene.faces.count) {
            for (int point : whole.polygonAround(scene.faces.origin(pick.face))) {
                polygon.add(whole.point(point));
            }
        } else {
            return new double[0];
        }
        polygon.add(polygon.get(0));
        List<double[]> ring = projection.curves().trace(panel.mesh.map(pick.cell()), polygon);
        return Polygons.clip(ring.subList(1, ring.size()), area()).stream()
                .flatMapToDouble(point -> Arrays.stream(point, 0, 2))
                .toArray();
    }

    @Override
    public double[] toWorld(double x, double y) {
        return projection.unproject(x, y);
    }

    @Override
    public double[] toPage(double[] point) {
        return Arrays.copyOf(projection.project(point), 2);
    }

    @Override
    public Camera zoomed(Camera camera, double x, double y, double factor) {
        return new Projection(bounds, shape, camera, area()).zoomed(x, y, factor);
    }

    @Override
    public Camera panned(Camera camera, double dx, double dy) {
        return new Projection(bounds, shape, camera, area()).panned(dx, dy);
    }
}
