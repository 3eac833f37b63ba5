package org.nonstat.patterns.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.MathArrays;

/** The noise that shares have in a window of independent values. Each part of them is a multinomial of its own. */
public record Sampling(List<Alphabet.Part> parts, int window) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final int MOST_DRAWN = 1000;

    private static DoubleStream of(Alphabet.Part part, double[] shares) {
        return Arrays.stream(shares, part.from(), part.to());
    }

    /** The mean L1 distance between two windows. */
    public double mean(double[] shares) {
        return parts.stream()
                .flatMapToDouble(part -> of(part, shares)
                        .map(p ->
                                Math.min(2 * p, Math.sqrt(4 * p * Math.max(0, part.weight() - p) / Math.PI / window))))
                .sum();
    }

    /** The L1 level: the distance ρ that a share ρ/2 of the pairs of windows exceed, by the normal approximation. */
    public double level(double[] shares) {
        double mean = mean(shares);
        double deviation = Math.sqrt(2
                * (1 - 2 / Math.PI)
                * parts.stream()
                        .flatMapToDouble(part -> of(part, shares).map(p -> p * Math.max(0, part.weight() - p)))
                        .sum()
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

    /** The shares of one window. */
    public double[] draw(double[] shares, RandomGenerator random) {
        double[] drawn = new double[shares.length];
        for (Alphabet.Part part : parts) {
            double[] own =
                    multinomial(of(part, shares).map(p -> p / part.weight()).toArray(), random);
            for (int i = 0; i < own.length; i++) {
                drawn[part.from() + i] = part.weight() * own[i];
            }
        }
        return drawn;
    }

    /** A long window is drawn by the normal approximation. */
    private double[] multinomial(double[] shares, RandomGenerator random) {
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
}
