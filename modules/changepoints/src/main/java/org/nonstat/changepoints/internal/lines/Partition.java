package org.nonstat.changepoints.internal.lines;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lines between cuts.
 *
 * @param bounds 0, the cuts, and the size
 * @param slopes whether each piece slopes
 */
record Partition(int[] bounds, boolean[] slopes) {
    static Partition of(Gains gains, int[] bounds, double slopeCost) {
        boolean[] slopes = new boolean[bounds.length - 1];
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = gains.ofSlope(bounds[k], bounds[k + 1]) > slopeCost;
        }
        return new Partition(bounds, slopes);
    }

    /** Returns pieces that all slope, or are all flat. */
    static Partition sloping(int[] bounds, boolean slope) {
        boolean[] slopes = new boolean[bounds.length - 1];
        Arrays.fill(slopes, slope);
        return new Partition(bounds, slopes);
    }

    int cuts() {
        return bounds.length - 2;
    }

    int sloping() {
        return (int) IntStream.range(0, slopes.length).filter(k -> slopes[k]).count();
    }

    /** Returns the second array, filled with what the lines leave of the first. */
    double[] residual(double[] x, double[] into) {
        for (int k = 0; k < slopes.length; k++) {
            Line.of(x, bounds[k], bounds[k + 1]).slopingIf(slopes[k]).subtract(x, bounds[k], bounds[k + 1], into);
        }
        return into;
    }
}
