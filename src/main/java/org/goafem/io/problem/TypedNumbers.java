package org.goafem.io.problem;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.formula.Formula;

/** Numbers as problem files hold them. */
public final class TypedNumbers {
    private TypedNumbers() {}

    /** A short text that TOML and formulas both read back as exactly this finite number. */
    public static String text(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -4 && exponent < 15
                ? decimal.toPlainString()
                : decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /**
     * The value of a formula without names, such as {@code 1/3} or {@code 2pi}.
     *
     * @throws InputException if it is not one finite number
     */
    public static double of(String formula) {
        OptionalDouble value = Formula.parse(formula).constantValue();
        if (value.isEmpty() || !Double.isFinite(value.getAsDouble())) {
            throw new InputException(Suggestions.quoted(formula) + " is not a finite number.");
        }
        return value.getAsDouble();
    }
}
