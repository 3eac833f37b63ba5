package org.nonstat.trajectories.internal.sampling;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The factors by which a price moves, from a {@link Gjr} model of its log-returns. */
public final class GjrPrices {
    private static final int NODES = 64;

    private final Gjr model;
    private final Accumulator accumulator;
    private final double drift;

    /** The largest log-return of a step. A wild day of calm times, redrawn in wild ones, would have no bound. */
    private final double limit;

    /** The widest σ that a table is kept for. */
    private final double widest;

    /** ln E[exp(σz)] / σ² at even steps of √σ. Less this, the price is a fair game. */
    private final double[] convexity = new double[NODES + 1];

    /** The drift is the mean log-return to keep, if the accumulator keeps one. */
    public GjrPrices(Gjr model, Accumulator accumulator, double drift) {
        this.model = model;
        this.accumulator = accumulator;
        this.drift = drift;
        this.limit = accumulator.volatility() * Math.min(3 * model.largest(), model.largest() + 0.3);
        this.widest = Math.max(
                1e-12, PathSampler.WIDEST_FACTOR * accumulator.volatility() * Math.sqrt(model.highestVariance()));
        Arrays.setAll(convexity, node -> {
            double sigma = widest * Math.pow(Math.max(0.1, node) / NODES, 2);
            return Math.log1p(Arrays.stream(model.residuals())
                            .map(z -> Math.expm1(Math.min(700, bounded(sigma * z))))
                            .average()
                            .orElse(0))
                    / (sigma * sigma);
        });
    }

    /** The residuals are drawn one by one. In blocks they would depend on σ, and the game would no longer be fair. */
    void draw(RandomGenerator random, double factor, double[] into, int steps, @Nullable Trace trace) {
        double[] residuals = model.residuals();
        double variance = model.nextVariance();
        for (int t = 1; t <= steps; t++) {
            int place = random.nextInt(residuals.length);
            double sigma = Math.sqrt(variance) * factor * accumulator.volatility();
            double mean = accumulator.zeroDrift() ? -convexity(sigma) : drift;
            double move = bounded(sigma * residuals[place]);
            into[t] = Math.exp(move + mean + accumulator.trend());
            if (trace != null) {
                trace.ages[t] = residuals.length - 1 - place;
                trace.scales[t] = (Math.abs(move) < limit || move == 0 ? sigma : move / residuals[place])
                        / model.deviation(place);
            }
            variance = model.after(variance, residuals[place]);
        }
    }

    private double bounded(double move) {
        return Math.max(-limit, Math.min(limit, move));
    }

    private double convexity(double sigma) {
        double at = NODES * Math.sqrt(sigma / widest);
        int node = Math.min(NODES - 1, (int) at);
        return sigma * sigma * (convexity[node] + (convexity[node + 1] - convexity[node]) * (at - node));
    }
}
