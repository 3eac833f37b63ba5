package org.nonstat.binning.internal.sample;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** Checks and scales samples. */
public final class Samples {
    private Samples() {}

    /** Checks that a sample has a value. */
    public static Values requireSome(Values sample) {
        if (sample.size() == 0) {
            throw NonstatException.badData("the sample is empty", "Give at least one value");
        }
        return sample;
    }

    /** Checks the ends of a sample, which are NaN if any value is. */
    public static void requireFinite(double min, double max) {
        if (!Double.isFinite(min) || !Double.isFinite(max)) {
            throw NonstatException.badData("the sample has a missing or an infinite value", "Leave such values out");
        }
    }

    /** Returns (x − mean) / deviation. */
    public static Series standardised(Series series) {
        SummaryStatistics stats = new SummaryStatistics();
        series.values().stream().forEach(stats::addValue);
        double mean = stats.getMean();
        double deviation = stats.getStandardDeviation();
        return series.with(Values.computed(series.size(), i -> (series.get(i) - mean) / deviation), series.timeline());
    }
}
