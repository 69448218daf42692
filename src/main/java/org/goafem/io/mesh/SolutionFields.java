package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.goafem.fem.Indicators;
import org.goafem.fem.Solution;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;

/**
 * What a solution file holds.
 *
 * @param domain the initial mesh, for its names
 * @param degree the polynomial degree of the point fields
 */
public record SolutionFields(Domain domain, Mesh mesh, int degree, List<OnPoints> onPoints, List<OnCells> onCells) {
    /** The primal and dual solution as u and z, and their indicators, not squared, as eta and zeta. Further goals add z_2, zeta_2 and so on. */
    public static SolutionFields of(Solution solution, Indicators indicators) {
        List<OnPoints> onPoints = new ArrayList<>(List.of(new OnPoints("u", solution.primal()::value)));
        List<OnCells> onCells = new ArrayList<>(
                List.of(new OnCells("eta", cell -> Math.sqrt(indicators.etaSquared()[cell]))));
        for (int goal = 0; goal < solution.goalCount(); goal++) {
            String suffix = goal == 0 ? "" : "_" + (goal + 1);
            double[] squares = indicators.zetaSquared(goal);
            onPoints.add(new OnPoints("z" + suffix, solution.dual(goal)::value));
            onCells.add(new OnCells("zeta" + suffix, cell -> Math.sqrt(squares[cell])));
        }
        return new SolutionFields(
                solution.problem().domain(),
                solution.mesh(),
                solution.degree(),
                List.copyOf(onPoints),
                List.copyOf(onCells));
    }

    /** The degree of cells that hold the point fields, and show it if the domain is curved. */
    int cellDegree() {
        return Math.max(degree, mesh.isCurved() ? 2 : 1);
    }

    /** A continuous piecewise polynomial, by cell and barycentric coordinates. */
    public interface Function {
        double value(int cell, double[] barycentric);
    }

    public record OnPoints(String name, Function function) {}

    public record OnCells(String name, IntToDoubleFunction function) {}
}
