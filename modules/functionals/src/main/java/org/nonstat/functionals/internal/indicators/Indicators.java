package org.nonstat.functionals.internal.indicators;

/** The usual indicators. Each call makes a new one that has seen nothing. */
public final class Indicators {
    private Indicators() {}

    /** The mean of n values; ready at the n-th. */
    public static Average sma(int length) {
        return new Average(length);
    }

    /** Weights 2/(n + 1), from the first value on; ready at the n-th. */
    public static Indicator ema(int length) {
        return new Smoothed(2.0 / (length + 1), length);
    }

    /** Weights 1/n, begun as the mean of the first n values; ready at the n-th. */
    public static Indicator wilder(int length) {
        return new Wilder(length);
    }

    /** The value n steps ago. */
    public static Indicator lag(int steps) {
        return new Lag(steps);
    }

    /** The highest of n values, the present one included. */
    public static Indicator highest(int length) {
        return new Extreme(length, true);
    }

    public static Indicator lowest(int length) {
        return new Extreme(length, false);
    }

    /** Wilder's index from 0 to 100, with weights 1/n; ready after n changes, and 50 while nothing has moved. */
    public static Indicator rsi(int length) {
        Indicator before = lag(1);
        Indicator gains = new Smoothed(1.0 / length, length + 1);
        Indicator losses = new Smoothed(1.0 / length, length + 1);
        return value -> {
            double change = value - before.next(value);
            double up = gains.next(change > 0 ? change : 0);
            double down = losses.next(change < 0 ? -change : 0);
            return up + down == 0 ? 50 : 100 * up / (up + down);
        };
    }

    private static final class Smoothed implements Indicator {
        private final double weight;
        private int wanting;
        private double mean = Double.NaN;

        Smoothed(double weight, int warmUp) {
            this.weight = weight;
            this.wanting = warmUp;
        }

        @Override
        public double next(double value) {
            mean = Double.isNaN(mean) ? value : mean + weight * (value - mean);
            wanting = Math.max(0, wanting - 1);
            return wanting > 0 ? Double.NaN : mean;
        }
    }
}
