package org.nonstat.transforms.internal.statistics;

import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.nonstat.api.Values;

/** The standard deviation of the values that are present, and the number of the others. It is found in one pass by blocks. */
public record Spread(double deviation, long missing) {
    public static Spread of(Values values) {
        StandardDeviation deviation = new StandardDeviation();
        values.stream().filter(value -> !Double.isNaN(value)).forEach(deviation::increment);
        return new Spread(deviation.getResult(), values.size() - deviation.getN());
    }
}
