package org.goafem.io.problem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.FormulaException;
import org.goafem.formula.Scope;
import org.goafem.mesh.build.Generators;
import org.jspecify.annotations.Nullable;

/** Works out the numbers of [domain]. They may be formulas in the parameters, and are needed before there is a mesh. */
public final class DomainNumbers {
    private final ProblemSpec spec;
    private @Nullable FormulaFields parameters;

    /** Numbers in the parameters and the tables of this spec. */
    public DomainNumbers(ProblemSpec spec) {
        this.spec = spec;
    }

    /**
     * The value of the text at a key.
     *
     * @throws MistakeException at this key, or at that of a faulty parameter which the text needs
     */
    public double of(String key, String text) {
        Formula formula;
        try {
            formula = Formula.parse(text, scopeFor(text));
        } catch (FormulaException e) {
            throw new MistakeException(new Mistake(key, text, e.start(), e.end(), String.valueOf(e.getMessage())));
        }
        if (formula.constantValue().isEmpty()) {
            throw new MistakeException(
                    key,
                    text,
                    "Expected a finite number. It may be a formula in the parameters, but cannot depend on the position or on u.");
        }
        double value = formula.constantValue().getAsDouble();
        if (!Double.isFinite(value)) {
            throw new MistakeException(key, text, "This is not a finite number.");
        }
        return value + 0.0;
    }

    /** The values of the items of the list at a key. */
    List<Double> of(String key, List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> of(FieldTexts.item(key, i), texts.get(i)))
                .toList();
    }

    private Scope scopeFor(String text) {
        if (Scope.namesIn(text).isEmpty()) {
            return Scope.EMPTY;
        }
        FormulaFields defined = parameters();
        if (!defined.mistakes.isEmpty()) {
            Set<String> needed = spec.namesNeededBy(List.of(text));
            for (Mistake mistake : defined.mistakes) {
                if (needed.contains(SourceLines.label(mistake.key()))
                        || !mistake.key().contains(".")) {
                    throw new MistakeException(mistake);
                }
            }
        }
        return new Scope(defined.parameters, defined.tables, 3, used -> Optional.empty());
    }

    private FormulaFields parameters() {
        if (parameters == null) {
            // A constant has the same value on every domain, so any one will do.
            parameters = new FormulaFields(Generators.interval(0, 1, 1));
            Parameters.define(spec, parameters);
        }
        return parameters;
    }
}
