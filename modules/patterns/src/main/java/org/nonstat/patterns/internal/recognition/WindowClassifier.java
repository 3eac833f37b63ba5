package org.nonstat.patterns.internal.recognition;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Mixture;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Shares;

/** Follows a stream of symbols with a sliding window. A step costs the same at any window, and uses only the past. */
public final class WindowClassifier {
    /** What one window looks like. The state is an index, or one of the two below. */
    public record Reading(double[] shares, double[] distances, int nearest, int state, double[] weights) {
        public static final int TRANSITION = -1;
        public static final int UNKNOWN = -2;
    }

    private final Library library;
    private final Mixture mixture;
    private final double[] levels;
    private final long[] latest;
    private final int[] counts;
    private int place;
    private int seen;

    public WindowClassifier(Library library, int window) {
        this.library = library;
        this.mixture =
                new Mixture(library.regimes().stream().map(Regime::shares).toList());
        this.levels = IntStream.range(0, library.size())
                .mapToDouble(state -> library.level(state, window))
                .toArray();
        this.latest = new long[window];
        this.counts = new int[library.alphabet().symbols()];
    }

    /** Takes a symbol, and returns whether the window is full. */
    public boolean add(long symbol) {
        if (seen == latest.length) {
            library.alphabet().count(latest[place], counts, -1);
        } else {
            seen++;
        }
        library.alphabet().count(symbol, counts, 1);
        latest[place] = symbol;
        place = place + 1 == latest.length ? 0 : place + 1;
        return seen == latest.length;
    }

    public Reading read() {
        return read(library.alphabet().shares(counts, seen));
    }

    /** Beyond the level of its nearest pattern, a window is in transition if a mixture of the patterns fits it. */
    Reading read(double[] shares) {
        double[] distances = new double[levels.length];
        int nearest = 0;
        for (int k = 0; k < distances.length; k++) {
            distances[k] = Shares.distance(library.get(k).shares(), shares);
            nearest = distances[k] < distances[nearest] ? k : nearest;
        }
        double[] weights = mixture.weights(shares);
        int state = distances[nearest] <= levels[nearest]
                ? nearest
                : mixture.misfit(shares, weights) <= levels[nearest] ? Reading.TRANSITION : Reading.UNKNOWN;
        return new Reading(shares, distances, nearest, state, weights);
    }

    /** By the multinomial likelihood, with the window shortened by as much as the states' levels exceed their noise. */
    ToDoubleFunction<Reading> posterior() {
        double[][] logs = library.regimes().stream()
                .map(regime -> Arrays.stream(regime.shares())
                        .map(p -> Math.log(p + 0.01 / library.window()))
                        .toArray())
                .toArray(double[][]::new);
        double size = latest.length
                * Math.min(
                        1,
                        IntStream.range(0, levels.length)
                                .mapToDouble(k -> Math.pow(
                                        library.alphabet()
                                                        .sampling(latest.length)
                                                        .level(library.get(k).shares())
                                                / Math.max(1e-12, levels[k]),
                                        2))
                                .average()
                                .orElse(1));
        return reading -> {
            double[] scores = IntStream.range(0, logs.length)
                    .mapToDouble(k -> Math.log(library.get(k).probability() + 1e-12)
                            + size * MathArrays.linearCombination(reading.shares(), logs[k]))
                    .toArray();
            return 1
                    / Arrays.stream(scores)
                            .map(score -> Math.exp(score - scores[reading.nearest()]))
                            .sum();
        };
    }
}
