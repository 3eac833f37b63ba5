package org.nonstat.transforms.internal.events;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Timeline;
import org.nonstat.transforms.internal.events.EventList.Origin;

/** Marks on a timeline: those that it holds, the number of those that it does not, and what else was doubtful. */
public record Placement(List<Span> spans, int outside, List<String> warnings) {
    /** A mark from one index up to another. */
    public record Span(String label, int from, int to) {}

    /** Keeps the spans that begin before the end of the timeline, of those among {@code total} that reach its start. */
    public static Placement of(List<Span> reaching, int total, Timeline timeline, List<String> warnings) {
        List<Span> inside =
                reaching.stream().filter(span -> span.from < timeline.size()).toList();
        return new Placement(inside, total - inside.size(), warnings);
    }

    /** Places events that are on the clock of the timeline. */
    public static Placement of(List<Event> events, Timeline timeline) {
        return shifted(events, 0, timeline, List.of());
    }

    /**
     * Places the events of a file on a series of a dataset.
     *
     * @throws NonstatException if the series has no times, or none of their kind
     */
    public static Placement of(EventFile file, Dataset dataset, Timeline timeline) {
        EventList list = file.events(dataset);
        if (list.origin() == Origin.ROW || timeline.size() == 0) {
            List<Span> spans = list.events().stream()
                    .filter(event -> timeline.size() > 0 && event.time() + event.duration() >= timeline.row(0))
                    .map(event -> new Span(
                            event.label(),
                            timeline.indexAtRow(event.time()),
                            timeline.indexAtRow(event.time() + event.duration())))
                    .toList();
            return of(spans, list.events().size(), timeline, list.warnings());
        }
        Clock clock = timeline.clock();
        boolean onsets = list.origin() == Origin.ONSET || (list.origin() == Origin.ELAPSED && clock.hasDates());
        if (clock == Clock.NONE || (!onsets && clock.hasDates() != (list.origin() == Origin.DATE))) {
            throw NonstatException.badData(
                            "its times cannot be placed on the series, which has "
                                    + (clock == Clock.NONE ? "no times" : clock.hasDates() ? "dates" : "no dates"),
                            clock == Clock.NONE && list.origin() != Origin.DATE
                                    ? "Give the sampling rate of the series, or list the marks as indexes"
                                    : "List the marks one to a line, as indexes or durations")
                    .inFile(file.name());
        }
        long start = onsets ? start(dataset, timeline) : 0;
        List<String> warnings = new ArrayList<>(list.warnings());
        if (clock == Clock.ELAPSED && Math.abs(start) > Clock.SECOND) {
            warnings.add("The onsets of " + file.name() + " are counted from the first value of the series, at "
                    + Quantity.DURATION.spell(start / (double) Clock.SECOND)
                    + ". Head their column 'time' if they are readings of its clock.");
        }
        return shifted(list.events(), start, timeline, warnings);
    }

    /** The time of the first row as it was read, which a range or an increment may have taken off. */
    private static long start(Dataset dataset, Timeline timeline) {
        Timeline whole = dataset.series().isEmpty() || dataset.main().size() == 0
                ? timeline
                : dataset.main().timeline();
        return whole.time(0)
                - Math.round(whole.row(0) * Clock.SECOND / whole.rate().orElse(Double.POSITIVE_INFINITY));
    }

    private static Placement shifted(List<Event> events, long shift, Timeline timeline, List<String> warnings) {
        List<Span> spans = events.stream()
                .filter(event -> timeline.size() > 0 && shift + event.time() + event.duration() >= timeline.time(0))
                .map(event -> new Span(
                        event.label(),
                        timeline.indexAtTime(shift + event.time()),
                        timeline.indexAtTime(shift + event.time() + event.duration())))
                .toList();
        return of(spans, events.size(), timeline, warnings);
    }
}
