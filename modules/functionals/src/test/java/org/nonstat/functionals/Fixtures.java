package org.nonstat.functionals;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.functionals.internal.paths.DerivedBundle;
import org.nonstat.testkit.Synthetic;
import org.nonstat.trajectories.Bundle;

/** Paths and functionals whose results can be worked out by hand. */
public final class Fixtures {
    public static final Parameter<Integer> ENTER =
            Parameter.integer("enter", "", 0, 1000).orElse("0");

    private Fixtures() {}

    public static Bundle bundle(double[]... paths) {
        return new DerivedBundle(
                paths.length,
                paths.length == 0 ? 1 : paths[0].length - 1,
                (into, path) -> System.arraycopy(paths[path], 0, into, 0, into.length));
    }

    /** Prices whose returns have a deviation of about 0.2%, and follow the one before by the given share. */
    public static Series walk(int size, double momentum, long seed) {
        double[] returns = Arrays.stream(Synthetic.autoregressive(size, momentum, seed))
                .map(z -> 0.002 * z)
                .toArray();
        return Series.of("close", Synthetic.prices(100, returns)).withRole(Series.Role.PRICE);
    }

    public static Strategy strategy(Function<Arguments, Strategy.Trader> start, Parameter<?>... parameters) {
        Descriptor descriptor = Descriptor.of("mine", "").with(parameters);
        return new Strategy() {
            @Override
            public Descriptor descriptor() {
                return descriptor;
            }

            @Override
            public Trader start(Arguments arguments) {
                return start.apply(arguments);
            }
        };
    }

    /** Wants to be long once it has seen the step {@link #ENTER}, and so buys at the one after. */
    public static Strategy lateBuyer() {
        return strategy(
                arguments -> {
                    int[] wait = {arguments.get(ENTER)};
                    return price -> wait[0]-- > 0 ? Strategy.Side.FLAT : Strategy.Side.LONG;
                },
                ENTER);
    }

    public static Functional measure(ToDoubleBiFunction<Series, Arguments> value, Parameter<?>... parameters) {
        return new Functional() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("gauge", "").with(parameters);
            }

            @Override
            public double evaluate(Series path, Arguments arguments) {
                return value.applyAsDouble(path, arguments);
            }
        };
    }
}
