package org.goafem.fem;

import java.util.Arrays;
import org.goafem.base.InputException;
import org.goafem.base.Work;

/** What is kept of a Java program's own estimator: its name, and the indicators that it gave on one mesh. */
public final class RecordedEstimator implements Estimator {
    private final String key;
    private final double[] etaSquared;
    private final double[] zetaSquared;

    /** Takes the arrays over. With empty ones it stands for the estimator in a run's settings. */
    public RecordedEstimator(String key, double[] etaSquared, double[] zetaSquared) {
        this.key = key;
        this.etaSquared = etaSquared;
        this.zetaSquared = zetaSquared;
    }

    @Override
    public String description() {
        return "The estimator of the Java program that made this run.";
    }

    @Override
    public String key() {
        return key;
    }

    /** Shared: read only. */
    public double[] etaSquared() {
        return etaSquared;
    }

    /** Shared: read only. */
    public double[] zetaSquared() {
        return zetaSquared;
    }

    @Override
    public Indicators estimate(Solution solution, Work work) {
        if (etaSquared.length != solution.mesh().cellCount()) {
            throw new InputException("The estimator " + key + " belongs to the Java program that made this run."
                    + " Choose another estimator to go on.");
        }
        // Of several goals, only their merged indicators were kept.
        double[][] squares = new double[1 + solution.goalCount()][];
        Arrays.setAll(squares, field -> field == 0 ? etaSquared : zetaSquared);
        return RESIDUAL.estimate(solution, work).withSquares(squares);
    }
}
