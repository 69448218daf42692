package org.goafem.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.goafem.figure.Samples;
import org.goafem.io.table.Tex;
import org.junit.jupiter.api.Test;

class LabelTest {
    @Test
    void usersWordsAreNeverInterpreted() {
        Label label = Label.text("x_1 \\eta\n\u0007").then(Label.math("\\eta_T^2"));
        assertThat(label.plain()).isEqualTo("x_1 \\eta ηT2");
        assertThat(label.tex(text -> "[" + text + "]")).isEqualTo("[x_1 \\eta ]$\\eta_T^2$");
    }

    @Test
    void aLongLabelIsCutToItsRoomBetweenWholeCharacters() {
        for (String text : List.of("long ".repeat(4000), "𝒯".repeat(300))) {
            Label cut = Label.text(text).shortened(120, Samples.LIGHT);
            assertThat(cut.width(Samples.LIGHT)).isBetween(80.0, 120.0);
            assertThat(cut.plain()).endsWith("…").doesNotContainPattern("\\p{Cs}");
        }
    }

    @Test
    void ourSymbolsAreAllInTheBundledFonts() {
        Label symbols = Label.math("\\#\\mathcal{T}\\eta\\zeta\\theta\\rho\\mathbf{f}|-1{\\cdot}2|^{1/2}")
                .then("– … ·");
        for (boolean serif : List.of(false, true)) {
            assertThat(new TextLine(symbols, new Style(Theme.PAPER, 9, serif)).pieces())
                    .allMatch(piece -> piece.font() != null);
        }
    }

    @Test
    void everyCommandInThePicturesLabelsBecomesASymbol() throws IOException {
        Pattern command = Pattern.compile("\\\\(\\\\[a-z]{2,}(\\{.})?)");
        List<String> commands = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/goafem/figure/picture"))) {
            for (Path file : files.toList()) {
                command.matcher(Files.readString(file)).results().forEach(found -> commands.add(found.group(1)));
            }
        }
        assertThat(commands)
                .contains("\\rho")
                .allSatisfy(tex -> assertThat(Label.math(tex).plain()).hasSize(1));
    }

    @Test
    void onlyMarkedMathematicsIsPassedToLatex() {
        assertThat(Label.typed("50% $x$ \\(η_\\ell^2\\) \\(\\input{x}\\)").tex(Tex::escape))
                .isEqualTo("50\\% \\$x\\$ $\\eta_{\\ell}^2$ " + Tex.escape("\\(\\input{x}\\)"));
    }

    @Test
    void aMarkedFormulaIsTypesetOnTheBaseline() {
        Rectangle2D ink = new TextLine(Label.typed("\\(X^{2}\\)"), new Style(Theme.PAPER, 10, true))
                .pieces()
                .get(0)
                .outline()
                .getBounds2D();
        assertThat(ink.getMaxY()).isBetween(-0.2, 0.2);
        assertThat(ink.getMinY()).isBetween(-9.0, -7.0);
    }
}
