package org.goafem.figure.picture;

import java.awt.Color;
import org.goafem.adapt.Weight;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.Ink;

/** What happens to a cell in the phases Mark and Refine. The colours differ in lightness as well as in hue. */
enum CellClass {
    PLAIN("", "", 0),
    ETA("for ", "\\eta", 0x56b4e9),
    COMBINED("for ", "\\eta^2 + \\zeta^2", 0xf2a516),
    ZETA("for ", "\\zeta", 0x1fa77f),
    BALANCED("for ", "\\eta_T^2\\zeta^2 + \\eta^2\\zeta_T^2", 0xcc79a7),
    GOAL_SHARE("for ", "|\\rho_T|", 0x9a7fd1),
    BOTH("for both", "", 0xa8326e),
    DROPPED("dropped", "", 0),
    MARKED("marked", "", 0xee7550),
    CLOSURE("closure", "", 0xc5cf5a);

    private final String words;
    private final String symbol;
    private final int colour;

    CellClass(String words, String symbol, int colour) {
        this.words = words;
        this.symbol = symbol;
        this.colour = colour;
    }

    static CellClass chosenFor(Weight weight) {
        return switch (weight) {
            case ETA -> ETA;
            case ZETA -> ZETA;
            case COMBINED -> COMBINED;
            case BALANCED -> BALANCED;
            case GOAL_SHARE -> GOAL_SHARE;
        };
    }

    /** Which class shows where several share a pixel. */
    int prominence() {
        return this == PLAIN ? 0 : this == DROPPED || this == CLOSURE ? 1 : 2;
    }

    Label label() {
        return symbol.isEmpty() ? Label.text(words) : Label.text(words).then(Label.math(symbol));
    }

    Color colour(Theme theme, Ink ink) {
        Color full = switch (this) {
            case PLAIN -> theme.neutral();
            case DROPPED -> Colours.mix(theme.neutral(), theme.text(), 0.24);
            // On a dark ground the edges are light, and need a deeper shade under them.
            default ->
                Colours.mix(
                        new Color(colour),
                        theme.background(),
                        theme == Theme.DARK ? (this == CLOSURE ? 0.25 : 0.06) : 0);
        };
        if (ink == Ink.COLOUR) {
            return full;
        }
        // The colours' own shades of grey would be too much alike.
        double darkness = switch (this) {
            case PLAIN -> 0;
            case DROPPED -> 0.12;
            case ETA, CLOSURE -> 0.28;
            case COMBINED, ZETA, BALANCED, GOAL_SHARE, MARKED -> 0.5;
            case BOTH -> 0.75;
        };
        return Colours.mix(theme.background(), theme.text(), darkness);
    }
}
