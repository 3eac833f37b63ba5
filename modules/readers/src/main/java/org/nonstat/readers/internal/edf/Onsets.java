package org.nonstat.readers.internal.edf;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.nonstat.api.Timeline;

/** When each unbroken piece of a recording begins. */
final class Onsets {
    private final EdfHeader header;
    private final Map<Integer, Double> pieces = new LinkedHashMap<>(Map.of(0, 0.0));
    private final double tolerance;
    private int pieceRecord;
    private double pieceOnset;

    Onsets(EdfHeader header) {
        this.header = header;
        int fastest = header.signals().stream()
                .filter(signal -> !signal.isAnnotations())
                .mapToInt(Signal::samples)
                .max()
                .orElse(1);
        // Onsets are printed with few digits, so only a jump of half a sample is a gap.
        tolerance = header.recordSeconds() / Math.max(1, fastest) / 2;
    }

    /**
     * Finds the pieces from about log₂ n records for each gap. Records do not overlap, so one that is on time has no gap
     * before it. The result is empty if an onset that was looked at is unreadable or goes backwards.
     */
    static Optional<Onsets> bisected(EdfHeader header, int records, IntToDoubleFunction onsetOf) {
        Onsets onsets = new Onsets(header);
        double first = onsetOf.applyAsDouble(0);
        onsets.keep(0, first);
        int last = records - 1;
        return !header.isDiscontinuous()
                        || last == 0
                        || onsets.bisect(0, first, last, onsetOf.applyAsDouble(last), onsetOf)
                ? Optional.of(onsets)
                : Optional.empty();
    }

    /** Keeps the pieces that begin after {@code from} and up to {@code to}, and returns whether the onsets were sound. */
    private boolean bisect(int from, double fromOnset, int to, double toOnset, IntToDoubleFunction onsetOf) {
        double pause = toOnset - fromOnset - (to - from) * header.recordSeconds();
        if (Double.isNaN(pause) || Math.min(pause, delay(to, toOnset)) < -tolerance) {
            return false;
        }
        if (to == from + 1 || delay(to, toOnset) <= tolerance) {
            keep(to, toOnset);
            return true;
        }
        int middle = (from + to) >>> 1;
        double onset = onsetOf.applyAsDouble(middle);
        return bisect(from, fromOnset, middle, onset, onsetOf) && bisect(middle, onset, to, toOnset, onsetOf);
    }

    private double delay(int record, double onset) {
        return onset - (pieceOnset + (record - pieceRecord) * header.recordSeconds());
    }

    /** Takes the onset of a record that is later than all before it, or NaN. */
    void keep(int record, double onset) {
        if (!Double.isNaN(onset)
                && (record == 0 || (header.isDiscontinuous() && Math.abs(delay(record, onset)) > tolerance))) {
            pieces.put(record, onset);
            pieceRecord = record;
            pieceOnset = onset;
        }
    }

    int gaps() {
        return pieces.size() - 1;
    }

    boolean agreesWith(Onsets other) {
        return pieces.equals(other.pieces);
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
}
