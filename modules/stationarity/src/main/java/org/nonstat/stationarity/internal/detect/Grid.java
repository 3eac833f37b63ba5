package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The points on which a distribution is kept: quantiles of the baseline, and tails out to 12 deviations. Their ends
 * bound what one spike can do.
 */
final class Grid {
    static final int POINTS = 32;

    private static final double[] TAIL = {0.25, 0.5, 1, 2, 3, 4, 6, 8, 12};
    private static final int QUANTILES = POINTS - 2 * TAIL.length;
    private static final int MOST_SORTED = 4096;

    private final double[] points;
    private final double[] widths = new double[POINTS];
    private final double resolution;

    /**
     * @param sample at least one value
     * @param rounding the difference below which two values count as equal
     */
    Grid(double[] sample, double rounding) {
        int count = Math.min(sample.length, MOST_SORTED);
        double[] sorted = IntStream.range(0, count)
                .mapToDouble(k -> sample[(int) ((long) k * sample.length / count)])
                .sorted()
                .toArray();
        double range = sorted[count - 1] - sorted[0];
        double tick = IntStream.range(1, count)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .filter(gap -> gap > rounding)
                .min()
                .orElse(rounding);
        double unit = Math.max(tick, deviation(sample));
        // A constant has no scale, so all that counts is the share of values that differ from it.
        double[] tail = range > rounding ? TAIL : new double[] {1};
        double[] inner = IntStream.range(0, QUANTILES)
                .mapToDouble(k -> sorted[(int) ((k + 0.5) * count / QUANTILES)])
                .toArray();
        this.points = DoubleStream.concat(
                        Arrays.stream(inner),
                        Arrays.stream(tail)
                                .flatMap(far ->
                                        DoubleStream.of(inner[0] - far * unit, inner[QUANTILES - 1] + far * unit)))
                .map(point -> point + 0.0)
                .distinct()
                .sorted()
                .toArray();
        for (int k = 0; k + 1 < points.length; k++) {
            widths[k] = (points[k + 1] - points[k]) / unit;
        }
        this.resolution = tick / unit;
    }

    /** Scaled first, so that no square overflows. */
    private static double deviation(double[] sample) {
        double largest = Double.MIN_NORMAL;
        for (double value : sample) {
            largest = Math.max(largest, Math.abs(value - sample[0]));
        }
        double sum = 0;
        double squares = 0;
        for (double value : sample) {
            double scaled = (value - sample[0]) / largest;
            sum += scaled;
            squares += scaled * scaled;
        }
        return largest * Math.sqrt(Math.max(0, squares - sum * sum / sample.length) / sample.length);
    }

    /** The points in ascending order: at least two, and at most {@link #POINTS}. */
    double[] points() {
        return points.clone();
    }

    /** The distance from a point to the next, in the baseline's deviations. */
    double width(int point) {
        return widths[point];
    }

    /** The smallest step between two values of the baseline, in the same unit. */
    double resolution() {
        return resolution;
    }
}
