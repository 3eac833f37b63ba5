package org.nonstat.stationarity;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Synthetic;

/** Series whose truth is known, and a way to analyse them. */
final class Signals {
    private Signals() {}

    /** A sawtooth of period 10 at 10 Hz, so that all windows of 10 are alike, but for a ramp from one row up to another. */
    static Series ramp(String name, int size, int from, int to) {
        return Series.of(
                name,
                Values.computed(size, i -> i >= from && i < to ? 100 + i : i % 10),
                Timeline.regular(size, Clock.ELAPSED, 0, 10));
    }

    /** Normal noise whose scale is 4 in every other 100 values, from a row on. */
    static Series restless(String name, int size, int from, long seed) {
        double[] x = Synthetic.normal(size, seed);
        Arrays.setAll(x, i -> x[i] * (i >= from && i / 100 % 2 == 0 ? 4 : 1));
        return Series.of(name, x);
    }

    static Series noise(String name, int size, double phi, long seed) {
        return Series.of(name, Synthetic.autoregressive(size, phi, seed));
    }

    /** A copy with a change from one row up to another. */
    static Series changed(Series series, int from, int to, DoubleUnaryOperator change) {
        double[] x = series.toArray();
        Arrays.setAll(x, i -> i >= from && i < to ? change.applyAsDouble(x[i]) : x[i]);
        return series.with(Values.wrap(x), series.timeline());
    }

    static Dataset dataset(Series... series) {
        return Dataset.builder("data", Dataset.Kind.TABLE)
                .series(List.of(series))
                .build();
    }

    /** The options are written as {@code name=value}, between spaces. */
    static Job job(String analysis, String options, Series... series) {
        return Jobs.of(analysis, options, dataset(series));
    }

    static Result run(String analysis, String options, Series... series) {
        return job(analysis, options, series).run(Context.create());
    }
}
