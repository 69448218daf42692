package org.goafem.fem;

import java.util.List;
import org.goafem.base.Work;

/** The step Estimate: the indicators η_T and ζ_T of the errors of u_h and z_h. */
public interface Estimator {
    Estimator RESIDUAL = new ResidualEstimator();

    Estimator EQUILIBRATED = new EquilibratedEstimator(false);

    /** The equilibrated estimator as {@code goafem solve} uses it, with no time spent on anything else. */
    Estimator AUTOMATIC = new EquilibratedEstimator(true);

    List<Estimator> BUILT_IN = List.of(RESIDUAL, new WeightedEstimator(), new AveragingEstimator(), EQUILIBRATED);

    /** The name in files and on the command line. */
    String key();

    /** One sentence on what is measured. */
    String description();

    Indicators estimate(Solution solution, Work work);
}
