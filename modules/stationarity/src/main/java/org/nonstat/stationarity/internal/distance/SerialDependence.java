package org.nonstat.stationarity.internal.distance;

import java.util.Arrays;
import org.nonstat.transforms.Autocorrelation;

/** How long a series remembers its past values, from the autocorrelation of its ranks. */
final class SerialDependence {
    private static final int MOST_VALUES = 1 << 16;

    /** Autocorrelations from lag 0 to the last that stands out from noise. */
    private final double[] correlation;

    SerialDependence(Codes codes, int longestLag) {
        double[] all = autocorrelation(codes.codes());
        int size = Math.min(codes.codes().length, MOST_VALUES);
        // Politis's rule: the memory ends where several lags in a row are within noise. The noise grows with the memory
        // (Bartlett).
        int quiet = 5;
        int last = 0;
        double squares = 1;
        for (int lag = 1; lag <= Math.min(longestLag, size / 4) && lag <= 2 * last + quiet; lag++) {
            if (Math.abs(all[lag]) > Math.sqrt(2 * Math.log(size) * squares / size) * 0.75) {
                last = lag;
            }
            squares += 2 * all[lag] * all[lag];
        }
        correlation = Arrays.copyOf(all, last + 1);
    }

    /** Of the latest values. */
    private static double[] autocorrelation(int[] codes) {
        double[] latest = Arrays.stream(codes, Math.max(0, codes.length - MOST_VALUES), codes.length)
                .asDoubleStream()
                .toArray();
        return Autocorrelation.of(latest, latest.length / 4);
    }

    /** The last lag at which the series is still correlated with itself. */
    int reach() {
        return correlation.length - 1;
    }

    /** The variance of the mean of {@code length} neighbouring values, over that of as many independent ones. */
    double inflation(int length) {
        double sum = 1;
        for (int lag = 1; lag < Math.min(length, correlation.length); lag++) {
            sum += 2 * correlation[lag] * (1 - lag / (double) length);
        }
        return sum;
    }
}
