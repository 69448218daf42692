package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.goafem.base.Suggestions;
import org.goafem.mesh.build.Touching;

/** Works out the shape that the [domain] table gives. Every failure is a {@link MistakeException}. */
final class DomainReader {
    static final String CIRCLE = "{ centre = [0, 0], radius = 1 }";

    private static final int DEFAULT_DIVISIONS = 4;
    private static final String FORM_NAMES = "vertices with cells, interval, box, polygon, disc or mesh";

    private final TableSpec domain;
    private final DomainNumbers numbers;

    DomainReader(ProblemSpec spec) {
        domain = spec.get(Keys.DOMAIN);
        numbers = new DomainNumbers(spec);
    }

    /** The keys of each form, its own first. A key that no form lists goes with them all. */
    private static List<List<Key<?>>> forms() {
        return List.of(
                List.of(Keys.VERTICES, Keys.CELLS, Keys.TOUCHING),
                List.of(Keys.INTERVAL, Keys.DIVISIONS),
                List.of(Keys.BOX, Keys.DIVISIONS),
                List.of(Keys.POLYGON, Keys.SIDES, Keys.HOLES, Keys.INTERFACES, Keys.SIZE),
                List.of(Keys.DISC, Keys.HOLES, Keys.INTERFACES, Keys.SIZE),
                List.of(Keys.MESH, Keys.TOUCHING));
    }

    /** The keys that belong to one form or another. */
    static List<Key<?>> formKeys() {
        return forms().stream().flatMap(List::stream).distinct().toList();
    }

    /** Refuses a table with no form or with two, and the keys of another form than its own. */
    static void checkForm(TableSpec domain) {
        List<List<Key<?>>> given =
                forms().stream().filter(form -> domain.has(form.get(0))).toList();
        if (given.isEmpty()) {
            throw new MistakeException(
                    "domain", "", "A problem needs a [domain] table with one of " + FORM_NAMES + ".");
        }
        String form = given.get(0).get(0).name();
        if (given.size() > 1) {
            throw mistake(
                    given.get(1).get(0),
                    "The domain is already given by " + form + ". Use exactly one of " + FORM_NAMES + ".");
        }
        for (Key<?> key : formKeys()) {
            if (domain.has(key) && !given.get(0).contains(key)) {
                throw mistake(key, "This key does not go with " + form + ".");
            }
        }
    }

    /** The key whose line stands for the domain in messages. */
    static Key<?> key(TableSpec domain) {
        return domain.has(Keys.VERTICES)
                ? Keys.CELLS
                : forms().stream()
                        .<Key<?>>map(form -> form.get(0))
                        .filter(domain::has)
                        .findFirst()
                        .orElse(Keys.DOMAIN);
    }

    /** The key that a mesher's refusal is about. Those of a polygon begin with the line at fault. */
    static Key<?> key(TableSpec domain, String refusal) {
        if (refusal.matches("(?s)(a )?holes? .*") && domain.has(Keys.HOLES)) {
            return Keys.HOLES;
        }
        if (refusal.startsWith("interface ") && domain.has(Keys.INTERFACES)) {
            return Keys.INTERFACES;
        }
        return refusal.startsWith("size ") && domain.has(Keys.SIZE) ? Keys.SIZE : key(domain);
    }

    /** The texts of the numbers that decide the shape. The fineness of the mesh is not among them. */
    static List<String> shapeTexts(TableSpec domain) {
        List<List<String>> rows = new ArrayList<>(domain.get(Keys.BOX));
        rows.add(domain.get(Keys.INTERVAL));
        rows.add(domain.get(Keys.VERTICES).formulas());
        rows.add(domain.get(Keys.CELLS).formulas());
        for (TableSpec line : lines(domain).values()) {
            rows.addAll(line.get(Keys.POINTS));
            rows.add(line.get(Keys.CENTRE));
            rows.add(List.of(line.get(Keys.RADIUS)));
        }
        return rows.stream().flatMap(List::stream).toList();
    }

    /** A warning for each name that two lines have. The sides of one line may well share a name. */
    static List<Mistake> repeatedNames(TableSpec domain) {
        Map<String, Mistake> warnings = new LinkedHashMap<>();
        Set<String> earlier = new HashSet<>();
        lines(domain).forEach((place, line) -> {
            Key<?> key = line.has(Keys.LINE_NAME) ? Keys.LINE_NAME : Keys.LINE_SIDES;
            Stream.concat(Stream.of(line.get(Keys.LINE_NAME)), line.get(Keys.LINE_SIDES).stream())
                    .distinct()
                    .filter(name -> !name.isEmpty() && !earlier.add(name))
                    .forEach(
                            name -> warnings.putIfAbsent(
                                    name,
                                    Mistake.in(
                                            key.in(place),
                                            "",
                                            "The name " + Suggestions.quoted(name) + " in " + SourceLines.label(place)
                                                    + " is used twice. An entry with this name selects every line that has it.")));
        });
        return List.copyOf(warnings.values());
    }

    /** The outline, the holes and the interfaces, by their places. */
    private static Map<String, TableSpec> lines(TableSpec domain) {
        Map<String, TableSpec> lines = new LinkedHashMap<>();
        lines.put(key(domain).path(), LineReader.outline(domain));
        for (Key<List<TableSpec>> list : List.of(Keys.HOLES, Keys.INTERFACES)) {
            for (int i = 0; i < domain.get(list).size(); i++) {
                lines.put(FieldTexts.item(list.path(), i), domain.get(list).get(i));
            }
        }
        return lines;
    }

    DomainSpec read() {
        checkForm(domain);
        if (domain.has(Keys.VERTICES)) {
            return explicit();
        }
        if (domain.has(Keys.INTERVAL)) {
            List<Double> ends = numbers.of(Keys.INTERVAL.path(), domain.get(Keys.INTERVAL));
            return new DomainSpec.Interval(ends.get(0), ends.get(1), divisions());
        }
        if (domain.has(Keys.BOX)) {
            return new DomainSpec.Box(boxCorner(0), boxCorner(1), divisions());
        }
        return domain.has(Keys.MESH) ? new DomainSpec.MeshFile(domain.get(Keys.MESH), touching(domain)) : polygon();
    }

    private List<Double> boxCorner(int index) {
        return numbers.of(
                FieldTexts.item(Keys.BOX.path(), index), domain.get(Keys.BOX).get(index));
    }

    private int divisions() {
        String text = domain.get(Keys.DIVISIONS);
        double count = text.isEmpty() ? DEFAULT_DIVISIONS : numbers.of(Keys.DIVISIONS.path(), text);
        if (count < 1 || count != (int) count) {
            throw new MistakeException(
                    Keys.DIVISIONS.path(),
                    text,
                    count > Integer.MAX_VALUE
                            ? "That is past the limit."
                            : "The divisions must be a whole number of at least 1.");
        }
        return (int) count;
    }

    private DomainSpec polygon() {
        int rings = 1 + domain.get(Keys.HOLES).size();
        LineReader reader = new LineReader(numbers);
        List<DomainSpec.Line> lines = new ArrayList<>();
        lines(domain).forEach((place, line) -> lines.add(reader.read(place, line, lines.size() < rings)));
        return new DomainSpec.Polygon(
                lines.get(0),
                lines.subList(1, rings),
                lines.subList(rings, lines.size()),
                domain.has(Keys.SIZE)
                        ? OptionalDouble.of(numbers.of(Keys.SIZE.path(), domain.get(Keys.SIZE)))
                        : OptionalDouble.empty());
    }

    private static Touching touching(TableSpec domain) {
        return domain.has(Keys.TOUCHING)
                ? Touching.valueOf(domain.get(Keys.TOUCHING).toUpperCase(Locale.ROOT))
                : Touching.UNSTATED;
    }

    private DomainSpec explicit() {
        if (!domain.has(Keys.CELLS)) {
            throw mistake(Keys.CELLS, "An explicit mesh needs this list, with at least one row, as in [[0, 1, 2]].");
        }
        NumberTable vertices = domain.get(Keys.VERTICES);
        NumberTable cells = domain.get(Keys.CELLS);
        int dimension = vertices.width();
        if (dimension > 3) {
            throw mistake(Keys.VERTICES, "A vertex has 1 to 3 coordinates, not " + dimension + ".");
        }
        if (cells.width() != dimension + 1) {
            String remark = dimension == 2 && cells.width() == 4
                    ? " Quadrilaterals are not supported: cut each into two triangles."
                    : dimension == 3 && cells.width() == 3
                            ? " Surface meshes are not supported: for a plane mesh, leave out the third coordinate."
                            : "";
            throw mistake(
                    Keys.CELLS,
                    "With " + dimension + " coordinates a cell has " + (dimension + 1) + " vertices, not "
                            + cells.width() + "." + remark);
        }
        double[] indices = cells.numbers(text -> numbers.of(Keys.CELLS.path(), text));
        if (Arrays.stream(indices).anyMatch(index -> index != (int) index)) {
            throw mistake(Keys.CELLS, "The index of a vertex must be a whole number.");
        }
        return new DomainSpec.Explicit(
                dimension,
                vertices.numbers(text -> numbers.of(Keys.VERTICES.path(), text)),
                Arrays.stream(indices).mapToInt(index -> (int) index).toArray(),
                touching(domain));
    }

    private static MistakeException mistake(Key<?> key, String cause) {
        return new MistakeException(key.path(), "", cause);
    }
}
