package org.nonstat.stationarity.internal.analysis;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nonstat.api.Table;
import org.nonstat.api.Words;

/** Shortens tables to the rows that are worth reading. */
public final class Excerpts {
    private static final int ROWS_SHOWN = 15;

    private Excerpts() {}

    /**
     * Returns a short table whole, and of a long one the rows of the greatest weight, in their own order.
     *
     * @param which what those rows are, such as "longest"
     */
    public static Table top(Table table, String which, IntToDoubleFunction weight) {
        return excerpt(table, which, weight, IntStream::sorted);
    }

    /** The same rows, the weightiest first. */
    public static Table ranked(Table table, String which, IntToDoubleFunction weight) {
        return excerpt(table, which, weight, rows -> rows);
    }

    private static Table excerpt(
            Table table, String which, IntToDoubleFunction weight, UnaryOperator<IntStream> order) {
        if (table.size() <= ROWS_SHOWN) {
            return table;
        }
        // Negated, NaN still sorts last.
        int[] rows = order.apply(IntStream.range(0, table.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> -weight.applyAsDouble(row)))
                        .limit(ROWS_SHOWN)
                        .mapToInt(row -> row))
                .toArray();
        return table.excerpt(
                table.title() + ": the " + ROWS_SHOWN + " " + which + ", of " + Words.count(table.size()), rows);
    }
}
