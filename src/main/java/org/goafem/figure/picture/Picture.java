package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.goafem.adapt.Weight;
import org.goafem.base.Work;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Ink;
import org.goafem.figure.settings.Layout;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PictureKeys;

/** Panels side by side, with one camera and one colour scale. The screen and every file format draw this description. */
public final class Picture {
    private final List<Panel> panels;
    private final FigureSettings settings;
    private final double progress;

    /** A picture of at least one panel. */
    public Picture(List<Panel> panels, FigureSettings settings) {
        this(panels, settings, 1);
    }

    private Picture(List<Panel> panels, FigureSettings settings, double progress) {
        if (panels.isEmpty()) {
            throw new IllegalArgumentException("A picture needs a panel.");
        }
        this.panels = List.copyOf(panels);
        this.settings = settings;
        this.progress = progress;
    }

    /** The moment, from 0 to 1, at which the Refine picture shows the new edges growing. */
    public Picture atProgress(double share) {
        return new Picture(panels, settings, Math.max(0, Math.min(1, share)));
    }

    /** The colour that the Mark picture gives to the cells chosen for this weight alone. */
    public static Color markColour(Weight weight, Theme theme) {
        return CellClass.chosenFor(weight).colour(theme, Ink.COLOUR);
    }

    public List<Panel> panels() {
        return panels;
    }

    public FigureSettings settings() {
        return settings;
    }

    /** The ends of the colour scale; {@link Limits#AUTO} if the picture has none. */
    public Limits colourRange() {
        return ColourScale.of(panels, settings, Theme.LIGHT, 1)
                .map(scale -> scale.range)
                .orElse(Limits.AUTO);
    }

    /** One colour range for this picture's field that serves in place of all these. */
    public Limits commonRange(List<Limits> ranges) {
        return ColourScale.natural(
                ColourScale.ends(ranges.stream()),
                !settings.get(PictureKeys.FIELD).isFunction());
    }

    /** The height at which a file of this width wastes no room. */
    public double heightFor(double width, Style style) {
        return new Composition(laidOut(new Work(1)), settings, style, new Detail(1, 0, true)).heightFor(width);
    }

    /** Whether it shows a single area, be that of one run or of two. */
    public boolean isSingle() {
        return laidOut(new Work(1)).size() == 1
                || (panels.size() == 2 && settings.get(PictureKeys.LAYOUT) == Layout.WIPE);
    }

    /** The panels, or in their place the map of which of the two is finer. */
    private List<Panel> laidOut(Work work) {
        return panels.size() == 2 && settings.get(PictureKeys.LAYOUT) == Layout.FINER
                ? panels.get(0).finerMap(panels.get(1), work).map(List::of).orElse(panels)
                : panels;
    }

    /** Draws the picture for the screen. The size is in logical pixels, of {@code scale} device pixels each. */
    public Frame render(double width, double height, double scale, Style style, Work work) {
        BufferedImage image = GraphicsCanvas.filled(
                width * scale, height * scale, style.theme().background());
        Graphics2D graphics = GraphicsCanvas.smooth(image, scale);
        try {
            Composition parts =
                    new Composition(laidOut(work), settings.forScreen(), style, new Detail(scale, 0, false));
            return new Frame(
                    image,
                    parts.draw(new GraphicsCanvas(graphics), width, height, progress, work),
                    colourRange(),
                    parts.wipe());
        } finally {
            graphics.dispose();
        }
    }

    /** Draws the picture with no background, and tells whether any cells became an image. */
    public boolean draw(Canvas canvas, double width, double height, Style style, Detail detail, Work work) {
        return new Composition(laidOut(work), settings, style, detail)
                .draw(canvas, width, height, progress, work).stream().anyMatch(PanelView::rasterised);
    }
}
