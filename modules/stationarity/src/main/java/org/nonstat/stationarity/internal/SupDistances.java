package org.nonstat.stationarity.internal;

import org.nonstat.api.Context;
import org.nonstat.api.Values;

/** The exact C distance of every pair of windows, worked out a chunk of pairs at a time. */
final class SupDistances {
    private SupDistances() {}

    static double[] of(Values values, Pairs pairs, Context context) {
        double[] distances = new double[pairs.countIn(values.size())];
        int perChunk = (int) Math.ceil(4 * Math.sqrt(pairs.span() / (double) pairs.step()));
        context.forEach("Measuring distances", (distances.length + perChunk - 1) / perChunk, chunk -> {
            int first = chunk * perChunk;
            int count = Math.min(perChunk, distances.length - first);
            int start = first * pairs.step();
            SlidingGap gap = new SlidingGap(
                    Codes.ranks(values.slice(start, (int) (start + (count - 1L) * pairs.step() + pairs.span()))),
                    pairs);
            for (int k = 0; k < count; k++) {
                gap.moveTo(k);
                distances[first + k] = gap.supremum() / (double) pairs.window();
            }
        });
        return distances;
    }
}
