package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;
import java.util.BitSet;

/** The values of one channel that wait to be scored: the whole baseline at first, and later one block at a time. */
final class Blocks {
    private double[] values = new double[16];
    private double[] increments = {};
    private int[] ends = new int[1];
    private final BitSet afterGaps = new BitSet();
    private double previous = Double.NaN;
    private int size;
    private int count;

    /** Passes over the values that are missing or infinite. */
    void add(double[] fresh, int from, int to) {
        if (size + to - from > values.length) {
            values = Arrays.copyOf(values, size + size / 2 + to - from);
        }
        int end = size;
        for (int i = from; i < to; i++) {
            if (Double.isFinite(fresh[i])) {
                values[end++] = fresh[i];
            }
        }
        size = end;
    }

    /** Notes a gap in the recording before the next value. */
    void interrupt() {
        afterGaps.set(size);
    }

    void endBlock() {
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
        }
        ends[count++] = size;
    }

    int count() {
        return count;
    }

    int size() {
        return size;
    }

    int from(int block) {
        return block == 0 ? 0 : ends[block - 1];
    }

    int to(int block) {
        return ends[block];
    }

    boolean hasGap(int block) {
        int gap = afterGaps.nextSetBit(from(block));
        return gap >= 0 && gap < to(block);
    }

    /** The values, with spare room after them. */
    double[] values() {
        return values;
    }

    /**
     * √|Δx| in the same places, with NaN for the first value and after a gap. The root makes the law nearly symmetric, so a
     * frozen sensor stands out more and a spike less.
     */
    double[] increments() {
        if (increments.length < values.length) {
            increments = new double[values.length];
        }
        // Shifted first, since the compiler vectorises only a loop that uses one index.
        increments[0] = previous;
        System.arraycopy(values, 0, increments, 1, Math.max(0, size - 1));
        for (int i = 0; i < size; i++) {
            increments[i] = Math.sqrt(Math.abs(values[i] - increments[i]));
        }
        for (int gap = afterGaps.nextSetBit(0); gap >= 0 && gap < size; gap = afterGaps.nextSetBit(gap + 1)) {
            increments[gap] = Double.NaN;
        }
        return increments;
    }

    /** Whether every value is 0 or 1. */
    boolean areFlags() {
        return Arrays.stream(values, 0, size).allMatch(value -> value == 0 || value == 1);
    }

    /** Forgets all but the last value, and gives back the room that a baseline took. */
    void clear() {
        previous = afterGaps.get(size) ? Double.NaN : size == 0 ? previous : values[size - 1];
        afterGaps.clear();
        if (count > 1) {
            values = new double[16];
            increments = new double[0];
            ends = new int[1];
        }
        size = 0;
        count = 0;
    }
}
