package org.nonstat.functionals.internal.trading;

import org.nonstat.functionals.internal.market.Tape;

/**
 * One closed position.
 *
 * @param size the share of the capital that went into it
 * @param stake that share, as a multiple of the starting capital
 * @param profit as a multiple of the starting capital
 * @param stop the nearest stop when it was opened, or NaN
 */
public record Deal(int side, Leg entry, Leg exit, double size, double stake, double profit, Cause cause, double stop) {
    /** Why it was closed. */
    public enum Cause {
        SIGNAL,
        STOP_LOSS,
        TAKE_PROFIT,
        TRAILING_STOP,
        END
    }

    /** When in its bar an order filled. */
    public enum Moment {
        OPEN,
        INSIDE,
        CLOSE
    }

    /**
     * One order.
     *
     * @param place on the tape
     * @param quote the market's price, before the spread and the slippage
     */
    public record Leg(int place, Moment moment, double quote, double fill) {}

    /** What it would have returned with another fee, and no fixed one. */
    public double netReturn(double fee) {
        return (side * (exit.fill() - entry.fill()) - fee * (entry.fill() + exit.fill())) / (entry.fill() * (1 + fee));
    }

    /** The first bar during which it was held. */
    public int firstBar() {
        return entry.place() + (entry.moment() == Moment.CLOSE ? 1 : 0);
    }

    /** The number of bars during which it was held. */
    public int bars() {
        return exit.place() + (exit.moment() == Moment.OPEN ? 0 : 1) - firstBar();
    }

    /**
     * The furthest that the price went in its favour (1) or against it (−1), as a return from the fill. In the bar of a stop
     * nothing is known of what came first, so the worse is assumed.
     */
    public double excursion(Tape tape, int way) {
        boolean upward = side * way > 0;
        double[] prices = upward ? tape.high() : tape.low();
        double reached = upward ? Math.max(entry.quote(), exit.quote()) : Math.min(entry.quote(), exit.quote());
        for (int t = firstBar(); t < firstBar() + bars(); t++) {
            boolean cut =
                    t == exit.place() && exit.moment() == Moment.INSIDE && (way > 0 || cause != Cause.TAKE_PROFIT);
            double price = cut ? tape.open()[t] : prices[t];
            reached = upward ? Math.max(reached, price) : Math.min(reached, price);
        }
        double gain = side * (reached / entry.fill() - 1);
        return way > 0 ? Math.max(0, gain) : Math.min(0, gain);
    }
}
