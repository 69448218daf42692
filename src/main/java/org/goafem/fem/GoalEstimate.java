package org.goafem.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goafem.base.Work;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.Interpolation;
import org.goafem.fem.kernel.Space;
import org.goafem.mesh.Mesh;
import org.goafem.solver.Hierarchies;
import org.goafem.solver.NonlinearSolver;
import org.goafem.solver.SolverSettings;
import org.goafem.solver.StoppingRule;

/**
 * The dual-weighted residual. With the dual solution z⁺ of one degree more, the residual R of u_h, the residual R* of
 * z⁺, and what that degree adds to the Dirichlet values, δ,
 *
 * <pre>
 * G(u) − G(u_h) ≈ R(z⁺ − I_h z⁺) + R*(δ).
 * </pre>
 *
 * The hat functions φ_a sum to 1, so weighting both arguments with them splits this into a share for each vertex a,
 * with no jumps to compute (Richter and Wick). Each vertex hands its share on to its cells in equal parts.
 */
public final class GoalEstimate {
    private final double value;
    private final double[] byCell;

    private GoalEstimate(double value, double[] byCell) {
        this.value = value;
        this.byCell = byCell;
    }

    /** For each goal. */
    public static List<GoalEstimate> of(Solution solution, Work work) {
        Discretisation richer = solution.level.withOneDegreeMore();
        DiscreteEquations equations = new DiscreteEquations(richer);
        DegreeRaise raise = new DegreeRaise(solution.level.space(), richer.space());
        double[] u = raise.raised(solution.u);
        double[][] start = Arrays.stream(solution.z).map(raise::raised).toArray(double[][]::new);
        Interpolation.setDualValues(richer, start);
        Hierarchies.Recipes recipes = solution.hierarchies.refined(new int[0]);
        double[][] z = new NonlinearSolver(
                        equations,
                        recipes,
                        SolverSettings.DEFAULT,
                        StoppingRule.residualReducedBy(1e-4),
                        u,
                        start,
                        work)
                .solveDual()
                .z();
        DiscreteEquations.Assembled at = DiscreteEquations.assemble(equations.cutAt(u, work), Fields.of(u, z), work);
        double[] primal = at.residuals()[0];
        double[] boundary = new double[u.length];
        Interpolation.setDirichletValues(richer, boundary);
        List<GoalEstimate> estimates = new ArrayList<>();
        for (int goal = 0; goal < z.length; goal++) {
            // The value tests with all of z⁺, and so holds the errors of quadrature and of the solver too.
            double value = at.goals()[goal + 1] - solution.goal(goal);
            double[] byUnknown = raise.surplus(z[goal], solution.z[goal]);
            for (int i = 0; i < u.length; i++) {
                double dirichlet =
                        richer.space().unknowns().isFixed(i) ? at.residuals()[goal + 1][i] * (boundary[i] - u[i]) : 0;
                value += primal[i] * z[goal][i] + dirichlet;
                byUnknown[i] = primal[i] * byUnknown[i] + dirichlet;
            }
            estimates.add(
                    new GoalEstimate(value, amongCells(amongVertices(byUnknown, richer.space()), solution.mesh())));
        }
        return estimates;
    }

    /** The estimate of G(u) − G(u_h), with its sign. */
    public double value() {
        return value;
    }

    /** The signed indicators ρ_T, which sum to the value but for quadrature and solver errors. Shared: read only. */
    public double[] byCell() {
        return byCell;
    }

    /** ρ_a = Σ_i term_i φ_a(x_i) over the nodes x_i. The terms are used up. */
    private static double[] amongVertices(double[] terms, Space space) {
        Mesh mesh = space.mesh();
        double[][] hats = space.basis().nodes();
        double[] byVertex = new double[mesh.joinedVertexCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int node = 0; node < space.basis().size(); node++) {
                int unknown = space.unknowns().of(cell, node);
                for (int corner = 0; corner < hats.length; corner++) {
                    byVertex[mesh.joinedVertex(cell, corner)] += terms[unknown] * hats[corner][node];
                }
                terms[unknown] = 0;
            }
        }
        return byVertex;
    }

    private static double[] amongCells(double[] byVertex, Mesh mesh) {
        int corners = mesh.dimension() + 1;
        int[] cellsAround = new int[byVertex.length];
        for (int i = 0; i < corners * mesh.cellCount(); i++) {
            cellsAround[mesh.joinedVertex(i / corners, i % corners)]++;
        }
        double[] byCell = new double[mesh.cellCount()];
        for (int i = 0; i < corners * byCell.length; i++) {
            int vertex = mesh.joinedVertex(i / corners, i % corners);
            byCell[i / corners] += byVertex[vertex] / cellsAround[vertex];
        }
        return byCell;
    }
}
