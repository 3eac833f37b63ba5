package org.nonstat.functionals;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;

/** Buy-and-hold, as the baseline of a {@link Setup}. */
final class Holder implements Strategy {
    private static final Descriptor DESCRIPTOR = Descriptor.of("buy-and-hold", "Buy and hold");

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Trader start(Arguments arguments) {
        return price -> Side.LONG;
    }
}
