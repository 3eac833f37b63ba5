package org.nonstat.patterns.internal.model;

import java.util.Arrays;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** How values become the symbols whose shares in a window are compared. */
public interface Alphabet {
    /** The number of shares. */
    int size();

    /** Refuses a series of the wrong sort: a text for bins, or numbers for letters. */
    void check(Series series);

    /** The symbol of each value that has one, on that value's row. It uses only the past. */
    Series encode(Series series);

    /** The number of different symbols that {@link #encode} may give. */
    default int symbols() {
        return size();
    }

    default double[] shares(int[] counts, int total) {
        double[] shares = new double[counts.length];
        Arrays.setAll(shares, i -> counts[i] / (double) total);
        return shares;
    }

    /** The shares of a whole encoded stretch. */
    default double[] shares(Values codes) {
        int[] counts = new int[symbols()];
        codes.stream().forEach(code -> counts[(int) code]++);
        return shares(counts, codes.size());
    }

    /** What a share stands for. */
    String name(int index);
}
