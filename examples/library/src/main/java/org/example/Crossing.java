package org.example;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Parameter;
import org.nonstat.functionals.Strategy;

/** A strategy of our own. The engines take it as it is, without a registration. */
final class Crossing implements Strategy {
    static final Parameter<Integer> FAST =
            Parameter.integer("fast", "The span of the fast average.", 1, 1000).orElse("10");
    static final Parameter<Integer> SLOW =
            Parameter.integer("slow", "The span of the slow average.", 1, 1000).orElse("40");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("crossing", "Long while the fast exponential average is above the slow one")
                .with(FAST, SLOW);
    }

    @Override
    public int warmUp(Arguments arguments) {
        return arguments.get(SLOW);
    }

    @Override
    public Trader start(Arguments arguments) {
        Average fast = new Average(arguments.get(FAST));
        Average slow = new Average(arguments.get(SLOW));
        return price -> fast.add(price) > slow.add(price) ? Side.LONG : Side.FLAT;
    }

    private static final class Average {
        private final double weight;
        private double value = Double.NaN;

        Average(int span) {
            weight = 2.0 / (span + 1);
        }

        double add(double price) {
            value = Double.isNaN(value) ? price : value + weight * (price - value);
            return value;
        }
    }
}
