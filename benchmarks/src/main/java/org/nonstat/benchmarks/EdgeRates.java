package org.nonstat.benchmarks;

import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import org.nonstat.functionals.Costs;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Optimizer;
import org.nonstat.functionals.Setup;
import org.nonstat.testkit.Markets;

/** How often an optimisation of 20 settings, with default options, finds an edge in 5,000 days whose truth is known. */
final class EdgeRates {
    private static final int TRIALS = 400;
    private static final int DAYS = 5000;

    private EdgeRates() {}

    static void print() {
        print("a fair game", 0, 0);
        print("drift alone, Sharpe 0.5", 0.5, 0);
        print("drift alone, Sharpe 1.0", 1, 0);
        // Before costs, the best of the settings has these Sharpe ratios on average.
        print("a trend, Sharpe 0.55", 0, 0.094);
        print("a trend, Sharpe 0.93", 0, 0.137);
    }

    private static void print(String name, double drift, double trend) {
        Context context = Context.create();
        Setup cross = Setup.of(
                Extensions.get(Functional.class, "ma-cross"), Arguments.none().with("shorts", "true"));
        Optimizer optimizer = Optimizer.over(Grid.empty()
                        .withRange(Parameter.integer("fast", "", 1, 100), 5, 25, 5)
                        .withRange(Parameter.integer("slow", "", 1, 100), 40, 100, 20))
                .withCosts(Costs.none().withFee(0.0005));
        long edges = context
                .map(
                        name,
                        TRIALS,
                        trial -> optimizer
                                .run(cross, Bars.of(Markets.closes(DAYS, drift, trend, 50_000L + trial)), context)
                                .edge()
                                .passed())
                .stream()
                .filter(passed -> passed)
                .count();
        System.out.println(name + ": " + Words.percent(edges / (double) TRIALS) + " of " + TRIALS);
    }
}
