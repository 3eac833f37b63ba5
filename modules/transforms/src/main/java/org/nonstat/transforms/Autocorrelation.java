package org.nonstat.transforms;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;

/** The sample autocorrelation r(k) = Σ (x(t) − m)(x(t + k) − m) / Σ (x(t) − m)². */
public final class Autocorrelation {
    private static final int MOST_LAGS_SUMMED = 64;
    private static final int MOST_LAGS = 1 << 28;

    private Autocorrelation() {}

    /**
     * Returns r(0) to r({@code lags}). They are NaN if the values are constant, or one is missing, or there are none.
     *
     * @throws NonstatException unless the lags are from 0 to 2²⁸
     */
    public static double[] of(double[] values, int lags) {
        Require.within("the number of lags", lags, 0, MOST_LAGS);
        double mean = StatUtils.mean(values);
        double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
        double[] sums = lags <= MOST_LAGS_SUMMED ? summed(centred, lags) : byTransform(centred, lags);
        return Arrays.stream(sums, 0, lags + 1).map(sum -> sum / sums[0]).toArray();
    }

    private static double[] summed(double[] centred, int lags) {
        double[] sums = new double[lags + 1];
        for (int lag = 0; lag <= lags; lag++) {
            double sum = 0;
            for (int t = lag; t < centred.length; t++) {
                sum += centred[t] * centred[t - lag];
            }
            sums[lag] = sum;
        }
        return sums;
    }

    /** The inverse transform of the power spectrum, padded so that the ends do not wrap round. */
    private static double[] byTransform(double[] centred, int lags) {
        int size = 2 * Integer.highestOneBit(centred.length + lags);
        double[][] spectrum = {Arrays.copyOf(centred, size), new double[size]};
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        Arrays.setAll(spectrum[0], k -> spectrum[0][k] * spectrum[0][k] + spectrum[1][k] * spectrum[1][k]);
        Arrays.fill(spectrum[1], 0);
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        return spectrum[0];
    }
}
