package org.goafem.io.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.formula.Formula;
import org.goafem.formula.Switch;
import org.goafem.mesh.Domain;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Family;

/**
 * Varies some parameters while a problem's formulas are read; see {@link Family}. Differentiating the formulas would leave out what comes from
 * a jump, a singularity, a point or a boundary that moves. So a parameter that moves one is refused, with an {@link InputException} that says where.
 */
final class Variation {
    static final Variation NONE = new Variation(List.of());

    /** The keys whose values enter the weak form as formulas. Any other key that a parameter changes says where something is. */
    private static final Set<Key<?>> DATA = Set.of(
            Keys.A,
            Keys.B,
            Keys.F,
            Keys.FVEC,
            Keys.EXACT,
            Keys.STRENGTH,
            Keys.DIRICHLET,
            Keys.NEUMANN,
            Keys.ROBIN,
            Keys.G,
            Keys.GVEC,
            Keys.J,
            Keys.WEIGHTS,
            Keys.AT_POINT,
            Keys.SIDE_J,
            Keys.SIDE_FLUX);

    /** The keys that have no say in the goals. */
    private static final Set<Key<?>> WITHOUT_EFFECT = Set.of(Keys.START, Keys.REFERENCE);

    private static final String PARAMETER = Keys.PARAMETERS.path() + ".";

    final List<String> names;

    private Variation(List<String> names) {
        this.names = names;
    }

    /** The problem that a sound spec describes on its domain, with these parameters varied. */
    static EllipticProblem of(ProblemSpec spec, Domain domain, List<String> names) {
        for (String name : names) {
            if (!spec.parameters().containsKey(name)) {
                throw refusal(name, "there is no such parameter." + Parameters.advice(name, spec));
            }
            if (spec.shapeParameters().contains(name)) {
                throw moves(name, "the domain");
            }
        }
        CheckedSpec checked = new SpecInterpreter(spec, domain, new Variation(names)).build();
        EllipticProblem varied = checked.problem();
        if (varied == null) {
            Mistake first = checked.mistakes().get(0);
            throw refusal(String.join(", ", names), "a change makes " + first.key() + " faulty. " + first.cause());
        }
        return varied;
    }

    /** The formula that is to stand for one that was read at a key. */
    Formula at(String key, Formula read, Domain domain) {
        if (names.isEmpty()) {
            return read;
        }
        if (key.startsWith(PARAMETER)) {
            return parameter(key.substring(PARAMETER.length()), read);
        }
        Optional<Key<?>> known = Keys.at(key);
        if (known.filter(WITHOUT_EFFECT::contains).isPresent()) {
            return Family.unchanged(read);
        }
        if (read.piecewisePartsInU().stream().anyMatch(Formula::isStep)) {
            throw refusal(
                    names.get(0),
                    key
                            + " jumps as a function of u, and that jump moves with u. Write a mere kink with max, min or abs.");
        }
        Formula formula = read;
        for (int k = 0; k < names.size(); k++) {
            if (formula.dependsOn(Family.change(k))
                    && known.filter(DATA::contains).isEmpty()) {
                throw moves(names.get(k), key.replaceFirst("(\\[\\d+])+$", ""));
            }
            formula = withFixedJumps(key, formula, k);
            if (Family.movesPole(formula, k, domain)) {
                throw moves(names.get(k), "a singularity of " + key);
            }
        }
        return formula;
    }

    private Formula parameter(String name, Formula read) {
        if (!names.contains(name)) {
            return read;
        }
        if (Family.unchanged(read).constantValue().isEmpty()) {
            throw refusal(name, "it is a formula and not a number.");
        }
        return read.plus(Formula.variable(Family.change(names.indexOf(name))));
    }

    /** Decides the switches that have one answer everywhere, as in {@code if(k > 1, a, b)}. Of the others, only kinks may move. */
    private Formula withFixedJumps(String key, Formula formula, int k) {
        for (Map.Entry<Switch.Sign, Boolean> moved :
                formula.switchesMovedBy(Family.change(k)).entrySet()) {
            OptionalDouble level = Family.unchanged(moved.getKey().level()).constantValue();
            if (level.isPresent() && level.getAsDouble() == 0) {
                throw refusal(names.get(k), key + " has a kink or a jump at just this value of it.");
            } else if (level.isPresent()) {
                return withFixedJumps(key, formula.assuming(moved.getKey(), level.getAsDouble() > 0), k);
            } else if (moved.getValue()) {
                throw moves(names.get(k), "a jump in " + key);
            }
        }
        return formula;
    }

    private static InputException moves(String name, String what) {
        return refusal(name, "it moves " + what + ". A sweep shows how the goal depends on it.");
    }

    private static InputException refusal(String name, String cause) {
        return new InputException("No derivative by " + Suggestions.quoted(name) + " is given, since " + cause);
    }
}
