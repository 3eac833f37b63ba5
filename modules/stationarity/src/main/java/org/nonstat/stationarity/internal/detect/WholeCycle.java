package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Watches a channel whose baseline has a cycle longer than the window. Windows differ widely along such a cycle, and so hide a
 * change. The latest whole cycle does not, whatever its phase, so that is compared with the baseline's whole cycles.
 */
final class WholeCycle {
    private static final int MOST_MEANS = 512;
    private static final int FEWEST_CYCLES = 3;

    /** The correlations, at half a period and at one, that show a cycle. */
    private static final double OPPOSITE = -0.3;

    private static final double ALIKE = 0.8;

    /** In deviations. A few cycles can agree by luck, so later ones are never expected to come closer than this. */
    private static final double LEAST_DISTANCE = 0.08;

    private final SlidingDistance sliding;
    private final int period;
    private final double fewest;
    private final double scale;

    private WholeCycle(Blocks baseline, int period, double rounding) {
        int count = baseline.count();
        this.period = period;
        fewest = 0.9 * baseline.size() * period / count;
        sliding = new SlidingDistance(
                Arrays.copyOfRange(baseline.values(), baseline.from(count % period), baseline.size()),
                rounding,
                period);
        double largest = 0;
        for (int block = 0; block < count; block++) {
            sliding.add(baseline.values(), baseline.from(block), baseline.to(block));
            largest = block + 1 < period ? 0 : Math.max(largest, distance());
        }
        scale = Math.max(LEAST_DISTANCE, largest);
    }

    static Optional<WholeCycle> of(Blocks baseline, Schedule schedule, double rounding) {
        int batch = 1 + (baseline.count() - 1) / MOST_MEANS;
        double[] means = IntStream.range(0, baseline.count() / batch)
                .mapToDouble(k -> mean(baseline, k * batch, (k + 1) * batch - 1))
                .toArray();
        boolean opposed = false;
        for (int lag = 1; lag <= means.length / FEWEST_CYCLES; lag++) {
            double r = correlation(means, lag);
            if (opposed && r > ALIKE && r >= correlation(means, lag + 1)) {
                return lag * batch > schedule.blocksInWindow()
                        ? Optional.of(new WholeCycle(baseline, lag * batch, rounding))
                        : Optional.empty();
            }
            opposed |= r < OPPOSITE;
        }
        return Optional.empty();
    }

    private static double mean(Blocks blocks, int first, int last) {
        return StatUtils.mean(blocks.values(), blocks.from(first), blocks.to(last) - blocks.from(first));
    }

    /** Pearson's, over the pairs in which neither mean is missing. */
    private static double correlation(double[] x, int lag) {
        SimpleRegression pairs = new SimpleRegression();
        for (int i = lag; i < x.length; i++) {
            if (!Double.isNaN(x[i] + x[i - lag])) {
                pairs.addData(x[i - lag], x[i]);
            }
        }
        return pairs.getR();
    }

    /** A cycle that lacks some of its phases cannot be judged. */
    private double distance() {
        return sliding.count(period) < Math.max(1, fewest) ? 0 : sliding.distance(period);
    }

    /** Takes the next block, and returns the score of the cycle that ends with it. */
    double score(Blocks block) {
        sliding.add(block.values(), 0, block.size());
        return distance() / scale;
    }
}
