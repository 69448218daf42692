package org.goafem.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final double[] TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 1, 0};

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            u^2                   @ 0  @ 0
            u^1                   @ 0  @ 1
            u^0                   @ 0  @ 0
            u^3                   @ -2 @ 12
            abs(u)*u              @ 0  @ 0
            abs(u)^0.5*u          @ 0  @ 0
            u*sqrt(abs(u)) + u    @ 0  @ 1
            u*(u^2)^(1/4)         @ 0  @ 0
            sqrt(u^2)*u           @ 0  @ 0
            sign(u)*abs(u)^1.5    @ 0  @ 0
            sqrt(max(u, 0))       @ -1 @ 0
            sqrt(max(0, u))       @ 0  @ 0
            max(u, 0)^1.5         @ -1 @ 0
            u^(x + 1)             @ 0  @ 0
            u/(1 + abs(u)^0.5)    @ 0  @ 1
            if(u > 0, log(u), u)  @ -1 @ 1
            tanh(u)               @ 900 @ 0
            """)
    void slopesInUAreRightWhereTermsDegenerate(String text, double u, double expected) {
        Formula slope = Formula.parse(text).derivative(Variable.U);
        assertThat(slope.value(1, 0, 0, u)).isCloseTo(expected, within(0.0));
        assertThat(compiled(slope, 1, u)).isCloseTo(expected, within(0.0));
    }

    /** Far from such a step or peak, the derivatives are a factor that overflows times one that underflows. */
    @ParameterizedTest
    @ValueSource(strings = {"1/(1 + exp(1000*%s))", "1/cosh(1000*%s)", "cosh(1000*%s)^(-2)", "3/(1 + exp(1000*%s))^2"})
    void theTailOfAnExponentialLayerIsFlat(String layer) {
        for (Variable variable : List.of(Variable.X, Variable.U)) {
            Formula slope = Formula.parse(layer.formatted(variable.equals(Variable.X) ? "x" : "u"))
                    .derivative(variable);
            for (double at : new double[] {0.3, 0.5, 0.705, 0.7095, 2}) {
                assertThat(compiled(slope, at, at)).as("at %s", at).isCloseTo(0, within(1e-100));
                assertThat(compiled(slope.derivative(variable), at, at))
                        .as("at %s", at)
                        .isCloseTo(0, within(1e-100));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-300", "1e-9", "0.3", "0.999", "1", "-7", "705", "-710"})
    void hyperbolicFunctionsAreAccurate(double x) {
        assertThat(compiled(Formula.parse("sinh(x)"), x, 0)).isCloseTo(StrictMath.sinh(x), withinPercentage(1e-13));
        assertThat(compiled(Formula.parse("cosh(x)"), x, 0)).isCloseTo(StrictMath.cosh(x), withinPercentage(1e-13));
        assertThat(compiled(Formula.parse("tanh(x)"), x, 0)).isCloseTo(StrictMath.tanh(x), withinPercentage(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            sin(2)*pi       @ 0  @ 0
            x*y + z/3       @ 2  @ 0
            (1 + x)*u^3     @ 7  @ 3
            sin(x)*u^2      @ -1 @ 2
            (x < 1)*u^5     @ -1 @ 5
            exp(u)          @ -1 @ -1
            abs(u)          @ -1 @ -1
            1/x             @ -1 @ 0
            x^0.5           @ -1 @ 0
            x^1e12          @ -1 @ 0
            region(1)       @ -1 @ 0
            """)
    void degrees(String text, int withQuadraticU, int inU) {
        assertThat(Formula.parse(text).polynomialDegree(2)).isEqualTo(withQuadraticU);
        assertThat(Formula.parse(text).degreeInU()).isEqualTo(inU);
    }

    @Test
    void oneLineIsOneSwitchHoweverItIsTyped() {
        Formula formula = Formula.parse("(x < 1/2) + 2*(x >= 0.5) + 4*(0.5 < x) + abs(x - 1/2) + max(x, 0.5)");
        Switch line = formula.firstSwitch(Set.of());
        assertThat(formula.firstSwitch(Set.of(line))).isNull();
        assertThat(formula.assuming(line, true).value(0.5, 0, 0, 0)).isEqualTo(6.5);
        assertThat(formula.assuming(line, false).value(0.5, 0, 0, 0)).isEqualTo(1.5);
        assertThat(formula.assuming(line, true).polynomialDegree(1)).isEqualTo(1);
    }

    @Test
    void comparisonsWithUStayPointwise() {
        assertThat(Formula.parse("(u > x) + abs(u)").firstSwitch(Set.of())).isNull();
    }

    @Test
    void affineRangesAreExactAndEvenPowersTight() {
        assertThat(Formula.parse("x + y - 1").range(TRIANGLE)).isEqualTo(new Interval(-1, 0));
        assertThat(Formula.parse("(x - y)^2").range(TRIANGLE)).isEqualTo(new Interval(0, 1));
        assertThat(Formula.parse("u + x").range(TRIANGLE)).isEqualTo(Interval.ALL);
    }

    @Test
    void nestedParametersAndTheirDerivativesStaySmall() {
        Formula nested = Formula.variable(Variable.X);
        for (int level = 0; level < 15; level++) {
            nested = Formula.parse("sin(p)*cos(p)", Scope.of(Map.of("p", nested)));
        }
        Formula second = nested.derivative(Variable.X).derivative(Variable.X);
        assertThat(second.size()).isLessThan(600);
        assertThat(second.toLatex()).contains("\\cdots").hasSizeLessThan(5000);
    }

    @Test
    void aSumOfThousandsOfTermsIsDifferentiatedAndCompiled() {
        StringBuilder text = new StringBuilder("0");
        double expected = 0;
        for (int k = 1; k <= 2000; k++) {
            text.append("+sin(").append(k).append("x)");
            expected += k * Math.cos(k * 0.3);
        }
        Formula slope = Formula.parse(text.toString()).derivative(Variable.X);
        assertThat(compiled(slope, 0.3, 0)).isCloseTo(expected, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            pi^2*sin(pi*x)        @ \\pi ^{2} \\sin(\\pi  x)
            x^(-9/20)             @ x^{-9/20}
            2*3*x                 @ 2 \\cdot 3 x
            x - (y - 1)           @ x - (y - 1)
            -(x + y)*k            @ -(x + y) k
            (-x)^2 + -x^2         @ (-x)^{2} - x^{2}
            (1/2)^x               @ \\left(\\frac{1}{2}\\right)^{x}
            (x + 1)/(2*y)         @ \\frac{x + 1}{2 y}
            exp(-x/eps)           @ e^{-x/\\varepsilon }
            sin(x)^2              @ \\sin^{2}(x)
            1.5e-3*x_0            @ 1.5\\cdot 10^{-3} x_{0}
            -(x + y <= 1/2)       @ -\\chi_{\\{x + y \\leq 1/2\\}}
            0 < x < 1             @ \\chi_{\\{0 < x < 1\\}}
            region('a_b{\\}')     @ \\chi_{\\mathrm{a\\_b???}}
            """)
    void typesetsAsWritten(String text, String latex) {
        Scope scope = Scope.of(Map.of("k", Formula.ONE, "eps", Formula.constant(0.1), "x_0", Formula.ZERO));
        assertThat(Formula.parse(text, scope).toLatex()).isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            u^3          @ 3 u^{2}
            k*u^3 - u    @ 3 k u^{2} - 1
            atan(u)      @ \\frac{1}{1 + u^{2}}
            k^2*sinh(u)  @ k^{2} \\cosh(u)
            u^k          @ k u^{k - 1}
            u^(5/3)      @ \\frac{5}{3} u^{2/3}
            sqrt(1 + u^2) @ \\frac{u}{\\sqrt{1 + u^{2}}}
            u/(1 + u^2)  @ \\frac{1 - u^{2}}{(1 + u^{2})^{2}}
            2^u          @ \\ln(2) \\cdot 2^{u}
            1/u          @ -\\frac{1}{u^{2}}
            """)
    void derivativesKeepTheNamesOfParameters(String text, String latex) {
        Formula formula = Formula.parse(text, Scope.of(Map.of("k", Formula.constant(2.5))));
        assertThat(formula.derivative(Variable.U).toLatex()).isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource({
        "erf(1), 0.8427007929497149",
        "erfc(5), 1.5374597944280349e-12",
        "log10(1000), 3",
        "asinh(sinh(-2)), -2",
        "acosh(cosh(2)), 2",
        "artanh(tanh(0.5)), 0.5",
        "floor(-0.5) + 10*floor(2), 19",
        "ceil(-0.5) + 10*ceil(2.1), 30",
        "heaviside(0) + 2*heaviside(-1), 1"
    })
    void specialFunctionsHaveTheirTabulatedValues(String text, double value) {
        assertThat(Formula.parse(text).constantValue().orElseThrow()).isCloseTo(value, within(2 * Math.ulp(value)));
    }

    @Test
    void powersOfTheGradientNormAreSmoothWhereTheGradientVanishes() {
        Scope plane = Scope.of(Map.of(), 2);
        assertThat(Formula.parse("gradu^2", plane)).isEqualTo(Formula.parse("ux^2 + uy^2"));
        assertThat(Formula.parse("gradu^2", plane).toLatex()).isEqualTo("\\left|\\nabla u\\right|^{2}");
        Formula flux = Formula.parse("(1 + gradu^1.5)*ux", plane);
        assertThat(flux.derivative(Variable.UX).value(0, 0, 0, 0)).isEqualTo(1);
        assertThat(flux.derivative(Variable.UY).value(0, 0, 0, 0)).isZero();
    }

    @Test
    void aParameterHidesTheDerivativesAndTheRarerFunctions() {
        Scope scope = Scope.of(Map.of("ux", Formula.constant(2), "gradu", Formula.constant(3), "floor", Formula.ONE));
        assertThat(Scope.objectionToName("floor")).isEmpty();
        assertThat(Formula.parse("ux*gradu + floor", scope).constantValue()).hasValue(7);
    }

    @Test
    void theTotalDerivativeGoesThroughTheSolutionAndItsGradient() {
        Formula derivative = Formula.parse("x*u*uy").totalDerivative(0);
        Formula mixed = Formula.variable(Jet.PRIMAL.second(0, 1));
        assertThat(derivative.expandsLike(Formula.parse("u*uy + x*ux*uy")
                        .plus(Formula.parse("x*u").times(mixed))))
                .isTrue();
        assertThat(derivative.expandsLike(Formula.parse("u*uy + x*ux*uy"))).isFalse();
    }

    private static double compiled(Formula formula, double x, double u) {
        double[][] out = new double[1][1];
        RowProgram.compile(List.of(formula), Set.of()).run(new double[][] {{x}, {}, {}, {u}}, out, 1);
        return out[0][0];
    }
}
