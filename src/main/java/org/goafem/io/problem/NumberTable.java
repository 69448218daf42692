package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.goafem.io.text.TomlText;
import org.jspecify.annotations.Nullable;

/** The {@code vertices} or the {@code cells} of a mesh that is typed into a problem file. */
public final class NumberTable {
    private final int width;
    private final double[] numbers;

    /** The entries that may depend on parameters, by their index in the array, which holds 0 for them. */
    private final Map<Integer, String> formulas;

    /** The array holds row after row. It is shared, and must not be changed later. */
    public NumberTable(int width, double[] numbers) {
        this(width, numbers, Map.of());
    }

    NumberTable(int width, double[] numbers, Map<Integer, String> formulas) {
        this.width = width;
        this.numbers = numbers;
        this.formulas = formulas;
    }

    int width() {
        return width;
    }

    /** Row after row, with the value that a function gives to each formula. */
    double[] numbers(ToDoubleFunction<String> value) {
        double[] all = formulas.isEmpty() ? numbers : numbers.clone();
        formulas.forEach((index, text) -> all[index] = value.applyAsDouble(text));
        return all;
    }

    /** The entries that may depend on parameters. */
    public List<String> formulas() {
        return List.copyOf(formulas.values());
    }

    /** Each row as a file has it. */
    List<String> rowTexts() {
        List<String> rows = new ArrayList<>();
        for (int from = 0; from < numbers.length; from += width) {
            StringJoiner row = new StringJoiner(", ", "[", "]");
            for (int i = from; i < from + width; i++) {
                String formula = formulas.get(i);
                row.add(
                        formula != null
                                ? TomlText.quoted(formula)
                                : numbers[i] == (int) numbers[i]
                                        ? Integer.toString((int) numbers[i])
                                        : TypedNumbers.text(numbers[i]));
            }
            rows.add(row.toString());
        }
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberTable table
                && width == table.width
                && Arrays.equals(numbers, table.numbers)
                && formulas.equals(table.formulas);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }
}
