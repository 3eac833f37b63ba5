package org.example;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Parameter;
import org.nonstat.functionals.BarIndicator;
import org.nonstat.functionals.BarStrategy;
import org.nonstat.functionals.Order;
import org.nonstat.functionals.Strategy;
import org.openide.util.lookup.ServiceProvider;

/** A strategy on bars, with a warm-up, an indicator and stops of its own. */
@ServiceProvider(service = Strategy.class)
public final class InsideBar implements BarStrategy {
    private static final Parameter<Integer> LENGTH = Parameter.integer(
                    "length", "The bars in the average true range.", 1, 1000)
            .orElse("14");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("inside-bar", "Buy after a bar that lies within the one before, with stops by the ATR")
                .with(LENGTH);
    }

    @Override
    public int warmUp(Arguments arguments) {
        return arguments.get(LENGTH) + 1;
    }

    @Override
    public List<String> indicators(Arguments arguments) {
        return List.of("atr(length)");
    }

    @Override
    public BarTrader startOnBars(Arguments arguments) {
        BarIndicator atr = BarIndicator.atr(arguments.get(LENGTH));
        BarIndicator inside = BarIndicator.of("high < high[1] and low > low[1]");
        return bar -> {
            double range = atr.next(bar);
            return inside.next(bar) > 0 ? Order.buy().withStopLoss(range).withTakeProfit(2 * range) : Order.none();
        };
    }
}
