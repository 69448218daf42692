package org.goafem.io.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.goafem.mesh.AffineMap;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;

/** The periodic sides of an initial mesh, as {@code periodic.bin}. */
final class SavedPeriodicSides {
    static final String ENTRY = "periodic.bin";

    private static final int TRANSFORM_ENTRIES = 12;

    private SavedPeriodicSides() {}

    static void write(Domain domain, BinaryOutput out) throws IOException {
        for (PeriodicSides sides : domain.periodic()) {
            out.integers(sides.vertices());
            out.integers(sides.images());
            out.doubles(sides.transform().map(AffineMap::rows).orElse(new double[0]));
            out.integers(sides.facets().stream().toArray());
            out.integers(sides.imageFacets().stream().toArray());
        }
    }

    static Domain read(Domain domain, BinaryInput in) {
        Mesh mesh = domain.mesh();
        List<PeriodicSides> periodic = new ArrayList<>();
        while (!in.isAtEnd()) {
            int[] vertices = in.indices(mesh.vertexCount());
            int[] images = in.indices(mesh.vertexCount());
            double[] rows = in.doubles();
            if (vertices.length != images.length || (rows.length != 0 && rows.length != TRANSFORM_ENTRIES)) {
                throw in.damaged("holds a part of a periodic side");
            }
            Optional<AffineMap> transform = rows.length == 0 ? Optional.empty() : Optional.of(AffineMap.ofRows(rows));
            periodic.add(new PeriodicSides(vertices, images, transform, facets(mesh, in), facets(mesh, in)));
        }
        return domain.withPeriodic(periodic);
    }

    private static BitSet facets(Mesh mesh, BinaryInput in) {
        int[] facets = in.indices(mesh.cellCount() * (mesh.dimension() + 1L));
        if (facets.length == 0) {
            throw in.damaged("holds a periodic side without facets");
        }
        return Arrays.stream(facets).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
