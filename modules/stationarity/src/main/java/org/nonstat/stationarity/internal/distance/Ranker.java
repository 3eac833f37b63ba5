package org.nonstat.stationarity.internal.distance;

import java.util.Arrays;

/**
 * Gives real values their exact dense ranks in linear time. A radix sort orders them by a 32-bit float, and the few runs
 * that the float cannot tell apart are then settled on the doubles. The buffers are kept between calls.
 */
final class Ranker {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private final long[] entries;
    private final long[] spare;
    private final int[] low = new int[DIGITS];
    private final int[] middle = new int[DIGITS];
    private final int[] high = new int[DIGITS];

    Ranker(int capacity) {
        entries = new long[capacity];
        spare = new long[capacity];
    }

    /** Writes the rank of each of the first {@code size} values, and returns the number of distinct ones. */
    int rank(double[] values, int size, int[] ranks) {
        sortByFloat(values, size);
        int distinct = 0;
        for (int first = 0; first < size; ) {
            int end = first + 1;
            while (end < size && (entries[end] ^ entries[first]) >>> 32 == 0) {
                end++;
            }
            if (end == first + 1) {
                ranks[(int) entries[first]] = distinct++;
            } else {
                distinct = rankRun(values, first, end, distinct, ranks);
            }
            first = end;
        }
        return distinct;
    }

    private void sortByFloat(double[] values, int size) {
        Arrays.fill(low, 0);
        Arrays.fill(middle, 0);
        Arrays.fill(high, 0);
        // Measuring from one of the values spends the float's digits on the spread, not on a common offset.
        double origin = size > 0 && Double.isFinite(values[0]) ? values[0] : 0;
        for (int i = 0; i < size; i++) {
            int bits = Float.floatToRawIntBits((float) (values[i] - origin) + 0.0f);
            int key = bits ^ ((bits >> 31) | Integer.MIN_VALUE);
            spare[i] = (long) key << 32 | i;
            low[key & (DIGITS - 1)]++;
            middle[(key >>> DIGIT_BITS) & (DIGITS - 1)]++;
            high[key >>> (2 * DIGIT_BITS)]++;
        }
        scatter(spare, entries, size, low, 32);
        scatter(entries, spare, size, middle, 32 + DIGIT_BITS);
        scatter(spare, entries, size, high, 32 + 2 * DIGIT_BITS);
    }

    private static void scatter(long[] from, long[] to, int size, int[] counts, int shift) {
        int place = 0;
        for (int digit = 0; digit < DIGITS; digit++) {
            int count = counts[digit];
            counts[digit] = place;
            place += count;
        }
        for (int i = 0; i < size; i++) {
            to[counts[(int) (from[i] >>> shift) & (DIGITS - 1)]++] = from[i];
        }
    }

    private int rankRun(double[] values, int first, int end, int next, int[] ranks) {
        double value = values[(int) entries[first]];
        boolean tied = true;
        for (int i = first; i < end; i++) {
            ranks[(int) entries[i]] = next;
            tied &= values[(int) entries[i]] == value;
        }
        if (tied) {
            return next + 1;
        }
        double[] sorted = new double[end - first];
        Arrays.setAll(sorted, i -> values[(int) entries[first + i]] + 0.0);
        Arrays.sort(sorted);
        int distinct = 1;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[i];
            }
        }
        for (int i = first; i < end; i++) {
            ranks[(int) entries[i]] = next + Arrays.binarySearch(sorted, 0, distinct, values[(int) entries[i]] + 0.0);
        }
        return next + distinct;
    }
}
