package org.goafem.figure.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.goafem.base.Work;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.chart.ConvergenceChart;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.TikzCanvas;
import org.goafem.figure.picture.Detail;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PictureKeys;

/** One figure of meshes and their chart. A single mesh stands beside the chart if the page is wide enough, and else the meshes stand above it. */
final class MeshesWithChart extends Figure {
    /** The least width of a page with the two side by side, in font sizes, and the mesh's share of it. */
    private static final double WIDE = 42;

    private static final double MESH_SHARE = 0.47;

    /** The heights of the title's line and of the chart's label, and the gap between the parts, in font sizes. */
    private static final double TITLE = 1.9;

    private static final double LABEL = 1.2;
    private static final double GAP = 1;

    private final Picture picture;
    private final ConvergenceChart chart;

    private MeshesWithChart(FigureSettings settings, Page page, Picture picture, ConvergenceChart chart) {
        super(settings, page);
        this.picture = picture;
        this.chart = chart;
    }

    static MeshesWithChart laidOut(List<Panel> panels, List<ChartRun> runs, FigureSettings settings) {
        FigureSettings untitled = settings.with(PageKeys.TITLE, "").with(PageKeys.PHASES, false);
        Picture picture = new Picture(panels, untitled);
        ConvergenceChart chart = new ConvergenceChart(runs, untitled);
        Page page = Page.of(
                settings,
                17.4,
                (width, style) -> titleHeight(settings, style)
                        + (isBeside(picture, width, style)
                                ? Math.max(picture.heightFor(MESH_SHARE * width, style), 0.36 * width)
                                : picture.heightFor(width, style) + style.em(GAP) + chartHeight(chart, width, style)));
        return new MeshesWithChart(settings, page, picture, chart);
    }

    /** Two meshes of a wide domain lie one above the other, and so does a single one above its chart. */
    private static boolean isBeside(Picture picture, double width, Style style) {
        return width >= style.em(WIDE) && picture.isSingle() && picture.heightFor(width, style) > 0.45 * width;
    }

    private static double titleHeight(FigureSettings settings, Style style) {
        return settings.get(PageKeys.TITLE).isEmpty() ? 0 : style.em(TITLE);
    }

    private static double chartHeight(ConvergenceChart chart, double width, Style style) {
        return Math.min(0.8 * width, style.em(22)) + Page.legendRoom(chart, style);
    }

    @Override
    boolean draw(Graphics2D graphics, Detail detail, Work work) {
        return draw(new GraphicsCanvas(graphics), area -> chart.draw(graphics, area, page().style()), detail, work);
    }

    @Override
    boolean write(TikzCanvas tikz, Detail detail, Work work) {
        return draw(tikz, area -> chart.write(tikz, area, page().style()), detail, work);
    }

    private boolean draw(Canvas canvas, Consumer<Rectangle2D> drawChart, Detail detail, Work work) {
        Style style = page().style();
        double width = page().width();
        double top = titleHeight(settings(), style);
        double height = page().height() - top;
        Label title = Label.heading(settings().get(PageKeys.TITLE));
        canvas.text(
                title.shortened(width, style),
                width / 2,
                style.em(1),
                Canvas.Align.CENTRE,
                style,
                style.theme().text());

        Rectangle2D meshes;
        Rectangle2D rest;
        if (isBeside(picture, width, style)) {
            meshes = new Rectangle2D.Double(0, top, MESH_SHARE * width, height);
            rest = new Rectangle2D.Double(
                    meshes.getMaxX() + style.em(GAP), top, width - meshes.getMaxX() - style.em(GAP), height);
        } else {
            // A page of another height is divided in the same ratio.
            double wanted = picture.heightFor(width, style);
            meshes = new Rectangle2D.Double(
                    0, top, width, (height - style.em(GAP)) * wanted / (wanted + chartHeight(chart, width, style)));
            rest = new Rectangle2D.Double(
                    0, meshes.getMaxY() + style.em(GAP), width, height - meshes.getHeight() - style.em(GAP));
        }
        if (settings().get(PictureKeys.PANEL_LABELS)) {
            canvas.text(
                    Label.text(Picture.letter(picture.drawnPanels())),
                    rest.getCenterX() + style.em(1.7),
                    rest.getY() + style.em(1.05),
                    Canvas.Align.CENTRE,
                    style,
                    style.theme().text());
            rest.setRect(
                    rest.getX(), rest.getY() + style.em(LABEL), rest.getWidth(), rest.getHeight() - style.em(LABEL));
        }
        drawChart.accept(rest);
        return picture.draw(canvas, meshes, style, detail, work);
    }
}
