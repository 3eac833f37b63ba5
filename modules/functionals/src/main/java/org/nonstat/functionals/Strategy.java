package org.nonstat.functionals;

import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/**
 * A functional that trades. It is shown one price at a time, so it cannot see the future. An order fills at the next
 * price, and a position that is still open is closed at the last. Its value is the net return as a fraction of the
 * starting capital.
 *
 * <p>To offer it to the commands, register it with {@code @ServiceProvider(service = Strategy.class)}; a registration
 * under {@link Functional} does as well. The engines of this package take any instance, registered or not.
 *
 * <p>Its descriptor must declare every parameter that it reads. A name that it declares is its own, and is never read as
 * the {@link TradingTerm} of that name.
 */
public interface Strategy extends Functional {
    /** What a trader wants to hold. */
    enum Side {
        SHORT,
        FLAT,
        LONG
    }

    /** A strategy at work on one path. It may keep whatever it has seen. */
    interface Trader {
        /** Takes the next price, and returns what to hold from the one after it. */
        Side next(double price);
    }

    /** Returns a new trader that has seen no price. */
    Trader start(Arguments arguments);

    /**
     * Returns the net return as a fraction of the starting capital.
     *
     * @param arguments the strategy's own, and the {@link TradingTerm#parameter trading terms} that were given
     */
    @Override
    default double evaluate(Series path, Arguments arguments) {
        return new Ledger(this, arguments, (entry, exit, side, profit) -> {})
                .run(start(arguments), path.toArray(), null);
    }

    /** Returns the equity after each step, as a multiple of the starting capital. */
    @Override
    default Optional<Values> curve(Series path, Arguments arguments) {
        return Optional.of(new Backtest(this, arguments, path).equity());
    }
}
