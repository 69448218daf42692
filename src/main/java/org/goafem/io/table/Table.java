package org.goafem.io.table;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Headings and rows of cells, written as CSV, as aligned text or for LaTeX. */
public record Table(List<Cell> headings, List<Section> sections) {
    /** The content as plain text and as LaTeX. */
    public record Cell(String text, String tex) {
        static final Cell EMPTY = new Cell("", "");

        public static Cell words(String text) {
            return new Cell(text, InlineMath.tex(text));
        }

        /** From a number as {@code %e} or {@code %f} writes it. */
        public static Cell number(String text) {
            String[] parts = text.replace("±", "\\pm").split("[eE]", -1);
            int power = parts.length == 1 ? 0 : Integer.parseInt(parts[1]);
            // All exponents are as wide as a negative one, so that the points line up.
            String exponent = power < 0 ? String.valueOf(power) : power + "\\phantom{-}";
            return new Cell(text, "$" + parts[0] + (parts.length == 1 ? "" : "{\\cdot}10^{" + exponent + "}") + "$");
        }
    }

    /** Rows under a title, which may be empty. */
    public record Section(String title, List<List<Cell>> rows) {}

    /** The table without the columns that have no value, unless it has no rows. */
    Table withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(i -> rows().findAny().isEmpty()
                        || rows().anyMatch(row -> !row.get(i).text.isEmpty()))
                .boxed()
                .toList();
        Function<List<Cell>, List<Cell>> cut =
                row -> kept.stream().map(row::get).toList();
        return new Table(
                cut.apply(headings),
                sections.stream()
                        .map(one -> new Section(
                                one.title, one.rows.stream().map(cut).toList()))
                        .toList());
    }

    private Stream<List<Cell>> rows() {
        return sections.stream().flatMap(section -> section.rows.stream());
    }

    /** The content of a file with this extension: {@code csv}, {@code tex}, or else aligned text. */
    public String as(String extension) {
        return extension.equals("csv") ? separatedBy(",") : extension.equals("tex") ? TexTable.document(this) : text();
    }

    public String separatedBy(String separator) {
        return Stream.concat(Stream.of(headings), rows())
                .map(row -> row.stream().map(Cell::text).collect(Collectors.joining(separator, "", "\n")))
                .collect(Collectors.joining());
    }

    private String text() {
        int[] widths = IntStream.range(0, headings.size())
                .map(i -> Stream.concat(Stream.of(headings), rows())
                        .mapToInt(row -> row.get(i).text.length())
                        .max()
                        .orElseThrow())
                .toArray();
        Function<List<Cell>, String> line = row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> " ".repeat(widths[i] - row.get(i).text.length()) + row.get(i).text)
                        .collect(Collectors.joining("  "))
                        .stripTrailing()
                + "\n";
        StringBuilder text = new StringBuilder(line.apply(headings));
        for (Section section : sections) {
            text.append(section.title.isEmpty() ? "" : "\n" + section.title + "\n");
            section.rows.forEach(row -> text.append(line.apply(row)));
        }
        return text.toString();
    }

    /** The booktabs tabular alone. */
    public String tabular() {
        return TexTable.tabular(this, "");
    }
}
