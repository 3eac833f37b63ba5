package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/** Tells the series that mark events, such as triggers and labels, from those that measure something. */
public final class Markers {
    private static final int CHUNK = 4096;

    /** BioSemi keeps the triggers in the low 16 bits of its status, and the state of the amplifier above them. */
    private static final int TRIGGER_BITS = 0xFFFF;

    private Markers() {}

    /** Whether a series is {@link Series#isMarker named} as a marker, or holds 0 and 1 and nothing else. */
    public static boolean isMarker(Series series) {
        Values values = series.values();
        return series.isMarker()
                || (holdsOnlyFlags(series)
                        && values.stream().anyMatch(value -> value == 0)
                        && values.stream().anyMatch(value -> value == 1));
    }

    private static boolean holdsOnlyFlags(Series series) {
        return series.values().stream().allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
    }

    /** Where there is nothing else, flags are what the user wants watched. */
    public static boolean areAllFlags(List<Series> channels) {
        return channels.stream().allMatch(Markers::holdsOnlyFlags);
    }

    /** The series of a recording that measure something, or all if none does. Row numbers are neither. */
    public static List<Series> signalsOf(Dataset recording) {
        List<Series> channels = channelsOf(recording);
        List<Series> signals =
                channels.stream().filter(series -> !isMarker(series)).toList();
        return signals.isEmpty() ? channels : signals;
    }

    /** Every series but those that only count the rows. */
    public static List<Series> channelsOf(Dataset recording) {
        String main = recording.main().name();
        return recording.series().stream()
                .filter(series ->
                        series.role() != Series.Role.ROW_NUMBER || series.name().equals(main))
                .toList();
    }

    /** An event for each stretch that a marker spends away from rest, which is 0 or else its first code, named as "Status 7". */
    public static List<Event> events(Series marker) {
        Series present = marker.withoutMissing();
        Timeline timeline = present.timeline();
        boolean status = marker.name().equalsIgnoreCase("status")
                && present.values().stream().allMatch(value -> value == Math.rint(value));
        List<Integer> starts = new ArrayList<>();
        List<Double> codes = new ArrayList<>();
        double last = Double.NaN;
        for (int from = 0; from < present.size(); from += CHUNK) {
            double[] chunk = present.values()
                    .slice(from, Math.min(present.size(), from + CHUNK))
                    .toArray();
            for (int i = 0; i < chunk.length; i++) {
                double code = status ? (double) ((long) chunk[i] & TRIGGER_BITS) : chunk[i] + 0.0;
                if (code != last) {
                    starts.add(from + i);
                    codes.add(code);
                    last = code;
                }
            }
        }
        double rest = codes.isEmpty() || codes.contains(0.0) ? 0 : codes.get(0);
        return IntStream.range(0, codes.size())
                .filter(k -> codes.get(k) != rest)
                .mapToObj(k -> {
                    long start = timeline.time(starts.get(k));
                    long end = k + 1 < starts.size()
                            ? timeline.time(starts.get(k + 1))
                            : timeline.time(timeline.size() - 1) + 1;
                    return Event.of(start, Math.max(0, end - start), marker.name() + " " + Words.exact(codes.get(k)));
                })
                .toList();
    }
}
