package org.nonstat.transforms.internal.statistics;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.nonstat.transforms.Autocorrelation;

/**
 * The moments, with the usual corrections for the sample's size, the interpolated quartiles, and the autocorrelations at
 * lag 1 of the values and of their distances from the mean. What too few values leave undefined is NaN.
 */
public record SampleSummary(
        int count,
        double mean,
        double deviation,
        double skewness,
        double excessKurtosis,
        double min,
        double lowerQuartile,
        double median,
        double upperQuartile,
        double max,
        double autocorrelation,
        double autocorrelationOfSize) {
    public static SampleSummary of(double[] values) {
        DescriptiveStatistics stats = new DescriptiveStatistics(values);
        stats.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        double mean = stats.getMean();
        return new SampleSummary(
                values.length,
                mean,
                stats.getStandardDeviation(),
                stats.getSkewness(),
                stats.getKurtosis(),
                stats.getMin(),
                stats.getPercentile(25),
                stats.getPercentile(50),
                stats.getPercentile(75),
                stats.getMax(),
                Autocorrelation.of(values, 1)[1],
                Autocorrelation.of(
                        Arrays.stream(values).map(x -> Math.abs(x - mean)).toArray(), 1)[1]);
    }
}
