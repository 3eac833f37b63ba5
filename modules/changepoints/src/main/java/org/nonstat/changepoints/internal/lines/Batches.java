package org.nonstat.changepoints.internal.lines;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A series as the means of equal batches, few enough for a Fourier transform.
 *
 * @param length the values in each batch
 */
public record Batches(int length, double[] means) {
    private static final int MOST = 1 << 15;

    public static Batches of(double[] x) {
        int length = (x.length + MOST - 1) / MOST;
        return new Batches(
                length,
                IntStream.range(0, x.length / length)
                        .mapToDouble(k -> StatUtils.mean(x, k * length, length))
                        .toArray());
    }
}
