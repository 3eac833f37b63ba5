package org.nonstat.functionals;

import java.util.List;
import java.util.function.Function;
import org.nonstat.api.Context;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.paths.Sweep;
import org.nonstat.trajectories.Bundle;

/** The mean and the deviation of a functional over the paths of a bundle. Unlike an {@link Outcome} it keeps no values. */
public final class Estimate {
    private final double mean;
    private final double deviation;
    private final int paths;

    private final double shareTraded;

    private Estimate(Sweep.Summary summary, int paths) {
        this.mean = summary.values().getMean();
        this.deviation = summary.values().getStandardDeviation();
        this.paths = paths;
        this.shareTraded = summary.traded() / (double) paths;
    }

    /** Every reading meets the same paths, which are made as the setups need them. */
    static List<Estimate> of(
            List<Function<Tape, Sweep.Reading>> readings, List<Setup> setups, Bundle bundle, Context context) {
        return Sweep.of(readings, bundle.paths(), PathTapes.of(bundle, setups), context).stream()
                .map(summary -> new Estimate(summary, bundle.paths()))
                .toList();
    }

    static List<Estimate> ofSetups(List<Setup> setups, Bundle bundle, Context context) {
        return of(
                setups.stream()
                        .<Function<Tape, Sweep.Reading>>map(setup -> setup::read)
                        .toList(),
                setups,
                bundle,
                context);
    }

    /** Returns the share of the paths on which a strategy opened a position; 1 for a measure. */
    public double shareTraded() {
        return shareTraded;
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
