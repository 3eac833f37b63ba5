package org.nonstat.functionals;

import static java.util.Objects.requireNonNull;

import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.trading.Decider;

/** Shows a tape's closes to a trader. It never sees its account, so it may be run on until it changes its mind. */
final class TraderDecider implements Decider {
    private final Strategy.Trader trader;
    private final double[] close;

    /** The last place that it was shown, what it wanted there, and what it wanted before. */
    private int shown;

    private Strategy.Side latest = Strategy.Side.FLAT;
    private Strategy.Side earlier = Strategy.Side.FLAT;

    TraderDecider(Strategy.Trader trader, Tape tape, int first) {
        this.trader = trader;
        this.close = tape.close();
        this.shown = first - 1;
    }

    @Override
    public int next(int place) {
        if (place > shown) {
            runOn(place + 1);
        }
        return (place < shown ? earlier : latest).direction();
    }

    @Override
    public int quietUntil(int from, int to, int wanted) {
        if (next(from) != wanted) {
            return from;
        }
        if (latest.direction() == wanted) {
            runOn(to);
        }
        return latest.direction() == wanted ? to : shown;
    }

    private void runOn(int to) {
        Strategy.Trader own = trader;
        double[] prices = close;
        Strategy.Side side = latest;
        earlier = side;
        for (int place = shown + 1; place < to; place++) {
            Strategy.Side now = own.next(prices[place]);
            if (now != side) {
                latest = requireNonNull(now, "the side that a trader wants");
                shown = place;
                return;
            }
        }
        shown = Math.max(shown, to - 1);
    }
}
