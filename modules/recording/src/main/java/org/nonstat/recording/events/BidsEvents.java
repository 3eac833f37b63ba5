package org.nonstat.recording.events;

import java.util.List;
import java.util.stream.Collectors;
import org.nonstat.api.Words;
import org.nonstat.recording.signals.TimeAxis;

/** Markers as the events.tsv of BIDS: onset and duration in seconds from the first sample, and a trial_type. */
public final class BidsEvents {
    private BidsEvents() {}

    public static String of(List<Marker> markers) {
        return markers.stream()
                .map(marker -> TimeAxis.seconds(marker.from()) + "\t" + TimeAxis.seconds(marker.to() - marker.from())
                        + "\t" + cell(marker.title()) + "\n")
                .collect(Collectors.joining("", "onset\tduration\ttrial_type\n", ""));
    }

    /** An apostrophe keeps a spreadsheet from running a label, and our own reader takes it off again. */
    private static String cell(String label) {
        String plain = Words.printable(label.replaceAll("\\s", " ")).strip();
        String guarded = (plain.matches("[=+\\-@'].*") ? "'" : "") + plain;
        return guarded.isEmpty()
                ? "n/a"
                : guarded.contains("\"") ? "\"" + guarded.replace("\"", "\"\"") + "\"" : guarded;
    }
}
