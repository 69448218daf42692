package org.goafem.io.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.formula.Formula;
import org.goafem.formula.FormulaException;
import org.goafem.formula.Scope;
import org.goafem.formula.Table;

/** Parses [parameters] and [tables]. Each may use the others, in any order, but not in a cycle. */
final class Parameters {
    private static final int MAX_COUNT = 2000;
    private static final int MAX_TABLES = 100;
    private static final int MOST_LISTED = 20;

    private final Map<String, String> texts;
    private final Map<String, List<List<String>>> tables;
    private final ProblemSpec spec;
    private final FormulaFields fields;
    private final Set<String> visited = new HashSet<>();

    private Parameters(ProblemSpec spec, FormulaFields fields) {
        texts = spec.parameters();
        tables = spec.get(Keys.TABLES);
        this.spec = spec;
        this.fields = fields;
    }

    /** What to say after the name of a parameter that does not exist: the nearest one, or else which there are. */
    static String advice(String name, ProblemSpec spec) {
        Set<String> known = spec.parameters().keySet();
        String nearest = Suggestions.didYouMean(name, known);
        return nearest.isEmpty() && !known.isEmpty()
                ? " The problem has "
                        + String.join(", ", known.stream().limit(MOST_LISTED).toList()) + "."
                : nearest;
    }

    static void define(ProblemSpec spec, FormulaFields fields) {
        if (spec.get(Keys.TABLES).size() > MAX_TABLES) {
            fields.refuse("tables", "", "There are more than the limit of 100 tables.");
            return;
        }
        if (spec.parameters().size() > MAX_COUNT) {
            fields.refuse("parameters", "", "There are more than the limit of 2,000 parameters.");
            return;
        }
        Parameters parameters = new Parameters(spec, fields);
        for (String name : Stream.concat(parameters.texts.keySet().stream(), parameters.tables.keySet().stream())
                .toList()) {
            if (parameters.visited.add(name)) {
                parameters.defineWithNeeds(name);
            }
        }
    }

    /** {@link ProblemSpec#namesNeededBy}. */
    static Set<String> neededBy(List<String> texts, ProblemSpec spec) {
        Set<String> found = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>(usedIn(texts.stream(), spec));
        while (!open.isEmpty()) {
            String name = open.pop();
            if (found.add(name)) {
                open.addAll(usedIn(definition(name, spec), spec));
            }
        }
        return found;
    }

    /** The texts that define the parameter or the table with this name. */
    private static Stream<String> definition(String name, ProblemSpec spec) {
        return Stream.concat(
                Stream.of(spec.parameters().getOrDefault(name, "")),
                spec.get(Keys.TABLES).getOrDefault(name, List.of()).stream().flatMap(List::stream));
    }

    /** The parameters and tables that texts name. */
    private static List<String> usedIn(Stream<String> texts, ProblemSpec spec) {
        return texts.flatMap(Parameters::namesIn)
                .filter(used -> spec.parameters().containsKey(used)
                        || spec.get(Keys.TABLES).containsKey(used))
                .distinct()
                .toList();
    }

    private static Stream<String> namesIn(String text) {
        try {
            return Scope.namesIn(text).stream();
        } catch (FormulaException e) {
            // Parsing the text reports the same mistake.
            return Stream.empty();
        }
    }

    /** A depth-first search with its own stack, since a chain of parameters may be long. */
    private void defineWithNeeds(String root) {
        List<String> path = new ArrayList<>(List.of(root));
        List<Iterator<String>> needs = new ArrayList<>(List.of(needs(root)));
        while (!path.isEmpty()) {
            int last = path.size() - 1;
            if (!needs.get(last).hasNext()) {
                needs.remove(last);
                define(path.remove(last));
                continue;
            }
            String need = needs.get(last).next();
            if (visited.add(need)) {
                path.add(need);
                needs.add(needs(need));
            } else if (!fields.parameters.containsKey(need) && path.contains(need)) {
                List<String> cycle = path.subList(path.indexOf(need), path.size());
                fields.refuse(
                        (texts.containsKey(need) ? "parameters." : "tables.") + need,
                        text(need),
                        "The parameters are cyclic: "
                                + String.join(" → ", cycle.subList(0, Math.min(cycle.size(), 10)))
                                + (cycle.size() > 10 ? " → … → " : " → ") + need + " is a cycle.");
                fields.parameters.put(need, Formula.ONE);
            }
        }
    }

    private Iterator<String> needs(String name) {
        return usedIn(definition(name, spec), spec).iterator();
    }

    /** A faulty parameter stands in as 1, so that its users show their own mistakes and not this one again. */
    private void define(String name) {
        if (tables.containsKey(name)) {
            defineTable(name, tables.get(name));
        }
        String key = "parameters." + name;
        if (texts.containsKey(name) && fields.passes(key, "", Scope.objectionToName(name))) {
            if (text(name).isBlank()) {
                fields.refuse(key, "", "The formula is empty.");
            }
            fields.parameters.putIfAbsent(name, fields.parse(key, text(name)).orElse(Formula.ONE));
        }
    }

    /** A faulty table stands in as one that is 1 everywhere. */
    private void defineTable(String name, List<List<String>> rows) {
        String key = "tables." + name;
        if (!fields.passes(
                key,
                "",
                texts.containsKey(name)
                        ? Optional.of("A parameter has this name too.")
                        : Scope.objectionToName(name))) {
            return;
        }
        Table table = Table.of(name, new double[] {0, 1}, new double[] {1, 1});
        int before = fields.mistakes.size();
        double[][] columns = new double[2][Math.min(rows.size(), Table.MOST_ROWS + 1)];
        for (int row = 0; row < columns[0].length && fields.mistakes.size() == before; row++) {
            if (rows.get(row).size() != 2 || rows.get(row).stream().anyMatch(String::isBlank)) {
                fields.refuse(key, "", "Row " + (row + 1) + " needs two entries: an argument and a value.");
            }
            for (int column = 0; column < 2 && fields.mistakes.size() == before; column++) {
                columns[column][row] = fields.number(
                                key + "[" + row + "]", rows.get(row).get(column), "Each entry of row " + (row + 1))
                        .orElse(0);
            }
        }
        try {
            table = fields.mistakes.size() == before ? Table.of(name, columns[0], columns[1]) : table;
        } catch (InputException e) {
            fields.refuse(key, "", String.valueOf(e.getMessage()));
        }
        fields.tables.put(name, table);
    }

    private String text(String name) {
        return texts.getOrDefault(name, "");
    }
}
