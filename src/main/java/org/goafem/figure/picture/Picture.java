package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.goafem.adapt.Weight;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.Field;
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
        this.panels = panels.stream()
                .map(panel -> panel.ofGoal(settings.get(PictureKeys.GOAL)))
                .toList();
        // The two fluxes are flat pictures side by side, whose edges show nothing but their jumps.
        this.settings = settings.get(PictureKeys.FIELD) != Field.FLUX
                ? settings
                : settings.with(PictureKeys.LAYOUT, Layout.SIDE_BY_SIDE)
                        .with(PictureKeys.SURFACE, false)
                        .with(PictureKeys.LEVEL_LINES, false)
                        .with(PictureKeys.OUTLINES, false)
                        .with(PictureKeys.SHOW_MARKED, false);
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
        return ColourScale.of(isFlux() ? laidOut(Work.onAllCores()) : panels, settings, Theme.LIGHT, 1)
                .map(scale -> scale.range)
                .orElse(Limits.AUTO);
    }

    /** One colour range for this picture's field that serves in place of all these. */
    public Limits commonRange(List<Limits> ranges) {
        return ColourScale.natural(
                ColourScale.ends(ranges.stream()),
                !settings.get(PictureKeys.FIELD).isFunction() && !isFlux());
    }

    /** The height at which a file of this width wastes no room. */
    public double heightFor(double width, Style style) {
        return new Composition(laidOut(Work.onAllCores()), settings, style, new Detail(1, 0, true), width)
                .naturalHeight();
    }

    /** The label of a figure's panel: (a) for the first. */
    public static String letter(int panel) {
        return "(" + (panel < 26 ? String.valueOf((char) ('a' + panel)) : String.valueOf(panel + 1)) + ")";
    }

    /** How many panels are drawn, which for some fields and layouts is not the number of runs. */
    public int drawnPanels() {
        return laidOut(Work.onAllCores()).size();
    }

    private boolean isFlux() {
        return settings.get(PictureKeys.FIELD) == Field.FLUX;
    }

    /** Whether it shows a single area, be that of one run or of two. */
    public boolean isSingle() {
        return drawnPanels() == 1 || (panels.size() == 2 && settings.get(PictureKeys.LAYOUT) == Layout.WIPE);
    }

    /** The panels, or in their place the two fluxes of each, or the map of which of the two is finer. */
    private List<Panel> laidOut(Work work) {
        if (isFlux()) {
            return panels.stream()
                    .flatMap(panel -> fluxPanels(panel, work).stream())
                    .toList();
        }
        return panels.size() == 2 && settings.get(PictureKeys.LAYOUT) == Layout.FINER
                ? panels.get(0).finerMap(panels.get(1), work).map(List::of).orElse(panels)
                : panels;
    }

    /** Among several runs, each flux is titled with its run's name. Where there is no equilibrated flux, the title says why. */
    private List<Panel> fluxPanels(Panel panel, Work work) {
        try {
            boolean named = panels.size() > 1 && !panel.run.name().isEmpty();
            return panel.fluxPanels(work).stream()
                    .map(flux -> named && flux.flux().isPresent()
                            ? flux.prefixed(panel.run.name().then(": "))
                            : flux)
                    .toList();
        } catch (ComputationException indefinite) {
            return List.of(panel.titled("No equilibrated flux: the linearised diffusion is not positive definite"));
        }
    }

    /** Draws the picture for the screen. The size is in logical pixels, of {@code scale} device pixels each. */
    public Frame render(double width, double height, double scale, Style style, Work work) {
        BufferedImage image = GraphicsCanvas.filled(
                width * scale, height * scale, style.theme().background());
        Graphics2D graphics = GraphicsCanvas.smooth(image, scale);
        try {
            Composition parts =
                    new Composition(laidOut(work), settings.forScreen(), style, new Detail(scale, 0, false), width);
            return new Frame(
                    panels.size(),
                    image,
                    parts.draw(new GraphicsCanvas(graphics), new Point2D.Double(), height, progress, work),
                    colourRange(),
                    parts.wipe());
        } finally {
            graphics.dispose();
        }
    }

    /** Draws the picture with no background, and tells whether any cells became an image. */
    public boolean draw(Canvas canvas, Rectangle2D area, Style style, Detail detail, Work work) {
        return new Composition(laidOut(work), settings, style, detail, area.getWidth())
                .draw(canvas, new Point2D.Double(area.getX(), area.getY()), area.getHeight(), progress, work).stream()
                        .anyMatch(PanelView::rasterised);
    }
}
