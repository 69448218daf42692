package org.goafem.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatexImageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"\\Omega", "{}_\\Omega", "\\boldsymbol{\\Omega}", "\\Gamma", "\\eta", "\\mathcal{T}", "\\nabla"})
    void symbolsAreDrawnInTheirColour(String latex) {
        int[] pixels = GraphicsCanvas.pixels(LatexImage.of(latex, 30, Color.RED, 2));
        assertThat(IntStream.of(pixels)
                        .filter(pixel -> pixel == Color.RED.getRGB())
                        .count())
                .isGreaterThan(40);
    }

    /** The large opening bracket stands at the code of the soft hyphen, and mirrors the closing one. */
    @Test
    void bothLargeAngleBracketsAreDrawn() {
        List<Rectangle2D> pieces = LatexOutline.of("\\left\\langle\\frac12\\right\\rangle").pieces().stream()
                .map(Shape::getBounds2D)
                .toList();
        Rectangle2D closing = pieces.get(pieces.size() - 1);

        assertThat(pieces.get(0).getHeight()).isGreaterThan(1.1).isCloseTo(closing.getHeight(), within(0.01));
        assertThat(pieces.get(0).getWidth()).isCloseTo(closing.getWidth(), within(0.01));
    }

    @Test
    void brokenSourceIsRefused() {
        assertThatThrownBy(() -> LatexImage.of("\\nosuchsymbol", 14, Color.RED, 1))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
