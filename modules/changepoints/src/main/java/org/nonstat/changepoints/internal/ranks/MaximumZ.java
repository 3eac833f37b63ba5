package org.nonstat.changepoints.internal.ranks;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The distribution of the largest |Z| over the middle 90% of N splits, by the approximation of James, James and Siegmund (1987). */
final class MaximumZ {
    static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final int NODES = 40;

    /** The approximation is for the tail, and stops falling with b below this. */
    private static final double LEAST = 1.2;

    private MaximumZ() {}

    /** P(max |Z| ≥ b) ≈ b φ(b) ∫ ν(b/√(N t(1 − t))) / (t(1 − t)) dt + 2(1 − Φ(b)). */
    static double tail(double b, int size) {
        if (b < LEAST) {
            return 1;
        }
        double margin = Split.margin(size) / (double) size;
        double integral = 0;
        for (int node = 0; node < NODES; node++) {
            double t = margin + (1 - 2 * margin) * (node + 0.5) / NODES;
            double half = b / Math.sqrt(size * t * (1 - t)) / 2;
            double below = NORMAL.cumulativeProbability(half);
            integral += (below - 0.5)
                    / half
                    / (half * below + NORMAL.density(half))
                    / (t * (1 - t))
                    * (1 - 2 * margin)
                    / NODES;
        }
        return Math.min(1, b * NORMAL.density(b) * integral + 2 * NORMAL.cumulativeProbability(-b));
    }

    /** The b whose tail is α. */
    static double critical(double alpha, int size) {
        return alpha >= tail(LEAST, size) ? LEAST : new BrentSolver().solve(200, b -> tail(b, size) - alpha, LEAST, 40);
    }
}
