package org.goafem.ui.model.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.goafem.io.problem.DomainNumbers;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.LineReader;
import org.goafem.io.problem.TableSpec;

/**
 * The fields of the outline, a hole or an interface. A polygon has its corners under the line's own key, and a circle has a
 * centre and a radius. Either has one field for its names, which commas separate.
 */
public record LineFields(String key) {
    public static final LineFields OUTLINE = new LineFields(DomainForm.OUTLINE);

    /** A name in quotes, in which a quote is doubled, or else all up to the next comma. */
    private static final Pattern NAME = Pattern.compile("(?:^|,)\\s*(?:\"((?:[^\"]|\"\")*+)\"\\s*(?=,|$)|([^,]*))");

    /** The outline, then the holes, then the interfaces. Those of the latter whose fields are empty are left out. */
    static List<LineFields> all(Draft draft) {
        List<LineFields> all = new ArrayList<>(List.of(OUTLINE));
        all.addAll(in(draft, DomainForm.HOLES));
        all.addAll(in(draft, DomainForm.INTERFACES));
        return all;
    }

    static List<LineFields> in(Draft draft, String list) {
        return draft.items(list).stream()
                .map(LineFields::new)
                .filter(line -> draft.has(line.key) || draft.has(line.centre()) || draft.has(line.radius()))
                .toList();
    }

    public String centre() {
        return Keys.CENTRE.in(key);
    }

    public String radius() {
        return Keys.RADIUS.in(key);
    }

    public String names() {
        return Keys.LINE_NAME.in(key);
    }

    private String roundFlag() {
        return key + ".round";
    }

    public boolean isCircle(Draft draft) {
        return draft.has(roundFlag());
    }

    boolean isRing() {
        return !key.startsWith(DomainForm.INTERFACES);
    }

    /** The draft in which this line is a circle, whose centre and radius are yet to be typed. */
    public Draft asCircle(Draft draft) {
        return draft.with(roundFlag(), "yes");
    }

    /** The texts of the fields that hold a line. */
    Map<String, String> texts(TableSpec line) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(key, Coordinates.text(line.get(Keys.POINTS)));
        texts.put(roundFlag(), LineReader.isCircle(line) ? "yes" : "");
        texts.put(centre(), String.join(", ", line.get(Keys.CENTRE)));
        texts.put(radius(), line.get(Keys.RADIUS));
        List<String> sides = line.get(Keys.LINE_SIDES);
        // Without its comma, the name of a line's only side would be that of the line.
        texts.put(
                names(),
                sides.isEmpty()
                        ? quoted(line.get(Keys.LINE_NAME))
                        : sides.stream().map(LineFields::quoted).collect(Collectors.joining(", "))
                                + (sides.size() == 1 ? "," : ""));
        return texts;
    }

    Draft with(Draft draft, TableSpec line) {
        Draft changed = draft;
        for (Map.Entry<String, String> field : texts(line).entrySet()) {
            changed = changed.with(field.getKey(), field.getValue());
        }
        return changed;
    }

    /**
     * The line as a problem file has it. A single name is that of a whole hole or interface; of a polygon's outline, it names the first side.
     *
     * @throws org.goafem.io.problem.MistakeException if a field cannot be read
     */
    TableSpec read(Draft draft, DomainNumbers numbers) {
        List<String> names = names(draft.text(names()));
        if (isCircle(draft)) {
            return TableSpec.EMPTY
                    .with(Keys.CENTRE, new Coordinates(draft, centre(), numbers).pair())
                    .with(Keys.RADIUS, new Coordinates(draft, radius(), numbers).number())
                    .with(
                            Keys.LINE_NAME,
                            names.size() == 1
                                    ? names.get(0)
                                    : draft.text(names()).strip());
        }
        TableSpec line = TableSpec.EMPTY.with(Keys.POINTS, new Coordinates(draft, key, numbers).rows());
        return names.size() == 1 && !equals(OUTLINE) ? line.with(Keys.LINE_NAME, names.get(0)) : withSides(line, names);
    }

    /** A polygon with these names for its first sides, and none for the rest. */
    TableSpec withSides(TableSpec polygon, List<String> names) {
        List<String> sides = new ArrayList<>(names);
        while (!sides.isEmpty() && sides.get(sides.size() - 1).isEmpty()) {
            sides.remove(sides.size() - 1);
        }
        int count = polygon.get(Keys.POINTS).size() - (isRing() ? 0 : 1);
        sides.addAll(Collections.nCopies(sides.isEmpty() ? 0 : Math.max(0, count - sides.size()), ""));
        return polygon.with(Keys.LINE_SIDES, List.copyOf(sides));
    }

    /** For each corner of a polygon, the name of the side that starts there. The list may be changed. */
    static List<String> sides(TableSpec polygon) {
        List<String> sides = new ArrayList<>(polygon.get(Keys.LINE_SIDES));
        sides.addAll(Collections.nCopies(Math.max(0, polygon.get(Keys.POINTS).size() - sides.size()), ""));
        return sides;
    }

    private static List<String> names(String text) {
        List<String> names = new ArrayList<>();
        // The space lets the first name be empty without the pattern passing over the comma after it.
        for (Matcher name = NAME.matcher(" " + text); name.find(); ) {
            names.add(
                    name.group(1) != null
                            ? name.group(1).replace("\"\"", "\"")
                            : name.group(2).strip());
        }
        return names;
    }

    private static String quoted(String name) {
        return name.contains(",") || name.contains("\"") || !name.equals(name.strip())
                ? '"' + name.replace("\"", "\"\"") + '"'
                : name;
    }
}
