package org.nonstat.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knows the names that amplifiers give their trigger channels, and that people give their columns of labels, and reads their codes. */
final class MarkerNames {
    private static final Pattern NAME = Pattern.compile("(is|has|true|dig|digital|edf|bdf)?"
            + "(status|trig|trigger|trg|sti|stim|stimulus|ttl|mark|marker|mkr|event|annotation|label|class|target|flag"
            + "|anomaly|anomalies|outlier|changepoint|fault|failure|attack|seizure|groundtruth)s?"
            + "(channel|chan|ch|code|id|label|type|number|marker|flag)?\\d*");

    /** Few enough for the first arrival of a stream to hold them. */
    private static final int VALUES_CHECKED = 32;

    private static final int CHUNK = 4096;

    /** BioSemi keeps the triggers in the low 16 bits of its status, and the state of the amplifier above them. */
    private static final int TRIGGER_BITS = 0xFFFF;

    private MarkerNames() {}

    static boolean isMarker(Series series) {
        if (!NAME.matcher(series.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                .matches()) {
            return false;
        }
        double[] first = series.values().slice(0, Math.min(series.size(), VALUES_CHECKED)).stream()
                .filter(Double::isFinite)
                .toArray();
        int changes = 0;
        for (int i = 1; i < first.length; i++) {
            changes += first[i] == first[i - 1] ? 0 : 1;
        }
        // Codes are few, or come in runs. A count of events a day may have the same name, and is neither.
        return 3 * changes <= first.length || Arrays.stream(first).distinct().count() <= 3;
    }

    static List<Event> events(Series marker) {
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
