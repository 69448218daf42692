package org.goafem.figure.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Hands the axes, grid and curves of a laid-out chart to JFreeChart. */
final class ChartPlot {
    private ChartPlot() {}

    /** The chart, with a drawing that lies over the grid and behind the curves. */
    static JFreeChart of(ChartLayout layout, Consumer<Canvas> behindCurves) {
        Style style = layout.style;
        Theme theme = style.theme();
        XYLineAndShapeRenderer renderer = renderer(layout.data.curves, style);
        renderer.addAnnotation(annotation(behindCurves), Layer.BACKGROUND);
        XYPlot plot =
                new XYPlot(dataset(layout.data), new ChartAxis(layout, true), new ChartAxis(layout, false), renderer);
        Rectangle2D axes = layout.axes.plot();
        AxisSpace margins = new AxisSpace();
        margins.setLeft(axes.getX() - layout.page.getX());
        margins.setRight(layout.page.getMaxX() - axes.getMaxX());
        margins.setTop(axes.getY() - layout.page.getY());
        margins.setBottom(layout.page.getMaxY() - axes.getMaxY());
        plot.setFixedDomainAxisSpace(margins);
        plot.setFixedRangeAxisSpace(margins);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        BasicStroke hairline = new BasicStroke((float) style.hairline());
        plot.setOutlinePaint(theme.muted());
        plot.setOutlineStroke(hairline);
        plot.setDomainGridlinePaint(theme.grid());
        plot.setDomainGridlineStroke(hairline);
        plot.setRangeGridlinePaint(theme.grid());
        plot.setRangeGridlineStroke(hairline);

        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(null);
        chart.setPadding(RectangleInsets.ZERO_INSETS);
        return chart;
    }

    private static AbstractXYAnnotation annotation(Consumer<Canvas> drawing) {
        return new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D graphics,
                    XYPlot plot,
                    Rectangle2D area,
                    ValueAxis x,
                    ValueAxis y,
                    int index,
                    @Nullable PlotRenderingInfo info) {
                drawing.accept(new GraphicsCanvas(graphics));
            }
        };
    }

    private static XYSeriesCollection dataset(ChartData data) {
        XYSeriesCollection dataset = new XYSeriesCollection();
        for (Curve curve : data.curves) {
            XYSeries series = new XYSeries(dataset.getSeriesCount(), false);
            // A missing value leaves a gap.
            curve.points.forEach(point -> series.add(
                    point.isShown() ? data.xRange.share(point.x()) : 0,
                    point.isShown() ? (Number) data.yRange.share(point.y()) : null));
            dataset.addSeries(series);
        }
        return dataset;
    }

    private static XYLineAndShapeRenderer renderer(List<Curve> curves, Style style) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public boolean getItemShapeVisible(int series, int item) {
                return item % curves.get(series).markerStride() == 0;
            }
        };
        // One path for each curve, so that its dashes run on from level to level.
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseFillPaint(true);
        renderer.setUseOutlinePaint(true);
        for (int series = 0; series < curves.size(); series++) {
            Curve curve = curves.get(series);
            renderer.setSeriesPaint(series, curve.pen(style).colour());
            renderer.setSeriesStroke(series, curve.pen(style).stroke());
            renderer.setSeriesShape(series, curve.look.marker().shape(curve.markerRadius(style)));
            renderer.setSeriesShapesFilled(series, curve.look.marker().isClosed());
            renderer.setSeriesFillPaint(series, curve.markerFill(style));
            renderer.setSeriesOutlinePaint(series, curve.markerPen(style).colour());
            renderer.setSeriesOutlineStroke(series, curve.markerPen(style).stroke());
        }
        return renderer;
    }
}
