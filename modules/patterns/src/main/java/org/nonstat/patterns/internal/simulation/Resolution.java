package org.nonstat.patterns.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Sampling;
import org.nonstat.patterns.internal.model.Shaped;

/** How often the nearest pattern is the wrong one, on windows of independent values that are drawn from a library. */
public final class Resolution {
    private final Library library;
    private final List<Integer> windows;
    private final List<double[][]> confusions;

    /** The windows rise. */
    public Resolution(Library library, List<Integer> windows, int samples, Context context) {
        if (library.alphabet() instanceof Shaped && windows.get(0) < shortestWindow(library)) {
            throw NonstatException.badUsage(
                            "a window of " + Words.count(windows.get(0), "value")
                                    + " is shorter than the library's fragments",
                            "Give windows of " + Words.count(shortestWindow(library), "value") + " or more")
                    .about("window");
        }
        this.library = library;
        this.windows = windows;
        this.confusions = context.map(
                "Drawing windows", windows.size(), w -> confusion(library, windows.get(w), samples, context));
    }

    /** A shorter window of shapes would know values from before its start. */
    private static int shortestWindow(Library library) {
        return library.alphabet() instanceof Shaped shaped ? shaped.reach() : 2;
    }

    /** From a fiftieth of the library's own window to five times it. */
    public static List<Integer> usualWindows(Library library) {
        return DoubleStream.of(0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 2, 5)
                .mapToObj(share -> (int) Math.max(shortestWindow(library), share * library.window()))
                .distinct()
                .toList();
    }

    private static double[][] confusion(Library library, int window, int samples, Context context) {
        double[][] matrix = new double[library.size()][library.size()];
        RandomGenerator random = context.random("windows", window);
        boolean sorted = library.alphabet() instanceof Letters letters && letters.sorted();
        for (int state = 0; state < library.size(); state++) {
            Sampling sampling = library.sampling(state, window);
            for (int k = 0; k < samples; k++) {
                context.checkCancelled();
                double[] shares = sampling.draw(library.get(state).shares(), random);
                matrix[state][library.nearest(sorted ? falling(shares) : shares)]++;
            }
            matrix[state] = MathArrays.normalizeArray(matrix[state], 1);
        }
        return matrix;
    }

    private static double[] falling(double[] shares) {
        return Arrays.stream(shares)
                .map(share -> -share)
                .sorted()
                .map(share -> -share)
                .toArray();
    }

    public List<Integer> windows() {
        return windows;
    }

    /** The share of a state's windows, of the w-th length, that are taken for another state or for itself. */
    public double takenFor(int w, int state, int other) {
        return confusions.get(w)[state][other];
    }

    /** Σ p(state) · (1 − the share of its windows that are taken for it), at the w-th length. */
    public double error(int w) {
        return IntStream.range(0, library.size())
                .mapToDouble(state -> library.get(state).probability() * (1 - takenFor(w, state, state)))
                .sum();
    }

    /** The error of always naming the commonest state. */
    public double guessingError() {
        return 1
                - library.regimes().stream()
                        .mapToDouble(Regime::probability)
                        .max()
                        .orElse(1);
    }

    /** The place of the shortest length from which on the error stays within a bound. */
    public OptionalInt shortestWithin(double bound) {
        int first = windows.size();
        while (first > 0 && error(first - 1) <= bound) {
            first--;
        }
        return first < windows.size() ? OptionalInt.of(first) : OptionalInt.empty();
    }
}
