package org.goafem.figure.draw;

import java.awt.Font;
import java.awt.Insets;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** A formula in type of size 1, as the shapes of its glyphs and rules. It begins at the origin and stands on the baseline. */
record LatexOutline(List<Shape> pieces, double width, double height, double depth) {
    private static final float DESIGN_SIZE = 100;

    /** In the style of running text. */
    static LatexOutline of(String latex) {
        return of(latex, TeXConstants.STYLE_TEXT);
    }

    static LatexOutline displayed(String latex) {
        return of(latex, TeXConstants.STYLE_DISPLAY);
    }

    /** The one way into JLaTeXMath, which keeps static state both when it parses and when it paints. */
    private static synchronized LatexOutline of(String latex, int style) {
        TeXIcon icon;
        try {
            icon = new TeXFormula(latex).createTeXIcon(style, DESIGN_SIZE);
        } catch (ParseException e) {
            throw new IllegalArgumentException("Cannot typeset " + latex, e);
        }
        icon.setInsets(new Insets(0, 0, 0, 0), true);
        Tracer tracer = new Tracer();
        tracer.scale(1 / DESIGN_SIZE, 1 / DESIGN_SIZE);
        tracer.translate(0, -icon.getBox().getHeight() * DESIGN_SIZE);
        icon.paintIcon(null, tracer, 0, 0);
        return new LatexOutline(
                tracer.pieces,
                icon.getBox().getWidth(),
                icon.getBox().getHeight(),
                icon.getBox().getDepth());
    }

    Shape shape() {
        Path2D path = new Path2D.Double();
        pieces.forEach(piece -> path.append(piece, false));
        return path;
    }

    /** Collects what would be painted. */
    private static final class Tracer extends DefaultGraphics2D {
        private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
        private static final String SOFT_HYPHEN = "\u00AD";

        private final List<Shape> pieces = new ArrayList<>();

        Tracer() {
            super(true);
            gc = new GraphicContext();
        }

        @Override
        public void fill(Shape shape) {
            pieces.add(getTransform().createTransformedShape(shape));
        }

        @Override
        public void draw(Shape shape) {
            fill(getStroke().createStrokedShape(shape));
        }

        @Override
        public void dispose() {
            // The inherited method would print its name.
        }

        @Override
        public void drawString(String text, float x, float y) {
            fill(glyphs(getFont(), text).getOutline(x, y));
        }

        /**
         * JLaTeXMath's fonts keep Ω, ⊗ and a large ⟨ at the code of the soft hyphen, which newer Java releases never draw.
         * In each of them that glyph comes just before the glyph of the next code, and is drawn by its number.
         */
        private static GlyphVector glyphs(Font font, String text) {
            if (!text.equals(SOFT_HYPHEN)) {
                return font.createGlyphVector(EXACT, text);
            }
            int following = font.createGlyphVector(EXACT, "\u00AE").getGlyphCode(0);
            return font.createGlyphVector(EXACT, new int[] {following - 1});
        }
    }
}
