package org.goafem.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.base.Version;

/** Headings and rows of cells, written as CSV, as aligned text or for LaTeX. */
public record Table(List<Cell> headings, List<Section> sections) {
    /** A longer table is set as several tabulars, between which a page can break. */
    private static final int LINES_PER_PAGE = 42;

    /** Sets a tabular in the largest type in which it fits the line. */
    private static final String FIT = """
            \\def\\goafemfit#1{\\def\\try##1##2{\\ifdim\\wd0>\\linewidth##1\\tabcolsep=##2pt\\setbox0\\hbox{#1}\\fi}%
              \\setbox0\\hbox{#1}\\try\\small4\\try\\footnotesize3\\try\\scriptsize{2.5}\\try\\tiny2\\leavevmode\\box0\\par}%
            """;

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
        return extension.equals("csv") ? separatedBy(",") : extension.equals("tex") ? document() : text();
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

    /** A file that compiles alone, and can also be {@code \input} into a document that loads amsmath, amssymb and booktabs. */
    private String document() {
        String body = pages().stream()
                .map(page -> "\\goafemfit{" + page.tabular().strip() + "\n}")
                .collect(Collectors.joining("\\bigskip\n", "\\begingroup\n" + FIT, "\\endgroup\n"));
        return "% " + Version.FULL_NAME
                + ". Compile this file alone, or \\input it into a document that loads booktabs.\n"
                + Tex.standalone(
                        "article",
                        List.of("\\usepackage[margin=15mm]{geometry}", "\\usepackage{booktabs}"),
                        "\\centering",
                        body);
    }

    /** The booktabs tabular alone. */
    public String tabular() {
        StringBuilder tex =
                new StringBuilder("\\begin{tabular}{@{}" + "r".repeat(headings.size()) + "@{}}\n  \\toprule\n");
        tex.append(line(headings));
        for (Section section : sections) {
            tex.append("  \\midrule\n");
            if (!section.title.isEmpty()) {
                tex.append("  \\multicolumn{" + headings.size() + "}{@{}l}{\\emph{" + InlineMath.tex(section.title)
                        + "}} \\\\\n");
            }
            section.rows.forEach(row -> tex.append(line(row)));
        }
        return tex.append("  \\bottomrule\n\\end{tabular}%\n").toString();
    }

    private static String line(List<Cell> row) {
        return row.stream().map(Cell::tex).collect(Collectors.joining(" & ", "  ", " \\\\\n"));
    }

    /** A section is divided only if it is longer than a page. */
    private List<Table> pages() {
        List<Table> pages = new ArrayList<>(List.of(new Table(headings, new ArrayList<>())));
        int lines = 0;
        for (Section section : sections) {
            for (int from = 0; from < section.rows.size(); from += LINES_PER_PAGE) {
                List<List<Cell>> rows =
                        section.rows.subList(from, Math.min(section.rows.size(), from + LINES_PER_PAGE));
                if (lines > 0 && lines + rows.size() > LINES_PER_PAGE) {
                    pages.add(new Table(headings, new ArrayList<>()));
                    lines = 0;
                }
                pages.get(pages.size() - 1).sections.add(new Section(section.title, rows));
                lines += rows.size() + 2;
            }
        }
        return pages;
    }
}
