package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The {@code vertices} or the {@code cells} of a mesh that is typed into a problem file. */
public final class NumberTable {
    private final int width;
    private final double[] numbers;

    /** The array holds row after row. It is shared, and must not be changed later. */
    public NumberTable(int width, double[] numbers) {
        this.width = width;
        this.numbers = numbers;
    }

    int width() {
        return width;
    }

    double[] numbers() {
        return numbers;
    }

    /** Each row as a file has it. */
    List<String> rowTexts() {
        List<String> rows = new ArrayList<>();
        for (int from = 0; from < numbers.length; from += width) {
            StringJoiner row = new StringJoiner(", ", "[", "]");
            for (int i = from; i < from + width; i++) {
                row.add(
                        numbers[i] == (int) numbers[i]
                                ? Integer.toString((int) numbers[i])
                                : TypedNumbers.text(numbers[i]));
            }
            rows.add(row.toString());
        }
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberTable table && width == table.width && Arrays.equals(numbers, table.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }
}
