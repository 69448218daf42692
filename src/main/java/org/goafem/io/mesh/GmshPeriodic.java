package org.goafem.io.mesh;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.goafem.mesh.AffineMap;
import org.goafem.mesh.build.MeshLimits;

/** Gmsh's {@code $Periodic} section. Format 2.2 writes it as text even in a binary file. */
final class GmshPeriodic {
    private static final int MATRIX_ENTRIES = 16;

    private final MeshInput input;
    private final GmshValues values;
    private final MeshTables tables;

    GmshPeriodic(MeshInput input, GmshValues values, MeshTables tables) {
        this.input = input;
        this.values = values.legacy() ? values.asText() : values;
        this.tables = tables;
    }

    void read() throws IOException {
        if (tables.points().count() == 0) {
            throw input.error("$Periodic must come after $Nodes");
        }
        values.startData();
        for (int left = values.count("periodic links", MeshLimits.POINTS); left > 0; left--) {
            int dimension = values.dimension();
            values.integer("an entity's number");
            values.integer("an entity's number");
            Optional<AffineMap> transform = readTransform();
            tables.periodicLinks().add(new PeriodicLinks.Link(dimension, readPairs(), transform));
        }
    }

    private Optional<AffineMap> readTransform() throws IOException {
        int entries = 0;
        if (!values.legacy()) {
            entries = values.count("entries of a periodic transform", MATRIX_ENTRIES);
        } else if (input.startsWith('A')) {
            input.expect("Affine");
            entries = MATRIX_ENTRIES;
        }
        double[] matrix = new double[entries];
        for (int i = 0; i < entries; i++) {
            matrix[i] = values.real("an entry of a periodic transform");
        }
        return entries == MATRIX_ENTRIES ? Optional.of(AffineMap.ofRows(matrix)) : Optional.empty();
    }

    private Map<Integer, Integer> readPairs() throws IOException {
        Map<Integer, Integer> images = new HashMap<>();
        for (int left = values.count("periodic nodes", MeshLimits.POINTS); left > 0; left--) {
            int copy = tables.points().find(values.size("a node's number"));
            int original = tables.points().find(values.size("a node's number"));
            // Gmsh also lists the nodes of parts that it did not save.
            if (copy >= 0 && original >= 0) {
                images.put(original, copy);
            }
        }
        return images;
    }
}
