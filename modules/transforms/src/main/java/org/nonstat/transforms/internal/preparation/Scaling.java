package org.nonstat.transforms.internal.preparation;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** A way to bring series to a common scale: (x − centre) / scale. */
public enum Scaling {
    /** The mean and the standard deviation. */
    STANDARD,
    /** Zero and the standard deviation. */
    DEVIATION,
    /** The least value and the range. */
    RANGE;

    /** Missing values stay in place. The result is no price, whatever the series was. */
    public Series apply(Series series) {
        SummaryStatistics stats = new SummaryStatistics();
        series.values().stream().filter(value -> !Double.isNaN(value)).forEach(stats::addValue);
        double centre = this == RANGE ? stats.getMin() : this == STANDARD ? stats.getMean() : 0;
        double scale = this == RANGE ? stats.getMax() - stats.getMin() : stats.getStandardDeviation();
        if (!(scale > 0)) {
            throw NonstatException.badData(series.name() + " does not vary, so it has no scale", "Leave it out")
                    .about("column");
        }
        return Series.of(
                "normalised " + series.name(),
                Values.computed(series.size(), i -> (series.get(i) - centre) / scale),
                series.timeline());
    }
}
