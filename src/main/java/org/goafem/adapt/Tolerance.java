package org.goafem.adapt;

import java.math.BigDecimal;
import org.goafem.adapt.claim.Claim;
import org.goafem.base.InputException;

/**
 * How accurately a goal is wanted.
 *
 * @param relative whether the value is a share of |G(u)|, not an error
 */
public record Tolerance(double value, boolean relative) {
    public Tolerance {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException("goal_tolerance must be a finite number above 0.");
        }
    }

    public static Tolerance absolute(double error) {
        return new Tolerance(error, false);
    }

    /** The error that is allowed, given what a settled claim says of the goal's size. */
    public double allowedBy(Claim claim) {
        return relative ? value * Math.max(0, Math.abs(claim.value()) - claim.error()) : value;
    }

    /** As it is typed: {@code 1.0E-6}, or {@code 0.1%}. */
    @Override
    public String toString() {
        return relative
                ? BigDecimal.valueOf(value)
                                .scaleByPowerOfTen(2)
                                .stripTrailingZeros()
                                .toPlainString() + "%"
                : String.valueOf(value);
    }
}
