package org.goafem.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Scope;
import org.goafem.formula.Variable;

/**
 * A problem in LaTeX, as short lines. The first line of each list is the statement. It holds the data that are short,
 * and the other lines define the rest.
 */
public final class Typeset {
    /** Characters of LaTeX up to which a formula stands in the statement itself. */
    private static final int INLINE = 28;

    /** A goal with more terms at points shows only the first of them. */
    private static final int MOST_POINTS = 4;

    private final EllipticProblem problem;
    private final List<String> definitions = new ArrayList<>();

    private Typeset(EllipticProblem problem) {
        this.problem = problem;
    }

    /** −div(A∇u) + b(u) = f − div(fvec), without the terms that vanish. */
    public static List<String> equation(EllipticProblem problem) {
        Typeset lines = new Typeset(problem);
        Equation equation = problem.equation();
        String left = lines.diffusion("u");
        if (!equation.reaction().isZero()) {
            left += signed(lines.scalar(
                    equation.reaction().dependsOnGradient() ? "b(u, \\nabla u)" : "b(u)", equation.reaction()));
        }
        List<String> deltas = equation.pointSources().stream()
                .map(point -> times(
                        Formula.constant(point.strength()),
                        "\\delta_{(" + coordinates(point.site(), problem.dimension()) + ")}"))
                .toList();
        String statement =
                left + " = " + sum(lines.load("f", equation.source(), equation.fluxSource()), shortened(deltas));
        Formula exact = equation.exact();
        String source = equation.source().toLatex();
        if (exact != null
                && source.length() > 4 * INLINE
                && equation.source().equals(equation.sourceFor(exact, problem.domain()))) {
            lines.definitions.set(
                    lines.definitions.indexOf("f = " + source), "f \\ \\mathrm{such\\ that}\\ u = " + exact.toLatex());
        }
        return lines.headedBy(statement);
    }

    /** G(u) = ∫ g u + gvec · ∇u + j, plus u at a point, plus integrals over parts Σ₁, Σ₂ and so on of the boundary. */
    public static List<String> goal(EllipticProblem problem) {
        Typeset lines = new Typeset(problem);
        Goal goal = problem.goal();
        List<String> terms = new ArrayList<>();
        if (!goal.weight().isZero()) {
            terms.add(lines.multiple("g", goal.weight(), "u"));
        }
        if (!isZero(goal.fluxWeight())) {
            terms.add(
                    lines.vector("g", goal.fluxWeight()) + (problem.dimension() == 1 ? "\\, u'" : " \\cdot \\nabla u"));
        }
        if (!goal.density().isZero()) {
            terms.add(lines.factor("j", goal.density()));
        }
        List<String> parts = new ArrayList<>();
        if (!terms.isEmpty()) {
            parts.add(integral("\\Omega", terms, "x"));
        }
        parts.addAll(shortened(goal.points().stream()
                .map(point -> lines.atPoint(point.term(), "(" + coordinates(point.site(), problem.dimension()) + ")"))
                .toList()));
        goal.extremum().ifPresent(at -> parts.add(lines.atExtremum(at)));
        for (int i = 1; i <= goal.boundary().size(); i++) {
            parts.add(lines.boundaryGoal(goal.boundary().get(i - 1), "_{" + i + "}"));
        }
        return lines.headedBy((Scope.objectionToName(goal.name()).isEmpty() ? Formula.latexName(goal.name()) : "G(u)")
                + " = "
                + parts.stream().reduce((left, right) -> left + signed(right)).orElse("0"));
    }

    /** Whether the equation and the goal in the cells have the paper's form: A(x), b(x, u), and no density j. */
    public static boolean isSemilinear(EllipticProblem problem) {
        return problem.equation().diffusionTriangle().stream().noneMatch(Formula::dependsOnSolution)
                && !problem.equation().reaction().dependsOnGradient()
                && problem.goal().density().isZero();
    }

    /**
     * −div(A∇z) + b′(u) z = g − div(gvec), or beyond that form −div τ + s = 0 with the adjoint's flux and reaction. In 3D,
     * where z is a coordinate, the dual solution is bold.
     */
    public static List<String> dual(EllipticProblem problem) {
        Typeset lines = new Typeset(problem);
        String z = problem.dimension() == 3 ? "\\mathbf{z}" : "z";
        boolean semilinear = isSemilinear(problem);
        String left = semilinear ? lines.linearised(z) : lines.adjoint(z);
        String load = semilinear
                ? lines.load("g", problem.goal().weight(), problem.goal().fluxWeight())
                : "0";
        List<String> loads = new ArrayList<>(shortened(problem.goal().points().stream()
                .flatMap(point ->
                        pointLoads(point.term(), "(" + coordinates(point.site(), problem.dimension()) + ")").stream())
                .toList()));
        problem.goal()
                .extremum()
                .ifPresent(
                        at -> loads.addAll(pointLoads(at.term(), at.sign() > 0 ? "\\mathrm{max}" : "\\mathrm{min}")));
        return lines.headedBy(left + " = " + sum(load, loads));
    }

    /** A load, unless it is 0, plus terms at points. */
    private static String sum(String load, List<String> atPoints) {
        return Stream.concat(Stream.of(load).filter(text -> !text.equals("0")), atPoints.stream())
                .reduce((one, other) -> one + signed(other))
                .orElse("0");
    }

    /** One line for each condition, on parts Γ₁, Γ₂ and so on, one for the rest of the boundary if there is any, and one for each symmetry. */
    public static List<String> boundary(EllipticProblem problem) {
        List<String> lines = new ArrayList<>();
        boolean rest = !problem.unassignedBoundary().isEmpty();
        boolean periodic = problem.domain().mesh().isPeriodic();
        for (BoundaryCondition condition : problem.boundary()) {
            String part = rest || periodic || problem.boundary().size() > 1
                    ? "\\Gamma_{" + (lines.size() + 1) + "}"
                    : "\\partial\\Omega";
            lines.add(condition(problem, condition) + " \\ \\ \\mathrm{on}\\ " + part);
        }
        if (periodic) {
            lines.add("u \\ \\mathrm{periodic}");
        }
        if (rest) {
            lines.add("u = 0 \\ \\ \\mathrm{on}\\ " + (lines.isEmpty() ? "" : "\\mathrm{the\\ rest\\ of}\\ ")
                    + "\\partial\\Omega");
        }
        if (problem.domain().axisymmetric()) {
            lines.add("\\Omega \\ \\mathrm{revolved\\ about\\ the}\\ y \\ \\mathrm{axis}");
        }
        return lines;
    }

    /** One line for each parameter that the other lines may use. */
    public static List<String> parameters(EllipticProblem problem) {
        Equation equation = problem.equation();
        List<Formula> data = new ArrayList<>();
        equation.diffusion().forEach(data::addAll);
        data.addAll(
                List.of(equation.reaction(), equation.source(), problem.goal().weight()));
        data.addAll(equation.fluxSource());
        data.addAll(problem.goal().fluxWeight());
        data.add(problem.goal().density());
        problem.goal().points().forEach(point -> data.add(point.term()));
        problem.goal().boundary().forEach(part -> data.addAll(List.of(part.density(), part.fluxWeight())));
        problem.boundary().forEach(condition -> data.addAll(condition.data()));
        return data.stream()
                .flatMap(formula -> formula.latexDefinitions().stream())
                .distinct()
                .toList();
    }

    private static String condition(EllipticProblem problem, BoundaryCondition condition) {
        if (!(condition instanceof BoundaryCondition.Natural natural)) {
            return "u = " + ((BoundaryCondition.Dirichlet) condition).value().toLatex();
        }
        String robin = natural.robin().isZero() ? "" : signed(times(natural.robin(), "u"));
        return normalFlux(problem.equation()) + robin + " = "
                + natural.neumann().toLatex();
    }

    private static String normalFlux(Equation equation) {
        boolean laplace = isScalar(equation.diffusion())
                && equation.diffusion().get(0).get(0).toLatex().equals("1");
        String gradient = laplace ? "\\nabla u" : "A \\nabla u";
        return !isZero(equation.fluxSource())
                ? "(" + gradient + " - \\boldsymbol{f}) \\cdot n"
                : laplace ? "\\partial_n u" : gradient + " \\cdot n";
    }

    private String linearised(String z) {
        Formula derivative = problem.equation().reaction().derivative(Variable.U);
        return diffusion(z) + (derivative.isZero() ? "" : signed(multiple("b'(u)", derivative, z)));
    }

    private String adjoint(String z) {
        Map<Variable, Formula> named = new HashMap<>();
        for (int i = 0; i <= problem.dimension(); i++) {
            String symbol = i == 0 ? z : z + "_{" + Variable.axis(i - 1).symbol() + "}";
            named.put(Jet.DUAL.variables().get(i), Formula.variable(Variable.auxiliary(i, symbol)));
        }
        WeakForm adjoint = WeakForm.inCells(problem).adjoint();
        String flux = vector(
                "\\tau",
                adjoint.flux().stream().map(entry -> entry.substitute(named)).toList());
        return (problem.dimension() == 1 ? "-" + flux + "'" : "-\\mathrm{div}\\, " + flux)
                + (adjoint.reaction().isZero()
                        ? ""
                        : signed(scalar("s", adjoint.reaction().substitute(named))));
    }

    private String atPoint(Formula term, String point) {
        Formula weight = term.derivative(Variable.U);
        return isMultipleOfU(term)
                ? times(weight, "u" + point)
                : "\\left." + factor("j_p", term) + "\\right|_{" + point + "}";
    }

    private String atExtremum(Goal.AtExtremum at) {
        String extremum = at.sign() > 0 ? "\\max u" : "\\min u";
        return isMultipleOfU(at.term())
                ? times(at.term().derivative(Variable.U), extremum)
                : atPoint(at.term(), "u = " + extremum);
    }

    private static boolean isMultipleOfU(Formula term) {
        return term.isLinearInU()
                && !term.dependsOnGradient()
                && !term.dependsOnPosition()
                && term.withSolution(Formula.ZERO).isZero();
    }

    /** What a term at a point puts on the right side of the dual problem: multiples of Dirac's δ and of its derivatives. */
    private static List<String> pointLoads(Formula term, String point) {
        List<String> loads = new ArrayList<>();
        for (int k = 0; k <= 3; k++) {
            Formula slope = term.derivative(Jet.PRIMAL.variables().get(k));
            if (!slope.isZero()) {
                loads.add(times(
                        k == 0 ? slope : slope.negate(),
                        (k == 0 ? "" : "\\partial_" + Variable.axis(k - 1).symbol()) + "\\delta_{" + point + "}"));
            }
        }
        return loads;
    }

    private static List<String> shortened(List<String> terms) {
        return terms.size() <= MOST_POINTS
                ? terms
                : Stream.concat(terms.stream().limit(MOST_POINTS - 1), Stream.of("\\dots"))
                        .toList();
    }

    private String boundaryGoal(BoundaryGoal part, String subscript) {
        List<String> terms = new ArrayList<>();
        if (!part.fluxWeight().isZero()) {
            terms.add(multiple("w" + subscript, part.fluxWeight(), normalFlux(problem.equation())));
        }
        if (!part.density().isZero() || terms.isEmpty()) {
            terms.add(factor("j" + subscript, part.density()));
        }
        return integral("{\\Sigma" + subscript + "}", terms, "s");
    }

    private static String integral(String over, List<String> terms, String variable) {
        String sum =
                terms.stream().reduce((left, right) -> left + signed(right)).orElseThrow();
        return "\\int_" + over + " " + (terms.size() > 1 ? "(" + sum + ")" : sum) + " \\, \\mathrm{d}" + variable;
    }

    private static String coordinates(Site point, int dimension) {
        return String.join(
                ",\\, ",
                DoubleStream.of(point.x(), point.y(), point.z())
                        .limit(dimension)
                        .mapToObj(coordinate -> Formula.constant(coordinate).toLatex())
                        .toList());
    }

    private String factor(String name, Formula formula) {
        return formula.toLatex().length() <= INLINE ? formula.toLatexFactor() : scalar(name, formula);
    }

    private String diffusion(String of) {
        List<List<Formula>> matrix = problem.equation().diffusion();
        Formula first = matrix.get(0).get(0);
        boolean line = problem.dimension() == 1;
        if (isScalar(matrix) && first.constantValue().isPresent()) {
            return "-" + multiple("A", first, line ? of + "''" : "\\Delta " + of);
        }
        String gradient = line ? of + "'" : "\\nabla " + of;
        String flux = "A " + gradient;
        if (isScalar(matrix)) {
            flux = multiple("A", first, gradient);
        } else {
            List<String> rows = matrix.stream()
                    .map(row -> String.join(
                            " & ", row.stream().map(Formula::toLatex).toList()))
                    .toList();
            definitions.add("A = " + bracketedRows(rows));
        }
        return line ? "-(" + flux + ")'" : "-\\mathrm{div}(" + flux + ")";
    }

    private String load(String name, Formula scalar, List<Formula> flux) {
        if (isZero(flux)) {
            return scalar(name, scalar);
        }
        String head = scalar.isZero() ? "-" : scalar(name, scalar) + " - ";
        return head + (problem.dimension() == 1 ? vector(name, flux) + "'" : "\\mathrm{div}\\, " + vector(name, flux));
    }

    private String scalar(String name, Formula formula) {
        String latex = formula.toLatex();
        if (latex.length() <= INLINE) {
            return latex;
        }
        definitions.add(name + " = " + latex);
        return name;
    }

    private String multiple(String name, Formula factor, String of) {
        return factor.toLatex().length() <= INLINE ? times(factor, of) : scalar(name, factor) + "\\, " + of;
    }

    private String vector(String letter, List<Formula> components) {
        String name = "\\boldsymbol{" + letter + "}";
        List<String> rows = components.stream().map(Formula::toLatex).toList();
        boolean tall = rows.stream().anyMatch(row -> row.contains("\\begin"))
                || String.join("", rows).length() > 3 * INLINE;
        definitions.add(name + " = "
                + (rows.size() == 1
                        ? rows.get(0)
                        : tall ? bracketedRows(rows) : "\\left(" + String.join(",\\ ", rows) + "\\right)"));
        return name;
    }

    private List<String> headedBy(String statement) {
        definitions.add(0, statement);
        return List.copyOf(definitions);
    }

    private static String times(Formula factor, String of) {
        String latex = factor.toLatexFactor();
        // The sign of a number stands in front of the term, where a sum can take it over.
        if (factor.constantValue().orElse(0) < 0 && factor.latexDefinitions().isEmpty()) {
            return "-" + times(Formula.constant(-factor.constantValue().orElseThrow()), of);
        }
        return latex.equals("1") ? of : latex + "\\, " + of;
    }

    private static String signed(String term) {
        return term.startsWith("-") ? " - " + term.substring(1) : " + " + term;
    }

    private static String bracketedRows(List<String> rows) {
        return "\\begin{pmatrix}" + String.join(" \\\\ ", rows) + "\\end{pmatrix}";
    }

    private static boolean isZero(List<Formula> vector) {
        return vector.stream().allMatch(Formula::isZero);
    }

    private static boolean isScalar(List<List<Formula>> matrix) {
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = 0; j < matrix.size(); j++) {
                if (!matrix.get(i).get(j).equals(i == j ? matrix.get(0).get(0) : Formula.ZERO)) {
                    return false;
                }
            }
        }
        return true;
    }
}
