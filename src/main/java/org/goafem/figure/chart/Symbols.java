package org.goafem.figure.chart;

import java.util.List;
import java.util.Locale;
import org.goafem.adapt.Variable;
import org.goafem.figure.draw.Label;
import org.goafem.formula.Formula;
import org.goafem.io.table.ColumnFormula;
import org.goafem.io.table.NamedGoal;
import org.goafem.io.table.Parameter;
import org.goafem.io.table.Variables;

/** What the variables are called. The product bounds the error, but is never called one. */
public final class Symbols {
    private Symbols() {}

    /** For menus and tooltips. */
    public static String name(Variable variable) {
        if (variable instanceof Parameter || variable instanceof NamedGoal) {
            return variable.name().isEmpty() ? "Goal" : variable.name();
        }
        String key = variable.key();
        return switch (key) {
            case "eta" -> "η";
            case "zeta" -> "ζ";
            case "combined" -> "η² + ζ²";
            case "elements" -> "Cells";
            case "dofs" -> "Unknowns";
            case "cumulative_dofs" -> "Cumulative unknowns";
            case "seconds" -> "Time";
            case "marked" -> "Marked cells";
            case "newton_steps" -> "Linearisation steps";
            case "goal_corrected" -> "Corrected goal";
            default ->
                variable instanceof ColumnFormula
                        ? key
                        : Character.toUpperCase(key.charAt(0))
                                + key.substring(1).replace('_', ' ');
        };
    }

    /** @param runs those on the chart, whose linearisation names its steps */
    static Label brief(Variable variable, List<ChartRun> runs) {
        if (variable instanceof ColumnFormula formula) {
            return Label.latex(formula.latex());
        }
        if (variable instanceof Parameter) {
            return variable.name().matches("[a-zA-Z]")
                    ? Label.math(variable.name())
                    : Label.latex(Formula.latexName(variable.name()));
        }
        if (variable instanceof NamedGoal) {
            return variable.name().isEmpty()
                    ? Label.text("goal ").then(Label.math("G(u)"))
                    : Label.text(variable.name());
        }
        return switch (variable.key()) {
            case "eta" -> Label.math("\\eta");
            case "zeta" -> Label.math("\\zeta");
            case "combined" -> Label.math("\\eta^2 + \\zeta^2");
            case "newton_steps" ->
                Label.text(Variables.stepsName(
                        runs.stream().map(ChartRun::linearisation).toList()));
            default -> Label.text(name(variable).toLowerCase(Locale.ROOT));
        };
    }

    /** For the title of an axis. */
    static Label full(Variable variable, List<ChartRun> runs) {
        Label brief = brief(variable, runs);
        return switch (variable.key()) {
            case "product" -> brief.then(" ").then(Label.math("\\eta\\,(\\eta^2 + \\zeta^2)^{1/2}"));
            case "eta" -> Label.text("primal estimator ").then(brief);
            case "zeta" -> Label.text("dual estimator ").then(brief);
            case "goal" -> brief.then(" ").then(Label.math("G(u_h)"));
            case "goal_bound" -> Label.text("bound on the goal error");
            case "goal_error" -> brief.then(" ").then(Label.math("|G(u) - G(u_h)|"));
            case "effectivity" -> Label.text("effectivity: goal estimate / true error");
            case "energy_effectivity" ->
                Label.text("effectivity: ").then(Label.math("\\eta")).then(" / energy error");
            case "elements" -> Label.text("number of cells ").then(Label.math("\\#\\mathcal{T}"));
            case "dofs" -> Label.text("number of unknowns");
            case "cumulative_dofs" -> Label.text("cumulative number of unknowns");
            case "seconds" -> Label.text("computing time in seconds");
            case "work" -> Label.text("work: cells summed over all solver steps");
            default -> brief;
        };
    }
}
