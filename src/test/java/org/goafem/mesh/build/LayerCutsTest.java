package org.goafem.mesh.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Map;
import java.util.Random;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayerCutsTest {
    /** A facet that did not fit its neighbour's would count as boundary. */
    @ParameterizedTest
    @ValueSource(strings = {"l-shape", "kellogg", "fichera", "paper-3d"})
    void layersAroundAnyVerticesFillTheDomainAndFitTogether(String example) {
        Domain given = ProblemFiles.open(example, Map.of()).problem().domain();
        Random random = new Random(1);
        for (int trial = 0; trial < 5; trial++) {
            BitSet feature = new BitSet();
            random.ints(1 + trial, 0, given.mesh().vertexCount()).forEach(feature::set);

            Mesh cut = LayerCuts.apply(given, feature, vertex -> new double[] {1e-3, 0.1 + 0.1 * (vertex % 3)})
                    .mesh();

            assertThat(cut.cellCount()).isGreaterThan(given.mesh().cellCount());
            assertThat(Measures.volume(cut)).isCloseTo(Measures.volume(given.mesh()), within(1e-12));
            assertThat(Measures.boundary(cut)).isCloseTo(Measures.boundary(given.mesh()), within(1e-12));
        }
    }
}
