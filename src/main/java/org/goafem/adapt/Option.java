package org.goafem.adapt;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.goafem.base.InputException;
import org.goafem.problem.EllipticProblem;

/**
 * The {@link Settings} one by one as text. The command line and its help, {@code [adapt]}, studies, lessons and sweeps all
 * read this list. So a new setting needs its entry here and its place in {@link Settings}; {@code DeclarationsTest} then asks for a
 * method of {@code api.Loop} and a row in the manual.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Option {
    STRATEGY(
            Role.METHOD,
            "Strategy",
            "",
            "NAME",
            "The rule that marks cells: "
                    + Strategy.BUILT_IN.stream().map(Strategy::key).collect(Collectors.joining(", "))
                    + ". Default: goafem, but dwr if u or the dual solution may have infinite energy, as with a point value.",
            (to, typed) -> to.withMethod(to.method().withStrategy(typed.strategy())),
            from -> Optional.of(from.method().strategy().key())),
    DEGREE(
            Role.METHOD,
            "Degree",
            "m",
            "M",
            "The polynomial degree, from 1 to 8, and in 3D from 1 to 4. Default: 1.",
            (to, typed) -> to.withMethod(to.method().withDegree(typed.count())),
            from -> Optional.of(from.method().degree())),
    THETA(
            Role.METHOD,
            "Bulk θ",
            "θ",
            "THETA",
            "The share of the squared estimator that the marked cells must hold, above 0 and at most 1. Default: 0.5.",
            (to, typed) -> to.withMethod(to.method().withTheta(typed.number())),
            from -> Optional.of(from.method().theta())),
    C_MARK(
            Role.METHOD,
            "Factor C",
            "C",
            "C",
            "Mark C times as many cells as are needed to hold the share theta. Default: 1.",
            (to, typed) -> to.withMethod(to.method().withCMark(typed.number())),
            from -> Optional.of(from.method().cMark())),
    REFINEMENT(
            Role.METHOD,
            "Bisect once or three times",
            "",
            "RULE",
            "bisec1 bisects a marked cell once. In 2D, bisec3 halves all three of its edges. Default: bisec1.",
            (to, typed) -> to.withMethod(to.method().withRefinement(typed.refinement())),
            from -> Optional.of(from.method().refinementKey())),
    ESTIMATOR(
            Role.METHOD,
            "Estimator",
            "",
            "NAME",
            "The error estimator: residual, weighted, averaging or equilibrated. Default: residual.",
            (to, typed) -> to.withMethod(to.method().withEstimator(typed.estimator())),
            from -> Optional.of(from.method().estimator().key())),
    LINEARISATION(
            Role.METHOD,
            "Solver",
            "",
            "NAME",
            "The nonlinear solver: newton, zarantonello or kacanov. Default: newton.",
            (to, typed) -> to.withMethod(
                    to.method().withSolver(to.method().solver().withLinearisation(typed.linearisation()))),
            from -> Optional.of(from.method().solver().linearisation().key())),
    DELTA(
            Role.METHOD,
            "Damping δ",
            "δ",
            "D",
            "The damping of Zarantonello's iteration. Default: auto, which finds it by a line search.",
            (to, typed) ->
                    to.withMethod(to.method().withSolver(to.method().solver().withDelta(typed.numberUnless("auto")))),
            from -> from.method().solver().delta().stream().boxed().findAny()),
    LAMBDA(
            Role.METHOD,
            "Solver’s stop λ",
            "λ",
            "L",
            "Stop the solver on each level once its update is at most L times the estimator eta. Default: exact, which makes the solver's error negligible.",
            (to, typed) ->
                    to.withMethod(to.method().withSolver(to.method().solver().withLambda(typed.numberUnless("exact")))),
            from -> from.method().solver().lambda().stream().boxed().findAny()),
    MAX_ELEMENTS(
            Role.STOP,
            "Cells",
            "",
            "N",
            "Stop after the first level with at least N cells. If no stop is given, run and compare stop at 10000 cells.",
            (to, typed) -> to.withStop(to.stop().withMaxElements(typed.count())),
            from -> from.stop().maxElements().stream().boxed().findAny()),
    MAX_LEVEL(
            Role.STOP,
            "Last level",
            "",
            "L",
            "Stop after level L. Level 0 has the initial mesh.",
            (to, typed) -> to.withStop(to.stop().withMaxLevel(typed.count())),
            from -> from.stop().maxLevel().stream().boxed().findAny()),
    TOLERANCE(
            Role.STOP,
            "Tolerance",
            "",
            "T",
            "Stop when the column product, which is eta * sqrt(eta^2 + zeta^2), is at most T.",
            (to, typed) -> to.withStop(to.stop().withTolerance(typed.number())),
            from -> from.stop().tolerance().stream().boxed().findAny()),
    MAX_SECONDS(
            Role.STOP,
            "Seconds",
            "",
            "S",
            "Stop after the level during which S seconds have passed.",
            (to, typed) -> to.withStop(to.stop().withMaxSeconds(typed.number())),
            from -> from.stop().maxSeconds().stream().boxed().findAny()),
    GOAL_TOLERANCE(
            Role.STOP,
            "Goal tolerance",
            "",
            "T",
            "Stop when the error of every goal is proved or estimated to be at most T. A tolerance such as 0.1% is relative to the goal.",
            (to, typed) -> to.withStop(to.stop().withGoalTolerance(typed.tolerance())),
            from -> from.stop().goalTolerance()),
    GOAL_ESTIMATE(
            Role.REPORT,
            "Goal estimate",
            "",
            "",
            "Add the column goal_estimate, a signed estimate of G(u) - G(u_h).",
            (to, typed) -> to.withGoalEstimate(typed.truth()),
            from -> Optional.of(from.goalEstimate())),
    STEPS(
            Role.REPORT,
            "Solver steps",
            "",
            "",
            "Print a row for each solver step.",
            (to, typed) -> to.withSteps(typed.truth()),
            from -> Optional.of(from.steps()).filter(on -> on)),
    CLAIMS(
            Role.REPORT,
            "Claims",
            "",
            "",
            "State the interval for G(u) on every level, not only on the last.",
            (to, typed) -> to.withClaims(typed.truth()),
            from -> Optional.of(from.claims()).filter(on -> on)),
    PROVED(
            Role.REPORT,
            "Proved",
            "",
            "",
            "Claim only what is proved. A problem with no proof is refused, with the reason.",
            (to, typed) -> to.withProved(typed.truth()),
            from -> Optional.of(from.proved()).filter(on -> on)),
    DERIVATIVE(
            Role.REPORT,
            "Derivatives",
            "",
            "NAME,...",
            "Also give the goals' derivatives by these parameters, with an estimated error.",
            (to, typed) -> to.withDerivatives(typed.names()),
            from -> Optional.of(String.join(",", from.derivatives())).filter(names -> !names.isEmpty()));

    /** What an option decides. */
    public enum Role {
        /** How a level is computed. Each level records it, and runs are compared by it. */
        METHOD,
        /** When the run ends. */
        STOP,
        /** What is reported. It holds for all runs of a comparison, and does not tell them apart. */
        REPORT
    }

    /** Settings with no limit yet, to which options are applied. */
    public static final Settings BLANK = Settings.DEFAULT.withStop(Stop.NEVER);

    private final Role role;
    private final String label;
    private final String symbol;
    private final String placeholder;
    private final String help;
    private final BiFunction<Settings, TypedOption, Settings> setter;
    private final Function<Settings, Optional<?>> getter;

    /**
     * Declares an option.
     *
     * @param label what the window calls it
     * @param symbol what stands before its value in a run's name; empty for the words of its key
     * @param placeholder what stands for its value in the help; empty for a switch
     * @param getter gives nothing where the option is not set
     */
    Option(
            Role role,
            String label,
            String symbol,
            String placeholder,
            String help,
            BiFunction<Settings, TypedOption, Settings> setter,
            Function<Settings, Optional<?>> getter) {
        this.role = role;
        this.label = label;
        this.symbol = symbol;
        this.placeholder = placeholder;
        this.help = help;
        this.setter = setter;
        this.getter = getter;
    }

    public static List<Option> with(Role role) {
        return Arrays.stream(values()).filter(option -> option.role == role).toList();
    }

    public Role role() {
        return role;
    }

    public String label() {
        return label;
    }

    public String symbol() {
        return symbol.isEmpty() ? key().replace('_', ' ') : symbol;
    }

    public String placeholder() {
        return placeholder;
    }

    public boolean isSwitch() {
        return placeholder.isEmpty();
    }

    public String help() {
        return help;
    }

    /** The name in files, such as {@code max_elements}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Optional<Option> withKey(String key) {
        return Arrays.stream(values())
                .filter(option -> option.key().equals(key))
                .findFirst();
    }

    /** The defaults with these values by key, and with the default limit if they set none. */
    public static Settings settings(Map<String, String> texts) {
        return limited(applyAll(BLANK, texts));
    }

    /** The same, with the default method for a problem. */
    public static Settings settings(EllipticProblem problem, Map<String, String> texts) {
        return limited(applyAll(blank(problem), texts));
    }

    /** {@link #BLANK} with the default strategy for a problem. */
    public static Settings blank(EllipticProblem problem) {
        return BLANK.withMethod(Method.DEFAULT.withStrategy(Strategy.defaultFor(problem)));
    }

    /** These settings, with the default limit if they have none. */
    public static Settings limited(Settings settings) {
        return settings.stop().setsLimit() || settings.method().isAutomatic()
                ? settings
                : settings.withStop(Stop.DEFAULT);
    }

    /** The inverse of {@link #texts}, when applied to {@link #BLANK}. */
    public static Settings applyAll(Settings settings, Map<String, String> texts) {
        Settings changed = settings;
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            changed = withKey(entry.getKey())
                    .orElseThrow(() -> new InputException("There is no option \"" + entry.getKey() + "\"."))
                    .apply(changed, entry.getValue());
        }
        return changed;
    }

    /** The values by key, leaving out limits that are not set. */
    public static Map<String, String> texts(Settings settings) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Option option : values()) {
            option.text(settings).ifPresent(text -> texts.put(option.key(), text));
        }
        return texts;
    }

    /** Sets this option; an {@link InputException} names it and says what is wrong with the text. */
    public Settings apply(Settings settings, String typed) {
        return setter.apply(settings, new TypedOption(key(), typed.strip()));
    }

    /** Empty for an option that is not set. */
    public Optional<String> text(Settings settings) {
        return getter.apply(settings).map(String::valueOf);
    }
}
