package org.nonstat.changepoints.internal.ranks;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gives any stretch of a series its own mid-ranks over its length + 1. Values are coded once, so that a stretch is ranked
 * by counting. The codes are exact up to 65,536 values; a longer series has that many groups, and its short stretches are
 * ranked exactly on their own.
 */
public final class Ranking {
    private static final int GROUPS = 1 << 16;

    private final double[] values;
    private final char[] codes;
    private final int range;
    private final double[] ranks;

    Ranking(double[] values) {
        this.values = values;
        int count = Math.min(values.length, GROUPS);
        double[] edges = IntStream.range(0, count)
                .mapToDouble(k -> values[(int) ((long) values.length * k / count)] + 0.0)
                .sorted()
                .toArray();
        codes = new char[values.length];
        for (int i = 0; i < codes.length; i++) {
            int found = Arrays.binarySearch(edges, values[i] + 0.0);
            codes[i] = (char) (found >= 0 ? found : Math.min(count - 1, -found - 1));
        }
        range = count;
        ranks = new double[values.length];
    }

    /** Returns the mid-ranks of a whole series. */
    public static double[] of(double[] values) {
        return new Ranking(values).of(0, values.length);
    }

    /** Returns an array that holds the stretch's ranks at its own indexes, until the next call. */
    double[] of(int from, int to) {
        int size = to - from;
        if (size < values.length && size <= (values.length > GROUPS ? GROUPS : range / 16)) {
            System.arraycopy(new Ranking(Arrays.copyOfRange(values, from, to)).of(0, size), 0, ranks, from, size);
            return ranks;
        }
        double[] table = new double[range];
        for (int i = from; i < to; i++) {
            table[codes[i]]++;
        }
        double below = 0;
        for (int code = 0; code < range; code++) {
            double count = table[code];
            table[code] = (below + (count + 1) / 2) / (size + 1);
            below += count;
        }
        for (int i = from; i < to; i++) {
            ranks[i] = table[codes[i]];
        }
        return ranks;
    }
}
