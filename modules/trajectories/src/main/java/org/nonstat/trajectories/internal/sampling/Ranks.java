package org.nonstat.trajectories.internal.sampling;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;

/** The order of the latest values of a history: {@code byRank[r]} is the place in time of the r-th smallest. */
public record Ranks(int[] byRank) {
    private static final int PAST_WINDOWS = 20;
    private static final int MOST_VALUES = 100_000;

    /** The stretch of a history that a bundle draws on. */
    public static Series stretch(Series history, Forecast forecast) {
        return history.tail(
                (int) Math.min(MOST_VALUES, (long) PAST_WINDOWS * Math.max(forecast.window(), forecast.horizon())));
    }

    /** Ties are broken at random, so that y = (r + ½)/n is uniform whatever the data. */
    public static Ranks of(Series stretch, Context context) {
        double[] sorted =
                stretch.values().stream().map(value -> value + 0.0).sorted().toArray();
        RandomGenerator random = context.random("ties", 0);
        // The search is by value alone, so equal values find the same place; then comes a lot, and last the time.
        long[] keys = new long[sorted.length];
        Arrays.setAll(
                keys,
                t -> (long) Arrays.binarySearch(sorted, stretch.get(t) + 0.0) << 44
                        | (long) random.nextInt(1 << 24) << 20
                        | t);
        Arrays.sort(keys);
        return new Ranks(
                Arrays.stream(keys).mapToInt(key -> (int) (key & 0xFFFFF)).toArray());
    }

    public int size() {
        return byRank.length;
    }
}
