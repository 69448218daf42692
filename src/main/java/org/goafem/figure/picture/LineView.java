package org.goafem.figure.picture;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.goafem.base.Work;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PictureKeys;

/**
 * A panel in one dimension: the graph of the solution over a strip of cells, then the indicators and the cell sizes on
 * logarithmic axes. Rows for which the panel has nothing yet give their room to the others.
 */
final class LineView implements PanelView {
    /** Keeps a wide figure within the memory of TeX. */
    private static final int MOST_COLUMNS = 1200;

    private final Panel panel;
    /** All panels of the picture, whose axes this one shares. */
    private final List<Panel> peers;

    private final CellLook look;
    private final FigureSettings settings;
    private final Rectangle2D area;
    private final Style style;
    /** Whether there is room for axes, and for the rows beneath the strip. */
    private final boolean full;

    private final Rectangle2D plot;
    private final Stretch stretch;
    private final Columns columns;

    LineView(Panel panel, List<Panel> peers, CellLook look, FigureSettings settings, Rectangle2D area) {
        this.panel = panel;
        this.peers = peers;
        this.look = look;
        this.settings = settings;
        this.area = area;
        style = look.style;
        full = area.getHeight() > style.em(11) && area.getWidth() > style.em(12);
        double left = style.em(full ? 4.7 : 0.2);
        double top = style.em(0.5);
        plot = new Rectangle2D.Double(
                area.getX() + left,
                area.getY() + top,
                Math.max(1, area.getWidth() - left - style.em(full ? 0.8 : 0.2)),
                Math.max(1, area.getHeight() - top - style.em(full ? 1.5 : 0)));
        stretch = stretch(settings.get(PictureKeys.CAMERA));
        columns = new Columns(panel, stretch, Math.max(style.em(0.08), plot.getWidth() / MOST_COLUMNS));
    }

    private Stretch stretch(Camera camera) {
        return new Stretch(panel.prepared.bounds, camera, plot.getX(), plot.getWidth());
    }

    @Override
    public void draw(Canvas canvas, Detail detail, double progress, Work work) {
        Field field = settings.get(PictureKeys.FIELD);
        Optional<Panel.Graph> graph = panel.function(field);
        Optional<Flux> flux = panel.flux();
        Function<Panel, Optional<Colouring.Magnitudes>> bars = one -> one.indicators(field);
        Optional<Colouring.Magnitudes> indicators = bars.apply(panel).filter(known -> full && flux.isEmpty());
        boolean sizes = full && panel.preview == null && flux.isEmpty();
        double[] shares = {graph.isPresent() ? 4 : 0, indicators.isPresent() ? 2.8 : 0, sizes ? 2.4 : 0};
        double total = DoubleStream.of(shares).sum();
        double gap = style.em(full ? 1.1 : 0.3);
        double strip =
                total == 0 ? plot.getHeight() : Math.min(plot.getHeight() / 5, style.em(graph.isPresent() ? 1.4 : 4));
        double unit = (plot.getHeight()
                        - strip
                        - gap
                                * DoubleStream.of(shares)
                                        .filter(share -> share > 0)
                                        .count())
                / total;
        LineRows rows = new LineRows(canvas, look, stretch, columns, full);
        double y = plot.getY();
        if (graph.isPresent()) {
            Rectangle2D box = row(y, unit * shares[0]);
            if (flux.isPresent()) {
                List<Flux> all =
                        peers.stream().flatMap(peer -> peer.flux().stream()).toList();
                new FluxGraph(canvas, look, stretch, columns).draw(box, flux.get(), all, full);
            } else {
                rows.graph(box, graph.get(), settings);
            }
            if (panel.problem != null && settings.get(PictureKeys.OUTLINES)) {
                rows.supports(box, panel.dataRegions());
            }
            y = box.getMaxY() + gap;
        }
        rows.strip(row(y, strip), RefinementMarks.shown(panel, settings).orElse(null), progress);
        if (panel.problem != null && settings.get(PictureKeys.OUTLINES)) {
            rows.ends(row(y, strip), BoundaryKind.facets(panel.problem));
            rows.sources(row(y, strip), SourceMarks.of(panel));
        }
        y += strip + gap;
        if (indicators.isPresent()) {
            rows.bars(row(y, unit * shares[1]), indicators.get(), sharedRange(bars));
            y += unit * shares[1] + gap;
        }
        if (sizes) {
            rows.sizes(row(y, unit * shares[2]), panel.sizes(), sharedRange(one -> Optional.of(one.sizes())));
        }
        if (full) {
            rows.abscissa(plot);
        }
    }

    private Limits sharedRange(Function<Panel, Optional<Colouring.Magnitudes>> values) {
        DoubleSummaryStatistics ends = ColourScale.ends(
                peers.stream().flatMap(one -> values.apply(one).stream()).map(Colouring.Magnitudes::range));
        return ends.getCount() == 0 ? Limits.AUTO : new Limits(ends.getMin(), ends.getMax());
    }

    private Rectangle2D row(double y, double height) {
        return new Rectangle2D.Double(plot.getX(), y, plot.getWidth(), height);
    }

    @Override
    public Rectangle2D area() {
        return area;
    }

    @Override
    public boolean rasterised() {
        return false;
    }

    @Override
    public boolean turnable() {
        return false;
    }

    @Override
    public Optional<Pick> pick(int index, double x, double y) {
        double[] point = toWorld(x, y);
        int cell = columns.cellAt(point[0]);
        return plot.contains(x, y) && point[0] <= columns.end(cell, 1)
                ? Optional.of(new Pick(index, panel.mesh, cell, 0, point))
                : Optional.empty();
    }

    @Override
    public BitSet cellsNear(double x, double y, double radius) {
        BitSet cells = new BitSet();
        columns.all.stream()
                .filter(column -> column.right() >= x - radius && column.left() <= x + radius)
                .flatMapToInt(columns::cells)
                .forEach(cells::set);
        return cells;
    }

    @Override
    public double[] outline(Pick pick) {
        double left = stretch.toPage(columns.end(pick.cell(), 0));
        double right = stretch.toPage(columns.end(pick.cell(), 1));
        return new double[] {left, plot.getY(), right, plot.getY(), right, plot.getMaxY(), left, plot.getMaxY()};
    }

    @Override
    public double[] toWorld(double x, double y) {
        return new double[] {stretch.toWorld(x), 0, 0};
    }

    @Override
    public double[] toPage(double[] point) {
        return new double[] {stretch.toPage(point[0]), plot.getCenterY()};
    }

    @Override
    public Camera zoomed(Camera camera, double x, double y, double factor) {
        return stretch(camera).zoomed(x, factor);
    }

    @Override
    public Camera panned(Camera camera, double dx, double dy) {
        return stretch(camera).panned(dx);
    }
}
