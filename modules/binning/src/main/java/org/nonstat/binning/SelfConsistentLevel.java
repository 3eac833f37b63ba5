package org.nonstat.binning;

import java.util.Arrays;
import org.nonstat.api.Values;

/**
 * The level ρ* that a share ρ*&#47;D of some distances exceed: the root of G(ρ) = 1 − ρ/D, where G is their distribution
 * function and D the largest possible distance.
 */
public final class SelfConsistentLevel {
    private SelfConsistentLevel() {}

    /** Returns D · maxᵢ min(d₍ᵢ₎/D, i/m) for the m distances in descending order, or NaN if there are none. */
    public static double of(Values distances, double largestPossible) {
        double[] sorted = distances.toArray();
        Arrays.sort(sorted);
        int m = sorted.length;
        double level = m == 0 ? Double.NaN : 0;
        for (int i = 1; i <= m && sorted[m - i] > level; i++) {
            level = Math.min(sorted[m - i], largestPossible * i / m);
        }
        return level;
    }
}
