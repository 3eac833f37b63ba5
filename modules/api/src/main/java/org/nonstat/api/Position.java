package org.nonstat.api;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a series as the user gives it: a row from 0, an ISO 8601 time, or a duration since the first value. */
public final class Position {
    private static final Pattern DATED =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d[\\d:.]*)(Z|[+-]\\d\\d:?\\d\\d)?)?");

    private final String text;
    private final boolean timed;

    /** Gives the time in microseconds if the position is timed, else the row. */
    private final ToLongFunction<Timeline> place;

    private Position(String text, boolean timed, ToLongFunction<Timeline> place) {
        this.text = text;
        this.timed = timed;
        this.place = place;
    }

    /**
     * Reads a position.
     *
     * @throws IllegalArgumentException if the text is none
     */
    public static Position parse(String given) {
        String text = given.strip();
        try {
            Matcher dated = DATED.matcher(text);
            if (dated.matches()) {
                return new Position(text, true, byDate(text, dated));
            }
            if (text.contains(":")) {
                return new Position(text, true, byTimeOfDay(text));
            }
            Length length = Length.parse(text);
            return new Position(text, length.isDuration(), length.isDuration() ? byDuration(text, length) : length::on);
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "an index from 0, a time such as 2018-03-01 or 2018-03-01T09:30, or a duration such as 90s", e);
        }
    }

    private static ToLongFunction<Timeline> byDate(String text, Matcher dated) {
        LocalTime time = dated.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(dated.group(2));
        int offset = dated.group(3) == null ? 0 : ZoneOffset.of(dated.group(3)).getTotalSeconds();
        long micros = Clock.micros(LocalDate.parse(dated.group(1)).atTime(time).minusSeconds(offset));
        return timeline -> {
            require(timeline.clock().hasDates(), text, "dates");
            return micros;
        };
    }

    /** A time of day means that time on the day on which the series begins. */
    private static ToLongFunction<Timeline> byTimeOfDay(String text) {
        long micros =
                LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text).toNanoOfDay() / 1000;
        return timeline -> {
            require(timeline.clock() != Clock.NONE, text, "times");
            return Math.floorDiv(timeline.time(0), Clock.DAY) * Clock.DAY + micros;
        };
    }

    private static ToLongFunction<Timeline> byDuration(String text, Length length) {
        return timeline -> {
            require(timeline.clock() != Clock.NONE, text, "times");
            return timeline.time(0) + Math.round(Math.min(length.seconds(), 1e12) * Clock.SECOND);
        };
    }

    private static void require(boolean met, String text, String what) {
        if (!met) {
            throw NonstatException.badUsage(
                    text + " is a time, but the series has no " + what,
                    "Give an index from 0, or the sampling rate with --rate and a duration");
        }
    }

    /** Returns the index of the first value at or after this position, or the size if there is none. */
    public int on(Timeline timeline) {
        if (timeline.size() == 0) {
            return 0;
        }
        return timed
                ? timeline.indexAtTime(place.applyAsLong(timeline))
                : timeline.indexAtRow(place.applyAsLong(timeline));
    }

    /** Returns whether this position lies before a timeline, by more than the one step that an increment takes off. */
    public boolean isBefore(Timeline timeline) {
        if (timeline.size() < 2) {
            return false;
        }
        return place.applyAsLong(timeline) < (timed ? 2 * timeline.time(0) - timeline.time(1) : timeline.row(0) - 1L);
    }

    @Override
    public String toString() {
        return text;
    }
}
