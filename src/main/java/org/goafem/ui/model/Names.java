package org.goafem.ui.model;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.goafem.adapt.Difference;
import org.goafem.adapt.Option;
import org.goafem.adapt.Strategy;
import org.goafem.fem.Estimator;
import org.goafem.mesh.Bisection;
import org.goafem.solver.Linearisation;

/** What the window calls things that files and the command line know by a key. */
public final class Names {
    /** The strategies that a first course needs. Menus keep the others under More. */
    public static final List<Strategy> COMMON_STRATEGIES =
            List.of(Strategy.GOAFEM, Strategy.AFEM, Strategy.UNIFORM, Strategy.DWR);

    private static final Map<String, String> STRATEGIES = Map.of(
            "goafem", "Goal-oriented (GOAFEM)",
            "afem", "Plain adaptive (AFEM)",
            "uniform", "Uniform",
            "dwr", "Dual-weighted residuals (DWR)",
            "afem+", "Both indicators summed (AFEM+)",
            "dual", "Dual indicator alone",
            "ms", "Mommer–Stevenson (MS)",
            "bet", "Becker–Estecahandy–Trujillo (BET)",
            "fpz", "Feischl–Praetorius–van der Zee (FPZ)",
            "hpz", "Holst–Pollock–Zhu (HPZ)");

    /** Keys that turn up in the sentences of the solver, which are written for a reader of problem files. */
    private static final Map<String, String> WORDS = Map.of(
            "fvec", "the flux f",
            "gvec", "the flux g",
            "dwr", Strategy.DWR.label(),
            "kacanov", Linearisation.KACANOV.label(),
            "c_mark", "the factor C",
            "max_elements", "the number of cells",
            "max_level", "the last level",
            "max_seconds", "the time limit",
            "goal_tolerance", "the goal tolerance");

    /** A key as a word of its own, and not within quotes, a formula or a file's name. */
    private static final Pattern KEY =
            Pattern.compile("(?<=^|\\s)(?<!- )(" + String.join("|", WORDS.keySet()) + ")(?=[.,;:]?(\\s|$))");

    private Names() {}

    public static String of(Strategy strategy) {
        return STRATEGIES.getOrDefault(strategy.key(), strategy.label());
    }

    public static String of(Estimator estimator) {
        return capitalised(estimator.key());
    }

    public static String of(Bisection.Rule rule) {
        return rule == Bisection.Rule.BISEC1 ? "once" : "three times";
    }

    /** A sentence with its keys replaced by what the window calls them. */
    public static String inWords(String sentence) {
        return KEY.matcher(sentence.replace("(A grad u - fvec).n", "(A∇u − f)·n"))
                .replaceAll(key -> {
                    String words = WORDS.getOrDefault(key.group(1), "");
                    return key.start() == 0 ? capitalised(words) : words;
                });
    }

    /** The values that tell runs apart, as the names of the runs are to show them. */
    static Difference inWords(Difference difference) {
        List<String> values = difference.values().stream()
                .map(value -> switch (difference.key()) {
                    case "linearisation" ->
                        Option.LINEARISATION
                                .apply(Option.BLANK, value)
                                .method()
                                .solver()
                                .linearisation()
                                .label();
                    case "refinement" ->
                        "bisected "
                                + of(Option.REFINEMENT
                                        .apply(Option.BLANK, value)
                                        .method()
                                        .refinement());
                    case "lambda" -> value.isEmpty() ? "exact" : value;
                    default -> value;
                })
                .toList();
        return new Difference(difference.key(), difference.option(), values);
    }

    private static String capitalised(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
