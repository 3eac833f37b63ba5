package org.nonstat.api;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** Expands {@code FIRST:LAST:STEP}. */
final class Ranges {
    private static final int MOST_ITEMS = 10_000;

    private Ranges() {}

    /** Counts in decimals, so that 0.1:0.3:0.1 ends on 0.3. */
    static double[] expand(double first, double last, double step) {
        if (!(step > 0 && last >= first && (last - first) / step < MOST_ITEMS)) {
            throw new IllegalArgumentException("a range FIRST:LAST:STEP that rises by a positive step, with at most "
                    + Words.count(MOST_ITEMS) + " items");
        }
        BigDecimal start = BigDecimal.valueOf(first);
        BigDecimal stride = BigDecimal.valueOf(step);
        int steps = BigDecimal.valueOf(last)
                .subtract(start)
                .divideToIntegralValue(stride)
                .intValue();
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(
                        k -> start.add(stride.multiply(BigDecimal.valueOf(k))).doubleValue())
                .toArray();
    }
}
