package org.goafem.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.base.Version;

/**
 * Writes a table for LaTeX so that it fits wherever it is put. The file cannot know the document, so TeX itself tries the sizes of type in
 * turn, until the table fits the line and, in a float, also the page.
 */
final class TexTable {
    /** A longer table is set as several tabulars. They stand side by side if there is room, and a page can break between them. */
    private static final int MOST_LINES = 42;

    /**
     * {@code \goafemtry{size}{gap}{blocks}} does nothing once a try has fitted. The last try is kept in any case, and shrinks a block that is
     * still too wide.
     */
    private static final String MACROS = """
            \\gdef\\goafemfits{0}\\def\\goafemlast{0}%
            \\def\\goafemblock#1{\\setbox2\\hbox{#1}\\ifdim\\wd2>\\linewidth\\gdef\\goafemfits{0}%
                \\if\\goafemlast0\\setbox2\\hbox{}\\else\\ifdefined\\resizebox\\setbox2\\hbox{\\resizebox{\\linewidth}{!}{\\box2}}\\fi\\fi\\fi
              \\leavevmode\\box2\\hskip1.5em\\relax}%
            \\def\\goafemtry#1#2#3{\\if\\goafemfits0\\gdef\\goafemfits{1}%
              \\setbox0\\vbox{\\hsize\\linewidth\\centering#1\\tabcolsep=#2pt\\lineskip=1em#3\\par}%
              \\ifcsname @captype\\endcsname\\ifdim\\dimexpr\\ht0+\\dp0\\relax>0.92\\textheight\\gdef\\goafemfits{0}\\fi\\fi\\fi}%
            """;

    private TexTable() {}

    /** A file that compiles alone, and can also be {@code \input} into a document that loads amsmath, amssymb and booktabs. */
    static String document(Table table) {
        StringBuilder body =
                new StringBuilder("\\par\\begingroup\n" + MACROS + definition("goafemtable", blocks(table)));
        body.append(
                "\\goafemtry{}{6}\\goafemtable\\goafemtry\\small4\\goafemtable\\goafemtry\\footnotesize3\\goafemtable\n");
        Optional<Table> turned = turned(table);
        turned.ifPresent(
                narrow -> body.append("% For a narrow column, the same with rows and columns exchanged.\n")
                        .append(definition("goafemturned", List.of(narrow)))
                        .append(
                                "\\goafemtry\\small4\\goafemturned\\goafemtry\\footnotesize3\\goafemturned\\goafemtry\\scriptsize3\\goafemturned\n"));
        body.append(
                "\\goafemtry\\scriptsize{2.5}\\goafemtable\\def\\goafemlast{1}\\goafemtry\\tiny2\\goafemtable\n\\unvbox0\\endgroup\n");
        return "% " + Version.FULL_NAME
                + ". Compile this file alone, or \\input it into a document that loads amsmath, amssymb and booktabs.\n"
                + Tex.standalone(
                        "article",
                        List.of("\\usepackage[margin=15mm]{geometry}", "\\usepackage{booktabs, graphicx}"),
                        "",
                        body.toString());
    }

    private static String definition(String name, List<Table> blocks) {
        return blocks.stream()
                .map(block -> "\\goafemblock{" + tabular(block, "[t]") + "}%\n")
                .collect(Collectors.joining("", "\\def\\" + name + "{%\n", "}%\n"));
    }

    /** The booktabs tabular alone, with LaTeX's option for its vertical position. */
    static String tabular(Table table, String position) {
        int columns = table.headings().size();
        StringBuilder tex =
                new StringBuilder("\\begin{tabular}" + position + "{@{}" + "r".repeat(columns) + "@{}}\n  \\toprule\n");
        tex.append(line(table.headings()));
        for (Table.Section section : table.sections()) {
            tex.append("  \\midrule\n");
            if (!section.title().isEmpty()) {
                tex.append("  \\multicolumn{" + columns + "}{@{}l}{\\emph{" + InlineMath.tex(section.title())
                        + "}} \\\\\n");
            }
            section.rows().forEach(row -> tex.append(line(row)));
        }
        return tex.append("  \\bottomrule\n\\end{tabular}%\n").toString();
    }

    private static String line(List<Table.Cell> row) {
        return row.stream().map(Table.Cell::tex).collect(Collectors.joining(" & ", "  ", " \\\\\n"));
    }

    /** The table itself if it is short, and else a block for each section, or for each page of a section. */
    private static List<Table> blocks(Table table) {
        if (table.sections().stream()
                        .mapToInt(section -> section.rows().size() + 2)
                        .sum()
                <= MOST_LINES) {
            return List.of(table);
        }
        List<Table> blocks = new ArrayList<>();
        for (Table.Section section : table.sections()) {
            int count = section.rows().size();
            int parts = (count + MOST_LINES - 1) / MOST_LINES;
            for (int part = 0; part < parts; part++) {
                blocks.add(new Table(
                        table.headings(),
                        List.of(new Table.Section(
                                section.title(),
                                section.rows().subList(part * count / parts, (part + 1) * count / parts)))));
            }
        }
        return blocks;
    }

    /** The table with a column for each row, if that has fewer columns. */
    private static Optional<Table> turned(Table table) {
        if (table.sections().size() != 1
                || table.sections().get(0).rows().size() + 1 >= table.headings().size()) {
            return Optional.empty();
        }
        List<List<Table.Cell>> lines = IntStream.range(0, table.headings().size())
                .mapToObj(column -> Stream.concat(Stream.of(table.headings()), table.sections().get(0).rows().stream())
                        .map(row -> row.get(column))
                        .toList())
                .toList();
        return Optional.of(new Table(lines.get(0), List.of(new Table.Section("", lines.subList(1, lines.size())))));
    }
}
