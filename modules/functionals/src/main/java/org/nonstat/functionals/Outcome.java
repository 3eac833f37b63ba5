package org.nonstat.functionals;

import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.trajectories.Bundle;

/**
 * The values of a functional on every path of a bundle.
 *
 * <pre>{@code double mean = Outcome.of(functional, Arguments.none(), bundle, context).mean();}</pre>
 */
public final class Outcome {
    private final Values values;
    private final Distribution law;

    private Outcome(Values values) {
        this.values = values;
        this.law = Distribution.ofSample(values);
    }

    /**
     * Evaluates a functional on every path.
     *
     * @throws NonstatException if it fails or gives no finite number on a path; both are named
     */
    public static Outcome of(Functional functional, Arguments arguments, Bundle bundle, Context context) {
        double[] values = new double[bundle.paths()];
        context.forEach("Testing " + functional.id(), values.length, i -> {
            Series path = bundle.path(i);
            try {
                values[i] = functional.evaluate(path, arguments);
            } catch (NonstatException e) {
                throw e;
            } catch (RuntimeException e) {
                throw failure(functional, i, "threw " + e);
            }
            if (!Double.isFinite(values[i])) {
                throw failure(functional, i, "gave " + values[i]);
            }
        });
        return new Outcome(Values.wrap(values));
    }

    private static NonstatException failure(Functional functional, int path, String what) {
        return NonstatException.badData(
                "the functional " + functional.id() + " " + what + " on path " + (path + 1),
                "Fix it, or choose another --functional");
    }

    /** Returns the value on each path. */
    public Values values() {
        return values;
    }

    public Distribution distribution() {
        return law;
    }

    public double mean() {
        return law.mean();
    }

    /** Returns the standard deviation over the paths, with divisor n − 1. */
    public double deviation() {
        return law.deviation() * Math.sqrt(values.size() / (values.size() - 1.0));
    }

    /** Returns S = mean / deviation. */
    public double ratio() {
        return mean() / deviation();
    }

    /** Returns the Monte Carlo standard error of the mean. */
    public double meanError() {
        return deviation() / Math.sqrt(values.size());
    }

    /** Returns the share of paths with a value below 0. */
    public double shareOfLosses() {
        return law.cdf(-Double.MIN_VALUE);
    }
}
