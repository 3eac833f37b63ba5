package org.nonstat.changepoints.internal.lines;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Partitions for ever higher penalties, from the bottom up. The series starts in short pieces. Each cut moves to its best
 * place between its neighbours, and the weakest go, so short episodes and weak long changes both stay to their own penalty.
 * The cuts thin out geometrically, which makes the whole path O(n).
 */
final class Merging {
    static final int SHORTEST = 4;
    private static final int TRIES = 16;

    /** So few cuts are all placed anew at each penalty, whose cost of a slope may move them. */
    private static final int FEW = 64;

    private final Gains gains;

    private int[] bounds;
    private boolean[] placed;

    /** What each cut gains, or NaN if a cut near it has moved or gone since. */
    private double[] worth;

    Merging(Gains gains) {
        this.gains = gains;

        int pieces = Math.max(1, gains.size() / (gains.size() < 1000 ? SHORTEST : 2 * SHORTEST));
        bounds = IntStream.rangeClosed(0, pieces)
                .map(k -> (int) ((long) gains.size() * k / pieces))
                .toArray();
        placed = new boolean[bounds.length];
        worth = new double[bounds.length];
    }

    /** Returns 0, the cuts that are worth this penalty, and the size. Each call takes a higher penalty than the last. */
    int[] boundsAt(double penalty, double slopeCost) {
        Arrays.fill(worth, Double.NaN);
        if (bounds.length < FEW) {
            Arrays.fill(placed, false);
        }
        do {
            place(slopeCost);
            place(slopeCost);
        } while (dropWeakest(penalty, slopeCost));
        return bounds.clone();
    }

    private void place(double slopeCost) {
        for (int k = 1; k + 1 < bounds.length; k++) {
            if (!placed[k]) {
                int best = bestCut(gains, bounds[k - 1], bounds[k], bounds[k + 1], slopeCost);
                if (best != bounds[k]) {
                    placed[k - 1] = false;
                    placed[k + 1] = false;
                    Arrays.fill(worth, Math.max(0, k - 2), k + 2, Double.NaN);
                }
                bounds[k] = best;
                placed[k] = true;
            }
        }
    }

    /** Looks on a coarse grid, and then ever closer around the best so far. */
    static int bestCut(Gains gains, int from, int start, int to, double slopeCost) {
        int best = start;
        double most = gains.of(from, start, to, slopeCost);
        int first = from + SHORTEST;
        int last = to - SHORTEST;
        for (int step = Integer.MAX_VALUE; step > 1; ) {
            step = Math.max(1, (last - first) / TRIES);
            for (int cut = first; cut <= last; cut += step) {
                double gain = gains.of(from, cut, to, slopeCost);
                if (gain > most) {
                    most = gain;
                    best = cut;
                }
            }
            first = Math.max(from + SHORTEST, best - 3 * step);
            last = Math.min(to - SHORTEST, best + 3 * step);
        }
        return best;
    }

    /** Two close cuts can straddle one step, which neither may reach. Returns the gain of the best single cut between them. */
    private double oneBetween(int k, double slopeCost) {
        double best = Double.NEGATIVE_INFINITY;
        for (int cut = bounds[k] + 1; cut < bounds[k + 1] && bounds[k + 1] - bounds[k] < 2 * SHORTEST; cut++) {
            best = Math.max(best, gains.of(bounds[k - 1], cut, bounds[k + 2], slopeCost));
        }
        return best;
    }

    /** Either edge of an episode is worth as much as both, so a cut is also judged as half of a pair. */
    private double worth(int k, double slopeCost) {
        double both = gains.of(bounds[k - 1], bounds[k], bounds[k + 1], slopeCost);
        double alone = both - gains.of(bounds[k - 1], bounds[k + 1], slopeCost);
        if (k + 2 == bounds.length) {
            return alone;
        }
        double three = both + gains.of(bounds[k + 1], bounds[k + 2], slopeCost);
        double pair = three - gains.of(bounds[k - 1], bounds[k + 2], slopeCost);
        return Math.min(Math.min(alone, pair / 2), three - oneBetween(k, slopeCost));
    }

    private boolean dropWeakest(double penalty, double slopeCost) {
        int last = bounds.length - 1;
        for (int k = 0; k <= last; k++) {
            if (Double.isNaN(worth[k])) {
                worth[k] = k == 0 || k == last ? Double.POSITIVE_INFINITY : worth(k, slopeCost);
            }
        }
        double[] judged = worth.clone();
        int kept = 1;
        boolean dropped = false;
        for (int k = 1; k <= last; k++) {
            if (!dropped && judged[k] < penalty && judged[k] <= judged[k - 1] && judged[k] <= judged[k + 1]) {
                dropped = true;
                placed[kept - 1] = false;
                Arrays.fill(worth, Math.max(0, kept - 2), kept, Double.NaN);
            } else {
                bounds[kept] = bounds[k];
                worth[kept] = dropped ? Double.NaN : judged[k];
                placed[kept++] = placed[k] && !dropped;
                dropped = false;
            }
        }
        bounds = Arrays.copyOf(bounds, kept);
        placed = Arrays.copyOf(placed, kept);
        worth = Arrays.copyOf(worth, kept);
        return kept <= last;
    }
}
