package org.nonstat.functionals;

import static java.util.Objects.requireNonNull;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** The account of one trader on one path. It starts with a capital of 1, and a position is sized when it opens. */
final class Ledger {
    /** Hears of each closed position. */
    interface Journal {
        void closed(int entry, int exit, Strategy.Side side, double profit);
    }

    private final Costs costs;
    private final MoneyManagement management;

    /** As a share of the starting capital. */
    private final double fixedFee;

    private final Journal journal;
    private double cash = 1;

    /** Negative in a short position. */
    private double units;

    private int entry;
    private double cashAtEntry;

    /** A price at or beyond these closes the position. */
    private double floor = Double.NEGATIVE_INFINITY;

    private double ceiling = Double.POSITIVE_INFINITY;

    /** An account on the trading terms that a strategy's arguments hold. */
    Ledger(Strategy strategy, Arguments arguments, Journal journal) {
        ToDoubleFunction<TradingTerm> terms = term -> StrategyArguments.read(term, strategy, arguments);
        this.costs = Costs.of(terms);
        this.management = MoneyManagement.of(terms);
        this.fixedFee = costs.fixedFee() / costs.capital();
        this.journal = journal;
    }

    /**
     * Returns the net return, and writes the worth after each step if there is a place for it. A stop is an order like any
     * other, so it too fills at the next price; the trader then stays out until it wants another side.
     */
    double run(Strategy.Trader trader, double[] prices, double @Nullable [] equity) {
        Strategy.Side wanted = Strategy.Side.FLAT;
        int last = prices.length - 1;
        if (last < 0) {
            throw NonstatException.badData("there are no prices to trade", "Give a series that is not empty");
        }
        for (int t = 1; t < last; t++) {
            double seen = known(prices, t - 1);
            Strategy.Side now = trader.next(seen);
            if (now != wanted) {
                close(t, prices[t]);
                open(t, requireNonNull(now, "the side that a trader wants"), prices[t]);
                wanted = now;
            } else if (seen <= floor || seen >= ceiling) {
                close(t, prices[t]);
            }
            if (equity != null) {
                equity[t] = cash + units * prices[t];
            }
        }
        known(prices, Math.max(0, last - 1));
        close(last, known(prices, last));
        if (equity != null) {
            equity[0] = 1;
            equity[last] = cash;
        }
        return cash - 1;
    }

    private static double known(double[] prices, int step) {
        if (!Double.isFinite(prices[step])) {
            throw unusable(step, prices[step]);
        }
        return prices[step];
    }

    private static NonstatException unusable(int step, double price) {
        return NonstatException.badData(
                "the price at step " + Words.count(step) + (Double.isNaN(price) ? " is missing" : " is infinite"),
                "Leave such values out");
    }

    private void open(int step, Strategy.Side side, double price) {
        if (side == Strategy.Side.FLAT || cash * management.size() <= fixedFee) {
            return;
        }
        double direction = side == Strategy.Side.LONG ? 1 : -1;
        double fill = costs.fill(price, direction);
        if (price <= 0 || fill <= 0) {
            throw NonstatException.badData(
                    "a strategy needs prices above 0 and above half the spread, and met " + Words.brief(price),
                    "Test it on prices with the transform log-return, or choose a measure that does not trade");
        }
        entry = step;
        cashAtEntry = cash;
        units = direction * (cash * management.size() - fixedFee) / (fill * (1 + costs.fee()));
        pay(units, fill);
        floor = fill * (1 - (direction > 0 ? management.stopLoss() : management.takeProfit()));
        ceiling = fill * (1 + (direction > 0 ? management.takeProfit() : management.stopLoss()));
    }

    private void close(int step, double price) {
        if (units != 0) {
            pay(-units, costs.fill(price, -Math.signum(units)));
            journal.closed(entry, step, units > 0 ? Strategy.Side.LONG : Strategy.Side.SHORT, cash - cashAtEntry);
            units = 0;
            floor = Double.NEGATIVE_INFINITY;
            ceiling = Double.POSITIVE_INFINITY;
        }
    }

    private void pay(double bought, double fill) {
        cash -= bought * fill + Math.abs(bought * fill) * costs.fee() + fixedFee;
    }
}
