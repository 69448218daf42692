package org.goafem.figure.picture;

import java.awt.geom.Ellipse2D;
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

    private static final double LYING_BAR_ROOM = 2.4;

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
    private final boolean twoLines;
    private final double titleHeight;
    private final double standingBarWidth;

    /** Whether two panels share one area, each on its side of an upright line. */
    private final boolean wiped;

    Composition(List<Panel> panels, FigureSettings settings, Style style, Detail detail) {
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
        key = new Key(panels, looks, settings, style);
        boolean wanted = settings.get(PictureKeys.COLOUR_BAR) && settings.get(PageKeys.INK) != Ink.WIREFRAME;
        bar = scale.filter(any -> wanted).map(shared -> new ColourBar(shared, style));
        heading = Label.heading(settings.get(PageKeys.TITLE));
        aspect = isLine(panels.get(0)) ? LINE_ASPECT : FaceView.aspect(panels.get(0), looks.get(0), settings);

        wiped = panels.size() == 2 && settings.get(PictureKeys.LAYOUT) == Layout.WIPE;
        boolean compared = !detail.forFile() && (panels.size() > 1 || panels.get(0).subject instanceof Colouring.Finer);
        margin = style.em(detail.forFile() || (compared && !isLine(panels.get(0))) ? 0.3 : 0.6);
        gap = style.em(0.9);
        headingHeight = heading.isEmpty() ? 0 : style.em(1.9);
        twoLines = panels.size() > 2
                && panels.stream().anyMatch(panel -> panel.counted && panel.title.width(style) > style.em(7));
        titleHeight = panels.stream().allMatch(panel -> panel.title.isEmpty()) ? 0 : style.em(twoLines ? 2.8 : 1.6);
        steady = (!detail.forFile() || settings.get(PageKeys.PHASES))
                && settings.get(PictureKeys.COLOUR_BAR)
                && !compared;
        standingBarWidth = Math.max(bar.map(shown -> gap + shown.width()).orElse(0.0), steady ? style.em(BAR_ROOM) : 0);
    }

    private static boolean isLine(Panel panel) {
        return panel.mesh.dimension() == 1;
    }

    /** The height that the panels fill at this width, with up to four in a row and none taller than it is wide. */
    double heightFor(double width) {
        int count = places();
        int columns = count == 4 ? 2 : Math.min(count, count > 6 && count != 9 ? 4 : 3);
        int rows = (count + columns - 1) / columns;
        double inner = width - 2 * margin;
        double across = (inner - standingBarWidth + gap) / columns - gap;
        double down = Math.max(across / Math.max(1, aspect), style.em(isLine(panels.get(0)) ? 20 : 8));
        return 2 * margin + headingHeight + rows * (down + titleHeight + gap) - gap + foot(inner, false);
    }

    List<PanelView> draw(Canvas canvas, double width, double height, double progress, Work work) {
        double inner = width - 2 * margin;
        // On the screen, the bar lies beneath several panels if that leaves them larger.
        boolean barBelow = !detail.forFile()
                && places() > 1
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
        double left = (width - barWidth - grid.totalWidth()) / 2;
        double top = (height + headingHeight - foot - grid.totalHeight()) / 2;

        centred(canvas, heading, width / 2, top - headingHeight + style.em(0.7), inner);
        Detail share = new Detail(detail.density(), detail.vectorLimit() / panels.size(), detail.forFile());
        List<PanelView> views = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            Rectangle2D area = grid.cell(wiped ? 0 : i, places(), left, top);
            PanelView view = isLine(panel)
                    ? new LineView(panel, panels, looks.get(i), settings, area)
                    : new FaceView(panel, looks.get(i), settings, Grid.snapped(area, detail.density()));
            views.add(view);
            if (wiped) {
                canvas.clipped(side(view.area(), i), () -> view.draw(canvas, share, progress, work));
                caption(canvas, panel, area, (i - 0.5) * area.getWidth() / 2, area.getWidth() / 2 - gap);
            } else {
                view.draw(canvas, share, progress, work);
                caption(canvas, panel, area, 0, grid.columns() == 1 ? inner - barWidth : area.getWidth());
            }
        }
        if (wiped) {
            drawWipe(canvas, side(views.get(0).area(), 0));
        }
        double tall = Math.min(Math.max(grid.totalHeight() - titleHeight, style.em(8)), style.em(26));
        Rectangle2D barArea = new Rectangle2D.Double(
                left + grid.totalWidth() + gap,
                top + (grid.totalHeight() + titleHeight - tall) / 2,
                bar.map(ColourBar::width).orElse(0.0),
                tall);
        Rectangle2D beneath = new Rectangle2D.Double(
                margin, top + grid.totalHeight(), inner, barBelow ? style.em(LYING_BAR_ROOM) : 0);
        bar.ifPresent(shown -> {
            if (barBelow) {
                shown.drawLying(canvas, beneath);
            } else {
                shown.draw(canvas, barArea);
            }
        });
        key.draw(canvas, key.fits(inner - barWidth) ? (width - barWidth) / 2 : width / 2, beneath.getMaxY(), inner);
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

    private void caption(Canvas canvas, Panel panel, Rectangle2D area, double shift, double room) {
        List<Label> caption = panel.caption(twoLines);
        for (int line = 0; line < caption.size(); line++) {
            double above = style.em(0.85 + 1.2 * (caption.size() - 1 - line));
            centred(canvas, caption.get(line), area.getCenterX() + shift, area.getY() - above, room);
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
