package org.nonstat.patterns.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Distances between vectors of shares, and their means. */
public final class Shares {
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
