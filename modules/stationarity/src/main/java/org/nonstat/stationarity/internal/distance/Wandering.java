package org.nonstat.stationarity.internal.distance;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.Values;

/**
 * Tests whether a series strays for longer than memory explains. No finite series can tell a random walk from a very long
 * memory, so the null is the longest one that counts as stationary: AR(1) with φ = 1 − 30/n, and 0.9 at least.
 */
public final class Wandering {
    private static final double RETURNS = 30;
    private static final double LEAST_PHI = 0.9;
    private static final int BATCHES = 100;
    private static final int SIMULATED = 500;
    private static final int TRIALS = 1999;

    private Wandering() {}

    /** Returns how often the null has as low a von Neumann ratio, Σ(Δm)²/Σ(m − m̄)², of the means m of 100 batches. */
    public static double pValue(Values values, Context context) {
        int n = values.size();
        double observed = ratio(values.toArray());
        double[] x = new double[Math.min(n, SIMULATED)];
        double phi = Math.pow(Math.max(LEAST_PHI, 1 - RETURNS / n), n / (double) x.length);
        double innovation = Math.sqrt(1 - phi * phi);
        RandomGenerator random = context.random("wandering", 0);
        int reached = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            x[0] = random.nextGaussian();
            for (int i = 1; i < x.length; i++) {
                x[i] = phi * x[i - 1] + innovation * random.nextGaussian();
            }
            reached += ratio(x) > observed ? 0 : 1;
        }
        return (reached + 1.0) / (TRIALS + 1);
    }

    private static double ratio(double[] x) {
        int count = Math.min(BATCHES, x.length);
        double[] means = IntStream.range(0, count)
                .mapToDouble(k -> {
                    int from = (int) ((long) x.length * k / count);
                    return StatUtils.mean(x, from, (int) (x.length * (k + 1L) / count) - from);
                })
                .toArray();
        double steps = IntStream.range(1, count)
                .mapToDouble(k -> (means[k] - means[k - 1]) * (means[k] - means[k - 1]))
                .sum();
        return steps / StatUtils.variance(means) / (count - 1);
    }
}
