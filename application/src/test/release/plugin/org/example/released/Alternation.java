package org.example.released;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Parameter;
import org.openide.util.lookup.ServiceProvider;
import org.nonstat.functionals.Strategy;

@ServiceProvider(service = Functional.class)
public final class Alternation implements Strategy {
    private static final Parameter<Integer> EVERY =
            Parameter.integer("every", "The steps between turns.", 1, 1000).orElse("5");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("alternation", "Long and short by turns").with(EVERY);
    }

    @Override
    public Trader start(Arguments arguments) {
        int every = arguments.get(EVERY);
        int[] seen = {0};
        return price -> seen[0]++ / every % 2 == 0 ? Side.LONG : Side.SHORT;
    }
}
