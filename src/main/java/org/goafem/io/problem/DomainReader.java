package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.io.problem.DomainSpec.Circle;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.mesh.build.Touching;

/** Works out the shape that the [domain] table gives. Every failure is a {@link MistakeException}. */
final class DomainReader {
    static final String CIRCLE = "{ centre = [0, 0], radius = 1 }";

    private static final int DEFAULT_DIVISIONS = 4;
    private static final String FORM_NAMES = "vertices with cells, interval, box, polygon, disc or mesh";

    private DomainReader() {}

    /** The keys of each form, its own first. A key that no form lists goes with them all. */
    private static List<List<Key<?>>> forms() {
        return List.of(
                List.of(Keys.VERTICES, Keys.CELLS, Keys.TOUCHING),
                List.of(Keys.INTERVAL, Keys.DIVISIONS),
                List.of(Keys.BOX, Keys.DIVISIONS),
                List.of(Keys.POLYGON, Keys.HOLES, Keys.INTERFACES, Keys.SIZE),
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

    static DomainSpec read(TableSpec domain) {
        checkForm(domain);
        if (domain.has(Keys.VERTICES)) {
            return explicit(domain);
        }
        if (domain.has(Keys.INTERVAL)) {
            List<Double> ends = numbers(Keys.INTERVAL.path(), domain.get(Keys.INTERVAL));
            return new DomainSpec.Interval(ends.get(0), ends.get(1), divisions(domain));
        }
        if (domain.has(Keys.BOX)) {
            List<List<Double>> corners = rows(Keys.BOX.path(), domain.get(Keys.BOX));
            return new DomainSpec.Box(corners.get(0), corners.get(1), divisions(domain));
        }
        return domain.has(Keys.MESH)
                ? new DomainSpec.MeshFile(domain.get(Keys.MESH), touching(domain))
                : polygon(domain);
    }

    private static int divisions(TableSpec domain) {
        String text = domain.get(Keys.DIVISIONS);
        double count = text.isEmpty() ? DEFAULT_DIVISIONS : number(Keys.DIVISIONS.path(), text);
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

    private static DomainSpec polygon(TableSpec domain) {
        return new DomainSpec.Polygon(
                domain.has(Keys.DISC)
                        ? circle(Keys.DISC.path(), domain.get(Keys.DISC)).points(true)
                        : points(Keys.POLYGON.path(), domain.get(Keys.POLYGON)),
                lines(domain, Keys.HOLES),
                lines(domain, Keys.INTERFACES),
                domain.has(Keys.SIZE)
                        ? OptionalDouble.of(number(Keys.SIZE.path(), domain.get(Keys.SIZE)))
                        : OptionalDouble.empty());
    }

    private static List<List<Point>> lines(TableSpec domain, Key<List<TableSpec>> key) {
        List<List<Point>> lines = new ArrayList<>();
        for (TableSpec line : domain.get(key)) {
            String place = FieldTexts.item(key.path(), lines.size());
            lines.add(
                    line.has(Keys.CENTRE) || line.has(Keys.RADIUS)
                            ? circle(place, line).points(key.equals(Keys.HOLES))
                            : points(place, line.get(Keys.POINTS)));
        }
        return lines;
    }

    private static Circle circle(String place, TableSpec circle) {
        if (!circle.has(Keys.RADIUS) || !circle.has(Keys.CENTRE) || circle.has(Keys.POINTS)) {
            throw new MistakeException(
                    place, "", "A circle has its centre and its radius, as in " + CIRCLE + ", and no points.");
        }
        double radius = number(Keys.RADIUS.in(place), circle.get(Keys.RADIUS));
        if (!(radius > 0)) {
            throw new MistakeException(Keys.RADIUS.in(place), circle.get(Keys.RADIUS), "The radius must be positive.");
        }
        List<Double> centre = numbers(Keys.CENTRE.in(place), circle.get(Keys.CENTRE));
        return new Circle(centre.get(0), centre.get(1), radius);
    }

    private static List<Point> points(String place, List<List<String>> rows) {
        return rows(place, rows).stream()
                .map(row -> new Point(row.get(0), row.get(1), row.size() == 3 ? row.get(2) : 0))
                .toList();
    }

    private static List<List<Double>> rows(String place, List<List<String>> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> numbers(FieldTexts.item(place, i), rows.get(i)))
                .toList();
    }

    private static List<Double> numbers(String place, List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> number(FieldTexts.item(place, i), texts.get(i)))
                .toList();
    }

    private static double number(String place, String text) {
        try {
            return TypedNumbers.of(text) + 0.0;
        } catch (InputException e) {
            throw new MistakeException(place, text, "Expected a number. " + e.getMessage());
        }
    }

    private static Touching touching(TableSpec domain) {
        return domain.has(Keys.TOUCHING)
                ? Touching.valueOf(domain.get(Keys.TOUCHING).toUpperCase(Locale.ROOT))
                : Touching.UNSTATED;
    }

    private static DomainSpec explicit(TableSpec domain) {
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
        int[] indices =
                Arrays.stream(cells.numbers()).mapToInt(index -> (int) index).toArray();
        return new DomainSpec.Explicit(dimension, vertices.numbers(), indices, touching(domain));
    }

    private static MistakeException mistake(Key<?> key, String cause) {
        return new MistakeException(key.path(), "", cause);
    }
}
