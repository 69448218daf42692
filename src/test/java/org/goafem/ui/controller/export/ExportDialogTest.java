package org.goafem.ui.controller.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Row;
import org.goafem.figure.chart.ChartFrame;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PageSize;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.table.Parameter;
import org.goafem.ui.WindowTest;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.StopKind;
import org.goafem.ui.model.export.Format;
import org.junit.jupiter.api.Test;

class ExportDialogTest extends WindowTest {
    @Test
    void aChartIsSavedAtTheTypedSizeOnWhiteWhateverTheTheme() throws IOException {
        runTo(150);
        onFx(() -> window.appearance().dark.set(true));
        click("#export");
        select("#export-format", Format.PNG);
        type("#export-dpi", "100");
        select("#export-unit", PageSize.Unit.IN);
        type("#export-width", "4,5");
        type("#export-height", "3");
        assertThat(caption()).contains("4,5", "decimal mark");
        assertThat(find("#export-save").isDisabled()).isTrue();

        type("#export-width", "4.5");
        assertThat(caption()).contains("450 × 300 pixels");
        BufferedImage image = ImageIO.read(save("chart", "chart.png").toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(0, 0)))
                .containsExactly(450, 300, 0xffffffff);

        select("#export-presets", "One column");
        assertThat(caption()).startsWith("8.4 × 7.0 cm");
        click("#export-close");
        assertThat(fromFx(() -> workspace.toStudy().figure())).containsEntry("size", "8.4cm");
    }

    @Test
    void aFigureShowsTheChosenRunsAtTheChosenLevelWithATypedFormula() throws IOException {
        runTo(150);
        choose("compare");
        click("#export");
        click("#export-figure");
        click("#export-mesh-0");
        select("#export-level", 2);
        onFx(() -> ((ScrollPane) find(".export-options")).setVvalue(0.4));
        settle();
        type("#export-formulas", "eta*zetta");
        assertThat(caption()).contains("\"zetta\" is not one of");
        type("#export-formulas", "eta*zeta");
        select("#export-format", Format.PGFPLOTS);
        assertThat(save("both.tex", "both.tex"))
                .content(StandardCharsets.UTF_8)
                .contains("\\eta \\, \\zeta", "; level 2;")
                .doesNotContain("GOAFEM on", "\\#\\mathcal{T} =");
        click("#export-data");
        assertThat(save("u.vtu", "u.vtu"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("NumberOfCells=\"" + runSet().lead().rows().get(2).elements() + "\"");
    }

    @Test
    void everyPictureTableAndFieldFormatIsWritten() throws IOException {
        runTo(60);
        List<Row> rows = runSet().lead().rows();
        click("#export");
        click("#export-picture");
        type("#export-title", "50% & <more>");
        select("#export-format", Format.SVG);
        assertThat(save("mesh.svg", "mesh.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("<title>50% &amp; &lt;more&gt;</title>");
        select("#export-format", Format.GIF);
        assertThat(Files.readAllBytes(save("mesh.gif", "mesh.gif")))
                .startsWith("GIF89a".getBytes(StandardCharsets.US_ASCII));

        click("#export-table");
        String previewed = fromFx(() -> ((TextArea) find("#export-text")).getText());
        assertThat(save("table.csv", "table.csv")).hasContent(previewed);
        assertThat(previewed.lines()).hasSize(rows.size() + 1);

        click("#export-data");
        assertThat(save("u.vtu", "u.vtu"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("NumberOfCells=\"" + rows.get(rows.size() - 1).elements() + "\"");
    }

    @Test
    void aSweepOfAShapeEndsInTheGoalAgainstItsParameter() {
        onFx(() -> {
            workspace.open(ProblemFiles.open("cable", Map.of()));
            workspace.runs().stopAt(StopKind.CELLS, "300");
        });
        choose("sweep");
        type("#sweep-parameter-d", "0:1.6:5");
        click("#sweep-start");
        await(() -> window.pages().shownProperty().getValue() == null);
        settle();

        ChartFrame frame = chart().frame();
        Point2D concentric = frame.toScreen(0, 2 * Math.PI / Math.log(4));
        assertThat(frame.tooltipAt(concentric.getX(), concentric.getY()).orElseThrow())
                .contains("d = 0,", "G(u) = 4.5", "(proved)");
        awaitBanner("d = 1.6: cable, line 13: holes: a hole crosses");
        choose("against-elements");
        assertThat(fromFx(() -> workspace.view().get(ChartKeys.QUANTITIES))).contains(Quantity.PRODUCT);
        choose("against-parameter");
        click("#export");
        click("#export-chart");
        settle();
        assertThat(fromFx(() -> ((ComboBox<?>) find("#export-against")).getValue()))
                .isEqualTo(new Parameter("d"));

        openExample("l-shape");
        assertThat(fromFx(() -> List.copyOf(workspace.banners().shown())))
                .noneMatch(banner -> banner.text().contains("cable"));
    }

    @Test
    void aSweepOverAnOptionAndAParameterEndsInATableOfRates() throws IOException {
        onFx(() -> {
            workspace.open(ProblemFiles.open("cooling-fin", Map.of()));
            workspace.runs().stopAt(StopKind.CELLS, "40");
        });
        String beta = fromFx(() -> workspace.problem().spec().parameters().get("beta"));
        choose("sweep");
        type("#sweep-degree", "1, 9");
        click("#sweep-start");
        await(() -> ((Label) find("#sweep-status")).getText().contains("must be 1 to 8"));
        type("#sweep-degree", "1, 2");
        type("#sweep-parameter-beta", beta + ", 7");
        click("#sweep-start");
        await(() -> window.pages().shownProperty().getValue() == null);
        settle();
        assertThat(runSet().pictured()).hasSize(2);
        assertThat(fromFx(() -> player.runSet().chartRuns()))
                .allMatch(
                        run -> run.rows().get(run.rows().size() - 1).goalError().orElseThrow() < 1e-3)
                .extracting(ChartRun::name)
                .containsExactlyInAnyOrder(
                        "GOAFEM, m = 1, beta = " + beta,
                        "GOAFEM, m = 1, beta = 7",
                        "GOAFEM, m = 2, beta = " + beta,
                        "GOAFEM, m = 2, beta = 7");
        click("#export");
        click("#export-rates");
        assertThat(Files.readAllLines(save("rates.csv", "rates.csv")))
                .hasSize(5)
                .first()
                .asString()
                .contains("product_rate");
    }

    @Test
    void whatCannotBeWrittenIsExplained() {
        click("#export");
        assertThat(caption()).contains("Step or run first");
        assertThat(find("#export-save").isDisabled()).isTrue();

        click("#export-picture");
        dialogs.answer(home.resolve("nowhere/mesh.pdf"));
        click("#export-save");
        awaitBanner("does not exist");

        type("#export-font-size", "70");
        assertThat(caption()).contains("leaves no room");
        key(KeyCode.ESCAPE);
        assertThat(fromFx(() -> window.pages().shownProperty().getValue())).isNull();
    }

    @Test
    void theProblemsMeshIsNeverReplaced() throws IOException {
        Path original = Path.of("src/test/resources/meshes/plate-41.msh");
        Path mesh = Files.copy(original, home.resolve("m.msh"));
        Path file =
                Files.writeString(home.resolve("p.toml"), "[domain]\nmesh = 'm.msh'\n[equation]\nf = 1\n[goal]\ng = 1");
        onFx(() -> workspace.open(ProblemFiles.load(file, Map.of())));
        runTo(1);
        click("#export");
        click("#export-data");
        select("#export-format", Format.GMSH);
        dialogs.answer(mesh);
        click("#export-save");
        awaitBanner("would replace the input");
        assertThat(mesh).hasSameBinaryContentAs(original);
    }

    @Test
    void figuresAreCopiedAsPicturesAndTablesAsText() {
        runTo(40);
        choose("copy-table");
        assertThat(fromFx(() -> Clipboard.getSystemClipboard().getString())).startsWith("level\telements\tdofs");
        onFx(() -> workspace.view().set(PageKeys.DPI, 50.0));
        choose("copy-chart");
        awaitBanner("chart is on the clipboard");
        assertThat(fromFx(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
    }

    @Test
    void thePapersFiguresCanBeCancelled() {
        dialogs.answer(home.resolve("paper"));
        onFx(() -> {
            menuItems()
                    .filter(item -> "menu-paper-figures".equals(item.getId()))
                    .forEach(item -> item.fire());
            workspace.banners().shown().stream()
                    .flatMap(banner -> banner.choices().stream())
                    .forEach(choice -> choice.action().run());
        });
        awaitBanner("cancelled");
        assertThat(home.resolve("paper")).isEmptyDirectory();
    }

    private Path save(String typed, String written) {
        dialogs.answer(home.resolve(typed));
        click("#export-save");
        awaitBanner("Saved " + home.resolve(written));
        return home.resolve(written);
    }

    private void awaitBanner(String text) {
        await(() -> workspace.banners().shown().stream().map(Banner::text).anyMatch(shown -> shown.contains(text)));
        settle();
    }

    private String caption() {
        return fromFx(() -> ((Label) find("#export-caption")).getText());
    }

    private void type(String field, String text) {
        click(field);
        onFx(() -> ((TextField) find(field)).selectAll());
        write(text, 0);
        settle();
    }

    private void select(String query, Object item) {
        onFx(() -> {
            ComboBox<?> box = (ComboBox<?>) find(query);
            box.getSelectionModel().select(box.getItems().indexOf(item));
        });
        settle();
    }
}
