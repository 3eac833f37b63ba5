package org.nonstat.patterns.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Distances between vectors of shares, and the noise that sampling gives them. */
public final class Shares {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final int MOST_DRAWN = 1000;

    private Shares() {}

    public static double distance(double[] one, double[] other) {
        return MathArrays.distance1(one, other);
    }

    /** (1 − w)·from + w·to. */
    public static double[] between(double[] from, double[] to, double weight) {
        double[] mixed = new double[from.length];
        Arrays.setAll(mixed, i -> from[i] + weight * (to[i] - from[i]));
        return mixed;
    }

    public static double[] mean(List<double[]> all) {
        double[] mean = new double[all.get(0).length];
        all.forEach(one -> Arrays.setAll(mean, i -> mean[i] + one[i] / all.size()));
        return mean;
    }

    /** The mean L1 distance between two windows of independent values. */
    public static double noiseMean(double[] shares, int window) {
        return Arrays.stream(shares)
                .map(p -> Math.min(2 * p, Math.sqrt(4 * p * Math.max(0, 1 - p) / Math.PI / window)))
                .sum();
    }

    /** The L1 level of such windows: the distance ρ that a share ρ/2 of them exceed, by the normal approximation. */
    public static double noiseLevel(double[] shares, int window) {
        double mean = noiseMean(shares, window);
        double deviation = Math.sqrt(2
                * (1 - 2 / Math.PI)
                * Arrays.stream(shares).map(p -> p * Math.max(0, 1 - p)).sum()
                / window);
        return deviation < 1e-9 || mean + 8 * deviation < 1e-9
                ? mean
                : new BrentSolver()
                        .solve(
                                200,
                                level -> NORMAL.cumulativeProbability((mean - level) / deviation) - level / 2,
                                0,
                                2);
    }

    /** The shares of a window of independent values. A long window is drawn by the normal approximation. */
    public static double[] draw(double[] shares, int window, RandomGenerator random) {
        double[] drawn = new double[shares.length];
        if (window > MOST_DRAWN) {
            Arrays.setAll(drawn, i -> Math.max(0, shares[i] + Math.sqrt(shares[i] / window) * random.nextGaussian()));
            return MathArrays.normalizeArray(drawn, 1);
        }
        double[] cumulative = new double[shares.length];
        Arrays.setAll(cumulative, i -> shares[i] + (i == 0 ? 0 : cumulative[i - 1]));
        for (int k = 0; k < window; k++) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble());
            drawn[Math.min(drawn.length - 1, found >= 0 ? found : -found - 1)] += 1.0 / window;
        }
        return drawn;
    }

    /** An index with probability in proportion to its weight. */
    public static int pick(double[] weights, RandomGenerator random) {
        double left = random.nextDouble() * StatUtils.sum(weights);
        int index = 0;
        while (index + 1 < weights.length && left >= weights[index]) {
            left -= weights[index++];
        }
        return index;
    }
}
