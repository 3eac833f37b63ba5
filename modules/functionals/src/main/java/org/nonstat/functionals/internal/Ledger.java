package org.nonstat.functionals.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.functionals.Strategy;

/** The account of one trader on one path. It starts with a capital of 1, and a position is sized when it opens. */
public final class Ledger {
    /** Hears of each closed position. */
    public interface Journal {
        void closed(int entry, int exit, Strategy.Side side, double profit);
    }

    private final Terms terms;
    private final Journal journal;
    private double cash = 1;

    /** Negative in a short position. */
    private double units;

    private int entry;
    private double cashAtEntry;

    /** A price at or beyond these closes the position. */
    private double floor = Double.NEGATIVE_INFINITY;

    private double ceiling = Double.POSITIVE_INFINITY;

    public Ledger(Terms terms) {
        this(terms, (entry, exit, side, profit) -> {});
    }

    public Ledger(Terms terms, Journal journal) {
        this.terms = terms;
        this.journal = journal;
    }

    /**
     * Returns the net return, and writes the worth after each step if there is a place for it. A stop is an order like any
     * other, so it too fills at the next price; the trader then stays out until it wants another side.
     */
    public double run(Strategy.Trader trader, double[] prices, double @Nullable [] equity) {
        Strategy.Side wanted = Strategy.Side.FLAT;
        int last = prices.length - 1;
        for (int t = 1; t < last; t++) {
            double seen = prices[t - 1];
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
        close(last, prices[last]);
        if (equity != null) {
            equity[0] = 1;
            equity[last] = cash;
        }
        return cash - 1;
    }

    private void open(int step, Strategy.Side side, double price) {
        if (side == Strategy.Side.FLAT || cash * terms.size() <= terms.fixedFee()) {
            return;
        }
        double direction = side == Strategy.Side.LONG ? 1 : -1;
        double fill = terms.fill(price, direction);
        if (price <= 0 || fill <= 0) {
            throw NonstatException.badData(
                    "a strategy needs prices above 0 and above half the spread, and met " + Words.brief(price),
                    "Test it on prices with --transform log-return, or choose another --functional");
        }
        entry = step;
        cashAtEntry = cash;
        units = direction * (cash * terms.size() - terms.fixedFee()) / (fill * (1 + terms.fee()));
        pay(units, fill);
        floor = fill * (1 - (direction > 0 ? terms.stopLoss() : terms.takeProfit()));
        ceiling = fill * (1 + (direction > 0 ? terms.takeProfit() : terms.stopLoss()));
    }

    private void close(int step, double price) {
        if (units != 0) {
            pay(-units, terms.fill(price, -Math.signum(units)));
            journal.closed(entry, step, units > 0 ? Strategy.Side.LONG : Strategy.Side.SHORT, cash - cashAtEntry);
            units = 0;
            floor = Double.NEGATIVE_INFINITY;
            ceiling = Double.POSITIVE_INFINITY;
        }
    }

    private void pay(double bought, double fill) {
        cash -= bought * fill + Math.abs(bought * fill) * terms.fee() + terms.fixedFee();
    }
}
