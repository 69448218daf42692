package org.goafem.adapt.automatic;

import java.util.BitSet;
import java.util.Optional;
import org.goafem.base.Work;
import org.goafem.fem.Solution;
import org.goafem.fem.element.Rows;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;

/**
 * How to get from one level to the next in a large step: the next degree, and how often to bisect each cell.
 *
 * <p>Where the solution is smooth, a bisection divides a cell's {@linkplain Shares share} of the error by 2^s, with s = 2m/d + 1. Each cell is
 * bisected until its share should be below a threshold. At a singular vertex the shares fall far more slowly. That rate is measured from one level to
 * the next, and the cells at the vertex go as much deeper as it asks for.
 */
public final class Plan {
    /** The last step aims at this share of what is allowed, so that it seldom falls short. */
    private static final double AIM = 0.3;

    /** While the error is this many times what is allowed, nearly all cells will need bisecting, so a step does more of it at once. */
    private static final double FAR = 10;

    /** A vertex is singular if its shares fall at less than this part of the smooth rate. */
    private static final double SINGULAR = 0.35;

    /** A lower rate of a singular vertex is not believed. */
    private static final double SLOWEST = 0.02;

    /** A singular vertex goes down at most this many times as far as it last did, since its rate is extrapolated. */
    private static final int REACH = 4;

    /** The share of the smooth rate that a prediction counts on, since coarse cells do not yet reach all of it. */
    private static final double CAUTION = 0.7;

    private final Mesh mesh;
    private final double[] shares;
    private final double smoothRate;
    private final int degree;
    private final int nextDegree;

    /** By vertex: the mean share and generation of its cells, and where it is singular, its rate and the most generations that it may go down. */
    private final double[] meanShares;

    private final double[] meanGenerations;
    private final double[] singularRates;
    private final int[] mostGenerations;

    private final int[] byCell;
    private final int[] byVertex;

    /**
     * Plans a step.
     *
     * @param least the cells that are bisected in any case, unless the step is to be the last
     * @param mostUnknowns the step stays about within this size
     */
    public Plan(Solution solution, double[] shares, BitSet least, Optional<Plan> previous, double mostUnknowns) {
        mesh = solution.mesh();
        degree = solution.degree();
        this.shares = shares;
        int d = mesh.dimension();
        smoothRate = 2.0 * degree / d + 1;
        byCell = new int[mesh.cellCount()];
        byVertex = new int[mesh.joinedVertexCount()];
        meanShares = new double[byVertex.length];
        meanGenerations = new double[byVertex.length];
        singularRates = new double[byVertex.length];
        mostGenerations = new int[byVertex.length];
        takeMeans();
        previous.filter(before -> before.degree == degree).ifPresent(this::findSingularVertices);

        double excess = Rows.sum(shares, shares.length);
        nextDegree = Degrees.next(mesh, degree, Degrees.best(solution.problem()), excess, mostUnknowns);
        double mostCells = mostUnknowns / Degrees.unknowns(mesh, nextDegree) * shares.length;
        // A higher degree does most of the step, and leaves to bisection the cells that stand out.
        double threshold = excess / shares.length * (nextDegree > degree ? 8 : excess > FAR ? 0.05 : 0.5);
        boolean isLast = false;
        while (threshold > 0
                && threshold < excess
                && (predictedCells(threshold) > mostCells
                        || (excess > 1 && predictedExcess(Math.sqrt(2) * threshold) <= AIM))) {
            threshold *= Math.sqrt(2);
            isLast = true;
        }
        for (int cell = 0; cell < byCell.length; cell++) {
            byCell[cell] = Math.max(bisections(cell, threshold), !isLast && least.get(cell) ? 1 : 0);
        }
        for (int vertex = 0; vertex < byVertex.length; vertex++) {
            byVertex[vertex] = generations(vertex, threshold);
        }
        if (cells().isEmpty()) {
            least.stream().forEach(cell -> byCell[cell] = 1);
        }
    }

    /** The level's error as a multiple of what is allowed, summed over the goals. */
    public double excess() {
        return Rows.sum(shares, shares.length);
    }

    public int nextDegree() {
        return nextDegree;
    }

    /** The cells that are bisected at least once. */
    public BitSet cells() {
        BitSet cells = new BitSet();
        for (int cell = 0; cell < byCell.length; cell++) {
            cells.set(cell, byCell[cell] > 0 || singularCorner(cell, byVertex) >= 0);
        }
        return cells;
    }

    public Refinement refine(Work work) {
        return Bisection.refine(mesh, byCell, byVertex, work);
    }

    private void takeMeans() {
        int[] counts = new int[meanShares.length];
        for (int cell = 0; cell < shares.length; cell++) {
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                int vertex = mesh.joinedVertex(cell, corner);
                counts[vertex]++;
                meanShares[vertex] += (shares[cell] - meanShares[vertex]) / counts[vertex];
                meanGenerations[vertex] += (mesh.generation(cell) - meanGenerations[vertex]) / counts[vertex];
            }
        }
    }

    private void findSingularVertices(Plan before) {
        for (int vertex = 0; vertex < before.meanShares.length && mesh.dimension() < 3; vertex++) {
            double deeper = meanGenerations[vertex] - before.meanGenerations[vertex];
            double rate = Math.log(before.meanShares[vertex] / meanShares[vertex]) / Math.log(2) / deeper;
            if (deeper >= 0.9 && rate <= SINGULAR * smoothRate) {
                singularRates[vertex] = Math.max(rate, SLOWEST);
                mostGenerations[vertex] = (int) Math.max(2 * mesh.dimension(), REACH * deeper);
            }
        }
    }

    private int bisections(int cell, double threshold) {
        return shares[cell] > threshold
                ? (int) Math.min(mesh.dimension(), Math.ceil(log2(shares[cell] / threshold) / smoothRate))
                : 0;
    }

    private int generations(int vertex, double threshold) {
        return singularRates[vertex] > 0 && meanShares[vertex] > threshold
                ? (int) Math.min(
                        mostGenerations[vertex],
                        Math.ceil(log2(4 * meanShares[vertex] / threshold) / singularRates[vertex]))
                : 0;
    }

    /** The vertex of a cell that has the largest of these numbers; −1 if all are 0. */
    private int singularCorner(int cell, int[] numbers) {
        int found = -1;
        for (int corner = 0; corner <= mesh.dimension(); corner++) {
            int vertex = mesh.joinedVertex(cell, corner);
            found = numbers[vertex] > 0 && (found < 0 || meanShares[vertex] > meanShares[found]) ? vertex : found;
        }
        return found;
    }

    private double predictedExcess(double threshold) {
        double sum = 0;
        for (int cell = 0; cell < shares.length; cell++) {
            int vertex = singularCorner(cell, mostGenerations);
            double halvings = vertex >= 0
                    ? singularRates[vertex] * generations(vertex, threshold)
                    : (smoothRate - 1) * bisections(cell, threshold) * CAUTION;
            sum += halvings == 0 ? shares[cell] : shares[cell] * Math.pow(2, -halvings);
        }
        return sum;
    }

    /** The closure about doubles the new cells. */
    private double predictedCells(double threshold) {
        double cells = shares.length;
        for (int cell = 0; cell < shares.length; cell++) {
            cells += 2 * ((1 << bisections(cell, threshold)) - 1);
        }
        return cells;
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
