package org.nonstat.changepoints.internal.lines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The turns that the eye marks in a smooth or wandering course, where no noise is left to test against: the optimal
 * partition into lines, in which a cut must explain a tenth of what one line leaves.
 */
final class Turns {
    private static final double OF_RESIDUAL = 0.1;

    /** A bend that explains less of the whole variance is not seen in a chart. */
    private static final double OF_TOTAL = 0.003;

    /** The share of what one line leaves that stands in for the variance of noise, when a turn is placed. */
    private static final double AS_NOISE = 0.002;

    private static final int PLACES = 500;

    private Turns() {}

    /** Returns the turns, each at a step or where its two lines meet. Their p-values are those of a change in the drift of a random walk. */
    static List<Cut> of(Channels channels) {
        int n = channels.size();
        int[] bounds = partition(channels);
        double[] noise = IntStream.range(0, channels.count())
                .mapToDouble(c -> AS_NOISE * Line.of(channels.get(c), 0, n).sloped())
                .toArray();
        List<Placing> placings = new ArrayList<>();
        for (int k = 1; k + 1 < bounds.length; k++) {
            placings.add(Placing.of(channels, bounds[k - 1], bounds[k], bounds[k + 1], true, c -> noise[c]));
            bounds[k] = placings.get(k - 1).place().index();
        }
        Joints ofIncrements = new Joints(channels.increments(), bounds, false, n);
        return IntStream.range(0, placings.size())
                .mapToObj(k -> ofIncrements.at(bounds[k], placings.get(k), bounds[k + 2]))
                .toList();
    }

    /** Returns 0, the turns, and the size. */
    private static int[] partition(Channels channels) {
        int n = channels.size();
        Gains gains = new Gains(channels, c -> Line.of(channels.get(c), 0, n).flat());
        double penalty = Math.max(OF_RESIDUAL * (gains.total() - gains.of(0, n, 0)), OF_TOTAL * gains.total());

        int places = Math.min(n, PLACES);
        int[] grid = IntStream.rangeClosed(0, places)
                .map(k -> (int) ((long) n * k / places))
                .toArray();
        double[] best = new double[places + 1];
        int[] previous = new int[places + 1];
        for (int j = 1; j <= places; j++) {
            best[j] = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < j && grid[j] - grid[i] >= Merging.SHORTEST; i++) {
                double value = best[i] + gains.of(grid[i], grid[j], 0) - penalty;
                if (value > best[j]) {
                    best[j] = value;
                    previous[j] = i;
                }
            }
        }
        Deque<Integer> found = new ArrayDeque<>();
        for (int j = places; j > 0; j = previous[j]) {
            found.addFirst(grid[j]);
        }
        found.addFirst(0);
        int[] bounds = found.stream().mapToInt(i -> i).toArray();
        for (int k = 1; k + 1 < bounds.length; k++) {
            bounds[k] = Merging.bestCut(gains, bounds[k - 1], bounds[k], bounds[k + 1], 0);
        }
        return bounds;
    }
}
