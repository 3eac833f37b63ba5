package org.nonstat.functionals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.paths.DerivedBundle;
import org.nonstat.functionals.internal.paths.Guard;
import org.nonstat.functionals.internal.paths.Sweep;
import org.nonstat.trajectories.Bundle;

/**
 * The values of a functional on every path of a bundle.
 *
 * <pre>{@code double mean = Outcome.of(Setup.of(strategy).withCosts(costs), bundle, context).mean();}</pre>
 */
public final class Outcome {
    private final Values values;
    private final Distribution distribution;

    private Outcome(Values values) {
        this.values = values;
        this.distribution = Distribution.ofSample(values);
    }

    /**
     * Evaluates a strategy or another functional on every path. A strategy warms up on the bundle's history.
     *
     * @throws NonstatException if the bundle is empty, or the functional gives no finite number on a path
     * @throws IllegalStateException if it crashes; the message names it and the path, and the cause is attached
     */
    public static Outcome of(Setup setup, Bundle bundle, Context context) {
        IntFunction<Tape> tapes = PathTapes.of(DerivedBundle.requireNotEmpty(bundle), List.of(setup));
        return each(
                setup.functional(),
                bundle,
                context,
                path -> setup.read(tapes.apply(path)).value());
    }

    /**
     * Evaluates a functional on every path, with settings that are given as text: its own, and for a strategy the
     * {@link TradingTerm trading terms} that it does not declare.
     *
     * @throws NonstatException if a name is unknown, the bundle is empty, or there is no finite number on a path
     * @throws IllegalStateException if it crashes; the message names it and the path, and the cause is attached
     */
    public static Outcome of(Functional functional, Arguments arguments, Bundle bundle, Context context) {
        StrategyArguments.checkNames(functional, arguments);
        if (Guard.inherits(functional, "evaluate", Strategy.class)) {
            return of(Setup.of(functional, arguments), bundle, context);
        }
        return each(functional, bundle, context, path -> Guard.evaluate(functional, arguments, bundle.path(path)));
    }

    private static Outcome each(Functional functional, Bundle bundle, Context context, IntToDoubleFunction value) {
        double[] values = new double[DerivedBundle.requireNotEmpty(bundle).paths()];
        Sweep.forEachPath(
                "Testing " + functional.id(), values.length, context, path -> values[path] = value.applyAsDouble(path));
        return new Outcome(Values.wrap(values));
    }

    /**
     * Returns the outcome of values that are known already, one for each path.
     *
     * @throws NonstatException if there are none, or one is not finite
     */
    public static Outcome of(Values values) {
        if (values.size() == 0 || !values.stream().allMatch(Double::isFinite)) {
            throw NonstatException.badData(
                    "an outcome needs a finite value for each of at least one path", "Leave the missing values out");
        }
        return new Outcome(values);
    }

    /** Returns the value on each path. */
    public Values values() {
        return values;
    }

    public Distribution distribution() {
        return distribution;
    }

    public double mean() {
        return distribution.mean();
    }

    /** Returns the standard deviation over the paths, with divisor n − 1. */
    public double deviation() {
        return distribution.deviation() * Math.sqrt(values.size() / (values.size() - 1.0));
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
        return distribution.cdf(-Double.MIN_VALUE);
    }

    /** Returns the mean of the worst 5% of the values, with its sign turned: the expected shortfall. */
    public double expectedShortfall() {
        double share = 0.05;
        double sum = 0;
        for (int i = 0; i < distribution.size() && distribution.cumulative(i) - distribution.mass(i) < share; i++) {
            sum += distribution.atom(i) * (distribution.mass(i) - Math.max(0, distribution.cumulative(i) - share));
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

    @Override
    public String toString() {
        return "mean " + Words.brief(mean()) + ", deviation " + Words.brief(deviation()) + " on "
                + Words.count(values.size(), "path");
    }
}
