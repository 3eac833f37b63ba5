package org.nonstat.functionals.internal.indicators;

import java.util.Arrays;

/** The usual indicators. Each call makes a new one that has seen nothing. */
public final class Indicators {
    private Indicators() {}

    /** The mean of n values; ready at the n-th. */
    public static Indicator sma(int length) {
        return new Average(length);
    }

    /** Weights 2/(n + 1), from the first value on; ready at the n-th. */
    public static Indicator ema(int length) {
        return new Smoothed(2.0 / (length + 1), length);
    }

    /** Weights 1/n, begun as the mean of the first n values; ready at the n-th. */
    static Indicator wilder(int length) {
        double weight = 1.0 / length;
        return new Indicator() {
            private int seen;
            private double mean;

            @Override
            public double next(double value) {
                if (seen < length) {
                    mean += weight * value;
                    return ++seen < length ? Double.NaN : mean;
                }
                mean = (1 - weight) * mean + weight * value;
                return mean;
            }
        };
    }

    /** The value n steps ago. */
    public static Indicator lag(int steps) {
        double[] latest = new double[steps + 1];
        Arrays.fill(latest, Double.NaN);
        int[] place = {0};
        return value -> {
            latest[place[0]] = value;
            place[0] = place[0] == steps ? 0 : place[0] + 1;
            return latest[place[0]];
        };
    }

    /** The highest of n values, the present one included. */
    public static Indicator highest(int length) {
        return new Highest(length);
    }

    public static Indicator lowest(int length) {
        Indicator highest = new Highest(length);
        return value -> -highest.next(-value);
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

    private static final class Average implements Indicator {
        private final double[] latest;
        private int place;
        private double sum;

        /** 1/n once the window is full. */
        private double share = Double.NaN;

        /** The sum of this round alone, which replaces the running one so that rounding errors do not pile up. */
        private double round;

        Average(int length) {
            latest = new double[length];
        }

        @Override
        public double next(double value) {
            sum += value - latest[place];
            round += value;
            latest[place++] = value;
            if (place == latest.length) {
                place = 0;
                share = 1.0 / latest.length;
                sum = round;
                round = 0;
            }
            return sum * share;
        }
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

    /** Van Herk's method: the highest of this round so far, and of the rest of the round before. */
    private static final class Highest implements Indicator {
        private final double[] latest;
        private int place;
        private boolean full;
        private double round = Double.NEGATIVE_INFINITY;

        Highest(int length) {
            latest = new double[length];
        }

        @Override
        public double next(double value) {
            round = value > round ? value : round;
            latest[place++] = value;
            if (place == latest.length) {
                for (int k = place - 2; k >= 0; k--) {
                    latest[k] = Math.max(latest[k], latest[k + 1]);
                }
                place = 0;
                full = true;
                round = Double.NEGATIVE_INFINITY;
            }
            return full ? Math.max(round, latest[place]) : Double.NaN;
        }
    }
}
