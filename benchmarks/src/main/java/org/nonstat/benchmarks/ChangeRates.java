package org.nonstat.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.changepoints.ChangePoints;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.stationarity.Verdict;
import org.nonstat.testkit.Synthetic;

/** How often the verdict and the search for changes, with default settings, speak up on seeded series whose truth is known. */
final class ChangeRates {
    private static final int TRIALS = 400;

    private ChangeRates() {}

    static void ofVerdicts() {
        int n = 3000;
        BiPredicate<Series, Context> rejects = (series, context) -> Verdict.of(
                        LevelCurve.of(LevelCurve.roundWindows(series).stream()
                                .map(window -> Stationarity.withWindow(window)
                                        .withPermutations(199)
                                        .measure(series, context))
                                .toList()),
                        series,
                        context)
                .isChanging();
        print("independent", rejects, seed -> Synthetic.normal(n, seed));
        print("tied", rejects, seed -> Synthetic.rounded(Synthetic.normal(n, seed), 1));
        print("AR(0.9)", rejects, seed -> Synthetic.autoregressive(n, 0.9, seed));
        print("step of 1.5", rejects, seed -> noisy(n, seed, t -> t < n / 2 ? 0 : 1.5));
        print("drift of 1.5", rejects, seed -> noisy(n, seed, t -> 1.5 * t / n));
        print("random walk", rejects, seed -> {
            double[] walk = Synthetic.normal(n, seed);
            Arrays.parallelPrefix(walk, Double::sum);
            return walk;
        });
    }

    static void ofChanges() {
        BiPredicate<Series, Context> cuts = (series, context) ->
                !ChangePoints.ofAllKinds().find(series, context).isEmpty();
        for (int n : List.of(100, 1000, 3000)) {
            print(n + " independent", cuts, seed -> Synthetic.normal(n, seed));
            print(n + " tied", cuts, seed -> Synthetic.rounded(Synthetic.normal(n, seed), 1));
            print(n + " AR(0.5)", cuts, seed -> Synthetic.autoregressive(n, 0.5, seed));
            print(n + " periodic", cuts, seed -> {
                double period = 6 * Math.pow(n / 30.0, seed % 101 / 100.0);
                double amplitude = 1.0 + seed % 5;
                return noisy(n, seed, t -> amplitude * Math.sin(2 * Math.PI * t / period + seed));
            });
        }
    }

    private static double[] noisy(int size, long seed, IntToDoubleFunction signal) {
        double[] x = Synthetic.normal(size, seed);
        Arrays.setAll(x, t -> x[t] + signal.applyAsDouble(t));
        return x;
    }

    private static void print(String name, BiPredicate<Series, Context> speaks, LongFunction<double[]> values) {
        Context context = Context.create();
        long count = context
                .map(name, TRIALS, trial -> speaks.test(Series.of("x", values.apply(15_485_863L * trial + 7)), context))
                .stream()
                .filter(spoke -> spoke)
                .count();
        System.out.println(name + ": " + Words.percent(count / (double) TRIALS) + " of " + TRIALS);
    }
}
