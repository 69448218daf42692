package org.goafem.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable conforming mesh of intervals, triangles or tetrahedra.
 *
 * <p>A cell's corners are listed by rising vertex number, so its orientation is arbitrary, and two cells list a facet
 * that they share in the same order. Facet {@code k} of a cell lies opposite its corner {@code k}. Refinement keeps
 * the numbers of the old vertices and puts children in their parent's place.
 *
 * <p>On a curved domain the mesh stays straight, and so do the coordinates and measures that it gives. Each curved cell
 * has a {@linkplain #map map} onto its true shape, which may also move its vertices.
 *
 * <p>In a {@linkplain #isPeriodic periodic} mesh, the cells on two joined sides are neighbours. The vertices that match there are
 * called twins. Each keeps its own number and coordinates, but twins have consecutive numbers and one {@link #joinedVertex}.
 */
public final class Mesh {
    /** What {@link #neighbour} gives for a facet on the boundary. */
    public static final int BOUNDARY = -1;

    final int dimension;
    final double[] coordinates;
    final int[] cells;
    /** Per facet: 4 × neighbour + the neighbour's facet, or on the boundary the complement of the initial facet. */
    final int[] across;
    /** Per cell: its corners in the order of Maubach's bisection, two bits each. */
    final byte[] bisectionOrder;

    final short[] generations;
    final int[] initialCells;
    /** Per initial cell, null where it is straight; empty if all are. */
    final @Nullable CellMap[] maps;

    /** Null unless the mesh is periodic. */
    final @Nullable Twins twins;

    Mesh(
            int dimension,
            double[] coordinates,
            int[] cells,
            int[] across,
            byte[] bisectionOrder,
            short[] generations,
            int[] initialCells,
            @Nullable CellMap[] maps) {
        this(dimension, coordinates, cells, across, bisectionOrder, generations, initialCells, maps, null);
    }

    Mesh(
            int dimension,
            double[] coordinates,
            int[] cells,
            int[] across,
            byte[] bisectionOrder,
            short[] generations,
            int[] initialCells,
            @Nullable CellMap[] maps,
            @Nullable Twins twins) {
        this.twins = twins;
        this.dimension = dimension;
        this.coordinates = coordinates;
        this.cells = cells;
        this.across = across;
        this.bisectionOrder = bisectionOrder;
        this.generations = generations;
        this.initialCells = initialCells;
        this.maps = maps;
    }

    /**
     * An initial mesh with the given numbers of cells and vertices. The input is trusted: every vertex is used, no
     * cell is flat, and a facet has at most two cells.
     *
     * @param coordinates {@code dimension} numbers for each vertex
     * @param cells {@code dimension + 1} vertices for each cell, in any order
     */
    public static Mesh of(int dimension, double[] coordinates, int[] cells) {
        return InitialMesh.build(dimension, coordinates.clone(), cells.clone());
    }

    /** This initial mesh with a map for each curved cell, and null for each straight one. */
    public Mesh curved(@Nullable CellMap[] cellMaps) {
        return Arrays.stream(cellMaps).allMatch(Objects::isNull)
                ? this
                : new Mesh(
                        dimension,
                        coordinates,
                        cells,
                        across,
                        bisectionOrder,
                        generations,
                        initialCells,
                        cellMaps.clone(),
                        twins);
    }

    /**
     * This initial mesh with some boundary facets joined in pairs. The input is trusted: no cell holds two twins, and edges or facets whose
     * ends are twins are joined through such pairs.
     *
     * @param joinedVertices for each vertex its {@link #joinedVertex}; they start at 0 and rise by 0 or 1 from vertex to vertex
     * @param facetPairs two facets for each pair, numbered as in {@link #initialFacet}
     */
    public Mesh periodic(int[] joinedVertices, int[] facetPairs) {
        return Twins.join(this, joinedVertices.clone(), facetPairs);
    }

    /** Whether any sides are joined. */
    public boolean isPeriodic() {
        return twins != null;
    }

    /** The number of a corner's vertex where twins count as one. */
    public int joinedVertex(int cell, int corner) {
        return joined().vertex(cell, corner);
    }

    public int joinedVertexCount() {
        return joined().vertexCount();
    }

    /** The same cells with the joined vertices, whose coordinates have no meaning. This mesh itself if it is not periodic. */
    Mesh joined() {
        return twins == null ? this : twins.joined;
    }

    /** Whether a facet is joined to one on another side of the domain. */
    public boolean isPeriodic(int cell, int facet) {
        int other = twins == null ? BOUNDARY : neighbour(cell, facet);
        for (int k = 0; other != BOUNDARY && k < dimension; k++) {
            if (vertex(cell, k < facet ? k : k + 1) != vertex(other, k < neighbourFacet(cell, facet) ? k : k + 1)) {
                return true;
            }
        }
        return false;
    }

    /** The cell that touches a facet in space: the {@link #neighbour}, but {@link #BOUNDARY} on periodic sides. */
    public int adjacent(int cell, int facet) {
        return isPeriodic(cell, facet) ? BOUNDARY : neighbour(cell, facet);
    }

    /** Whether any cell has a map. */
    public boolean isCurved() {
        return maps.length > 0;
    }

    /** The map from a cell onto its true shape, which is that of its initial cell; null if the cell is straight. */
    public @Nullable CellMap map(int cell) {
        return maps.length == 0 ? null : maps[initialCells[cell]];
    }

    /** Where a point of a straight cell lies in the domain. */
    public Vector mapped(int cell, Vector point) {
        CellMap map = map(cell);
        return map == null ? point : map.apply(point);
    }

    public int dimension() {
        return dimension;
    }

    public int vertexCount() {
        return coordinates.length / dimension;
    }

    public int cellCount() {
        return generations.length;
    }

    /** A vertex's coordinate; 0 on the axes that the mesh does not have. */
    public double coordinate(int vertex, int axis) {
        return axis < dimension ? coordinates[vertex * dimension + axis] : 0;
    }

    public Vector point(int vertex) {
        return new Vector(coordinate(vertex, 0), coordinate(vertex, 1), coordinate(vertex, 2));
    }

    public Vector corner(int cell, int corner) {
        return point(vertex(cell, corner));
    }

    public List<Vector> cornerPoints(int cell) {
        return IntStream.rangeClosed(0, dimension)
                .mapToObj(corner -> corner(cell, corner))
                .toList();
    }

    public List<Vector> facetPoints(int cell, int facet) {
        return IntStream.rangeClosed(0, dimension)
                .filter(corner -> corner != facet)
                .mapToObj(corner -> corner(cell, corner))
                .toList();
    }

    public int[] vertices(int cell) {
        return Arrays.copyOfRange(cells, cell * (dimension + 1), (cell + 1) * (dimension + 1));
    }

    /** Whether a facet, numbered as cell × (dimension + 1) + facet, has a cell on its other side. */
    public boolean isInner(int facet) {
        return across[facet] >= 0;
    }

    /** The vertices of all cells, as {@link #of} takes them. */
    public int[] cellTable() {
        return cells.clone();
    }

    /** One corner of the first {@code count} of some cells; entry [axis][i] of {@code out} is for cell i. */
    public void gatherCorner(int[] some, int count, int corner, double[][] out) {
        // With fewer than three axes, the last is written again, which is quicker than a loop over them.
        int second = Math.min(1, dimension - 1);
        double[] x = out[0];
        double[] y = out[second];
        double[] z = out[dimension - 1];
        for (int i = 0; i < count; i++) {
            int at = dimension * cells[some[i] * (dimension + 1) + corner];
            x[i] = coordinates[at];
            y[i] = coordinates[at + second];
            z[i] = coordinates[at + dimension - 1];
        }
    }

    public int vertex(int cell, int corner) {
        return cells[cell * (dimension + 1) + corner];
    }

    /** The cell on the other side of a facet, or {@link #BOUNDARY}. */
    public int neighbour(int cell, int facet) {
        int other = across[cell * (dimension + 1) + facet];
        return other < 0 ? BOUNDARY : other >> 2;
    }

    /** The number that an inner facet has in the cell on its other side. */
    public int neighbourFacet(int cell, int facet) {
        return across[cell * (dimension + 1) + facet] & 3;
    }

    /** For a boundary facet, the facet of the initial mesh that holds it, as cell × (dimension + 1) + facet. */
    public int initialFacet(int cell, int facet) {
        return ~across[cell * (dimension + 1) + facet];
    }

    /** The cell of the initial mesh that holds this one. */
    public int initialCell(int cell) {
        return initialCells[cell];
    }

    /** The number of bisections between the initial cell and this one. */
    public int generation(int cell) {
        return generations[cell];
    }

    /** The corner at end 0 or 1 of the edge that the cell's next bisection halves. */
    public int refinementCorner(int cell, int end) {
        return bisectionOrder[cell] >> (2 * end * tag(generations[cell])) & 3;
    }

    /** Maubach's tag: the position, in bisection order, of the refinement edge's second end. */
    int tag(int generation) {
        return dimension - generation % dimension;
    }

    /** The cell's volume, negative if its corners are in left-handed order. */
    public double signedVolume(int cell) {
        double a = edge(cell, 0, 1, 0);
        if (dimension == 1) {
            return a;
        }
        double b = edge(cell, 0, 1, 1);
        double p = edge(cell, 0, 2, 0);
        double q = edge(cell, 0, 2, 1);
        if (dimension == 2) {
            return (a * q - b * p) / 2;
        }
        double c = edge(cell, 0, 1, 2);
        double r = edge(cell, 0, 2, 2);
        return (edge(cell, 0, 3, 0) * (b * r - c * q)
                        + edge(cell, 0, 3, 1) * (c * p - a * r)
                        + edge(cell, 0, 3, 2) * (a * q - b * p))
                / 6;
    }

    public double volume(int cell) {
        return Math.abs(signedVolume(cell));
    }

    /** The paper's h_T = |T|^(1/d). */
    public double size(int cell) {
        double volume = volume(cell);
        return dimension == 1 ? volume : dimension == 2 ? Math.sqrt(volume) : Math.cbrt(volume);
    }

    /** A cell's least height. In a stretched cell it is far below the {@link #size}. */
    public double thickness(int cell) {
        double widest = 0;
        for (int facet = 0; facet <= dimension; facet++) {
            widest = Math.max(widest, facetMeasure(cell, facet));
        }
        return dimension * volume(cell) / widest;
    }

    /** A facet's length or area; 1 in one dimension. */
    public double facetMeasure(int cell, int facet) {
        if (dimension == 1) {
            return 1;
        }
        int first = (facet + 1) % (dimension + 1);
        int second = (facet + 2) % (dimension + 1);
        double a = edge(cell, first, second, 0);
        double b = edge(cell, first, second, 1);
        if (dimension == 2) {
            return Math.sqrt(a * a + b * b);
        }
        int third = (facet + 3) % 4;
        double c = edge(cell, first, second, 2);
        double p = edge(cell, first, third, 0);
        double q = edge(cell, first, third, 1);
        double r = edge(cell, first, third, 2);
        double x = b * r - c * q;
        double y = c * p - a * r;
        double z = a * q - b * p;
        return Math.sqrt(x * x + y * y + z * z) / 2;
    }

    /** A coordinate of the cell's centre of mass. */
    public double centre(int cell, int axis) {
        double sum = 0;
        for (int corner = 0; corner <= dimension; corner++) {
            sum += coordinate(vertex(cell, corner), axis);
        }
        return sum / (dimension + 1);
    }

    /** The cell's corners as x, y, z each. */
    public double[] corners(int cell) {
        double[] corners = new double[3 * (dimension + 1)];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = coordinate(vertex(cell, i / 3), i % 3);
        }
        return corners;
    }

    /** Roughly the memory that this mesh holds. */
    public long bytes() {
        return 8L * coordinates.length
                + 8L * cells.length
                + 7L * cellCount()
                + (twins == null ? 0 : 4L * cells.length + 12L * vertexCount());
    }

    private double edge(int cell, int from, int to, int axis) {
        return coordinates[vertex(cell, to) * dimension + axis] - coordinates[vertex(cell, from) * dimension + axis];
    }
}
