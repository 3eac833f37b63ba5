package org.nonstat.desktop.plot;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Timeline;

/** Which samples fall into each column of pixels. */
public final class Slots {
    /** Neighbouring columns, up to but not including one, that each hold about 2^level samples. At level 0 they hold up to 3. */
    record Stretch(int from, int to, int level) {}

    private final int[] first;
    private final double[] share;
    private final List<Stretch> stretches = new ArrayList<>();

    private Slots(int[] first, double[] share) {
        this.first = first;
        this.share = share;
        for (int from = 0, to = 0; from < columns(); from = to) {
            int level = level(count(from));
            // An even rate gives columns that differ by one sample, which must not split them.
            do {
                to++;
            } while (to < columns()
                    && (level(count(to)) == level
                            || (level > 0 && (level(count(to) + 1) == level || level(count(to) - 1) == level))));
            stretches.add(new Stretch(from, to, level));
        }
    }

    private static int level(int samples) {
        return samples < 4 ? 0 : 31 - Integer.numberOfLeadingZeros(samples);
    }

    /** Returns the slots of samples that stand at 0.5, 1.5 and so on. */
    public static Slots ofIndexes(int size, Span span, int columns) {
        int[] first = new int[columns + 1];
        double[] share = new double[columns + 1];
        for (int edge = 0; edge <= columns; edge++) {
            double place = span.at(edge / (double) columns) - 0.5;
            int index = (int) Math.max(0, Math.min(size, Math.ceil(place)));
            first[edge] = index;
            share[edge] = index > 0 && index < size ? place - (index - 1) : Double.NaN;
        }
        return new Slots(first, share);
    }

    /** Returns the slots of samples whose times ascend. The span counts from an origin, and no line joins a longer step. */
    public static Slots ofTimes(Timeline times, long origin, double longestStep, Span span, int columns) {
        int[] first = new int[columns + 1];
        double[] share = new double[columns + 1];
        int index = 0;
        for (int edge = 0; edge <= columns; edge++) {
            double place = span.at(edge / (double) columns);
            int guess = edge < 2 ? index : index + index - first[edge - 2] - 1;
            index = firstFrom(times, origin + (long) Math.ceil(place), index, guess);
            first[edge] = index;
            share[edge] = Double.NaN;
            if (index > 0 && index < times.size()) {
                long before = times.time(index - 1) - origin;
                long step = times.time(index) - origin - before;
                share[edge] = step <= longestStep ? (place - before) / step : Double.NaN;
            }
        }
        return new Slots(first, share);
    }

    /** Gallops on from a guess, since each column mostly holds as many samples as the one before. */
    private static int firstFrom(Timeline times, long time, int least, int guess) {
        int low = guess > least && guess <= times.size() && times.time(guess - 1) < time ? guess : least;
        long high = low;
        for (long stride = 1; high < times.size() && times.time((int) high) < time; stride *= 2) {
            low = (int) high + 1;
            high += stride;
        }
        for (int end = (int) Math.min(high, times.size()); low < end; ) {
            int middle = (low + end) >>> 1;
            if (times.time(middle) < time) {
                low = middle + 1;
            } else {
                end = middle;
            }
        }
        return low;
    }

    /** Returns for the left edge of each column, and the right edge of the last, the index of the first sample at or after it. */
    public int[] first() {
        return first;
    }

    /** Returns for each edge how far it lies from the sample before it to the next, or NaN if no line joins those two. */
    public double[] share() {
        return share;
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** Returns the number of samples in a column. */
    public int count(int column) {
        return first[column + 1] - first[column];
    }

    public int columns() {
        return first.length - 1;
    }

    /** Returns whether a column has neither a sample nor a line that crosses it. */
    public boolean isEmpty(int column) {
        return first[column] == first[column + 1] && Double.isNaN(share[column]);
    }
}
