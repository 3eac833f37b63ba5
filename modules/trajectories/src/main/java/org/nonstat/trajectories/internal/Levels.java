package org.nonstat.trajectories.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.transforms.Lattice;

/** Leads from forecast values back to the units of the input. */
public record Levels(
        Transform.Inverse inverse, double start, @Nullable Lattice lattice) {
    public static Levels of(Series original, Series transformed, Transform transform) {
        return new Levels(
                transform.inverse(),
                (transform.inverse() == Transform.Inverse.NONE ? transformed : original).last(),
                transform.inverse() == Transform.Inverse.SUM
                        ? Lattice.of(original.values()).orElse(null)
                        : null);
    }

    public static boolean areSummed(Transform transform) {
        return transform.inverse() == Transform.Inverse.SUM || transform.inverse() == Transform.Inverse.EXP_SUM;
    }

    /** Turns forecast values into what {@link #accumulate} takes. Factors are made here, so no path pays for exp. */
    void prepare(double[] values, boolean zeroDrift) {
        if (inverse == Transform.Inverse.EXP_SUM) {
            Arrays.setAll(values, i -> Math.exp(values[i]));
            // A mean factor of 1 makes the price a fair game; a mean log-return of 0 would let it rise by σ²/2 a step.
            double mean = zeroDrift ? Arrays.stream(values).average().orElse(1) : 1;
            Arrays.setAll(values, i -> values[i] / mean);
        } else if (inverse == Transform.Inverse.SUM && zeroDrift) {
            double mean = Arrays.stream(values).average().orElse(0);
            Arrays.setAll(values, i -> values[i] - mean);
        }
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
