package org.nonstat.readers.internal.edf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Limits;

/**
 * The annotation signals of EDF+. They hold lists "+onset[␕duration]␔text␔…␔␀", and the first list of a record, whose
 * first text is empty, gives the time of that record.
 */
final class Annotations {
    private static final int MOST_EVENTS = 1_000_000;
    private static final String SECONDS = "\\d{1,10}(?:[.,]\\d*)?";
    private static final Pattern STAMP = Pattern.compile("([+-]" + SECONDS + ")(?:\u0015(" + SECONDS + ")?)?");

    private final EdfHeader header;
    private final List<Event> events = new ArrayList<>();
    private final Map<Integer, Double> pieces = new LinkedHashMap<>(Map.of(0, 0.0));
    private final double tolerance;
    private int pieceRecord;
    private double pieceOnset;
    private int unreadable;
    private int unterminated;

    Annotations(EdfHeader header, Records records, Context context) {
        this.header = header;
        List<Signal> signals =
                header.signals().stream().filter(Signal::isAnnotations).toList();
        int fastest = header.signals().stream()
                .filter(signal -> !signal.isAnnotations())
                .mapToInt(Signal::samples)
                .max()
                .orElse(1);
        // Onsets are printed with few digits, so only a jump of half a sample is a gap.
        tolerance = header.recordSeconds() / Math.max(1, fastest) / 2;
        for (int record = 0; record < records.count() && !signals.isEmpty(); record++) {
            context.progress("Reading the annotations", record / (double) records.count());
            for (int i = 0; i < signals.size(); i++) {
                byte[] bytes = new byte[signals.get(i).samples() * header.sampleBytes()];
                records.part(record).get(records.position(record, signals.get(i)), bytes);
                double onset = readLists(bytes);
                if (i == 0 && !Double.isNaN(onset)) {
                    keepTime(record, onset);
                }
            }
        }
        events.sort(Comparator.comparingLong(Event::time));
    }

    /** Returns the onset of the first list, or NaN. */
    private double readLists(byte[] bytes) {
        double first = Double.NaN;
        for (int from = 0, to = 0; from < bytes.length; from = ++to) {
            while (to < bytes.length && bytes[to] != 0) {
                to++;
            }
            if (to > from) {
                double onset = readList(
                        Fields.decode(Arrays.copyOfRange(bytes, from, to)).split("\u0014", -1));
                first = from == 0 ? onset : first;
            }
        }
        return first;
    }

    private double readList(String[] parts) {
        Matcher stamp = STAMP.matcher(parts[0]);
        if (!stamp.matches()) {
            unreadable += parts[0].isBlank() ? 0 : 1;
            return Double.NaN;
        }
        double onset = seconds(stamp.group(1));
        for (int i = 1; i < parts.length; i++) {
            // Some recorders begin the next list without ending the one that keeps the time.
            if (i == 2
                    && parts[1].isEmpty()
                    && parts.length > 4
                    && STAMP.matcher(parts[i]).matches()) {
                unterminated++;
                stamp = STAMP.matcher(parts[i]);
            } else if (!parts[i].isBlank() && stamp.matches()) {
                add(stamp, parts[i].strip());
            }
        }
        return onset;
    }

    private void add(Matcher stamp, String label) {
        if (events.size() == MOST_EVENTS) {
            throw Limits.exceeded("it has", MOST_EVENTS, "annotations");
        }
        long duration = stamp.group(2) == null ? 0 : Math.round(seconds(stamp.group(2)) * Clock.SECOND);
        events.add(Event.of(header.time(seconds(stamp.group(1))), duration, label));
    }

    private static double seconds(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private void keepTime(int record, double onset) {
        double expected = pieceOnset + (record - pieceRecord) * header.recordSeconds();
        if (record == 0 || (header.isDiscontinuous() && Math.abs(onset - expected) > tolerance)) {
            pieces.put(record, onset);
            pieceRecord = record;
            pieceOnset = onset;
        }
    }

    /** The timeline of a signal with so many samples in a record. */
    Timeline timeline(int samples, int records) {
        if (header.recordSeconds() == 0) {
            return Timeline.indexed(samples * records);
        }
        return Timeline.interrupted(
                samples * records,
                header.clock(),
                samples / header.recordSeconds(),
                pieces.keySet().stream().mapToInt(record -> record * samples).toArray(),
                pieces.values().stream().mapToLong(header::time).toArray());
    }

    void describe(Dataset.Builder notes) {
        notes.events(events);
        if (pieces.size() > 1) {
            notes.warning("The recording has " + Words.count(pieces.size() - 1, "gap") + "; no window spans one.");
        }
        if (unterminated > 0) {
            notes.warning("Mended " + Words.count(unterminated, "annotation") + " that lacked a terminator.");
        }
        if (unreadable > 0) {
            notes.warning("Left out " + Words.count(unreadable, "annotation") + " with no readable time.");
        }
    }
}
