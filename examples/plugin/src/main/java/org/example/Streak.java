package org.example;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Parameter;
import org.nonstat.functionals.Strategy;
import org.openide.util.lookup.ServiceProvider;

/** A strategy: backtest, test, optimize and stress trade it, with the user's costs and stops. */
@ServiceProvider(service = Strategy.class)
public final class Streak implements Strategy {
    private static final Parameter<Integer> RISES =
            Parameter.integer("rises", "The rises in a row to buy on.", 1, 100).orElse("2");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("streak", "Long after some rises in a row, until they end")
                .with(RISES);
    }

    @Override
    public int warmUp(Arguments arguments) {
        return arguments.get(RISES) + 1;
    }

    @Override
    public Trader start(Arguments arguments) {
        int needed = arguments.get(RISES);
        return new Trader() {
            private double last = Double.NaN;
            private int rises;

            @Override
            public Side next(double price) {
                rises = price > last ? rises + 1 : 0;
                last = price;
                return rises >= needed ? Side.LONG : Side.FLAT;
            }
        };
    }
}
