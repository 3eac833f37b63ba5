package org.nonstat.transforms.internal.filtering;

import org.nonstat.api.Clock;
import org.nonstat.api.Timeline;

/** Where one sample does not follow from the one before: at a gap, a row that was left out, or a jump of the clock. */
public final class Gaps {
    /** Printed times are rounded, so a step is a jump only when it is nearer to two periods than this. */
    private static final double LONGEST_STEP = 1.75;

    private Gaps() {}

    /** Whether there is a gap before an index. */
    public static boolean before(Timeline timeline, int index, double rate) {
        return index > 0
                && (timeline.piece(index) != timeline.piece(index - 1)
                        || isJump(
                                timeline.row(index) - timeline.row(index - 1),
                                timeline.time(index) - timeline.time(index - 1),
                                rate));
    }

    /** Whether two samples that are so many rows and microseconds apart are not neighbours. */
    public static boolean isJump(int rows, long micros, double rate) {
        return rows != 1 || micros < 0 || micros * rate > LONGEST_STEP * Clock.SECOND;
    }

    /** Whether the samples from one index to another, both included, take just the time that they should. */
    static boolean noneWithin(Timeline timeline, int first, int last, double rate) {
        double periods = (timeline.time(last) - timeline.time(first)) * rate / Clock.SECOND;
        return timeline.piece(first) == timeline.piece(last)
                && timeline.row(last) - timeline.row(first) == last - first
                && Math.abs(periods - (last - first)) < LONGEST_STEP - 1;
    }
}
