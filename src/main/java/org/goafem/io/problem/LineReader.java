package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.goafem.io.problem.DomainSpec.Circle;
import org.goafem.io.problem.DomainSpec.Line;
import org.goafem.io.problem.DomainSpec.Point;

/** Works out the corners of an outline, a hole or an interface, and the names of its sides. Every failure is a {@link MistakeException}. */
public record LineReader(DomainNumbers numbers) {
    public static boolean isCircle(TableSpec line) {
        return line.has(Keys.CENTRE) || line.has(Keys.RADIUS);
    }

    /** The outline of a [domain] table, in the form that a hole has. */
    public static TableSpec outline(TableSpec domain) {
        return domain.has(Keys.DISC)
                ? domain.get(Keys.DISC)
                : TableSpec.EMPTY
                        .with(Keys.POINTS, domain.get(Keys.POLYGON))
                        .with(Keys.LINE_SIDES, domain.get(Keys.SIDES));
    }

    /**
     * The line at a place, as in {@link Mistake}.
     *
     * @param ring whether a side leads from its last corner back to the first
     */
    public Line read(String place, TableSpec line, boolean ring) {
        boolean round = isCircle(line) || place.equals(Keys.DISC.path());
        List<Point> points = round ? circle(place, line).points(ring) : points(place, line.get(Keys.POINTS));
        List<String> names = new ArrayList<>(line.get(Keys.LINE_SIDES));
        if (!names.isEmpty()) {
            String key = place.equals(Keys.POLYGON.path()) ? Keys.SIDES.path() : Keys.LINE_SIDES.in(place);
            if (round || line.has(Keys.LINE_NAME)) {
                throw new MistakeException(
                        key,
                        "",
                        round
                                ? "A circle has no sides. It takes one name, as in name = \"pipe\"."
                                : "A line has one name, or a name for each side; not both.");
            }
            checkCount(key, names.size(), points, ring);
        }
        names.addAll(Collections.nCopies(points.size() - names.size(), line.get(Keys.LINE_NAME)));
        return new Line(points, names);
    }

    public Circle circle(String place, TableSpec circle) {
        if (!circle.has(Keys.RADIUS) || !circle.has(Keys.CENTRE) || circle.has(Keys.POINTS)) {
            throw new MistakeException(
                    place,
                    "",
                    "A circle has its centre and its radius, as in " + DomainReader.CIRCLE + ", and no points.");
        }
        double radius = numbers.of(Keys.RADIUS.in(place), circle.get(Keys.RADIUS));
        if (!(radius > 0)) {
            throw new MistakeException(Keys.RADIUS.in(place), circle.get(Keys.RADIUS), "The radius must be positive.");
        }
        List<Double> centre = numbers.of(Keys.CENTRE.in(place), circle.get(Keys.CENTRE));
        return new Circle(centre.get(0), centre.get(1), radius);
    }

    private List<Point> points(String place, List<List<String>> rows) {
        List<Point> points = new ArrayList<>();
        for (List<String> texts : rows) {
            List<Double> row = numbers.of(FieldTexts.item(place, points.size()), texts);
            points.add(new Point(row.get(0), row.get(1), row.size() == 3 ? row.get(2) : 0));
        }
        return points;
    }

    /** A ring that repeats its first corner at the end needs no name for the side between the two. */
    private static void checkCount(String key, int names, List<Point> points, boolean ring) {
        int sides = ring ? points.size() : Math.max(0, points.size() - 1);
        boolean repeats = ring
                && sides > 1
                && points.get(0).x() == points.get(sides - 1).x()
                && points.get(0).y() == points.get(sides - 1).y();
        if (names != sides && !(repeats && names == sides - 1)) {
            throw new MistakeException(
                    key,
                    "",
                    "The line has " + sides + (sides == 1 ? " side" : " sides") + ", but the list has " + names
                            + (names == 1 ? " name" : " names") + ". Write \"\" for a side without a name.");
        }
    }
}
