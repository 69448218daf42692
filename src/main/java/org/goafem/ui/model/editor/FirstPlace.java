package org.goafem.ui.model.editor;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Bounds;

/** Where something new is put: inside the mesh and off its middle, where a symmetric problem would hide what it does to the mesh. */
public enum FirstPlace {
    GOAL(0.7),
    SOURCE(0.3);

    /** Of the mesh's extent along each axis. */
    private final double share;

    FirstPlace(double share) {
        this.share = share;
    }

    /** The coordinates, in round numbers. */
    public List<Double> in(Mesh mesh) {
        Bounds bounds = Bounds.of(mesh);
        int cell = cellNear(mesh, bounds);
        return IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> Rounding.snap(mesh.centre(cell, axis), step(mesh, bounds)))
                .toList();
    }

    /** The last digit of a round number. */
    static double step(Mesh mesh, Bounds bounds) {
        return Rounding.decade(shortestSide(mesh, bounds)) / 100;
    }

    static double shortestSide(Mesh mesh, Bounds bounds) {
        return IntStream.range(0, mesh.dimension())
                .mapToDouble(bounds::extent)
                .min()
                .orElseThrow();
    }

    private int cellNear(Mesh mesh, Bounds bounds) {
        return IntStream.range(0, mesh.cellCount())
                .boxed()
                .min(Comparator.comparingDouble(cell -> {
                    double squared = 0;
                    for (int axis = 0; axis < mesh.dimension(); axis++) {
                        squared += Math.pow(mesh.centre(cell, axis) - bounds.at(axis, share), 2);
                    }
                    return squared;
                }))
                .orElseThrow();
    }
}
