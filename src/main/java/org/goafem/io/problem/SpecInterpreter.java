package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.goafem.base.InputException;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.problem.DataChecks;
import org.goafem.problem.Datum;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Equation;
import org.goafem.problem.ExactSolution;
import org.goafem.problem.Family;
import org.goafem.problem.Goal;
import org.goafem.problem.Integrability;
import org.goafem.problem.Revolution;

/** Builds the problem that a spec describes. A faulty value stands in as its default, so that checking goes on. */
final class SpecInterpreter {
    private final ProblemSpec spec;
    private final Domain domain;
    private final int dimension;
    private final FormulaFields fields;

    SpecInterpreter(ProblemSpec spec, Domain domain, Variation variation) {
        this.spec = spec;
        this.domain = domain;
        dimension = domain.mesh().dimension();
        fields = new FormulaFields(domain, variation);
    }

    CheckedSpec build() {
        Parameters.define(spec, fields);

        if (domain.axisymmetric()) {
            fields.passes(
                    spec.get(Keys.DOMAIN).get(Keys.AXISYMMETRIC) ? Keys.AXISYMMETRIC.path() : Keys.MESH.path(),
                    "",
                    Revolution.objection(domain));
        }
        SourceBuilder sources = new SourceBuilder(spec.get(Keys.SOURCES), fields);
        Equation equation = equation(spec.get(Keys.EQUATION));
        BoundaryBuilder boundary = new BoundaryBuilder(spec.get(Keys.BOUNDARY), equation.exact(), domain, fields);
        GoalBuilder goalBuilder = new GoalBuilder(domain, equation, boundary.won, fields);
        List<Goal> goals = goalBuilder.build(spec.get(Keys.GOALS));
        List<Mistake> warnings = new ArrayList<>(boundary.warnings);
        warnings.addAll(goalBuilder.warnings);
        warnings.addAll(DomainReader.repeatedNames(spec.get(Keys.DOMAIN)));
        EllipticProblem problem = null;
        if (fields.mistakes.isEmpty()) {
            try {
                problem = new EllipticProblem(
                        spec.title(),
                        spec.get(Keys.DESCRIPTION),
                        domain,
                        withSource(equation),
                        boundary.conditions,
                        goals,
                        family(spec, domain, fields.variation.names));
                problem = sources.addedTo(problem, warnings);
                if (fields.variation.names.isEmpty()) {
                    Integrability.faults(problem).forEach((datum, cause) -> fields.refuse(keyOf(datum), "", cause));
                    ExactSolution.mismatches(problem)
                            .forEach(found -> warnings.add(Mistake.in("equation.exact", "", found)));
                }
            } catch (InputException e) {
                fields.refuse(
                        "equation.exact", spec.get(Keys.EQUATION).get(Keys.EXACT), String.valueOf(e.getMessage()));
            }
        }
        return new CheckedSpec(
                fields.mistakes.isEmpty() ? problem : null,
                List.copyOf(fields.mistakes),
                List.copyOf(warnings),
                Map.copyOf(fields.formulas),
                List.copyOf(boundary.won));
    }

    /** It is static so that a problem does not keep its interpreter. */
    private static Family family(ProblemSpec spec, Domain domain, List<String> varied) {
        return new Family(varied, names -> Variation.of(spec, domain, names));
    }

    /** The key under which a datum was typed. */
    private String keyOf(Datum datum) {
        return fields.formulas.entrySet().stream()
                .filter(field -> field.getValue().equals(datum.formula()))
                .map(Map.Entry::getKey)
                .filter(key -> key.matches("(?!parameters).*\\." + datum.name() + "(\\[\\d])?"))
                .findFirst()
                .orElse("boundary");
    }

    private Equation equation(TableSpec typed) {
        return new Equation(
                diffusion(typed.get(Keys.A)),
                fields.scalar(Keys.B.path(), typed.get(Keys.B)),
                fields.scalar(Keys.F.path(), typed.get(Keys.F)),
                fields.vector(Keys.FVEC.path(), typed.get(Keys.FVEC)),
                fields.finite(Keys.EXACT.path(), typed.get(Keys.EXACT)).orElse(null),
                fields.scalar(Keys.START.path(), typed.get(Keys.START)),
                List.of());
    }

    /** Derives f from the exact solution, if there is one and f is absent. */
    private Equation withSource(Equation given) {
        Formula exact = given.exact();
        if (exact == null || !spec.get(Keys.EQUATION).get(Keys.F).isBlank()) {
            return given;
        }
        Formula source = fields.variation.at(Keys.F.path(), given.sourceFor(exact, domain), domain);
        fields.passes(
                "equation.exact",
                spec.get(Keys.EQUATION).get(Keys.EXACT),
                DataChecks.notFinite(source, domain).map(fault -> "f cannot be derived from it. " + fault));
        return given.withSource(source);
    }

    private List<List<Formula>> diffusion(List<List<String>> rows) {
        boolean scalar = rows.isEmpty() || (rows.size() == 1 && rows.get(0).size() == 1);
        String text = scalar && !rows.isEmpty() ? rows.get(0).get(0) : "";
        Formula factor = fields.finite("equation.A", text).orElse(Formula.ONE);
        boolean square = rows.size() == dimension && rows.stream().allMatch(row -> row.size() == dimension);
        if (!scalar && !square) {
            fields.refuse(
                    "equation.A",
                    "",
                    "In " + dimension + "D, A is one formula or a matrix with " + dimension + " rows of " + dimension
                            + " formulas.");
        }
        List<List<Formula>> matrix = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            List<Formula> row = new ArrayList<>(Collections.nCopies(dimension, Formula.ZERO));
            row.set(i, factor);
            matrix.add(!scalar && square ? fields.vector("equation.A[" + i + "]", rows.get(i)) : row);
        }
        // Stand-ins for faulty formulas would make this check meaningless.
        if (fields.mistakes.isEmpty()) {
            fields.passes("equation.A", text, DataChecks.notSymmetricPositiveDefinite(matrix, domain));
        }
        return matrix;
    }
}
