package org.goafem.figure.draw;

import java.util.List;

/** The range of an axis or a colour bar, divided evenly or by decades. */
public record Scale(double low, double high, boolean logarithmic) {
    /** The value itself, or on a logarithmic scale its decimal logarithm. */
    public double position(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    /** The distance between the positions of the ends. */
    public double span() {
        return position(high) - position(low);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high one. */
    public double share(double value) {
        return (position(value) - position(low)) / span();
    }

    public boolean holds(double value) {
        return value >= low && value <= high;
    }

    /** The inverse of {@link #share}. */
    public double value(double share) {
        double position = position(low) + share * span();
        return logarithmic ? Math.pow(10, position) : position;
    }

    /** Round values, of which about {@code room} at most have a label. */
    public List<Ticks.Tick> ticks(double room) {
        return logarithmic ? Ticks.logarithmic(low, high, room) : Ticks.linear(low, high, room);
    }
}
