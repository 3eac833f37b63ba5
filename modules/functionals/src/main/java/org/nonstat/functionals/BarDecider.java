package org.nonstat.functionals;

import static java.util.Objects.requireNonNull;

import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.trading.Bracket;
import org.nonstat.functionals.internal.trading.Decider;

/** Shows a tape to a trader of bars, and turns its orders into sides. */
final class BarDecider implements Decider {
    private final BarStrategy.BarTrader trader;
    private final Holding holding;
    private final Bar bar;
    private Order order = Order.none();

    BarDecider(BarStrategy.BarTrader trader, Tape tape, Holding holding) {
        this.trader = trader;
        this.holding = holding;
        this.bar = new Bar(tape, holding);
    }

    @Override
    public int next(int place) {
        order = requireNonNull(trader.next(bar.at(place)), "the order of a trader");
        return order.side(holding.side());
    }

    @Override
    public boolean reenters(int side) {
        return true;
    }

    @Override
    public Bracket bracket() {
        return order.bracket();
    }
}
