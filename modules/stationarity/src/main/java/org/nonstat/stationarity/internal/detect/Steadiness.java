package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How steady a channel is in its baseline, from the means of twenty parts.
 *
 * @param wandering the share of the values' variance that lies between the parts
 * @param independent the number of independent values that the baseline is worth, n(1 − r)/(1 + r)
 * @param broken whether the level steps, or the increments burst, within the baseline
 */
public record Steadiness(double wandering, double independent, boolean broken) {
    private static final int PARTS = 20;
    private static final int FEWEST_IN_PART = 5;
    private static final int ENOUGH_INDEPENDENT = 10;

    /** The increments are √|Δx|, and may hold NaN. */
    static Steadiness of(double[] values, double[] increments) {
        int parts = Math.max(2, Math.min(PARTS, values.length / FEWEST_IN_PART));
        Parts level = Parts.of(values, parts);
        Parts spread = Parts.of(increments, parts);
        // Over two parts, since a step may fall inside one. A random walk's largest move is 3 to 5 times its median
        // one.
        double[] moves = IntStream.range(2, parts)
                .mapToDouble(k -> Math.abs(level.means()[k] - level.means()[k - 2]))
                .toArray();
        boolean step = level.between() > 0.5 && standsOut(moves, 10);
        // Chance alone puts about parts/n of the variance between the parts.
        boolean burst = spread.between() > 0.1 + 4.0 * parts / values.length && standsOut(spread.means(), 1.5);
        return new Steadiness(level.between(), independent(values), step || burst);
    }

    /** By von Neumann's ratio, ΣΔx²/Σ(x − mean)² = 2(1 − r). */
    private static double independent(double[] values) {
        double scale = 1 / largest(values);
        double mean = 0;
        for (double value : values) {
            mean += value * scale / values.length;
        }
        double steps = 0;
        double squares = 0;
        for (int i = 1; i < values.length; i++) {
            double step = (values[i] - values[i - 1]) * scale;
            double off = values[i] * scale - mean;
            steps += step * step;
            squares += off * off;
        }
        double r = steps == 0 ? 0 : Math.max(0, 1 - steps / squares / 2);
        return values.length * (1 - r) / (1 + r);
    }

    /** The largest magnitude, which is above 0. NaN is passed over. */
    static double largest(double[] values) {
        double largest = Double.MIN_NORMAL;
        for (double value : values) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }

    private static boolean standsOut(double[] numbers, double timesMedian) {
        double[] sorted = Arrays.stream(numbers).sorted().toArray();
        return sorted.length > 0 && sorted[sorted.length - 1] > timesMedian * sorted[(sorted.length - 1) / 2];
    }

    /** Whether most of the variance is slow. */
    public boolean wanders() {
        return wandering > 0.5;
    }

    /**
     * The weight of later values, from 0 to 1. It falls where most of the variance is slow, and where the baseline is worth
     * few independent values, since such a channel has shown only part of its range.
     */
    double trust() {
        return (1 - wandering * wandering) * Math.sqrt(independent / (independent + ENOUGH_INDEPENDENT));
    }

    /** The means are in units of the largest value, so that no square overflows. */
    private record Parts(double[] means, double between) {
        static Parts of(double[] values, int parts) {
            double scale = 1 / largest(values);
            double[] means = new double[parts];
            double within = 0;
            for (int k = 0; k < parts; k++) {
                int from = (int) ((long) k * values.length / parts);
                int to = (int) ((k + 1L) * values.length / parts);
                double sum = 0;
                int count = 0;
                for (int i = from; i < to; i++) {
                    sum += Double.isNaN(values[i]) ? 0 : values[i] * scale;
                    count += Double.isNaN(values[i]) ? 0 : 1;
                }
                means[k] = sum / Math.max(1, count);
                for (int i = from; i < to; i++) {
                    double off = values[i] * scale - means[k];
                    within += Double.isNaN(off) ? 0 : off * off / values.length;
                }
            }
            double mean = Arrays.stream(means).sum() / parts;
            double between =
                    Arrays.stream(means).map(one -> (one - mean) * (one - mean)).sum() / parts;
            return new Parts(means, between < 1e-24 ? 0 : between / (between + within));
        }
    }
}
