package org.nonstat.patterns.internal.model;

import java.util.Arrays;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/**
 * Bins between edges, each closed above, with open ones at both ends.
 *
 * @param scaling the number of latest values whose deviation each value is divided by; 0 for none
 */
public record Binned(double[] edges, int scaling) implements Numeric {
    /** Bins of equal probability, about ∛N of them. Equal widths would leave most empty under heavy tails. */
    public static Binned over(double[] sample, int window, int scaling) {
        Distribution pooled = Distribution.ofSample(Values.wrap(sample));
        int count = (int) Math.max(3, Math.min(40, Math.round(Math.cbrt(window))));
        double top = pooled.atom(pooled.size() - 1);
        // A heavy atom gets a bin of its own, by an edge just below it too.
        return new Binned(
                IntStream.range(1, count)
                        .mapToDouble(k -> pooled.quantile(k / (double) count))
                        .flatMap(edge -> pooled.cdf(edge) - pooled.cdf(Math.nextDown(edge)) > 0.5 / count
                                        && edge > pooled.atom(0)
                                ? DoubleStream.of(pooled.quantile(pooled.cdf(Math.nextDown(edge))) / 2 + edge / 2, edge)
                                : DoubleStream.of(edge))
                        .filter(edge -> edge < top || pooled.size() == 1)
                        .sorted()
                        .distinct()
                        .toArray(),
                scaling);
    }

    @Override
    public int size() {
        return edges.length + 1;
    }

    public int bin(double value) {
        int found = Arrays.binarySearch(edges, value + 0.0);
        return found >= 0 ? found : -found - 1;
    }

    /** A new scaler that has seen nothing: it divides by the deviation of the latest values, weighted exponentially. */
    public static DoubleUnaryOperator scaler(int length) {
        if (length == 0) {
            return value -> value;
        }
        double[] sums = new double[3];
        double weight = 2.0 / (length + 1);
        return value -> {
            sums[0] += weight * (1 - sums[0]);
            double step = value - sums[1];
            sums[1] += weight / sums[0] * step;
            sums[2] += weight / sums[0] * (step * (value - sums[1]) - sums[2]);
            return sums[2] > 0 ? value / Math.sqrt(sums[2]) : 0;
        };
    }

    @Override
    public void check(Series series) {
        if (series.role() == Series.Role.LETTER) {
            throw NonstatException.badData("it is a text, and the library is of numbers", "Learn a library from texts");
        }
    }

    @Override
    public Binned bins() {
        return this;
    }

    @Override
    public DoubleToLongFunction coder() {
        DoubleUnaryOperator scaler = scaler(scaling);
        return value -> bin(scaler.applyAsDouble(value));
    }

    @Override
    public Series encode(Series series) {
        return series.with(
                Values.wrap(series.values().stream()
                        .map(scaler(scaling))
                        .map(this::bin)
                        .toArray()),
                series.timeline());
    }

    public double[] shares(StoredDistribution values) {
        return IntStream.range(0, size())
                .mapToDouble(i -> (i == edges.length ? 1 : values.cdf().applyAsDouble(edges[i]))
                        - (i == 0 ? 0 : values.cdf().applyAsDouble(edges[i - 1])))
                .toArray();
    }

    @Override
    public String name(int index) {
        return index < edges.length
                ? "≤ " + Words.brief(edges[index])
                : edges.length == 0 ? "all" : "> " + Words.brief(edges[index - 1]);
    }
}
