package org.nonstat.output;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Table;
import org.nonstat.api.Words;

/** The cells of a table and the values of a summary, as people read them. */
public final class Cells {
    private static final int DIGITS = 6;

    private Cells() {}

    /** Returns a number to six significant digits, text on one line, and a dash for what is missing. */
    public static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Words.rounded(number, DIGITS) : "-";
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Cells::text).collect(Collectors.joining(", "));
        }
        return value == null ? "-" : Words.printable(value.toString());
    }

    /** Returns a key as a heading: {@code meanError} is "mean error". */
    public static String heading(String key) {
        return key.matches("[a-z][a-zA-Z0-9]*")
                ? key.replaceAll("(?<=[a-z0-9])(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
                : Words.printable(key);
    }

    /** Returns whether a column holds numbers, and so is aligned to the right. */
    public static boolean isNumeric(Table table, int column) {
        return IntStream.range(0, Math.min(table.size(), 100))
                .noneMatch(row -> table.cell(row, column) instanceof String);
    }
}
