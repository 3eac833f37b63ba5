package org.nonstat.patterns.internal.model;

import java.util.Arrays;
import java.util.List;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** How values become the symbols whose shares in a window are compared. */
public interface Alphabet {
    /** The shares from one index up to another, which count one thing and sum to their weight. */
    record Part(int from, int to, double weight) {}

    /** The number of shares. */
    int size();

    /** Refuses a series of the wrong sort: a text for bins, or numbers for letters. */
    void check(Series series);

    /** The symbol of each value that has one, on that value's row. It uses only the past. */
    Series encode(Series series);

    /** The number of counts that symbols add to. */
    default int symbols() {
        return size();
    }

    default List<Part> parts() {
        return List.of(new Part(0, size(), 1));
    }

    default Sampling sampling(int window) {
        return new Sampling(parts(), window);
    }

    /** Changes the counts by 1 for a symbol that enters a window, and by −1 for one that leaves it. */
    default void count(long symbol, int[] counts, int change) {
        counts[(int) symbol] += change;
    }

    default double[] shares(int[] counts, int total) {
        double[] shares = new double[counts.length];
        Arrays.setAll(shares, i -> counts[i] / (double) total);
        return shares;
    }

    /** The shares of a whole encoded stretch. */
    default double[] shares(Values codes) {
        int[] counts = new int[symbols()];
        codes.stream().forEach(code -> count((long) code, counts, 1));
        return shares(counts, codes.size());
    }

    /** What a share stands for. */
    String name(int index);
}
