package org.goafem.fem;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.kernel.CellFunction;
import org.goafem.fem.kernel.Heights;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.problem.Goal;
import org.goafem.problem.PointSources;

/** The errors of a goal's terms at points that its dual solution cannot see. */
final class PointErrors {
    private PointErrors() {}

    /** By the cell whose refinement would lower them. */
    static double[] byCell(GoalTerms terms, int goal) {
        LiftedSolution lifted = terms.lifted();
        Goal own = lifted.solution().problem().goals().get(goal);
        double[] errors = own.extremum()
                .map(at -> ExtremumExcess.byCell(lifted, at, terms.primalTerms()))
                .orElseGet(() -> new double[terms.primalTerms().length]);
        if (own.hasGradientAtPoint()) {
            addOfGradients(terms, goal, Jet.PRIMAL, 0, errors);
        }
        if (PointSources.leaveH1(lifted.solution().problem())) {
            NearSources sources = new NearSources(lifted);
            addOverPoints(errors, lifted, goal, (side, term, variables) -> {
                NearSources.Missed missed = sources.at(side);
                return change(term, variables, Variable.U, missed.value())
                        + changeWithGradient(
                                term,
                                variables,
                                Jet.PRIMAL,
                                lifted.level().mesh().dimension(),
                                missed.gradient());
            });
        }
        return errors;
    }

    /** The same for a goal's derivative, whose terms hold u′ too. */
    static double[] ofDerivative(DerivativeTerms derivatives, int goal, int parameter) {
        GoalTerms terms = derivatives.terms();
        Goal own = terms.lifted().solution().problem().goals().get(goal);
        int number = derivatives.number(goal, parameter);
        int tangent = derivatives.tangentField(parameter);
        double[] errors = new double[terms.primalTerms().length];
        own.extremum().ifPresent(at -> addOfPlace(terms, number, at.sign(), tangent, errors));
        if (own.hasGradientAtPoint()) {
            addOfGradients(terms, number, Jet.PRIMAL, 0, errors);
            addOfGradients(terms, number, Jet.FIRST_GIVEN, tangent, errors);
        }
        if (PointSources.leaveH1(terms.lifted().solution().problem())) {
            // How strongly u′ is singular at a source is not known, so nothing is claimed until the mesh parts the
            // source from the point.
            NearSources sources = new NearSources(terms.lifted());
            addOverPoints(
                    errors,
                    terms.lifted(),
                    number,
                    (side, term, variables) ->
                            holdsSolutionOrTangent(term) && sources.at(side).value() > 0
                                    ? Double.POSITIVE_INFINITY
                                    : 0);
        }
        return errors;
    }

    private static boolean holdsSolutionOrTangent(Formula term) {
        return Stream.of(Jet.PRIMAL, Jet.FIRST_GIVEN)
                .flatMap(jet -> jet.variables().stream())
                .anyMatch(term::dependsOn);
    }

    /** The derivative of an extremum is u′ at its place, which may be anywhere that u_h is within the excess of its own extremum. */
    private static void addOfPlace(GoalTerms terms, int number, int sign, int tangent, double[] errors) {
        LiftedSolution lifted = terms.lifted();
        double depth = 2
                * Arrays.stream(ExtremumExcess.byCell(
                                lifted, new Goal.AtExtremum(sign, Formula.variable(Variable.U)), terms.primalTerms()))
                        .sum();
        double spread = new Heights(lifted.level().space(), lifted.fields().u(), sign)
                .spreadNearTop(lifted.fields().unknown(tangent), depth);
        addOverPoints(
                errors,
                lifted,
                number,
                (side, term, variables) -> change(term, variables, Variable.U, depth)
                        + change(term, variables, Jet.FIRST_GIVEN.value(), spread));
    }

    /**
     * On the functions of the space, a gradient at a point is a weighted mean over the point's cell, and z_h answers to that mean. The true
     * gradient differs from its mean by the error that arises in the cell itself. That error is nearly a polynomial of degree m, whose
     * largest value is at most (m + 1)^((d + 1)/2) times its root mean square.
     *
     * @param field that of the function for which the jet stands
     */
    private static void addOfGradients(GoalTerms terms, int number, Jet jet, int field, double[] errors) {
        LiftedSolution lifted = terms.lifted();
        Mesh mesh = lifted.level().mesh();
        int degree = lifted.solution().degree();
        double[] spread = Reach.spread(terms.bounds().terms(field), mesh, degree);
        addOverPoints(errors, lifted, number, (side, term, variables) -> {
            int cell = side.cell();
            double size = Math.pow(degree + 1, (mesh.dimension() + 1) / 2.0)
                    * spread[cell]
                    * lifted.norm().gradientSize(cell, mesh.volume(cell));
            return changeWithGradient(term, variables, jet, mesh.dimension(), size);
        });
    }

    /** About the most by which a term changes if a gradient does by a vector of this size. */
    private static double changeWithGradient(Formula term, double[] variables, Jet jet, int dimension, double size) {
        return IntStream.range(0, dimension)
                .mapToDouble(axis -> change(term, variables, jet.first(axis), size))
                .reduce(0, Math::hypot);
    }

    private interface AtPoint {
        double error(SidePlan side, Formula term, double[] variables);
    }

    /** Adds the error of each of a goal's terms at points to its cell. */
    private static void addOverPoints(double[] byCell, LiftedSolution lifted, int number, AtPoint errors) {
        Map<Jet, double[]> functions =
                new EnumMap<>(lifted.fields().all().get(number + 1).functions());
        functions.put(Jet.PRIMAL, lifted.fields().u());
        for (SidePlan side : lifted.level().sides()) {
            if (side.support() != Support.POINT
                    || side.pointwise().duals().get(number).goal().isZero()) {
                continue;
            }
            double[] variables = new double[Variable.COUNT];
            functions.forEach((jet, function) -> {
                double[] own = new CellFunction(lifted.level().space(), function, side.cell())
                        .variables(side.points().get(0), true);
                int position = Variable.U.index();
                System.arraycopy(own, 0, variables, 0, position);
                System.arraycopy(own, position, variables, jet.value().index(), own.length - position);
            });
            byCell[side.cell()] +=
                    errors.error(side, side.pointwise().duals().get(number).goal(), variables);
        }
    }

    /** The most by which a term changes if one variable does by this size. */
    private static double change(Formula term, double[] variables, Variable variable, double size) {
        double largest = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            double[] moved = variables.clone();
            moved[variable.index()] += sign * size;
            largest = Math.max(largest, Math.abs(term.value(moved) - term.value(variables)));
        }
        return largest;
    }
}
