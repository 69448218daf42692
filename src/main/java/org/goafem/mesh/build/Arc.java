package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.goafem.mesh.Vector;

/**
 * A circular arc in the plane. Nothing is computed from its centre, which is far away if the arc is nearly straight.
 *
 * @param angle in radians, less than a full turn; anticlockwise if positive, and 0 for a straight segment
 */
public record Arc(Vector from, Vector to, double angle) {
    /** The arc between two points that passes through a third. */
    public static Arc through(Vector from, Vector middle, Vector to) {
        Vector in = middle.minus(from);
        Vector out = to.minus(middle);
        return new Arc(from, to, 2 * Math.atan2(in.cross(out).z(), in.dot(out)));
    }

    public boolean isStraight() {
        return angle == 0;
    }

    /** The point this share of the way along. */
    public Vector at(double share) {
        if (isStraight()) {
            return from.towards(to, share);
        }
        // The chord to that point is the whole chord, turned and shortened.
        double turn = (share - 1) * angle / 2;
        Vector point = from.plus(chord().times(Math.cos(turn))
                .minus(right().times(Math.sin(turn)))
                .times(Math.sin(share * angle / 2) / Math.sin(angle / 2)));
        double rounding = 4 * Math.ulp(chord().length());
        return Vector.of(
                Math.abs(point.x()) < rounding ? 0 : point.x(), Math.abs(point.y()) < rounding ? 0 : point.y());
    }

    /** The share of the way at which a point of the arc's circle or line lies; outside [0, 1] if it is off the arc. */
    double shareOf(Vector point) {
        if (isStraight()) {
            return point.minus(from).dot(chord()) / chord().dot(chord());
        }
        Vector toPoint = point.minus(at(0.5));
        // Half the angle from the arc's middle is the angle between the tangent there and the chord to the point.
        double across = Math.abs(toPoint.dot(right()));
        double along = toPoint.dot(chord());
        double sine = toPoint.length() * Math.abs(Math.sin(angle / 2)) / chord().length();
        double half = sine < 0.5 ? Math.asin(sine) : Math.atan2(across, Math.abs(along));
        return 0.5 + Math.copySign(2 * half / Math.abs(angle), along);
    }

    /** Zero on the arc's circle or line. Near it, this is the distance, positive on the right. */
    double level(Vector point) {
        Vector offset = point.minus(from.towards(to, 0.5));
        return (Math.sin(angle / 2) * (offset.dot(offset) - chord().dot(chord()) / 4)
                        + Math.cos(angle / 2) * offset.dot(right()))
                / chord().length();
    }

    /** Whether a point lies between the chord and the arc, or this close to there. */
    boolean encloses(Vector point, double tolerance) {
        double side = Math.signum(angle);
        double share = straight().shareOf(point);
        return share > 0
                && share < 1
                && side * straight().level(point) >= -tolerance
                && side * level(point) <= tolerance;
    }

    /** Where this arc, which is not straight, crosses another; nowhere if they are this close all along. */
    List<Vector> crossings(Arc other, double tolerance) {
        // With u = w · tan(angle / 4), the tangent of half the angle from the middle, (1 + u²) · level is quadratic in
        // w.
        double reach = Math.tan(angle / 4);
        double atFrom = (1 + reach * reach) * other.level(from);
        double atTo = (1 + reach * reach) * other.level(to);
        double c = other.level(at(0.5));
        double b = (atTo - atFrom) / 2;
        double a = (atTo + atFrom) / 2 - c;
        if (Math.abs(a) + Math.abs(b) + Math.abs(c) < tolerance) {
            return List.of();
        }
        double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
        return DoubleStream.of(q / a, c / q)
                .filter(w -> Math.abs(w) < 1)
                .mapToObj(w -> at(0.5 + 2 * Math.atan(w * reach) / angle))
                .filter(point -> Math.abs(other.shareOf(point) - 0.5) < 0.5)
                .toList();
    }

    /** The pieces between points of the arc, which are given in order. */
    List<Arc> cutAt(List<Vector> points) {
        List<Arc> pieces = new ArrayList<>();
        Vector start = from;
        double done = 0;
        for (Vector point : points) {
            double share = shareOf(point);
            pieces.add(new Arc(start, point, (share - done) * angle));
            start = point;
            done = share;
        }
        pieces.add(new Arc(start, to, (1 - done) * angle));
        return pieces;
    }

    /** This many equal pieces. */
    public List<Arc> divided(int count) {
        List<Arc> pieces = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            pieces.add(new Arc(
                    i == 0 ? from : at((double) i / count),
                    i + 1 == count ? to : at((i + 1.0) / count),
                    angle / count));
        }
        return pieces;
    }

    /** The area between the arc and its chord, which is positive if the arc runs anticlockwise. */
    double areaBeyondChord() {
        double sine = Math.sin(angle / 2);
        return isStraight() ? 0 : chord().dot(chord()) * (angle - Math.sin(angle)) / (8 * sine * sine);
    }

    Arc straight() {
        return new Arc(from, to, 0);
    }

    Vector chord() {
        return to.minus(from);
    }

    private Vector right() {
        return Vector.of(chord().y(), -chord().x());
    }
}
