package org.goafem.ui.model.editor;

import java.util.ArrayList;
import java.util.List;
import org.goafem.io.problem.DomainNumbers;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;
import org.goafem.io.problem.TypedNumbers;

/**
 * One change by the mouse to a line whose fields can be read. Names stay with their sides, and formulas are kept: a number
 * that is a parameter moves that parameter, and one that is any other formula in the parameters stays where it is.
 */
final class LineEdit {
    private final LineFields fields;
    private final ProblemSpec definitions;
    private final DomainNumbers numbers;
    private final TableSpec line;
    private final List<List<String>> corners;
    private final List<String> sides;
    private Draft draft;

    LineEdit(Draft draft, String key) {
        this.draft = draft;
        fields = new LineFields(key);
        definitions = Specs.definitions(draft);
        numbers = new DomainNumbers(definitions);
        line = fields.read(draft, numbers);
        corners = new ArrayList<>(line.get(Keys.POINTS));
        sides = LineFields.sides(line);
    }

    static List<String> texts(Point point) {
        return point.numbers().stream().map(TypedNumbers::text).toList();
    }

    Draft moveCentre(Point to) {
        List<String> centre = moved(line.get(Keys.CENTRE), to);
        return fields.with(draft, line.with(Keys.CENTRE, centre));
    }

    Draft resize(double radius) {
        String text = moved(line.get(Keys.RADIUS), radius);
        return fields.with(draft, line.with(Keys.RADIUS, text));
    }

    Draft moveCorner(int index, Point to) {
        corners.set(index, moved(corners.get(index), to));
        return withCorners();
    }

    /** Makes the side that starts at a corner an arc. */
    Draft bend(int index, double degrees) {
        corners.set(index, withDegrees(corners.get(index), moved(degrees(index), degrees)));
        return withCorners();
    }

    /** Halves the side that starts at a corner. */
    Draft split(int index, Point middle) {
        String whole = degrees(index);
        String half = isFormula(whole) ? "(" + whole + ")/2" : TypedNumbers.text(value(whole) / 2);
        corners.set(index, withDegrees(corners.get(index), half));
        corners.add(index + 1, withDegrees(texts(middle), half));
        sides.add(index + 1, sides.get(index));
        return withCorners();
    }

    /** The two sides at the corner become one, which has the name of the first or, if that has none, of the second. */
    Draft removeCorner(int index) {
        corners.remove(index);
        String name = sides.remove(index);
        int before = Math.floorMod(index - 1, corners.size());
        if (sides.get(before).isEmpty()) {
            sides.set(before, name);
        }
        if (!fields.isRing()) {
            // No side starts at the last corner.
            sides.set(corners.size() - 1, "");
        }
        return withCorners();
    }

    /** Names a circle, or the side of a polygon that starts at a corner. */
    Draft name(int index, String name) {
        if (fields.isCircle(draft)) {
            return fields.with(draft, line.with(Keys.LINE_NAME, name));
        }
        sides.set(index, name);
        return withCorners();
    }

    private Draft withCorners() {
        return fields.with(draft, fields.withSides(line.with(Keys.POINTS, List.copyOf(corners)), sides));
    }

    private String degrees(int index) {
        return corners.get(index).size() == 3 ? corners.get(index).get(2) : "0";
    }

    private static List<String> withDegrees(List<String> corner, String degrees) {
        return degrees.equals("0") ? corner.subList(0, 2) : List.of(corner.get(0), corner.get(1), degrees);
    }

    private List<String> moved(List<String> point, Point to) {
        List<String> moved = new ArrayList<>(point);
        moved.set(0, moved(point.get(0), to.x()));
        moved.set(1, moved(point.get(1), to.y()));
        return moved;
    }

    private String moved(String text, double to) {
        if (value(text) == to) {
            return text;
        }
        if (Scale.number(draft.parameter(text)).isPresent()) {
            draft = draft.withParameter(text, TypedNumbers.text(to));
        }
        return isFormula(text) ? text : TypedNumbers.text(to);
    }

    private boolean isFormula(String text) {
        return !definitions.namesNeededBy(List.of(text)).isEmpty();
    }

    private double value(String text) {
        return numbers.of(fields.key(), text);
    }
}
