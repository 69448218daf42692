package org.goafem.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ShapesTest {
    @Test
    void theCapacitanceOfACableFollowsItsCore() {
        Problem cable = Problem.onDisc("0", "0", "2", "shield")
                .hole("d", "0", "0.5", "core")
                .parameter("d", "0")
                .dirichletOn("core", "1")
                .boundaryFluxOn("core", "1")
                .build();

        // Here the hyperbolic cosine of 2π over the capacitance is (4 + 1/4 − d²)/2.
        assertThat(Math.cosh(
                        2 * Math.PI / cable.withParameter("d", "-1").solve(1e-5).goal()))
                .isCloseTo(1.625, within(1e-5));
        assertThatThrownBy(() -> cable.withParameter("d", "1.6"))
                .isInstanceOf(GoafemException.class)
                .hasMessageContainingAll("holes", "d = 1.6");
    }

    @Test
    void aWallOfAnyThicknessHasItsResistance() {
        Problem wall = Problem.onPolygon(
                        new String[][] {{"0", "0"}, {"L", "0"}, {"L", "1"}, {"0", "1"}},
                        "cut",
                        "outside",
                        "cut",
                        "inside")
                .parameter("L", "1")
                .neumannOn("cut", "0")
                .neumannOn("inside", "1")
                .robinOn("outside", "4", "0")
                .boundaryIntegralOn("inside", "u")
                .build();

        assertThat(wall.withParameter("L", "3").loop().maxLevel(0).last().goal())
                .isCloseTo(3 + 1.0 / 4, within(1e-9));
    }
}
