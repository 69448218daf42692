package org.goafem.ui.model.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goafem.io.problem.DomainNumbers;
import org.goafem.io.problem.FieldTexts;
import org.goafem.io.problem.Key;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.LineReader;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;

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

    /** No field shows it. It tells which parameters move the vertices of a mesh that is given by tables. */
    private static final String VERTEX_FORMULAS = Keys.VERTICES.path() + ".formulas";

    public static DomainForm of(Draft draft) {
        return valueOf(draft.text(KEY));
    }

    /** Whether a field holds coordinates or lengths of the shape. */
    static boolean holdsShape(String key) {
        return List.of(FROM, TO, LOW, HIGH, VERTEX_FORMULAS).contains(key)
                || key.matches("domain\\.(polygon|\\w+\\[\\d+])(\\.centre|\\.radius)?");
    }

    /** The text of a field of the shape as a formula's reader takes it: without the brackets and signs between its numbers. */
    static String words(String text) {
        return text.replaceAll("[^\\p{L}\\w]", " ");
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
            fields.putAll(LineFields.OUTLINE.texts(LineReader.outline(domain)));
            putLines(fields, HOLES, domain.get(Keys.HOLES));
            putLines(fields, INTERFACES, domain.get(Keys.INTERFACES));
        } else if (domain.has(Keys.MESH)) {
            form = FILE;
        }
        Stream.of(Keys.DIVISIONS, Keys.SIZE, Keys.MESH, Keys.TOUCHING)
                .forEach(key -> fields.put(key.path(), domain.get(key)));
        fields.put(VERTEX_FORMULAS, String.join(", ", domain.get(Keys.VERTICES).formulas()));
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
        DomainNumbers numbers = new DomainNumbers(Specs.definitions(draft));
        return switch (of(draft)) {
            case INTERVAL ->
                rest.with(
                                Keys.INTERVAL,
                                List.of(
                                        new Coordinates(draft, FROM, numbers).number(),
                                        new Coordinates(draft, TO, numbers).number()))
                        .with(Keys.DIVISIONS, draft.text(DIVISIONS).strip());
            case BOX ->
                rest.with(
                                Keys.BOX,
                                List.of(
                                        new Coordinates(draft, LOW, numbers).tuple(),
                                        new Coordinates(draft, HIGH, numbers).tuple()))
                        .with(Keys.DIVISIONS, draft.text(DIVISIONS).strip());
            case POLYGON -> {
                TableSpec outline = LineFields.OUTLINE.read(draft, numbers);
                yield (LineReader.isCircle(outline)
                                ? rest.with(Keys.DISC, outline)
                                : rest.with(Keys.POLYGON, outline.get(Keys.POINTS))
                                        .with(Keys.SIDES, outline.get(Keys.LINE_SIDES)))
                        .with(Keys.HOLES, lines(draft, HOLES, numbers))
                        .with(Keys.INTERFACES, lines(draft, INTERFACES, numbers))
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

    private static List<TableSpec> lines(Draft draft, String list, DomainNumbers numbers) {
        return LineFields.in(draft, list).stream()
                .map(line -> line.read(draft, numbers))
                .toList();
    }

    private static void putLines(Map<String, String> fields, String list, List<TableSpec> lines) {
        fields.put(list, lines.isEmpty() ? "" : Integer.toString(lines.size()));
        for (int i = 0; i < lines.size(); i++) {
            fields.putAll(new LineFields(Draft.item(list, i)).texts(lines.get(i)));
        }
    }
}
