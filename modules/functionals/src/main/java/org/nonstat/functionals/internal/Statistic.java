package org.nonstat.functionals.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nonstat.functionals.Outcome;

/** A figure of an outcome, by the key that it has in a summary. */
record Statistic(String key, ToDoubleFunction<Outcome> of) {
    static final List<Statistic> ALL = List.of(
            new Statistic("mean", Outcome::mean),
            new Statistic("deviation", Outcome::deviation),
            new Statistic("ratio", Outcome::ratio),
            quantile("median", 0.5),
            new Statistic("mode", Outcome::mode),
            quantile("q05", 0.05),
            quantile("q25", 0.25),
            quantile("q75", 0.75),
            quantile("q95", 0.95),
            new Statistic("shareOfLosses", Outcome::shareOfLosses));

    /** Losses in the worst 5% of paths, as positive numbers. */
    static final List<Statistic> RISKS = List.of(
            new Statistic("valueAtRisk", outcome -> -outcome.distribution().quantile(0.05)),
            new Statistic("expectedShortfall", Outcome::expectedShortfall));

    private static Statistic quantile(String key, double p) {
        return new Statistic(key, outcome -> outcome.distribution().quantile(p));
    }
}
