package org.nonstat.stationarity.internal.distance;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The level that sampling noise gives in the C norm. */
public final class Kolmogorov {
    private Kolmogorov() {}

    /** The root ε of 1 − K(ε√(N/2)) = ε. */
    public static double noiseLevel(double window) {
        return new BrentSolver(1e-13).solve(200, level -> tail(level * Math.sqrt(window / 2)) - level, 0, 1);
    }

    /** 1 − K(z) = 2 Σ (−1)^(k−1) exp(−2k²z²). Below z = 0.18 it differs from 1 by less than 1e-15. */
    private static double tail(double z) {
        if (z < 0.18) {
            return 1;
        }
        double sum = 0;
        for (int k = 30; k >= 1; k--) {
            sum = Math.exp(-2.0 * k * k * z * z) - sum;
        }
        return 2 * sum;
    }
}
