package org.nonstat.binning;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.nonstat.api.Values;
import org.nonstat.binning.internal.sample.Samples;

/** The textbook rules for the number of bins, to set beside {@link BinCount}. */
public enum ClassicRule {
    /** ⌈log₂ N⌉ + 1 bins. */
    STURGES,
    /** Bins of width (24√π / N)^⅓ · σ. */
    SCOTT,
    /** Bins of width 2 · IQR / N^⅓. */
    FREEDMAN_DIACONIS;

    /** Returns the count for a sample that is not empty; 1 where the rule's width is 0. */
    public int count(Values sample) {
        DescriptiveStatistics stats =
                new DescriptiveStatistics(Samples.requireSome(sample).toArray());
        // The least and the greatest value pass over NaN, and the sum does not.
        Samples.requireFinite(stats.getMin(), Double.isNaN(stats.getSum()) ? Double.NaN : stats.getMax());
        stats.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        double range = stats.getMax() - stats.getMin();
        double width = switch (this) {
            case STURGES -> range / Math.ceil(Math.log(sample.size()) / Math.log(2) + 1 - 1e-12);
            case SCOTT -> Math.cbrt(24 * Math.sqrt(Math.PI) / sample.size()) * Math.sqrt(stats.getPopulationVariance());
            case FREEDMAN_DIACONIS ->
                2 * (stats.getPercentile(75) - stats.getPercentile(25)) / Math.cbrt(sample.size());
        };
        return width > 0 ? (int) Math.ceil(range / width - 1e-9) : 1;
    }
}
