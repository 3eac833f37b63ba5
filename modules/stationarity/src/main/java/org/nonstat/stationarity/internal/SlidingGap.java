package org.nonstat.stationarity.internal;

import java.util.Arrays;

/**
 * For every code, its count in the first window of a pair minus its count in the second, as the pair moves on.
 *
 * <p>The supremum of the running sum of these counts is a chain of dependent additions. To shorten it, sixteen
 * neighbouring codes make a column. The sums of all columns are taken in loops that the JIT vectorises, and only a
 * column that could hold the supremum is walked through. The rows lie at constant offsets in one array, or the JIT would
 * fear that they overlap.
 */
final class SlidingGap {
    private static final int TILE_COLUMNS = 1024;

    /** The padding keeps the rows out of each other's cache sets. With 16, JDK 17 does not vectorise {@link #toCells}. */
    private static final int ROW = TILE_COLUMNS + 24;

    private static final int COUNTS = 16 * ROW;

    /** Below the counts, each four rows leave their sum and the sum of their sizes; these two rows add those up. */
    private static final int TOTAL = COUNTS + 2 * ROW;

    private static final int TRAVEL = COUNTS + 3 * ROW;
    private static final int TILE = 30 * ROW + 8;

    private final Pairs pairs;
    private int[] gap = {};
    private int[] cells = {};
    private int columns;

    SlidingGap(Pairs pairs) {
        this.pairs = pairs;
    }

    /** Replaces the first {@code size} codes, none below {@code least}, by the cells that count them. */
    static void toCells(int[] codes, int size, int least) {
        for (int i = 0; i < size; i++) {
            int code = codes[i] - least;
            codes[i] = (code >>> 14) * TILE + (code & 15) * ROW + ((code >>> 4) & (TILE_COLUMNS - 1));
        }
    }

    /** Starts on the cells of {@code range} different codes. */
    void load(int[] newCells, int range) {
        cells = newCells;
        columns = (range + 15) / 16;
        int needed = (columns + TILE_COLUMNS - 1) / TILE_COLUMNS * TILE;
        gap = gap.length < needed ? new int[needed] : gap;
    }

    /** Moves to the pair that begins at {@code start}, from the one a step before it unless {@code anew}. */
    void moveTo(int start, boolean anew) {
        // What overlapping windows share cancels, so only their fresh ends are counted.
        int length = Math.min(pairs.window(), pairs.shift());
        int apart = Math.max(pairs.window(), pairs.shift());
        int step = pairs.step();
        int left = start - step;
        if (anew || 2L * step >= length) {
            clear();
            transfer(start, start + apart, length);
        } else if (length == apart) {
            slide(left, left + length, left + 2 * length, step);
        } else {
            transfer(left + length, left, step);
            transfer(left + apart, left + apart + length, step);
        }
    }

    private void clear() {
        for (int first = 0, tile = 0; first < columns; first += TILE_COLUMNS, tile += TILE) {
            for (int row = tile; row < tile + COUNTS; row += ROW) {
                Arrays.fill(gap, row, row + Math.min(TILE_COLUMNS, columns - first), 0);
            }
        }
    }

    private void transfer(int added, int removed, int length) {
        int[] counts = gap;
        int[] at = cells;
        for (int i = 0; i < length; i++) {
            counts[at[added + i]]++;
            counts[at[removed + i]]--;
        }
    }

    /** Between adjacent windows a value leaves the second and enters the first at once. */
    private void slide(int leaving, int crossing, int entering, int length) {
        int[] counts = gap;
        int[] at = cells;
        for (int i = 0; i < length; i++) {
            counts[at[leaving + i]]--;
            counts[at[crossing + i]] += 2;
            counts[at[entering + i]]--;
        }
    }

    /** N times the distance in the C norm. */
    int supremum() {
        int[] counts = gap;
        int largest = 0;
        int sum = 0;
        for (int first = 0, tile = 0; first < columns; first += TILE_COLUMNS, tile += TILE) {
            int end = tile + Math.min(TILE_COLUMNS, columns - first);
            sumColumns(counts, tile, end);
            for (int column = tile; column < end; column++) {
                sum += counts[column + TOTAL];
                largest = Math.max(largest, Math.abs(sum));
            }
        }
        for (int first = 0, tile = 0; first < columns; first += TILE_COLUMNS, tile += TILE) {
            int end = tile + Math.min(TILE_COLUMNS, columns - first);
            for (int column = tile; column < end; column++) {
                int next = sum + counts[column + TOTAL];
                // A walk of a given length between two points strays at most half that length from their middle.
                if (Math.abs(sum + next) + counts[column + TRAVEL] > 2 * largest) {
                    largest = Math.max(largest, walk(counts, column, sum));
                }
                sum = next;
            }
        }
        return largest;
    }

    /** Four rows are the most that the JIT vectorises in one loop. */
    private static void sumColumns(int[] c, int from, int to) {
        for (int rows = 0; rows < COUNTS; rows += 4 * ROW) {
            sumFourRows(c, from + rows, to + rows);
        }
        sumQuarters(c, from + COUNTS, to + COUNTS);
        sumQuarters(c, from + COUNTS + ROW, to + COUNTS + ROW);
    }

    private static void sumFourRows(int[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            c[i + COUNTS] = c[i] + c[i + ROW] + c[i + 2 * ROW] + c[i + 3 * ROW];
        }
        for (int i = from; i < to; i++) {
            c[i + COUNTS + ROW] =
                    Math.abs(c[i]) + Math.abs(c[i + ROW]) + Math.abs(c[i + 2 * ROW]) + Math.abs(c[i + 3 * ROW]);
        }
    }

    private static void sumQuarters(int[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            c[i + 2 * ROW] = c[i] + c[i + 4 * ROW] + c[i + 8 * ROW] + c[i + 12 * ROW];
        }
    }

    private static int walk(int[] counts, int column, int before) {
        int sum = before;
        int largest = 0;
        for (int row = 0; row < 15; row++) {
            sum += counts[column + row * ROW];
            largest = Math.max(largest, Math.abs(sum));
        }
        return largest;
    }

    /** N times the distance in the L1 norm. */
    int total() {
        int sum = 0;
        for (int column = 0; column < columns; column++) {
            int top = column / TILE_COLUMNS * TILE + column % TILE_COLUMNS;
            for (int cell = top; cell < top + COUNTS; cell += ROW) {
                sum += Math.abs(gap[cell]);
            }
        }
        return sum;
    }
}
