package org.goafem.figure.picture;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.goafem.figure.draw.ColourMap;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Scale;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.draw.Ticks;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Ink;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PictureKeys;

/** Turns numbers into colours. All panels of a picture share one. */
final class ColourScale {
    private static final double WIDEST_RATIO = 1e6;
    /** A function whose smaller side reaches this share of its larger one is shown symmetrically about zero. */
    private static final double TWO_SIDED = 0.25;

    /** A function whose range is longer than this share of its size comes near zero, and is coloured by its sign. */
    private static final double NEAR_ZERO = 0.5;

    private static final int LEVEL_LINES = 16;

    final Label name;
    final Limits range;
    final Scale axis;
    /** Whether the bar needs a swatch for zero. */
    final boolean anyZero;
    /** Whether some values lie below or above the range, and take its end colours. */
    final boolean below;

    final boolean above;

    final Color zero;

    private final int[] colours;
    private final double start;
    private final double stepsPerUnit;

    private ColourScale(List<Colouring.Scaled> quantities, FigureSettings settings, Theme theme, int steps) {
        name = quantities.get(0).name();
        boolean logarithmic = quantities.get(0) instanceof Colouring.Magnitudes;
        anyZero = quantities.stream().anyMatch(one -> one instanceof Colouring.Magnitudes cells && cells.anyZero());
        DoubleSummaryStatistics data = ends(quantities.stream().map(Colouring.Scaled::range));
        Limits natural = natural(ends(quantities.stream().map(Colouring.Scaled::bulk)), logarithmic);
        range = settings.get(PictureKeys.COLOUR_RANGE).or(natural, logarithmic);
        below = data.getMin() < range.low();
        above = data.getMax() > range.high();
        boolean grey = settings.get(PageKeys.INK) != Ink.COLOUR;
        boolean dark = theme == Theme.DARK;
        double size = Math.max(-range.low(), range.high());
        boolean flux = quantities.get(0) instanceof Colouring.Pointwise function && function.values() instanceof Flux;
        if (grey) {
            colours = ColourMap.GREY.steps(steps, 0, flux ? 0.4 : 1);
        } else if (flux) {
            colours = (dark ? ColourMap.BLUES_ON_DARK : ColourMap.BLUES).steps(steps);
        } else if (logarithmic) {
            colours = (dark ? ColourMap.MAGMA_ON_DARK : ColourMap.MAGMA).steps(steps);
        } else if (range.high() - range.low() > NEAR_ZERO * size) {
            // The colour tells the sign, and zero looks the same in every picture.
            colours = (dark ? ColourMap.DIVERGING_ON_DARK : ColourMap.DIVERGING)
                    .steps(steps, 0.5 + 0.5 * range.low() / size, 0.5 + 0.5 * range.high() / size);
        } else {
            colours = ColourMap.VIRIDIS.steps(steps);
        }
        zero = grey ? theme.background() : Colours.mix(theme.neutral(), theme.text(), 0.12);
        axis = new Scale(range.low(), range.high(), logarithmic);
        start = axis.position(range.low());
        stepsPerUnit = steps / axis.span();
    }

    /** The scale for the field on all panels that have it; empty if none has, or if the field needs no scale. */
    static Optional<ColourScale> of(List<Panel> panels, FigureSettings settings, Theme theme, int steps) {
        List<Colouring.Scaled> scaled = panels.stream()
                .map(panel -> panel.colouring(settings.get(PictureKeys.FIELD)))
                .filter(Colouring.Scaled.class::isInstance)
                .map(Colouring.Scaled.class::cast)
                .toList();
        return scaled.isEmpty() ? Optional.empty() : Optional.of(new ColourScale(scaled, settings, theme, steps));
    }

    static DoubleSummaryStatistics ends(Stream<Limits> ranges) {
        return ranges.flatMapToDouble(range -> DoubleStream.of(range.low(), range.high()))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    static Limits natural(DoubleSummaryStatistics data, boolean logarithmic) {
        double low = data.getCount() == 0 ? 1 : data.getMin();
        double high = data.getCount() == 0 ? 1 : data.getMax();
        if (logarithmic) {
            return high < 1.01 * low
                    ? new Limits(low / 2, 2 * high)
                    : new Limits(Math.max(low, high / WIDEST_RATIO), high);
        }
        double size = Math.max(-low, high);
        if (high - low <= 1e-10 * size) {
            double margin = size > 0 ? size / 10 : 1;
            return new Limits(low - margin, high + margin);
        }
        return Math.min(-low, high) > TWO_SIDED * size ? new Limits(-size, size) : new Limits(low, high);
    }

    int steps() {
        return colours.length;
    }

    /** The step of a value, or on a logarithmic scale of its logarithm. */
    int step(double position) {
        return Math.max(0, Math.min(colours.length - 1, (int) ((position - start) * stepsPerUnit)));
    }

    /** The position at which a step begins. */
    double threshold(int step) {
        return start + step / stepsPerUnit;
    }

    int colourOfStep(int step) {
        return colours[step];
    }

    /** Zero on a logarithmic scale, and what is not a number on any, get the neutral colour. */
    int colour(double position) {
        return position > Double.NEGATIVE_INFINITY ? colours[step(position)] : zero.getRGB();
    }

    /** Level lines are drawn at the multiples of this round number. */
    double levelSpacing() {
        List<Ticks.Tick> ticks = Ticks.linear(range.low(), range.high(), LEVEL_LINES);
        return ticks.get(1).value() - ticks.get(0).value();
    }

    /** How far a straight piece may depart from a function before that shows. */
    double tolerance() {
        return (range.high() - range.low()) / 1500;
    }
}
