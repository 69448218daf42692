package org.goafem.figure.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Option;
import org.goafem.adapt.Run;
import org.goafem.base.Version;
import org.goafem.base.Work;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.chart.ConvergenceChart;
import org.goafem.figure.picture.Detail;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PageKeys;
import org.goafem.io.SafeFiles;
import org.goafem.io.table.Tex;

/**
 * Writes figures, each whole or not at all, in the format that the file's extension names. The provenance is a line on
 * the problem and the runs, for the file's metadata. Each method returns what the user should be told.
 */
public final class Figures {
    /** A run has at most two panels, for its fluxes, and each of them an inset. */
    private static final int IMAGES_PER_RUN = 4;

    private Figures() {}

    public static List<String> chart(Path file, List<ChartRun> runs, FigureSettings settings, String provenance) {
        return write(file, Figure.of(new ConvergenceChart(runs, settings)), provenance, new Work(1));
    }

    public static List<String> picture(
            Path file, List<Panel> panels, FigureSettings settings, String provenance, Work work) {
        return write(file, Figure.of(new Picture(panels, settings.with(PageKeys.PHASES, false))), provenance, work);
    }

    /** A GIF, or for {@code .tex} a Beamer frame with numbered PDFs. Each level is asked for twice, in order. */
    public static List<String> animation(
            Path file,
            int levels,
            IntFunction<List<Panel>> panels,
            FigureSettings settings,
            String provenance,
            Work work) {
        boolean gif = FigureFormat.of(file, List.of(FigureFormat.GIF, FigureFormat.TEX)) == FigureFormat.GIF;
        Animation animation = new Animation(levels, panels, settings, work);
        if (gif) {
            SafeFiles.write(file, out -> animation.writeGif(provenance, out));
        } else {
            animation.writeSlides(provenance, file);
        }
        return animation.notices();
    }

    /** Refuses at once what the settings alone make impossible, so that no computation is lost to it. */
    public static void check(Path file, FigureSettings settings) {
        ChartKeys.check(settings);
        Page page = Page.ofChart(settings);
        if (FigureFormat.of(file, FigureFormat.PICTURES) == FigureFormat.PNG) {
            page.checkPixels(settings.get(PageKeys.DPI));
        }
    }

    /** The same for a picture of these runs. It gives the file and the images that may be written beside it. */
    public static List<Path> checkPicture(Path file, List<Run> runs, FigureSettings settings) {
        FigureFormat format = FigureFormat.of(file, FigureFormat.PICTURES);
        List<Panel> initial = runs.stream()
                .map(run -> Panel.of(run.problem().domain().mesh()))
                .toList();
        List<Path> files = new ArrayList<>(List.of(file));
        if (!runs.isEmpty()) {
            Page page = Page.of(new Picture(initial, settings));
            if (format == FigureFormat.PNG) {
                page.checkPixels(settings.get(PageKeys.DPI));
            }
        }
        for (int image = 1; format == FigureFormat.TEX && image <= IMAGES_PER_RUN * runs.size(); image++) {
            files.add(file.resolveSibling(TexFile.imageName(file, image)));
        }
        return files;
    }

    /** The Beamer file and all the frames that may be written beside it. */
    public static List<Path> slides(Path file) {
        return Stream.concat(
                        Stream.of(file),
                        IntStream.rangeClosed(1, Animation.MOST_FRAMES)
                                .mapToObj(number -> Animation.slide(file, number)))
                .toList();
    }

    /** The file of a figure, numbered from 1, that lies beside a Beamer file. */
    public static Path slide(Path file, int number) {
        return Animation.slide(file, number);
    }

    /**
     * Writes Beamer frames that compile alone, after a title page if there is a title, and can be input into a talk. They
     * may use {@code \goafemfolder} before a figure's name, {@code \goafemwidth} for the frame's width, and
     * {@code \goafemfit} to shrink a line to fit.
     */
    public static void writeFrames(Path file, String titleInTex, String frames) {
        String commands = """
                \\edef\\goafemwidth{\\dimexpr\\the\\textwidth\\relax}%
                \\def\\goafemfit#1{\\sbox0{#1}\\leavevmode\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi}%
                """;
        List<String> preamble = List.of(
                "\\usepackage{tikz}",
                "\\beamertemplatenavigationsymbolsempty",
                "\\setbeamersize{text margin left=6mm, text margin right=6mm}",
                "\\title{" + titleInTex + "}\\author{}\\date{}");
        SafeFiles.writeText(
                file,
                "% " + Version.FULL_NAME
                        + ". Compile this file alone, or \\input it into a Beamer talk that loads tikz.\n"
                        + Tex.standalone(
                                        "beamer",
                                        preamble,
                                        titleInTex.isEmpty() ? "" : "\\frame{\\titlepage}",
                                        TexFile.OWN_FOLDER + commands + frames)
                                .replace("\\documentclass{beamer}", "\\documentclass[aspectratio=169]{beamer}"));
    }

    /** The problem and the method of each run, with the keys of problem files. */
    public static String provenance(List<Run> runs) {
        return runs.stream()
                .map(run -> run.name() + " on \"" + run.problem().title() + "\":"
                        + Option.texts(run.settings()).entrySet().stream()
                                .map(option -> " " + option.getKey() + "=" + option.getValue())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    public static List<String> write(Path file, Figure figure, String provenance, Work work) {
        Metadata metadata = Metadata.of(figure, provenance);
        List<String> notices = new ArrayList<>();
        FigureFormat format = FigureFormat.of(file, FigureFormat.CHARTS);
        SafeFiles.write(file, out -> {
            switch (format) {
                case PDF, SVG -> {
                    Detail detail = new Detail(figure.page().embeddedDensity(), Figure.VECTOR_CELLS, true);
                    boolean image = format == FigureFormat.PDF
                            ? PdfFile.write(figure, detail, metadata, out, work)
                            : SvgFile.write(figure, detail, metadata, out, work);
                    if (image) {
                        notices.add(String.format(
                                Locale.ROOT,
                                "%s: the picture is too fine for paths (the limit is %,d cells in view), so its cells are an embedded image, under vector lines and text.",
                                file.getFileName(),
                                Figure.VECTOR_CELLS));
                    }
                }
                case TEX -> {
                    List<String> images = TexFile.write(figure, metadata, file, out, work);
                    if (!images.isEmpty()) {
                        notices.add(String.format(
                                Locale.ROOT,
                                "%s: more than TeX's memory holds (%,d cells in view, or a few thousand points), so it includes an image. Keep %s with it.",
                                file.getFileName(),
                                Figure.TEX_CELLS,
                                String.join(", ", images)));
                    }
                }
                default -> PngFile.write(figure.image(work), figure.settings().get(PageKeys.DPI), metadata, out);
            }
        });
        return notices;
    }
}
