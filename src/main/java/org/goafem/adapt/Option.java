package org.goafem.adapt;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.goafem.base.InputException;
import org.goafem.fem.Estimator;
import org.goafem.fem.RecordedEstimator;
import org.goafem.mesh.Bisection;
import org.goafem.problem.EllipticProblem;
import org.goafem.solver.Linearisation;

/** The {@link Settings} one by one as text, as problem files, studies and the command line all give them. */
public enum Option {
    STRATEGY,
    DEGREE,
    THETA,
    C_MARK,
    REFINEMENT,
    ESTIMATOR,
    LINEARISATION,
    DELTA,
    LAMBDA,
    MAX_ELEMENTS,
    MAX_LEVEL,
    TOLERANCE,
    MAX_SECONDS,
    GOAL_TOLERANCE,
    GOAL_ESTIMATE,
    STEPS,
    CLAIMS,
    PROVED;

    /** Settings with no limit yet, to which options are applied. */
    public static final Settings BLANK = Settings.DEFAULT.withStop(Stop.NEVER);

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
        return settings.stop().setsLimit() ? settings : settings.withStop(Stop.DEFAULT);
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
        String text = typed.strip();
        Method method = settings.method();
        Stop stop = settings.stop();
        return switch (this) {
            case STRATEGY -> settings.withMethod(method.withStrategy(strategy(text)));
            case DEGREE -> settings.withMethod(method.withDegree(count(key(), text)));
            case THETA ->
                settings.withMethod(method.withTheta(number(key(), text).doubleValue()));
            case C_MARK ->
                settings.withMethod(method.withCMark(number(key(), text).doubleValue()));
            case REFINEMENT -> settings.withMethod(method.withRefinement(refinement(text)));
            case ESTIMATOR -> settings.withMethod(method.withEstimator(estimator(text)));
            case LINEARISATION ->
                settings.withMethod(method.withSolver(method.solver().withLinearisation(linearisation(text))));
            case DELTA -> settings.withMethod(method.withSolver(method.solver().withDelta(numberUnless("auto", text))));
            case LAMBDA ->
                settings.withMethod(method.withSolver(method.solver().withLambda(numberUnless("exact", text))));
            case STEPS -> settings.withSteps(truth(text));
            case CLAIMS -> settings.withClaims(truth(text));
            case PROVED -> settings.withProved(truth(text));
            case MAX_ELEMENTS -> settings.withStop(stop.withMaxElements(count(key(), text)));
            case MAX_LEVEL -> settings.withStop(stop.withMaxLevel(count(key(), text)));
            case TOLERANCE ->
                settings.withStop(stop.withTolerance(number(key(), text).doubleValue()));
            case MAX_SECONDS ->
                settings.withStop(stop.withMaxSeconds(number(key(), text).doubleValue()));
            case GOAL_TOLERANCE -> settings.withStop(stop.withGoalTolerance(tolerance(text)));
            case GOAL_ESTIMATE -> settings.withGoalEstimate(truth(text));
        };
    }

    /** Empty for a limit that is not set. */
    public Optional<String> text(Settings settings) {
        Method method = settings.method();
        Stop stop = settings.stop();
        Optional<?> value = switch (this) {
            case STRATEGY -> Optional.of(method.strategy().key());
            case DEGREE -> Optional.of(method.degree());
            case THETA -> Optional.of(method.theta());
            case C_MARK -> Optional.of(method.cMark());
            case REFINEMENT -> Optional.of(method.refinementKey());
            case ESTIMATOR -> Optional.of(method.estimator().key());
            case LINEARISATION -> Optional.of(method.solver().linearisation().key());
            case DELTA -> method.solver().delta().stream().boxed().findAny();
            case LAMBDA -> method.solver().lambda().stream().boxed().findAny();
            case STEPS -> Optional.of(settings.steps()).filter(on -> on);
            case CLAIMS -> Optional.of(settings.claims()).filter(on -> on);
            case PROVED -> Optional.of(settings.proved()).filter(on -> on);
            case MAX_ELEMENTS -> stop.maxElements().stream().boxed().findAny();
            case MAX_LEVEL -> stop.maxLevel().stream().boxed().findAny();
            case TOLERANCE -> stop.tolerance().stream().boxed().findAny();
            case MAX_SECONDS -> stop.maxSeconds().stream().boxed().findAny();
            case GOAL_TOLERANCE -> stop.goalTolerance();
            case GOAL_ESTIMATE -> Optional.of(settings.goalEstimate());
        };
        return value.map(String::valueOf);
    }

    /** A whole number, also as {@code 1e6} or {@code 1_000_000}. One too large for an int is as good as endless. */
    public static int count(String name, String text) {
        double value = number(name, text).doubleValue();
        if (value != Math.rint(value)) {
            throw new InputException(name + " must be a whole number, but is " + text + ".");
        }
        return (int) value;
    }

    private static BigDecimal number(String name, String text) {
        try {
            return new BigDecimal(text.strip().replace("_", "").replace('−', '-'));
        } catch (NumberFormatException e) {
            String hint = text.contains(",") ? " Write one number, with a point as decimal mark: 0.5, 10000, 1e6." : "";
            throw new InputException(name + " must be a number, but is \"" + text + "\"." + hint, e);
        }
    }

    /** An error, or with % after it a share of the goal. */
    private Tolerance tolerance(String text) {
        return text.endsWith("%")
                ? new Tolerance(
                        number(key(), text.substring(0, text.length() - 1))
                                .scaleByPowerOfTen(-2)
                                .doubleValue(),
                        true)
                : Tolerance.absolute(number(key(), text).doubleValue());
    }

    private Strategy strategy(String text) {
        String known = Strategy.BUILT_IN.stream().map(Strategy::key).collect(Collectors.joining(", "));
        return Strategy.withKey(text).orElseThrow(() -> notOneOf(known, text));
    }

    private Estimator estimator(String text) {
        if (OwnNames.isKey(text)) {
            return new RecordedEstimator(OwnNames.key(OwnNames.name(text)), new double[0], new double[0]);
        }
        String known = Estimator.BUILT_IN.stream().map(Estimator::key).collect(Collectors.joining(", "));
        return Estimator.BUILT_IN.stream()
                .filter(estimator -> estimator.key().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> notOneOf(known, text));
    }

    /** Empty for the word that stands for the default. */
    private OptionalDouble numberUnless(String word, String text) {
        return text.equalsIgnoreCase(word)
                ? OptionalDouble.empty()
                : OptionalDouble.of(number(key(), text).doubleValue());
    }

    private Linearisation linearisation(String text) {
        String known =
                Arrays.stream(Linearisation.values()).map(Linearisation::key).collect(Collectors.joining(", "));
        return Arrays.stream(Linearisation.values())
                .filter(one -> one.key().equalsIgnoreCase(text) || one.label().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> notOneOf(known, text));
    }

    private Bisection.Rule refinement(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "bisec1" -> Bisection.Rule.BISEC1;
            case "bisec3" -> Bisection.Rule.BISEC3;
            default -> throw notOneOf("bisec1, bisec3", text);
        };
    }

    private boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw notOneOf("true, false", text);
        };
    }

    private InputException notOneOf(String known, String text) {
        return new InputException(key() + " must be one of " + known + ", but is \"" + text + "\".");
    }
}
