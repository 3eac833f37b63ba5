package org.nonstat.functionals.internal;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.functionals.Strategy;
import org.openide.util.lookup.ServiceProvider;

/** The baseline of every strategy. */
@ServiceProvider(service = Functional.class, position = 10)
public final class BuyAndHold implements Strategy {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("buy-and-hold", "Buy at the first chance and hold to the end");
    }

    @Override
    public Trader start(Arguments arguments) {
        return price -> Side.LONG;
    }
}
