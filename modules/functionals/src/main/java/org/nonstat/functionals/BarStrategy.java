package org.nonstat.functionals;

import org.nonstat.api.Arguments;
import org.nonstat.functionals.internal.trading.PriceByPrice;

/**
 * A strategy that reads whole bars, the clock and its own position, and may set its own size and stops. It is shown one
 * closed bar at a time, so it cannot see the future. Register it as any {@link Strategy}, and give it a
 * {@link #warmUp}.
 *
 * <pre>{@code
 * public BarTrader startOnBars(Arguments arguments) {
 *     BarIndicator rsi = BarIndicator.rsi(2);
 *     return bar -> {
 *         double now = rsi.next(bar);
 *         return now < 10 ? Order.buy() : now > 70 ? Order.exit() : Order.none();
 *     };
 * }
 * }</pre>
 */
public interface BarStrategy extends Strategy {
    /** A strategy at work on one path. It may keep whatever it has seen. */
    interface BarTrader {
        /** Takes the bar that has just closed, and returns the order for the next. */
        Order next(Bar bar);
    }

    /** Returns a new trader that has seen no bar. */
    BarTrader startOnBars(Arguments arguments);

    /** Returns this strategy on closes alone, with no stops. The engines call {@link #startOnBars} instead. */
    @Override
    default Trader start(Arguments arguments) {
        PriceByPrice trader =
                new PriceByPrice((tape, holding) -> new BarDecider(startOnBars(arguments), tape, holding));
        return price -> Side.of(trader.next(price));
    }
}
