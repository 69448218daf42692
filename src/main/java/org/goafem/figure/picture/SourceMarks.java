package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.Limits;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.problem.PointSource;
import org.goafem.problem.PointSources;

/** How point sources show in a picture. */
final class SourceMarks {
    /** The colour scale leaves out what is nearer to a source than this share of the domain's size. */
    private static final double NEAR = 0.02;

    private static final int SAMPLE = 20_000;

    private SourceMarks() {}

    static List<PointSource> of(Panel panel) {
        return panel.problem == null ? List.of() : panel.problem.equation().pointSources();
    }

    /** A small circle around the sign of a source's strength. */
    static void draw(Canvas canvas, PointSource source, double x, double y, Style style) {
        double radius = style.em(0.42);
        double arm = 0.55 * radius;
        Color ink = style.theme().text();
        Pen pen = new Pen(ink, style.em(0.08));
        Ellipse2D disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        canvas.fill(disc, style.theme().background());
        canvas.stroke(disc, pen);
        canvas.line(x - arm, y, x + arm, y, pen);
        if (source.strength() > 0) {
            canvas.line(x, y - arm, x, y + arm, pen);
        }
    }

    /** The range of u_h without its peaks at the sources. They grow without bound, and would leave the rest of the domain one colour. */
    static Limits withoutPeaks(Panel panel, PointField solution, Limits range) {
        if (panel.problem == null || !PointSources.leaveH1(panel.problem)) {
            return range;
        }
        Mesh mesh = panel.mesh;
        List<PointSource> sources = of(panel);
        double near = NEAR * panel.prepared.bounds.longestSide();
        int stride = mesh.cellCount() / SAMPLE + 1;
        DoubleSummaryStatistics away = new DoubleSummaryStatistics();
        IntStream.range(0, mesh.cellCount() / stride).map(i -> i * stride).forEach(cell -> {
            double[] corners = mesh.corners(cell);
            PointField.Local local = solution.on(cell);
            for (int i = 0; i < corners.length; i += 3) {
                Vector corner = new Vector(corners[i], corners[i + 1], corners[i + 2]);
                Vector place = mesh.mapped(cell, corner);
                if (sources.stream().allMatch(source -> source.place().distance(place) > near)) {
                    away.accept(local.at(corner.x(), corner.y(), corner.z()));
                }
            }
        });
        double low = sources.stream().anyMatch(source -> source.strength() < 0) ? away.getMin() : range.low();
        double high = sources.stream().anyMatch(source -> source.strength() > 0) ? away.getMax() : range.high();
        // On a coarse mesh there is no peak yet, and no vertex near the source either.
        return high - low > 0
                        && mesh.cellCount() > panel.problem.domain().mesh().cellCount()
                ? new Limits(low, high)
                : range;
    }
}
