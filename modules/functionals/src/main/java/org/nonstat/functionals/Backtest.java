package org.nonstat.functionals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.paths.Guard;

/**
 * A strategy's account on one series.
 *
 * <pre>{@code double net = Backtest.of(strategy, Costs.none().withFee(0.001), prices).netReturn();}</pre>
 */
public final class Backtest {
    /** One position, from the step at which it was opened to the one at which it was closed. */
    public static final class Trade {
        private final int entry;
        private final int exit;
        private final Strategy.Side side;
        private final double profit;

        private Trade(int entry, int exit, Strategy.Side side, double profit) {
            this.entry = entry;
            this.exit = exit;
            this.side = side;
            this.profit = profit;
        }

        public int entry() {
            return entry;
        }

        public int exit() {
            return exit;
        }

        public Strategy.Side side() {
            return side;
        }

        /** Returns the net gain as a fraction of the starting capital. */
        public double profit() {
            return profit;
        }

        @Override
        public String toString() {
            return Words.id(side) + " from step " + entry + " to " + exit + ": " + Words.percent(profit);
        }
    }

    private final double[] equity;
    private final List<Trade> trades = new ArrayList<>();

    Backtest(Strategy strategy, Arguments arguments, Series prices) {
        equity = new double[prices.size()];
        new Ledger(strategy, arguments, (entry, exit, side, profit) -> trades.add(new Trade(entry, exit, side, profit)))
                .run(strategy.start(arguments), prices.toArray(), equity);
    }

    /**
     * Runs a strategy with its default settings, all the capital in each position and no stops.
     *
     * @throws NonstatException if there are no prices, or one is missing
     * @throws IllegalStateException if the strategy crashes; the cause is attached
     */
    public static Backtest of(Strategy strategy, Costs costs, Series prices) {
        return of(Setup.of(strategy).withCosts(costs), prices);
    }

    /**
     * Runs a strategy with its settings, costs and money management.
     *
     * @throws NonstatException if the functional does not trade, there are no prices, or one is missing
     * @throws IllegalStateException if the strategy crashes; the cause is attached
     */
    public static Backtest of(Setup setup, Series prices) {
        Strategy strategy = setup.strategy();
        return Guard.run(strategy, prices, () -> new Backtest(strategy, setup.arguments(), prices));
    }

    /**
     * Runs a strategy with settings that are given as text, as {@link Strategy#evaluate} gets them.
     *
     * @param arguments the strategy's own, and any of {@code fee}, {@code fixed-fee}, {@code capital}, {@code spread},
     *     {@code slippage}, {@code size}, {@code stop-loss} and {@code take-profit} that it does not declare
     * @throws NonstatException if a name is unknown, there are no prices, or one is missing
     */
    public static Backtest of(Strategy strategy, Arguments arguments, Series prices) {
        StrategyArguments.checkNames(strategy, arguments);
        return new Backtest(strategy, arguments, prices);
    }

    /** Returns the net return as a fraction of the starting capital. */
    public double netReturn() {
        return equity[equity.length - 1] - 1;
    }

    /** Returns the worth of the account after each step, as a multiple of the starting capital. */
    public Values equity() {
        return Values.wrap(equity);
    }

    public List<Trade> trades() {
        return Collections.unmodifiableList(trades);
    }

    /** Returns the deepest fall of the equity from an earlier peak, as a share of that peak. */
    public double drawdown() {
        double peak = 1;
        double lowest = 1;
        for (double worth : equity) {
            if (worth > peak) {
                peak = worth;
            } else if (worth < lowest * peak) {
                lowest = worth / peak;
            }
        }
        return 1 - lowest;
    }

    /** Returns the share of the steps in a position. */
    public double exposure() {
        return trades.stream().mapToInt(trade -> trade.exit - trade.entry).sum() / Math.max(1.0, equity.length - 1);
    }

    /** Returns the relative change of the equity at each step; 0 once the account is ruined. */
    public Values returns() {
        return Values.computed(equity.length - 1, t -> equity[t] > 0 ? equity[t + 1] / equity[t] - 1 : 0);
    }

    @Override
    public String toString() {
        return "net return " + Words.percent(netReturn()) + " in " + Words.count(trades.size(), "trade")
                + ", deepest drawdown " + Words.percent(drawdown());
    }
}
