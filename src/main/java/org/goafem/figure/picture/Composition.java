package org.goafem.figure.picture;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.base.Work;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Ink;
import org.goafem.figure.settings.Layout;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PictureKeys;

/** The parts of a picture in one style: a heading, the panels in a grid, the colour bar beside it and the key below. */
final class Composition {
    /** Paths get fewer colours than pixels, since each costs a path. */
    private static final int COLOURS = 256;

    private static final int COLOURS_IN_PATHS = 64;
    /** The ratio of width to height that suits a 1D panel. */
    private static final double LINE_ASPECT = 1.2;

    /** Enough for the usual colour bar, in font sizes: across when it stands, and down when it lies. */
    private static final double BAR_ROOM = 6.8;

    private static final double LYING_BAR_ROOM = 2.65;

    /** In a file, a standing bar that would take more than this share of the width lies beneath several panels instead. */
    private static final double WIDEST_BAR = 0.16;

    /** The least width of a 1D panel, and of a plane one that has room for the names of the data, in font sizes. */
    private static final double LEGIBLE = 19;

    private final double width;
    private final List<Panel> panels;
    private final FigureSettings settings;
    private final Style style;
    private final Detail detail;
    private final List<CellLook> looks = new ArrayList<>();
    private final Key key;
    private final Optional<ColourBar> bar;
    private final Label heading;
    private final double aspect;

    /** On the screen and in animations, the bar and the key have their room in every phase, so that the mesh keeps still. */
    private final boolean steady;

    private final double margin;
    private final double gap;
    private final double headingHeight;
    private final Captions captions;
    private final boolean badges;
    private final double titleHeight;
    private final double standingBarWidth;

    /** Whether two panels share one area, each on its side of an upright line. */
    private final boolean wiped;

    Composition(List<Panel> panels, FigureSettings settings, Style style, Detail detail, double width) {
        this.width = width;
        this.panels = panels;
        this.settings = settings;
        this.style = style;
        this.detail = detail;
        Optional<ColourScale> scale =
                ColourScale.of(panels, settings, style.theme(), detail.vectorLimit() > 0 ? COLOURS_IN_PATHS : COLOURS);
        for (Panel panel : panels) {
            Colouring colouring = panel.colouring(settings.get(PictureKeys.FIELD));
            ColourScale own = colouring instanceof Colouring.Scaled ? scale.orElse(null) : null;
            looks.add(new CellLook(panel, colouring, own, settings, style));
        }

        boolean wanted = settings.get(PictureKeys.COLOUR_BAR) && settings.get(PageKeys.INK) != Ink.WIREFRAME;
        bar = scale.filter(any -> wanted).map(shared -> new ColourBar(shared, style));
        heading = Label.heading(settings.get(PageKeys.TITLE));
        aspect = isLine(panels.get(0)) ? LINE_ASPECT : FaceView.aspect(panels.get(0), looks.get(0), settings);

        wiped = panels.size() == 2 && settings.get(PictureKeys.LAYOUT) == Layout.WIPE;
        boolean compared = !detail.forFile() && (panels.size() > 1 || panels.get(0).subject instanceof Colouring.Finer);
        margin = style.em(detail.forFile() || (compared && !isLine(panels.get(0))) ? 0.3 : 0.6);
        gap = style.em(0.9);
        headingHeight = heading.isEmpty() ? 0 : style.em(1.9);

        steady = (!detail.forFile() || settings.get(PageKeys.PHASES))
                && settings.get(PictureKeys.COLOUR_BAR)
                && !compared;
        standingBarWidth = Math.max(bar.map(shown -> gap + shown.width()).orElse(0.0), steady ? style.em(BAR_ROOM) : 0);
        double across = across(isBarBelowInFile());
        captions =
                new Captions(panels, settings.get(PictureKeys.PANEL_LABELS), wiped ? across / 2 - gap : across, style);
        titleHeight = captions.height();
        badges = !detail.forFile() || across >= style.em(LEGIBLE);
        key = new Key(panels, looks, settings, style, !badges);
    }

    private static boolean isLine(Panel panel) {
        return panel.mesh.dimension() == 1;
    }

    /** How many panels a file has in a row if its height is open: up to four, but wide ones lie one above the other. */
    private int columns() {
        int count = places();
        int columns = count == 4 ? 2 : Math.min(count, count > 6 && count != 9 ? 4 : 3);
        if (isLine(panels.get(0))) {
            return Math.max(1, Math.min(columns, (int) (width / style.em(LEGIBLE))));
        }
        return aspect > Math.max(1.8, count) ? 1 : columns;
    }

    private int rows() {
        return (places() + columns() - 1) / columns();
    }

    /** The width of a panel in such a row. */
    private double across(boolean barBelow) {
        return (width - 2 * margin - (barBelow ? 0 : standingBarWidth) + gap) / columns() - gap;
    }

    /** No panel is taller than it is wide. */
    private double down(boolean barBelow) {
        return Math.max(
                across(barBelow) / Math.max(1, aspect),
                isLine(panels.get(0)) ? style.em(panels.get(0).flux().isPresent() ? 13 : 20) : 0);
    }

    private boolean isBarBelowInFile() {
        return bar.isPresent()
                && !steady
                && ((places() > 1 && standingBarWidth > WIDEST_BAR * width) || rows() * down(false) < style.em(8));
    }

    /** The height that the picture fills. */
    double naturalHeight() {
        boolean barBelow = isBarBelowInFile();
        double panelsHeight = rows() * (down(barBelow) + titleHeight + gap) - gap;
        return 2 * margin
                + headingHeight
                + Math.max(panelsHeight, steady ? style.em(8) + titleHeight : 0)
                + foot(width - 2 * margin, barBelow);
    }

    /** Draws the picture into an area of its width that has this top left corner and this height. */
    List<PanelView> draw(Canvas canvas, Point2D origin, double height, double progress, Work work) {
        double inner = width - 2 * margin;
        // The bar lies beneath the panels if that leaves them larger.
        boolean barBelow = (detail.forFile() ? isBarBelowInFile() : places() > 1)
                && bar.isPresent()
                && grid(inner, height, true).tightened(aspect).width()
                        > grid(inner, height, false).tightened(aspect).width();
        double barWidth = barBelow ? 0 : standingBarWidth;
        double foot = foot(inner, barBelow);
        Grid grid = grid(inner, height, barBelow);
        Camera camera = settings.get(PictureKeys.CAMERA);
        boolean atRest = camera.equals(camera.fitted())
                && panels.get(0).mesh.dimension() == 2
                && !settings.get(PictureKeys.SURFACE);
        if (camera.zoom() <= 1 && !isLine(panels.get(0)) && (detail.forFile() || panels.size() > 1 || atRest)) {
            grid = grid.tightened(aspect);
        }
        double middle = origin.getX() + width / 2;
        double left = middle - (barWidth + grid.totalWidth()) / 2;
        double top = origin.getY() + (height + headingHeight - foot - grid.totalHeight()) / 2;
        centred(canvas, heading, middle, top - headingHeight + style.em(0.7), inner);
        Detail share = new Detail(detail.density(), detail.vectorLimit() / panels.size(), detail.forFile());
        List<PanelView> views = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            Rectangle2D area = grid.cell(wiped ? 0 : i, places(), left, top);
            PanelView view = isLine(panel)
                    ? new LineView(panel, panels, looks.get(i), settings, area)
                    : new FaceView(panel, looks.get(i), settings, Grid.snapped(area, detail.density()), badges);
            views.add(view);
            if (wiped) {
                canvas.clipped(side(view.area(), i), () -> view.draw(canvas, share, progress, work));
                captions.draw(
                        canvas,
                        i,
                        area.getCenterX() + (i - 0.5) * area.getWidth() / 2,
                        area.getY(),
                        area.getWidth() / 2 - gap);
            } else {
                view.draw(canvas, share, progress, work);
                captions.draw(
                        canvas,
                        i,
                        area.getCenterX(),
                        area.getY(),
                        grid.columns() == 1 ? inner - barWidth : area.getWidth() + gap / 2);
            }
        }
        if (wiped) {
            drawWipe(canvas, side(views.get(0).area(), 0));
        } else if (settings.get(PictureKeys.INSET).zoom() > 1
                && views.get(0) instanceof FaceView first
                && !first.turnable()) {
            Inset inset = new Inset(settings.get(PictureKeys.INSET), panels);
            for (int i = 0; i < panels.size(); i++) {
                views.add(inset.draw(
                        canvas,
                        panels.get(i),
                        looks.get(i),
                        settings,
                        ((FaceView) views.get(i)).projection,
                        share,
                        work));
            }
        }
        double tall = Math.min(Math.max(grid.totalHeight() - titleHeight, style.em(8)), style.em(26));
        Rectangle2D barArea = new Rectangle2D.Double(
                left + grid.totalWidth() + gap,
                top + (grid.totalHeight() + titleHeight - tall) / 2,
                bar.map(ColourBar::width).orElse(0.0),
                tall);
        Rectangle2D beneath = new Rectangle2D.Double(
                origin.getX() + margin, top + grid.totalHeight(), inner, barBelow ? style.em(LYING_BAR_ROOM) : 0);
        bar.ifPresent(shown -> {
            if (barBelow) {
                shown.drawLying(canvas, beneath);
            } else {
                shown.draw(canvas, barArea);
            }
        });
        key.draw(canvas, middle - (key.fits(inner - barWidth) ? barWidth / 2 : 0), beneath.getMaxY(), inner);
        return views;
    }

    /** How many areas the panels take. */
    private int places() {
        return wiped ? 1 : panels.size();
    }

    /** The place of the wipe across the panels' area, if there is one. */
    OptionalDouble wipe() {
        return wiped ? OptionalDouble.of(settings.get(PictureKeys.WIPE_AT)) : OptionalDouble.empty();
    }

    /** The part of the area left (0) or right (1) of the wipe. */
    private Rectangle2D side(Rectangle2D area, int side) {
        double left = settings.get(PictureKeys.WIPE_AT) * area.getWidth();
        return new Rectangle2D.Double(
                area.getX() + side * left, area.getY(), side == 0 ? left : area.getWidth() - left, area.getHeight());
    }

    /** The line, and on the screen a handle that shows that it can be dragged. */
    private void drawWipe(Canvas canvas, Rectangle2D left) {
        Theme theme = style.theme();
        double x = left.getMaxX();
        canvas.line(x, left.getY(), x, left.getMaxY(), new Pen(theme.background(), style.em(0.36)));
        canvas.line(x, left.getY(), x, left.getMaxY(), new Pen(theme.text(), style.em(0.12)));
        if (!detail.forFile()) {
            double y = left.getCenterY();
            double radius = style.em(0.95);
            canvas.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), theme.text());
            for (double sign : new double[] {-radius, radius}) {
                Pen pen = new Pen(theme.background(), style.em(0.12));
                canvas.line(x + 0.55 * sign, y, x + 0.25 * sign, y - 0.3 * radius, pen);
                canvas.line(x + 0.55 * sign, y, x + 0.25 * sign, y + 0.3 * radius, pen);
            }
        }
    }

    private Grid grid(double width, double height, boolean barBelow) {
        return Grid.best(
                places(),
                aspect,
                width - (barBelow ? 0 : standingBarWidth),
                height - 2 * margin - headingHeight - foot(width, barBelow),
                gap,
                titleHeight);
    }

    private double foot(double width, boolean barBelow) {
        return (barBelow ? style.em(LYING_BAR_ROOM) : 0)
                + Math.max(key.height(width), steady ? key.heightOf(detail.forFile() ? 2 : 1) : 0);
    }

    /** A line that is too long is first set smaller, and only then cut short. */
    private void centred(Canvas canvas, Label label, double x, double y, double room) {
        Style type = style.fitting(label, room, 0.72);
        canvas.text(
                label.shortened(room + 1, type),
                x,
                y,
                Align.CENTRE,
                type,
                style.theme().text());
    }
}
