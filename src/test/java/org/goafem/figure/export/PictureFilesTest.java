package org.goafem.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.goafem.figure.Samples.WORK;

import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.goafem.Programs;
import org.goafem.adapt.Run;
import org.goafem.adapt.Strategy;
import org.goafem.base.Version;
import org.goafem.figure.Samples;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFilesTest {
    @TempDir
    Path folder;

    private List<String> write(String name, String settings, Panel... panels) {
        return Figures.picture(folder.resolve(name), List.of(panels), Samples.settings(settings), "test", WORK);
    }

    private BufferedImage rendered(String name) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            PDFRenderer renderer = new PDFRenderer(pdf);
            // By default, Java2D would move lines to the pixel grid.
            renderer.setRenderingHints(new RenderingHints(Map.of(
                    RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                    RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE)));
            return renderer.renderImage(0, 2);
        }
    }

    /** Paths and pixels are made by separate code, so each checks the other; in 3D that covers what hides what. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paper-1d | 3 | 60  | field=combined
            paper-2d | 1 | 300 | field=eta outlines=on view=1e3,0.5,0
            paper-2d | 3 | 1   | field=z
            paper-2d | 1 | 300 | field=z surface=on
            cube     | 1 | 900 | field=zeta cells=marked
            cube     | 2 | 1   | field=u cut=x
            """)
    void thePdfShowsWhatThePngShows(String name, int degree, int cells, String view) throws IOException {
        Panel panel = Panel.of(Samples.last(name.equals("cube") ? Samples.CUBE : name, degree, cells));
        String settings = view + " edges=off size=4x3in dpi=144";
        assertThat(write("a.pdf", settings, panel)).isEmpty();
        write("a.png", settings, panel);
        BufferedImage paths = rendered("a.pdf");
        BufferedImage pixels = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(paths.getWidth()).isEqualTo(pixels.getWidth());
        int wrong = 0;
        for (int y = 1; y < pixels.getHeight() - 1; y++) {
            for (int x = 1; x < pixels.getWidth() - 1; x++) {
                int drawn = paths.getRGB(x, y);
                int[] around = pixels.getRGB(x - 1, y - 1, 3, 3, null, 0, 3);
                // The two smooth a thin line differently, so a pixel may be any blend of those around it.
                wrong += IntStream.of(0, 8, 16).allMatch(shift -> {
                            IntSummaryStatistics range = IntStream.of(around)
                                    .map(pixel -> pixel >> shift & 255)
                                    .summaryStatistics();
                            return (drawn >> shift & 255) >= range.getMin() - 24
                                    && (drawn >> shift & 255) <= range.getMax() + 24;
                        })
                        ? 0
                        : 1;
            }
        }
        assertThat(wrong).isLessThan(pixels.getWidth() * pixels.getHeight() / 150);
    }

    @Test
    void twentyThousandCellsArePathsInUnderAMegabyteWithNoSeams() throws IOException {
        Panel panel = Panel.of(Samples.last("paper-2d", 1, 20_000));
        assertThat(write("eta.pdf", "field=combined", panel)).isEmpty();
        String farFromZero = Samples.BUBBLE.replace("x*(1-x)", "10 + x*(1-x)");
        assertThat(write(
                        "u.pdf",
                        "field=u edges=off colour-bar=off size=3x3in",
                        Panel.of(Samples.last(farFromZero, 1, 20_000))))
                .isEmpty();
        assertThat(Files.size(folder.resolve("eta.pdf"))).isLessThan(1_000_000);
        assertThat(folder.resolve("eta.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .doesNotContain("/Subtype /Image");
        // Viridis has little blue, so paper that shines through a seam would show in that primary.
        BufferedImage image = rendered("u.pdf");
        assertThat(IntStream.of(image.getRGB(20, 20, 390, 390, null, 0, 390))
                        .map(pixel -> pixel & 255)
                        .max()
                        .orElseThrow())
                .isLessThan(150);
    }

    @Test
    void aLargerMeshBecomesAnImageUnderVectorTextAndTheUserIsTold() throws IOException {
        Panel fine = Panel.of(Generators.box(new double[] {0, 0}, new double[] {1, 1}, 160)
                        .mesh())
                .titled("Fine");
        assertThat(write("a.pdf", "field=size size=5x4cm", fine))
                .singleElement()
                .asString()
                .contains("50,000", "embedded image");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Fine");
        }
        assertThat(write("a.svg", "field=size size=5x4cm", fine)).hasSize(1);
        assertThat(ReadChart.xml(folder.resolve("a.svg"))
                        .getElementsByTagName("image")
                        .getLength())
                .isOne();
        assertThat(write("zoomed.pdf", "field=size view=10", fine)).isEmpty();
    }

    @Test
    void texPicturesCompileAloneAndInsideADocument() throws IOException, InterruptedException {
        write(
                "line.tex",
                "outlines=on",
                Panel.of(Samples.last("paper-1d", 3, 60)).titled(Samples.HOSTILE));
        write("body.tex", "cut=y", Panel.of(Samples.last(Samples.CUBE, 1, 300)));
        Panel small = Panel.of(Samples.last("paper-2d", 1, 300));
        assertThat(write("my fine.tex", "size=8x4cm", Panel.of(Samples.last("paper-2d", 1, 20_000)), small))
                .singleElement()
                .asString()
                .contains("10,000", "-cells-1.png");
        try (PDDocument alone =
                Loader.loadPDF(Programs.pdflatex(folder.resolve("line.tex")).toFile())) {
            assertThat(alone.getNumberOfPages()).isOne();
            assertThat(new PDFTextStripper().getText(alone)).contains("& 50%", "input");
        }
        Path paper = Files.writeString(folder.resolve("paper.tex"), """
                \\documentclass{article}\\usepackage{tikz}
                \\begin{document}\\input{body}\\par\\input{"my fine"}\\par Afterwards\\end{document}
                """);
        try (PDDocument whole = Loader.loadPDF(Programs.pdflatex(paper).toFile())) {
            assertThat(new PDFTextStripper().getText(whole)).contains("Afterwards");
        }
    }

    @Test
    void aGifPlaysEveryLevelAndEndsOnTheLast() throws IOException {
        Run run = Samples.run("paper-2d", Strategy.GOAFEM, 1, 100);
        Path gif = folder.resolve("levels.gif");
        FigureSettings settings = Samples.settings("colour-range=1e-3:0.1");
        IntFunction<List<Panel>> frames = level -> List.of(Panel.of(run.marked(level, WORK)));
        Figures.animation(gif, run.rows().size(), frames, settings, "test", WORK);
        assertThat(gif).content(StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0", Version.FULL_NAME);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(run.rows().size());
            BufferedImage last = GraphicsCanvas.blank(reader.getWidth(0), reader.getHeight(0));
            for (int level = 0; level <= run.level(); level++) {
                last.createGraphics().drawImage(reader.read(level), 0, 0, null);
            }
            Figure figure = Figure.of(new Picture(frames.apply(run.level()), settings));
            BufferedImage expected =
                    figure.image(last.getWidth() / figure.page().width(), WORK);
            assertThat(IntStream.range(0, last.getHeight())
                            .map(y -> Samples.difference(last.getRGB(y, y), expected.getRGB(y, y)))
                            .average()
                            .orElseThrow())
                    .isLessThan(3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"field=none", "field=size colour-range=1e-9:1e-8"})
    void theFinerTheCellsTheDarkerThePdf(String field) throws IOException {
        double previous = 255;
        for (int divisions : new int[] {4, 12, 36, 100}) {
            Mesh mesh = Generators.box(new double[] {0, 0}, new double[] {1, 1}, divisions)
                    .mesh();
            write("a.pdf", field + " colour-bar=off size=3x3cm", Panel.of(mesh));
            try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
                int[] middle = new PDFRenderer(pdf).renderImage(0, 10).getRGB(220, 220, 400, 400, null, 0, 400);
                double brightness =
                        IntStream.of(middle).map(Colours::brightness).average().orElseThrow();
                assertThat(brightness).isLessThan(previous + 0.5);
                previous = brightness;
            }
        }
    }

    @Test
    void texHoldsNoPictureInItsMemoryOnceItIsDrawn() throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve("sub"));
        write("sub/mesh.tex", "size=4x4cm", Panel.of(Samples.last("paper-2d", 1, 1000)));
        Path paper = Files.writeString(folder.resolve("paper.tex"), """
                \\documentclass{article}\\usepackage{tikz}
                \\begin{document}\\begin{figure}\\input{sub/mesh}\\input{sub/mesh}\\end{figure}
                \\end{document}
                """);
        try (PDDocument whole = Loader.loadPDF(Programs.pdflatex(paper).toFile())) {
            assertThat(whole.getPage(0).getResources().getXObjectNames()).hasSize(2);
            assertThat(whole.getPage(0).getContents().readAllBytes()).hasSizeLessThan(2000);
        }
    }

    @Test
    void slidesShowTheFourPhasesAndCompileFromAnotherFolder() throws IOException, InterruptedException {
        Run run = Samples.run("paper-2d", Strategy.GOAFEM, 1, 100);
        Path slides = Files.createDirectory(folder.resolve("sub")).resolve("loop.tex");
        Figures.animation(
                slides,
                2,
                level -> List.of(Panel.of(run.marked(level, WORK))),
                Samples.settings("phases=on"),
                "test",
                WORK);
        Path talk = Files.writeString(
                folder.resolve("talk.tex"), "\\documentclass{beamer}\\begin{document}\\input{sub/loop}\\end{document}");
        try (PDDocument whole = Loader.loadPDF(Programs.pdflatex(talk).toFile())) {
            assertThat(whole.getNumberOfPages()).isEqualTo(7);
            assertThat(new PDFTextStripper().getText(whole))
                    .containsSubsequence(
                            "Level 0: Solve",
                            "Level 0: Estimate",
                            "Level 0: Mark",
                            "Level 0: Refine",
                            "closure",
                            "Level 1: Solve");
        }
    }
}
