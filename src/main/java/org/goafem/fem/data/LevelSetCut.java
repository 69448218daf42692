package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.goafem.fem.element.Quadrature;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Variable;

/**
 * Cuts one cell or facet along the level sets of u_h on which its data jump, kink or are steep. The formulas stay as they are, and
 * are decided point by point; only the rules change.
 */
public final class LevelSetCut {
    /** A level that is no polynomial of at most this degree is interpolated by one. */
    private static final int HIGHEST_DEGREE = 8;

    /** The degree of the rules between the levels of a steep function. */
    private static final int STEEP_RULE = 13;

    /** A formula that changes by less than this share across an interface has only a kink there. */
    private static final double NO_JUMP = 1e-9;

    /** What the cut needs to know of u_h on the cell. */
    public interface OnCell {
        int degree();

        /** The values of x, y, z, u and ∇u, by {@link Variable#index}, at a point with these barycentric coordinates. */
        double[] variables(double[] barycentric, boolean withGradient);

        /** Encloses a formula on the cell. */
        Interval range(Formula formula);

        Interval values();
    }

    private final OnCell solution;
    private final int extraDegree;
    private final List<CellPlan.Part> parts = new ArrayList<>();
    private final List<CellPlan.Part> interfaces = new ArrayList<>();
    private final Set<CellPlan.Trait> traits = EnumSet.of(CellPlan.Trait.OWN_RULES);
    private final CellPlan plan;
    private boolean isCut;

    /** @param extraDegree is added to the degree of the rules */
    public LevelSetCut(CellPlan plan, Supplier<Simplex> whole, OnCell solution, int extraDegree) {
        this.plan = plan;
        this.solution = solution;
        this.extraDegree = extraDegree;
        if (plan.isPlain()) {
            cut(plan.form(), whole);
        }
        for (CellPlan.Part part : plan.parts()) {
            // A rule that follows a layer or a singularity in x cannot follow the solution as well.
            if (!part.sourceRule().isGauss() || !cut(part.form(), part::simplex)) {
                parts.add(part);
            }
        }
    }

    /** Whether any level set passes through the cell. */
    public boolean isCut() {
        return isCut;
    }

    /** The plan for the volume. */
    public CellPlan plan() {
        traits.addAll(plan.traits());
        return new CellPlan(plan.form(), plan.grade(), false, List.copyOf(parts), plan.doubt(), traits);
    }

    /** The plan for the terms on the interfaces; empty if nothing jumps there. */
    public Optional<CellPlan> interfaces() {
        return interfaces.isEmpty() ? Optional.empty() : Optional.of(CellPlan.concentrated(List.copyOf(interfaces)));
    }

    private boolean cut(LocalForm form, Supplier<Simplex> shape) {
        ChangesInU changes = form.changesInU();
        List<Formula> formulas = new ArrayList<>(changes.levels(solution::range));
        List<Double> pieces = changes.gentlePieces(solution.values(), /* stepsOnly= */ extraDegree == 0);
        // A root such as √u is no smoother on the pieces, and points that follow its zero would upset Newton's method.
        if ((formulas.isEmpty() && pieces.isEmpty())
                || (extraDegree == 0 && !solution.range(changes.reactionSlope()).isBounded())) {
            return false;
        }
        Simplex simplex = shape.get();
        formulas.removeIf(formula -> !LevelSetRule.crosses(level(formula, simplex), simplex.dimension()));
        if (formulas.isEmpty() && pieces.isEmpty()) {
            return false;
        }
        List<LevelSetRule.Level> levels = new ArrayList<>();
        formulas.forEach(formula -> levels.add(level(formula, simplex)));
        LevelSetRule.Level u = level(Formula.variable(Variable.U), simplex);
        pieces.forEach(value -> levels.add(
                new LevelSetRule.Level(u.degree(), point -> u.values().applyAsDouble(point) - value)));
        RuleDegrees degrees = form.ruleDegrees(solution.degree(), form.isPolynomial() ? 1 : Math.max(1, plan.grade()));
        int degree = Math.max(
                Math.max(degrees.source(), degrees.flux()), pieces.isEmpty() ? 2 * solution.degree() : STEEP_RULE);
        RuleBuilder inside = new RuleBuilder();
        Map<LocalForm, RuleBuilder> onInterfaces = new LinkedHashMap<>();
        LevelSetRule.Roots roots = (level, point, weight, below, above) -> {
            if (level < formulas.size()) {
                boolean withGradient = changes.dependsOnGradient();
                ChangesInU.Jump jump = changes.across(
                        formulas.get(level),
                        variables(simplex, below, withGradient),
                        variables(simplex, above, withGradient));
                if (jump.ofFlux()) {
                    traits.add(CellPlan.Trait.FLUX_JUMPS_IN_U);
                }
                if (jumpsAt(jump, LocalForm.withTrialFunctions(variables(simplex, point, true)))) {
                    onInterfaces
                            .computeIfAbsent(changes.formOf(jump, form.map()), key -> new RuleBuilder())
                            .add(point, weight);
                }
            }
        };
        new LevelSetRule(levels, degree + extraDegree, inside, roots).cover(simplex.dimension());
        parts.add(inside.part(form, simplex));
        onInterfaces.forEach((jump, rule) -> interfaces.add(rule.part(jump, simplex)));
        isCut = true;
        return true;
    }

    /** A root such as √(u − 1) may be undefined on the interface itself, by rounding. It does not jump there. */
    private boolean jumpsAt(ChangesInU.Jump jump, double[] variables) {
        boolean jumps = false;
        for (ChangesInU.Sides sides : jump.sides()) {
            double below = sides.below().value(variables);
            double above = sides.above().value(variables);
            double scale = Math.abs(
                    solution.values().magnitude() * sides.changeOfSlope().value(variables));
            if (!Double.isFinite(below + above + scale)) {
                return false;
            }
            jumps |= Math.abs(above - below) > NO_JUMP * (Math.abs(above) + Math.abs(below) + scale);
        }
        return jumps;
    }

    private LevelSetRule.Level level(Formula formula, Simplex simplex) {
        int exact = plan.form().map() != null && (formula.dependsOnPosition() || formula.dependsOnGradient())
                ? Formula.NOT_POLYNOMIAL
                : formula.polynomialDegree(solution.degree());
        int degree =
                Math.min(HIGHEST_DEGREE, exact == Formula.NOT_POLYNOMIAL ? solution.degree() + 2 : Math.max(1, exact));
        boolean withGradient = formula.dependsOnGradient();
        return new LevelSetRule.Level(degree, point -> formula.value(variables(simplex, point, withGradient)));
    }

    private double[] variables(Simplex simplex, double[] inSimplex, boolean withGradient) {
        double[] point = simplex.point(inSimplex);
        return solution.variables(Arrays.copyOfRange(point, Simplex.POSITION, point.length), withGradient);
    }

    /** Collects the points of a rule. */
    private static final class RuleBuilder implements LevelSetRule.Points {
        private final List<double[]> points = new ArrayList<>();
        private final DoubleStream.Builder weights = DoubleStream.builder();

        @Override
        public void add(double[] point, double weight) {
            points.add(point);
            weights.add(weight);
        }

        CellPlan.Part part(LocalForm form, Simplex simplex) {
            double[][] byCorner = new double[simplex.dimension() + 1][points.size()];
            for (int q = 0; q < points.size(); q++) {
                for (int corner = 0; corner < byCorner.length; corner++) {
                    byCorner[corner][q] = points.get(q)[corner];
                }
            }
            Quadrature rule = new Quadrature(byCorner, weights.build().toArray());
            return new CellPlan.Part(form, simplex, rule, rule);
        }
    }
}
