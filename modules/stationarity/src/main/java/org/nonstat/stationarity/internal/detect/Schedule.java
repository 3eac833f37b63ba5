package org.nonstat.stationarity.internal.detect;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.monitor.Interval;

/**
 * When the channels are scored. Rows, which are those of the fastest channel, are cut into blocks of {@code step}, so that
 * one ends where the baseline does. A score is due at the end of each block, and a window is a whole number of blocks.
 */
public record Schedule(int window, int step, Interval baseline) {
    public static final int SHORTEST_WINDOW = 2;

    /** How many windows make the long window, which finds weak and lasting changes. */
    public static final int LONG = 4;

    private static final int USUAL_BLOCKS = 10;
    private static final int FEWEST_WINDOWS = 3;
    private static final int USUAL_WINDOWS = 20;
    private static final int LEAST_USUAL_WINDOW = 10;

    /** A window with no divisor near ten is rounded, by at most 5%. */
    public static Schedule of(int window, Interval baseline) {
        Require.atLeast("the window", window, SHORTEST_WINDOW);
        if (baseline.length() < (long) FEWEST_WINDOWS * window) {
            throw NonstatException.badData(
                            "the baseline has " + Words.count(baseline.length(), "value") + ", less than "
                                    + FEWEST_WINDOWS + " windows of " + Words.count(window),
                            "Give a longer baseline or series, or a shorter window")
                    .about("baseline");
        }
        int blocks = window < 2 * USUAL_BLOCKS
                ? window
                : IntStream.rangeClosed(8, 16)
                        .filter(count -> window % count == 0)
                        .boxed()
                        .min(Comparator.comparingInt(count -> Math.abs(count - USUAL_BLOCKS)))
                        .orElse(0);
        int step = blocks > 0 ? window / blocks : window / USUAL_BLOCKS;
        return new Schedule((int) Math.round((double) window / step) * step, step, baseline);
    }

    /** A twentieth of the baseline, so that it shows how windows vary; from 10 values up to 500 values or 5 s. */
    public static int usualWindow(Interval baseline, double rate) {
        long fitting = baseline.length() / USUAL_WINDOWS / USUAL_BLOCKS * USUAL_BLOCKS;
        return (int) Math.max(LEAST_USUAL_WINDOW, Math.min(fitting, longestUsualWindow(rate)));
    }

    /** The first quarter, or up to half of a short series; at most 15,000 values or 150 s, whichever is longer. */
    public static Interval usualBaseline(Interval rows, double rate) {
        // Increments begin at row 1, and their baseline should end where that of the values does.
        long first = rows.from() == 1 ? 0 : rows.from();
        long size = rows.to() - first;
        long share = Math.max(size / 4, Math.min(size / 2, USUAL_WINDOWS * LEAST_USUAL_WINDOW));
        return new Interval(first, first + Math.min(share, 30 * longestUsualWindow(rate)));
    }

    private static long longestUsualWindow(double rate) {
        return Math.max(500, Math.round(5 * rate / USUAL_BLOCKS) * USUAL_BLOCKS);
    }

    public int blocksInWindow() {
        return window / step;
    }

    public int blocksInBaseline() {
        return (int) (baseline.length() / step);
    }

    /** How much the thresholds rise where the baseline has fewer than twenty windows to show how windows vary. */
    double caution() {
        return Math.sqrt(Math.max(1, USUAL_WINDOWS * (double) window / baseline.length()));
    }

    /** The long window is used only where the baseline holds two. */
    boolean hasLongWindow() {
        return blocksInBaseline() >= 2 * LONG * blocksInWindow();
    }

    /** The row after the last of a block. The baseline's first block is 0. */
    public long end(int block) {
        return baseline.to() + (block + 1L - blocksInBaseline()) * step;
    }
}
