package org.nonstat.changepoints.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.changepoints.internal.lines.Channels;
import org.nonstat.changepoints.internal.lines.Cut;
import org.nonstat.changepoints.internal.lines.Place;
import org.nonstat.changepoints.internal.ranks.Ranking;

/**
 * Finds where the distribution of shapes changes. The cells are partitioned optimally for every number of cuts. Cuts far
 * beyond the real ones gain only noise, so the penalty is a multiple of their gain (the slope heuristic of Birgé and Massart).
 * The cuts must then beat those of the same cells shuffled in blocks.
 */
public final class ShapeSearch {
    /** With fewer values the cells are shorter than the fragments. */
    private static final int FEWEST_VALUES = 300;

    private static final int SHORTEST = 2;
    private static final double TIMES_NOISE = 1.45;

    /** States that differ greatly also vary within themselves, so the penalty grows as this power of the strongest gain. */
    private static final double OF_STRONGEST = 0.25;

    /** In noise the last cuts gain at least a sixth of the early ones; a steeper fall shows that those were real. */
    private static final double LATER = 6;

    /** The share of the cells that count as near to one. */
    private static final double NEAR = 0.17;

    private static final double NEARLY = 0.7;
    private static final double MOST_BLOCKS = 25;

    private final int[] known;
    private final int cells;
    private final CodedSeries coded;
    private final double[][] likeness;
    private final Scatter scatter;

    private ShapeSearch(Channels channels, int[] known, Context context) {
        this.known = known;
        cells = Cells.countFor(channels);
        coded = new CodedSeries(channels, cells, context);
        likeness = likeness(coded.products());
        scatter = new Scatter(likeness, IntStream.range(0, cells).toArray());
    }

    /** The known indexes are those of the changes of other kinds. */
    public static List<Cut> cuts(Channels channels, int[] known, double alpha, Context context) {
        return channels.size() < FEWEST_VALUES || mostlyStill(channels)
                ? List.of()
                : new ShapeSearch(channels, known, context).cuts(alpha, context);
    }

    /** Values that mostly repeat their neighbour, such as rare events, have few shapes but the flat one. */
    private static boolean mostlyStill(Channels channels) {
        return IntStream.range(0, channels.count())
                .mapToObj(channels::get)
                .allMatch(x -> IntStream.range(1, x.length)
                                .filter(i -> x[i] == x[i - 1])
                                .count()
                        > x.length / 2);
    }

    /**
     * Returns exp(−rank/(c·cells)), by the rank of each cell among another's nearest, both ways. Ranks keep one strong
     * difference from drowning the rest.
     */
    private static double[][] likeness(double[][] products) {
        int cells = products.length;
        double[][] likeness = new double[cells][cells];
        for (int a = 0; a < cells; a++) {
            double[] row = products[a];
            double[] ranks = Ranking.of(IntStream.range(0, cells)
                    .mapToDouble(b -> (float) (products[b][b] - 2 * row[b]))
                    .toArray());
            for (int b = 0; b < cells; b++) {
                double half = Math.exp(-(ranks[b] * (cells + 1) - 1) / (NEAR * cells)) / 2;
                likeness[a][b] += half;
                likeness[b][a] += half;
            }
        }
        return likeness;
    }

    private List<Cut> cuts(double alpha, Context context) {
        List<Integer> bounds = partition();
        if (bounds.size() == 2) {
            return List.of();
        }
        // One cut and one episode are two tries.
        double any = Math.max(surprise(true, context), surprise(false, context)) - Math.log(2);
        double needed = -Math.log(alpha);
        while (any >= needed && bounds.size() > 2) {
            double[] surprises = bounds.size() == 3 ? new double[] {any} : surprises(bounds, context);
            int weakest = IntStream.range(0, surprises.length)
                    .reduce((a, b) -> surprises[a] <= surprises[b] ? a : b)
                    .orElseThrow();
            if (surprises[weakest] >= needed) {
                return IntStream.range(0, surprises.length)
                        .mapToObj(k -> new Cut(
                                place(bounds.get(k), bounds.get(k + 1), bounds.get(k + 2)),
                                2 * surprises[k],
                                Math.exp(-surprises[k]),
                                false))
                        .toList();
            }
            bounds.remove(weakest + 1);
        }
        return List.of();
    }

    /** A change of another kind at which the cut would gain nearly as much is taken into its interval, and so becomes the same change. */
    private Place place(int from, int cut, int to) {
        Place fine = coded.place(from, cut, to);
        double least = NEARLY * scatter.gain(from, cut, to);
        int same = Arrays.stream(known)
                .filter(index -> coded.cell(index) > from
                        && coded.cell(index) < to
                        && scatter.gain(from, coded.cell(index), to) >= least)
                .reduce((a, b) -> Math.abs(a - fine.index()) <= Math.abs(b - fine.index()) ? a : b)
                .orElse(fine.index());
        return new Place(fine.index(), Math.min(fine.earliest(), same), Math.max(fine.latest(), same));
    }

    private double surprise(boolean singleCut, Context context) {
        return new Shuffles(likeness, block(), singleCut, context.random("shuffles of shapes", 0))
                .surprise(scatter.bestStretch(singleCut));
    }

    /** Strong changes would drown the weaker ones in a shuffle, so each cell first loses its segment's mean. */
    private double[] surprises(List<Integer> bounds, Context context) {
        Shuffles shuffles =
                new Shuffles(withinSegments(bounds), block(), false, context.random("shuffles of shapes", 1));
        return IntStream.range(2, bounds.size())
                .mapToDouble(k -> shuffles.surprise(scatter.gain(bounds.get(k - 2), bounds.get(k - 1), bounds.get(k))))
                .toArray();
    }

    /** Neighbouring cells share fragments, and whatever memory the series has. */
    private int block() {
        return Math.max(1, (int) Math.round(Math.max(coded.overlap() * 1.25, cells / MOST_BLOCKS)));
    }

    private List<Integer> partition() {
        int most = cells * 2 / 5;
        double[][] cost = new double[most + 1][cells + 1];
        int[][] previous = new int[most + 1][cells + 1];
        for (int k = 0; k <= most; k++) {
            Arrays.fill(cost[k], Double.POSITIVE_INFINITY);
            for (int to = SHORTEST * (k + 1); to <= cells; to++) {
                for (int from = SHORTEST * k; from <= (k == 0 ? 0 : to - SHORTEST); from++) {
                    double value = (k == 0 ? 0 : cost[k - 1][from]) + scatter.of(from, to);
                    if (value < cost[k][to]) {
                        cost[k][to] = value;
                        previous[k][to] = from;
                    }
                }
            }
        }

        int first = Math.min(Math.max(8, cells / 12), most / 2);
        double noise = Math.max(
                Math.min(slope(cost, first, Math.min(most, 7 * first / 4)), LATER * slope(cost, most / 2, most)),
                cost[most / 2][cells] / (cells - 1 - most / 2));
        double strongest = IntStream.rangeClosed(1, most)
                .mapToDouble(k -> slope(cost, 0, k))
                .max()
                .orElseThrow();
        double penalty = Math.max(
                TIMES_NOISE * Math.pow(noise, 1 - OF_STRONGEST) * Math.pow(strongest, OF_STRONGEST), 1e-9 * cells);
        int count = IntStream.rangeClosed(0, most)
                .reduce((a, b) -> cost[a][cells] + a * penalty <= cost[b][cells] + b * penalty ? a : b)
                .orElseThrow();
        List<Integer> bounds = new ArrayList<>(List.of(cells));
        for (int k = count; k >= 0; k--) {
            bounds.add(0, previous[k][bounds.get(0)]);
        }
        return bounds;
    }

    private double slope(double[][] cost, int from, int to) {
        return (cost[from][cells] - cost[to][cells]) / (to - from);
    }

    /** The likeness of the cells, less their segments' means. */
    private double[][] withinSegments(List<Integer> bounds) {
        double[][] within = likeness;
        for (int side = 0; side < 2; side++) {
            double[][] transposed = new double[cells][cells];
            for (int a = 0; a < cells; a++) {
                for (int k = 1; k < bounds.size(); k++) {
                    double mean = Arrays.stream(within[a], bounds.get(k - 1), bounds.get(k))
                            .average()
                            .orElseThrow();
                    for (int b = bounds.get(k - 1); b < bounds.get(k); b++) {
                        transposed[b][a] = within[a][b] - mean;
                    }
                }
            }
            within = transposed;
        }
        return within;
    }
}
