package org.nonstat.functionals;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.Sweep;
import org.nonstat.trajectories.Bundle;

/**
 * The values of a functional on every path of a bundle.
 *
 * <pre>{@code double mean = Outcome.of(functional, Arguments.none(), bundle, context).mean();}</pre>
 */
public final class Outcome {
    private final Values values;
    private final Distribution law;

    private Outcome(Values values) {
        this.values = values;
        this.law = Distribution.ofSample(values);
    }

    /**
     * Evaluates a functional on every path.
     *
     * @throws NonstatException if it fails or gives no finite number on a path; both are named
     */
    public static Outcome of(Functional functional, Arguments arguments, Bundle bundle, Context context) {
        double[] values = new double[bundle.paths()];
        Sweep.forEachPath(
                "Testing " + functional.id(),
                bundle,
                context,
                (path, index) -> values[index] = Sweep.evaluate(functional, arguments, path));
        return new Outcome(Values.wrap(values));
    }

    /** Returns the outcome of values that are known already, one for each path. */
    public static Outcome of(Values values) {
        return new Outcome(values);
    }

    /** Returns the value on each path. */
    public Values values() {
        return values;
    }

    public Distribution distribution() {
        return law;
    }

    public double mean() {
        return law.mean();
    }

    /** Returns the standard deviation over the paths, with divisor n − 1. */
    public double deviation() {
        return law.deviation() * Math.sqrt(values.size() / (values.size() - 1.0));
    }

    /** Returns S = mean / deviation. */
    public double ratio() {
        return mean() / deviation();
    }

    /** Returns the Monte Carlo standard error of the mean. */
    public double meanError() {
        return deviation() / Math.sqrt(values.size());
    }

    /** Returns the share of paths with a value below 0. */
    public double shareOfLosses() {
        return law.cdf(-Double.MIN_VALUE);
    }

    /** Returns the mean of the worst 5% of the values, with its sign turned: the expected shortfall. */
    public double expectedShortfall() {
        double share = 0.05;
        double sum = 0;
        for (int i = 0; i < law.size() && law.cumulative(i) - law.mass(i) < share; i++) {
            sum += law.atom(i) * (law.mass(i) - Math.max(0, law.cumulative(i) - share));
        }
        return -sum / share;
    }

    /** Returns the half-sample mode: the middle of the densest half of the densest half, and so on. */
    public double mode() {
        double[] sorted = values.stream().sorted().toArray();
        int from = 0;
        int count = sorted.length;
        while (count > 2) {
            int half = (count + 1) / 2;
            int best = from;
            for (int i = from; i + half <= from + count; i++) {
                best = sorted[i + half - 1] - sorted[i] < sorted[best + half - 1] - sorted[best] ? i : best;
            }
            from = best;
            count = half;
        }
        return (sorted[from] + sorted[from + count - 1]) / 2;
    }

    /** Returns the Monte Carlo standard error of any statistic, from its spread over up to 20 equal sections of the paths. */
    public double error(ToDoubleFunction<Outcome> statistic) {
        int sections = Math.min(20, values.size() / 5);
        int size = sections == 0 ? 0 : values.size() / sections;
        double[] parts = IntStream.range(0, sections)
                .mapToDouble(k -> statistic.applyAsDouble(new Outcome(values.slice(k * size, (k + 1) * size))))
                .toArray();
        return sections < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(parts) / sections);
    }
}
