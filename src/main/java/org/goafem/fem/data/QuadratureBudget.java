package org.goafem.fem.data;

/**
 * How hard quadrature tries on one mesh.
 *
 * @param tolerance the relative error in a cell's integrals of the data that a rule should reach
 * @param lastResort the error at which a cell is subdivided rather than given the highest rule
 * @param ofSweeps the tolerance of a {@link SweepRule}, whose points are too many to chase the last digits with
 * @param misfit the relative error in a cell's volume with which a plane may stand for a curved jump
 * @param splits the most subdivisions in one cell
 * @param searches the most simplices that are searched for the height of a peak
 * @param lowestGrade for whatever is no polynomial, the reaction included, which cannot be probed beforehand
 * @param exactPowers whether the powers of u_h in a reaction are integrated exactly, or only well below the mesh's error
 */
record QuadratureBudget(
        double tolerance,
        double lastResort,
        double ofSweeps,
        double misfit,
        int splits,
        int searches,
        int lowestGrade,
        boolean exactPowers) {
    private static final double ROUNDING = 4e-15;
    private static final int COARSE = 512;
    private static final int SPLITS_OF_A_MESH = 200_000;
    private static final double[] LAST_RESORT = {0, ROUNDING, 1e-9, 1e-6};
    private static final double[] SWEEPS = {0, ROUNDING, 1e-11, 1e-7};
    private static final double[] MISFIT = {0, 1e-18, 1e-14, 1e-5};

    /** A hundredth of the best possible goal error on this many cells, nine digits on a small initial mesh, and in 1D, where they are cheap, thirteen. */
    static QuadratureBudget forLevel(int dimension, int degree, int cells, boolean initial) {
        boolean finest = initial && cells <= COARSE;
        double wanted = 0.01 * Math.pow(cells, -2.0 * degree / dimension);
        double tolerance = Math.max(ROUNDING, Math.min(dimension == 1 ? 1e-13 : finest ? 1e-9 : 1e-5, wanted));
        int grade = cells <= COARSE && dimension < 3 ? 2 : cells <= 8 * COARSE ? 1 : 0;
        return new QuadratureBudget(
                tolerance,
                Math.max(tolerance, LAST_RESORT[dimension]),
                Math.max(tolerance, SWEEPS[dimension]),
                // A surface cuts only one cell in ∛cells.
                Math.max(
                        MISFIT[dimension],
                        dimension == 3 ? wanted * Math.cbrt(cells) : dimension == 2 ? tolerance / 1e4 : 0),
                Math.max(64, Math.min(2000, SPLITS_OF_A_MESH / cells)),
                Math.max(4, Math.min(200, 40_000 / cells)),
                finest ? Resolution.TOP_GRADE : grade,
                initial || dimension == 1 || grade > 0);
    }

    /** For a reference value. */
    static QuadratureBudget utmost(int dimension) {
        double lastResort = LAST_RESORT[dimension] / 1000 + ROUNDING;
        return new QuadratureBudget(ROUNDING, lastResort, lastResort, MISFIT[dimension] / 100, 4000, 100, 1, true);
    }

    /** The same with the subdivisions of a whole mesh spent on a few cells. */
    QuadratureBudget spentOn(int cells) {
        int more = Math.max(splits, Math.min(10_000, SPLITS_OF_A_MESH / 4 / cells));
        return new QuadratureBudget(tolerance, lastResort, ofSweeps, misfit, more, searches, lowestGrade, exactPowers);
    }
}
