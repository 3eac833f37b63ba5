package org.nonstat.transforms.internal.events;

import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.Timeline;

/** The events of a file, what their times count from, and what was doubtful in reading them. */
public record EventList(List<Event> events, Origin origin, List<String> warnings) {
    /** What the time of an event is. */
    public enum Origin {
        /** A row of the series. */
        ROW,
        /** The time since the first value of the recording. */
        ONSET,
        /** A reading of the series' own clock if that counts seconds, else an onset. */
        ELAPSED,
        TIME_OF_DAY,
        DATE;

        static Origin of(Clock clock) {
            return clock.hasDates() ? DATE : clock == Clock.TIME_OF_DAY ? TIME_OF_DAY : ELAPSED;
        }
    }

    /** Returns the annotations of a file or, if it has none, the times of its rows, as in a catalogue. */
    static EventList of(Dataset file) {
        if (!file.events().isEmpty()) {
            // A hypnogram has no signal to ask, and no recording lasts a year.
            boolean dated = file.events().get(0).time() > 366 * Clock.DAY;
            return new EventList(file.events(), dated ? Origin.DATE : Origin.ELAPSED, List.of());
        }
        Timeline times = file.main().timeline();
        return new EventList(
                IntStream.range(0, times.size())
                        .mapToObj(i -> Event.of(times.time(i), 0, ""))
                        .toList(),
                Origin.of(times.clock()),
                List.of());
    }
}
