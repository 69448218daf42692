package org.goafem.figure.export;

import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import org.goafem.base.InputException;
import org.goafem.figure.chart.ConvergenceChart;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PageSize;
import org.goafem.figure.settings.Typeface;

/** The size of an exported figure in points, and its type. The paper is always white. */
public record Page(double width, double height, Style style) {
    /** An image takes four bytes for each pixel, and a few copies of it are made. */
    private static final double MOST_PIXELS = 40e6;

    private static final double AUTOMATIC_FONT_SIZE = 9;

    /** The page of the settings. Where they leave it open, it has this width, and the height that goes with its width. */
    static Page of(FigureSettings settings, double centimetres, ToDoubleBiFunction<Double, Style> heightFor) {
        PageSize size = settings.get(PageKeys.SIZE);
        boolean open = size.equals(PageSize.AUTO);
        double asked = settings.get(PageKeys.FONT_SIZE);
        double font = asked > 0 ? asked : open ? AUTOMATIC_FONT_SIZE : size.fontSize();
        Style style = new Style(Theme.PAPER, font, settings.get(PageKeys.FONT) == Typeface.SERIF);
        double width = open ? PageSize.Unit.CM.points() * centimetres : size.widthInPoints();
        if (Math.min(width, size.height() == 0 ? width : size.heightInPoints()) < 8 * font) {
            throw new InputException("font-size: type of " + Math.round(font)
                    + " points leaves no room on a figure of this size. Choose smaller type or a larger size.");
        }
        double height = size.height() == 0
                ? Math.min(size.mostHeightInPoints(), heightFor.applyAsDouble(width, style))
                : size.heightInPoints();
        return new Page(width, height, style);
    }

    static Page ofChart(FigureSettings settings) {
        return of(settings, 13, (width, style) -> settings.get(PageKeys.SIZE).chartShape() * width);
    }

    static Page of(ConvergenceChart chart) {
        return of(
                chart.settings(),
                13,
                (width, style) -> chart.settings().get(PageKeys.SIZE).chartShape() * width + legendRoom(chart, style));
    }

    /** A legend of many runs goes below the axes, and makes a page of open height higher. */
    static double legendRoom(ConvergenceChart chart, Style style) {
        return style.em(1.3 * Math.min(16, Math.max(0, chart.namedCount() - 3)));
    }

    static Page of(Picture picture) {
        return of(picture.settings(), picture.isSingle() ? 12 : 17.4, picture::heightFor);
    }

    public PageSize size() {
        return new PageSize(width / 72, height / 72, PageSize.Unit.IN).in(PageSize.Unit.CM);
    }

    Rectangle2D area() {
        return new Rectangle2D.Double(0, 0, width, height);
    }

    /** Refuses a resolution that would make too large an image. */
    void checkPixels(double dpi) {
        double across = width * dpi / 72;
        double down = height * dpi / 72;
        if (across * down > MOST_PIXELS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "dpi: the image would have %.0f × %.0f pixels, but at most %.0f million are written. Lower the"
                            + " resolution, or write a PDF.",
                    across,
                    down,
                    MOST_PIXELS / 1e6));
        }
    }

    /** Pixels to a point for cells that become an image: 600 dpi, or less on a large page. */
    double embeddedDensity() {
        return Math.min(600 / 72.0, Math.sqrt(6e6 / (width * height)));
    }
}
