package org.goafem.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goafem.io.problem.Examples;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.problem.Texts;
import org.junit.jupiter.api.Test;
import org.scilab.forge.jlatexmath.TeXFormula;

class TypesetTest {
    @Test
    void shortDataStandInTheStatement() {
        EllipticProblem problem = Texts.load(Texts.SQUARE + "[equation]; b = 'u^3'; f = 1; [goal]; g = 'x'")
                .problem();
        assertThat(Typeset.equation(problem)).containsExactly("-\\Delta u + u^{3} = 1");
        assertThat(Typeset.dual(problem)).containsExactly("-\\Delta z + 3 u^{2}\\, z = x");
        assertThat(Typeset.goal(problem)).containsExactly("G(u) = \\int_\\Omega x\\, u \\, \\mathrm{d}x");
    }

    @Test
    void aNegativeWeightOrStrengthIsSubtracted() {
        EllipticProblem problem = Texts.load(
                        Texts.SQUARE
                                + "[equation]; f = 1; [[source]]; point = [0.3, 0.3]; strength = -5; [goal]; point = [[0.5, 0.5], [0.2, 0.7]]; weights = [1, -3]")
                .problem();
        assertThat(Typeset.equation(problem).get(0)).contains("= 1 - 5\\, \\delta");
        assertThat(Typeset.goal(problem).get(0)).contains(") - 3\\, u(");
    }

    @Test
    void aDerivedSourceIsTidiedAndItsParametersAreListed() {
        EllipticProblem problem = Texts.load(
                        "[parameters]; k = 2; " + Texts.SQUARE + "[equation]; exact = 'k*sin(pi*x)*sin(pi*y)'")
                .problem();
        assertThat(Typeset.equation(problem)).last().isEqualTo("f = 2 k \\pi ^{2} \\sin(\\pi  x) \\sin(\\pi  y)");
        assertThat(Typeset.parameters(problem)).containsExactly("k = 2");
    }

    @Test
    void everyExampleCanBeTypeset() {
        for (String name : Examples.names()) {
            EllipticProblem problem = ProblemFiles.open(name, Map.of()).problem();
            Stream.of(
                            Typeset.equation(problem),
                            Typeset.boundary(problem),
                            Typeset.goal(problem),
                            Typeset.dual(problem))
                    .flatMap(List::stream)
                    .forEach(line ->
                            assertThatCode(() -> new TeXFormula(line)).as(line).doesNotThrowAnyException());
        }
    }

    @Test
    void convectionRunsBackwardsInTheDualAndADensityIsLinearised() {
        EllipticProblem problem = Texts.load(Texts.SQUARE + "[equation]; b = '3*ux'; f = 1; [goal]; j = 'u^2'")
                .problem();
        assertThat(Typeset.equation(problem)).containsExactly("-\\Delta u + 3 u_{x} = 1");
        assertThat(Typeset.dual(problem))
                .containsExactly(
                        "-\\mathrm{div}\\, \\boldsymbol{\\tau} - 2 u = 0",
                        "\\boldsymbol{\\tau} = \\left(z_{x} + 3 z,\\ z_{y}\\right)");
    }
}
