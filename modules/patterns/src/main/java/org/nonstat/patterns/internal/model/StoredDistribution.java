package org.nonstat.patterns.internal.model;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Distribution;
import org.nonstat.api.Values;

/**
 * The distribution of a value or of a time, as a library file states it.
 *
 * @param numbers its fields, each one number or a list
 */
public record StoredDistribution(
        String type, Map<String, double[]> numbers, DoubleUnaryOperator cdf, DoubleUnaryOperator quantile) {
    private static final int QUANTILES = 500;
    private static final int TABLE = 8192;

    public static StoredDistribution constant(double value) {
        return new StoredDistribution(
                "constant", Map.of("value", new double[] {value}), x -> x < value ? 0 : 1, p -> value);
    }

    /** Up to 500 equally likely values: all of a short sample, or the means of equal shares of a long one, which keeps its mean. */
    public static StoredDistribution ofSample(double[] sample) {
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        int count = Math.min(QUANTILES, sorted.length);
        return ofValues(IntStream.range(0, count)
                .mapToDouble(k -> {
                    int from = (int) ((long) sorted.length * k / count);
                    int to = (int) ((long) sorted.length * (k + 1) / count);
                    boolean tail = k < 5 || k >= count - 5;
                    return tail && sorted[from] < sorted[to - 1]
                            ? StatUtils.mean(sorted, from, to - from)
                            : sorted[(from + to - (k & 1)) / 2];
                })
                .toArray());
    }

    public static StoredDistribution ofValues(double[] values) {
        Distribution empirical = Distribution.ofSample(Values.wrap(values));
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return new StoredDistribution(
                "sample",
                Map.of("values", sorted),
                empirical::cdf,
                p -> sorted[Math.min(sorted.length - 1, (int) (p * sorted.length))]);
    }

    public static StoredDistribution ofHistogram(double[] edges, double[] shares) {
        double[] cumulative = new double[edges.length];
        double total = StatUtils.sum(shares);
        Arrays.setAll(cumulative, i -> i == 0 ? 0 : cumulative[i - 1] + shares[i - 1] / total);
        return new StoredDistribution(
                "histogram",
                Map.of("edges", edges, "shares", shares),
                x -> along(edges, cumulative, x),
                p -> along(cumulative, edges, p));
    }

    /** A distribution of Commons Math, moved and scaled. Its quantiles are searched for, so they are tabled when first needed. */
    public static StoredDistribution of(
            String type, Map<String, double[]> numbers, RealDistribution standard, double location, double scale) {
        double[] table = new double[TABLE];
        Arrays.fill(table, Double.NaN);
        return new StoredDistribution(type, numbers, x -> standard.cumulativeProbability((x - location) / scale), p -> {
            if (p < 1.0 / 512 || p > 1 - 1.0 / 512) {
                return location
                        + scale * standard.inverseCumulativeProbability(Math.max(1e-12, Math.min(1 - 1e-12, p)));
            }
            int node = (int) (p * TABLE);
            for (int k = node; k <= node + 1; k++) {
                // Threads that race here write the same number.
                table[k] =
                        Double.isNaN(table[k]) ? standard.inverseCumulativeProbability(k / (double) TABLE) : table[k];
            }
            return location + scale * (table[node] + (table[node + 1] - table[node]) * (p * TABLE - node));
        });
    }

    private static double along(double[] from, double[] to, double x) {
        int found = Arrays.binarySearch(from, x);
        int above = -found - 1;
        return found >= 0
                ? to[found]
                : above == 0
                        ? to[0]
                        : above == from.length
                                ? to[above - 1]
                                : to[above - 1]
                                        + (to[above] - to[above - 1])
                                                * (x - from[above - 1])
                                                / (from[above] - from[above - 1]);
    }

    /** The mixture with another distribution, which has the given weight. */
    public StoredDistribution mixedWith(StoredDistribution other, double weight) {
        int theirs = (int) Math.round(4 * QUANTILES * weight);
        return ofSample(DoubleStream.concat(spread(4 * QUANTILES - theirs), other.spread(theirs))
                .toArray());
    }

    public DoubleStream spread(int count) {
        return IntStream.range(0, count).mapToDouble(k -> quantile.applyAsDouble((k + 0.5) / count));
    }

    /** The mean of a thousand evenly spread quantiles. */
    public double mean() {
        return spread(1000).average().orElse(0);
    }

    public double median() {
        return quantile.applyAsDouble(0.5);
    }

    public double draw(RandomGenerator random) {
        return quantile.applyAsDouble(random.nextDouble());
    }
}
