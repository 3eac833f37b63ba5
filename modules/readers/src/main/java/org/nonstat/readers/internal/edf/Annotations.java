package org.nonstat.readers.internal.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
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
    private final Onsets onsets;
    private int unreadable;
    private int unterminated;

    private Annotations(EdfHeader header, Records records, Context context) {
        this.header = header;
        onsets = new Onsets(header);
        List<Signal> signals = signals(header);
        for (int record = 0; record < records.count() && !signals.isEmpty(); record++) {
            context.progress("Reading the annotations", record / (double) records.count());
            for (int i = 0; i < signals.size(); i++) {
                byte[] bytes = bytes(header, records, record, signals.get(i));
                readLists(bytes);
                if (i == 0) {
                    onsets.keep(record, onset(bytes));
                }
            }
        }
        events.sort(Comparator.comparingLong(Event::time));
    }

    /** Reads every record, notes its events and warnings, and returns the onsets. */
    static Onsets readNow(EdfHeader header, Records records, Dataset.Builder notes, Context context) {
        Annotations all = new Annotations(header, records, context);
        all.describe(all.onsets, notes);
        return all.onsets;
    }

    /** Returns the onsets from a few records and puts off the rest, unless those records are unsound. */
    static Onsets readLater(EdfHeader header, Records records, Dataset.Builder notes, Context context) {
        Optional<Onsets> found = signals(header).stream()
                .findFirst()
                .flatMap(keeper -> Onsets.bisected(header, records.count(), record -> {
                    context.checkCancelled();
                    return onset(bytes(header, records, record, keeper));
                }));
        found.ifPresent(used ->
                notes.scanLater(later -> new Annotations(header, records, Context.create()).describe(used, later)));
        return found.orElseGet(() -> readNow(header, records, notes, context));
    }

    private static List<Signal> signals(EdfHeader header) {
        return header.signals().stream().filter(Signal::isAnnotations).toList();
    }

    private static byte[] bytes(EdfHeader header, Records records, int record, Signal signal) {
        byte[] bytes = new byte[signal.samples() * header.sampleBytes()];
        records.part(record).get(records.position(record, signal), bytes);
        return bytes;
    }

    /** Returns the onset of the first list, or NaN. */
    private static double onset(byte[] bytes) {
        int end = 0;
        while (end < bytes.length && bytes[end] != 0 && bytes[end] != 0x14) {
            end++;
        }
        Matcher stamp = STAMP.matcher(new String(bytes, 0, end, ISO_8859_1));
        return stamp.matches() ? seconds(stamp.group(1)) : Double.NaN;
    }

    private void readLists(byte[] bytes) {
        for (int from = 0, to = 0; from < bytes.length; from = ++to) {
            while (to < bytes.length && bytes[to] != 0) {
                to++;
            }
            if (to > from) {
                readList(Fields.decode(Arrays.copyOfRange(bytes, from, to)).split("\u0014", -1));
            }
        }
    }

    private void readList(String[] parts) {
        Matcher stamp = STAMP.matcher(parts[0]);
        if (!stamp.matches()) {
            unreadable += parts[0].isBlank() ? 0 : 1;
            return;
        }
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

    private void describe(Onsets used, Dataset.Builder notes) {
        notes.events(events);
        if (used.gaps() > 0) {
            notes.warning("The recording has " + Words.count(used.gaps(), "gap") + "; no window spans one.");
        }
        // Bisection cannot see a jump that a jump back undoes.
        if (!used.agreesWith(onsets)) {
            notes.warning("The times of some records go backwards, which was not seen when the file was opened;"
                    + " the times and gaps near them may be wrong.");
        }
        if (unterminated > 0) {
            notes.warning("Mended " + Words.count(unterminated, "annotation") + " that lacked a terminator.");
        }
        if (unreadable > 0) {
            notes.warning("Left out " + Words.count(unreadable, "annotation") + " with no readable time.");
        }
    }
}
