package org.nonstat.binning;

import java.util.Arrays;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Values;

/**
 * The level ρ* that a share ρ*&#47;D of some distances exceed: the root of G(ρ) = 1 − ρ/D, where G is their distribution
 * function and D the largest possible distance.
 */
public final class SelfConsistentLevel {
    private SelfConsistentLevel() {}

    /** Returns D · maxᵢ min(d₍ᵢ₎/D, i/m) for the m distances in descending order, or NaN if there are none. */
    public static double of(Values distances, double largestPossible) {
        if (Require.within("the largest possible distance", largestPossible, 0, Double.POSITIVE_INFINITY) == 0) {
            throw NonstatException.badUsage("the largest possible distance cannot be 0", "Give a positive number");
        }
        double[] sorted = distances.toArray();
        Arrays.sort(sorted);
        int m = sorted.length;
        if (m > 0 && (sorted[0] < 0 || Double.isNaN(sorted[m - 1]))) {
            throw NonstatException.badData("a distance is negative or missing", "Give distances from 0 up");
        }
        double level = m == 0 ? Double.NaN : 0;
        for (int i = 1; i <= m && sorted[m - i] > level; i++) {
            level = Math.min(sorted[m - i], largestPossible * i / m);
        }
        return level;
    }
}
