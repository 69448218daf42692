package org.goafem.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.build.CheckedMesh;
import org.goafem.mesh.build.Facets;

/**
 * What every reader collects: points and tagged elements. The elements of the highest dimension become the cells, and
 * those one below tag the boundary.
 */
final class MeshTables {
    /** How messages name a cell of a text file, before its line. */
    static final String ON_LINE = "the cell on line ";
    /** A mesh is plane if its thickness is below this share of its width. */
    private static final double PLANE = 1e-6;

    private final Points points = new Points();
    private final CurvedCells curvedCells = new CurvedCells(points);
    private final PeriodicLinks periodicLinks = new PeriodicLinks();
    private final List<Elements> elements =
            IntStream.rangeClosed(0, 3).mapToObj(Elements::new).toList();

    /** The refusal of an element with a shape such as "a prism". */
    static String notASimplex(String shape) {
        return "the mesh holds " + shape + "; cells must be intervals, triangles or tetrahedra, so quadrilaterals and"
                + " other shapes need to be split first";
    }

    Points points() {
        return points;
    }

    CurvedCells curvedCells() {
        return curvedCells;
    }

    PeriodicLinks periodicLinks() {
        return periodicLinks;
    }

    Elements elements(int dimension) {
        return elements.get(dimension);
    }

    /** Adds the element whose corners' numbers start at {@code row[from]}; further nodes are of higher order. */
    void add(int dimension, double[] row, int from, int[] tags, int place, Function<String, InputException> error) {
        elements(dimension).add(points.indices(row, from, dimension + 1, error), tags, place, error);
    }

    /** The dimension of the cells. */
    int dimension() {
        int dimension = 3;
        while (dimension > 1 && elements(dimension).simplices().count() == 0) {
            dimension--;
        }
        return dimension;
    }

    /** The validated mesh; messages name a cell by the prefix and its place. */
    Domain toDomain(Path file, String cellPrefix) {
        int dimension = dimension();
        Elements cells = elements(dimension);
        try {
            int[] corners = cells.simplices().toArray();
            checkPlane(dimension, corners);
            IntFunction<String> cellName = cell -> cellPrefix + cells.place(cell);
            CheckedMesh checked = CheckedMesh.of(dimension, coordinates(dimension), corners, cellName);
            return new Domain(
                    curvedCells.bend(checked, cells.simplices(), cellName),
                    parts(cells, members -> members),
                    boundaries(checked, elements(dimension - 1)),
                    periodicLinks.sides(checked, points.count()));
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private double[] coordinates(int dimension) {
        double[] coordinates = new double[points.count() * dimension];
        Arrays.setAll(coordinates, i -> points.coordinate(i / dimension, i % dimension));
        return coordinates;
    }

    private void checkPlane(int dimension, int[] corners) {
        double width = 0;
        double thickness = 0;
        BitSet used = new BitSet();
        Arrays.stream(corners).forEach(used::set);
        for (int point = used.nextSetBit(0); point >= 0; point = used.nextSetBit(point + 1)) {
            for (int axis = 0; axis < 3; axis++) {
                double offset = Math.abs(points.coordinate(point, axis) - points.coordinate(corners[0], axis));
                if (axis < Math.min(dimension, 2)) {
                    width = Math.max(width, offset);
                } else {
                    thickness = Math.max(thickness, offset);
                }
            }
        }
        if (dimension == 3 && thickness == 0) {
            throw new InputException("all cells are flat: they have four corners in one plane z = constant, as if "
                    + notASimplex("a quadrilateral"));
        }
        if (dimension < 3 && thickness > PLANE * width) {
            throw new InputException(
                    dimension == 2
                            ? "this is a surface mesh: its triangles do not lie in one plane z = constant, and it has"
                                    + " no tetrahedra; mesh the volume (in Gmsh, give it a physical group), or lay a"
                                    + " plane mesh into the xy-plane"
                            : "this is a mesh of curves: its lines do not run along the x-axis, and it has no"
                                    + " triangles; mesh the surface (in Gmsh, give it a physical group)");
        }
    }

    /** The tagged facets, also inner ones. Those with the tag 0 are what Triangle lists of the rest of the mesh. */
    private List<Part> boundaries(CheckedMesh checked, Elements listed) {
        int[] pointOf = IntStream.range(0, points.count())
                .filter(point -> checked.vertexOf(point) >= 0)
                .toArray();
        Mesh mesh = checked.mesh();
        int[] facetOf = new int[listed.simplices().count()];
        Arrays.fill(facetOf, -1);
        IntConsumer find = facet -> {
            int[] corners = Facets.vertices(mesh, facet);
            Arrays.setAll(corners, i -> pointOf[corners[i]]);
            int element = listed.simplices().find(corners);
            if (element >= 0
                    && !(mesh.isInner(facet)
                            && listed.tagged().getOrDefault(0, new BitSet()).get(element))) {
                facetOf[element] = facet;
            }
        };
        Arrays.stream(Facets.boundary(mesh)).forEach(find);
        if (Arrays.stream(facetOf).anyMatch(facet -> facet < 0)) {
            Arrays.stream(Facets.inner(mesh)).forEach(find);
        }
        return parts(
                listed,
                members -> members.stream()
                        .map(element -> facetOf[element])
                        .filter(facet -> facet >= 0)
                        .flatMap(facet -> Arrays.stream(Facets.sides(mesh, facet)))
                        .collect(BitSet::new, BitSet::set, BitSet::or));
    }

    private static List<Part> parts(Elements elements, UnaryOperator<BitSet> inMesh) {
        List<Part> parts = new ArrayList<>();
        new TreeMap<>(elements.tagged())
                .forEach((tag, members) ->
                        parts.add(new Part(elements.name(tag), Math.max(tag, -1), inMesh.apply(members))));
        parts.removeIf(part -> part.members().isEmpty());
        return parts;
    }
}
