package org.goafem.ui.model.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Locale;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.export.Figure;
import org.goafem.figure.export.Page;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PageSize;

/**
 * A figure as a sheet of paper in the middle of a transparent image.
 *
 * @param caption the figure's size, or why it cannot be drawn
 */
public record Preview(BufferedImage image, String caption, boolean failed) {
    private static final int MARGIN = 14;
    private static final int SHADOW = 7;

    /** Draws the preview for an area of so many logical pixels. */
    public static Preview of(ExportJob job, int width, int height, double scale) {
        BufferedImage desk = GraphicsCanvas.blank((int) Math.ceil(width * scale), (int) Math.ceil(height * scale));
        try {
            Figure figure = job.figure(Work.onAllCores());
            Page page = figure.page();
            double fit = Math.min((width - 2.0 * MARGIN) / page.width(), (height - 2.0 * MARGIN) / page.height());
            lay(figure.image(fit * scale, new Work(1)), desk, scale);
            return new Preview(desk, caption(job, page), false);
        } catch (InputException | ComputationException e) {
            return new Preview(desk, String.valueOf(e.getMessage()), true);
        }
    }

    private static void lay(BufferedImage sheet, BufferedImage desk, double scale) {
        int left = (desk.getWidth() - sheet.getWidth()) / 2;
        int top = (desk.getHeight() - sheet.getHeight()) / 2;
        Graphics2D graphics = GraphicsCanvas.smooth(desk, 1);
        Canvas canvas = new GraphicsCanvas(graphics);
        for (int ring = 1; ring <= SHADOW; ring++) {
            canvas.stroke(
                    new Rectangle2D.Double(left, top + scale, sheet.getWidth(), sheet.getHeight()),
                    new Pen(Colours.translucent(Color.BLACK, 0.16 / (ring * ring) + 0.008), 2 * ring * scale));
        }
        graphics.drawImage(sheet, left, top, null);
        graphics.dispose();
    }

    private static String caption(ExportJob job, Page page) {
        PageSize size = page.size();
        PageSize inches = size.in(PageSize.Unit.IN);
        String caption = String.format(
                Locale.ROOT,
                "%.1f × %.1f cm (%.2f × %.2f in) · %.1f pt type",
                size.width(),
                size.height(),
                inches.width(),
                inches.height(),
                page.style().fontSize());
        double density = job.settings().get(PageKeys.DPI) / 72;
        return job.format() != Format.PNG
                ? caption
                : caption + " · " + Math.round(page.width() * density) + " × " + Math.round(page.height() * density)
                        + " pixels";
    }
}
