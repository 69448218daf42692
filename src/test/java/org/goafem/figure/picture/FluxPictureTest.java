package org.goafem.figure.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.goafem.figure.Samples.LIGHT;
import static org.goafem.figure.Samples.WORK;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.adapt.Stage;
import org.goafem.figure.Samples;
import org.goafem.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FluxPictureTest {
    private static long redPixels(Frame frame, int panel) {
        Rectangle2D area = frame.area(panel);
        return IntStream.of(frame.image()
                        .getRGB(
                                (int) area.getX(),
                                (int) area.getY(),
                                (int) area.getWidth(),
                                (int) area.getHeight(),
                                null,
                                0,
                                (int) area.getWidth()))
                .filter(pixel -> (pixel >> 16 & 255) - (pixel & 255) > 60)
                .count();
    }

    @ParameterizedTest
    @CsvSource({"paper-1d, 1, 10", "paper-2d, 1, 60", "l-shape, 3, 40", "disc, 2, 1"})
    void onlyTheRawFluxHasJumps(String example, int degree, int cells) {
        Frame frame = new Picture(
                        List.of(Panel.of(Samples.last(example, degree, cells))), Samples.settings("field=flux"))
                .render(900, 450, 1, LIGHT, WORK);
        assertThat(frame.panelCount()).isEqualTo(2);
        assertThat(redPixels(frame, 0)).isGreaterThan(200);
        assertThat(redPixels(frame, 1)).isZero();
    }

    @Test
    void theEquilibratedOutflowsOfEachCellBalanceItsSource() {
        Stage.Marked level = Samples.last("l-shape", 1, 60);
        NormalFluxes normals = Flux.of(level.solution(), WORK).get(1).normals();
        Mesh mesh = level.mesh();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double total = 0;
            for (int side = 0; side < 3; side++) {
                total += normals.outflows[3 * cell + side] * mesh.facetMeasure(cell, side);
            }
            // −div τ = 1.
            assertThat(total).isCloseTo(-mesh.volume(cell), within(1e-10));
        }
    }

    @Test
    void theColourIsTheLengthOfTheGradientWhereThatIsExact() {
        Stage.Marked level = Samples.last(Samples.BUBBLE, 4, 1);
        Mesh mesh = level.mesh();
        double x = mesh.centre(0, 0);
        double y = mesh.centre(0, 1);
        for (Flux flux : Flux.of(level.solution(), WORK)) {
            assertThat(flux.at(0, x, y, 0))
                    .isCloseTo(Math.hypot((1 - 2 * x) * y * (1 - y), x * (1 - x) * (1 - 2 * y)), within(1e-10));
        }
        Frame frame =
                new Picture(List.of(Panel.of(level)), Samples.settings("field=flux")).render(900, 450, 1, LIGHT, WORK);
        assertThat(redPixels(frame, 0)).as("jumps that are rounding").isZero();
    }
}
