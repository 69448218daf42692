package org.goafem.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Vector;

/**
 * Probes data for what makes a problem unsolvable, and gives the cause with a point. The probes lie inside cells and
 * facets, so a singularity at a vertex or along an edge passes.
 */
public final class DataChecks {
    /** A formula may be undefined, and A indefinite, for some u and ∇u; it is at fault if it is for all of these. */
    private static final double[] TRIAL_VALUES = {0, 0.37, -0.37, 1.3, -1.3, 1e-3, 29, -29, 350, 1e3, 1e6};

    private static final double[] TRIAL_SLOPES = {0, 0.23, -0.23, 17, -17};

    private DataChecks() {}

    public static Optional<String> notFinite(Formula formula, Domain domain) {
        return notFinite(formula, Site.spread(domain, formula));
    }

    /** The same on boundary facets. */
    public static Optional<String> notFinite(Formula formula, Domain domain, BitSet facets) {
        if (formula.dependsOnNormal()) {
            return Site.onFacets(domain, facets::get, formula).stream()
                    .flatMap(probe ->
                            notFinite(Normals.with(formula, Vector.of(probe.normal())), List.of(probe.site())).stream())
                    .findFirst();
        }
        return notFinite(
                formula,
                Site.onFacets(domain, facets::get, formula).stream()
                        .map(Site.OnFacet::site)
                        .toList());
    }

    public static Optional<String> notSymmetricPositiveDefinite(List<List<Formula>> matrix, Domain domain) {
        Formula largest = Formula.ONE;
        for (List<Formula> row : matrix) {
            for (Formula entry : row) {
                largest = entry.constantValue().isEmpty() && entry.size() >= largest.size() ? entry : largest;
            }
        }
        boolean fixed = matrix.stream().flatMap(List::stream).noneMatch(Formula::dependsOnSolution);
        List<List<List<Formula>>> sloped = Arrays.stream(TRIAL_SLOPES)
                .limit(fixed ? 1 : TRIAL_SLOPES.length)
                .mapToObj(slope -> matrix.stream()
                        .map(row -> row.stream()
                                .map(entry -> withSlope(entry, slope))
                                .toList())
                        .toList())
                .toList();
        for (Site site : Site.spread(domain, largest)) {
            boolean definite = false;
            for (int trial = 0; trial < (fixed ? 1 : sloped.size() * TRIAL_VALUES.length) && !definite; trial++) {
                // From the second value on, so that what hides at u = 0 is seen.
                double u = TRIAL_VALUES[(trial + 1) % TRIAL_VALUES.length];
                double[][] values = values(sloped.get((trial / TRIAL_VALUES.length + 1) % sloped.size()), site, u);
                Optional<String> asymmetry = asymmetry(values, site);
                if (asymmetry.isPresent()) {
                    return asymmetry;
                }
                definite = isPositiveDefinite(values);
            }
            if (!definite) {
                return Optional.of("A is not positive definite at " + site + (fixed ? "." : " for any u tried."));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> asymmetry(double[][] values, Site site) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(values[i][j] - values[j][i]) > 1e-12 * Math.abs(values[i][i] + values[j][j])) {
                    return Optional.of("A is not symmetric: at " + site + " it has " + Site.brief(values[j][i])
                            + " in row " + (j + 1) + ", column " + (i + 1) + ", but " + Site.brief(values[i][j])
                            + " across the diagonal.");
                }
            }
        }
        return Optional.empty();
    }

    /** With a gradient of about this size in place of ∇u. */
    private static Formula withSlope(Formula formula, double slope) {
        return formula.substitute(Map.of(
                Variable.UX, Formula.constant(slope),
                Variable.UY, Formula.constant(0.7 * slope),
                Variable.UZ, Formula.constant(0.4 * slope)));
    }

    private static double[][] values(List<List<Formula>> matrix, Site site, double u) {
        double[][] values = new double[matrix.size()][matrix.size()];
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                values[i][j] = site.value(matrix.get(i).get(j), u);
            }
        }
        return values;
    }

    /** Whether all pivots of Gaussian elimination, which overwrites the matrix, are positive beyond rounding. */
    private static boolean isPositiveDefinite(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            double diagonal = matrix[i][i];
            for (int k = 0; k < i; k++) {
                double factor = matrix[i][k] / matrix[k][k];
                for (int j = k; j < matrix.length; j++) {
                    matrix[i][j] -= factor * matrix[k][j];
                }
            }
            if (!(matrix[i][i] > 1e-15 * Math.abs(diagonal))) {
                return false;
            }
        }
        return true;
    }

    private static Optional<String> notFinite(Formula formula, List<Site> sites) {
        List<Formula> sloped = Arrays.stream(TRIAL_SLOPES)
                .mapToObj(slope -> withSlope(formula, slope))
                .distinct()
                .toList();
        int trials = formula.dependsOnSolution() ? sloped.size() * TRIAL_VALUES.length : 1;
        for (Site site : sites) {
            if (IntStream.range(0, trials)
                    .noneMatch(trial -> Double.isFinite(site.value(
                            sloped.get(trial / TRIAL_VALUES.length), TRIAL_VALUES[trial % TRIAL_VALUES.length])))) {
                return Optional.of("The formula is not finite at " + site + (trials > 1 ? " for any u tried" : "")
                        + ": it is " + Site.brief(site.value(formula)) + " there.");
            }
        }
        return Optional.empty();
    }
}
