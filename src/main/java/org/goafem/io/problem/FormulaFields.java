package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.formula.Formula;
import org.goafem.formula.FormulaException;
import org.goafem.formula.Scope;
import org.goafem.formula.Table;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Location;
import org.goafem.mesh.Part;
import org.goafem.problem.DataChecks;
import org.goafem.problem.Family;
import org.goafem.problem.Normals;
import org.goafem.problem.Site;

/** Parses the formulas of one problem, and keeps those that are sound and the mistakes in the others. */
final class FormulaFields {
    private static final int MOST_LISTED = 12;

    final List<Mistake> mistakes = new ArrayList<>();
    final Map<String, Formula> formulas = new LinkedHashMap<>();
    final Map<String, Formula> parameters = new HashMap<>();
    final Map<String, Table> tables = new HashMap<>();
    private final Domain domain;

    final Variation variation;

    FormulaFields(Domain domain) {
        this(domain, Variation.NONE);
    }

    FormulaFields(Domain domain, Variation variation) {
        this.variation = variation;
        this.domain = domain;
    }

    /** The formula, if the text is not blank and has no mistake. The key decides which variables it may use. */
    Optional<Formula> parse(String key, String text) {
        boolean anything = key.startsWith("parameters.");
        int dimension = domain.mesh().dimension();
        Scope scope =
                new Scope(parameters, tables, dimension, used -> anything ? Optional.empty() : objection(used, key));
        if (text.isBlank()) {
            return Optional.empty();
        }
        try {
            Formula formula = variation.at(key, Formula.parse(text, scope), domain);
            formulas.put(key, formula);
            return Optional.of(formula);
        } catch (FormulaException e) {
            mistakes.add(new Mistake(key, text, e.start(), e.end(), String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    /** The same without noting a mistake, for a text that is parsed again if it has one. */
    Optional<Formula> parseQuietly(String key, String text) {
        int before = mistakes.size();
        Optional<Formula> formula = parse(key, text);
        mistakes.subList(before, mistakes.size()).clear();
        return formula;
    }

    /** The formula, after checking that it is finite in the domain. */
    Optional<Formula> finite(String key, String text) {
        return parse(key, text).filter(formula -> passes(key, text, DataChecks.notFinite(formula, domain)));
    }

    /** A finite formula, or 0. */
    Formula scalar(String key, String text) {
        return finite(key, text).orElse(Formula.ZERO);
    }

    /** One finite formula, or 0, for each coordinate. */
    List<Formula> vector(String key, List<String> texts) {
        int dimension = domain.mesh().dimension();
        if (!texts.isEmpty() && texts.size() != dimension) {
            refuse(
                    key,
                    "",
                    "The vector has length " + texts.size() + ", but in " + dimension + "D it needs " + dimension
                            + (dimension == 1 ? " component." : " components, one for each coordinate."));
        }
        List<Formula> vector = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            vector.add(scalar(key + "[" + i + "]", i < texts.size() ? texts.get(i) : ""));
        }
        return vector;
    }

    /** The formula, or 0, after checking that it is finite on these facets. */
    Formula onFacets(String key, String text, BitSet facets) {
        Optional<Formula> formula = parse(key, text);
        formula.ifPresent(found -> passes(key, text, DataChecks.notFinite(found, domain, facets)));
        return formula.orElse(Formula.ZERO);
    }

    /** The point of the domain with these coordinates; empty after a mistake. The advice ends the message for a wrong number of them. */
    Optional<Site> point(String key, List<String> texts, String advice) {
        int dimension = domain.mesh().dimension();
        if (texts.size() != dimension) {
            refuse(
                    key,
                    "",
                    "In " + dimension + "D a point has " + dimension + (dimension == 1 ? " coordinate" : " coordinates")
                            + ", but this has " + texts.size() + "." + advice);
            return Optional.empty();
        }
        int before = mistakes.size();
        double[] point = new double[3];
        for (int axis = 0; axis < dimension; axis++) {
            point[axis] = number(key + "[" + axis + "]", texts.get(axis), "A coordinate")
                    .orElse(0);
        }
        if (mistakes.size() > before) {
            return Optional.empty();
        }
        Optional<Location> found = Location.of(domain.mesh(), point);
        Site site = new Site(domain, found.map(Location::cell).orElse(0), point[0], point[1], point[2]);
        if (found.isEmpty()) {
            refuse(key, "", "The point " + site + " lies outside the domain.");
        }
        return found.map(inside -> site);
    }

    /** The value of a formula in the parameters; empty if the text is blank. A message calls it by the subject. */
    OptionalDouble number(String key, String text, String subject) {
        return constant(key, text, subject).map(Formula::constantValue).orElse(OptionalDouble.empty());
    }

    /** The same as a formula, which keeps the parameters' names and their variation. */
    Optional<Formula> constant(String key, String text, String subject) {
        Optional<Formula> formula = parse(key, text);
        if (formula.isPresent()
                && !Double.isFinite(
                        Family.unchanged(formula.get()).constantValue().orElse(Double.NaN))) {
            refuse(key, text, subject + " must be one finite number.");
        }
        return formula;
    }

    /** {@link Normals#settled}; nothing after a mistake, which is noted for the entry with this key. */
    Map<List<Formula>, BitSet> withNormal(String key, List<Formula> data, int firstAtNodes, BitSet facets) {
        try {
            return Normals.settled(data, firstAtNodes, domain.mesh(), facets);
        } catch (InputException e) {
            refuse(key, "", String.valueOf(e.getMessage()));
            return Map.of();
        }
    }

    /** Whether a check found no fault; if it found one, that is noted. */
    boolean passes(String key, String text, Optional<String> fault) {
        fault.ifPresent(cause -> refuse(key, text, cause));
        return fault.isEmpty();
    }

    void refuse(String key, String text, String cause) {
        mistakes.add(Mistake.in(key, text, cause));
    }

    /** The message for a region or boundary part that the mesh does not have. */
    static String missingPart(String kind, String key, List<Part> parts) {
        List<String> names = parts.stream()
                .map(part -> part.name().isEmpty() ? Integer.toString(part.number()) : part.name())
                .distinct()
                .toList();
        String missing = "The mesh has no " + kind + " " + Suggestions.quoted(key) + ".";
        if (names.isEmpty() && !kind.equals("region")) {
            return missing
                    + " It has none at all. A polygon names its sides with sides, and a circle takes a name. A mesh file needs groups; Gmsh drops them from format 2.2 when Mesh.SaveAll is on, so turn that off, or save in format 4.1.";
        }
        if (names.isEmpty()) {
            return missing
                    + " It has none at all: use a condition on the coordinates, or a mesh file with groups. Gmsh drops its"
                    + " groups from format 2.2 when Mesh.SaveAll is on; turn that off, or save in format 4.1.";
        }
        return missing + Suggestions.didYouMean(key, names) + " It has "
                + String.join(
                        ", ",
                        names.stream()
                                .limit(MOST_LISTED)
                                .map(Suggestions::quoted)
                                .toList())
                + (names.size() > MOST_LISTED ? " and more." : ".");
    }

    private Optional<String> objection(Formula used, String key) {
        Key.Role role = Keys.at(key).map(Key::role).orElse(Key.Role.DATA);
        if (used.dependsOn(Variable.U) && role.compareTo(Key.Role.IN_U) < 0) {
            return Optional.of("Only " + keysFrom(Key.Role.IN_U) + " may depend on u.");
        }
        if (used.dependsOnGradient() && role != Key.Role.IN_GRADIENT) {
            return Optional.of("Only " + keysFrom(Key.Role.IN_GRADIENT) + " may depend on the derivatives of u.");
        }
        int dimension = domain.mesh().dimension();
        if (used.dependsOnNormal() && !Keys.pathOf(key).contains("boundary.")) {
            return Optional.of("The normal nx, ny, nz has a meaning only in formulas on the boundary.");
        }
        for (int axis = dimension; axis < 3; axis++) {
            Variable missing = used.dependsOn(Variable.axis(axis))
                    ? Variable.axis(axis)
                    : used.dependsOn(Variable.normal(axis)) ? Variable.normal(axis) : Variable.gradient(axis);
            if (used.dependsOn(missing)) {
                return Optional.of("The domain has "
                        + (dimension == 1 ? "only the coordinate x" : "the coordinates x and y")
                        + ", so nothing can depend on " + missing.symbol() + ".");
            }
        }
        return used.regions().stream()
                .filter(name -> domain.regions().stream().noneMatch(part -> part.answersTo(name)))
                .findFirst()
                .map(name -> missingPart("region", name, domain.regions()));
    }

    /** The names of the keys that may use at least what this role may, such as "A, b and j". */
    private static String keysFrom(Key.Role least) {
        return Keys.all().stream()
                .filter(key -> key.role().compareTo(least) >= 0)
                .map(Key::name)
                .distinct()
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=\\w+$)", " and ");
    }
}
