package org.nonstat.functionals.internal;

import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.functionals.Strategy;

/** The account of one trader on one path. It starts with a capital of 1, and a position is sized when it opens. */
public final class Ledger {
    private final Terms terms;
    private double cash = 1;

    /** Negative in a short position. */
    private double units;

    public Ledger(Terms terms) {
        this.terms = terms;
    }

    /** Returns the net return. */
    public double run(Strategy.Trader trader, double[] prices) {
        Strategy.Side held = Strategy.Side.FLAT;
        int last = prices.length - 1;
        for (int t = 1; t < last; t++) {
            Strategy.Side wanted = trader.next(prices[t - 1]);
            if (wanted != held) {
                close(prices[t]);
                open(wanted, prices[t]);
                held = wanted;
            }
        }
        close(prices[last]);
        return cash - 1;
    }

    private void open(Strategy.Side side, double price) {
        if (side == Strategy.Side.FLAT || cash <= 0) {
            return;
        }
        if (price <= 0) {
            throw NonstatException.badData(
                    "a strategy needs positive prices, and met " + Words.brief(price),
                    "Test it on prices with --transform log-return, or choose another --functional");
        }
        units = (side == Strategy.Side.LONG ? cash : -cash) / (price * (1 + terms.fee()));
        cash -= units * price + Math.abs(units * price) * terms.fee();
    }

    private void close(double price) {
        cash += units * price - Math.abs(units * price) * terms.fee();
        units = 0;
    }
}
