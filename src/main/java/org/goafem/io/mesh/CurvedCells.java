package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.goafem.base.InputException;
import org.goafem.mesh.Affine;
import org.goafem.mesh.Bulge;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.CheckedMesh;
import org.jspecify.annotations.Nullable;

/** The simplices whose nodes of higher order lie off their straight places, and the maps that they define. */
final class CurvedCells {
    /** Neighbours may disagree by this share of a cell's size on where their common facet lies. */
    private static final double GAP = 1e-7;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Curved(ElementType type, int[] corners, Vector[] offsets) {}

    private final List<Curved> elements = new ArrayList<>();

    /** Notes a simplex by the positions of its corners and the step of each node from its straight place. */
    void add(ElementType type, int[] corners, Vector[] offsets) {
        if (type.dimension() > 1) {
            elements.add(new Curved(type, corners, offsets));
        }
    }

    /**
     * The mesh with the maps of its curved cells.
     *
     * @param cells the mesh's cells by their points
     * @throws InputException if a cell folds over or does not fit its neighbour
     */
    Mesh bend(CheckedMesh checked, SimplexSet cells, IntFunction<String> cellName) {
        Mesh straight = checked.mesh();
        @Nullable CellMap[] maps = new CellMap[elements.isEmpty() ? 0 : straight.cellCount()];
        for (Curved element : elements) {
            if (element.type.dimension() == straight.dimension()) {
                int[] corners = Arrays.stream(element.corners).sorted().toArray();
                int cell = cells.find(corners);
                // Vertices keep the order of their points, so the cell's corners are the sorted ones.
                List<Affine> sorted = Affine.barycentric(straight, cell);
                List<Affine> lambda = Arrays.stream(element.corners)
                        .mapToObj(point -> sorted.get(Arrays.binarySearch(corners, point)))
                        .toList();
                maps[cell] = map(element, lambda);
            }
        }
        Mesh mesh = straight.curved(maps);
        for (int cell = 0; cell < maps.length; cell++) {
            check(mesh, cell, cellName);
        }
        return mesh;
    }

    private static @Nullable CellMap map(Curved element, List<Affine> lambda) {
        List<Bulge> bulges = new ArrayList<>();
        for (int node = lambda.size(); node < element.offsets.length; node++) {
            Vector offset = element.offsets[node];
            Vector displacement = element.type.dimension() == 3 ? offset : new Vector(offset.x(), offset.y(), 0);
            int[] place = element.type.nodes().get(node);
            if (displacement.length() > 0) {
                bulges.add(
                        element.type.isComplete()
                                ? Bulge.lagrange(lambda, place, displacement)
                                : Bulge.onEdge(lambda, place, displacement));
            }
        }
        return bulges.isEmpty() ? null : new CellMap(bulges);
    }

    private static void check(Mesh mesh, int cell, IntFunction<String> cellName) {
        CellMap map = mesh.map(cell);
        if (map == null) {
            return;
        }
        if (!map.keepsOrientation(mesh, cell)) {
            throw new InputException(cellName.apply(cell) + " is too curved: it folds over, or has a corner of 0° or"
                    + " 180°; in Gmsh, mesh more finely there or set Mesh.HighOrderOptimize = 2");
        }
        for (int facet = 0; facet <= mesh.dimension(); facet++) {
            int other = mesh.neighbour(cell, facet);
            List<Vector> corners = mesh.facetPoints(cell, facet);
            Vector probe = corners.stream()
                    .reduce((one, next) -> one.towards(next, 0.382))
                    .orElseThrow();
            if (other != Mesh.BOUNDARY
                    && map.apply(probe).distance(mesh.mapped(other, probe)) > GAP * mesh.size(cell)) {
                throw new InputException(
                        cellName.apply(cell) + " and " + cellName.apply(other) + " bend their common side differently");
            }
        }
    }
}
