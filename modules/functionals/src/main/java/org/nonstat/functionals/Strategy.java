package org.nonstat.functionals;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.market.Tape;

/**
 * A functional that trades. It is shown one price at a time, so it cannot see the future. An order fills on the next
 * bar, and a position that is still open is closed at the last. A {@link BarStrategy} sees more than the closes. Its value is the net return as a fraction of the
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
        LONG;

        static Side of(int direction) {
            return direction > 0 ? LONG : direction < 0 ? SHORT : FLAT;
        }

        /** 1 for long, −1 for short, else 0. */
        int direction() {
            return this == LONG ? 1 : this == SHORT ? -1 : 0;
        }
    }

    /** A strategy at work on one path. It may keep whatever it has seen. */
    interface Trader {
        /** Takes the next price, and returns what to hold from the one after it. */
        Side next(double price);
    }

    /** Returns a new trader that has seen no price. */
    Trader start(Arguments arguments);

    /**
     * Returns the number of bars that its indicators need for their first value. Before step 0 of a path, a trader is shown
     * three times as many real bars and 100 more, and trades them on paper. With 0 it starts cold at step 0.
     */
    default int warmUp(Arguments arguments) {
        return 0;
    }

    /** Returns formulas of docs/rules.md, such as {@code sma(slow)}, to draw with its trades. They may name its parameters. */
    default List<String> indicators(Arguments arguments) {
        return List.of();
    }

    /**
     * Returns the net return as a fraction of the starting capital. A strategy that overrides this is valued on the closes
     * from step 0 alone, with no warm-up.
     *
     * @param arguments the strategy's own, and the {@link TradingTerm#parameter trading terms} that were given
     */
    @Override
    default double evaluate(Series path, Arguments arguments) {
        return Plan.of(this, arguments).read(Tape.of(path)).value();
    }

    /** Returns the equity after each step, as a multiple of the starting capital. */
    @Override
    default Optional<Values> curve(Series path, Arguments arguments) {
        return Optional.of(Plan.of(this, arguments).backtest(Tape.of(path), 1).equity());
    }
}
