package org.nonstat.changepoints.internal.lines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.nonstat.api.Context;

/**
 * Proposes the cuts of a series into lines with short-memory noise. Among the partitions of {@link Merging} it takes the
 * best by Schwarz's criterion, with the noise an autoregression fitted anew to each residual. So a break does not pass for
 * memory, nor memory for breaks.
 */
final class StepSearch {
    /** A slope is nearly as dear as a cut, so that a weak step is not taken for a trend. */
    static final double SLOPE_SHARE = 0.8;

    private static final double GROWTH = 1.5;
    private static final int BATCH = 4;
    private static final double EXACT = 1e-10;

    /** Pieces that are shorter than so many times the memory of what they leave only trace a curve. */
    static final double PIECES_PER_MEMORY = 6;

    /** Sloping pieces follow a curve closely, and leave little of its memory. */
    private static final double SLOPES_PER_MEMORY = 25;

    static final int MANY = 4;

    private final Channels channels;
    private final double penalty;

    /** The variance of each channel below which a residual is only rounding. */
    private final double[] exact;

    private Partition best;
    private double criterion = Double.POSITIVE_INFINITY;

    StepSearch(Channels channels, boolean slopes, Context context) {
        this.channels = channels;
        int n = channels.size();
        // A little less than a test needs, since every cut is tested afterwards.
        penalty = channels.asSum(3 + Math.log(n));
        double[] residual = new double[n];
        exact = IntStream.range(0, channels.count())
                .mapToDouble(c -> EXACT * Line.of(channels.get(c), 0, n).flat() / n)
                .toArray();
        Gains gains = new Gains(channels, c -> noise(channels.get(c)));
        double slopeShare = slopes ? SLOPE_SHARE : Double.POSITIVE_INFINITY;
        best = new Partition(new int[] {0, n}, new boolean[] {false});
        consider(best, residual);
        if (slopes) {
            consider(new Partition(best.bounds(), new boolean[] {true}), residual);
        }
        Merging merging = new Merging(gains);
        int[] last = {};
        for (double price = penalty / Math.pow(GROWTH, 4); last.length != 2; price *= GROWTH) {
            context.checkCancelled();
            // Cheap slopes would bridge steps, and stay.
            double slopeCost = slopeShare * Math.max(price, penalty);
            int[] bounds = merging.boundsAt(price, slopeCost);
            if (price > penalty / 2 && !Arrays.equals(bounds, last)) {
                consider(Partition.of(gains, bounds, slopeCost), residual);
            }
            last = price > penalty / 2 ? bounds : last;
        }
    }

    /** The variance of the noise from neighbouring batches, which few steps touch. */
    private static double noise(double[] x) {
        int count = Math.min(x.length / BATCH - 1, 1 << 14);
        double variance = Line.of(x, 0, x.length).flat() / x.length;
        if (count < BATCH) {
            return variance / BATCH;
        }
        double[] differences = IntStream.range(0, count)
                .map(k -> (int) ((x.length / BATCH - 1L) * k / count) * BATCH)
                .mapToDouble(i -> IntStream.range(i, i + BATCH)
                        .mapToDouble(j -> x[j + BATCH] - x[j])
                        .sum())
                .toArray();
        double centre = new Median().evaluate(differences);
        double[] squares =
                Arrays.stream(differences).map(d -> (d - centre) * (d - centre)).toArray();
        // The lower quartile of χ² with one degree of freedom is 0.1015.
        return Math.max(new Percentile().evaluate(squares, 25) / 0.1015 / (2 * BATCH), variance * 1e-6);
    }

    private void consider(Partition partition, double[] residual) {
        double value = penalty * (partition.cuts() + SLOPE_SHARE * partition.sloping());
        for (int c = 0; c < channels.count(); c++) {
            value += exact[c] > 0 ? Memory.schwarz(partition.residual(channels.get(c), residual), exact[c]) : 0;
        }
        if (value < criterion && !traces(partition, residual)) {
            criterion = value;
            best = partition;
        }
    }

    private boolean traces(Partition partition, double[] residual) {
        return partition.cuts() > MANY
                && medianLength(partition.bounds())
                        < (2 * partition.sloping() > partition.cuts() ? SLOPES_PER_MEMORY : PIECES_PER_MEMORY)
                                * IntStream.range(0, channels.count())
                                        .mapToDouble(c -> persistence(
                                                partition.residual(channels.get(c), residual), Math.sqrt(exact[c])))
                                        .average()
                                        .orElseThrow();
    }

    /** The memory by how often the sign stays, r = sin(π(share − ½)), which a few large values cannot hide. */
    private static double persistence(double[] e, double zero) {
        double agreement = 0;
        double positive = 0;
        double last = 0;
        for (double value : e) {
            double sign = Math.abs(value) > zero ? Math.copySign(1, value) : 0;
            agreement += sign * last;
            positive += sign / e.length;
            last = sign;
        }
        double chance = positive * positive;
        return Memory.time(Math.sin(Math.PI / 2 * (agreement / e.length - chance) / Math.max(1e-9, 1 - chance)));
    }

    private static double medianLength(int[] bounds) {
        return new Median()
                .evaluate(IntStream.range(1, bounds.length)
                        .mapToDouble(k -> bounds[k] - bounds[k - 1])
                        .toArray());
    }

    Partition best() {
        return best;
    }

    double criterion() {
        return criterion;
    }

    double penalty() {
        return penalty;
    }
}
