package org.nonstat.functionals.internal.builtin;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.indicators.Window;
import org.openide.util.lookup.ServiceProvider;

/** The built-in functionals that describe a path. */
public final class Measures {
    private enum Sample {
        VALUES,
        INCREMENTS
    }

    private static final Parameter<Sample> OF = Parameter.choice("of", "What to measure.", Sample.class)
            .orElse("values")
            .withTitle("Taken of");

    private Measures() {}

    /** Step 0 is known, not drawn, so it is left out. */
    private static double[] drawn(Series path, Arguments arguments) {
        double[] x = path.toArray();
        return arguments.get(OF) == Sample.VALUES
                ? Arrays.copyOfRange(x, 1, x.length)
                : IntStream.range(1, x.length).mapToDouble(t -> x[t] - x[t - 1]).toArray();
    }

    /** The default functional for a series that is not a price. */
    @ServiceProvider(service = Functional.class, position = 100)
    public static final class Mean implements Functional {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("mean", "The mean after step 0")
                    .withTitle("Mean of the path")
                    .with(OF);
        }

        @Override
        public double evaluate(Series path, Arguments arguments) {
            return StatUtils.mean(drawn(path, arguments));
        }
    }

    /** With divisor n − 1. */
    @ServiceProvider(service = Functional.class, position = 110)
    public static final class Deviation implements Functional {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("deviation", "The standard deviation after step 0")
                    .withTitle("Deviation of the path")
                    .with(OF);
        }

        @Override
        public double evaluate(Series path, Arguments arguments) {
            return Math.sqrt(StatUtils.variance(drawn(path, arguments)));
        }
    }

    /** Step 0 included. */
    @ServiceProvider(service = Functional.class, position = 120)
    public static final class Range implements Functional {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("range", "The highest value less the lowest").withTitle("Range of the path");
        }

        @Override
        public double evaluate(Series path, Arguments arguments) {
            double[] x = path.toArray();
            return StatUtils.max(x) - StatUtils.min(x);
        }
    }

    /** A step that changes nothing is no rise. */
    @ServiceProvider(service = Functional.class, position = 130)
    public static final class ShareOfRises implements Functional {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("share-of-rises", "The share of steps that go up")
                    .withTitle("Share of rises");
        }

        @Override
        public double evaluate(Series path, Arguments arguments) {
            return IntStream.range(1, path.size())
                            .filter(t -> path.get(t) > path.get(t - 1))
                            .count()
                    / (path.size() - 1.0);
        }
    }

    /** In the units of the path, per step. */
    @ServiceProvider(service = Functional.class, position = 140)
    public static final class Slope implements Functional {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("slope", "The slope of the regression line").withTitle("Slope of the path");
        }

        @Override
        public double evaluate(Series path, Arguments arguments) {
            Window window = new Window(path.size());
            path.values().stream().forEach(window::add);
            return window.slope();
        }
    }

    /** Its curve is the fall at each step. */
    @ServiceProvider(service = Functional.class, position = 150)
    public static final class Drawdown implements Functional {
        public static final Parameter<Boolean> ABSOLUTE = Parameter.flag(
                        "absolute", "In the units of the path, not as a share of the peak.")
                .withTitle("In units, not shares");

        @Override
        public Descriptor descriptor() {
            return Descriptor.of("drawdown", "The deepest fall from an earlier peak")
                    .withTitle("Deepest drawdown")
                    .with(ABSOLUTE);
        }

        @Override
        public double evaluate(Series path, Arguments arguments) {
            return curve(path, arguments).orElseThrow().stream().max().orElse(0);
        }

        @Override
        public Optional<Values> curve(Series path, Arguments arguments) {
            boolean absolute = arguments.get(ABSOLUTE);
            double[] falls = path.toArray();
            double peak = falls[0];
            if (!absolute && peak <= 0) {
                throw NonstatException.badData("a drawdown as a share needs a positive start", "Set absolute=true")
                        .about("set");
            }
            for (int t = 0; t < falls.length; t++) {
                peak = Math.max(peak, falls[t]);
                falls[t] = (peak - falls[t]) / (absolute ? 1 : peak);
            }
            return Optional.of(Values.wrap(falls));
        }
    }

    /** A path that never gets there counts as one step more than the horizon. */
    @ServiceProvider(service = Functional.class, position = 160)
    public static final class FirstPassage implements Functional {
        private static final Parameter<Double> LEVEL = Parameter.number(
                        "level", "The level, in place of change.", -Double.MAX_VALUE, Double.MAX_VALUE)
                .withQuantity(Quantity.PRICE)
                .whenEmpty("By the change");
        private static final Parameter<Double> CHANGE = Parameter.number(
                        "change", "The level as a share above the start; negative for below.", -1e9, 1e9)
                .orElse("0.01")
                .withTitle("Change from the start")
                .withQuantity(Quantity.RETURN);

        @Override
        public Descriptor descriptor() {
            return Descriptor.of("first-passage", "The first step at a level, or the horizon + 1 if there is none")
                    .withTitle("Time to reach the level")
                    .with(LEVEL, CHANGE);
        }

        @Override
        public double evaluate(Series path, Arguments arguments) {
            double start = path.get(0);
            double level = arguments.find(LEVEL).orElse(start + Math.abs(start) * arguments.get(CHANGE));
            return IntStream.range(0, path.size())
                    .filter(t -> level >= start ? path.get(t) >= level : path.get(t) <= level)
                    .findFirst()
                    .orElse(path.size());
        }
    }
}
