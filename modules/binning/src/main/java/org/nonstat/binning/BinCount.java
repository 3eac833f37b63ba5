package org.nonstat.binning;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/**
 * The number of equal bins that a sample supports. With Σ(n) = Σᵢ √(pᵢ(1 − pᵢ)) and z the normal quantile, n bins are
 * supported when n · z(1 − 1/(2n)) · Σ(n) ≤ √N: the sampling error of the histogram is then no larger than the error of
 * its coarseness (Fedorov 2017). The count is the last before the first failure, counting from 2, and no more than the
 * number of steps of the data's own resolution.
 */
public final class BinCount {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private BinCount() {}

    /** Returns the optimal count for one sample, which must not be empty. */
    public static int optimal(Values sample) {
        Bins range = Bins.over(sample, 1);
        Distribution law = Distribution.ofSample(sample);
        return optimal(law, sample.size(), range, resolutionLimit(law));
    }

    /**
     * Returns one count for all the adjacent windows of a series, binned on its whole range: the inverse of the
     * {@link SelfConsistentLevel} of their own 1/n.
     */
    public static int optimalForWindows(Series series, int window, Context context) {
        List<Series> windows = series.windows(Require.atLeast("the window", window, 1));
        if (windows.isEmpty()) {
            throw NonstatException.badData(
                            "a window of " + Words.count(window) + " is longer than "
                                    + (series.size() < window ? "" : "every unbroken piece of ")
                                    + "the series, which has " + Words.count(series.size(), "value"),
                            "Give a shorter window")
                    .about("window");
        }
        Bins range = Bins.over(series.values(), 1);
        int limit = resolutionLimit(Distribution.ofSample(series.values()));
        double[] widths = new double[windows.size()];
        context.forEach(
                "Choosing the bins",
                widths.length,
                k -> widths[k] =
                        1.0 / optimal(Distribution.ofSample(windows.get(k).values()), window, range, limit));
        return (int) Math.round(1 / SelfConsistentLevel.of(Values.wrap(widths), 1));
    }

    private static int optimal(Distribution law, int size, Bins range, int limit) {
        int count = 1;
        while (count < Math.min(limit, size) && isSupported(law, size, range.withCount(count + 1))) {
            count++;
        }
        return count;
    }

    private static boolean isSupported(Distribution law, int size, Bins bins) {
        double sigma = 0;
        double below = 0;
        for (int first = 0; first < law.size(); ) {
            int last = lastInSameBin(law, bins, first);
            double share = law.cumulative(last) - below;
            sigma += Math.sqrt(share * (1 - share));
            below = law.cumulative(last);
            first = last + 1;
        }
        return bins.count() * NORMAL.inverseCumulativeProbability(1 - 0.5 / bins.count()) * sigma <= Math.sqrt(size);
    }

    /** Searching visits occupied bins only, which keeps a sample with a far outlier cheap. */
    private static int lastInSameBin(Distribution law, Bins bins, int first) {
        int bin = bins.indexOf(law.atom(first));
        int low = first;
        int high = law.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (bins.indexOf(law.atom(middle)) == bin) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The number of points of the finest grid in the data: six for a die. */
    private static int resolutionLimit(Distribution law) {
        double finest = IntStream.range(1, law.size())
                .mapToDouble(i -> law.atom(i) - law.atom(i - 1))
                .min()
                .orElse(1);
        return (int) ((law.atom(law.size() - 1) - law.atom(0)) / finest + 1 + 1e-6);
    }
}
