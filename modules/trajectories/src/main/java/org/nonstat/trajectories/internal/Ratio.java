package org.nonstat.trajectories.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.Words;

/** The ratio of two mean errors over the same origins, with a 95% interval. */
record Ratio(double value, double low, double high) {
    private static final int RESAMPLES = 1000;

    /** Neighbouring origins err together, so they are resampled in circular blocks. */
    static Ratio of(double[] errors, double[] baseline, Context context) {
        int n = errors.length;
        int block = (int) Math.round(Math.cbrt(n));
        RandomGenerator random = context.random("ratio", 0);
        double[] ratios = new double[RESAMPLES];
        for (int r = 0; r < RESAMPLES; r++) {
            double above = 0;
            double below = 0;
            for (int k = 0, place = 0; k < n; k++) {
                place = k % block == 0 ? random.nextInt(n) : (place + 1) % n;
                above += errors[place];
                below += baseline[place];
            }
            ratios[r] = above / below;
        }
        Arrays.sort(ratios);
        boolean enough = n >= 5;
        return new Ratio(
                StatUtils.sum(errors) / StatUtils.sum(baseline),
                enough ? ratios[RESAMPLES / 40] : Double.NaN,
                enough ? ratios[RESAMPLES - 1 - RESAMPLES / 40] : Double.NaN);
    }

    String words() {
        return Words.brief(value)
                + (Double.isNaN(low)
                        ? ""
                        : " (95% interval " + Words.rounded(low, 2) + " to " + Words.rounded(high, 2) + ")");
    }
}
