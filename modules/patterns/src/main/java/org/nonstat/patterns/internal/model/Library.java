package org.nonstat.patterns.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** Patterns, and how a series switches between them. Probabilities are brought to a sum of 1 here. */
public record Library(
        int window, String transform, Alphabet alphabet, List<Regime> regimes, StoredDistribution transitionTime) {
    public static final int MOST_PATTERNS = 100;
    public static final String TRANSITION = "in transition";
    public static final String UNKNOWN = "unknown";

    public Library {
        List<Regime> given = regimes;
        double total = given.stream().mapToDouble(Regime::probability).sum();
        regimes = IntStream.range(0, given.size())
                .mapToObj(i -> given.get(i)
                        .switching(
                                total > 0 ? unit(given.get(i).probability(), total) : 1.0 / given.size(),
                                given.get(i).dwell(),
                                row(given.get(i).next(), i)))
                .toList();
    }

    /** What sums to 1 but for rounding stays as it is, so that a file is read back unchanged. */
    private static double unit(double value, double total) {
        return Math.abs(total - 1) < 1e-12 ? value : value / total;
    }

    /** A state that was never seen to end may be followed by any other. */
    private static double[] row(double[] next, int own) {
        double total = StatUtils.sum(next);
        return IntStream.range(0, next.length)
                .mapToDouble(j -> total > 0
                        ? unit(next[j], total)
                        : next.length == 1 ? 1 : j == own ? 0 : 1.0 / (next.length - 1))
                .toArray();
    }

    /** The library of an input file. */
    public static Library in(Dataset dataset) {
        return dataset.attachment(Library.class)
                .orElseThrow(
                        () -> NonstatException.badData("it is no library of patterns", "Make one with 'nonstat learn'")
                                .inFile(dataset.name()));
    }

    /** Whether a name is kept for windows that are in no state. */
    public static boolean isReserved(String name) {
        return name.equals(UNKNOWN) || name.equals(TRANSITION);
    }

    public Library with(List<Regime> others) {
        return new Library(window, transform, alphabet, others, transitionTime);
    }

    public int size() {
        return regimes.size();
    }

    public Regime get(int state) {
        return regimes.get(state);
    }

    public List<String> names() {
        return regimes.stream().map(Regime::name).toList();
    }

    public int indexOf(String name) {
        int index = names().indexOf(name.strip());
        if (index < 0) {
            throw NonstatException.badUsage(
                    "the library has no state " + Words.quoted(name), "Choose from " + String.join(", ", names()));
        }
        return index;
    }

    /** A state's level at another window: its sampling noise changes, and its own unsteadiness stays. */
    public double level(int state, int length) {
        Regime regime = get(state);
        double own = Math.max(
                0,
                Math.pow(regime.level(), 2) - Math.pow(alphabet.sampling(window).level(regime.shares()), 2));
        return length == window
                ? regime.level()
                : Math.sqrt(own + Math.pow(alphabet.sampling(length).level(regime.shares()), 2));
    }

    /**
     * How a state's windows are simulated. Fragments overlap, so a window of shapes counts as fewer independent values, by as
     * much as the state's level exceeds its noise.
     */
    public Sampling sampling(int state, int length) {
        if (!(alphabet instanceof Shaped)) {
            return alphabet.sampling(length);
        }
        double ratio = IntStream.of(window, length)
                .mapToDouble(
                        one -> alphabet.sampling(one).level(get(state).shares()) / Math.max(1e-12, level(state, one)))
                .reduce(1, Math::min);
        return alphabet.sampling((int) Math.max(1, Math.round(length * ratio * ratio)));
    }

    /** Whether two states are more than twice their level apart. */
    public boolean separates(int one, int other, int length) {
        return Shares.distance(get(one).shares(), get(other).shares()) > level(one, length) + level(other, length);
    }

    public int nearest(double[] shares) {
        double[] distances = regimes.stream()
                .mapToDouble(regime -> Shares.distance(regime.shares(), shares))
                .toArray();
        return IntStream.range(0, size())
                .reduce((a, b) -> distances[b] < distances[a] ? b : a)
                .orElseThrow();
    }
}
