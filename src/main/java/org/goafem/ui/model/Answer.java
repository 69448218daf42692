package org.goafem.ui.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.goafem.adapt.Row;
import org.goafem.adapt.claim.Claim;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.problem.Goal;

/**
 * What is known of the goal on one level.
 *
 * @param name the goal's own; empty if it has none
 * @param value the goal, with the digits that the error allows
 * @param error the most by which the value is claimed to be wrong; empty if there is no claim
 * @param reason why there is no proof, or no claim; with a proof, what it rests on
 * @param reference the true G(u), if the problem knows it
 */
public record Answer(
        String name, String value, OptionalDouble error, Trust trust, String reason, OptionalDouble reference) {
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

    /** The answer of a track at a position for the first goal; empty until that level is solved. */
    public static Optional<Answer> of(Track track, Position position) {
        return ofEveryGoal(track, position).stream().findFirst();
    }

    /** The same for the goal that a figure's settings name. */
    public static Optional<Answer> of(Track track, Position position, FigureSettings figure) {
        return ofEveryGoal(track, position).stream()
                .skip(track.run().problem().goalNamed(figure.get(PictureKeys.GOAL)))
                .findFirst();
    }

    /** The same for all goals. */
    public static List<Answer> ofEveryGoal(Track track, Position position) {
        List<Goal> goals = track.run().problem().goals();
        return solvedRow(track, position).stream()
                .flatMap(row -> IntStream.range(0, goals.size())
                        .mapToObj(goal -> of(goals.get(goal).name(), row, goal)))
                .toList();
    }

    /** The row of the level at a position, once that is solved. */
    static Optional<Row> solvedRow(Track track, Position position) {
        boolean unsolved = position.phase() == ShownPhase.START
                || position.level() > track.lastLevel()
                || (position.phase() == ShownPhase.SOLVE && position.step() > 0);
        return unsolved ? Optional.empty() : Optional.of(track.rows().get(position.level()));
    }

    private static Answer of(String name, Row row, int goal) {
        String computed = Numbers.text(row.goals().get(goal), 4);
        OptionalDouble reference = goal == 0 ? row.reference() : OptionalDouble.empty();
        if (row.claims().isEmpty()) {
            return new Answer(
                    name,
                    computed,
                    OptionalDouble.empty(),
                    Trust.PENDING,
                    "It is computed while the loop rests.",
                    reference);
        }
        Claim claim = row.claims().get(goal);
        return claim.isSettled()
                ? new Answer(
                        name,
                        claim.valueText(),
                        OptionalDouble.of(claim.rounded().error()),
                        claim.isProved() ? Trust.PROVED : Trust.ESTIMATED,
                        reason(name, claim),
                        reference)
                : new Answer(name, computed, OptionalDouble.empty(), Trust.UNSETTLED, claim.reason(), reference);
    }

    private static String reason(String name, Claim claim) {
        return claim.isProved()
                ? (name.isEmpty() ? "G(u)" : "It") + " lies in this interval, up to quadrature and rounding."
                : claim.proof()
                        .map(interval -> "The proof gives only the wider interval "
                                + Numbers.typeset(Claim.intervalText(interval)) + ".")
                        .orElse(claim.reason());
    }

    /** Such as "G(u) = 0.2141 ± 2·10⁻⁴". */
    public String headline() {
        return error.isPresent()
                ? (name.isEmpty() ? "G(u)" : name) + " = " + withError(value, error.getAsDouble())
                : (name.isEmpty() ? "G(uₕ) = " : name + " ≈ ") + value;
    }

    static String withError(String value, double error) {
        return Numbers.typeset(value) + " ± " + Numbers.typeset(Numbers.typed(error));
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
