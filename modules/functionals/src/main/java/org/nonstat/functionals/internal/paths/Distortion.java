package org.nonstat.functionals.internal.paths;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.rules.Indicator;
import org.nonstat.trajectories.Bundle;

/** Changes the steps of a path: the simple returns of a price, the differences of a sum, else the values themselves. */
public final class Distortion {
    private static final int PATHS_SAMPLED = 1000;
    private static final int STEPS_SAMPLED = 3_000_000;

    /** A price stays positive however hard it is stressed. */
    private static final double WORST_RETURN = -0.99;

    private final Transform.Inverse inverse;
    private final double mean;
    private final double deviation;
    private final double drift;

    /** Without the last window of a history, the drift is the bundle's own. */
    public Distortion(Bundle bundle, Transform.Inverse inverse, Optional<Series> lastWindow) {
        this.inverse = inverse;
        SummaryStatistics steps = new SummaryStatistics();
        int sampled = Math.max(1, Math.min(PATHS_SAMPLED, STEPS_SAMPLED / bundle.steps()));
        IntStream.range(0, Math.min(bundle.paths(), sampled))
                .mapToObj(bundle::path)
                .forEach(path -> steps(path).forEach(steps::addValue));
        mean = steps.getMean();
        deviation = steps.getStandardDeviation();
        drift = lastWindow.map(window -> steps(window).average().orElse(0)).orElse(mean);
    }

    private DoubleStream steps(Series path) {
        return IntStream.range(1, path.size()).mapToDouble(t -> step(path.get(t - 1), path.get(t)));
    }

    private double step(double from, double to) {
        return inverse == Transform.Inverse.EXP_SUM ? to / from - 1 : inverse == Transform.Inverse.SUM ? to - from : to;
    }

    /** The deviation of a step. */
    public double deviation() {
        return deviation;
    }

    public Series scaled(Series path, double factor) {
        return changed(path, (step, level) -> mean + factor * (step - mean));
    }

    public Series tilted(Series path, double trend) {
        return changed(path, (step, level) -> step + trend);
    }

    /** The bundle's own drift gives way to that of the last window, times a factor and α of the value and the step so far. */
    public Series modulated(Series path, double factor, Indicator alpha) {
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
