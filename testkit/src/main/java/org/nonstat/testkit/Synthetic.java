package org.nonstat.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded series with known properties. {@link Random} gives the same numbers on every JDK. */
public final class Synthetic {
    private Synthetic() {}

    /** Independent standard normal values. */
    public static double[] normal(int size, long seed) {
        return autoregressive(size, 0, seed);
    }

    /** x(t) = φ·x(t − 1) + e(t) with standard normal e, started in its stationary law. */
    public static double[] autoregressive(int size, double phi, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] values = new double[size];
        double value = random.nextGaussian() / Math.sqrt(1 - phi * phi);
        for (int t = 0; t < size; t++) {
            value = phi * value + random.nextGaussian();
            values[t] = value;
        }
        return values;
    }

    /** Returns whose volatility wanders slowly around {@code volatility}, by a factor of about e^±0.5. */
    public static double[] clusteredReturns(int size, double volatility, long seed) {
        double phi = 0.998;
        double[] logScale = autoregressive(size, phi, seed);
        double[] shocks = normal(size, ~seed);
        Arrays.setAll(
                shocks, t -> volatility * StrictMath.exp(0.5 * Math.sqrt(1 - phi * phi) * logScale[t]) * shocks[t]);
        return shocks;
    }

    /** The prices that begin at {@code start} and have these log-returns. */
    public static double[] prices(double start, double[] returns) {
        double[] prices = new double[returns.length + 1];
        prices[0] = start;
        for (int t = 0; t < returns.length; t++) {
            prices[t + 1] = prices[t] * StrictMath.exp(returns[t]);
        }
        return prices;
    }

    /** Each value rounded to a multiple of 1 / {@code stepsPerUnit}, which makes ties. */
    public static double[] rounded(double[] values, double stepsPerUnit) {
        return Arrays.stream(values)
                .map(value -> Math.rint(value * stepsPerUnit) / stepsPerUnit)
                .toArray();
    }
}
