package org.goafem.figure.picture;

import java.awt.Color;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.goafem.adapt.Marking;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Ink;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** The colours and line weights of one panel's cells, which pixels and vectors both follow. */
final class CellLook {
    /** Cells of this many font sizes and more have their edges at full strength. */
    private static final double LARGE_CELL = 0.9;

    final Mesh mesh;
    final Style style;
    final Colouring colouring;
    /** Present whenever the colouring has a scale. */
    final @Nullable ColourScale scale;
    /** Present if colours or level lines vary inside the cells. */
    final @Nullable PointField function;
    /** The cells to set off, by a tint on a bare mesh and else by an outline; empty if that is not wanted. */
    final BitSet marked;

    final boolean levelLines;
    final double levelSpacing;
    final int markColour;

    /** Of all edges and level lines, whatever lies under them. */
    final int lineColour;

    /** Whether the cells have no colour, so that only their edges show how fine they are. */
    final boolean bare;

    private final boolean coloured;
    private final boolean edges;
    private final int ground;
    private final Map<CellClass, Integer> classColours = new EnumMap<>(CellClass.class);
    private final Ink ink;

    /** Whether the edges have a run's colour, which can be stronger than black. */
    private final boolean tinted;

    CellLook(Panel panel, Colouring colouring, @Nullable ColourScale scale, FigureSettings settings, Style style) {
        mesh = panel.mesh;
        this.style = style;
        this.colouring = colouring;
        this.scale = scale;
        Theme theme = style.theme();
        ink = settings.get(PageKeys.INK);
        coloured = ink == Ink.COLOUR;
        function = colouring instanceof Colouring.Pointwise pointwise ? pointwise.values() : null;
        boolean classes = colouring instanceof Colouring.Classes || colouring instanceof Colouring.Finer;
        // Classes cannot be told by lines alone, so a wireframe keeps them, in grey.
        bare = colouring instanceof Colouring.Bare || (ink == Ink.WIREFRAME && !classes);
        boolean overlay = !classes && settings.get(PictureKeys.SHOW_MARKED);
        marked = panel.marking().filter(known -> overlay).map(Marking::cells).orElseGet(BitSet::new);
        levelLines = function != null && settings.get(PictureKeys.LEVEL_LINES);
        levelSpacing = levelLines && scale != null ? scale.levelSpacing() : 0;
        edges = settings.get(PictureKeys.EDGES) || (bare && !levelLines);
        Color mark = scale != null && !bare ? theme.text() : CellClass.MARKED.colour(theme, ink);
        markColour = mark.getRGB();
        Color plain = theme == Theme.DARK ? Color.WHITE : Color.BLACK;
        OptionalInt series = bare && coloured ? panel.run.series() : OptionalInt.empty();
        tinted = series.isPresent();
        lineColour = (tinted
                        ? Colours.mix(theme.series(series.getAsInt()), plain, theme == Theme.DARK ? 0.15 : 0.3)
                        : plain)
                .getRGB();
        ground = (theme == Theme.PAPER
                        ? theme.background()
                        : bare ? Colours.mix(theme.background(), theme.neutral(), 0.45) : theme.neutral())
                .getRGB();
        for (CellClass kind : CellClass.values()) {
            classColours.put(kind, kind.colour(theme, ink).getRGB());
        }
    }

    /** The colour of a cell, or of a point in it at which the function has this value. */
    int colour(int cell, double value) {
        if (bare) {
            return marked.get(cell) ? markColour : ground;
        }
        if (colouring instanceof Colouring.Finer finer) {
            return finer.colour(finer.shade(cell), style.theme(), ink).getRGB();
        }
        if (scale != null && colouring instanceof Colouring.Signed shares) {
            return scale.colour(shares.value(cell));
        }
        if (scale != null) {
            return scale.colour(colouring instanceof Colouring.Magnitudes cells ? cells.logarithm(cell) : value);
        }
        return colouring instanceof Colouring.Classes classes
                ? Objects.requireNonNull(classColours.get(classes.classOf(cell)))
                : ground;
    }

    boolean isColoured() {
        return coloured;
    }

    boolean isOutlined(int cell) {
        return !bare && marked.get(cell);
    }

    /** A pen in one of the chart's colours, so many font sizes wide. */
    Pen accent(int series, double width, Pen.Dash dash) {
        return new Pen(coloured ? style.theme().series(series) : style.theme().text(), style.em(width), dash);
    }

    /** On paper the edges of small cells are thinner, but cover more of them, so the finest region is the darkest. */
    double edgeWidth(double size) {
        double full = style.em(0.05);
        if (style.theme() != Theme.PAPER) {
            return style.em(0.055);
        }
        return bare
                ? full * Math.max(0.3, Math.min(1, Math.sqrt(size / style.em(1.5))))
                : Math.min(full, Math.max(0.13 * size, 0.02));
    }

    double markWidth() {
        return style.em(0.14);
    }

    /** How far inside a marked cell of this size its outline runs, so that it is clear which side is meant. */
    double markInset(double size) {
        return Math.min(style.em(0.16), size / 10);
    }

    double levelWidth() {
        return style.em(0.085);
    }

    /**
     * How strongly the edges of a cell of this size on the page are drawn. On the screen they fade over colours as the
     * cell shrinks towards a pixel. On a bare mesh they grow stronger instead, so that the finest region is the darkest,
     * but slowly enough that a mesh finer than the pixels still shows its grading.
     */
    double edgeOpacity(double size) {
        if (!edges) {
            return 0;
        }
        double strength = style.theme() == Theme.PAPER ? 1 : Math.min(1, size / style.em(LARGE_CELL));
        if (bare) {
            double decades = Math.log10(style.em(LARGE_CELL) / size);
            return style.theme() == Theme.PAPER
                    ? 1
                    : 1
                            - (tinted
                                    ? 0.34 * Math.exp(-1.6 * Math.max(0, decades))
                                    : 0.48 * Math.exp(-0.28 * Math.max(0, decades)));
        }
        if (colouring instanceof Colouring.Finer) {
            return 0.2 * strength;
        }
        return (function == null ? 0.5 : levelLines ? 0.25 : 0.45) * Math.max(0, (strength - 0.1) / 0.9);
    }

    /** Darkens a colour by how far its face is turned from a light over the viewer's left shoulder. */
    static int light(double nx, double ny, double nz) {
        double facing = Math.abs(-0.36 * nx - 0.56 * ny + 0.746 * nz) / Math.sqrt(nx * nx + ny * ny + nz * nz);
        return (int) (80 * (1 - facing));
    }

    static int shaded(int colour, int darkness) {
        return darkness == 0 ? colour : Colours.mix(colour, 0, darkness);
    }
}
