package org.goafem.figure.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.chart.ConvergenceChart;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.draw.TikzCanvas;
import org.goafem.figure.picture.Detail;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PageKeys;

/** A chart or picture on its page, ready to be previewed or written. */
public abstract class Figure {
    /** The most cells in view that a PDF or SVG holds as paths. */
    public static final int VECTOR_CELLS = 50_000;
    /** The same for TeX, whose memory holds the whole picture at once. */
    public static final int TEX_CELLS = 10_000;

    private final Page page;
    private final FigureSettings settings;

    Figure(FigureSettings settings, Page page) {
        this.settings = settings;
        this.page = page;
    }

    public static Figure of(ConvergenceChart chart) {
        ChartKeys.check(chart.settings());
        return new Figure(chart.settings(), Page.of(chart)) {
            @Override
            boolean draw(Graphics2D graphics, Detail detail, Work work) {
                chart.draw(graphics, page().area(), page().style());
                return false;
            }

            @Override
            boolean write(TikzCanvas tikz, Detail detail, Work work) {
                chart.write(tikz, page().area(), page().style());
                return false;
            }
        };
    }

    public static Figure of(Picture picture) {
        return of(picture, Page.of(picture));
    }

    static Figure of(Picture picture, Page page) {
        return new Figure(picture.settings(), page) {
            @Override
            boolean draw(Graphics2D graphics, Detail detail, Work work) {
                return draw(new GraphicsCanvas(graphics), detail, work);
            }

            @Override
            boolean write(TikzCanvas tikz, Detail detail, Work work) {
                return draw(tikz, detail, work);
            }

            private boolean draw(Canvas canvas, Detail detail, Work work) {
                return picture.draw(canvas, page().area(), page().style(), detail, work);
            }
        };
    }

    /** Meshes and their chart on one page. */
    public static Figure of(List<Panel> panels, List<ChartRun> runs, FigureSettings settings) {
        ChartKeys.check(settings);
        return MeshesWithChart.laidOut(panels, runs, settings);
    }

    /** Charts in a row, each with its own title. */
    static Figure ofRow(List<ConvergenceChart> charts, FigureSettings settings) {
        return new Figure(settings, Page.ofChart(settings)) {
            @Override
            boolean draw(Graphics2D graphics, Detail detail, Work work) {
                IntStream.range(0, charts.size()).forEach(i -> charts.get(i).draw(graphics, place(i), page().style()));
                return false;
            }

            @Override
            boolean write(TikzCanvas tikz, Detail detail, Work work) {
                IntStream.range(0, charts.size()).forEach(i -> charts.get(i).write(tikz, place(i), page().style()));
                return false;
            }

            private Rectangle2D place(int index) {
                double width = page().width() / charts.size();
                return new Rectangle2D.Double(index * width, 0, width, page().height());
            }
        };
    }

    public Page page() {
        return page;
    }

    FigureSettings settings() {
        return settings;
    }

    /** The figure on white, at so many pixels to a point. */
    public BufferedImage image(double density, Work work) {
        BufferedImage image = GraphicsCanvas.filled(
                Math.rint(page.width() * density), Math.rint(page.height() * density), Color.WHITE);
        Graphics2D graphics = GraphicsCanvas.smooth(image, density);
        try {
            draw(graphics, new Detail(density, 0, true), work);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** The figure on white, at the resolution of its settings. */
    public BufferedImage image(Work work) {
        double dpi = settings.get(PageKeys.DPI);
        page.checkPixels(dpi);
        return image(dpi / 72, work);
    }

    /** Draws the figure, and tells whether cells became an image. */
    abstract boolean draw(Graphics2D graphics, Detail detail, Work work);

    /** Writes the figure as TikZ, and tells whether cells became an image. */
    abstract boolean write(TikzCanvas tikz, Detail detail, Work work);
}
