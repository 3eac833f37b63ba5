package org.nonstat.output.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nonstat.api.Values;

/** Thins a long line to the lowest and the highest point of each stretch, so that no spike is lost. */
final class Reduction {
    private static final int STRETCHES = 2000;

    private Reduction() {}

    /** Returns the x and the y of the points to draw. A stretch with no value gives NaN, which breaks the line. */
    static double[][] of(Values x, Values y) {
        if (y.size() <= 2 * STRETCHES) {
            return new double[][] {x.toArray(), y.toArray()};
        }
        int[] kept = IntStream.concat(
                        IntStream.of(0, y.size() - 1),
                        IntStream.range(0, STRETCHES).flatMap(k -> {
                            int from = (int) ((long) y.size() * k / STRETCHES);
                            double[] values = y.slice(from, (int) ((long) y.size() * (k + 1) / STRETCHES))
                                    .toArray();
                            int lowest = 0;
                            int highest = 0;
                            for (int i = 1; i < values.length; i++) {
                                lowest = values[i] < values[lowest] || Double.isNaN(values[lowest]) ? i : lowest;
                                highest = values[i] > values[highest] || Double.isNaN(values[highest]) ? i : highest;
                            }
                            return IntStream.of(from + lowest, from + highest);
                        }))
                .sorted()
                .distinct()
                .toArray();
        return new double[][] {
            Arrays.stream(kept).mapToDouble(x::get).toArray(),
            Arrays.stream(kept).mapToDouble(y::get).toArray()
        };
    }
}
