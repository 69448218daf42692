package org.goafem.figure.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** Typesets whole LaTeX formulas for the window. */
public final class LatexImage {
    /** A formula of thousands of terms is cut off here, where graphics cards still take the image. */
    private static final int MAX_PIXELS = 4096;

    private LatexImage() {}

    /**
     * The formula in display style on a transparent ground.
     *
     * @param size the font size in logical pixels
     * @param scale device pixels to a logical one
     * @throws IllegalArgumentException if the source is not valid LaTeX
     */
    public static BufferedImage of(String latex, double size, Color colour, double scale) {
        LatexOutline formula = LatexOutline.displayed(latex);
        double em = size * scale;
        int ascent = pixels(formula.height() * em);
        BufferedImage image = GraphicsCanvas.blank(
                Math.min(pixels(formula.width() * em) + 1, MAX_PIXELS),
                Math.min(ascent + pixels(formula.depth() * em), MAX_PIXELS));
        Graphics2D graphics = GraphicsCanvas.smooth(image, 1);
        graphics.setColor(colour);
        graphics.translate(1, ascent);
        graphics.scale(em, em);
        formula.pieces().forEach(graphics::fill);
        graphics.dispose();
        return image;
    }

    /** How far the formula reaches below its baseline, in font sizes. Throws if it is not valid LaTeX. */
    public static double depth(String latex) {
        return LatexOutline.displayed(latex).depth();
    }

    /** Whole pixels for a length, and one more as a margin. */
    private static int pixels(double length) {
        return (int) Math.ceil(Math.max(0, Math.min(length, MAX_PIXELS))) + 1;
    }
}
