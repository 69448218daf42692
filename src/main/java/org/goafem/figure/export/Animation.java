package org.goafem.figure.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goafem.adapt.Phase;
import org.goafem.base.Version;
import org.goafem.base.Work;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.SafeFiles;
import org.goafem.io.table.Tex;

/** The levels of a run, or the four phases of each, as frames of one size in which each field keeps one colour scale. */
final class Animation {
    /** A longer run shows levels at even steps. */
    static final int MOST_FRAMES = 200;

    private static final double WIDTH_IN_PIXELS = 800;

    /** The last frame of a GIF stays so many times as long as the others. */
    private static final int PAUSE = 5;

    private record Frame(int level, Field field, String title) {}

    private final int levels;
    private final int levelsShown;
    private final List<Frame> frames = new ArrayList<>();
    private final Map<Field, Limits> ranges = new EnumMap<>(Field.class);
    private final IntFunction<List<Panel>> panels;
    private final FigureSettings settings;
    private final Work work;

    /** Goes through the levels once, to find the colour scales. */
    Animation(int levels, IntFunction<List<Panel>> panels, FigureSettings settings, Work work) {
        this.levels = levels;
        this.panels = panels;
        this.settings = settings;
        this.work = work;
        levelsShown = Math.min(levels, MOST_FRAMES / (settings.get(PageKeys.PHASES) ? Phase.values().length : 1));
        IntStream.range(0, levelsShown)
                .map(i -> i * (levels - 1) / Math.max(1, levelsShown - 1))
                .forEach(this::addFrames);
        Map<Field, List<Limits>> seen = new EnumMap<>(Field.class);
        for (Frame frame : frames) {
            Picture picture = picture(frame, Limits.AUTO);
            seen.computeIfAbsent(frame.field, field -> new ArrayList<>()).add(picture.colourRange());
            ranges.put(frame.field, picture.commonRange(seen.get(frame.field)));
        }
        if (!settings.get(PictureKeys.COLOUR_RANGE).isAuto()) {
            ranges.put(settings.get(PictureKeys.FIELD), settings.get(PictureKeys.COLOUR_RANGE));
        }
    }

    /** Solve and Estimate show the chosen field if it is one of theirs. */
    private void addFrames(int level) {
        Field chosen = settings.get(PictureKeys.FIELD);
        String title = settings.get(PageKeys.TITLE);
        if (!settings.get(PageKeys.PHASES)) {
            frames.add(new Frame(level, chosen, title));
            return;
        }
        String prefix = (title.isEmpty() ? "Level " : title + ", level ") + level + ": ";
        frames.add(new Frame(level, chosen.isFunction() ? chosen : Field.U, prefix + "Solve"));
        frames.add(new Frame(level, chosen.belongsToEstimate() ? chosen : Field.COMBINED, prefix + "Estimate"));
        frames.add(new Frame(level, Field.MARKED, prefix + "Mark"));
        if (level + 1 < levels) {
            frames.add(new Frame(level + 1, Field.REFINEMENT, prefix + "Refine"));
        }
    }

    List<String> notices() {
        return levelsShown == levels
                ? List.of()
                : List.of("The animation shows " + levelsShown + " of the " + levels + " levels.");
    }

    void writeGif(String provenance, OutputStream out) throws IOException {
        int last = frames.size() - 1;
        Picture end = picture(last);
        Page page = Page.of(end);
        double density = WIDTH_IN_PIXELS * (end.isSingle() ? 1 : 1.5) / page.width();
        IntFunction<BufferedImage> image = i -> Figure.of(picture(i), page).image(density, work);
        // The first four frames have the colours of every phase.
        List<BufferedImage> samples = IntStream.of(0, 1, 2, 3, last)
                .filter(i -> i <= last)
                .distinct()
                .mapToObj(image)
                .toList();
        double seconds = settings.get(PageKeys.FRAME_SECONDS);
        try (Gif gif = new Gif(
                out, samples, Metadata.of(Figure.of(end, page), provenance).line())) {
            for (int i = 0; i <= last; i++) {
                gif.add(image.apply(i), i == last ? PAUSE * seconds : seconds);
            }
        }
    }

    void writeSlides(String provenance, Path file) {
        Page page = Page.of(picture(frames.size() - 1));
        StringBuilder body = new StringBuilder(TexFile.OWN_FOLDER + "\\begin{frame}\\centering\n");
        for (int number = 1; number <= frames.size(); number++) {
            Path slide = slide(file, number);
            Figures.write(slide, Figure.of(picture(number - 1), page), provenance, work);
            body.append("\\includegraphics<" + number
                    + ">[width=\\linewidth, height=0.95\\textheight, keepaspectratio]{\\goafemfolder "
                    + slide.getFileName() + "}%\n");
        }
        SafeFiles.writeText(
                file,
                "% " + Version.FULL_NAME
                        + ". Compile this file alone, or \\input it between the frames of a Beamer talk.\n"
                        + Tex.standalone(
                                "beamer",
                                List.of("\\beamertemplatenavigationsymbolsempty"),
                                "",
                                body + "\\end{frame}\n"));
    }

    static Path slide(Path file, int number) {
        return file.resolveSibling(String.format(Locale.ROOT, "%s-%03d.pdf", TexFile.imageStem(file), number));
    }

    private Picture picture(int index) {
        return picture(frames.get(index), ranges.getOrDefault(frames.get(index).field, Limits.AUTO));
    }

    private Picture picture(Frame frame, Limits range) {
        FigureSettings own = settings.with(PictureKeys.FIELD, frame.field)
                .with(PictureKeys.COLOUR_RANGE, range)
                .with(PageKeys.TITLE, frame.title);
        return new Picture(panels.apply(frame.level), own);
    }
}
