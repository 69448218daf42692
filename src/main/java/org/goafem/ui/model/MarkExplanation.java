package org.goafem.ui.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.CumulativeCurve;
import org.goafem.adapt.Marking;
import org.goafem.adapt.Method;
import org.goafem.adapt.Row;
import org.goafem.adapt.Selection;
import org.goafem.adapt.Stage;
import org.goafem.adapt.Strategy;
import org.goafem.adapt.Weight;
import org.goafem.base.Work;
import org.goafem.fem.Indicators;
import org.goafem.ui.model.Explanation.Bar;
import org.goafem.ui.model.Explanation.Curve;

/** Explains a marking: what each indicator asks for, what the strategy makes of that, and how AFEM would differ. */
final class MarkExplanation {
    private static final int CURVE_POINTS = 160;

    private final Indicators indicators;
    private final Marking marking;
    private final Method method;

    private MarkExplanation(Stage.Marked level, Method method) {
        indicators = level.indicators();
        marking = level.marking();
        this.method = method;
    }

    static Explanation of(RunSet runSet, Stage.Marked level) {
        MarkExplanation explainer = new MarkExplanation(level, runSet.lead().methodAt(level.level()));
        return level.marking().byHand() ? explainer.byHand(race(runSet, level.level())) : explainer.byStrategy();
    }

    private Explanation byMaximum() {
        CumulativeCurve curve = CumulativeCurve.of(Weight.ETA, indicators);
        List<Integer> counts = counts(curve);
        // How far the k-th largest indicator falls short of the largest, which reaches θ at the last marked cell.
        List<Double> gaps = counts.stream()
                .map(k ->
                        k == 0 ? 0 : 1 - Math.sqrt(Math.min(1, (curve.share(k) - curve.share(k - 1)) / curve.share(1))))
                .toList();
        return new Explanation(
                sentence(marking.selections()),
                List.of("\\eta_T \\ge (1 - \\theta)\\,{\\textstyle\\max_{T'}}\\, \\eta_{T'}" + numbers()),
                List.of(),
                List.of(new Curve(Weight.ETA, "gap to the largest η", counts, gaps, method.theta(), marking.count())));
    }

    private String numbers() {
        return ",\\qquad \\theta = " + Numbers.latex(method.theta(), 2) + ",\\qquad \\#\\mathcal{M} = "
                + Numbers.latex(marking.count()) + "\\text{ of }" + Numbers.latex(indicators.etaSquared().length);
    }

    private Explanation byStrategy() {
        if (method.strategy().equals(Strategy.MAXIMUM)) {
            return byMaximum();
        }
        List<Selection> selections = marking.selections();
        List<String> formulas = new ArrayList<>();
        List<Curve> curves = selections.stream().map(this::curve).toList();
        if (!selections.isEmpty()) {
            String rho = summand(
                    selections.size() > 1 ? Weight.COMBINED : selections.get(0).weight());
            formulas.add("\\theta\\,{\\textstyle\\sum_{T}}\\, " + rho
                    + " \\le {\\textstyle\\sum_{T\\in\\mathcal{M}}}\\, "
                    + rho + numbers());
        }
        return new Explanation(sentence(selections), formulas, List.of(), curves);
    }

    private String sentence(List<Selection> selections) {
        String name = method.strategy().label();
        String marked = Numbers.count(marking.count(), "cell");
        if (selections.isEmpty()) {
            return "Uniform refinement marks all " + marked + ", whatever the indicators say.";
        }
        Selection first = selections.get(0);
        if (selections.size() == 1) {
            Weight other = first.weight() == Weight.ETA ? Weight.ZETA : Weight.ETA;
            return name + " marks the " + marked + " with the largest " + label(first.weight()) + ". They hold "
                    + Numbers.percent(other.share(indicators, marking.cells())) + " of " + label(other)
                    + (first.weight() == Weight.ETA ? ": the goal plays no part." : ".");
        }
        Selection second = selections.get(1);
        String asked = label(first.weight()) + " asks for "
                + Numbers.count(first.doerfler().cardinality(), "cell") + ", " + label(second.weight()) + " for "
                + Numbers.count(second.doerfler().cardinality()) + ". ";
        int kept = first.kept().cardinality();
        String taken = switch (method.strategy().key()) {
            case "ms" -> "the smaller set";
            case "hpz" -> "both sets";
            default -> kept == 1 ? "the largest of each" : "the " + Numbers.count(kept) + " largest of each";
        };
        return asked + name + " takes " + taken + ", which hold " + dualShare(marking.cells())
                + " of the dual ζ²; AFEM, with the first set alone, would catch " + dualShare(first.doerfler()) + ".";
    }

    private Explanation byHand(String race) {
        List<Bar> bars = Stream.of(Weight.ETA, Weight.ZETA, Weight.COMBINED)
                .map(weight -> {
                    double share = weight.share(indicators, marking.cells());
                    return new Bar(label(weight), share, Numbers.percent(share) + " caught");
                })
                .toList();
        if (method.strategy().isOwn()) {
            String marked = method.strategy().label() + " marks " + Numbers.count(marking.count(), "cell") + ".";
            return new Explanation(marked, List.of(), bars, List.of());
        }
        String sentence = marking.count() == 0
                ? "Click or brush the cells that you would refine, and then press Enter."
                : "You have marked " + Numbers.count(marking.count(), "cell") + "; "
                        + method.strategy().label() + " would mark "
                        + Numbers.count(
                                Marking.of(indicators, method, new Work(1)).count()) + ".";
        return new Explanation(sentence + race, List.of(), bars, List.of());
    }

    /** Compares the products at like sizes, once the two runs have parted. */
    private static String race(RunSet runSet, int level) {
        int parted = runSet.lead().fork().map(Track.Fork::level).orElse(0);
        return runSet.rival()
                .filter(rival -> level > parted && rival.lastLevel() >= 0)
                .map(rival -> {
                    Row own = runSet.lead().rows().get(level);
                    Row other = rival.run().rows().get(rival.run().levelNearest(own.elements()));
                    return "\nYour product: " + Numbers.text(own.product(), 3) + " on "
                            + Numbers.count(own.elements(), "cell") + "; " + runSet.name(rival) + ": "
                            + Numbers.text(other.product(), 3) + " on " + Numbers.count(other.elements()) + ".";
                })
                .orElse("");
    }

    private Curve curve(Selection selection) {
        CumulativeCurve curve = CumulativeCurve.of(selection.weight(), indicators);
        List<Integer> counts = counts(curve);
        return new Curve(
                selection.weight(),
                label(selection.weight()),
                counts,
                counts.stream().map(curve::share).toList(),
                method.theta(),
                selection.doerfler().cardinality());
    }

    /** Squares put the points closer where the curve is steep. */
    private static List<Integer> counts(CumulativeCurve curve) {
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .map(i -> (int) Math.round(curve.cellCount() * Math.pow((double) i / CURVE_POINTS, 2)))
                .distinct()
                .boxed()
                .toList();
    }

    private String dualShare(BitSet cells) {
        return Numbers.percent(Weight.ZETA.share(indicators, cells));
    }

    private static String label(Weight weight) {
        return switch (weight) {
            case ETA -> "η²";
            case ZETA -> "ζ²";
            case COMBINED -> "η²\u00a0+\u00a0ζ²";
            case BALANCED -> "weighted sum";
            case GOAL_SHARE -> "|ρ|";
        };
    }

    private static String summand(Weight weight) {
        return switch (weight) {
            case ETA -> "\\eta_T^2";
            case ZETA -> "\\zeta_T^2";
            case COMBINED, BALANCED -> "\\rho_T^2";
            case GOAL_SHARE -> "|\\rho_T|";
        };
    }
}
