package org.nonstat.stationarity;

import java.util.Objects;
import org.nonstat.api.Context;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.stationarity.internal.distance.Kolmogorov;
import org.nonstat.stationarity.internal.distance.Metric;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.nonstat.stationarity.internal.distance.PermutationTest;

/**
 * Measures how fast the distribution of a series changes. Pair k compares the window x[s, s + N) with x[s + τ, s + τ + N),
 * s = k · step; the level is the {@link org.nonstat.binning.SelfConsistentLevel} of their distances.
 *
 * <pre>{@code double level = Stationarity.withWindow(1000).measure(returns).level();}</pre>
 */
public final class Stationarity {
    private final Pairs pairs;
    private final Norm norm;
    private final int permutations;

    private Stationarity(Pairs pairs, Norm norm, int permutations) {
        this.pairs = pairs;
        this.norm = norm;
        this.permutations = permutations;
    }

    /** Returns a measurement on adjacent windows of N values, in the C norm and without a p-value. */
    public static Stationarity withWindow(int window) {
        return new Stationarity(new Pairs(window, window, window), Norm.C, 0);
    }

    /** Sets the distance from one pair to the next. */
    public Stationarity withStep(int step) {
        return new Stationarity(new Pairs(pairs.window(), pairs.shift(), step), norm, permutations);
    }

    /** Sets τ, the distance from the first window of a pair to the second. */
    public Stationarity withShift(int shift) {
        return new Stationarity(new Pairs(pairs.window(), shift, pairs.step()), norm, permutations);
    }

    public Stationarity withNorm(Norm newNorm) {
        return new Stationarity(pairs, Objects.requireNonNull(newNorm, "norm"), permutations);
    }

    /** Sets the number of block permutations behind the p-value; 0 skips it. */
    public Stationarity withPermutations(int count) {
        return new Stationarity(pairs, norm, Require.atLeast("the number of permutations", count, 0));
    }

    /**
     * Returns the level in the C norm of adjacent windows of independent continuous values: the root ε of
     * 1 − K(ε√(N/2)) = ε, where K is Kolmogorov's function.
     */
    public static double noiseLevel(int window) {
        return Kolmogorov.noiseLevel(Pairs.positive("window", window));
    }

    /** Measures a series with a default context. */
    public Level measure(Series series) {
        return measure(series, Context.create());
    }

    /**
     * Measures a series. Missing values are left out, and no window spans a gap.
     *
     * @throws org.nonstat.api.NonstatException if the series is too short for one pair
     */
    public Level measure(Series series, Context context) {
        Series present = series.withoutMissing();
        pairs.requireRoomIn(present);
        Metric metric = norm == Norm.C
                ? Metric.supremum(pairs)
                : Metric.inBins(pairs, Metric.binsFor(present, pairs.window(), context));
        double[] distances = metric.distances(present, context);
        double pValue =
                permutations == 0 ? Double.NaN : new PermutationTest(present, metric).pValue(permutations, context);
        return new Level(metric, present.timeline().pieceBounds(), distances, pValue);
    }
}
