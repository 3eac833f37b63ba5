package org.nonstat.stationarity.internal;

import java.util.Arrays;

/** For every code, its count in the first window of a pair minus its count in the second, as the pair moves on. */
final class SlidingGap {
    private final int[] codes;
    private final int[] gap;
    private final Pairs pairs;

    SlidingGap(Codes codes, Pairs pairs) {
        this.codes = codes.codes();
        this.gap = new int[codes.range()];
        this.pairs = pairs;
    }

    /** Moves to pair k, which must be the first or the next. */
    void moveTo(int k) {
        // What overlapping windows share cancels, so only their fresh ends are counted.
        int length = Math.min(pairs.window(), pairs.shift());
        int apart = Math.max(pairs.window(), pairs.shift());
        int start = k * pairs.step();
        if (k == 0 || 2L * pairs.step() >= length) {
            Arrays.fill(gap, 0);
            transfer(start, start + apart, length);
        } else {
            int left = start - pairs.step();
            transfer(left + length, left, pairs.step());
            transfer(left + apart, left + apart + length, pairs.step());
        }
    }

    private void transfer(int added, int removed, int length) {
        for (int i = 0; i < length; i++) {
            gap[codes[added + i]]++;
            gap[codes[removed + i]]--;
        }
    }

    /** N times the distance in the C norm. */
    int supremum() {
        int sum = 0;
        int highest = 0;
        int lowest = 0;
        for (int count : gap) {
            sum += count;
            highest = Math.max(highest, sum);
            lowest = Math.min(lowest, sum);
        }
        return Math.max(highest, -lowest);
    }

    /** N times the distance in the L1 norm. */
    int total() {
        int sum = 0;
        for (int count : gap) {
            sum += Math.abs(count);
        }
        return sum;
    }
}
