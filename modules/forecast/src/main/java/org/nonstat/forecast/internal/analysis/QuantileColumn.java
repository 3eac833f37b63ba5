package org.nonstat.forecast.internal.analysis;

import java.util.Locale;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;

/** The column of a quantile, under the keys q05, q25, median, q75 and q95. */
public final class QuantileColumn {
    private QuantileColumn() {}

    public static void add(Table.Builder<Integer> table, double p, Quantity quantity, Table.Cells<Integer> cells) {
        long percent = Math.round(100 * p);
        table.column(
                percent == 50 ? "median" : String.format(Locale.ROOT, "q%02d", percent),
                Variable.of(
                        percent == 50 ? "Median" : percent + "% below",
                        quantity,
                        percent + "% of the outcomes at this step are at or below this value."),
                cells);
    }
}
