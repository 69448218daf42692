package org.goafem.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Part;
import org.goafem.mesh.build.CheckedMesh;

/**
 * What every reader collects: points and tagged elements. The elements of the highest dimension become the cells, and
 * those one below tag the boundary.
 */
final class MeshTables {
    /** How messages name a cell of a text file. */
    static final IntFunction<String> ON_LINE = line -> "the cell on line " + line;
    /** A mesh is plane if its thickness is below this share of its width. */
    private static final double PLANE = 1e-6;

    private final Points points = new Points();
    private final Simplices simplices = new Simplices(points);
    private final PeriodicLinks periodicLinks = new PeriodicLinks();
    private final Map<String, Integer> namedTags = new HashMap<>();
    private int[] pointOfVertex = {};

    Points points() {
        return points;
    }

    PeriodicLinks periodicLinks() {
        return periodicLinks;
    }

    Simplices simplices() {
        return simplices;
    }

    Elements elements(int dimension) {
        return simplices.ofDimension(dimension);
    }

    /** The tag of a group that has a name and no number. */
    int namedTag(String name) {
        return namedTags.computeIfAbsent(name, key -> {
            int tag = Integer.MIN_VALUE + namedTags.size();
            IntStream.rangeClosed(0, 3).forEach(dimension -> elements(dimension).name(tag, name));
            return tag;
        });
    }

    /** Adds the element whose nodes' numbers start at {@code row[from]}; {@code place} is its line or number. */
    void add(ElementType type, double[] row, int from, int[] tags, int place, Function<String, InputException> error) {
        simplices.add(new Element(type, points.indices(row, from, type.nodeCount(), error), tags, place), error);
    }

    /** The dimension of the cells. */
    int dimension() {
        return simplices.dimension();
    }

    /** Makes simplices of all elements so far, as {@link #toDomain} does. */
    void split(Path file, IntFunction<String> name) {
        inFile(file, () -> {
            checkPlane();
            simplices.finish(periodicLinks, name);
            return this;
        });
    }

    /**
     * The validated mesh.
     *
     * @param name what messages call the element at a place
     */
    Domain toDomain(Path file, IntFunction<String> name) {
        split(file, name);
        return inFile(file, () -> {
            int dimension = dimension();
            Elements cells = elements(dimension);
            IntFunction<String> cellName = cell -> name.apply(cells.place(cell));
            CheckedMesh checked = CheckedMesh.of(
                    dimension, coordinates(dimension), cells.simplices().toArray(), cellName);
            pointOfVertex = IntStream.range(0, points.count())
                    .filter(point -> checked.vertexOf(point) >= 0)
                    .toArray();
            ListedFacets facets = new ListedFacets(checked.mesh(), elements(dimension - 1), this::pointOf);
            facets.checkGroupsAreWhole(points, name);
            return new Domain(
                    simplices.curved().bend(checked, cells.simplices(), cellName),
                    parts(cells, members -> members),
                    parts(elements(dimension - 1), facets::facets),
                    periodicLinks.sides(checked, points.count()),
                    /* axisymmetric= */ false);
        });
    }

    /** The position in the file of the point that became a vertex of the domain. */
    int pointOf(int vertex) {
        return pointOfVertex[vertex];
    }

    /** Puts the name of the file before the message of a step that fails. */
    static <T> T inFile(Path file, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private double[] coordinates(int dimension) {
        double[] coordinates = new double[points.count() * dimension];
        Arrays.setAll(coordinates, i -> points.coordinate(i / dimension, i % dimension));
        return coordinates;
    }

    private void checkPlane() {
        int dimension = dimension();
        double width = 0;
        double thickness = 0;
        BitSet used = new BitSet();
        simplices.cellPoints().forEach(used::set);
        int first = used.nextSetBit(0);
        for (int point = first; point >= 0; point = used.nextSetBit(point + 1)) {
            for (int axis = 0; axis < 3; axis++) {
                double offset = Math.abs(points.coordinate(point, axis) - points.coordinate(first, axis));
                if (axis < Math.min(dimension, 2)) {
                    width = Math.max(width, offset);
                } else {
                    thickness = Math.max(thickness, offset);
                }
            }
        }
        if (dimension == 3 && thickness == 0) {
            throw new InputException("all cells are flat: they are solids, but lie in one plane z = constant");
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

    private static List<Part> parts(Elements elements, UnaryOperator<BitSet> inMesh) {
        List<Part> parts = new ArrayList<>();
        new TreeMap<>(elements.tagged())
                .forEach((tag, members) ->
                        parts.add(new Part(elements.name(tag), Math.max(tag, -1), inMesh.apply(members))));
        parts.removeIf(part -> part.members().isEmpty());
        return parts;
    }
}
