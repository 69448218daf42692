package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.Integrand;
import org.goafem.fem.data.JacobianTerms;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.solver.ElementMatrices;
import org.goafem.solver.Equations.Jacobian;
import org.goafem.solver.GeneralElementMatrices;

/**
 * The matrices of a batch of cells. For the test function v and the trial function w the Jacobian is
 *
 * <pre>
 * ∫ (∂σ/∂∇u ∇w + ∂σ/∂u w)·∇v + (∂r/∂∇u·∇w + ∂r/∂u w) v + ∫_Γ q′ w v
 * </pre>
 *
 * Its symmetric terms are summed in a triangle, and the others, if there are any, in a full matrix.
 */
final class ElementJacobians {
    private final CellKernel kernel;
    private final Batch batch;
    private final Basis basis;
    private final Jacobian kind;
    private final ElementMatrices elements;
    private final boolean standIn;
    private final Terms stiffness;
    private final Terms mass;
    private final double[][] triangle;
    private final double[][] full;

    /** By field: ∫ |r| on a subdivided cell. In a narrow peak it is far larger than ∫ r v, and so is its rounding. */
    private final double[][] cancelling;

    private boolean mayBeIndefinite;

    ElementJacobians(CellKernel kernel, Jacobian kind, ElementMatrices elements) {
        this.kernel = kernel;
        this.kind = kind;
        this.elements = elements;
        batch = kernel.batch;
        basis = kernel.basis;
        standIn = kind == Jacobian.DEFINITE || kind == Jacobian.FROZEN;
        stiffness = standIn ? JacobianTerms.STAND_IN_STIFFNESS : JacobianTerms.STIFFNESS;
        mass = standIn ? JacobianTerms.STAND_IN_MASS : JacobianTerms.MASS;
        cancelling = Rows.clear(kernel.rows.take(kernel.fields.size()), 1);
        triangle = kernel.rows.take(ElementMatrices.entryCount(basis.size(), kernel.d + 1));
        full = kernel.rows.take(elements instanceof GeneralElementMatrices ? basis.size() * basis.size() : 0);
    }

    /** The rows of the matrices' entries. */
    List<double[]> entries() {
        return Stream.concat(Arrays.stream(triangle), Arrays.stream(full)).toList();
    }

    /** Adds the batch's integrals to the entries. A stand-in leaves out the terms on moving interfaces. */
    void integrate(CellPlan plan, RuleDegrees degrees) {
        LocalForm form = plan.form();
        if (standIn && form.isConcentrated()) {
            return;
        }
        int lowerOrder = kind == Jacobian.QUICK && form.fillsCell()
                ? Math.min(degrees.source(), 2 * basis.degree())
                : degrees.source();
        TableSampling constant = kernel.sampling(basis.inCell(2 * basis.degree() - 2), form);
        Integrand diffusion = constant.integrand(stiffness, 0);
        if (form.fillsCell() && diffusion.isUniform() && !plan.needsParts(LocalForm::fluxData)) {
            addConstantStiffness(constant, diffusion);
        } else if (!form.support().isFacet()) {
            kernel.integrateFluxes(plan, degrees.stiffness(), this::addStiffness);
        }
        if (kind != Jacobian.FROZEN || !form.fillsCell()) {
            kernel.integrateSources(plan, lowerOrder, this::addMass);
        }
        if (full.length > 0) {
            kernel.integrateFluxes(plan, degrees.stiffness(), points -> addGeneral(points, JacobianTerms.DRIFT));
            kernel.integrateSources(plan, lowerOrder, points -> addGeneral(points, JacobianTerms.CONVECTION));
        }
    }

    private void addConstantStiffness(TableSampling points, Integrand diffusion) {
        double[][][] values = points.evaluate(diffusion, 1);
        double[][] pairs = kernel.zeros(values.length - 1);
        Arrays.setAll(pairs, pair -> values[pair].length == 0 ? pairs[pair] : values[pair][0]);
        points.tables().constantStiffness().add(pairs, triangle, batch.count);
        checkDefinite(points, values[pairs.length]);
    }

    private void addStiffness(Sampling points) {
        double[][][] values = points.evaluate(stiffness);
        for (int pair = 0; pair < values.length - 1; pair++) {
            points.addSymmetric(pair, values[pair], triangle);
        }
        checkDefinite(points, values[values.length - 1]);
    }

    /** A diffusion that depends on the solution may lose its sign at an iterate. Any other is the user's mistake. */
    private void checkDefinite(Sampling points, double[][] pivots) {
        if (points.min(pivots) > 0 || !points.form().fillsCell()) {
            return;
        }
        if (!points.form().isQuasilinear()) {
            CellPoint point =
                    points.first(pivots, pivot -> pivot <= 0).orElseThrow().point();
            throw new InputException(
                    "A is not positive definite at " + point.describe(kernel.d) + " (assumption ELL).");
        }
        mayBeIndefinite = true;
    }

    private void addMass(Sampling points) {
        double[][] values = points.evaluate(mass)[0];
        points.addSymmetric(Derivatives.MASS, values, triangle);
        mayBeIndefinite |= points.min(values) < 0;
    }

    private void addGeneral(Sampling points, Terms terms) {
        double[][][] values = points.evaluate(terms);
        for (int term = 0; term < values.length; term++) {
            points.addGeneral(term / (kernel.d + 1), term % (kernel.d + 1), values[term], full);
        }
    }

    /** Takes the terms of a field's residual at some points of a subdivided cell, and uses them up. */
    void addCancelling(Sampling points, int field, double[][] terms) {
        for (double[] row : terms) {
            Rows.abs(row, points.lanes());
        }
        points.addMean(terms, cancelling[field]);
    }

    /** Hands the matrices to the solver, and adds what is known of them to the sums. */
    void store(double[][][] residuals, ChunkSums sums) {
        sums.mayBeIndefinite |= mayBeIndefinite;
        mayBeIndefinite = false;
        addSensitivity(residuals, sums);
        if (full.length == 0) {
            condense();
        }
        for (int entry = 0; entry < full.length; entry++) {
            double[] symmetric = triangle[ElementMatrices.index(entry / basis.size(), entry % basis.size())];
            Rows.add(1, symmetric, full[entry], batch.count);
        }
        elements.store(batch.cells, batch.count, full.length == 0 ? triangle : full);
    }

    private void addSensitivity(double[][][] residuals, ChunkSums sums) {
        double[] trace = kernel.zeros(1)[0];
        for (int node = 0; node < basis.size(); node++) {
            Rows.add(1, triangle[ElementMatrices.index(node, node)], trace, batch.count);
        }
        Rows.abs(trace, batch.count);
        for (int field = 0; field < residuals.length; field++) {
            double[] squares = kernel.zeros(1)[0];
            squares[0] = cancelling[field][0] * cancelling[field][0];
            cancelling[field][0] = 0;
            for (double[] term : residuals[field]) {
                Rows.addProduct(basis.size(), term, term, squares, batch.count);
            }
            Rows.divide(squares, trace, squares, batch.count);
            Rows.addProduct(1, trace, nodalMagnitude(field), squares, batch.count);
            sums.sensitivity[field] += Rows.sum(squares, batch.count);
        }
    }

    /** The mean square of the nodal values of a field's unknown, roughly. */
    private double[] nodalMagnitude(int field) {
        double[] sum = kernel.zeros(1)[0];
        double[][] coefficients = batch.coefficientsOf(field);
        for (int node = 0; node < coefficients.length; node++) {
            double weight = node == 0 ? 1 : 1.0 / coefficients.length;
            Rows.addProduct(weight, coefficients[node], coefficients[node], sum, batch.count);
        }
        return sum;
    }

    /** Brings a symmetric matrix into the shape that {@link ElementMatrices} stores. */
    private void condense() {
        if (basis.degree() > 1) {
            double[][] linear = Arrays.copyOfRange(triangle, basis.entryCount(), triangle.length);
            basis.linearPart().apply(triangle, linear, batch.count);
        }
        double[] multiplier = kernel.rows.take(1)[0];
        for (int pivot = basis.size() - 1; basis.face(pivot) == (2 << kernel.d) - 1; pivot--) {
            eliminate(pivot, multiplier);
        }
    }

    /** Static condensation of one interior unknown. Its row is left holding the multipliers. */
    private void eliminate(int pivot, double[] multiplier) {
        int row = ElementMatrices.index(pivot, 0);
        for (int i = pivot - 1; i >= 0; i--) {
            Rows.divide(triangle[row + i], triangle[row + pivot], multiplier, batch.count);
            for (int j = 0; j <= i; j++) {
                Rows.addProduct(-1, multiplier, triangle[row + j], triangle[ElementMatrices.index(i, j)], batch.count);
            }
            Rows.copy(multiplier, triangle[row + i], batch.count);
        }
    }
}
