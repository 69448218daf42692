package org.goafem.figure.picture;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.goafem.adapt.Marking;
import org.goafem.adapt.Selection;
import org.goafem.adapt.Stage;
import org.goafem.base.Work;
import org.goafem.fem.Indicators;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.Ink;
import org.goafem.figure.settings.Limits;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;

/** What a panel's cells are coloured by, before a scale turns it into colours. */
sealed interface Colouring {
    Colouring BARE = new Bare();

    /** Nothing: the edges alone are drawn. */
    record Bare() implements Colouring {}

    /** A quantity that a colour bar explains. */
    sealed interface Scaled extends Colouring {
        Label name();

        Limits range();

        /** The part of the range that a colour scale should spend its colours on. */
        default Limits bulk() {
            return range();
        }
    }

    record Pointwise(Label name, Limits range, Limits bulk, PointField values) implements Scaled {}

    /** A number for each cell that is positive or zero, kept as its decimal logarithm. The range leaves zeros out. */
    final class Magnitudes implements Scaled {
        private static final int SAMPLE = 2000;
        private static final double OUTLIERS = 0.03;

        private final Label name;
        private final float[] logarithms;
        private final Limits range;
        private final boolean anyZero;
        private final boolean trimmed;

        private Magnitudes(Label name, boolean trimmed, int cellCount, IntToDoubleFunction value) {
            this.name = name;
            this.trimmed = trimmed;
            logarithms = new float[cellCount];
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            boolean zero = false;
            for (int cell = 0; cell < cellCount; cell++) {
                double own = value.applyAsDouble(cell);
                logarithms[cell] = (float) Math.log10(own);
                zero |= own == 0;
                least = own > 0 && own < least ? own : least;
                most = own > most ? own : most;
            }
            range = most > 0 ? new Limits(least, most) : Limits.AUTO;
            anyZero = zero;
        }

        static Magnitudes indicators(Indicators indicators, int goal, Field field) {
            double[] eta = indicators.etaSquared();
            double[] zeta = indicators.zetaSquared(goal);
            return switch (field) {
                case ETA -> new Magnitudes(Label.math("\\eta_T"), true, eta.length, cell -> Math.sqrt(eta[cell]));
                case ZETA -> new Magnitudes(Label.math("\\zeta_T"), true, eta.length, cell -> Math.sqrt(zeta[cell]));
                case SIGNED -> {
                    Signed shares = new Signed(indicators, goal);
                    yield new Magnitudes(
                            Label.math("|\\rho_T|"), true, eta.length, cell -> Math.abs(shares.value(cell)));
                }
                default ->
                    new Magnitudes(
                            Label.math("(\\eta_T^2 + \\zeta_T^2)^{1/2}"),
                            true,
                            eta.length,
                            cell -> Math.sqrt(eta[cell] + zeta[cell]));
            };
        }

        static Magnitudes sizes(Mesh mesh) {
            return new Magnitudes(Label.math("h_T"), false, mesh.cellCount(), mesh::size);
        }

        @Override
        public Label name() {
            return name;
        }

        /** Open at both ends if all values are zero. */
        @Override
        public Limits range() {
            return range;
        }

        /**
         * The range without its lowest few values. Adaptivity evens the indicators out, and a handful of tiny ones
         * would leave all the others one colour.
         */
        @Override
        public Limits bulk() {
            if (!trimmed) {
                return range;
            }
            int stride = logarithms.length / SAMPLE + 1;
            double[] sample = IntStream.range(0, logarithms.length / stride)
                    .mapToDouble(i -> logarithms[i * stride])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            int outliers = (int) (OUTLIERS * sample.length);
            double low = outliers == 0 ? range.low() : Math.pow(10, sample[outliers]);
            return new Limits(Math.max(range.low(), Math.min(low, range.high() / 10)), range.high());
        }

        boolean anyZero() {
            return anyZero;
        }

        float logarithm(int cell) {
            return logarithms[cell];
        }
    }

    /** The cells' shares of the goal estimate, on an even scale about zero, so that what cancels looks alike. */
    final class Signed implements Scaled {
        private final double[] shares;

        /** Takes a solve of one degree more, unless the run has made it. */
        Signed(Indicators indicators, int goal) {
            shares = indicators.goalEstimates(Work.onAllCores()).get(goal).byCell();
        }

        @Override
        public Label name() {
            return Label.math("\\rho_T");
        }

        @Override
        public Limits range() {
            DoubleSummaryStatistics ends = Arrays.stream(shares).summaryStatistics();
            return new Limits(ends.getMin(), ends.getMax());
        }

        /** Without the largest few, which would leave all the others the colour of zero. */
        @Override
        public Limits bulk() {
            double[] sizes = Arrays.stream(shares).map(Math::abs).sorted().toArray();
            double most = sizes[sizes.length - 1];
            double size = Math.max(sizes[(int) ((1 - Magnitudes.OUTLIERS) * sizes.length)], most / 100);
            return new Limits(-size, size);
        }

        double value(int cell) {
            return shares[cell];
        }
    }

    /**
     * Which of two runs has the smaller cells, in shades of their colours.
     *
     * @param names of the two runs
     * @param series the numbers of their colours
     */
    record Finer(CommonRefinement common, List<Label> names, List<Integer> series) implements Colouring, Panel.Subject {
        /** From so many bisections ahead, a run has its full colour. */
        static final int SHADES = 3;

        Finer(Panel first, Panel second, CommonRefinement common) {
            this(
                    common,
                    List.of(first.run.name(), second.run.name()),
                    List.of(first.run.series().orElse(0), second.run.series().orElse(1)));
        }

        /** From −{@link #SHADES} to {@link #SHADES}; positive where the first run is finer. */
        int shade(int cell) {
            return Math.max(-SHADES, Math.min(SHADES, common.lead(cell)));
        }

        Color colour(int shade, Theme theme, Ink ink) {
            if (ink != Ink.COLOUR) {
                return Colours.mix(theme.background(), theme.text(), 0.36 + 0.12 * shade);
            }
            // Mixed with a dark grey, red would turn brown.
            Color base = theme == Theme.DARK && shade != 0 ? new Color(0x2a1a55) : theme.neutral();
            return Colours.mix(base, theme.series(series.get(shade > 0 ? 0 : 1)), 0.3 * Math.abs(shade));
        }
    }

    /** A class for each cell, and for the key the number of cells that each class stands for. */
    final class Classes implements Colouring {
        private final CellClass[] classes;
        private final Map<CellClass, Integer> counts = new EnumMap<>(CellClass.class);

        Classes(int cellCount, Marking marking) {
            classes = plain(cellCount);
            List<Selection> selections = marking.selections();
            if (selections.isEmpty()) {
                assign(marking.cells(), CellClass.MARKED);
                return;
            }
            BitSet both = new BitSet();
            if (selections.size() > 1) {
                both.or(selections.get(0).kept());
                both.and(selections.get(1).kept());
                assign(both, CellClass.BOTH);
                assign(marking.dropped(), CellClass.DROPPED);
            }
            for (Selection selection : selections) {
                BitSet alone = (BitSet) selection.kept().clone();
                alone.andNot(both);
                assign(alone, CellClass.chosenFor(selection.weight()));
            }
        }

        /** The fine cells take the class of their parents, and the parents are counted. */
        Classes(Stage.Origin origin) {
            Refinement step = origin.refinement();
            classes = plain(step.fine().cellCount());
            counts.put(CellClass.MARKED, 0);
            counts.put(CellClass.CLOSURE, 0);
            for (int cell = 0; cell < step.coarse().cellCount(); cell++) {
                if (step.childCount(cell) > 1) {
                    CellClass kind = origin.marked().get(cell) ? CellClass.MARKED : CellClass.CLOSURE;
                    int first = step.firstChild(cell);
                    Arrays.fill(classes, first, first + step.childCount(cell), kind);
                    counts.merge(kind, 1, Integer::sum);
                }
            }
        }

        private void assign(BitSet cells, CellClass kind) {
            cells.stream().forEach(cell -> classes[cell] = kind);
            counts.put(kind, cells.cardinality());
        }

        private static CellClass[] plain(int cellCount) {
            CellClass[] all = new CellClass[cellCount];
            Arrays.fill(all, CellClass.PLAIN);
            return all;
        }

        CellClass classOf(int cell) {
            return classes[cell];
        }

        Map<CellClass, Integer> counts() {
            return counts;
        }
    }

    static Colouring of(Panel panel, Field field) {
        if (panel.subject instanceof Finer finer) {
            return finer;
        }
        if (panel.subject instanceof Flux flux) {
            return panel.mesh.dimension() == 1
                    ? BARE
                    : new Pointwise(Label.text("|flux|"), flux.range(), flux.bulk(), flux);
        }
        Optional<? extends Colouring> found = switch (panel.preview == null ? field : Field.U) {
            case U, Z ->
                panel.function(field).map(graph -> {
                    Limits range = graph.values().range();
                    Limits bulk = field == Field.U && panel.preview == null
                            ? SourceMarks.withoutPeaks(panel, graph.values(), range)
                            : range;
                    return new Pointwise(graph.name(), range, bulk, graph.values());
                });
            case ETA, ZETA, COMBINED -> panel.indicators(field);
            case SIGNED -> panel.goalShares();
            case SIZE -> Optional.of(panel.sizes());
            case MARKED -> panel.marking().map(marking -> new Classes(panel.mesh.cellCount(), marking));
            case REFINEMENT -> panel.origin().map(Classes::new);
            case FLUX, NONE -> Optional.empty();
        };
        return found.isPresent() ? found.get() : BARE;
    }
}
