package org.nonstat.changepoints.internal.lines;

import org.apache.commons.math3.stat.StatUtils;

/** How far the values of a residual follow each other. */
public final class Memory {
    private static final double MOST_CORRELATION = 0.9999;
    private static final int ORDER = 3;
    private static final int PARTS = 10;
    private static final int FEWEST_BATCHES = 12;

    private Memory() {}

    /** Returns the autocovariances about zero, from lag 0. */
    private static double[] covariances(double[] e, int from, int to, int lags) {
        double[] sums = new double[lags + 1];
        for (int lag = 0; lag <= lags; lag++) {
            double sum = 0;
            for (int i = from + lag; i < to; i++) {
                sum += e[i] * e[i - lag];
            }
            sums[lag] = sum / (to - from);
        }
        return sums;
    }

    public static double correlation(double[] e, int from, int to) {
        double[] c = covariances(e, from, to, 1);
        return c[0] > 0 ? c[1] / c[0] : 0;
    }

    /** Returns (1 + r)/(1 − r), the number of values that are worth one independent value; at least 1. */
    public static double time(double correlation) {
        double r = Math.max(0, Math.min(MOST_CORRELATION, correlation));
        return (1 + r) / (1 - r);
    }

    /** Returns that time for the residual of a fit, each of whose parameters lowers r by about (1 + r)/n. */
    public static double time(double[] e, int from, int to, int parameters) {
        double r = correlation(e, from, to);
        return r == 0 ? 1 : time(r + (parameters * (1 + r) + 2 * Math.max(0, r)) / (to - from));
    }

    /**
     * Returns the factor by which the variance of a mean surely exceeds that of independent values: the largest lower bound
     * from the means of batches of 2, 4, 8… values, up to the longest. It sees slow swells under noise, which r does not.
     */
    public static double leastInflation(double[] e, int longest) {
        int count = e.length;
        double variance = StatUtils.sumSq(e) / count;
        double most = 1;
        double[] means = e;
        for (int length = 2; length <= longest && count / 2 >= FEWEST_BATCHES && variance > 0; length *= 2) {
            count /= 2;
            double[] halved = new double[count];
            double squares = 0;
            for (int k = 0; k < count; k++) {
                halved[k] = (means[2 * k] + means[2 * k + 1]) / 2;
                squares += halved[k] * halved[k];
            }
            most = Math.max(most, length * squares / (count - 2) / variance / (1 + Math.sqrt(2.0 / count)));
            means = halved;
        }
        return most;
    }

    /**
     * Returns n log σ² of the innovations of the best short autoregression, with log n for each of its coefficients. It is
     * fitted by least squares given the first values, since the ends of a smooth course would otherwise count as jumps.
     */
    static double schwarz(double[] e, double leastVariance) {
        int n = e.length;
        int most = Math.min(ORDER, n / 10);
        double[] c = covariances(e, 0, n, most);
        double[][] sums = new double[most + 1][most + 1];
        for (int i = 0; i <= most; i++) {
            for (int j = i; j <= most; j++) {
                double sum = n * c[j - i];
                for (int t = j; t < most; t++) {
                    sum -= e[t - i] * e[t - j];
                }
                for (int t = n; t < n + i; t++) {
                    sum -= e[t - i] * e[t - j];
                }
                sums[i][j] = sum / (n - most);
                sums[j][i] = sums[i][j];
            }
        }
        double best = n * Math.log(sums[0][0] + leastVariance);
        for (int lag = 1; lag <= most && sums[lag][lag] > leastVariance; lag++) {
            double[] pivot = sums[lag].clone();
            for (int i = 0; i <= most; i++) {
                for (int j = 0; j <= most; j++) {
                    sums[i][j] -= pivot[i] / pivot[lag] * pivot[j];
                }
            }
            best = Math.min(best, n * Math.log(Math.max(0, sums[0][0]) + leastVariance) + lag * Math.log(n));
        }
        return best;
    }

    /** Lowers a deviance for the error of an estimated memory, which is that of a variance with n(1 − r²)/2 degrees of freedom. */
    static double allowing(double deviance, double time, int size) {
        double degrees = 2 * size * time / ((1 + time) * (1 + time));
        return degrees * Math.log1p(deviance / degrees);
    }

    /** Returns r by von Neumann's ratio, 1 − Σ(Δe)²/(2Σe²), which the large ends of a short curve do not lower. */
    static double smoothness(double[] e) {
        double steps = 0;
        for (int i = 1; i < e.length; i++) {
            steps += (e[i] - e[i - 1]) * (e[i] - e[i - 1]);
        }
        return 1 - steps / (2 * StatUtils.sumSq(e));
    }

    /** Returns the share of the variance that lies in the means of ten equal parts. */
    static double slowShare(double[] e) {
        double squares = 0;
        for (int part = 0; part < PARTS; part++) {
            int from = (int) ((long) e.length * part / PARTS);
            int count = (int) (e.length * (part + 1L) / PARTS) - from;
            squares += count == 0 ? 0 : Math.pow(StatUtils.sum(e, from, count), 2) / count;
        }
        return squares / StatUtils.sumSq(e);
    }
}
