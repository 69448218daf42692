package org.goafem.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.Programs;
import org.goafem.base.InputException;
import org.goafem.figure.draw.LatexImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineMathTest {
    private static final List<String> TOKENS = List.of("""
            x 2 L ^ ^ _ _ ' ' { { { } } } ( ) [ ] | < > . , = - * / ~ ? η ² ₁ ½ ° √ ς \\max \\sum \\int \\Omega \\dots \\ne
            \\quad \\, \\! \\# \\% \\_ \\{ \\| \\langle \\rceil \\lesssim \\frac \\tfrac \\sqrt \\sqrt[3] \\text \\text{ \\mbox{
            \\textrm \\left \\left( \\right \\right) \\big \\Big \\hat \\hat{ \\widetilde \\bar \\overline \\vec \\dot \\mathrm
            \\mathbf \\mathit \\mathsf \\mathtt \\mathcal \\mathbb \\mathfrak \\operatorname \\boldsymbol \\mapsto \\prime
            """.strip().split("\\s+", -1));

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            h_\\max                    @ h_{\\max}
            \\text{error in L^2}       @ {\\text{error in L}^{\\text{2}}}
            \\mbox{η}                  @ {\\eta}
            x^2'                       @ x^{2\\prime}
            \\sqrt                     @ \\sqrt{}
            \\sqrt[3]x                 @ \\sqrt[3]{x}
            \\left<u\\right>_h         @ \\left\\langle u\\right\\rangle_h
            \\left(a{b\\right)}        @ \\left(a{b\\left.\\right)}\\right.
            -Δ u + \\frac12 u^3        @ -\\Delta u+\\frac{1}{2}u^3
            """)
    void aFormulaIsWrittenFromWhatWasParsed(String typed, String source) {
        assertThat(InlineMath.tex(InlineMath.checked("\\(" + typed + "\\)"))).isEqualTo("$" + source + "$");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            \\text{\\input{x}}                @ \\input is not among
            \\sqrt[\\input]x                  @ \\input is not among
            a$b                               @ $ is not among
            x^2^3                             @ one too many
            {x                                @ not closed
            x}                                @ never opened
            {{{{{{{{{{{{{x}}}}}}}}}}}}}       @ limit of 12
            \\hat{\\hat{\\hat{\\hat{\\hat{\\hat{\\hat{\\hat{\\hat{\\hat{\\hat{\\hat{x}}}}}}}}}}}} @ limit of 12
            """)
    void whatCannotBeSetIsRefusedAndElsewhereStaysText(String typed, String cause) {
        String label = "\\(" + typed + "\\)";

        assertThatThrownBy(() -> InlineMath.checked(label))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(InlineMath.tex(label)).isEqualTo(Tex.escape(label));
    }

    @Test
    void everyAcceptedLabelIsDrawnAndCompiles(@TempDir Path folder) throws IOException, InterruptedException {
        Random random = new Random(1);
        List<String> sources = Stream.generate(() -> label(random))
                .limit(4000)
                .flatMap(label -> InlineMath.split(label).stream())
                .filter(InlineMath.Part::math)
                .map(InlineMath.Part::source)
                .toList();

        assertThat(sources)
                .hasSizeGreaterThan(1500)
                .allSatisfy(source -> assertThat(LatexImage.depth(source)).isFinite());
        String body = sources.stream()
                .map(source -> "\\setbox0\\hbox{$" + source + "$}\n")
                .collect(Collectors.joining("", "Labels\n", ""));
        assertThat(Programs.pdflatex(Files.writeString(
                        folder.resolve("labels.tex"), Tex.standalone("article", List.of(), "", body))))
                .isNotEmptyFile();
    }

    /** Random tokens, after which the braces that are still open are closed. */
    private static String label(Random random) {
        String tex = Stream.generate(
                        () -> TOKENS.get(random.nextInt(TOKENS.size())) + (random.nextBoolean() ? " " : ""))
                .limit(1 + random.nextInt(9))
                .collect(Collectors.joining());
        int open = tex.replace("\\{", "")
                .chars()
                .map(sign -> sign == '{' ? 1 : sign == '}' ? -1 : 0)
                .sum();
        return "\\(" + tex + "}".repeat(Math.max(0, open)) + "\\)";
    }
}
