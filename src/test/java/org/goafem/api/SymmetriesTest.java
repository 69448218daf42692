package org.goafem.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Periodic sides, bodies of revolution, point sources, tables and the normal, as the builder states them. */
class SymmetriesTest {
    private static ProblemBuilder square() {
        return Problem.onBox(new double[2], new double[] {1, 1}, 4);
    }

    private static void assertSolvesTo(ProblemBuilder problem, double truth) {
        Level level = problem.build().solve(1e-5);

        assertThat(level.answer().error()).isLessThan(2e-5);
        assertThat(level.answer().value())
                .isCloseTo(truth, within(level.answer().error() + 1e-14));
    }

    @Test
    void aRowOfWellsHasThePotentialOfItsImages() {
        String row = "-log(2*(cosh(2*pi*(y - 0.5)) - cos(2*pi*x)))/(4*pi)";

        assertSolvesTo(
                square().periodic("x").source("1", 1, 0.5).dirichlet("1", row).point(0.25, 0.5),
                -Math.log(2) / (4 * Math.PI));
    }

    @Test
    void aLaminateFromATableConductsByItsHarmonicMean() {
        assertSolvesTo(
                square().periodic("x", "y")
                        .table("k", new double[] {0, 0.5, 1}, new double[] {1, 3, 1})
                        .a("k(x)")
                        .fvec("-k(x)", "0")
                        .j("k(x)*(1 + ux)"),
                2 / Math.log(3));
    }

    /** The solution is 1 − x, whose source 1/x is integrable in space though not in the plane. */
    @Test
    void aSourceMayBeInfiniteOnTheAxis() {
        assertSolvesTo(square().axisymmetric().f("1/x").neumann("ny != 0", "0").g("1"), Math.PI / 3);
    }

    /** By Gauss' theorem this is three times the cylinder's volume. */
    @Test
    void theNormalOfABodyOfRevolutionIsThatOfItsSurface() {
        assertSolvesTo(
                square().axisymmetric().dirichlet("1", "1").boundaryIntegral("1", "u*(x*nx + y*ny)"), 3 * Math.PI);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake(problem -> problem.periodic("z"), "no coordinate z"),
                mistake(problem -> problem.periodic("x").axisymmetric(), "only along its axis"),
                mistake(problem -> problem.axisymmetric().f("1/x^2").neumann("ny != 0", "0"), "must be below 2"),
                mistake(problem -> problem.source("1", 2, 2), "outside the domain"),
                mistake(problem -> problem.source("1", 0.3, 0.3).maximum(), "no maximum"),
                mistake(problem -> problem.source("1", 0.3, 0.3).j("gradu^2"), "no finite value"),
                mistake(problem -> problem.periodic("x").source("1", 0, 0.3).point(1, 0.3), "u is infinite"),
                mistake(problem -> problem.source("1", 0.5, 0.3).innerFlux("x == 0.5", "x < 0.5", "1"), "one side"),
                mistake(problem -> problem.table("k", new double[] {0, 2, 1}, new double[3]), "rows 2 and 3"),
                mistake(problem -> problem.f("nx"), "only in formulas on the boundary"));
    }

    private static Arguments mistake(UnaryOperator<ProblemBuilder> stated, String cause) {
        return Arguments.of(stated, cause);
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void whatHasNoMeaningIsRefused(UnaryOperator<ProblemBuilder> stated, String cause) {
        assertThatThrownBy(() -> stated.apply(square()).build())
                .isInstanceOf(GoafemException.class)
                .hasMessageContaining(cause);
    }
}
