package org.nonstat.functionals.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.rules.Indicator;

/** Changes the steps of a path: the simple returns of a price, the differences of a sum, else the values themselves. */
final class Distortion {
    private static final int PATHS_SAMPLED = 1000;

    /** A price stays positive however hard it is stressed. */
    private static final double WORST_RETURN = -0.99;

    private final Transform.Inverse inverse;
    private final double mean;
    private final double deviation;
    private final double drift;

    Distortion(Futures futures, boolean prices) {
        inverse = futures.inverse(prices);
        SummaryStatistics steps = new SummaryStatistics();
        IntStream.range(
                        0,
                        Math.min(
                                futures.bundle().paths(),
                                Math.max(
                                        1,
                                        Math.min(
                                                PATHS_SAMPLED,
                                                3_000_000 / futures.bundle().steps()))))
                .mapToObj(futures.bundle()::path)
                .forEach(path -> steps(path).forEach(steps::addValue));
        mean = steps.getMean();
        deviation = steps.getStandardDeviation();
        drift = futures.lastWindow()
                .map(window -> steps(window).average().orElse(0))
                .orElse(mean);
    }

    private DoubleStream steps(Series path) {
        return IntStream.range(1, path.size()).mapToDouble(t -> step(path.get(t - 1), path.get(t)));
    }

    private double step(double from, double to) {
        return inverse == Transform.Inverse.EXP_SUM ? to / from - 1 : inverse == Transform.Inverse.SUM ? to - from : to;
    }

    /** The deviation of a step. */
    double deviation() {
        return deviation;
    }

    Series scaled(Series path, double factor) {
        return changed(path, (step, level) -> mean + factor * (step - mean));
    }

    Series tilted(Series path, double trend) {
        return changed(path, (step, level) -> step + trend);
    }

    /** The bundle's own drift gives way to that of the last window, times a factor and α of the value and the step so far. */
    Series modulated(Series path, double factor, Indicator alpha) {
        return changed(path, (step, level) -> {
            double weight = alpha.next(level);
            return step - mean + (Double.isFinite(weight) ? factor * weight * drift : 0);
        });
    }

    private Series changed(Series path, DoubleBinaryOperator change) {
        double[] values = path.toArray();
        double before = values[0];
        for (int t = 1; t < values.length; t++) {
            double step = change.applyAsDouble(step(before, values[t]), values[t - 1]);
            before = values[t];
            values[t] = inverse == Transform.Inverse.EXP_SUM
                    ? values[t - 1] * (1 + Math.max(WORST_RETURN, step))
                    : inverse == Transform.Inverse.SUM ? values[t - 1] + step : step;
        }
        return path.with(Values.wrap(values), path.timeline());
    }
}
