package org.nonstat.functionals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.paths.Sweep;
import org.nonstat.trajectories.Bundle;

/** The mean and the deviation of a functional over the paths of a bundle. Unlike an {@link Outcome} it keeps no values. */
public final class Estimate {
    private final double mean;
    private final double deviation;
    private final int paths;

    private Estimate(double mean, double deviation, int paths) {
        this.mean = mean;
        this.deviation = deviation;
        this.paths = paths;
    }

    /** Every functional meets the same paths. */
    static List<Estimate> of(List<ToDoubleFunction<Series>> functionals, Bundle bundle, Context context) {
        return Sweep.of(functionals, bundle, context).stream()
                .map(all -> new Estimate(all.getMean(), all.getStandardDeviation(), bundle.paths()))
                .toList();
    }

    static List<Estimate> ofSetups(List<Setup> setups, Bundle bundle, Context context) {
        return of(
                setups.stream()
                        .<ToDoubleFunction<Series>>map(setup -> setup::evaluate)
                        .toList(),
                bundle,
                context);
    }

    public double mean() {
        return mean;
    }

    /** Returns the standard deviation over the paths, with divisor n − 1. */
    public double deviation() {
        return deviation;
    }

    /** Returns mean / deviation, or 0 if every path gives the same, as with a strategy that never trades. */
    public double ratio() {
        return deviation > 0 ? mean / deviation : 0;
    }

    /** Returns the Monte Carlo standard error of the mean: deviation / √paths. */
    public double meanError() {
        return deviation / Math.sqrt(paths);
    }

    public int paths() {
        return paths;
    }

    @Override
    public String toString() {
        return "mean " + Words.brief(mean) + " ± " + Words.brief(meanError()) + " on " + Words.count(paths, "path");
    }
}
