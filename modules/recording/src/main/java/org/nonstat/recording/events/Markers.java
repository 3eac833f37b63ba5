package org.nonstat.recording.events;

import static org.nonstat.recording.text.Texts.text;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.signals.TimeAxis;
import org.nonstat.workspace.Mark;

/** Markers in the order of their starts. Each is numbered among those of its label, and each label has a colour. */
public final class Markers {
    public static final Markers NONE = new Markers(List.of());
    private static final int MOST_GAPS = 10_000;
    private static final int MOST_TRIGGERS = 100_000;
    /** Okabe and Ito's, less the vermilion that alarms have. */
    private static final int[] COLOURS = {0x3F9BD8, 0xE69F00, 0x14A67C, 0xCC79A7, 0x8F7AD6, 0xA89B2A, 0x3AB0B8};

    private final List<Marker> all;
    /** The latest end up to each marker, by which those that reach a place are found without a pass over all. */
    private final Values reach;

    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, Color> colours = new HashMap<>();

    public Markers(List<Marker> given) {
        all = given.stream().sorted(Comparator.comparingDouble(Marker::from)).toList().stream()
                .map(marker -> marker.numbered(counts.merge(marker.label(), 1, Integer::sum)))
                .toList();
        double[] ends = all.stream().mapToDouble(Marker::to).toArray();
        Arrays.parallelPrefix(ends, Math::max);
        reach = Values.wrap(ends);
        given.stream()
                .filter(marker -> marker.kind().compareTo(Marker.Kind.GAP) < 0)
                .forEach(marker ->
                        colours.putIfAbsent(marker.label(), new Color(COLOURS[colours.size() % COLOURS.length])));
    }

    /** Returns the annotations, the triggers and the gaps of a file. It may take a pass over that. */
    public static List<Marker> ofFile(Dataset data, TimeAxis axis) {
        Timeline times = axis.fastest();
        int[] bounds = times.pieceBounds();
        Function<Event, Marker> placed = event ->
                Marker.of(Marker.Kind.ANNOTATION, event.label(), (double) (event.time() - axis.origin()), (double)
                        (event.time() + event.duration() - axis.origin()));
        Stream<Marker> triggers = data.series().stream()
                .filter(Series::isMarker)
                .flatMap(series -> series.markedEvents().stream()
                        .limit(MOST_TRIGGERS)
                        .map(placed)
                        .map(marker -> marker.foundBy(series.name(), "", "")));
        return Stream.concat(
                        Stream.concat(
                                data.events().stream()
                                        .filter(any -> axis.isTimed())
                                        .map(placed),
                                triggers),
                        Arrays.stream(bounds, 1, Math.min(MOST_GAPS, bounds.length - 1))
                                .mapToObj(after -> Marker.of(
                                        Marker.Kind.GAP,
                                        text("marker.gap"),
                                        axis.place(times, after - 1) + TimeAxis.step(times),
                                        axis.place(times, after))))
                .toList();
    }

    /** Returns the marker of a mark, unless that is given in times which the data do not have. */
    public static Optional<Marker> ofMark(Mark mark, TimeAxis axis) {
        OptionalDouble from = axis.parse(mark.from());
        OptionalDouble to = axis.parse(mark.to());
        return from.isPresent() && to.isPresent()
                ? Optional.of(Marker.of(Marker.Kind.MARK, mark.label(), from.getAsDouble(), to.getAsDouble()))
                : Optional.empty();
    }

    public List<Marker> all() {
        return all;
    }

    /** Returns how many there are of each label, in the order in which the labels first come. */
    public Map<String, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** Returns those that touch a span. */
    public List<Marker> within(Span span) {
        return all.subList(reach.firstFrom(span.from()), all.size()).stream()
                .takeWhile(marker -> marker.from() <= span.to())
                .filter(marker -> marker.to() >= span.from())
                .toList();
    }

    public Color colour(Marker marker) {
        return switch (marker.kind()) {
            case ALARM -> Theme.alert();
            case CHANGE -> new Color(0xA24BCF);
            case MARK -> Theme.accent();
            case BASELINE -> new Color(0x3C9D4E);
            case GAP -> Theme.quiet();
            case STATE, ANNOTATION -> colours.getOrDefault(marker.label(), Theme.quiet());
        };
    }
}
