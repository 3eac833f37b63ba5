package org.nonstat.transforms.internal.statistics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.transforms.Autocorrelation;
import org.nonstat.transforms.Lattice;

/**
 * The high less the low of each period.
 *
 * @param autocorrelation that of each range with the next
 */
public record PeriodRanges(Series low, Series high, Series range, Distribution distribution, double autocorrelation) {
    /** Equal ranges on the prices' own grid are equal numbers. */
    public static PeriodRanges of(Series low, Series high) {
        Optional<Lattice> grid =
                Lattice.of(Values.computed(2 * high.size(), i -> (i % 2 == 0 ? high : low).get(i / 2)));
        double[] ranges = IntStream.range(0, high.size())
                .mapToDouble(i ->
                        grid.isPresent() ? grid.get().difference(low.get(i), high.get(i)) : high.get(i) - low.get(i))
                .toArray();
        Series range = Series.of("range", Values.wrap(ranges), high.timeline());
        return new PeriodRanges(
                low, high, range, Distribution.ofSample(range.values()), Autocorrelation.of(ranges, 1)[1]);
    }
}
