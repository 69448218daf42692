package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Ink;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Vector;
import org.jspecify.annotations.Nullable;

/** The lines beneath a picture that say what its colours and kinds of line mean. */
final class Key {
    private static final double LINE_HEIGHT = 1.6;
    private static final double SAMPLE = 1.9;
    private static final double PATCH = 0.9;
    private static final double GAP = 1.2;

    /** TeX's small sizes of a font are wider than the scaled font that is measured here. */
    private static final double ROOM_FOR_TEX = 1.05;

    private enum Sample {
        /** Patches of colour if there are fills, and else a line. */
        PLAIN,
        /** As wide as the pen. */
        DOT,
        ARROW
    }

    private record Entry(Label label, List<Color> fills, Pen pen, Sample sample) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Style style;

    /** @param namesData whether it names the regions of the data, for panels that are too small to do so */
    Key(List<Panel> panels, List<CellLook> looks, FigureSettings settings, Style style, boolean namesData) {
        this.style = style.small();
        Pen edge = new Pen(style.theme().muted(), style.hairline());
        for (int i = 0; i < panels.size() && settings.get(PictureKeys.COLOUR_BAR); i++) {
            Panel panel = panels.get(i);
            CellLook look = looks.get(i);
            if (look.colouring instanceof Colouring.Classes classes && !look.bare) {
                classes.counts().forEach((kind, count) -> {
                    Label label = panels.size() == 1 ? kind.label().then(" (" + count + ")") : kind.label();
                    add(label, kind.colour(style.theme(), settings.get(PageKeys.INK)), edge);
                });
            }
            if (look.colouring instanceof Colouring.Finer finer) {
                addShades(finer, settings.get(PageKeys.INK), edge);
            }
            if (panel.subject instanceof ClosureRound) {
                Stream.of(CellClass.MARKED, CellClass.CLOSURE)
                        .forEach(kind ->
                                add(kind.label(), kind.colour(style.theme(), settings.get(PageKeys.INK)), edge));
                add(new Entry(
                        Label.text("newest vertex"),
                        List.of(),
                        new Pen(style.theme().text(), style.em(0.3)),
                        Sample.DOT));
                add(Label.text("refinement edge"), null, RefinementMarks.tickPen(style));
                add(new Entry(
                        Label.text("hanging node"),
                        List.of(),
                        new Pen(RoundDrawing.HANGING, style.em(0.64)),
                        Sample.DOT));
            }
            if (panel.flux().isPresent()) {
                addFlux(look, FluxMarks.hasArrows(panel.mesh, settings));
            }
            if (!look.marked.isEmpty()) {
                Color mark = new Color(look.markColour);
                add(
                        Label.text("marked"),
                        look.bare ? mark : style.theme().background(),
                        look.bare ? edge : new Pen(mark, look.markWidth()));
            }
            RefinementMarks.shown(panel, settings).ifPresent(step -> {
                add(
                        Label.text(panel.mesh.dimension() == 1 ? "new vertex" : "new edge"),
                        null,
                        RefinementMarks.newEdgePen(style));
                if (RefinementMarks.hasTicks(step)) {
                    add(Label.text("refinement edge"), null, RefinementMarks.tickPen(style));
                }
            });
            boolean surface = look.function != null && settings.get(PictureKeys.SURFACE) && panel.mesh.dimension() == 2;
            if (panel.problem != null && settings.get(PictureKeys.OUTLINES) && !surface) {
                BoundaryKind.facets(panel.problem).keySet().forEach(kind -> add(kind.label(), null, kind.pen(look)));
                panel.dataRegions().stream()
                        .filter(regions -> namesData && regions.outline.count() > 0)
                        .forEach(regions -> add(Label.text("region of ").then(regions.name), null, regions.pen(look)));
            }
        }
    }

    private void addFlux(CellLook look, boolean withArrows) {
        if (look.mesh.dimension() == 1) {
            add(Label.text("jump"), null, FluxMarks.jumpPen(look, look.isColoured() ? 0.15 : 0.05));
            add(Label.math("\\sigma").then(" for comparison"), null, FluxGraph.rawBehindPen(look));
        } else if (look.mesh.dimension() == 2) {
            add(Label.text("jump of the normal flux"), null, FluxMarks.jumpPen(look, 0.25));
            if (withArrows) {
                add(new Entry(
                        Label.text("normal flux on either side of an edge"),
                        List.of(),
                        FluxMarks.arrowPen(look.style),
                        Sample.ARROW));
            }
        }
    }

    private void addShades(Colouring.Finer finer, Ink ink, Pen edge) {
        for (int sign : new int[] {1, 0, -1}) {
            Label label = sign == 0
                    ? Label.text("alike")
                    : finer.names()
                            .get(sign > 0 ? 0 : 1)
                            .shortened(style.em(12), style)
                            .then(" 2, 4, 8+ times finer");
            List<Color> shades = IntStream.rangeClosed(1, Colouring.Finer.SHADES)
                    .mapToObj(shade -> finer.colour(sign * shade, style.theme(), ink))
                    .distinct()
                    .toList();
            add(new Entry(label, shades, edge, Sample.PLAIN));
        }
    }

    private void add(Label label, @Nullable Color fill, Pen pen) {
        add(new Entry(label, fill == null ? List.of() : List.of(fill), pen, Sample.PLAIN));
    }

    private void add(Entry entry) {
        entries.putIfAbsent(entry.label.tex(UnaryOperator.identity()), entry);
    }

    double height(double width) {
        return entries.isEmpty() ? 0 : heightOf(lines(width).size());
    }

    double heightOf(int lines) {
        return style.em(LINE_HEIGHT * lines + 0.3);
    }

    /** Whether it takes no more than one line of this width. */
    boolean fits(double width) {
        return lines(width).size() <= 1;
    }

    void draw(Canvas canvas, double centre, double top, double width) {
        double y = top + style.em(0.3 + LINE_HEIGHT / 2);
        for (List<Entry> line : lines(width)) {
            double x = centre - (line.stream().mapToDouble(this::width).sum() - style.em(GAP)) / 2;
            for (Entry entry : line) {
                drawSample(canvas, entry, x, y);
                canvas.text(
                        entry.label,
                        x + sample(entry),
                        y,
                        Align.LEFT,
                        style,
                        style.theme().text());
                x += width(entry);
            }
            y += style.em(LINE_HEIGHT);
        }
    }

    private List<List<Entry>> lines(double width) {
        List<List<Entry>> lines = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Entry entry : entries.values()) {
            if (used + width(entry) - style.em(GAP) > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(entry);
            used += width(entry);
        }
        return lines;
    }

    private void drawSample(Canvas canvas, Entry entry, double x, double y) {
        double length = sample(entry) - style.em(0.45);
        if (entry.sample == Sample.ARROW) {
            Path2D arrow = new Path2D.Double();
            FluxMarks.addArrow(arrow, new Vector(x, y, 0), new Vector(x + length, y, 0), style);
            canvas.stroke(arrow, entry.pen);
        } else if (entry.sample == Sample.DOT) {
            double size = entry.pen.width();
            canvas.fill(new Ellipse2D.Double(x + length - size, y - size / 2, size, size), entry.pen.colour());
        } else if (entry.fills.isEmpty()) {
            canvas.line(x, y, x + length, y, entry.pen);
        }
        double side = style.em(PATCH);
        for (int i = 0; i < entry.fills.size(); i++) {
            Rectangle2D patch = new Rectangle2D.Double(x + i * side, y - side / 2, side, side);
            canvas.fill(patch, entry.fills.get(i));
            canvas.stroke(patch, entry.pen);
        }
    }

    private double sample(Entry entry) {
        return entry.sample == Sample.DOT
                ? entry.pen.width() + style.em(0.45)
                : style.em(entry.fills.isEmpty() ? SAMPLE : PATCH * entry.fills.size() + 0.45);
    }

    private double width(Entry entry) {
        return sample(entry) + ROOM_FOR_TEX * entry.label.width(style) + style.em(GAP);
    }
}
