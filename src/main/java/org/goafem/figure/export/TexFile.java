package org.goafem.figure.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.goafem.base.Work;
import org.goafem.figure.draw.TikzCanvas;
import org.goafem.figure.picture.Detail;
import org.goafem.io.FileNames;
import org.goafem.io.SafeFiles;
import org.goafem.io.table.Tex;

/** Writes a figure as LaTeX source that compiles alone, and can be input into a document as it is. */
final class TexFile {
    /** A character of a path takes up to about one word of pdflatex's memory, of which 3 million words are free. */
    private static final int MOST_CHARACTERS = 1_800_000;

    /** The same for a chart, each of whose points takes hundreds of words. */
    private static final int MOST_CHART_CHARACTERS = 150_000;

    /**
     * Left in a box, a picture would hold its memory until the page is full, so pdfTeX writes it out at once. One that is
     * wider than the line shrinks to fit.
     */
    private static final String WRITTEN_AT_ONCE = """
            \\ifdefined\\pdfxform\\ifnum\\pdfoutput>0
              \\immediate\\pdfxform resources{\\csname pgf@sys@pdf@possible@resources\\endcsname}0
              \\setbox0\\hbox{\\pdfrefxform\\pdflastxform}%
            \\fi\\fi
            \\ifdim\\wd0>1.001\\linewidth\\resizebox{\\linewidth}{!}{\\box0}\\else\\box0\\fi\\endgroup
            """;

    /** Images are looked for beside the file, also if a document inputs it from another folder. */
    static final String OWN_FOLDER = """
            \\edef\\goafemfolder{\\ifdefined\\CurrentFilePath\\if\\relax\\CurrentFilePath\\relax\\else\\CurrentFilePath/\\fi\\fi}%
            """;

    private TexFile() {}

    /** Writes images for cells that are too many beside the file, and returns their names. */
    static List<String> write(Figure figure, Metadata metadata, Path file, OutputStream out, Work work)
            throws IOException {
        Page page = figure.page();
        List<String> images = new ArrayList<>();
        Function<BufferedImage, String> store = image -> {
            String name = imageName(file, images.size() + 1);
            SafeFiles.write(
                    file.resolveSibling(name), png -> PngFile.write(image, 72 * page.embeddedDensity(), metadata, png));
            images.add(name);
            return "\\goafemfolder " + name;
        };
        String picture = picture(figure, Figure.TEX_CELLS, store, work);
        if (picture.length() > MOST_CHARACTERS) {
            images.clear();
            picture = picture(figure, 0, store, work);
        }
        // A chart's part of the source lies between the beginning and the end of its axis.
        int ofChart = isChart(picture) ? picture.lastIndexOf("axis}") - picture.indexOf("axis}") : 0;
        if ((double) ofChart / MOST_CHART_CHARACTERS + (double) (picture.length() - ofChart) / MOST_CHARACTERS > 1) {
            images.clear();
            TikzCanvas whole = new TikzCanvas(page.height(), store);
            whole.image(figure.image(page.embeddedDensity(), work), page.area());
            picture = whole.source();
        }
        out.write(source(picture, page, metadata).getBytes(StandardCharsets.UTF_8));
        return images;
    }

    private static String source(String picture, Page page, Metadata metadata) {
        String library = isChart(picture) ? "pgfplots" : "tikz";
        String width = TikzCanvas.length(page.width());
        String height = TikzCanvas.length(page.height());
        List<String> preamble = List.of(
                "\\usepackage[paperwidth=" + width + ", paperheight=" + height + ", margin=0pt]{geometry}",
                "\\usepackage{" + library + "}",
                "\\csname @ifundefined\\endcsname{pgfplotsset}{}{\\pgfplotsset{compat=1.16}}");
        String body = "\\leavevmode\\begingroup" + OWN_FOLDER
                + "\\setbox0\\hbox{\\begin{tikzpicture}[line cap=round, line join=round]\n" + picture
                + "\\pgfresetboundingbox\\useasboundingbox (0,0) rectangle (" + width + "," + height + ");\n"
                + "\\end{tikzpicture}}%\n" + WRITTEN_AT_ONCE;
        return "% " + Tex.escape(metadata.line()).replace("-{}", "-").replace("\\_", "_") + "\n"
                + "% Compile this file alone, or \\input it into a document that loads amsmath, amssymb and " + library
                + ".\n"
                + Tex.standalone("article", preamble, "\\enlargethispage{1in}\\noindent", body);
    }

    private static boolean isChart(String picture) {
        return picture.contains("axis}[\n");
    }

    private static String picture(Figure figure, int vectorLimit, Function<BufferedImage, String> store, Work work) {
        TikzCanvas tikz = new TikzCanvas(figure.page().height(), store);
        figure.write(tikz, new Detail(figure.page().embeddedDensity(), vectorLimit, true), work);
        return tikz.source();
    }

    static String imageName(Path file, int number) {
        return imageStem(file) + "-cells-" + number + ".png";
    }

    /** TeX trips over spaces, dots and its special characters in the name of an image. A hash keeps names apart. */
    static String imageStem(Path file) {
        String stem = FileNames.stem(file);
        String safe = stem.replaceAll("[^A-Za-z0-9_-]", "-");
        return safe.equals(stem) ? stem : safe + "-" + Integer.toHexString(stem.hashCode());
    }
}
