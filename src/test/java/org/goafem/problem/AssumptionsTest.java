package org.goafem.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.goafem.io.problem.Texts;
import org.goafem.problem.Finding.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssumptionsTest {
    /** The letters are the initials of the findings for ELL, MON, GC, CGC and smooth data. All are semilinear. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            2 @ b = 'u^3'                                      @ HHHHH
            2 @ b = 'u^9 + x*u'                                @ HHHHH
            2 @ b = 'atan(u)'                                  @ HHHHH
            2 @ b = 'u^3 + u^2 + u'                            @ HHHHH
            2 @ b = '(x < 1/3)*u^3'                            @ HHHHH
            2 @ b = '(x^2 - x + 0.3)*u^3'                      @ HHHHH
            2 @ b = 'u + sin(u)'                               @ HHHHH
            2 @ b = 'abs(u)*u'                                 @ HUHHH
            2 @ b = 'u^3 - u'                                  @ HVHHH
            2 @ b = '(u - 7)^3 - 0.01*u'                       @ HVHHH
            2 @ b = '(x - 1/2)*u'                              @ HVHHH
            2 @ b = '1/u'                                      @ HVHHH
            2 @ b = 'sqrt(u)'                                  @ HVHHH
            2 @ b = '-exp(u)'                                  @ HVVVH
            2 @ b = 'sinh(u/1000)'                             @ HHVVH
            3 @ b = 'u^3'                                      @ HHHHH
            3 @ b = 'u^5'                                      @ HHHVH
            3 @ b = 'u*(1 + u^2)^1.5'                          @ HHHVH
            3 @ b = 'u^7'                                      @ HHVVH
            2 @ A = 'x'                                        @ VHHHH
            2 @ A = '1/sqrt(x^2 + y^2)'                        @ VHHHV
            2 @ A = '(x < 1/2) + 100*(x > 1/2)'                @ HHHHH
            2 @ A = 'if(x < 1/3, 1, 10)'                       @ HHHHV
            2 @ A = '1 + ((x - 0.7)^2 + (y - 0.6)^2 < 0.001)'  @ HHHHV
            2 @ A = '1 + (x^2 + y^2 < 4) + (x*y > 0)'          @ HHHHH
            2 @ A = [['1', 'x*y'], ['x*y', '1']]               @ VHHHH
            3 @ A = [['2 + x', 0.5, 0], [0.5, '1 + y*z', 'z/4'], [0, 'z/4', 1.5]] @ HHHHH
            2 @ fvec = ['-(x + y <= 1/2)', 0]; f = 'x < 1/3'   @ HHHHH
            2 @ fvec = ['x > 1/2 and y > 1/2 and x + y > 0.7', 0] @ HHHHH
            2 @ [goal]; gvec = [0, 'abs(x - y)']               @ HHHHV
            2 @ A = '1 + max(0, 1 - ((x - 0.6)^2 + (y - 0.3)^2)/0.04)^2' @ HHHHH
            2 @ A = '1 + max(0, 1 - ((x - 0.6)^2 + (y - 0.3)^2)/0.04)' @ HHHHV
            2 @ A = '1 + max(0, x - 0.3)^3*max(0, y - 0.3)^3'  @ HHHHH
            2 @ A = '1 + floor(10*x)'                          @ HHHHV
            2 @ [goal]; j = 'x*u + ux'                         @ HHHHH
            """)
    void findings(int dimension, String lines, String expected) {
        List<Finding> findings = Assumptions.check(problem(dimension, lines));
        assertThat(findings).extracting(Finding::assumption).containsExactly(Assumption.values());
        assertThat(findings.stream()
                        .map(found -> found.status().name().substring(0, 1))
                        .collect(Collectors.joining()))
                .as("%s", findings)
                .isEqualTo(expected + "H");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            A = 'u^2'                                          @ A depends on the solution
            A = '1/gradu'                                      @ A depends on the solution
            A = 'log(u - 273)'                                 @ A depends on the solution
            A = [['1 + ux^2', 'ux*uy'], ['ux*uy', '1 + uy^2']] @ A depends on the solution
            b = 'u*ux - u'                                     @ b depends on ∇u
            b = 'ux/gradu'                                     @ b depends on ∇u
            [[boundary]]; where = 1; neumann = '1 - u^4'       @ neumann is not linear in u
            [goal]; j = 'log(gradu)'                           @ the goal is not linear
            """)
    void aProblemOfTheGeneralFormGetsOneSentence(String lines, String reason) {
        assertThat(Assumptions.check(problem(2, lines)))
                .filteredOn(finding -> finding.status() != Status.HOLDS)
                .extracting(Finding::sentence)
                .singleElement()
                .asString()
                .startsWith("This problem goes beyond the paper, since " + reason + ".");
    }

    @Test
    void monotonicityIsJudgedOnTheValuesThatTheRunTakes() {
        EllipticProblem allenCahn = problem(2, "b = 'u^3 - u'");
        assertThat(Assumptions.monotonicity(allenCahn, 0.6, 2).status()).isEqualTo(Status.HOLDS);
        assertThat(Assumptions.monotonicity(allenCahn, 0.5, 2).sentence())
                .contains("(MON)", "b′ = -0.25 < 0 at u = 0.5", "do not apply");
    }

    private static EllipticProblem problem(int dimension, String lines) {
        return Texts.load((dimension == 2 ? Texts.SQUARE : Texts.CUBE) + "[equation]; " + lines)
                .problem();
    }
}
