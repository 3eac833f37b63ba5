package org.nonstat.functionals.internal.paths;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.functionals.internal.indicators.Indicator;
import org.nonstat.functionals.internal.market.Tape;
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

    public Tape scaled(Tape tape, double factor) {
        return changed(tape, factor, (step, level) -> mean + factor * (step - mean));
    }

    public Tape tilted(Tape tape, double trend) {
        return changed(tape, 1, (step, level) -> step + trend);
    }

    /** The bundle's own drift gives way to that of the last window, times a factor and α of the value and the step so far. */
    public Tape modulated(Tape tape, double factor, Indicator alpha) {
        return changed(tape, 1, (step, level) -> {
            double weight = alpha.next(level);
            return step - mean + (Double.isFinite(weight) ? factor * weight * drift : 0);
        });
    }

    /** Each bar keeps its gap and its wicks, times a scale. A negative one turns the bar over. */
    private Tape changed(Tape tape, double scale, DoubleBinaryOperator change) {
        double[] close = changed(tape.path(), change);
        if (!tape.hasRange()) {
            return tape.withPrices(close, close, close, close);
        }
        double[] open = Arrays.copyOfRange(tape.open(), tape.zero(), tape.end());
        double[] high = Arrays.copyOfRange(tape.high(), tape.zero(), tape.end());
        double[] low = Arrays.copyOfRange(tape.low(), tape.zero(), tape.end());
        for (int t = 1; t < close.length; t++) {
            double old = tape.close()[tape.zero() + t];
            double upper = Math.abs(scale) * (high[t] / Math.max(open[t], old) - 1);
            double lower = Math.abs(scale) * (Math.min(open[t], old) / low[t] - 1);
            open[t] = close[t - 1]
                    * (1 + Math.max(WORST_RETURN, scale * (open[t] / tape.close()[tape.zero() + t - 1] - 1)));
            high[t] = Math.max(open[t], close[t]) * (1 + (scale < 0 ? lower : upper));
            low[t] = Math.min(open[t], close[t]) / (1 + (scale < 0 ? upper : lower));
        }
        return tape.withPrices(open, high, low, close);
    }

    private double[] changed(Series path, DoubleBinaryOperator change) {
        double[] values = path.toArray();
        double before = values[0];
        for (int t = 1; t < values.length; t++) {
            double step = change.applyAsDouble(step(before, values[t]), values[t - 1]);
            before = values[t];
            values[t] = inverse == Transform.Inverse.EXP_SUM
                    ? values[t - 1] * (1 + Math.max(WORST_RETURN, step))
                    : inverse == Transform.Inverse.SUM ? values[t - 1] + step : step;
        }
        return values;
    }
}
