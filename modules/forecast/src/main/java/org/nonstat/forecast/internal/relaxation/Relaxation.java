package org.nonstat.forecast.internal.relaxation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The future of one mode. Its past is taken for white noise plus parts that relax over times from N/64 to 16N, each four
 * times the last and all of one variance. That variance is measured on the past, and the forecast is then the best linear
 * one from the means of past blocks that double in length with their age.
 */
final class Relaxation {
    private static final int PARTS = 6;

    private final double[] times = new double[PARTS];
    private final double[] amplitudes = new double[PARTS];
    private double[] sums;
    private double rest;

    /** Only the latest {@code memory} values enter the forecast; all serve to measure the variance. */
    Relaxation(double[] past, int window, int memory) {
        Arrays.setAll(times, part -> window / 64.0 * Math.pow(4, part));
        sums = new double[past.length + 1];
        double squares = 0;
        for (int t = 0; t < past.length; t++) {
            sums[t + 1] = sums[t] + past[t];
            squares += t == 0 ? 0 : (past[t] - past[t - 1]) * (past[t] - past[t - 1]);
        }
        double noise = Math.max(1e-12, squares / (2 * past.length));
        fit(
                IntStream.concat(IntStream.of(0), IntStream.range(0, 13).map(k ->
                                (int) Math.min(memory, Math.max(1, window / 64.0 * (1 << k)))))
                        .distinct()
                        .toArray(),
                signal(window, noise) / noise);
        sums = new double[0];
    }

    /** The mean over the steps after {@code from} up to {@code to}. */
    double mean(int from, int to) {
        double mean = rest;
        for (int part = 0; part < PARTS; part++) {
            mean += amplitudes[part] * fading(from, to, times[part]);
        }
        return mean;
    }

    /** How much more neighbouring blocks of N/4 to 2N differ than noise would make them. */
    private double signal(int window, double noise) {
        return Math.max(
                0,
                DoubleStream.of(0.25, 0.5, 1, 2)
                        .mapToLong(share -> Math.max(1, (long) (share * window)))
                        .filter(block -> 3 * block < sums.length)
                        .mapToDouble(length -> {
                            int block = (int) length;
                            double variance = IntStream.iterate(
                                            sums.length - 1,
                                            end -> end >= Math.max(2L * block, sums.length - 40L * window),
                                            end -> end - Math.max(1, block / 2))
                                    .mapToDouble(end -> Math.pow(
                                            (sums[end] - 2 * sums[end - block] + sums[end - 2 * block]) / block, 2))
                                    .average()
                                    .orElse(0);
                            return (variance - 2 * noise / block)
                                    / (2 * (covariance(0, block, 0, block) - covariance(0, block, block, 2.0 * block)));
                        })
                        .average()
                        .orElse(noise / window));
    }

    /** Ordinary kriging in its dual form, with the variance of a part given over that of the noise. */
    private void fit(int[] ages, double ratio) {
        int blocks = ages.length - 1;
        int now = sums.length - 1;
        double[][] system = new double[blocks + 1][blocks + 1];
        double[] means = new double[blocks + 1];
        for (int i = 0; i < blocks; i++) {
            for (int j = 0; j < blocks; j++) {
                system[i][j] = ratio * covariance(ages[i], ages[i + 1], ages[j], ages[j + 1]);
            }
            system[i][i] += 1.0 / (ages[i + 1] - ages[i]);
            system[i][blocks] = 1;
            system[blocks][i] = 1;
            means[i] = (sums[now - ages[i]] - sums[now - ages[i + 1]]) / (ages[i + 1] - ages[i]);
        }
        double[] dual = new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(means, false))
                .toArray();
        rest = dual[blocks];
        Arrays.setAll(
                amplitudes,
                part -> ratio
                        * IntStream.range(0, blocks)
                                .mapToDouble(i -> dual[i] * fading(ages[i], ages[i + 1], times[part]))
                                .sum());
    }

    /** The mean of exp(−t/τ) over a stretch. */
    private static double fading(double from, double to, double time) {
        return Math.exp(-from / time) * -Math.expm1((from - to) / time) * time / (to - from);
    }

    /** The covariance of the means of two blocks, summed over parts of variance 1. */
    private double covariance(double a, double b, double c, double d) {
        double sum = 0;
        for (double time : times) {
            sum += twice(b - c, time) + twice(a - d, time) - twice(a - c, time) - twice(b - d, time);
        }
        return sum / ((b - a) * (d - c));
    }

    /** exp(−|t|/τ), integrated twice. */
    private static double twice(double lag, double time) {
        return time * time * (Math.abs(lag) / time + Math.expm1(-Math.abs(lag) / time));
    }
}
