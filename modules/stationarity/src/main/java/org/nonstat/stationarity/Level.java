package org.nonstat.stationarity;

import java.util.OptionalDouble;
import org.nonstat.api.Values;

/** The stationarity level of one series at one window. */
public final class Level {
    private final int window;
    private final Values distances;
    private final double level;
    private final double noise;
    private final double pValue;

    Level(int window, Values distances, double level, double noise, double pValue) {
        this.window = window;
        this.distances = distances;
        this.level = level;
        this.noise = noise;
        this.pValue = pValue;
    }

    public int window() {
        return window;
    }

    public int pairs() {
        return distances.size();
    }

    /** Returns the distance of every pair, in order of time. */
    public Values distances() {
        return distances;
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
}
