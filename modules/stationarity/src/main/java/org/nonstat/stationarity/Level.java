package org.nonstat.stationarity;

import java.util.OptionalDouble;
import org.nonstat.api.Require;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.distance.Metric;
import org.nonstat.stationarity.internal.distance.Pairs;

/** The stationarity level of one series at one window. */
public final class Level {
    private final Pairs pairs;
    private final int[] pieceBounds;
    private final Values distances;
    private final double level;
    private final double noise;
    private final double largest;
    private final double pValue;

    Level(Metric metric, int[] pieceBounds, double[] distances, double pValue) {
        this.pairs = metric.pairs();
        this.pieceBounds = pieceBounds;
        this.distances = Values.wrap(distances);
        this.level = metric.level(distances);
        this.noise = metric.noise();
        this.largest = metric.largest();
        this.pValue = pValue;
    }

    public int window() {
        return pairs.window();
    }

    /** Returns τ, the distance from the first window of a pair to the second. */
    public int shift() {
        return pairs.shift();
    }

    public int pairs() {
        return distances.size();
    }

    /** Returns the distance of every pair, in order of time. */
    public Values distances() {
        return distances;
    }

    /** Returns the index at which the first window of a pair begins, among the values that are present. */
    public int start(int pair) {
        return pairs.start(Require.within("the number of a pair", pair, 0, pairs() - 1), pieceBounds);
    }

    /** Returns D, the bound of a distance: 1 in the C norm, and 2 in L1, or 2τ/N where the windows overlap. */
    public double bound() {
        return largest;
    }

    /** Returns ρ*, the distance that a share ρ*&#47;D of the pairs exceed. */
    public double level() {
        return level;
    }

    /** Returns the level that sampling noise alone would give. */
    public double noise() {
        return noise;
    }

    /** Returns J = level / noise. It is no test: J exceeds 1 for about half of all independent series. */
    public double index() {
        return level / noise;
    }

    /** Returns how often a block permutation of the series reaches its level, if permutations were asked for. */
    public OptionalDouble pValue() {
        return Double.isNaN(pValue) ? OptionalDouble.empty() : OptionalDouble.of(pValue);
    }

    @Override
    public String toString() {
        return "Level[window " + window() + ", level " + Words.brief(level) + ", noise " + Words.brief(noise)
                + (Double.isNaN(pValue) ? "" : ", p " + Words.brief(pValue)) + "]";
    }
}
