package org.nonstat.trajectories.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.transforms.Period;

/** Horizons in days, and histories without the jumps between days. */
public final class Days {
    private Days() {}

    /** The values in some usual days of a series. A market that is open for eight hours has a third of the clock's. */
    public static long steps(Series series, int days) {
        int[] bounds = Period.DAY.bounds(series.timeline());
        return days
                * (long) Distribution.ofSample(Values.computed(bounds.length - 1, k -> bounds[k + 1] - bounds[k]))
                        .quantile(0.5);
    }

    /** Leaves out the increment that opens each day. */
    public static Series withoutJumps(Series increments) {
        int[] opens = Period.DAY.bounds(increments.timeline());
        return increments.pick(IntStream.range(0, increments.size())
                .filter(i -> Arrays.binarySearch(opens, i) < 0)
                .toArray());
    }
}
