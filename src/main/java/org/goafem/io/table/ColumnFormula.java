package org.goafem.io.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Row;
import org.goafem.adapt.Variable;
import org.goafem.base.InputException;
import org.goafem.formula.Formula;
import org.goafem.formula.FormulaException;
import org.goafem.formula.Scope;
import org.jspecify.annotations.Nullable;

/** A formula in the columns of the table, such as {@code eta*zeta}, which charts and tables show like a column. */
public final class ColumnFormula implements Variable {
    /** A formula is evaluated with its columns in the places of these variables, which are the first that formulas have. */
    private static final List<String> PLACES = List.of("x", "y", "z", "u", "ux", "uy", "uz");

    private final String text;
    private final List<Variable> columns;
    private final Formula formula;

    private ColumnFormula(String text, List<Variable> columns, Formula formula) {
        this.text = text;
        this.columns = columns;
        this.formula = formula;
    }

    /** Reads a formula. An {@link InputException} gives the cause of a mistake. */
    static ColumnFormula parse(String typed) {
        String text = typed.strip();
        for (Variable column : Variables.ALL) {
            text = text.replaceAll("\\b" + column.key().replace("_", "[-_]") + "\\b", column.key());
        }
        List<String> names = Scope.namesIn(text);
        List<Variable> columns = Variables.ALL.stream()
                .filter(column -> names.contains(column.key()))
                .toList();
        if (columns.size() > PLACES.size()) {
            throw new InputException(
                    "a formula may use at most " + PLACES.size() + " columns, unlike \"" + typed + "\"");
        }
        Map<String, Formula> parameters = new HashMap<>();
        columns.forEach(column -> parameters.put(column.key(), Formula.parse(PLACES.get(columns.indexOf(column)))));
        for (String name : names) {
            if (!parameters.containsKey(name) && !Scope.isFunctionOrConstant(name)) {
                throw unknown(name);
            }
        }
        if (columns.isEmpty()) {
            throw unknown(typed);
        }
        try {
            return new ColumnFormula(text, columns, Formula.parse(text, Scope.of(parameters)));
        } catch (FormulaException e) {
            throw new InputException("in \"" + typed + "\": " + e.getMessage(), e);
        }
    }

    private static InputException unknown(String name) {
        return new InputException("\"" + name + "\" is not one of "
                + Variables.ALL.stream().map(Variables::text).collect(Collectors.joining(", "))
                + ", or a formula in them");
    }

    public List<Variable> columns() {
        return columns;
    }

    @Override
    public String name() {
        return text;
    }

    @Override
    public String key() {
        return text;
    }

    @Override
    public double[] of(List<Row> rows) {
        List<double[]> values = columns.stream().map(column -> column.of(rows)).toList();
        return IntStream.range(0, rows.size())
                .mapToDouble(level -> value(column -> values.get(column)[level]))
                .toArray();
    }

    /** NaN if a column is not known, or if the result is not finite. */
    private double value(IntToDoubleFunction ofColumn) {
        double[] variables = new double[org.goafem.formula.Variable.COUNT];
        for (int column = 0; column < columns.size(); column++) {
            variables[column] = ofColumn.applyAsDouble(column);
        }
        double value = Arrays.stream(variables).anyMatch(Double::isNaN) ? Double.NaN : formula.value(variables);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The slope against the cells that the formula has if all its columns have their best ones; empty unless that is a sixth of a whole number. */
    public OptionalDouble bestSlope(int degree, int dimension) {
        DoubleUnaryOperator withCells = cells -> value(column -> (2 + column)
                * Math.pow(
                        cells,
                        columns.get(column) instanceof Quantity quantity
                                ? quantity.bestSlope(degree, dimension)
                                : columns.get(column) instanceof Cost ? 1 : Double.NaN));
        double slope = Math.log(withCells.applyAsDouble(10) / withCells.applyAsDouble(2)) / Math.log(5);
        double later = Math.log(withCells.applyAsDouble(50) / withCells.applyAsDouble(10)) / Math.log(5);
        double rounded = Math.rint(6 * slope) / 6;
        return rounded < 0 && Math.abs(slope - rounded) + Math.abs(later - rounded) < 1e-9
                ? OptionalDouble.of(rounded)
                : OptionalDouble.empty();
    }

    /** Whether it ranges over decades: it holds a column that does, or is the size of a difference. */
    boolean isLogarithmic() {
        return columns.stream().anyMatch(Variables::isLogarithmic) || text.startsWith("abs(");
    }

    public String latex() {
        String latex = formula.toLatex();
        for (Variable column : columns) {
            String symbol = switch (column.key()) {
                case "eta", "zeta" -> Formula.latexName(column.key());
                case "elements" -> "\\#\\mathcal{T}";
                case "goal" -> "G(u_h)";
                default -> "\\mathrm{" + column.key().replace("_", "\\ ") + "}";
            };
            // A name with an index, such as goal_error, begins with the name of another column.
            latex = latex.replaceAll(
                    Pattern.quote(Formula.latexName(column.key())) + "(?!_)", Matcher.quoteReplacement(symbol));
        }
        return latex;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColumnFormula formula && text.equals(formula.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
