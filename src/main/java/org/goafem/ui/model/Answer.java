package org.goafem.ui.model;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.adapt.Row;
import org.goafem.adapt.claim.Claim;

/**
 * What is known of the goal on one level.
 *
 * @param value the goal, with the digits that the error allows
 * @param error the most by which the value is claimed to be wrong; empty if there is no claim
 * @param reason why there is no proof, or no claim; with a proof, what it rests on
 * @param reference the true G(u), if the problem knows it
 */
public record Answer(String value, OptionalDouble error, Trust trust, String reason, OptionalDouble reference) {
    /** How far the error can be trusted. */
    public enum Trust {
        PROVED("Proved"),
        ESTIMATED("Estimated"),
        UNSETTLED("No digit has settled"),
        /** The level is solved, but its claim is not made yet. */
        PENDING("No bound yet");

        private final String label;

        Trust(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The answer of a track at a position; empty until that level is solved. */
    public static Optional<Answer> of(Track track, Position position) {
        if (position.phase() == ShownPhase.START
                || position.level() > track.lastLevel()
                || (position.phase() == ShownPhase.SOLVE && position.step() > 0)) {
            return Optional.empty();
        }
        Row row = track.rows().get(position.level());
        Answer pending = new Answer(
                Numbers.text(row.goal(), 4),
                OptionalDouble.empty(),
                Trust.PENDING,
                "It is computed while the loop rests.",
                row.reference());
        return Optional.of(row.claim()
                .map(claim -> claim.isSettled()
                        ? new Answer(
                                claim.valueText(),
                                OptionalDouble.of(claim.rounded().error()),
                                claim.isProved() ? Trust.PROVED : Trust.ESTIMATED,
                                reason(claim),
                                row.reference())
                        : new Answer(
                                Numbers.text(row.goal(), 4),
                                OptionalDouble.empty(),
                                Trust.UNSETTLED,
                                claim.reason(),
                                row.reference()))
                .orElse(pending));
    }

    private static String reason(Claim claim) {
        return claim.isProved()
                ? "G(u) lies in this interval, up to quadrature and rounding."
                : claim.proof()
                        .map(interval -> "The proof gives only the wider interval "
                                + Numbers.typeset(Claim.intervalText(interval)) + ".")
                        .orElse(claim.reason());
    }

    /** Such as "G(u) = 0.2141 ± 2·10⁻⁴". */
    public String headline() {
        return error.isPresent()
                ? "G(u) = " + Numbers.typeset(value) + " ± " + Numbers.typeset(Numbers.typed(error.getAsDouble()))
                : "G(uₕ) = " + value;
    }

    /** The reason, and the true value where that is known, with two digits more than the answer has. */
    public String explanation() {
        int digits = Math.min(
                16, Math.max(4, new BigDecimal(value.replace('−', '-').replaceFirst("·.*", "")).precision() + 2));
        return reason
                + reference.stream()
                        .mapToObj(known -> " The reference value is " + Numbers.text(known, digits) + ".")
                        .findAny()
                        .orElse("");
    }
}
