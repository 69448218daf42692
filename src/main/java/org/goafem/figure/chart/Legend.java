package org.goafem.figure.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.adapt.Variable;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.io.table.Column;
import org.jspecify.annotations.Nullable;

/** The legend, as a table: a row for each run and a column for each quantity, or a row for each quantity of a single run. */
final class Legend {
    private static final String RATES_CAPTION = "fitted rate";

    private static final double ROW = 1.3;
    private static final double SAMPLE = 2.3;
    private static final double GAP = 0.9;

    /** TeX's small sizes of a font are wider than the scaled font that is measured here. */
    private static final double ROOM_FOR_TEX = 1.05;

    private static final double PADDING = 0.45;
    /** With less width than so many font sizes, quantities go by their short names. */
    private static final double ROOMY = 30;
    /** A run's name is cut short at so many font sizes. */
    private static final double LONGEST_NAME = 17;

    /** A sample of a curve or of something else, if there is one, followed by a label. */
    record Cell(@Nullable Curve curve, @Nullable BiConsumer<Canvas, Line2D> otherSample, Label label) {
        Cell(@Nullable Curve curve, Label label) {
            this(curve, null, label);
        }

        boolean hasSample() {
            return curve != null || otherSample != null;
        }
    }

    final List<List<Cell>> rows = new ArrayList<>();
    private final boolean rates;
    private final boolean split;

    final Style style;
    private final Style curveStyle;

    private final boolean forFile;
    private final double longestName;

    /**
     * Sets the type smaller if the table would not fit the given room. On the screen it leaves out the last runs before
     * that, and what the slope triangles say already.
     */
    Legend(ChartData data, Style style, double width, double height, boolean forFile) {
        this.forFile = forFile;
        curveStyle = style;
        longestName = forFile ? style.em(LONGEST_NAME) : Math.min(style.em(LONGEST_NAME), 0.55 * width);
        rates = data.settings.get(ChartKeys.RATES) && data.curves.stream().anyMatch(curve -> curve.rate.isPresent());
        Map<Integer, List<Curve>> byRun = data.curves.stream()
                .collect(Collectors.groupingBy(curve -> curve.run, TreeMap::new, Collectors.toList()));
        List<Variable> quantities = data.quantities();
        boolean listed = byRun.size() == 1 || quantities.size() == 1;
        int columns = (int) Math.min(
                forFile ? 3 : 1,
                Math.ceil(
                        data.curves.size() / Math.max(5, height / style.small().em(ROW) - 2)));
        split = listed && columns > 1;
        if (listed && !byRun.isEmpty()) {
            list(
                    data,
                    byRun.size() == 1
                            && (quantities.size() > 1 || !data.bands.isEmpty() || ChartKeys.isSweep(data.settings)),
                    columns,
                    split || !forFile || width < style.em(ROOMY));
        } else if (!byRun.isEmpty()) {
            table(byRun, quantities, data.runs);
        }
        Style small = style.small();
        int most = Math.max(4, (int) (height / small.em(ROW)));
        if (!forFile && rows.size() > most) {
            int left = rows.size() - most + 1;
            rows.subList(most - 1, rows.size()).clear();
            rows.add(List.of(new Cell(null, Label.text("and " + left + " more"))));
        }
        explainBands(data);
        ErrorBars.explained(data.errorBars, style).forEach(cell -> rows.add(List.of(cell)));
        Tangents.explained(data, style).ifPresent(cell -> rows.add(List.of(cell)));
        double shrink = Math.min(1, Math.min(width / width(small), height / height(small)));
        this.style = small.scaled(Math.max(0.2, shrink));
    }

    /** A row for each kind of interval that is shown, and one for the true value. The bands of several runs get a sample in grey. */
    private void explainBands(ChartData data) {
        Color colour = data.bands.size() == 1
                ? data.bands.get(0).curve.pen(curveStyle).colour()
                : curveStyle.theme().muted();
        for (boolean proved : new boolean[] {true, false}) {
            if (data.bands.stream().flatMap(band -> band.bars.stream()).anyMatch(bar -> bar.proved() == proved)) {
                rows.add(List.of(new Cell(
                        null,
                        (canvas, line) -> Band.drawSample(canvas, line, colour, proved, curveStyle),
                        Label.text(proved ? "proved interval" : "estimated interval"))));
            }
        }
        if (data.bands.stream().flatMapToDouble(band -> band.reference.stream()).anyMatch(data.yRange::holds)) {
            rows.add(List.of(new Cell(
                    null,
                    (canvas, line) -> canvas.stroke(line, Band.referencePen(curveStyle)),
                    Label.text("reference ").then(Label.math("G(u)")))));
        }
    }

    /** One curve after the other, named by its quantity or else by its run. */
    private void list(ChartData data, boolean byQuantity, int columns, boolean tight) {
        List<Curve> curves = data.curves;
        int length = (curves.size() + columns - 1) / columns;
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            if (i < length) {
                rows.add(new ArrayList<>());
            }
            Label label = !byQuantity
                    ? name(curve)
                    : tight && curve.quantity != Column.GOAL
                            ? Symbols.brief(curve.quantity, data.runs)
                            : Symbols.full(curve.quantity, data.runs);
            rows.get(i % length).add(new Cell(curve, label));
            if (rates) {
                rows.get(i % length)
                        .add(new Cell(
                                null,
                                forFile
                                        ? curve.rates(!split)
                                        : Label.text("rate ").then(curve.slope())));
            }
        }
    }

    private void table(Map<Integer, List<Curve>> byRun, List<Variable> quantities, List<ChartRun> runs) {
        List<Cell> header = new ArrayList<>(List.of(new Cell(null, Label.text(rates ? RATES_CAPTION : ""))));
        quantities.forEach(quantity -> header.add(new Cell(null, Symbols.brief(quantity, runs))));
        rows.add(header);
        for (List<Curve> curves : byRun.values()) {
            List<Cell> row = new ArrayList<>(List.of(new Cell(null, name(curves.get(0)))));
            for (Variable quantity : quantities) {
                row.add(curves.stream()
                        .filter(curve -> curve.quantity == quantity)
                        .map(curve ->
                                new Cell(curve, !rates ? Label.EMPTY : forFile ? curve.rates(false) : curve.slope()))
                        .findAny()
                        .orElseGet(() -> new Cell(null, Label.EMPTY)));
            }
            rows.add(row);
        }
    }

    private Label name(Curve curve) {
        return Label.typed(curve.table.name()).shortened(longestName, curveStyle);
    }

    /** Whether the list was too long for one column. */
    boolean isSplit() {
        return split;
    }

    /** A split list has no room to say in each line what its numbers are. */
    private boolean hasCaption() {
        return rates && split;
    }

    private int columnCount() {
        return rows.isEmpty() ? 0 : rows.get(0).size();
    }

    double width() {
        return width(style);
    }

    double height() {
        return height(style);
    }

    private double width(Style type) {
        double table = IntStream.range(0, columnCount())
                        .mapToDouble(column -> columnWidth(column, type))
                        .sum()
                - type.em(GAP);
        return Math.max(table, hasCaption() ? Label.text(RATES_CAPTION).width(type) : 0) + type.em(2 * PADDING);
    }

    private double height(Style type) {
        return type.em(ROW * (rows.size() + (hasCaption() ? 1 : 0)) + PADDING);
    }

    private double columnWidth(int column, Style type) {
        return type.em(GAP)
                + rows.stream()
                        .filter(row -> column < row.size())
                        .map(row -> row.get(column))
                        .mapToDouble(cell ->
                                ROOM_FOR_TEX * cell.label.width(type) + (cell.hasSample() ? type.em(SAMPLE) : 0))
                        .max()
                        .orElse(0);
    }

    void draw(Canvas canvas, Rectangle2D box, boolean framed, BiConsumer<Curve, Line2D> sample) {
        Theme theme = style.theme();
        if (framed) {
            canvas.fill(box, theme.background());
            canvas.stroke(box, new Pen(Colours.mix(theme.grid(), theme.muted(), 0.3), style.hairline()));
        }
        double top = box.getY() + style.em((PADDING + ROW) / 2);
        double[] widths = IntStream.range(0, columnCount())
                .mapToDouble(column -> columnWidth(column, style))
                .toArray();
        for (int row = 0; row < rows.size(); row++) {
            double x = box.getX() + style.em(PADDING);
            double y = top + style.em(ROW * row);
            for (int column = 0; column < rows.get(row).size(); column++) {
                Cell cell = rows.get(row).get(column);
                Line2D line = new Line2D.Double(x, y, x + style.em(SAMPLE - 0.4), y);
                if (cell.curve != null) {
                    sample.accept(cell.curve, line);
                } else if (cell.otherSample != null) {
                    cell.otherSample.accept(canvas, line);
                }
                canvas.text(
                        cell.label, x + (cell.hasSample() ? style.em(SAMPLE) : 0), y, Align.LEFT, style, theme.text());
                x += widths[column];
            }
        }
        if (hasCaption()) {
            double right = box.getMaxX() - style.em(PADDING);
            canvas.text(
                    Label.text(RATES_CAPTION),
                    right,
                    top + style.em(ROW * rows.size()),
                    Align.RIGHT,
                    style,
                    theme.muted());
        }
    }
}
