package org.goafem.ui.model;

import java.util.Optional;
import org.goafem.adapt.Row;
import org.goafem.adapt.claim.Claim;
import org.goafem.adapt.claim.GoalDerivative;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.problem.EllipticProblem;

/**
 * What a parameter's slider says of the goal's derivative by it.
 *
 * @param text such as "dG/dk = −0.0044 ± 2·10⁻⁴"
 * @param explanation what that means, or why there is no derivative
 */
public record SliderNote(String text, String explanation) {
    /** There is room for so many digits. */
    private static final int DIGITS = 5;

    /** That on the level on show, for the goal that a figure's settings name. */
    public static SliderNote of(Player player, FigureSettings figure, String parameter) {
        Track lead = player.runSet().lead();
        EllipticProblem problem = lead.run().problem();
        int goal = problem.goalNamed(figure.get(PictureKeys.GOAL));
        String label = GoalDerivative.label(problem, goal, parameter);
        Optional<Row> row = Answer.solvedRow(lead, player.snapshot().position())
                .filter(any -> !player.runSet().isComparing());
        return row.flatMap(known -> known.derivative(goal, parameter))
                .map(claim -> claim.isSettled()
                        ? settled(label, claim)
                        : new SliderNote(label + " is not known", claim.reason()))
                .orElseGet(() -> new SliderNote(
                        label + " = …",
                        row.filter(known -> !MissingClaims.isSmall(known)).isPresent()
                                ? "On so large a level, only the command line gives derivatives."
                                : "The derivative is computed while the loop rests on a solved level of one run."));
    }

    private static SliderNote settled(String label, Claim claim) {
        String whole = label + " = "
                + Answer.withError(claim.valueText(), claim.rounded().error());
        boolean hasMoreDigits = claim.error() < Math.pow(10, -DIGITS) * Math.abs(claim.value());
        return new SliderNote(
                hasMoreDigits ? label + " = " + Numbers.text(claim.value(), DIGITS) : whole,
                "The derivative of the goal, with its estimated error: " + whole);
    }
}
