package org.nonstat.benchmarks;

import java.util.Arrays;

/** The plain way to the distances of 16-bit data: count both windows of every pair, over the data's own range. */
final class Recount {
    static final int WINDOW = 5000;
    static final int STEP = 500;

    private Recount() {}

    static long sumOfGaps(int[] codes, int least, int range) {
        int[] first = new int[range];
        int[] second = new int[range];
        long total = 0;
        for (int start = 0; start + 2 * WINDOW <= codes.length; start += STEP) {
            Arrays.fill(first, 0);
            Arrays.fill(second, 0);
            for (int i = start; i < start + WINDOW; i++) {
                first[codes[i] - least]++;
            }
            for (int i = start; i < start + WINDOW; i++) {
                second[codes[i + WINDOW] - least]++;
            }
            int sum = 0;
            int largest = 0;
            for (int code = 0; code < range; code++) {
                sum += first[code] - second[code];
                largest = Math.max(largest, Math.abs(sum));
            }
            total += largest;
        }
        return total;
    }
}
