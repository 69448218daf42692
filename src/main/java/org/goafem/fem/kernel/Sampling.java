package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.goafem.fem.data.Form;
import org.goafem.fem.data.Integrand;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.PullBack;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Simplex;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.mesh.CellMap;

/**
 * Some quadrature points of a batch, in its cells or on one of their facets, laid out in rows and lanes. Plain cells have a row for each
 * point and a lane for each cell; a subdivided cell has one row whose lanes are its points. Either way, sums land in the cell's lane as
 * means, so each integral is written once for both.
 *
 * <p>Values at the points are given as [row][lane]. No rows at all stand for 0.
 */
public abstract class Sampling {
    private static final double[][] ZERO = new double[1][Rows.LANES];
    private static final int FIRST_BOUND = Jet.DUAL.value().index();
    private static final int END_OF_BOUND = Jet.PRIMAL.value().index() + Jet.COUNT * Jet.SIZE;

    final Batch batch;
    final Rows stock;

    /** By {@link Variable#index}: the values at the current points, as far as they were needed. */
    private final double[][][] variables = new double[Variable.COUNT][][];

    /** The field whose functions stand behind the jets other than u's. */
    private int bound;

    Sampling(Batch batch, Rows stock) {
        this.batch = batch;
        this.stock = stock;
        forgetValues();
    }

    public abstract LocalForm form();

    public abstract int rows();

    public abstract int lanes();

    /** One coordinate of the points in the straight cell. */
    abstract double[][] position(int axis);

    /** One of the {@link Derivatives} of a polynomial at the points, from its coefficients as {@link Tables} take them. */
    public abstract double[][] derivative(Basis basis, int derivative, double[][] coefficients);

    /** Adds the means of the values times a derivative of each function of a basis. */
    public abstract void test(Basis basis, int derivative, double[][] values, double[][] sums);

    /** Adds a symmetric term with this coefficient to the lower triangle of the element matrix. */
    abstract void addSymmetric(int term, double[][] coefficient, double[][] triangle);

    /** Adds the means of the coefficient times derivatives of basis functions i and j to entry i × nodes + j. */
    abstract void addGeneral(int test, int trial, double[][] coefficient, double[][] entries);

    public abstract void addMean(double[][] values, double[] sum);

    public abstract void addMeanProduct(double[][] first, double[][] second, double[] sum);

    /** Raises each cell's entry to the largest of its values. */
    public abstract void raiseToLargest(double[][] values, double[] largest);

    /** The values of a row that has one for each cell, as values at the points that are the same in all rows. */
    public abstract double[] spread(double[] byCell);

    /** The terms of the first field's form at the points, [formula][row][lane]. */
    public final double[][][] evaluate(Terms terms) {
        return evaluate(terms, 0);
    }

    /** The same for any field. */
    public final double[][][] evaluate(Terms terms, int field) {
        bind(field);
        return evaluate(integrand(terms, field), rows());
    }

    /** The terms of every field's form, [field][formula][row][lane]. */
    public final double[][][][] evaluateEach(Terms terms) {
        double[][][][] values = new double[batch.fields.size()][][][];
        int field = 0;
        for (List<Form> group : batch.fields.groups()) {
            bind(field + group.size() - 1);
            double[][][] all = evaluate(form().integrands(batch.degree()).of(terms, group), rows());
            int each = all.length / group.size();
            for (int member = 0; member < group.size(); member++) {
                values[field++] = Arrays.copyOfRange(all, member * each, (member + 1) * each);
            }
        }
        return values;
    }

    /** The compiled terms of one field's form. */
    public final Integrand integrand(Terms terms, int field) {
        return form().integrands(batch.degree())
                .of(terms, List.of(batch.fields.all().get(field).form()));
    }

    /** Evaluates compiled terms in the first rows only. */
    public final double[][][] evaluate(Integrand integrand, int rows) {
        CellMap map = form().map();
        boolean bends = map != null && integrand.inputs().stream().anyMatch(PullBack::isCurvature);
        if (map != null && variables[(bends ? PullBack.curvature(0, 0) : PullBack.STRETCH).index()] == null) {
            CurvedPoints.map(this, map, bends);
        }
        for (Variable variable : integrand.inputs()) {
            if (variables[variable.index()] == null) {
                compute(variable);
            }
        }
        return integrand.evaluate(variables, rows, lanes(), stock);
    }

    /** Lets the jets other than u's stand for the functions of this field. */
    public final void bind(int field) {
        if (field != bound && field > 0) {
            Arrays.fill(variables, FIRST_BOUND, END_OF_BOUND, null);
            bound = field;
        }
    }

    /** Gives a variable its values: a row for each point, or one for all. */
    public final void set(Variable variable, double[][] values) {
        variables[variable.index()] = values.length == 0 ? ZERO : values;
    }

    /** To be called whenever the points change. */
    final void forgetValues() {
        System.arraycopy(batch.variables, 0, variables, 0, variables.length);
    }

    /** The smallest of the values. */
    public final double min(double[][] values) {
        double min = values.length == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (double[] row : values) {
            min = Math.min(min, Rows.min(row, lanes()));
        }
        return min;
    }

    /** Adds a multiple of some values to others, and returns the sum. It is in the rows of the first, unless they have none. */
    public final double[][] plus(double[][] values, double factor, double[][] others) {
        double[][] sum = values.length > 0 || others.length == 0 ? values : Rows.clear(stock.take(rows()), lanes());
        for (int row = 0; row < others.length; row++) {
            Rows.add(factor, others[row], sum[row], lanes());
        }
        return sum;
    }

    /** The first point whose value passes a test, with u_h there; empty if there is none. No rows stand for zeros. */
    final Optional<Found> first(double[][] values, DoublePredicate test) {
        for (int at = 0; at < Math.max(1, values.length * lanes()); at++) {
            int row = at / lanes();
            int lane = at % lanes();
            if (test.test(values.length == 0 ? 0 : values[row][lane])) {
                double[] point = new double[3];
                for (int axis = 0; axis < batch.dimension; axis++) {
                    point[axis] = (variables[axis] == null ? position(axis) : variables[axis])[row][lane];
                }
                double u = derivative(batch.basis, Derivatives.VALUE, batch.coefficients[0])[row][lane];
                return Optional.of(new Found(new CellPoint(point[0], point[1], point[2]), u));
            }
        }
        return Optional.empty();
    }

    /** A point for a message, and the value of u_h there. */
    record Found(CellPoint point, double u) {}

    private void compute(Variable variable) {
        if (variable.isOfSolution()) {
            int function = batch.fields.functionOf(bound, Jet.numberOf(variable));
            boolean isTrace = batch.facet != SidePlan.INSIDE && Jet.placeOf(variable) == Derivatives.VALUE;
            double[][] values = derivative(
                    batch.basis, Jet.placeOf(variable), (isTrace ? batch.traces : batch.coefficients)[function]);
            if (batch.lifted && batch.liftings[function].length > 0) {
                plus(
                        values,
                        1,
                        derivative(
                                batch.fields.liftings().get(0).basis(),
                                Jet.placeOf(variable),
                                batch.liftings[function]));
            }
            set(variable, values);
        } else if (variable.index() < Simplex.POSITION) {
            set(variable, position(variable.index()));
        } else {
            computeFacet();
        }
    }

    /**
     * The barycentric coordinate λ of the corner opposite a facet falls in the direction of the outward normal, and the facet's measure is
     * d |T| |∇λ|.
     */
    private void computeFacet() {
        int d = batch.dimension;
        int rows = form().map() == null ? 1 : rows();
        double[][] length = Rows.clear(stock.take(rows), lanes());
        double[][][] normal = new double[d][][];
        for (int axis = 0; axis < d; axis++) {
            normal[axis] = Rows.clear(stock.take(rows), lanes());
            set(Variable.normal(axis), normal[axis]);
        }
        for (int row = 0; row < rows; row++) {
            for (int axis = 0; axis < d; axis++) {
                for (int k = 0; k < d; k++) {
                    double[] gradient = variables[PullBack.gradient(k, axis).index()][row];
                    Rows.add(
                            batch.facet == 0 ? 1 : batch.facet == k + 1 ? -1 : 0, gradient, normal[axis][row], lanes());
                }
                Rows.addProduct(1, normal[axis][row], normal[axis][row], length[row], lanes());
            }
            Rows.root(2, length[row], length[row], lanes());
            for (int axis = 0; axis < d; axis++) {
                Rows.divide(normal[axis][row], length[row], normal[axis][row], lanes());
            }
            Rows.multiply(length[row], batch.volume, length[row], lanes());
            Rows.scale(d, length[row], lanes());
            if (form().map() != null) {
                Rows.multiply(length[row], variables[PullBack.STRETCH.index()][row], length[row], lanes());
            }
        }
        set(PullBack.FACET, length);
    }
}
