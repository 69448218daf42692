package org.goafem.ui.model.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goafem.io.problem.DomainSpec;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.io.problem.FieldTexts;
import org.goafem.io.problem.Key;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;
import org.goafem.io.problem.TypedNumbers;

/** The ways in which a draft gives the shape of its domain. A list of points is one field, as {@link Coordinates} reads it. */
public enum DomainForm {
    INTERVAL,
    BOX,
    POLYGON,
    FILE,
    /** The tables of vertices and cells in the problem's file, which the editor leaves as they are. */
    TABLES;

    public static final String KEY = "domain.form";
    public static final String FROM = "domain.from";
    public static final String TO = "domain.to";
    public static final String LOW = "domain.low";
    public static final String HIGH = "domain.high";
    public static final String DIVISIONS = Keys.DIVISIONS.path();
    public static final String OUTLINE = Keys.POLYGON.path();
    public static final String HOLES = Keys.HOLES.path();
    public static final String INTERFACES = Keys.INTERFACES.path();
    public static final String SIZE = Keys.SIZE.path();
    public static final String MESH = Keys.MESH.path();

    public static DomainForm of(Draft draft) {
        return valueOf(draft.text(KEY));
    }

    /** The draft with another [domain] table. */
    static Draft replace(Draft draft, TableSpec domain) {
        Map<String, String> fields = new LinkedHashMap<>(draft.fields());
        fields.keySet().removeIf(key -> key.startsWith("domain."));
        put(fields, domain);
        fields.values().removeIf(String::isEmpty);
        return new Draft(fields, draft.referenceFor());
    }

    /** The keys of a [domain] table that go with every form. They have their usual fields. */
    static TableSpec withoutShape(TableSpec domain) {
        TableSpec rest = domain;
        for (Key<?> key : ProblemSpec.shapeKeys()) {
            rest = rest.without(key);
        }
        return rest;
    }

    static Draft withoutShape(Draft draft) {
        List<String> paths = ProblemSpec.shapeKeys().stream().map(Key::path).toList();
        Map<String, String> fields = new LinkedHashMap<>(draft.fields());
        fields.keySet().removeIf(key -> paths.stream().anyMatch(key::startsWith));
        return new Draft(fields, draft.referenceFor());
    }

    /** Puts the shape of a [domain] table into fields. */
    static void put(Map<String, String> fields, TableSpec domain) {
        DomainForm form = TABLES;
        if (domain.has(Keys.INTERVAL)) {
            form = INTERVAL;
            fields.put(FROM, domain.get(Keys.INTERVAL).get(0));
            fields.put(TO, domain.get(Keys.INTERVAL).get(1));
        } else if (domain.has(Keys.BOX)) {
            form = BOX;
            fields.put(LOW, String.join(", ", domain.get(Keys.BOX).get(0)));
            fields.put(HIGH, String.join(", ", domain.get(Keys.BOX).get(1)));
        } else if (domain.has(Keys.POLYGON) || domain.has(Keys.DISC)) {
            form = POLYGON;
            DomainSpec.Polygon polygon =
                    (DomainSpec.Polygon) new ProblemSpec(TableSpec.EMPTY.with(Keys.DOMAIN, domain)).domain();
            fields.put(OUTLINE, Coordinates.text(polygon.outline()));
            putLines(fields, HOLES, polygon.holes());
            putLines(fields, INTERFACES, polygon.interfaces());
        } else if (domain.has(Keys.MESH)) {
            form = FILE;
        }
        Stream.of(Keys.DIVISIONS, Keys.SIZE, Keys.MESH, Keys.TOUCHING)
                .forEach(key -> fields.put(key.path(), domain.get(key)));
        fields.put(KEY, form.name());
    }

    /**
     * The [domain] table that the fields give.
     *
     * @param original the table of the problem's file
     * @throws MistakeException if a field cannot be read
     */
    static TableSpec read(Draft draft, TableSpec original) {
        TableSpec rest = new FieldTexts(withoutShape(draft).fields(), 0).value(Keys.DOMAIN);
        return switch (of(draft)) {
            case INTERVAL ->
                rest.with(
                                Keys.INTERVAL,
                                List.of(new Coordinates(draft, FROM).number(), new Coordinates(draft, TO).number()))
                        .with(Keys.DIVISIONS, draft.text(DIVISIONS).strip());
            case BOX ->
                rest.with(Keys.BOX, List.of(new Coordinates(draft, LOW).tuple(), new Coordinates(draft, HIGH).tuple()))
                        .with(Keys.DIVISIONS, draft.text(DIVISIONS).strip());
            case POLYGON -> {
                TableSpec outline = line(draft, OUTLINE, true);
                yield (outline.has(Keys.RADIUS)
                                ? rest.with(Keys.DISC, outline)
                                : rest.with(Keys.POLYGON, outline.get(Keys.POINTS)))
                        .with(Keys.HOLES, lines(draft, HOLES))
                        .with(Keys.INTERFACES, lines(draft, INTERFACES))
                        .with(Keys.SIZE, draft.text(SIZE).strip());
            }
            case FILE -> rest.with(Keys.MESH, draft.text(MESH)).with(Keys.TOUCHING, touching(draft));
            case TABLES ->
                rest.with(Keys.VERTICES, original.get(Keys.VERTICES))
                        .with(Keys.CELLS, original.get(Keys.CELLS))
                        .with(Keys.TOUCHING, touching(draft));
        };
    }

    private static String touching(Draft draft) {
        return draft.text(Keys.TOUCHING.path());
    }

    private static List<TableSpec> lines(Draft draft, String list) {
        return draft.items(list).stream()
                .filter(draft::has)
                .map(key -> line(draft, key, list.equals(HOLES)))
                .toList();
    }

    private static TableSpec line(Draft draft, String key, boolean ring) {
        Coordinates typed = new Coordinates(draft, key);
        return DomainSpec.Circle.of(typed.points(), ring)
                .map(circle -> TableSpec.EMPTY
                        .with(Keys.CENTRE, List.of(TypedNumbers.text(circle.x()), TypedNumbers.text(circle.y())))
                        .with(Keys.RADIUS, TypedNumbers.text(circle.radius())))
                .orElseGet(() -> TableSpec.EMPTY.with(Keys.POINTS, typed.rows()));
    }

    private static void putLines(Map<String, String> fields, String list, List<List<Point>> lines) {
        fields.put(list, lines.isEmpty() ? "" : Integer.toString(lines.size()));
        for (int i = 0; i < lines.size(); i++) {
            fields.put(Draft.item(list, i), Coordinates.text(lines.get(i)));
        }
    }
}
