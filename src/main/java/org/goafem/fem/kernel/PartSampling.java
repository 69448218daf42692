package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.Simplex;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.element.Rows;
import org.goafem.solver.ElementMatrices;

/** The points of one subdivided cell or facet, up to a row's worth with one local form at a time, and the basis there. */
final class PartSampling extends Sampling {
    private final Basis basis;
    private final List<CellPlan.Part> parts;
    private final Function<CellPlan.Part, Quadrature> rules;
    private final double[][] coordinates;
    private final double[][] values;
    private final double[][] trial;
    private final double[][] tested;
    private final double[] weights;
    private final double[] weighted;
    private final Map<Basis, double[][]> ofOtherBases = new HashMap<>();
    private LocalForm form;
    private int part;
    private int point;
    private int lanes;

    PartSampling(List<CellPlan.Part> parts, Function<CellPlan.Part, Quadrature> rules, Batch batch, Rows stock) {
        super(batch, stock);
        this.parts = parts;
        this.rules = rules;
        basis = batch.basis;
        coordinates = stock.take(Simplex.POSITION + basis.dimension() + 1);
        values = stock.take(basis.size());
        trial = stock.take(basis.size());
        tested = stock.take(basis.size());
        weights = stock.take(1)[0];
        weighted = stock.take(1)[0];
        form = parts.get(0).form();
    }

    /** Loads the next points, if there are any. */
    boolean next() {
        if (part == parts.size()) {
            return false;
        }
        form = parts.get(part).form();
        lanes = 0;
        while (lanes < Rows.LANES && part < parts.size() && parts.get(part).form() == form) {
            load(parts.get(part));
        }
        basis.values(barycentric(), trial, values, lanes);
        ofOtherBases.clear();
        forgetValues();
        return true;
    }

    private double[][] barycentric() {
        return Arrays.copyOfRange(coordinates, Simplex.POSITION, coordinates.length);
    }

    /** The functions of any basis at the points. */
    private double[][] valuesOf(Basis other) {
        return other == basis
                ? values
                : ofOtherBases.computeIfAbsent(other, key -> {
                    double[][] rows = stock.take(other.size());
                    other.values(barycentric(), stock.take(other.size()), rows, lanes);
                    return rows;
                });
    }

    private void load(CellPlan.Part next) {
        Quadrature rule = rules.apply(next);
        int count = Math.min(Rows.LANES - lanes, rule.size() - point);
        next.simplex().locate(rule, point, count, coordinates, lanes);
        for (int i = 0; i < count; i++) {
            weights[lanes++] = next.simplex().share() * rule.weight(point++);
        }
        if (point == rule.size()) {
            part++;
            point = 0;
        }
    }

    @Override
    public LocalForm form() {
        return form;
    }

    @Override
    public int rows() {
        return 1;
    }

    @Override
    public int lanes() {
        return lanes;
    }

    @Override
    double[][] position(int axis) {
        return new double[][] {coordinates[axis]};
    }

    @Override
    public double[][] derivative(Basis of, int derivative, double[][] coefficients) {
        double[][] atNodes = of.atNodes(derivative);
        double[][] shapes = valuesOf(of);
        double[][] out = stock.take(1);
        Rows.fill(out[0], derivative == Derivatives.VALUE ? coefficients[0][0] : 0, lanes);
        for (int node = 0; node < shapes.length; node++) {
            double nodal = 0;
            for (int i = 1; i < shapes.length; i++) {
                nodal += atNodes[i][node] * coefficients[i][0];
            }
            Rows.add(nodal, shapes[node], out[0], lanes);
        }
        return out;
    }

    @Override
    public void test(Basis of, int derivative, double[][] in, double[][] sums) {
        if (in.length == 0) {
            return;
        }
        double[][] atNodes = of.atNodes(derivative);
        double[][] shapes = valuesOf(of);
        Rows.multiply(weights, in[0], weighted, lanes);
        for (int node = 0; node < shapes.length; node++) {
            double moment = Rows.dot(weighted, shapes[node], lanes);
            for (int i = 0; i < shapes.length; i++) {
                sums[i][0] += atNodes[i][node] * moment;
            }
        }
    }

    @Override
    void addSymmetric(int term, double[][] coefficient, double[][] triangle) {
        if (coefficient.length == 0) {
            return;
        }
        boolean mixed = Derivatives.ofTrial(term) != Derivatives.ofTest(term);
        prepareProducts(Derivatives.ofTest(term), Derivatives.ofTrial(term), coefficient[0]);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j <= i; j++) {
                triangle[ElementMatrices.index(i, j)][0] +=
                        Rows.dot(tested[i], trial[j], lanes) + (mixed ? Rows.dot(tested[j], trial[i], lanes) : 0);
            }
        }
    }

    @Override
    void addGeneral(int ofTest, int ofTrial, double[][] coefficient, double[][] entries) {
        if (coefficient.length == 0) {
            return;
        }
        prepareProducts(ofTest, ofTrial, coefficient[0]);
        for (int entry = 0; entry < entries.length; entry++) {
            entries[entry][0] += Rows.dot(tested[entry / values.length], trial[entry % values.length], lanes);
        }
    }

    private void prepareProducts(int ofTest, int ofTrial, double[] coefficient) {
        Rows.multiply(weights, coefficient, weighted, lanes);
        derive(ofTest, tested);
        derive(ofTrial, trial);
        for (double[] row : trial) {
            Rows.multiply(weighted, row, row, lanes);
        }
    }

    private void derive(int derivative, double[][] out) {
        double[][] atNodes = basis.atNodes(derivative);
        for (int i = 0; i < values.length; i++) {
            Rows.fill(out[i], 0, lanes);
            for (int node = 0; node < values.length; node++) {
                if (atNodes[i][node] != 0) {
                    Rows.add(atNodes[i][node], values[node], out[i], lanes);
                }
            }
        }
    }

    @Override
    public void addMean(double[][] in, double[] sum) {
        sum[0] += in.length == 0 ? 0 : Rows.dot(weights, in[0], lanes);
    }

    @Override
    public void addMeanProduct(double[][] first, double[][] second, double[] sum) {
        if (first.length > 0 && second.length > 0) {
            Rows.multiply(weights, first[0], weighted, lanes);
            sum[0] += Rows.dot(weighted, second[0], lanes);
        }
    }

    @Override
    public void raiseToLargest(double[][] in, double[] largest) {
        for (int lane = 0; in.length > 0 && lane < lanes; lane++) {
            largest[0] = Math.max(largest[0], in[0][lane]);
        }
    }

    @Override
    public double[] spread(double[] byCell) {
        double[] row = stock.take(1)[0];
        Rows.fill(row, byCell[0], lanes);
        return row;
    }
}
