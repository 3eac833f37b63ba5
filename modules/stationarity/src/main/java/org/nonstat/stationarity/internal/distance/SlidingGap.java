package org.nonstat.stationarity.internal.distance;

import java.util.Arrays;

/**
 * For every code, its count in the first window of a pair minus its count in the second, as the pair moves on.
 *
 * <p>The supremum of the running sum of these counts is a chain of dependent additions. To shorten it, the counts are
 * stored in tiles of 16 rows by 64 columns, where a column holds 16 neighbouring codes. The sums of all columns are taken
 * in loops that the JIT vectorises, and only a column that could hold the supremum is walked through. JDK 17 vectorises sums and absolute
 * values, but not maxima.
 */
final class SlidingGap {
    private static final int ROW = 64;
    private static final int TILE = 16 * ROW;
    private static final int QUARTER = TILE / 4;

    /** Four columns of neighbouring codes make a group, and stand this far apart. */
    private static final int GROUPS = ROW / 4;

    /** Where, in {@link #sums}, the sums of sizes stand from the plain sums. */
    private static final int TRAVEL = 2 * QUARTER;

    private final Pairs pairs;
    private int[] gap = {};
    private int[] sums = {};
    private int[] cells = {};
    private int size;

    SlidingGap(Pairs pairs) {
        this.pairs = pairs;
    }

    /** Replaces the first {@code size} codes, none below {@code least}, by the cells that count them. */
    static void toCells(int[] codes, int size, int least) {
        for (int i = 0; i < size; i++) {
            int code = codes[i] - least;
            codes[i] = (code & -TILE)
                    | ((code << 6) & (TILE - ROW))
                    | (code & (ROW - GROUPS))
                    | ((code >>> 6) & (GROUPS - 1));
        }
    }

    /** Starts on the cells of {@code range} different codes. */
    void load(int[] newCells, int range) {
        cells = newCells;
        size = (range + TILE - 1) & -TILE;
        if (gap.length < size) {
            gap = new int[2 * Integer.highestOneBit(size - 1)];
            sums = new int[gap.length];
        }
    }

    /** Moves to the pair that begins at {@code start}, from the one a step before it unless {@code anew}. */
    void moveTo(int start, boolean anew) {

        // What overlapping windows share cancels, so only their fresh ends are counted.
        int length = Math.min(pairs.window(), pairs.shift());
        int apart = Math.max(pairs.window(), pairs.shift());
        int step = pairs.step();
        int left = start - step;
        if (anew || 2L * step >= length) {
            Arrays.fill(gap, 0, size, 0);
            add(start, length, 1);
            add(start + apart, length, -1);
            return;
        }
        add(left, step, -1);
        // Between adjacent windows a value leaves the second and enters the first at once.
        add(left + length, step, length == apart ? 2 : 1);
        if (length < apart) {
            add(left + apart, step, 1);
        }
        add(left + apart + length, step, -1);
    }

    /** One stream of counts at a time: the processor stalls on several that may meet in a cell. */
    private void add(int from, int length, int change) {
        int[] counts = gap;
        int[] at = cells;
        for (int i = from; i < from + length; i++) {
            // The length is a power of two, so the mask changes nothing; it spares the check of the bounds.
            counts[at[i] & (counts.length - 1)] += change;
        }
    }

    /** N times the distance in the C norm. */
    int supremum() {
        int[] totals = sums;
        int largest = 0;
        int sum = 0;
        for (int tile = 0; tile < size; tile += TILE) {
            foldTile(gap, totals, tile, tile + QUARTER);
            foldQuarter(totals, tile, tile + ROW);
            foldQuarter(totals, tile + TRAVEL, tile + TRAVEL + ROW);
            foldRow(totals, tile, tile + GROUPS);
            foldRow(totals, tile + TRAVEL, tile + TRAVEL + GROUPS);
            for (int group = tile + ROW; group < tile + ROW + GROUPS; group++) {
                sum += totals[group];
                largest = Math.max(largest, Math.abs(sum));
            }
        }
        for (int tile = 0; tile < size; tile += TILE) {
            for (int first = tile; first < tile + GROUPS; first++) {
                if (couldPass(largest, sum, first + ROW)) {
                    largest = refine(first, sum, largest);
                }
                sum += totals[first + ROW];
            }
        }
        return largest;
    }

    /** A walk of a given length between two points strays at most half that length from their middle. */
    private boolean couldPass(int largest, int before, int part) {
        return Math.abs(2 * before + sums[part]) + sums[part + TRAVEL] > 2 * largest;
    }

    /** Four rows at constant offsets are the most that the JIT vectorises in one loop. */
    private static void foldTile(int[] c, int[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            into[i] = c[i] + c[i + QUARTER] + c[i + 2 * QUARTER] + c[i + 3 * QUARTER];
        }
        for (int i = from; i < to; i++) {
            into[i + TRAVEL] = Math.abs(c[i])
                    + Math.abs(c[i + QUARTER])
                    + Math.abs(c[i + 2 * QUARTER])
                    + Math.abs(c[i + 3 * QUARTER]);
        }
    }

    private static void foldQuarter(int[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            c[i] += c[i + ROW] + c[i + 2 * ROW] + c[i + 3 * ROW];
        }
    }

    private static void foldRow(int[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            c[i + ROW] = c[i] + c[i + GROUPS] + c[i + 2 * GROUPS] + c[i + 3 * GROUPS];
        }
    }

    /** Walks through those columns of a group in which the running sum could pass the largest that is known. */
    private int refine(int first, int before, int known) {
        int largest = known;
        int sum = before;
        for (int column = first; column < first + ROW; column += GROUPS) {
            if (couldPass(largest, sum, column)) {
                largest = Math.max(largest, walk(column, sum));
            }
            sum += sums[column];
        }
        return largest;
    }

    private int walk(int column, int before) {
        int sum = before;
        int largest = 0;
        for (int row = 0; row < TILE; row += ROW) {
            sum += gap[column + row];
            largest = Math.max(largest, Math.abs(sum));
        }
        return largest;
    }

    /** N times the distance in the L1 norm. */
    int total() {
        int sum = 0;
        for (int cell = 0; cell < size; cell++) {
            sum += Math.abs(gap[cell]);
        }
        return sum;
    }
}
