package org.goafem.adapt;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.fem.Estimator;
import org.goafem.fem.RecordedEstimator;
import org.goafem.mesh.Bisection;
import org.goafem.solver.Linearisation;

/**
 * The text that was typed for an option, read as one kind of value or another. An {@link InputException} names the option.
 */
public record TypedOption(String name, String text) {
    /** A whole number, also as {@code 1e6} or {@code 1_000_000}. One too large for an int is as good as endless. */
    public int count() {
        double value = number();
        if (value != Math.rint(value)) {
            throw new InputException(name + " must be a whole number, but is " + text + ".");
        }
        return (int) value;
    }

    double number() {
        return decimal(text).doubleValue();
    }

    private BigDecimal decimal(String digits) {
        try {
            return new BigDecimal(digits.strip().replace("_", "").replace('−', '-'));
        } catch (NumberFormatException e) {
            String hint = text.contains(",") ? " Write one number, with a point as decimal mark: 0.5, 10000, 1e6." : "";
            throw new InputException(name + " must be a number, but is \"" + text + "\"." + hint, e);
        }
    }

    /** An error, or with % after it a share of the goal. */
    Tolerance tolerance() {
        return text.endsWith("%")
                ? new Tolerance(
                        decimal(text.substring(0, text.length() - 1))
                                .scaleByPowerOfTen(-2)
                                .doubleValue(),
                        true)
                : Tolerance.absolute(number());
    }

    Strategy strategy() {
        String known = Strategy.BUILT_IN.stream().map(Strategy::key).collect(Collectors.joining(", "));
        return Strategy.withKey(text).orElseThrow(() -> notOneOf(known));
    }

    Estimator estimator() {
        if (OwnNames.isKey(text)) {
            return new RecordedEstimator(OwnNames.key(OwnNames.name(text)), new double[0], new double[0]);
        }
        String known = Estimator.BUILT_IN.stream().map(Estimator::key).collect(Collectors.joining(", "));
        return Stream.concat(Estimator.BUILT_IN.stream(), Stream.of(Estimator.AUTOMATIC))
                .filter(estimator -> estimator.key().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> notOneOf(known));
    }

    /** Empty for the word that stands for the default. */
    OptionalDouble numberUnless(String word) {
        return text.equalsIgnoreCase(word) ? OptionalDouble.empty() : OptionalDouble.of(number());
    }

    Linearisation linearisation() {
        String known =
                Arrays.stream(Linearisation.values()).map(Linearisation::key).collect(Collectors.joining(", "));
        return Arrays.stream(Linearisation.values())
                .filter(one -> one.key().equalsIgnoreCase(text) || one.label().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> notOneOf(known));
    }

    Bisection.Rule refinement() {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "bisec1" -> Bisection.Rule.BISEC1;
            case "bisec3" -> Bisection.Rule.BISEC3;
            default -> throw notOneOf("bisec1, bisec3");
        };
    }

    /** Names with commas between them. */
    List<String> names() {
        return Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(one -> !one.isEmpty())
                .toList();
    }

    boolean truth() {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw notOneOf("true, false");
        };
    }

    private InputException notOneOf(String known) {
        return new InputException(name + " must be one of " + known + ", but is \"" + text + "\".");
    }
}
