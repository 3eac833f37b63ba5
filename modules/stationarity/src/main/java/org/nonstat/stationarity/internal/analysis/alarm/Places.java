package org.nonstat.stationarity.internal.analysis.alarm;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Caveats;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.Markers;
import org.nonstat.transforms.Marks;
import org.nonstat.transforms.Stretch;

/** {@link Marks} as rows. The changes of triggers and labels count among the file's annotations. */
public final class Places implements Caveats {
    private static final String ANNOTATIONS = "annotations";

    private record Annotated(Dataset given, Dataset made) {}

    private final String text;
    private final Marks marks;

    /** Every channel asks, and a trigger channel is long. */
    private @Nullable Annotated latest;

    Places(String text) {
        this.text = text;
        this.marks = Marks.parse(text);
    }

    public static Parameter<Places> parameter(String name, String help) {
        return Parameter.of(name, "MARKS", Marks.parameter(name, help).help(), Places::new);
    }

    /** Where the rows of a stream will stand, as far as the first ones tell. */
    public static Timeline endless(Timeline first) {
        int size = Integer.MAX_VALUE - 1;
        return first.rate().isPresent()
                ? Timeline.regular(
                        size, first.clock(), first.time(0), first.rate().getAsDouble())
                : Timeline.indexed(size);
    }

    public boolean areAnnotations() {
        return text.equals(ANNOTATIONS) || text.startsWith(ANNOTATIONS + ":");
    }

    @SuppressWarnings("ReferenceEquality")
    private synchronized Dataset annotated(Dataset dataset) {
        // A file's own annotations are what the bare word means; markers often repeat them.
        if (!areAnnotations() || (text.equals(ANNOTATIONS) && !dataset.events().isEmpty())) {
            return dataset;
        }
        if (latest == null || latest.given() != dataset) {
            Stream<Event> marked = dataset.series().stream()
                    .filter(Markers::isMarker)
                    .flatMap(marker -> marker.markedEvents().stream());
            latest = new Annotated(
                    dataset,
                    dataset.toBuilder()
                            .events(Stream.concat(dataset.events().stream(), marked)
                                    .toList())
                            .build());
        }
        return latest.made();
    }

    @Override
    public List<String> warnings(Dataset dataset, Timeline timeline) {
        return marks.warnings(annotated(dataset), timeline);
    }

    public List<Stretch> on(Dataset dataset, Timeline timeline) {
        return marks.on(annotated(dataset), timeline);
    }

    /** A stretch that begins with the first increment also takes in the row before it. */
    public List<Interval> rows(Dataset dataset, Timeline timeline) {
        return on(dataset, timeline).stream()
                .map(stretch -> new Interval(
                        stretch.from() == 0 && timeline.row(0) == 1 ? 0 : Interval.row(stretch.from(), timeline),
                        Interval.row(stretch.to(), timeline)))
                .toList();
    }

    /** The one stretch of a baseline, which is empty where it lies beyond the timeline. */
    public Interval baseline(Dataset dataset, Timeline timeline) {
        List<Interval> given = rows(dataset, timeline);
        if (given.size() > 1) {
            throw NonstatException.badUsage("--baseline names " + given.size() + " stretches", "Give one, as FROM:TO")
                    .about("baseline");
        }
        return given.isEmpty() ? new Interval(0, 0) : given.get(0);
    }
}
