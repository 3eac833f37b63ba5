package org.nonstat.api;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** What the times of a series mean. A time is a count of microseconds; calendar times count from 1970-01-01T00:00. */
public enum Clock {
    /** The values have an order and no times. */
    NONE,
    /** Time since the first value of the file. */
    ELAPSED,
    /** Time since midnight of an unknown day. */
    TIME_OF_DAY,
    /** Whole days. */
    DATE,
    /** Date and time in a zone that the file does not name. */
    LOCAL,
    /** Date and time in UTC. */
    UTC;

    /** Microseconds in a second. */
    public static final long SECOND = 1_000_000L;

    /** Microseconds in a day. */
    public static final long DAY = 86_400 * SECOND;

    /** Returns the time that a calendar date and time stands for. */
    public static long micros(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) * SECOND + time.getLong(ChronoField.MICRO_OF_SECOND);
    }

    /** Returns the calendar date and time of a time. */
    public static LocalDateTime dateTime(long micros) {
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(micros, SECOND), (int) Math.floorMod(micros, SECOND) * 1000, ZoneOffset.UTC);
    }

    /** Returns whether times of this clock name a day. */
    public boolean hasDates() {
        return this == DATE || this == LOCAL || this == UTC;
    }

    /** Returns the time in ISO 8601, or null for {@link #NONE}. */
    public @Nullable String format(long micros) {
        return switch (this) {
            case NONE -> null;
            case ELAPSED -> Duration.of(micros, ChronoUnit.MICROS).toString();
            case TIME_OF_DAY -> DateTimeFormatter.ISO_LOCAL_TIME.format(dateTime(micros));
            case DATE -> DateTimeFormatter.ISO_LOCAL_DATE.format(dateTime(micros));
            case LOCAL -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(dateTime(micros));
            case UTC -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(dateTime(micros)) + "Z";
        };
    }
}
