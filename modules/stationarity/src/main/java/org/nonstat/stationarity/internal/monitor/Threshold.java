package org.nonstat.stationarity.internal.monitor;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** When the share of the latest distances that exceed the baseline's level is an alarm. */
public enum Threshold {
    /** When the baseline itself would be that high for only the chosen share of the time. */
    CALIBRATED,

    /** When it exceeds the level. That is its expected value, so about half of a calm time is in alarm. */
    PUBLISHED;

    /** A threshold of 1 could never be passed. */
    private static final double MOST_SHARE = 0.9;

    /** Returns the share above which there is an alarm, from the shares that the baseline went through. */
    double threshold(double level, double[] shares, double segments, double timeInAlarm) {
        if (this == PUBLISHED) {
            return level;
        }
        DescriptiveStatistics stats = new DescriptiveStatistics(shares);
        // A short baseline has not seen its own extremes. The quantile moves out as a bound of prediction would.
        double tail = Math.min(timeInAlarm, 0.4);
        double widening = new TDistribution(null, segments - 1).inverseCumulativeProbability(tail)
                / new NormalDistribution(null, 0, 1).inverseCumulativeProbability(tail)
                * Math.sqrt((segments + 1) / (segments - 1));
        double quantile = stats.getPercentile(100 * (1 - timeInAlarm));
        return Math.min(MOST_SHARE, stats.getMean() + widening * (quantile - stats.getMean()));
    }
}
