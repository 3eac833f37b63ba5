package org.nonstat.stationarity.internal.monitor;

import java.util.List;
import org.nonstat.api.Dataset;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** Tells the series that mark events, such as triggers and labels, from those that measure something. */
public final class Markers {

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
}
