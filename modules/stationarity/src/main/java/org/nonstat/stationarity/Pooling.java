package org.nonstat.stationarity;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nonstat.api.Require;
import org.nonstat.api.Values;

/** Two ways to make one level from the levels of equal segments, without going back to their distances (Kislitsyn 2021). */
public enum Pooling {
    /** 1/ρ is the mean of 1/ρₖ. */
    HARMONIC,

    /** With aₖ = −ln ρₖ / ρₖ and a their mean, ρ = exp(−aρ). */
    CHERNOFF;

    /** Returns the pooled level of levels from 0 to 1, or NaN if there are none. */
    public double of(Values levels) {
        double mean = levels.stream()
                .map(level -> Require.within("a level", level, 0, 1))
                .map(level -> (this == HARMONIC ? 1 : -Math.log(level)) / level)
                .average()
                .orElse(Double.NaN);
        if (this == HARMONIC || !Double.isFinite(mean)) {
            return 1 / mean;
        }
        return new BrentSolver(1e-13).solve(200, level -> Math.exp(-mean * level) - level, 0, 1);
    }
}
