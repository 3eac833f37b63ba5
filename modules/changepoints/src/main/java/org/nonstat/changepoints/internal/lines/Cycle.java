package org.nonstat.changepoints.internal.lines;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The strongest steady cycle of a series: a line of its spectrum that stands far above its surroundings. */
record Cycle(double period) {
    private static final int FEWEST_CYCLES = 3;
    private static final int SURROUNDINGS = 10;
    private static final double FAR_ABOVE = 30;
    private static final int MOST_PHASES = 100;

    /** Periods are tried that gain or lose these shares of a cycle over the whole series. */
    private static final double NUDGE = 0.005;

    private static final int NUDGES = 10;

    static Optional<Cycle> of(double[] x) {
        Batches batches = Batches.of(x);
        double[] means = batches.means();
        int n = means.length;
        if (n < 4 * SURROUNDINGS) {
            return Optional.empty();
        }
        Line.of(means, 0, n).subtract(means, 0, n, means);
        // The taper keeps a strong line, or a slow course, from leaking over its surroundings.
        double[] tapered = IntStream.range(0, n)
                .mapToDouble(i -> means[i] * Math.sin(Math.PI * (i + 0.5) / n))
                .toArray();
        int padded = 4 * Integer.highestOneBit(n - 1);
        double[] power = Arrays.stream(
                        new FastFourierTransformer(DftNormalization.STANDARD)
                                .transform(Arrays.copyOf(tapered, padded), TransformType.FORWARD),
                        0,
                        padded / 2 + 1)
                .mapToDouble(z -> z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary())
                .toArray();
        int reach = (int) ((long) SURROUNDINGS * padded / n);
        int peak = -1;
        double least = StatUtils.sum(power) / 100;
        double best = 0;
        for (int k = (int) ((FEWEST_CYCLES - 0.5) * padded / n); k + 1 < power.length; k++) {
            if (power[k] > least && power[k] >= power[k - 1] && power[k] >= power[k + 1]) {
                int from = Math.max(1, k - reach);
                double height = power[k] / new Median().evaluate(power, from, Math.min(power.length, k + reach) - from);
                // A few steps can make a stronger line than a cycle, but not a sharper one.
                if (height > FAR_ABOVE && height * power[k] > best) {
                    peak = k;
                    best = height * power[k];
                }
            }
        }
        if (peak < 0) {
            return Optional.empty();
        }
        double cycles = new BrentOptimizer(1e-12, 1e-4)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(
                                k -> wave(tapered, padded / k).abs()),
                        GoalType.MAXIMIZE,
                        new SearchInterval(peak - 1, peak + 1))
                .getPoint();
        return Optional.of(new Cycle(
                batches.length() * new Cycle(padded / cycles).sharpened(means).period()));
    }

    /** The edges of a sharp profile fix the period better than its sine wave does. */
    private Cycle sharpened(double[] e) {
        if (strength(subtractSine(e.clone())) < strength(e) / 10) {
            return this;
        }
        return IntStream.rangeClosed(-NUDGES, NUDGES)
                .mapToObj(k -> new Cycle(period * (1 + NUDGE * k * period / e.length)))
                .map(cycle -> Map.entry(cycle, cycle.strength(e)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Returns Σ xₜ exp(2πit/period). */
    private static Complex wave(double[] x, double period) {
        Phasor phasor = new Phasor(period);
        double real = 0;
        double imaginary = 0;
        for (double value : x) {
            real += value * phasor.cos;
            imaginary += value * phasor.sin;
            phasor.turn();
        }
        return new Complex(real, imaginary);
    }

    /** Returns the series without its sine wave, and without the rest of its mean profile if that is more than noise. */
    double[] removeFrom(double[] x) {
        int n = x.length;
        Line line = Line.of(x, 0, n);
        double[] rest = new double[n];
        line.subtract(x, 0, n, rest);
        subtractSine(rest);
        double[] profile = profile(rest);
        boolean shaped = strength(rest) > 0;
        Arrays.setAll(rest, i -> rest[i] + line.at(i) - (shaped ? profile[phase(i, profile.length)] : 0));
        return rest;
    }

    /** Takes the sine wave out of a residual, in place. */
    double[] subtractSine(double[] e) {
        // A sine and a cosine are not quite orthogonal over a part of a cycle, so a second round takes what is left.
        for (int round = 0; round < 2 && period > 2.01; round++) {
            Complex wave = wave(e, period).multiply(2.0 / e.length);
            Phasor phasor = new Phasor(period);
            for (int i = 0; i < e.length; i++) {
                e[i] -= wave.getReal() * phasor.cos + wave.getImaginary() * phasor.sin;
                phasor.turn();
            }
        }
        return e;
    }

    /** Returns the variance of the mean profile of a residual, less twice what noise would give it. */
    double strength(double[] e) {
        double[] profile = profile(e);
        double explained = IntStream.range(0, e.length)
                .mapToDouble(i -> Math.pow(profile[phase(i, profile.length)], 2))
                .sum();
        double noise = (StatUtils.sumSq(e) - explained) / (e.length - profile.length);
        return (explained - 2 * profile.length * noise) / e.length;
    }

    private double[] profile(double[] e) {
        int phases = (int) Math.min(Math.min(MOST_PHASES, Math.round(period) * 2), e.length / 8);
        double[] means = new double[phases];
        int[] counts = new int[phases];
        for (int i = 0; i < e.length; i++) {
            int phase = phase(i, phases);
            means[phase] += (e[i] - means[phase]) / ++counts[phase];
        }
        return means;
    }

    private int phase(int index, int phases) {
        double cycles = (index + 0.25) / period;
        return Math.min(phases - 1, (int) ((cycles - (long) cycles) * phases));
    }

    /** The cosine and sine of a steadily turning angle, by rotation. */
    private static final class Phasor {
        private final double stepCos;
        private final double stepSin;
        private double cos = 1;
        private double sin;

        Phasor(double period) {
            stepCos = Math.cos(2 * Math.PI / period);
            stepSin = Math.sin(2 * Math.PI / period);
        }

        void turn() {
            double next = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = next;
        }
    }
}
