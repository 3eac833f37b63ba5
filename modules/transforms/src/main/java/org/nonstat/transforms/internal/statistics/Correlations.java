package org.nonstat.transforms.internal.statistics;

/** What chance does to a correlation. */
public final class Correlations {
    private Correlations() {}

    /** 1.96 / √n: the size that the correlation of so many independent pairs stays within, 19 times in 20. */
    public static double chance(int pairs) {
        return Math.min(1, 1.96 / Math.sqrt(pairs));
    }
}
