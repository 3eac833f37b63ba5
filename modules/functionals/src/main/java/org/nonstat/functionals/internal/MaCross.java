package org.nonstat.functionals.internal;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Parameter;
import org.nonstat.functionals.Strategy;
import org.openide.util.lookup.ServiceProvider;

/** Long while the fast moving average is above the slow one, and out of the market otherwise. */
@ServiceProvider(service = Functional.class, position = 20)
public final class MaCross implements Strategy {
    private static final Parameter<Integer> FAST = Parameter.integer(
                    "fast", "The length of the fast average.", 1, 1_000_000)
            .orElse("20");
    private static final Parameter<Integer> SLOW = Parameter.integer(
                    "slow", "The length of the slow average.", 1, 1_000_000)
            .orElse("50");

    /** Running sums carry rounding error, which must not count as a cross on a flat stretch. */
    private static final double NOISE = 1e-12;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("ma-cross", "Long while the fast moving average is above the slow one")
                .with(FAST, SLOW);
    }

    @Override
    public Trader start(Arguments arguments) {
        MovingAverage fast = new MovingAverage(arguments.get(FAST));
        MovingAverage slow = new MovingAverage(arguments.get(SLOW));
        return price -> fast.next(price) - slow.next(price) > NOISE * price ? Side.LONG : Side.FLAT;
    }
}
