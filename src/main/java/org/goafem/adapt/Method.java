package org.goafem.adapt;

import org.goafem.base.InputException;
import org.goafem.fem.Estimator;
import org.goafem.fem.Indicators;
import org.goafem.fem.RecordedEstimator;
import org.goafem.mesh.Bisection;
import org.goafem.solver.SolverSettings;

/** How a level is computed, marked and refined. Values out of range are refused with an {@link InputException}. */
public record Method(
        Strategy strategy,
        int degree,
        double theta,
        double cMark,
        Bisection.Rule refinement,
        Estimator estimator,
        SolverSettings solver) {
    public static final Method DEFAULT =
            new Method(Strategy.GOAFEM, 1, 0.5, 1, Bisection.Rule.BISEC1, Estimator.RESIDUAL, SolverSettings.DEFAULT);

    public Method {
        if (degree < 1 || degree > highestDegree(1)) {
            throw new InputException("The degree must be 1 to 8 (in 3D, 1 to 4), but is " + degree + ".");
        }
        checkTheta(theta);
        if (!(cMark >= 1 && Double.isFinite(cMark))) {
            throw new InputException("c_mark must be a finite number of at least 1, but is " + cMark + ".");
        }
    }

    static void checkTheta(double theta) {
        if (!(theta > 0 && theta <= 1)) {
            throw new InputException("theta must be above 0 and at most 1, but is " + theta + ".");
        }
    }

    public static int highestDegree(int dimension) {
        return dimension == 3 ? 4 : 8;
    }

    /** Refuses what is not on offer in this dimension. */
    public void checkFor(int dimension) {
        if (degree > highestDegree(dimension)) {
            throw new InputException("In 3D the degree must be 1 to 4, but is " + degree + ".");
        }
        if (refinement == Bisection.Rule.BISEC3 && dimension != 2) {
            throw new InputException(
                    "The refinement bisec3 is for triangles, but this problem is " + dimension + "D. Use bisec1.");
        }
    }

    /** Whether the run chooses its degree and its bisections itself; see {@link Automatic}. */
    public boolean isAutomatic() {
        return strategy.equals(Strategy.AUTOMATIC);
    }

    public Method withStrategy(Strategy other) {
        boolean leavesAutomatic = isAutomatic() && !other.equals(strategy);
        return new Method(
                other, degree, theta, cMark, refinement, leavesAutomatic ? Estimator.RESIDUAL : estimator, solver);
    }

    public Method withDegree(int other) {
        return new Method(strategy, other, theta, cMark, refinement, estimator, solver);
    }

    public Method withTheta(double other) {
        return new Method(strategy, degree, other, cMark, refinement, estimator, solver);
    }

    public Method withCMark(double other) {
        return new Method(strategy, degree, theta, other, refinement, estimator, solver);
    }

    public Method withSolver(SolverSettings other) {
        return new Method(strategy, degree, theta, cMark, refinement, estimator, other);
    }

    public Method withEstimator(Estimator other) {
        return new Method(strategy, degree, theta, cMark, refinement, other, solver);
    }

    /** This method as a finished level keeps it: a Java program's estimator gives way to what it found there. */
    Method recordedWith(Indicators found) {
        return OwnNames.isKey(estimator.key())
                ? withEstimator(new RecordedEstimator(estimator.key(), found.etaSquared(), found.zetaSquaredOfAll()))
                : this;
    }

    /** Whether both give the same solution and indicators on a mesh, and so differ only in marking and refining. */
    public boolean sameFieldsAs(Method other) {
        return degree == other.degree && estimator.key().equals(other.estimator.key()) && solver.equals(other.solver);
    }

    public Method withRefinement(Bisection.Rule other) {
        return new Method(strategy, degree, theta, cMark, other, estimator, solver);
    }

    /** The refinement's name in files and on the command line. */
    public String refinementKey() {
        return refinement == Bisection.Rule.BISEC1 ? "bisec1" : "bisec3";
    }
}
