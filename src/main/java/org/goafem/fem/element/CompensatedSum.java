package org.goafem.fem.element;

/** Kahan's summation, for a long sum that is wanted to the last digit. */
public final class CompensatedSum {
    private double sum;
    private double compensation;

    /** Adds the first {@code count} terms. */
    public CompensatedSum add(double[] terms, int count) {
        for (int i = 0; i < count; i++) {
            double term = terms[i] - compensation;
            double next = sum + term;
            compensation = (next - sum) - term;
            sum = next;
        }
        return this;
    }

    public double value() {
        return sum;
    }
}
