package org.nonstat.trajectories;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.Words;

/** The ratio of two mean errors over the same origins, with a 95% interval from a block bootstrap. */
public final class ErrorRatio {
    private static final int RESAMPLES = 1000;

    private final double value;
    private final double low;
    private final double high;

    private ErrorRatio(double value, double low, double high) {
        this.value = value;
        this.low = low;
        this.high = high;
    }

    /** Neighbouring origins err together, so they are resampled in circular blocks. */
    static ErrorRatio of(double[] errors, double[] baseline, Context context) {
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
        return new ErrorRatio(
                StatUtils.sum(errors) / StatUtils.sum(baseline),
                enough ? ratios[RESAMPLES / 40] : Double.NaN,
                enough ? ratios[RESAMPLES - 1 - RESAMPLES / 40] : Double.NaN);
    }

    public double value() {
        return value;
    }

    /** Returns the lower end of the interval, or NaN with fewer than five origins. */
    public double low() {
        return low;
    }

    /** Returns the upper end of the interval, or NaN with fewer than five origins. */
    public double high() {
        return high;
    }

    @Override
    public String toString() {
        return Words.brief(value) + (Double.isNaN(low) ? "" : " [" + Words.brief(low) + ", " + Words.brief(high) + "]");
    }
}
