package org.nonstat.changepoints.internal.lines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Draws outliers in towards a running median, which keeps steps and any episode of four values or more. */
public final class Despiking {
    private static final int REACH = 3;
    private static final int SAMPLE = 1 << 14;

    /** Twice the distance that nine in ten stay within: about 3.3 deviations of normal noise. */
    private static final double FAR = 2;

    /** A value so many times as far is left out altogether, since three at the bound would still pass for an episode. */
    private static final double WILD = 3;

    private Despiking() {}

    public static double[] of(double[] x) {
        int n = x.length;
        if (n <= 2 * REACH) {
            return x;
        }
        double[] window = new double[2 * REACH + 1];
        int count = Math.min(n, SAMPLE);
        double[] distances = IntStream.range(0, count)
                .map(k -> (int) ((long) n * k / count))
                .mapToDouble(i -> Math.abs(x[i] - median(x, i, window)))
                .filter(distance -> distance > 0)
                .toArray();
        // Values that are mostly their own median have no noise by which to call one an outlier.
        if (distances.length < count / 4) {
            return x;
        }
        double bound = FAR * new Percentile().evaluate(distances, 90);
        double[] drawn = x.clone();
        for (int i = 0; i < n; i++) {
            int from = start(n, i);
            int far = 0;
            for (int j = from; j <= from + 2 * REACH; j++) {
                far += Math.abs(x[j] - x[i]) > bound ? 1 : 0;
            }
            if (far > REACH) {
                double median = median(x, i, window);
                drawn[i] = Math.abs(x[i] - median) > WILD * bound
                        ? median
                        : Math.max(median - bound, Math.min(median + bound, x[i]));
            }
        }
        return drawn;
    }

    private static int start(int size, int index) {
        return Math.max(0, Math.min(size - 2 * REACH - 1, index - REACH));
    }

    private static double median(double[] x, int index, double[] window) {
        System.arraycopy(x, start(x.length, index), window, 0, window.length);
        Arrays.sort(window);
        return window[REACH];
    }
}
