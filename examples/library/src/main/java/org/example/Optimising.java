package org.example;

import static org.example.Crossing.FAST;
import static org.example.Crossing.SLOW;

import java.util.OptionalDouble;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Costs;
import org.nonstat.functionals.Factor;
import org.nonstat.functionals.ForwardTest;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Optimizer;
import org.nonstat.functionals.Optimum;
import org.nonstat.functionals.Sensitivity;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.StressTest;
import org.nonstat.functionals.TradingTerm;
import org.nonstat.functionals.WalkForward;

/** Chooses a strategy's settings and stop, and finds the fee at which the winner stops paying. */
final class Optimising {
    private Optimising() {}

    static void print(Series prices, Context context) {
        Strategy strategy = new Crossing();
        Costs costs = Costs.none().withFee(0.0005);
        Grid grid =
                Grid.empty().with(FAST, 5, 10, 20).withRange(SLOW, 40, 100, 20).with(TradingTerm.STOP_LOSS, 0.01, 0.02);
        Optimum best = Optimizer.over(grid).withCosts(costs).run(strategy, prices, context);
        int fast = best.get(FAST);
        double stop = best.setup().moneyManagement().stopLoss();
        double p = best.edge().pValue();

        Backtest account = Backtest.of(best.setup(), prices);
        ForwardTest walked = WalkForward.over(grid).run(best.setup(), Bars.of(prices), context);
        Sensitivity found = StressTest.withDefaults().run(best.setup(), prices, context);
        OptionalDouble highestFee = found.curve(Factor.of(TradingTerm.FEE)).breakEven();

        System.out.printf("optimum: fast %d, slow %d, stop %.2f, p = %.2f%n", fast, best.get(SLOW), stop, p);
        System.out.printf(
                "on the history: %d trades, %+.1f%%%n", account.trades().size(), 100 * account.netReturn());
        System.out.printf("probability of overfitting: %.0f%%%n", 100 * walked.overfitting());
        highestFee.ifPresent(fee -> System.out.printf("it breaks even at a fee of %.3f%%%n", 100 * fee));
    }
}
