package org.goafem.ui.model;

import java.util.List;
import org.goafem.formula.Formula;
import org.goafem.problem.BoundaryCondition;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Equation;
import org.goafem.problem.Typeset;

/**
 * The formulas that explain the phases. The paper's class of problems gets the paper's own. Any other is written with
 * the flux σ, the reaction r and the boundary term q.
 */
final class PhaseFormulas {
    private static final String FOR_ALL = "\\quad\\text{for all } v";

    private final EllipticProblem problem;
    private final boolean natural;
    private final boolean paper;

    PhaseFormulas(EllipticProblem problem) {
        this.problem = problem;
        natural = problem.boundary().stream().anyMatch(BoundaryCondition.Natural.class::isInstance);
        paper = !natural
                && problem.equation().pointSources().isEmpty()
                && Typeset.isSemilinear(problem)
                && problem.goal().isIntegralOverDomain();
    }

    /** The goal and the weak form. */
    List<String> problem() {
        return paper
                ? List.of(
                        "G(u) = \\int_\\Omega g\\,u + \\boldsymbol{g}\\cdot\\nabla u",
                        "\\int_\\Omega A\\nabla u\\cdot\\nabla v + b(u)\\,v = \\int_\\Omega f\\,v + \\boldsymbol{f}\\cdot\\nabla v"
                                + FOR_ALL)
                : List.of(
                        Typeset.goal(problem).get(0),
                        "F(u)(v) = \\int_\\Omega \\sigma\\cdot\\nabla v + r\\,v"
                                + (natural ? " + \\int_\\Gamma q\\,v" : "")
                                + (problem.equation().pointSources().isEmpty() ? "" : " - \\sum_k s_k\\,v(p_k)")
                                + " = 0" + FOR_ALL,
                        terms());
    }

    String dual() {
        return paper
                ? "\\langle A\\nabla z_h, \\nabla v\\rangle + \\langle b'(u_h)\\,z_h, v\\rangle = G(v)" + FOR_ALL
                : "F'(u_h)(v, z_h) = G'(u_h)(v)" + FOR_ALL;
    }

    List<String> indicators() {
        if (paper) {
            return List.of(
                    paperIndicator("\\eta", "f", "u_h", "b(u_h)"), paperIndicator("\\zeta", "g", "z_h", "b'(u_h)z_h"));
        }
        return List.of(
                indicator("\\eta", "\\mathrm{div}\\,\\sigma - r", "\\sigma", "q"),
                terms(),
                indicator("\\zeta", "\\mathrm{div}\\,\\tau - s", "\\tau", "q'z_h"),
                "(s, \\tau) = \\partial_{(u, \\nabla u)}(\\sigma\\cdot\\nabla z_h + r\\,z_h - g\\,u - \\boldsymbol{g}\\cdot\\nabla u"
                        + (problem.goal().density().isZero() ? ")" : " - j)"));
    }

    /** The indicators of the equilibrated estimator, with the flux τ that they are made of. */
    List<String> equilibratedIndicators() {
        boolean unit = problem.equation().diffusionTriangle().stream()
                .allMatch(entry -> entry.isZero() || entry.equals(Formula.ONE));
        return List.of(
                "\\eta_T = \\|" + (unit ? "\\tau - \\sigma" : "A^{-1/2}(\\tau - \\sigma)")
                        + "\\|_T + \\tfrac{\\mathrm{diam}\\,T}{\\pi" + (unit ? "" : "\\sqrt{A_{\\min}}")
                        + "}\\,\\|\\mathrm{div}\\,\\tau - r\\|_T",
                terms().replaceAll("\\bu\\b", "u_h") + ",\\quad [\\tau\\cdot n] = 0");
    }

    private String terms() {
        Equation equation = problem.equation();
        return "\\sigma = A" + arguments(equation.diffusionTriangle()) + "\\nabla u - \\boldsymbol{f},\\quad r = b"
                + arguments(List.of(equation.reaction())) + " - f"
                + (natural ? ",\\quad q = -\\sigma\\cdot n \\text{ as given on } \\Gamma" : "");
    }

    private static String arguments(List<Formula> formulas) {
        return formulas.stream().anyMatch(Formula::dependsOnGradient)
                ? "(u, \\nabla u)"
                : formulas.stream().anyMatch(Formula::dependsOnSolution) ? "(u)" : "";
    }

    private String paperIndicator(String name, String data, String function, String reaction) {
        String flux = "(A\\nabla " + function + " - \\boldsymbol{" + data + "})";
        return indicator(name, data + " + \\mathrm{div}" + flux + " - " + reaction, flux, "");
    }

    private String indicator(String name, String residual, String flux, String boundary) {
        return name + "_T^2 = h_T^2\\|" + residual + "\\|_T^2"
                + (problem.dimension() == 1
                        ? ""
                        : " + h_T\\|[" + flux + "\\cdot n]\\|_{\\partial T}^2"
                                + (natural
                                        ? " + h_T\\|" + flux + "\\cdot n + " + boundary
                                                + "\\|_{\\partial T\\cap\\Gamma}^2"
                                        : ""));
    }
}
