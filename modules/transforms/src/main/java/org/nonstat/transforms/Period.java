package org.nonstat.transforms;

import java.time.LocalTime;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nonstat.api.Clock;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;

/** A way to split a series: by the calendar, by a duration, by a count of values, or at the gaps of a recording. */
public final class Period {
    /** Calendar days. */
    public static final Period DAY = parse("day");

    /** 1970-01-01 was a Thursday, and weeks begin on Monday. */
    private static final long FIRST_MONDAY = 4 * Clock.DAY;

    private final String text;
    private final long dayStart;

    private Period(String text, long dayStart) {
        this.text = text;
        this.dayStart = dayStart;
    }

    /**
     * Reads {@code day}, {@code week}, {@code month}, {@code year}, {@code piece} or a {@link Length}.
     *
     * @throws IllegalArgumentException if the text is none of those
     */
    public static Period parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (!word.matches(
                "day|week|month|year|piece|(?=.*[1-9])(\\d{1,9}|\\d{1,6}(\\.\\d{1,3})? ?(ms|s|min|m|h|d|w))")) {
            throw new IllegalArgumentException(
                    "day, week, month, year, piece, a duration such as 4h, or a count of values");
        }
        return new Period(word, 0);
    }

    /** Returns this period for days that begin at a time other than midnight, as trading sessions do. */
    public Period startingAt(LocalTime time) {
        return new Period(text, time.toNanoOfDay() / 1000);
    }

    /** Returns whether the parts are cut by the clock. */
    public boolean isTimed() {
        return !text.matches("piece|\\d+");
    }

    /**
     * Returns 0, the index at which each later part begins, and the size. No part is empty.
     *
     * @throws NonstatException if the period needs times or dates that the timeline lacks
     */
    public int[] bounds(Timeline timeline) {
        if (timeline.size() == 0) {
            return new int[] {0};
        }
        if (text.equals("piece")) {
            return timeline.pieceBounds();
        }
        IntToLongFunction key = isTimed() ? starts(timeline) : byCount(Integer.parseInt(text));
        return IntStream.rangeClosed(0, timeline.size())
                .filter(i -> i == 0 || i == timeline.size() || key.applyAsLong(i) != key.applyAsLong(i - 1))
                .toArray();
    }

    private static IntToLongFunction byCount(int count) {
        return index -> index / count;
    }

    /** Returns the parts of a series, as {@link #bounds} finds them. */
    public List<Series> split(Series series) {
        int[] bounds = bounds(series.timeline());
        return IntStream.range(1, bounds.length)
                .mapToObj(k -> series.slice(bounds[k - 1], bounds[k]))
                .toList();
    }

    /**
     * Returns the time at which the part that begins with a value opens: by the clock, or else that value's own.
     *
     * @throws NonstatException if the timeline has no such value, or lacks the times that the period needs
     */
    public long start(Timeline timeline, int index) {
        Require.within("the index", index, 0, timeline.size() - 1);
        return isTimed() ? starts(timeline).applyAsLong(index) : timeline.time(index);
    }

    private IntToLongFunction starts(Timeline timeline) {
        boolean calendar = text.matches("week|month|year");
        if (calendar ? !timeline.clock().hasDates() : timeline.clock() == Clock.NONE) {
            throw NonstatException.badUsage(
                            "the period " + text + " needs " + (calendar ? "dates" : "times")
                                    + ", and the series has none",
                            "Name the column of times or the sampling rate, or give the period as a count of values")
                    .about("period");
        }
        if (text.equals("month") || text.equals("year")) {
            TemporalAdjuster first =
                    text.equals("month") ? TemporalAdjusters.firstDayOfMonth() : TemporalAdjusters.firstDayOfYear();
            return index -> Clock.dateTime(timeline.time(index) - dayStart)
                                    .toLocalDate()
                                    .with(first)
                                    .toEpochDay()
                            * Clock.DAY
                    + dayStart;
        }
        String length = text.equals("day") ? "1d" : text.equals("week") ? "1w" : text;
        long span = Math.round(Length.parse(length).seconds() * Clock.SECOND);
        long origin = dayStart + (span % (7 * Clock.DAY) == 0 ? FIRST_MONDAY : 0);
        return index -> Math.floorDiv(timeline.time(index) - origin, span) * span + origin;
    }

    @Override
    public String toString() {
        return text;
    }
}
