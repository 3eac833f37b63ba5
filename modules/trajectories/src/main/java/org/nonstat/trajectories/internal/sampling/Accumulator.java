package org.nonstat.trajectories.internal.sampling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.transforms.Lattice;

/**
 * Leads from forecast values back to the units of the input.
 *
 * @param volatility the factor on each value's distance from the mean
 * @param trend what is added to each value
 */
public record Accumulator(
        Transform.Inverse inverse,
        double start,
        @Nullable Lattice lattice,
        boolean zeroDrift,
        double volatility,
        double trend) {
    public static Accumulator of(
            Series original,
            Series transformed,
            Transform transform,
            boolean zeroDrift,
            double volatility,
            double trend) {
        return new Accumulator(
                transform.inverse(),
                (transform.inverse() == Transform.Inverse.NONE ? transformed : original).last(),
                transform.inverse() == Transform.Inverse.SUM
                        ? Lattice.of(original.values()).orElse(null)
                        : null,
                zeroDrift && areSummed(transform),
                volatility,
                trend);
    }

    public static boolean areSummed(Transform transform) {
        return transform.inverse() == Transform.Inverse.SUM || transform.inverse() == Transform.Inverse.EXP_SUM;
    }

    /** Turns forecast values, each drawn so many times, into what {@link #accumulate} takes. No path then pays for exp. */
    void prepare(double[] values, int[] counts) {
        if (zeroDrift || volatility != 1) {
            double mean = mean(values, counts);
            Arrays.setAll(values, i -> (zeroDrift ? 0 : mean) + volatility * (values[i] - mean));
        }
        if (inverse == Transform.Inverse.EXP_SUM) {
            Arrays.setAll(values, i -> Math.exp(values[i]));
            // A mean factor of 1 makes the price a fair game; a mean log-return of 0 would let it rise by σ²/2 a step.
            double factor = Math.exp(trend) / (zeroDrift ? mean(values, counts) : 1);
            Arrays.setAll(values, i -> values[i] * factor);
        } else {
            Arrays.setAll(values, i -> values[i] + trend);
        }
    }

    private static double mean(double[] values, int[] counts) {
        double sum = 0;
        long total = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * counts[i];
            total += counts[i];
        }
        return sum / total;
    }

    /** Replaces the prepared values at steps 1… by the path. */
    void accumulate(double[] path) {
        path[0] = start;
        if (inverse == Transform.Inverse.EXP_SUM) {
            double level = start;
            for (int t = 1; t < path.length; t++) {
                level *= path[t];
                path[t] = level;
            }
            if (!(level > 0 && level < Double.POSITIVE_INFINITY)) {
                throw NonstatException.badData(
                                "a path leaves the range of numbers",
                                "Give a shorter horizon, or a smaller volatility or trend")
                        .about("horizon");
            }
        } else if (inverse == Transform.Inverse.SUM) {
            Lattice grid = lattice;
            double change = 0;
            for (int t = 1; t < path.length; t++) {
                change += path[t];
                path[t] = grid == null ? start + change : grid.move(start, change);
            }
        }
    }
}
