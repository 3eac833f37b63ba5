package org.nonstat.patterns.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pattern of a library.
 *
 * @param level the L1 level between two of its windows of the library's length
 * @param values the distribution of its values; none for letters
 * @param next the probability of each state to follow it
 */
public record Regime(
        String name,
        String colour,
        double probability,
        double[] shares,
        double level,
        @Nullable StoredDistribution values,
        StoredDistribution dwell,
        double[] next) {
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#7a5c00", "#555555", "#882255",
            "#44aa99", "#332288", "#999933");

    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** The colour as 0xRRGGBB. */
    public int rgb() {
        return Integer.parseInt(colour.substring(1), 16);
    }

    public Regime named(String newName, String newColour) {
        return new Regime(newName, newColour, probability, shares, level, values, dwell, next);
    }

    public Regime switching(double newProbability, StoredDistribution newDwell, double[] newNext) {
        return new Regime(name, colour, newProbability, shares, level, values, newDwell, newNext);
    }
}
