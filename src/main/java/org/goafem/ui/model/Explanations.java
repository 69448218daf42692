package org.goafem.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Stage;
import org.goafem.fem.Estimator;
import org.goafem.fem.Indicators;
import org.goafem.figure.picture.ClosureRound;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;
import org.goafem.ui.model.Explanation.Bar;

/** Explains each phase with the numbers of one level. This takes passes over all cells, so the worker does it. */
final class Explanations {

    private Explanations() {}

    static Explanation ofStart(EllipticProblem problem) {
        return new Explanation(
                "The loop starts from " + Numbers.count(problem.domain().mesh().cellCount(), "cell")
                        + ". Press Step to follow it phase by phase, or take one of the Lessons. Wanted is not u, but one number:",
                new PhaseFormulas(problem).problem(),
                List.of(),
                List.of());
    }

    static Explanation of(ShownPhase phase, RunSet runSet, Stage.Marked level, Optional<Stage.Origin> next) {
        return switch (phase) {
            case START -> ofStart(level.solution().problem());
            case SOLVE ->
                SolveExplanation.of(
                        level.solution(), runSet.lead().methodAt(level.level()).solver());
            case ESTIMATE ->
                ofEstimate(
                        level.indicators(),
                        level.solution().problem(),
                        runSet.lead().methodAt(level.level()).estimator());
            case MARK -> MarkExplanation.of(runSet, level);
            case REFINE -> next.map(Explanations::ofRefine).orElseGet(() -> MarkExplanation.of(runSet, level));
        };
    }

    private static Explanation ofEstimate(Indicators indicators, EllipticProblem problem, Estimator estimator) {
        int dimension = problem.dimension();
        int cells = indicators.etaSquared().length;
        String sums = "\\eta = " + Numbers.latex(indicators.eta(), 3) + ",\\quad \\zeta = "
                + Numbers.latex(indicators.zeta(), 3) + ",\\quad \\eta\\,(\\eta^2 + \\zeta^2)^{1/2} = "
                + Numbers.latex(indicators.product(), 3);
        if (estimator.equals(Estimator.EQUILIBRATED)) {
            return new Explanation(
                    "Each cell measures how far the flux σ is from a flux τ that has no jumps and balances the sources. ζ does the same for the dual problem.",
                    Stream.concat(new PhaseFormulas(problem).equilibratedIndicators().stream(), Stream.of(sums))
                            .toList(),
                    List.of(),
                    List.of());
        }
        if (!indicators.hasVolumeParts()) {
            return new Explanation(estimator.description(), List.of(sums), List.of(), List.of());
        }
        return new Explanation(
                dimension == 1
                        ? "Each cell measures how badly the equation fails on it: η for the primal problem, ζ for the"
                                + " dual one. In 1D there are no jump terms."
                        : "Each cell measures how badly the equation fails inside it and across its sides: η for the"
                                + " primal problem, ζ for the dual one.",
                Stream.concat(new PhaseFormulas(problem).indicators().stream(), Stream.of(sums))
                        .toList(),
                List.of(
                        volumeShare("η²", indicators.eta(), cells, indicators::etaVolumeSquared),
                        volumeShare("ζ²", indicators.zeta(), cells, indicators::zetaVolumeSquared)),
                List.of());
    }

    private static Bar volumeShare(String label, double estimator, int cells, IntToDoubleFunction volumeSquared) {
        if (!(estimator * estimator > 0)) {
            return new Bar(label, 0, "zero");
        }
        double share =
                Math.min(1, IntStream.range(0, cells).mapToDouble(volumeSquared).sum() / (estimator * estimator));
        return new Bar(
                label, share, 1 - share, Numbers.percent(share) + " volume, " + Numbers.percent(1 - share) + " jumps");
    }

    /** A moment of Refine in slow motion, with the hanging nodes of all rounds so far. */
    static Explanation ofRound(List<ClosureRound> rounds, int index) {
        int hanging = rounds.get(index).hanging().size();
        String sentence = switch (index) {
            case 0 ->
                "Each cell has a newest vertex, and opposite to it a refinement edge. A bisection joins the two, and the edge’s midpoint is the newest vertex of both halves.";
            case 1 ->
                "The marked cells are bisected. Where the neighbour has not halved the same edge, the midpoint is a hanging node: there "
                        + (hanging == 1 ? "is\u00a01." : "are\u00a0" + Numbers.count(hanging) + ".");
            default ->
                "Round " + (index - 1)
                        + " of the closure bisects each cell with a hanging node, always at its own refinement edge. If that is another edge, the node hangs on and a new one may appear.";
        };
        double most = Math.max(
                1,
                rounds.stream().mapToInt(round -> round.hanging().size()).max().orElseThrow());
        List<Bar> bars = IntStream.rangeClosed(1, index)
                .mapToObj(i -> {
                    int nodes = rounds.get(i).hanging().size();
                    return new Bar(
                            i == 1 ? "Marked cells" : "Round " + (i - 1),
                            nodes / most,
                            Numbers.count(nodes, "hanging node"));
                })
                .toList();
        return new Explanation(sentence, List.of(), bars, List.of());
    }

    private static Explanation ofRefine(Stage.Origin origin) {
        Refinement refinement = origin.refinement();
        int coarse = refinement.coarse().cellCount();
        int fine = refinement.fine().cellCount();
        int marked = origin.marked().cardinality();
        long split = IntStream.range(0, coarse)
                .filter(cell -> refinement.childCount(cell) > 1)
                .count();
        long closure = split - marked;
        long children = fine - coarse + split;
        String sentence = refinement.coarse().dimension() == 1
                ? "Each marked interval is halved. In 1D no neighbour has to follow."
                : "Each marked cell is bisected at its refinement edge. "
                        + (closure == 0
                                ? "That leaves no hanging node, so the closure adds nothing."
                                : "The closure bisects " + Numbers.count(closure)
                                        + " more, so that no node is left hanging.");
        return new Explanation(
                sentence,
                List.of("\\mathcal{T}_{\\ell+1} = \\mathrm{refine}(\\mathcal{T}_\\ell, \\mathcal{M}_\\ell),\\qquad "
                        + Numbers.latex(coarse) + " \\to " + Numbers.latex(fine) + "\\text{ cells}"),
                List.of(
                        new Bar("Marked", (double) marked / fine, Numbers.count(marked, "cell")),
                        new Bar("Closure", (double) closure / fine, Numbers.count(closure, "cell")),
                        new Bar("New", (double) children / fine, Numbers.count(children, "cell"))),
                List.of());
    }
}
