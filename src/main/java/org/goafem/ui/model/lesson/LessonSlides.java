package org.goafem.ui.model.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.adapt.LevelCache;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.figure.chart.ConvergenceChart;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.export.Figure;
import org.goafem.figure.export.Figures;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PageSize;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.table.InlineMath;
import org.goafem.io.table.Tex;
import org.goafem.ui.model.Answer;
import org.goafem.ui.model.ComputedScene;
import org.goafem.ui.model.DetailsTab;
import org.goafem.ui.model.Dollars;
import org.goafem.ui.model.Explanation;
import org.goafem.ui.model.SceneKey;
import org.goafem.ui.model.ShownFigures;
import org.goafem.ui.model.Snapshot;
import org.goafem.ui.model.Statement;
import org.goafem.ui.model.Track;
import org.goafem.ui.model.Verdict;
import org.goafem.ui.model.WindowPanel;

/** Writes a lesson as Beamer slides: a frame for each scene, with its figures as PDF files beside the source. */
public final class LessonSlides {
    /** The room on a frame of 16 by 9 cm that the title and the caption leave, in centimetres. */
    private static final double WIDTH = 14.8;

    private static final double HEIGHT = 5.9;
    private static final double COLUMN = 5.4;
    private static final double FONT_SIZE = 7;

    private final Path file;
    private final Work work;
    private final List<String> notices = new ArrayList<>();
    private int figures;

    private LessonSlides(Path file, Work work) {
        this.file = file;
        this.work = work;
    }

    /** Computes every scene and writes the files. It returns what the user should be told about them. */
    public static List<String> write(Lesson lesson, Path file, LevelCache cache, Work work) {
        LessonSlides slides = new LessonSlides(file, work);
        StringBuilder frames = new StringBuilder();
        for (int i = 0; i < lesson.entries().size(); i++) {
            Lesson.Entry entry = lesson.entries().get(i);
            try {
                frames.append(slides.frame(entry, ComputedScene.of(entry.scene(), cache, work)));
            } catch (InputException refused) {
                throw new InputException("Scene " + (i + 1) + ": " + refused.getMessage(), refused);
            }
        }
        Figures.writeFrames(file, lesson.title().isBlank() ? "" : tex(lesson.title()), frames.toString());
        return slides.notices;
    }

    private String frame(Lesson.Entry entry, ComputedScene computed) {
        Set<WindowPanel> panels = entry.scene().panels().isEmpty()
                ? Set.of(WindowPanel.PICTURE, WindowPanel.ANSWER, WindowPanel.CHART)
                : entry.scene().panels();
        boolean pictured = panels.contains(WindowPanel.PICTURE);
        boolean charted = panels.contains(WindowPanel.CHART);
        boolean several = entry.scene().isComparison() || entry.scene().isSet(SceneKey.DUAL_BESIDE);
        List<String> words = words(computed, panels);
        double column = !charted && words.isEmpty() ? 0 : !pictured ? WIDTH : several ? COLUMN : WIDTH / 2;
        List<String> beside = new ArrayList<>(words);
        if (charted) {
            beside.add(chart(computed, column, HEIGHT - 1.3 * Math.min(2, words.size())));
        }
        return "\\begin{frame}[t]{" + tex(entry.title()) + "}\n"
                + "\\vskip-1ex"
                + (panels.contains(WindowPanel.PROBLEM)
                        ? ""
                        : "{\\scriptsize\\goafemfit{$"
                                + Statement.inOneLine(computed.problem().problem()) + "$}\\par}")
                + "\\smallskip\n"
                + (pictured
                        ? box(
                                        WIDTH - column - (column > 0 ? 0.3 : 0),
                                        pictures(computed, WIDTH - column - (column > 0 ? 0.3 : 0)))
                                + "\\hfill\n"
                        : "")
                + (column > 0
                        ? box(column, "\\scriptsize\\raggedright " + String.join("\\par\\smallskip\n", beside))
                        : "")
                + "\\par\\medskip{\\footnotesize "
                + Dollars.flowed(entry.caption()).lines().map(LessonSlides::tex).collect(Collectors.joining("\\par "))
                + "\\par}\n\\end{frame}\n\n";
    }

    /** The paragraphs that stand for the panels of text. */
    private static List<String> words(ComputedScene computed, Set<WindowPanel> panels) {
        List<String> words = new ArrayList<>();
        Snapshot snapshot = computed.snapshot();
        if (panels.contains(WindowPanel.PROBLEM)) {
            words.add(formulas(Statement.lines(computed.problem().problem())));
        }
        if (panels.contains(WindowPanel.ANSWER) && computed.runSet().isComparing()) {
            words.add(Tex.escape(Verdict.of(
                    computed.runSet(), snapshot.position(), computed.scene().figureSettings())));
        } else if (panels.contains(WindowPanel.ANSWER)) {
            Answer.of(
                            computed.runSet().lead(),
                            snapshot.position(),
                            computed.scene().figureSettings())
                    .ifPresent(answer -> words.add("\\alert{" + Tex.escape(answer.headline()) + "}\\\\\n"
                            + Tex.escape(answer.trust().label() + ". " + answer.explanation())));
        }
        if (panels.contains(WindowPanel.DETAILS) && computed.scene().tab() == DetailsTab.STEP) {
            Explanation explanation = snapshot.explanation();
            words.add(Tex.escape(explanation.sentence()) + "\\par\\smallskip\n" + formulas(explanation.formulas())
                    + explanation.bars().stream()
                            .map(bar -> "\\par " + Tex.escape(bar.label() + ": " + bar.text()))
                            .collect(Collectors.joining("\n"))
                    + (panels.contains(WindowPanel.CHART) ? "" : curves(explanation.curves())));
        }
        return words;
    }

    private static String formulas(List<String> lines) {
        return lines.stream()
                .map(line -> "\\goafemfit{$" + line + "$}\\par\\smallskip\n")
                .collect(Collectors.joining());
    }

    /** The cumulative indicators, crossed by the line θ. */
    private static String curves(List<Explanation.Curve> curves) {
        if (curves.isEmpty()) {
            return "";
        }
        StringBuilder tikz = new StringBuilder("\\begin{tikzpicture}[x=5.4cm, y=2.6cm, font=\\tiny]\n"
                + "\\draw[gray] (0,1) node[left]{100\\,\\%} |- (1,0) node[below left]{cells, largest first};\n"
                + String.format(
                        Locale.ROOT,
                        "\\draw (0,%1$.3f) -- (1,%1$.3f) node[right]{$\\theta$};\n",
                        curves.get(0).theta()));
        for (Explanation.Curve curve : curves) {
            tikz.append(String.format(
                            Locale.ROOT,
                            "\\definecolor{goafemset}{HTML}{%06X}\\draw[goafemset, thick] ",
                            Picture.markColour(curve.weight(), Theme.PAPER).getRGB() & 0xffffff))
                    .append(IntStream.range(0, curve.counts().size())
                            .mapToObj(i -> String.format(
                                    Locale.ROOT,
                                    "(%.3f,%.3f)",
                                    (double) curve.counts().get(i) / curve.cellCount(),
                                    curve.shares().get(i)))
                            .collect(Collectors.joining(" -- ")))
                    .append(String.format(
                            Locale.ROOT,
                            " (0.6,%.2f) -- +(0.07,0) node[right, black]{%s};\n",
                            0.1 + 0.13 * curves.indexOf(curve),
                            Tex.escape(curve.label())));
        }
        return tikz.append("\\end{tikzpicture}").toString();
    }

    private String pictures(ComputedScene computed, double width) {
        Snapshot snapshot = computed.snapshot();
        FigureSettings settings = computed.scene().figureSettings();
        if (computed.scene().isSet(SceneKey.BY_HAND) && !computed.runSet().markingByHand()) {
            // The class is to do the marking, so the strategy's marks are not given away.
            settings = settings.with(PictureKeys.FIELD, Field.NONE);
        }
        boolean dual =
                computed.scene().isSet(SceneKey.DUAL_BESIDE) && snapshot.views().size() == 1;
        FigureSettings sized = sized(settings, dual ? width / 2 - 0.05 : width, HEIGHT);
        List<Panel> panels = snapshot.views().size() == 1
                ? snapshot.panels()
                : snapshot.views().stream()
                        .map(view -> view.panel().captioned(view.name()))
                        .toList();
        List<Picture> pictures =
                dual ? ShownFigures.primalAndDual(snapshot, sized) : List.of(new Picture(panels, sized));
        return pictures.stream()
                .map(picture -> include(Figure.of(picture), computed))
                .collect(Collectors.joining("%\n"));
    }

    private String chart(ComputedScene computed, double width, double height) {
        FigureSettings settings =
                ShownFigures.chartSettings(computed.runSet(), computed.scene().figureSettings());
        return include(
                Figure.of(new ConvergenceChart(
                        computed.runSet().chartRuns(computed.problem()), sized(settings, width, Math.max(3, height)))),
                computed);
    }

    private static FigureSettings sized(FigureSettings settings, double width, double height) {
        return settings.with(PageKeys.SIZE, new PageSize(width, height, PageSize.Unit.CM))
                .with(PageKeys.FONT_SIZE, FONT_SIZE);
    }

    private String include(Figure figure, ComputedScene computed) {
        Path pdf = Figures.slide(file, ++figures);
        notices.addAll(Figures.write(
                pdf,
                figure,
                Figures.provenance(
                        computed.runSet().visible().stream().map(Track::run).toList()),
                work));
        return String.format(
                Locale.ROOT,
                "\\includegraphics[width=%.3f\\goafemwidth]{\\goafemfolder %s}",
                figure.page().size().width() / WIDTH - 0.001,
                pdf.getFileName());
    }

    /** Widths are shares of the text's, so that the frames also fit a talk of another shape. */
    private static String box(double width, String content) {
        return String.format(
                Locale.ROOT,
                "\\begin{minipage}[c]{%.3f\\goafemwidth}%s\\end{minipage}",
                Math.min(1, width / WIDTH + 0.001),
                content);
    }

    private static String tex(String words) {
        return InlineMath.tex(Dollars.marked(words));
    }
}
