package org.nonstat.trajectories.internal.sampling;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Draws one path. Over months the volatility of a market leaves the range that its recent past had, so a share of the
 * paths of daily prices may come from a fitted {@link Gjr}; then every path also gets one random factor on its volatility.
 */
public record PathSampler(
        StationaryBootstrap bootstrap,
        Accumulator accumulator,
        @Nullable GjrPrices gjr,
        double gjrShare) {
    static final double WIDEST_FACTOR = 4;

    /** The deviation of the logarithm of the factor, 250 steps ahead. It grows as the root of the horizon, for four years. */
    private static final double SPREAD = 0.22;

    private static final double YEAR = 250;

    /** A price stays positive however wide the factor is. */
    private static final double LEAST_MOVE = 0.05;

    public int steps() {
        return bootstrap.steps();
    }

    public void draw(int path, RandomGenerator random, double[] into, @Nullable Trace trace) {
        if (gjr == null) {
            bootstrap.draw(random, into, trace);
        } else {
            double spread = SPREAD * Math.sqrt(Math.min(4, steps() / YEAR));
            // Its square has a mean of 1, so it leaves the mean variance as it is.
            double factor = Math.min(WIDEST_FACTOR, Math.exp(spread * (random.nextGaussian() - spread)));
            // The two kinds alternate, so any run of paths has its share of each.
            if ((long) ((path + 1) * gjrShare) > (long) (path * gjrShare)) {
                gjr.draw(random, factor, into, steps(), trace);
            } else {
                bootstrap.draw(random, into, trace);
                widen(factor, into, trace);
            }
        }
        accumulator.accumulate(into);
    }

    /** Scaling the simple returns leaves a fair game fair. */
    private void widen(double factor, double[] moves, @Nullable Trace trace) {
        for (int t = 1, stage = 0; t <= steps(); stage++) {
            double mean = bootstrap.tables().mean(stage);
            for (int last = bootstrap.tables().lastStep(stage); t <= last; t++) {
                moves[t] = Math.max(LEAST_MOVE * moves[t], mean + factor * (moves[t] - mean));
                if (trace != null) {
                    trace.scales[t] *= factor;
                }
            }
        }
    }
}
