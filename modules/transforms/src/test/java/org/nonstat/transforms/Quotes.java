package org.nonstat.transforms;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;

/** Data small enough to work out by hand. */
final class Quotes {
    static final Timeline TIMES = at(
            "2024-01-02T10:00:05",
            "2024-01-02T10:00:30",
            "2024-01-02T10:00:50",
            "2024-01-02T10:01:10",
            "2024-01-03T10:00:00",
            "2024-01-03T10:00:20");

    /** Four trades on one day, and two on the next. */
    static final Dataset TICKS = Jobs.dataset(
            Dataset.Kind.QUOTES,
            Series.of("last", Values.of(10, 14, 9, 12, 24, 30), TIMES).withRole(Series.Role.PRICE),
            Series.of("volume", Values.of(1, 2, 3, 4, 5, 6), TIMES).withRole(Series.Role.VOLUME));

    private Quotes() {}

    static Timeline at(String... times) {
        return Timeline.stamped(
                Clock.LOCAL,
                Arrays.stream(times)
                        .mapToLong(time -> LocalDateTime.parse(time).toEpochSecond(ZoneOffset.UTC) * Clock.SECOND)
                        .toArray());
    }

    static Dataset table(double... values) {
        return Jobs.dataset(Dataset.Kind.TABLE, Series.of("x", values));
    }
}
