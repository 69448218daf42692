package org.goafem.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.goafem.solver.ElementMatrices;

/**
 * The nodal basis of the polynomials of one degree on a simplex, at the well-conditioned nodes of Isaac (<i>Recursive,
 * parameter-free, explicitly defined interpolation nodes for simplices</i>). Nodes are listed by the face that they lie
 * in: corners first, the interior last. Reference axis k runs from corner 0 to corner k + 1.
 */
public final class Basis {
    private static final Map<Integer, Basis> KNOWN = new ConcurrentHashMap<>();

    private final int dimension;
    private final int degree;
    private final List<int[]> indices = new ArrayList<>();
    private final int[] faces;
    private final int[][] onFacets;
    private final double[][] nodes;
    /** Turns the barycentric monomials of the degree, which are Bernstein's but for a factor, into the basis. */
    private final Table fromMonomials;

    /** For each of the {@link Derivatives}, entry [i][j] is that of basis function i at node j. */
    private final double[][][] atNodes = new double[Derivatives.COUNT][][];

    private final Table linearPart;
    private final Map<Integer, Tables> tables = new ConcurrentHashMap<>();

    private Basis(int dimension, int degree) {
        this.dimension = dimension;
        this.degree = degree;
        for (int size = 1; size <= dimension + 1; size++) {
            for (int face = 1; face < 2 << dimension; face++) {
                if (Integer.bitCount(face) == size) {
                    addIndices(face, degree, new int[dimension + 1]);
                }
            }
        }
        int n = indices.size();
        faces = new int[n];
        nodes = new double[dimension + 1][n];
        for (int node = 0; node < n; node++) {
            double[] point = recursiveNode(indices.get(node), (2 << dimension) - 1);
            for (int corner = 0; corner <= dimension; corner++) {
                nodes[corner][node] = point[corner];
                faces[node] |= indices.get(node)[corner] > 0 ? 1 << corner : 0;
            }
        }
        onFacets = new int[dimension + 1][];
        Arrays.setAll(
                onFacets,
                facet -> IntStream.range(0, n)
                        .filter(node -> (faces[node] >> facet & 1) == 0)
                        .toArray());
        double[][] vandermonde = new double[n][n];
        monomials(nodes, -1, vandermonde, n);
        fromMonomials = new Table(inverse(vandermonde));
        atNodes[Derivatives.VALUE] = CommonOps_DDRM.identity(n).get2DData();
        for (int k = 0; k < dimension; k++) {
            atNodes[Derivatives.along(k)] = slopesAtNodes(k);
            for (int l = 0; l <= k; l++) {
                atNodes[Derivatives.second(Derivatives.pair(k, l))] =
                        product(atNodes[Derivatives.along(k)], atNodes[Derivatives.along(l)], k == l ? 1 : 2);
            }
        }
        linearPart = new Table(linearEntries());
    }

    public static Basis of(int dimension, int degree) {
        return KNOWN.computeIfAbsent(4 * degree + dimension, key -> new Basis(dimension, degree));
    }

    public int dimension() {
        return dimension;
    }

    public int degree() {
        return degree;
    }

    public int size() {
        return faces.length;
    }

    /** The corners, one bit each, of the smallest face that holds a node. */
    public int face(int node) {
        return faces[node];
    }

    /** The nodes on a facet, in an order on which its two cells agree. Shared: read only. */
    public int[] nodesOn(int facet) {
        return onFacets[facet];
    }

    /** The tables for a rule that is used once. */
    public Tables at(Quadrature rule) {
        return new Tables(this, rule);
    }

    /** The tables for a rule of this degree in the cell. */
    public Tables inCell(int ruleDegree) {
        // Where no rule of an even degree is tabulated, that of the next odd one serves both.
        int degreeOfRule = SymmetricRules.has(dimension, ruleDegree) ? ruleDegree : ruleDegree | 1;
        Tables known = tables.get(degreeOfRule);
        return known != null
                ? known
                : tables.computeIfAbsent(degreeOfRule, key -> new Tables(this, Quadrature.smallest(dimension, key)));
    }

    /** The tables for a Gauss rule of this degree on each facet in turn. */
    public Tables onFacets(int ruleDegree) {
        return tables.computeIfAbsent(
                ~ruleDegree,
                key -> new Tables(
                        this, Quadrature.smallest(dimension - 1, ruleDegree).onFacets()));
    }

    /** The tables for the part of that rule which lies on one facet. */
    public Tables onFacet(int facet, int ruleDegree) {
        Quadrature all = onFacets(ruleDegree).rule();
        int count = all.size() / (dimension + 1);
        return tables.computeIfAbsent(
                ~(ruleDegree + ((facet + 1) << 16)),
                key -> new Tables(this, all.range(facet * count, (facet + 1) * count)));
    }

    /** The powers of the barycentric coordinates in the Bernstein polynomial that belongs to a node. Shared: read only. */
    int[] powers(int node) {
        return indices.get(node);
    }

    /** The basis of lower degree that holds all second derivatives. */
    Basis lower() {
        return of(dimension, Math.max(1, degree - 2));
    }

    /** The tables for the nodes of that basis, which are far fewer than a rule's points. They have no weights. */
    public Tables atLowerNodes() {
        return atNodesOf(lower());
    }

    /** The tables for the nodes of any basis. They have no weights. */
    public Tables atNodesOf(Basis other) {
        return tables.computeIfAbsent(
                Integer.MIN_VALUE + other.degree,
                key -> new Tables(this, new Quadrature(other.nodes, new double[other.size()])));
    }

    /** Sets {@code out[i][q]} to basis function i at the point with coordinates {@code barycentric[·][q]}. */
    public void values(double[][] barycentric, double[][] scratch, double[][] out, int points) {
        monomials(barycentric, -1, scratch, points);
        fromMonomials.apply(scratch, out, points);
    }

    public double[][] values(double[][] barycentric) {
        int points = barycentric[0].length;
        double[][] values = new double[size()][points];
        values(barycentric, new double[size()][points], values, points);
        return values;
    }

    /** Entry [i][j] is a derivative of basis function i at node j. Shared: read only. */
    public double[][] atNodes(int derivative) {
        return atNodes[derivative];
    }

    /** The number of entries in the lower triangle of an element matrix. */
    public int entryCount() {
        return ElementMatrices.index(size(), 0);
    }

    /** From an element matrix to the one for linear elements. */
    public Table linearPart() {
        return linearPart;
    }

    /** From the basis's values [function][point] to those of one of its derivatives. */
    double[][] derivative(int derivative, double[][] values) {
        return product(atNodes[derivative], values, 1);
    }

    private static double[][] product(double[][] left, double[][] right, double factor) {
        double[][] product = new double[left.length][right[0].length];
        new Table(left).apply(right, product, right[0].length);
        for (double[] row : product) {
            Rows.add(factor - 1, row, row, row.length);
        }
        return product;
    }

    private double[][] linearEntries() {
        double[][] table = new double[ElementMatrices.index(dimension + 1, 0)][entryCount()];
        for (int a = 0; a <= dimension; a++) {
            for (int b = 0; b <= a; b++) {
                for (int ij = 0; ij < size() * size(); ij++) {
                    int i = ij / size();
                    int j = ij % size();
                    table[ElementMatrices.index(a, b)][ElementMatrices.index(i, j)] += nodes[a][i] * nodes[b][j];
                }
            }
        }
        return table;
    }

    /** The nodes' barycentric coordinates, [corner][node]. Shared: read only. */
    public double[][] nodes() {
        return nodes;
    }

    static double[][] inverse(double[][] matrix) {
        DMatrixRMaj inverse = new DMatrixRMaj(matrix);
        CommonOps_DDRM.invert(inverse);
        return inverse.get2DData();
    }

    private double[][] slopesAtNodes(int axis) {
        int n = size();
        double[][] along = new double[n][n];
        double[][] away = new double[n][n];
        monomials(nodes, axis + 1, along, n);
        monomials(nodes, 0, away, n);
        for (int i = 0; i < n; i++) {
            Rows.add(-1, away[i], along[i], n);
        }
        fromMonomials.apply(along, away, n);
        return away;
    }

    /** The monomials, or their derivatives by one barycentric coordinate. */
    private void monomials(double[][] barycentric, int derivedBy, double[][] out, int points) {
        for (int i = 0; i < out.length; i++) {
            int[] powers = indices.get(i);
            Rows.fill(out[i], derivedBy < 0 ? 1 : powers[derivedBy], points);
            for (int corner = 0; corner <= dimension; corner++) {
                for (int power = corner == derivedBy ? 1 : 0; power < powers[corner]; power++) {
                    Rows.multiply(out[i], barycentric[corner], out[i], points);
                }
            }
        }
    }

    /** Lists the ways to share {@code total} among the corners of a face, in an order that neighbours agree on. */
    private void addIndices(int face, int total, int[] index) {
        if (face == 0) {
            if (total == 0) {
                indices.add(index.clone());
            }
            return;
        }
        for (int share = total; share >= 1; share--) {
            index[Integer.numberOfTrailingZeros(face)] = share;
            addIndices(face & (face - 1), total - share, index);
        }
    }

    /** A weighted mean of the nodes that the index has on the facets of a face. */
    private static double[] recursiveNode(int[] index, int face) {
        double[] point = new double[index.length];
        if (Integer.bitCount(face) == 1) {
            point[Integer.numberOfTrailingZeros(face)] = 1;
            return point;
        }
        int total = 0;
        for (int corner = 0; corner < index.length; corner++) {
            total += (face >> corner & 1) * index[corner];
        }
        GaussRule lobatto = new GaussRule(total - 1, 1, 1);
        for (int corner = 0; corner < index.length; corner++) {
            if ((face >> corner & 1) == 1 && index[corner] < total) {
                double weight = index[corner] == 0 ? 1 : lobatto.node(total - index[corner] - 1);
                Rows.add(weight, recursiveNode(index, face & ~(1 << corner)), point, point.length);
            }
        }
        double sum = Arrays.stream(point).sum();
        return Arrays.stream(point).map(coordinate -> coordinate / sum).toArray();
    }
}
