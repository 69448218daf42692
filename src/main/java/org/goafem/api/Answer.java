package org.goafem.api;

import java.util.OptionalDouble;
import org.goafem.formula.Interval;

/** What a level tells of a goal: G(u) lies within {@link #error} of {@link #value}. It is immutable. */
public final class Answer {
    private final org.goafem.adapt.Answer answer;

    Answer(org.goafem.adapt.Answer answer) {
        this.answer = answer;
    }

    /** {@code G(u)} or the goal's own name; for a derivative, such as {@code dG/dk}. */
    public String name() {
        return answer.name();
    }

    /** Whether anything is claimed. If not, {@link #reason} says why. */
    public boolean isSettled() {
        return answer.claim().isSettled();
    }

    /** Whether {@link #error} is proved, up to quadrature and rounding. Otherwise it is estimated. */
    public boolean isProved() {
        return answer.claim().isProved();
    }

    /** The best value for G(u), which is usually better than {@link Level#goal}; NaN if nothing is claimed. */
    public double value() {
        return answer.claim().value();
    }

    /** The most by which {@link #value} is wrong; infinite if nothing is claimed. */
    public double error() {
        return answer.claim().error();
    }

    /** The lower end of the interval in which G(u) is proved to lie, if there is a proof. */
    public OptionalDouble lower() {
        return answer.claim().proof().stream().mapToDouble(Interval::low).findAny();
    }

    /** The upper end of that interval. */
    public OptionalDouble upper() {
        return answer.claim().proof().stream().mapToDouble(Interval::high).findAny();
    }

    /** One sentence on why the error is not proved, or why none is claimed; empty if it is proved. */
    public String reason() {
        return answer.claim().reason();
    }

    /** The closing line of the command line, such as {@code G(u) = 0.2140758 ± 3e-8 (proved)}. */
    @Override
    public String toString() {
        return answer.text();
    }
}
