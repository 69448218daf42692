package org.goafem.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.goafem.formula.RandomFormulas.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scilab.forge.jlatexmath.TeXFormula;

class FormulaPropertiesTest {
    private static final List<Variable> VARIABLES = List.of(Variable.X, Variable.Y, Variable.Z, Variable.U);

    @Test
    void simplifiedFormulasKeepTheirValues() {
        RandomFormulas random = new RandomFormulas(1, true);
        for (int i = 0; i < 2000; i++) {
            Case formula = random.next(4);
            double[] p = random.point();
            assertClose(
                    value(Formula.parse(formula.text()), p), formula.truth().applyAsDouble(p), 1e-11, formula.text());
        }
    }

    @Test
    void firstAndSecondDerivativesAgreeWithDifferences() {
        RandomFormulas random = new RandomFormulas(2, false);
        for (int i = 0; i < 400; i++) {
            Case formula = random.next(3);
            double[] p = random.point();
            for (Variable variable : VARIABLES) {
                Formula slope = Formula.parse(formula.text()).derivative(variable);
                assertClose(value(slope, p), difference(formula, p, variable), 1e-7, formula.text());
                Variable other = VARIABLES.get(i % 4);
                Case first = new Case("", q -> value(slope, q));
                assertClose(value(slope.derivative(other), p), difference(first, p, other), 1e-6, formula.text());
            }
        }
    }

    @Test
    void piecesAreDifferentiatedByThemselves() {
        RandomFormulas random = new RandomFormulas(3, true);
        for (int i = 0; i < 400; i++) {
            Case formula = random.next(3);
            double[] p = random.point();
            Variable variable = VARIABLES.get(i % 4);
            double slope = value(Formula.parse(formula.text()).derivative(variable), p);
            assertClose(slope, difference(formula, p, variable), 1e-7, formula.text());
        }
    }

    @Test
    void whatIsTypesetHasTheValueOfWhatIsComputed() {
        RandomFormulas random = new RandomFormulas(9, true);
        for (int i = 0; i < 1000; i++) {
            Case formula = random.next(3);
            double[] p = random.point();
            Formula derived =
                    Formula.parse(formula.text()).derivative(Variable.U).minus(Formula.parse(formula.text()));
            assertClose(Tape.of(derived.written()).value(key -> false, p), value(derived, p), 1e-10, formula.text());
        }
    }

    @Test
    void compiledCodeGivesTheSameValues() {
        RandomFormulas random = new RandomFormulas(4, true);
        for (int i = 0; i < 200; i++) {
            List<Case> cases = new ArrayList<>();
            for (int k = 0; k < (i % 20 == 0 ? 150 : 3); k++) {
                cases.add(random.next(k % 5));
            }
            // Two points of 70 lanes. Every other program is told that x and y are the same at both.
            double[][][] in = new double[4][2][70];
            for (int n = 0; n < 140; n++) {
                double[] p = random.point();
                for (int v = 0; v < 4; v++) {
                    in[v][v < 2 ? 0 : n / 70][n % 70] = p[v];
                    in[v][v < 2 ? 1 : n / 70][n % 70] = p[v];
                }
            }
            double[][][] out = new double[cases.size()][2][70];
            RowProgram.compile(
                            cases.stream().map(c -> Formula.parse(c.text())).toList(),
                            i % 40 < 20 ? Set.of(Variable.X, Variable.Y) : Set.of())
                    .run(in, out, 2, 69);
            for (int k = 0; k < out.length; k++) {
                for (int n : new int[] {0, 1, 68, 70, 133, 138}) {
                    double[] p = new double[4];
                    Arrays.setAll(p, v -> in[v][n / 70][n % 70]);
                    assertClose(
                            out[k][n / 70][n % 70],
                            cases.get(k).truth().applyAsDouble(p),
                            1e-11,
                            cases.get(k).text());
                }
                assertThat(out[k][1][69]).isZero();
            }
        }
    }

    @Test
    void rangesEncloseTheValuesOnASimplex() {
        RandomFormulas random = new RandomFormulas(5, true);
        Random weights = new Random(5);
        for (int i = 0; i < 1500; i++) {
            Case formula = random.next(3);
            double[] centre = random.point();
            double[] corners = new double[12];
            double size = Math.pow(10, -(i % 3));
            Arrays.setAll(corners, k -> centre[k % 3] + size * weights.nextGaussian());
            Interval range = Formula.parse(formula.text()).range(corners, new Interval(centre[3], centre[3] + size));
            for (int n = 0; n < 8; n++) {
                double[] share = weights.doubles(4).map(w -> Math.pow(w, 4)).toArray();
                double[] p = {0, 0, 0, centre[3] + size * weights.nextDouble()};
                for (int k = 0; k < 12; k++) {
                    p[k % 3] += corners[k] * share[k / 3] / Arrays.stream(share).sum();
                }
                double value = formula.truth().applyAsDouble(p);
                double slack = 1e-11 * (1 + Math.abs(value));
                assertThat(value).as(formula.text()).isBetween(range.low() - slack, range.high() + slack);
            }
        }
    }

    @Test
    void decidingEverySwitchAtAPointKeepsTheValueThere() {
        RandomFormulas random = new RandomFormulas(6, true);
        for (int i = 0; i < 1000; i++) {
            Case formula = random.next(4);
            double[] p = random.point();
            Formula piece = Formula.parse(formula.text());
            for (Switch next = piece.firstSwitch(Set.of()); next != null; next = piece.firstSwitch(Set.of())) {
                Formula level = ((Switch.Sign) next).level();
                assertThat(level.firstSwitch(Set.of())).isNull();
                assertThat(level.dependsOn(Variable.U)).isFalse();
                piece = piece.assuming(next, value(level, p) > 0);
            }
            assertClose(value(piece, p), formula.truth().applyAsDouble(p), 1e-11, formula.text());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "erf(x*y) - 2*erfc(u - z)",
                "log10(2 + sin(x*u))",
                "asinh(x*u) + acosh(2 + u^2) + atanh(sin(x*u)/2)",
                "floor(30*x)*y - ceil(y/3 + z)*u^2",
                "floor(u)*x + floor(1e6*sin(z))",
                "heaviside(x - y)*sqrt(x - y) + heaviside(u)"
            })
    void specialFunctionsAreDifferentiatedEnclosedDecidedAndTypeset(String text) {
        RandomFormulas random = new RandomFormulas(10, true);
        Formula formula = Formula.parse(text);
        assertThatCode(() -> new TeXFormula(formula.toLatex())).doesNotThrowAnyException();
        for (int i = 0; i < 50; i++) {
            double[] p = random.point();
            double[] corners = {p[0] - 0.01, p[1], p[2] - 0.02, p[0] + 0.01, p[1], p[2] + 0.02};
            assertThat(formula.range(corners, new Interval(p[3], p[3] + 0.1)).contains(value(formula, p)))
                    .isTrue();
            Formula piece = formula;
            for (Switch next = piece.firstSwitch(Set.of()); next != null; next = piece.firstSwitch(Set.of())) {
                piece = piece.assuming(next, value(((Switch.Sign) next).level(), p) > 0);
            }
            assertClose(value(piece, p), value(formula, p), 1e-15, text);
            Case smooth = new Case(text, piece::value);
            for (Variable variable : VARIABLES) {
                double slope = value(formula.derivative(variable), p);
                assertClose(slope, difference(smooth, p, variable), 1e-7 * (1 + Math.abs(value(piece, p))), text);
            }
        }
    }

    @Test
    void everyFormulaAndDerivativeCanBeTypeset() {
        RandomFormulas random = new RandomFormulas(7, true);
        for (int i = 0; i < 150; i++) {
            Formula formula = Formula.parse(random.next(i % 6).text());
            for (Formula shown : List.of(formula, formula.derivative(Variable.U))) {
                assertThatCode(() -> new TeXFormula(shown.toLatex()))
                        .as(shown.toLatex())
                        .doesNotThrowAnyException();
            }
        }
    }

    @Test
    void damagedTextEndsInAFormulaOrALocatedError() {
        RandomFormulas formulas = new RandomFormulas(8, true);
        Random random = new Random(8);
        String alphabet = "()(),,.^*/+-<>=!&| 0123456789exuπ²⁻'\"“\\_\0\uD83D";
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder(formulas.next(i % 3).text());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int letter = random.nextInt(alphabet.length());
                text.replace(at, at + random.nextInt(4), alphabet.substring(letter, letter + random.nextInt(2)));
            }
            try {
                Formula formula = Formula.parse(text.toString());
                assertThat(formula.toLatex()).isNotBlank();
                assertThat(formula.derivative(Variable.X).toLatex()).isNotBlank();
            } catch (FormulaException e) {
                assertThat(e.start()).as("%s", text).isBetween(0, e.end());
                assertThat(e.end()).as("%s", text).isLessThanOrEqualTo(text.length());
            }
        }
    }

    private static double value(Formula formula, double[] p) {
        return formula.value(p[0], p[1], p[2], p[3]);
    }

    private static double difference(Case formula, double[] p, Variable variable) {
        double step = 1e-6;
        double[] right = p.clone();
        double[] left = p.clone();
        right[variable.index()] += step;
        left[variable.index()] -= step;
        return (formula.truth().applyAsDouble(right) - formula.truth().applyAsDouble(left)) / (2 * step);
    }

    private static void assertClose(double found, double expected, double tolerance, String text) {
        assertThat(found).as(text).isCloseTo(expected, within(tolerance * (1 + Math.abs(expected))));
    }
}
