package org.nonstat.functionals.internal.builtin;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.internal.indicators.Average;
import org.nonstat.functionals.internal.indicators.Indicator;
import org.nonstat.functionals.internal.indicators.Indicators;
import org.nonstat.functionals.internal.indicators.Window;
import org.openide.util.lookup.ServiceProvider;

/** The built-in strategies. */
public final class Strategies {
    private Strategies() {}

    private static Parameter<Integer> length(String name, String title, String help, int least, int usual) {
        return Parameter.integer(name, help, least, 1_000_000)
                .orElse(Integer.toString(usual))
                .withTitle(title)
                .withQuantity(Quantity.LENGTH);
    }

    /** The baseline of every strategy. */
    @ServiceProvider(service = Functional.class, position = 10)
    public static final class BuyAndHold implements Strategy {
        private static final Descriptor DESCRIPTOR = Descriptor.of(
                        "buy-and-hold", "Buy at the first chance and hold to the end")
                .withTitle("Buy-and-hold");

        @Override
        public Descriptor descriptor() {
            return DESCRIPTOR;
        }

        @Override
        public Trader start(Arguments arguments) {
            return price -> Side.LONG;
        }
    }

    /** Two moving averages. */
    @ServiceProvider(service = Functional.class, position = 20)
    public static final class MaCross implements Strategy {
        private static final Parameter<Integer> FAST =
                length("fast", "Fast average", "The length of the fast average.", 1, 20);
        private static final Parameter<Integer> SLOW =
                length("slow", "Slow average", "The length of the slow average.", 1, 50);
        private static final Parameter<Boolean> SHORTS = Parameter.flag(
                        "shorts", "Be short, not out, while the fast average is below.")
                .withTitle("Go short too");
        private static final Descriptor DESCRIPTOR = Descriptor.of(
                        "ma-cross", "Long while the fast moving average is above the slow one")
                .withTitle("Moving-average cross")
                .with(FAST, SLOW, SHORTS);

        @Override
        public Descriptor descriptor() {
            return DESCRIPTOR;
        }

        @Override
        public int warmUp(Arguments arguments) {
            return Math.max(arguments.get(FAST), arguments.get(SLOW));
        }

        @Override
        public List<String> indicators(Arguments arguments) {
            return List.of("sma(" + arguments.get(FAST) + ")", "sma(" + arguments.get(SLOW) + ")");
        }

        @Override
        public Trader start(Arguments arguments) {
            Average fast = Indicators.sma(arguments.get(FAST));
            Average slow = Indicators.sma(arguments.get(SLOW));
            boolean shorts = arguments.get(SHORTS);
            return price -> {
                double quick = fast.next(price);
                double steady = slow.next(price);
                if (quick > steady) {
                    return Indicator.exceeds(quick, steady) ? Side.LONG : Side.FLAT;
                }
                return shorts && Indicator.exceeds(steady, quick) ? Side.SHORT : Side.FLAT;
            };
        }
    }

    /** Donchian's channel. */
    @ServiceProvider(service = Functional.class, position = 30)
    public static final class Breakout implements Strategy {
        private static final Parameter<Integer> LENGTH =
                length("length", "Channel length", "The earlier prices whose range must be left.", 1, 50);
        private static final Descriptor DESCRIPTOR = Descriptor.of(
                        "breakout", "Long from a new high, short from a new low")
                .withTitle("Channel breakout")
                .with(LENGTH);

        @Override
        public Descriptor descriptor() {
            return DESCRIPTOR;
        }

        @Override
        public int warmUp(Arguments arguments) {
            return arguments.get(LENGTH) + 1;
        }

        @Override
        public List<String> indicators(Arguments arguments) {
            return List.of("highest(" + arguments.get(LENGTH) + ")[1]", "lowest(" + arguments.get(LENGTH) + ")[1]");
        }

        @Override
        public Trader start(Arguments arguments) {
            Indicator highest = Indicators.highest(arguments.get(LENGTH));
            Indicator lowest = Indicators.lowest(arguments.get(LENGTH));
            return new Trader() {
                private Side side = Side.FLAT;
                private double high = Double.NaN;
                private double low = Double.NaN;

                @Override
                public Side next(double price) {
                    side = price > high ? Side.LONG : price < low ? Side.SHORT : side;
                    high = highest.next(price);
                    low = lowest.next(price);
                    return side;
                }
            };
        }
    }

    /** Bollinger's bands. */
    @ServiceProvider(service = Functional.class, position = 40)
    public static final class MeanReversion implements Strategy {
        private static final Parameter<Integer> LENGTH =
                length("length", "Length of the mean", "The prices in the mean and the deviation.", 2, 20);
        private static final Parameter<Double> ENTRY = Parameter.number(
                        "entry", "How many deviations from the mean open a position.", 0, 100)
                .orElse("2")
                .withTitle("Entry distance")
                .withQuantity(Quantity.NUMBER.in("deviations"));
        private static final Descriptor DESCRIPTOR = Descriptor.of(
                        "mean-reversion", "Bet against a far move, until the price is back at its mean")
                .withTitle("Mean reversion")
                .with(LENGTH, ENTRY);

        @Override
        public Descriptor descriptor() {
            return DESCRIPTOR;
        }

        @Override
        public int warmUp(Arguments arguments) {
            return arguments.get(LENGTH);
        }

        @Override
        public List<String> indicators(Arguments arguments) {
            return List.of("bb_upper(length, entry)", "sma(length)", "bb_lower(length, entry)");
        }

        @Override
        public Trader start(Arguments arguments) {
            Window window = new Window(arguments.get(LENGTH));
            double entry = arguments.get(ENTRY);
            Side[] side = {Side.FLAT};
            return price -> {
                double score = window.add(price).score(price);
                boolean back = side[0] == Side.LONG ? score >= 0 : score <= 0;
                side[0] = score < -entry ? Side.LONG : score > entry ? Side.SHORT : back ? Side.FLAT : side[0];
                return side[0];
            };
        }
    }

    /** The trend follower of Fedorov (2017). */
    @ServiceProvider(service = Functional.class, position = 50)
    public static final class TrendFollower implements Strategy {
        private static final Parameter<Integer> LENGTH =
                length("length", "Length of the line", "The prices in the regression.", 2, 50);
        private static final Parameter<Double> THRESHOLD = Parameter.number(
                        "threshold", "The slope that counts as a trend, as a share of the price per step.", 0, 1)
                .orElse("0")
                .withTitle("Least slope")
                .withQuantity(Quantity.SHARE.in("a step"));
        private static final Descriptor DESCRIPTOR = Descriptor.of(
                        "trend-follower", "Long while the regression line rises, short while it falls")
                .withTitle("Trend follower")
                .with(LENGTH, THRESHOLD);

        @Override
        public Descriptor descriptor() {
            return DESCRIPTOR;
        }

        @Override
        public int warmUp(Arguments arguments) {
            return arguments.get(LENGTH);
        }

        @Override
        public List<String> indicators(Arguments arguments) {
            return List.of("slope(" + arguments.get(LENGTH) + ")");
        }

        @Override
        public Trader start(Arguments arguments) {
            Window window = new Window(arguments.get(LENGTH));
            double threshold = arguments.get(THRESHOLD);
            return price -> {
                double slope = window.add(price).slope();
                return slope > threshold * price ? Side.LONG : slope < -threshold * price ? Side.SHORT : Side.FLAT;
            };
        }
    }
}
