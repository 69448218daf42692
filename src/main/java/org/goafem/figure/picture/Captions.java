package org.goafem.figure.picture;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Style;

/** The titles above the panels of a picture, all in one size of type. */
final class Captions {
    /** Titles that are too long are set smaller, but by no more than this factor. Then they are cut short. */
    private static final double SMALLEST = 0.75;

    private static final double LINE = 1.2;

    private final List<List<Label>> lines;
    private final Style style;

    /** @param room about the width of a panel. If a title with its number of cells is wider, all those numbers get a second line. */
    Captions(List<Panel> panels, boolean lettered, double room, Style style) {
        this.style = style;
        List<Label> titles = IntStream.range(0, panels.size())
                .mapToObj(i -> lettered
                        ? Label.text(Picture.letter(i) + (panels.get(i).title.isEmpty() ? "" : " "))
                                .then(panels.get(i).title)
                        : panels.get(i).title)
                .toList();
        boolean twoLines = IntStream.range(0, panels.size())
                .anyMatch(i -> lines(titles.get(i), panels.get(i), false).get(0).width(style) > room);
        lines = IntStream.range(0, panels.size())
                .mapToObj(i -> lines(titles.get(i), panels.get(i), twoLines))
                .toList();
    }

    private static List<Label> lines(Label title, Panel panel, boolean twoLines) {
        Label count = Label.math("\\#\\mathcal{T} = " + panel.mesh.cellCount());
        return !panel.counted
                ? List.of(title)
                : twoLines ? List.of(title, count) : List.of(title.then(", ").then(count));
    }

    double height() {
        return lines.stream().flatMap(List::stream).allMatch(Label::isEmpty)
                ? 0
                : style.em(
                        0.4 + LINE * lines.stream().mapToInt(List::size).max().orElseThrow());
    }

    /** Draws a panel's title, centred above a place. All panels have the same room. */
    void draw(Canvas canvas, int panel, double x, double bottom, double room) {
        Style type = lines.stream()
                .flatMap(List::stream)
                .map(line -> style.fitting(line, room, SMALLEST))
                .min(Comparator.comparingDouble(Style::fontSize))
                .orElseThrow();
        List<Label> own = lines.get(panel);
        for (int line = 0; line < own.size(); line++) {
            double y = bottom - style.em(0.85 + LINE * (own.size() - 1 - line));
            canvas.text(
                    own.get(line).shortened(room + 1, type),
                    x,
                    y,
                    Canvas.Align.CENTRE,
                    type,
                    style.theme().text());
        }
    }
}
