package org.nonstat.stationarity.internal.distance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.Bins;
import org.nonstat.binning.SelfConsistentLevel;

/** A norm fitted to one series and one geometry: its distances, their bound and their noise level. */
public final class Metric {
    private static final int THINNED_RANKS = 1024;

    private final Pairs pairs;

    /** The bins of the L1 norm; null in the C norm. */
    private final @Nullable Bins bins;

    private Metric(Pairs pairs, @Nullable Bins bins) {
        this.pairs = pairs;
        this.bins = bins;
    }

    /** The C norm. */
    public static Metric supremum(Pairs pairs) {
        return new Metric(pairs, null);
    }

    /** One bin would make every distance 0, and short windows support no more. */
    public static Bins binsFor(Series series, int window, Context context) {
        return Bins.over(series.values(), Math.max(2, BinCount.optimalForWindows(series, window, context)));
    }

    /** The L1 norm. */
    public static Metric inBins(Pairs pairs, Bins bins) {
        return new Metric(pairs, bins);
    }

    public Pairs pairs() {
        return pairs;
    }

    /** D: in L1, overlapping windows are at most 2τ/N apart, and the level is measured against that. */
    public double largest() {
        return bins == null ? 1 : 2 * pairs.fresh();
    }

    public double level(double[] distances) {
        return SelfConsistentLevel.of(Values.wrap(distances), largest());
    }

    /** Windows that overlap differ in τ values only, so their C distance is τ/N times that of windows of τ values. */
    public double noise() {
        return bins == null ? Kolmogorov.noiseLevel(pairs.window() / pairs.fresh()) : largest() / bins.count();
    }

    public double[] distances(Series series, Context context) {
        if (bins != null) {
            return distances(coarse(series), series.timeline().pieceBounds());
        }
        List<double[]> pieces = series.pieces().stream()
                .map(piece -> SupDistances.of(piece.values(), pairs, context))
                .toList();
        return pieces.size() == 1
                ? pieces.get(0)
                : pieces.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** The distances within each piece of some {@link #coarse} codes, which are used up. */
    double[] distances(Codes codes, int[] bounds) {
        SlidingGap.toCells(codes.codes(), codes.codes().length, 0);
        SlidingGap gap = new SlidingGap(pairs);
        gap.load(codes.codes(), codes.range());
        DoubleStream.Builder distances = DoubleStream.builder();
        for (int piece = 1; piece < bounds.length; piece++) {
            for (int k = 0; k < pairs.countIn(bounds[piece] - bounds[piece - 1]); k++) {
                gap.moveTo(bounds[piece - 1] + k * pairs.step(), k == 0);
                distances.add((bins == null ? gap.supremum() : gap.total()) / (double) pairs.window());
            }
        }
        return distances.build().toArray();
    }

    /** Few enough codes to permute cheaply: the bins in L1; in C the ranks, merged into groups of equal size. */
    Codes coarse(Series series) {
        return bins == null
                ? Codes.ranks(series.values())
                        .thinned(Math.min(THINNED_RANKS, 4 * Math.min(pairs.window(), THINNED_RANKS)))
                : binned(series.values(), bins);
    }

    private static Codes binned(Values values, Bins bins) {
        return new Codes(values.stream().mapToInt(bins::indexOf).toArray(), bins.count());
    }
}
