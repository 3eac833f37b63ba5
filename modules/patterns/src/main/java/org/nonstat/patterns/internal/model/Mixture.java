package org.nonstat.patterns.internal.model;

import java.util.Arrays;
import java.util.List;

/** Fits shares by a mixture of patterns: least squares on the simplex. */
public final class Mixture {
    private final List<double[]> patterns;
    private final double[][] gram;

    public Mixture(List<double[]> patterns) {
        this.patterns = patterns;
        this.gram = patterns.stream()
                .map(one ->
                        patterns.stream().mapToDouble(other -> dot(one, other)).toArray())
                .toArray(double[][]::new);
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Weight moves from the pattern with the steepest gradient to the one with the least, until they are level. */
    public double[] weights(double[] shares) {
        int count = gram.length;
        double[] weights = new double[count];
        double[] gradient = new double[count];
        Arrays.setAll(gradient, k -> gram[k][0] - dot(patterns.get(k), shares));
        weights[0] = 1;
        for (int round = 0; round < 50 * count; round++) {
            int from = -1;
            int to = 0;
            for (int k = 0; k < count; k++) {
                from = weights[k] > 0 && (from < 0 || gradient[k] > gradient[from]) ? k : from;
                to = gradient[k] < gradient[to] ? k : to;
            }
            double moved = Math.min(
                    weights[from],
                    (gradient[from] - gradient[to]) / (gram[from][from] + gram[to][to] - 2 * gram[from][to]));
            if (!(moved > 1e-7) && !(moved == weights[from])) {
                break;
            }
            weights[from] -= moved;
            weights[to] += moved;
            for (int k = 0; k < count; k++) {
                gradient[k] += moved * (gram[k][to] - gram[k][from]);
            }
        }
        return weights;
    }

    /** The L1 distance from some shares to the mixture with these weights. */
    public double misfit(double[] shares, double[] weights) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            double rest = shares[i];
            for (int k = 0; k < weights.length; k++) {
                rest -= weights[k] * patterns.get(k)[i];
            }
            sum += Math.abs(rest);
        }
        return sum;
    }
}
