package org.goafem.ui.model.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.goafem.formula.Formula;
import org.goafem.formula.FormulaException;
import org.goafem.mesh.build.Bounds;

/** How a slider's position, from 0 to 1, stands for a parameter's value. */
public record Scale(double low, double high, boolean logarithmic) {
    private static final double DECADES_EACH_WAY = 2;

    /** The value of a parameter that is a number, such as {@code 2.5} or {@code 1/3}. */
    public static OptionalDouble number(String text) {
        try {
            return Formula.parse(text).constantValue().stream()
                    .filter(Double::isFinite)
                    .findAny();
        } catch (FormulaException usesOtherNames) {
            return OptionalDouble.empty();
        }
    }

    /**
     * A scale that suits what a parameter does in the formulas. One that is compared with a coordinate or added to one runs
     * through the domain. A coefficient runs through decades and keeps its sign. An exponent, or a number within a function
     * such as a frequency, runs from 0 to a few times its value.
     */
    public static Scale suiting(String name, double value, Draft draft, Bounds domain) {
        String quoted = "(?<![\\w.])" + Pattern.quote(name) + "(?!\\w)";
        Optional<Scale> inShape = inShape(name, value, draft, domain);
        if (inShape.isPresent()) {
            return inShape.get();
        }
        String formulas = draft.fields().entrySet().stream()
                .filter(field -> field.getKey().matches("(equation|boundary|goal|parameters).*(?<!name|note)"))
                .map(field -> field.getValue().replace(" ", ""))
                .collect(Collectors.joining(";"));
        for (int axis = 0; axis < 3; axis++) {
            String coordinate = "(?<![\\w^*/])" + "xyz".charAt(axis) + "(?![\\w^*/])";
            String sign = "(?:[-+]|[<>=]=?)";
            boolean place = name.equals(GoalShape.centre(3).get(axis))
                    || occurs(
                            coordinate + sign + quoted + "(?![*/^])|(?<![*/^])" + quoted + sign + coordinate, formulas);
            if (place && domain.extent(axis) > 0 && value >= domain.at(axis, 0) && value <= domain.at(axis, 1)) {
                return new Scale(domain.at(axis, 0), domain.at(axis, 1), false);
            }
        }
        return around(value, !occurs("\\^[(-]*" + quoted + "|(sin|cos|tan)\\([^();]*" + quoted, formulas));
    }

    /** A coordinate of a round hole or interface runs through the domain. Any other length of the shape runs up to twice its value. */
    private static Optional<Scale> inShape(String name, double value, Draft draft, Bounds domain) {
        List<String> keys =
                draft.fields().keySet().stream().filter(DomainForm::holdsShape).toList();
        if (!Specs.definitions(draft)
                .namesNeededBy(keys.stream()
                        .map(key -> DomainForm.words(draft.text(key)))
                        .toList())
                .contains(name)) {
            return Optional.empty();
        }
        for (String key : keys) {
            int axis = List.of(draft.text(key).replace(" ", "").split(",", -1)).indexOf(name);
            if (key.endsWith("].centre") && axis >= 0 && axis < 2 && domain.clamp(axis, value) == value) {
                return Optional.of(new Scale(domain.at(axis, 0), domain.at(axis, 1), false));
            }
        }
        double reach = value == 0 ? domain.longestSide() / 2 : Math.abs(value);
        return Optional.of(new Scale(value - reach, value + reach, false));
    }

    /** A scale with the value well inside it. Very small and very large values are always meant by their order. */
    static Scale around(double value, boolean coefficient) {
        double size = Math.abs(value);
        if (size < 1e-300 || size > 1e300) {
            return new Scale(-1, 1, false);
        }
        double decade = Rounding.decade(size);
        if (coefficient || size <= 0.01 || size >= 100) {
            double reach = Math.pow(10, DECADES_EACH_WAY);
            return new Scale(Math.copySign(decade / reach, value), Math.copySign(decade * reach, value), true);
        }
        double end = decade * Math.ceil(4 * size / decade);
        return new Scale(value < 0 ? -end : 0, end, false);
    }

    private static boolean occurs(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).find();
    }

    public double position(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    /** The value at a position, rounded to what a person would type. */
    public double value(double position) {
        if (logarithmic) {
            return BigDecimal.valueOf(low * Math.pow(high / low, position))
                    .round(new MathContext(2))
                    .doubleValue();
        }
        return Rounding.snap(low + position * (high - low), Rounding.decade((high - low) / 20));
    }
}
