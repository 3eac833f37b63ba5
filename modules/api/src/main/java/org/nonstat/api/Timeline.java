package org.nonstat.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where each value of a series stands: its row in the series as it was read, its time if it has one, and the gaps in
 * the recording. Cutting or thinning a series keeps the rows, so a result can always point into the user's file.
 */
public final class Timeline {
    private static final int[] NO_GAPS = {};
    private static final int STEPS_SAMPLED = 4096;

    private final Rows base;
    private final int @Nullable [] picked;
    private final int start;
    private final int size;

    private record Rows(Clock clock, double rate, IntToLongFunction time, int[] afterGaps, boolean ordered) {}

    private Timeline(Rows base, int @Nullable [] picked, int start, int size) {
        this.base = base;
        this.picked = picked;
        this.start = start;
        this.size = size;
    }

    /** Returns a timeline with an order and no times. */
    public static Timeline indexed(int size) {
        Require.atLeast("the number of values", size, 0);
        return new Timeline(new Rows(Clock.NONE, Double.NaN, row -> row, NO_GAPS, true), null, 0, size);
    }

    /** Returns a timeline of {@code rate} values a second that begins at the time {@code first}. */
    public static Timeline regular(int size, Clock clock, long first, double rate) {
        if (rate <= 0) {
            throw new IllegalArgumentException("a regular timeline needs a rate above 0");
        }
        return interrupted(size, clock, rate, new int[] {0}, new long[] {first});
    }

    /**
     * Returns a regular timeline with gaps.
     *
     * @param firstRows the row at which each unbroken piece begins, ascending from 0
     * @param firstTimes the time of each of those rows
     */
    public static Timeline interrupted(int size, Clock clock, double rate, int[] firstRows, long[] firstTimes) {
        Require.atLeast("the number of values", size, 0);
        if (firstRows.length != firstTimes.length) {
            throw new IllegalArgumentException("every piece needs one time");
        }
        int[] rows = firstRows.clone();
        long[] times = firstTimes.clone();
        IntToLongFunction time = row -> {
            int found = Arrays.binarySearch(rows, row);
            int piece = found >= 0 ? found : -found - 2;
            return times[piece] + Math.round((row - rows[piece]) * (Clock.SECOND / rate));
        };
        return new Timeline(new Rows(clock, rate, time, Arrays.copyOfRange(rows, 1, rows.length), true), null, 0, size);
    }

    /** Returns a timeline with a time for every value. It has a rate if most steps are equal. The array is not copied. */
    public static Timeline stamped(Clock clock, long[] micros) {
        boolean ordered = IntStream.range(1, micros.length).allMatch(i -> micros[i] >= micros[i - 1]);
        return new Timeline(
                new Rows(clock, usualRate(micros), row -> micros[row], NO_GAPS, ordered), null, 0, micros.length);
    }

    private static double usualRate(long[] micros) {
        int count = Math.min(micros.length - 1, STEPS_SAMPLED);
        if (count < 1) {
            return Double.NaN;
        }
        long[] steps = new long[count];
        for (int k = 0; k < count; k++) {
            // The first steps of 16 evenly spread runs: neighbours, so that a weekly rhythm cannot alias.
            int i = count == micros.length - 1 ? k : (int) ((micros.length - 257L) * (k / 256) / 15) + k % 256;
            steps[k] = micros[i + 1] - micros[i];
        }
        Arrays.sort(steps);
        long median = steps[(count - 1) / 2];
        // Printed times are rounded (256 Hz to milliseconds), so a record without gaps is measured from end to end.
        double mean = (micros[micros.length - 1] - micros[0]) / (micros.length - 1.0);
        if (median > 0
                && 3 * steps[0] >= 2 * median
                && 3 * steps[count - 1] <= 4 * median + 3
                && mean >= steps[0]
                && mean <= steps[count - 1]) {
            return Clock.SECOND / mean;
        }
        return median > 0
                        && 2
                                        * Arrays.stream(steps)
                                                .filter(step -> step == median)
                                                .count()
                                > count
                ? Clock.SECOND / (double) median
                : Double.NaN;
    }

    public int size() {
        return size;
    }

    public Clock clock() {
        return base.clock();
    }

    /** Returns the number of values a second, where the step is regular. */
    public OptionalDouble rate() {
        return Double.isNaN(base.rate()) ? OptionalDouble.empty() : OptionalDouble.of(base.rate());
    }

    /** Returns the index, from 0, that this value had in the series as it was read. */
    public int row(int index) {
        int at = start + Objects.checkIndex(index, size);
        return picked == null ? at : picked[at];
    }

    /** Returns the time of a value in microseconds, or its row where the clock is {@link Clock#NONE}. */
    public long time(int index) {
        return base.time().applyAsLong(row(index));
    }

    /** Returns the time of a value in ISO 8601, or null where there are no times. */
    public @Nullable String timeText(int index) {
        return clock().format(time(index));
    }

    /** Returns the index of the first value at or after a time, or the size if there is none. */
    public int indexAtTime(long micros) {
        IntPredicate reached = index -> time(index) >= micros;
        return base.ordered()
                ? first(reached)
                : IntStream.range(0, size).filter(reached).findFirst().orElse(size);
    }

    /** Returns the index of the first value at or after a row, or the size if there is none. */
    public int indexAtRow(long row) {
        return first(index -> row(index) >= row);
    }

    private int first(IntPredicate reached) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reached.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns 0, the index of the first value after each gap, and the size. No window may span one of these. */
    public int[] pieceBounds() {
        IntStream inner = Arrays.stream(base.afterGaps())
                .map(this::indexAtRow)
                .filter(index -> index > 0 && index < size)
                .distinct();
        return IntStream.concat(IntStream.concat(IntStream.of(0), inner), IntStream.of(size))
                .toArray();
    }

    /** Returns the number of gaps in the recording before a value. */
    public int piece(int index) {
        int found = Arrays.binarySearch(base.afterGaps(), row(index));
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** This timeline as a later part of a stream: its rows begin at {@code firstRow}, and one earlier row may go before them. */
    Timeline resumed(int firstRow, Timeline earlier) {
        boolean inPlace = size > 0 && row(0) == firstRow;
        int lastRow = earlier.size() == 0 ? -1 : earlier.row(0);
        long lastTime = earlier.size() == 0 ? 0 : earlier.time(0);
        IntToLongFunction time = row -> row == lastRow ? lastTime : clock() == Clock.NONE ? row : time(row - firstRow);
        int[] rows = IntStream.concat(
                        IntStream.of(lastRow).limit(earlier.size()), IntStream.range(firstRow, firstRow + size))
                .toArray();
        return new Timeline(
                new Rows(clock(), base.rate(), time, inPlace ? base.afterGaps() : NO_GAPS, false),
                rows,
                0,
                rows.length);
    }

    /** One value's row and time, with no hold on the rest. */
    Timeline detached(int index) {
        long time = time(index);
        return new Timeline(new Rows(clock(), base.rate(), row -> time, NO_GAPS, true), null, row(index), 1);
    }

    public Timeline slice(int from, int to) {
        return new Timeline(base, picked, start + Objects.checkFromToIndex(from, to, size), to - from);
    }

    /** Returns the timeline of the values at the given ascending indexes. */
    public Timeline pick(int[] indexes) {
        return new Timeline(base, Arrays.stream(indexes).map(this::row).toArray(), 0, indexes.length);
    }
}
