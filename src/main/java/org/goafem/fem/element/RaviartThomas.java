package org.goafem.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/**
 * The Raviart–Thomas fields on the reference simplex whose divergence and normal components have the degree of a {@link Basis}.
 *
 * <p>A field's coordinates are, in this order: its outflow through each facet and its divergence without the mean, both in {@link
 * Orthonormal} bases, and then its bubbles, which have neither. The outflow of a field S through the facet opposite corner k + 1 is −d S_k,
 * and through that opposite corner 0 it is d Σ S_k. With this scaling, the mean of the divergence is the sum of the outflows' means.
 */
public final class RaviartThomas {
    private static final Map<Basis, RaviartThomas> KNOWN = new ConcurrentHashMap<>();

    private final Basis basis;
    private final Basis higher;
    private final int d;
    private final Orthonormal inCell;
    private final Orthonormal onFacet;

    /** By axis, from coordinates to that component's coefficients in the higher basis. */
    private final Table[] components;

    /** By {@link Derivatives#pair} of axes: the means of the products of those components, in both orders. */
    private final double[][][] mass;

    private final Table imbalance;
    private final Table[] facetProjections;

    private RaviartThomas(Basis basis) {
        this.basis = basis;
        d = basis.dimension();
        higher = Basis.of(d, basis.degree() + 1);
        Tables cell = basis.inCell(2 * higher.degree());
        inCell = new Orthonormal(cell.rule(), cell.values(), cell.rule().coordinates());
        Tables facet = basis.onFacet(d, 2 * higher.degree());
        onFacet = new Orthonormal(
                facet.rule(),
                rowsOf(facet.values(), basis.nodesOn(d)),
                Arrays.copyOf(facet.rule().coordinates(), d));
        double[][][] fields = dualBasis(spanningFields());
        components = new Table[d];
        mass = new double[Derivatives.pairCount(d)][][];
        double[][] higherMass = Dense.means(
                cell.rule(), cell.of(higher).values(), cell.of(higher).values());
        for (int k = 0; k < d; k++) {
            components[k] = new Table(asDifferences(fields[k]));
            double[][] tested = Dense.times(Dense.transposed(fields[k]), higherMass);
            for (int l = 0; l <= k; l++) {
                double[][] product = Dense.times(tested, fields[l]);
                double[][] mirrored = Dense.transposed(product);
                for (int i = 0; i < product.length && l < k; i++) {
                    Rows.add(1, mirrored[i], product[i], product.length);
                }
                mass[Derivatives.pair(k, l)] = product;
            }
        }
        imbalance = new Table(imbalanceMatrix());
        facetProjections = new Table[d + 1];
        Arrays.setAll(facetProjections, this::projectionOnto);
    }

    public static RaviartThomas of(Basis basis) {
        return KNOWN.computeIfAbsent(basis, RaviartThomas::new);
    }

    /** The basis that holds the fields' components. */
    public Basis higher() {
        return higher;
    }

    public Orthonormal inCell() {
        return inCell;
    }

    /** Its corners are those of the facet, in their order. */
    public Orthonormal onFacet() {
        return onFacet;
    }

    /** The number of coordinates on all facets together. */
    public int outflows() {
        return (d + 1) * onFacet.size();
    }

    public int size() {
        return d * basis.size() + onFacet.size();
    }

    /** From coordinates to the coefficients of one component, as {@link Tables} take them. */
    public Table component(int axis) {
        return components[axis];
    }

    /** The mass matrix for a metric is the sum of these times the metric's entries. Shared: read only. */
    public double[][] mass(int pair) {
        return mass[pair];
    }

    /**
     * From the means of −S_k, axis by axis, and of −r against the nodal basis, to what the projections of S and r leave unbalanced: the
     * outflows of S, and then r − div S with its mean.
     */
    public Table imbalance() {
        return imbalance;
    }

    /** From the means of a function on a facet against the nodal basis, to the coefficients of its projection there. */
    public Table facetProjection(int facet) {
        return facetProjections[facet];
    }

    /** Entry [axis][node of the higher basis][field]: each nodal function along each axis, then ξ times those of facet 0. */
    private double[][][] spanningFields() {
        double[][] shapes = basis.values(higher.nodes());
        double[][][] fields = new double[d][higher.size()][size()];
        for (int k = 0; k < d; k++) {
            for (int node = 0; node < higher.size(); node++) {
                for (int i = 0; i < basis.size(); i++) {
                    fields[k][node][k * basis.size() + i] = shapes[i][node];
                }
                for (int i = 0; i < onFacet.size(); i++) {
                    fields[k][node][d * basis.size() + i] =
                            higher.nodes()[k + 1][node] * shapes[basis.nodesOn(0)[i]][node];
                }
            }
        }
        return fields;
    }

    /** The combinations of these fields that have one coordinate 1 and all others 0. */
    private double[][][] dualBasis(double[][][] fields) {
        int known = outflows() + basis.size() - 1;
        double[][] coordinates = new double[size()][size()];
        for (int k = 0; k < d; k++) {
            double[][] ofComponent = Dense.times(outflowsAndDivergence(higher, k), fields[k]);
            for (int i = 0; i < known; i++) {
                Rows.add(1, ofComponent[i < outflows() ? i : i + 1], coordinates[i], size());
            }
        }
        if (known < size()) {
            // The last columns of Q are orthogonal to the known rows, so they complete them.
            QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
            qr.decompose(new DMatrixRMaj(Dense.transposed(Arrays.copyOf(coordinates, known))));
            System.arraycopy(
                    Dense.transposed(qr.getQ(null, false).get2DData()), known, coordinates, known, size() - known);
        }
        double[][] inverse = Basis.inverse(coordinates);
        return Arrays.stream(fields)
                .map(component -> Dense.times(component, inverse))
                .toArray(double[][][]::new);
    }

    /** From the nodal values of a field that points along one axis, to the coordinates of its outflows and of its whole divergence. */
    private double[][] outflowsAndDivergence(Basis of, int axis) {
        List<double[]> rows = new ArrayList<>();
        for (int facet = 0; facet <= d; facet++) {
            Tables points = basis.onFacet(facet, 2 * higher.degree());
            double[][] tests = Dense.times(onFacet.nodal, rowsOf(points.values(), basis.nodesOn(facet)));
            for (double[] row : Dense.means(points.rule(), tests, points.of(of).values())) {
                Rows.scale(facet == 0 ? d : facet == axis + 1 ? -d : 0, row, row.length);
                rows.add(row);
            }
        }
        Tables points = basis.inCell(2 * higher.degree());
        double[][] slopes = of.derivative(Derivatives.along(axis), points.of(of).values());
        rows.addAll(Arrays.asList(Dense.means(points.rule(), Dense.times(inCell.nodal, points.values()), slopes)));
        return rows.toArray(new double[0][]);
    }

    private double[][] imbalanceMatrix() {
        int n = basis.size();
        double[][] inverseMass = Dense.times(Dense.transposed(inCell.nodal), inCell.nodal);
        double[][] matrix = new double[outflows() + n][(d + 1) * n];
        for (int k = 0; k < d; k++) {
            double[][] block = Dense.times(outflowsAndDivergence(basis, k), inverseMass);
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j < n; j++) {
                    matrix[i][k * n + j] = i < outflows() ? -block[i][j] : block[i][j];
                }
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[outflows() + i][d * n + j] = -inCell.nodal[i][j];
            }
        }
        return matrix;
    }

    private Table projectionOnto(int facet) {
        int[] nodes = basis.nodesOn(facet);
        double[][] inverseMass = Dense.times(Dense.transposed(onFacet.nodal), onFacet.nodal);
        double[][] matrix = new double[basis.size()][basis.size()];
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < nodes.length; j++) {
                matrix[nodes[i]][nodes[j]] = inverseMass[i][j];
            }
        }
        return new Table(asDifferences(matrix));
    }

    /** The first row, and then the others' differences from it. */
    private static double[][] asDifferences(double[][] nodal) {
        double[][] rows = Arrays.stream(nodal).map(double[]::clone).toArray(double[][]::new);
        for (int i = 1; i < rows.length; i++) {
            Rows.add(-1, rows[0], rows[i], rows[i].length);
        }
        return rows;
    }

    private static double[][] rowsOf(double[][] matrix, int[] chosen) {
        return Arrays.stream(chosen).mapToObj(row -> matrix[row]).toArray(double[][]::new);
    }
}
