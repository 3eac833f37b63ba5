package org.nonstat.trajectories.internal.sampling;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Values;
import org.nonstat.transforms.Autocorrelation;

/** The mean block of a stationary bootstrap by the rule of Politis and White (2004), as corrected by Patton (2009). */
public final class BlockLength {
    private static final int QUIET_LAGS = 5;

    private BlockLength() {}

    /** The longer of the lengths that the ranks and their distances from the middle ask for. The latter carry the volatility. */
    public static double of(Ranks ranks) {
        double[] y = new double[ranks.size()];
        for (int rank = 0; rank < y.length; rank++) {
            y[ranks.byRank()[rank]] = rank - (y.length - 1) / 2.0;
        }
        double length = Math.max(of(Values.wrap(y)), of(Values.computed(y.length, t -> Math.abs(y[t]))));
        // A slow trend is too faint at any one lag, and shows in sums.
        for (int size = 8; y.length / size >= 100; size *= 8) {
            int count = size;
            double sums = of(Values.wrap(IntStream.range(0, y.length / count)
                    .mapToDouble(k -> StatUtils.sum(y, k * count, count))
                    .toArray()));
            length = sums > 1 ? Math.max(length, Math.min(3 * Math.sqrt(y.length), sums * count)) : length;
        }
        return length;
    }

    static double of(Values x) {
        int n = x.size();
        int longest = Math.min(n - 1, (int) Math.ceil(Math.sqrt(n)) + QUIET_LAGS);
        if (n < 4 * QUIET_LAGS) {
            return 1;
        }
        Values r = Values.wrap(Autocorrelation.of(x.toArray(), longest));
        double noise = 2 * Math.sqrt(Math.log10(n) / n);
        int reach = IntStream.range(0, longest - QUIET_LAGS)
                .filter(m ->
                        IntStream.rangeClosed(m + 1, m + QUIET_LAGS).noneMatch(lag -> Math.abs(r.get(lag)) >= noise))
                .findFirst()
                .orElse(longest);
        int lags = Math.min(2 * reach, longest);
        double moment = 0;
        double spectrum = 1;
        for (int lag = 1; lag < lags; lag++) {
            double weighted = 2 * Math.min(1, 2 * (1 - lag / (double) lags)) * r.get(lag);
            moment += lag * weighted;
            spectrum += weighted;
        }
        return Math.max(
                1, Math.min(Math.min(3 * Math.sqrt(n), n / 3.0), Math.cbrt(Math.pow(moment / spectrum, 2) * n)));
    }
}
