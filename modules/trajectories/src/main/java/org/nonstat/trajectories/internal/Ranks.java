package org.nonstat.trajectories.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.Series;

/** The order of the latest values of a history: {@code byRank[r]} is the place in time of the r-th smallest. */
public record Ranks(int[] byRank) {
    private static final int PAST_WINDOWS = 20;
    private static final int MOST_VALUES = 100_000;

    /** Ties are broken at random, so that y = (r + ½)/n is uniform whatever the data. */
    public static Ranks of(Series history, int window, Context context) {
        double[] values = history.tail((int) Math.min(MOST_VALUES, (long) PAST_WINDOWS * window))
                .toArray();
        long[] lots = context.random("ties", 0).longs(values.length).toArray();
        return new Ranks(IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> values[i] + 0.0)
                        .thenComparingLong(i -> lots[i]))
                .mapToInt(i -> i)
                .toArray());
    }

    public int size() {
        return byRank.length;
    }
}
