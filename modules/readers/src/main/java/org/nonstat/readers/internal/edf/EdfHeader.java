package org.nonstat.readers.internal.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.readers.internal.Limits;

/** The header of a recording. The patient field is never decoded, and of the recording field only the year is. */
final class EdfHeader {
    private static final int BLOCK = 256;
    private static final int MOST_SIGNALS = 9999;
    private static final int MOST_SAMPLES = 50_000_000;
    private static final int MOST_RECORD_BYTES = 1 << 30;
    private static final int MOST_RECORD_SECONDS = 10_000_000;
    private static final Pattern TRIPLE = Pattern.compile("(\\d\\d?) ?\\D ?(\\d\\d?) ?\\D ?(\\d\\d?)");
    private static final Pattern FULL_YEAR = Pattern.compile("Startdate \\d\\d-\\w{3}-(\\d{4}).*", Pattern.DOTALL);

    private final Set<String> quirks = new LinkedHashSet<>();
    private final int sampleBytes;
    private final OptionalLong start;
    private final String variant;
    private final double declaredRecords;
    private final double recordSeconds;
    private final List<Signal> signals = new ArrayList<>();
    private int recordBytes;

    EdfHeader(InputStream in) throws IOException {
        byte[] block = readBlocks(in, 1);
        sampleBytes = block[0] == (byte) 0xFF ? 3 : 2;
        Fields fields = new Fields(block, quirks);
        fields.skip(168);
        start = start(fields.text(8), fields.text(8), new String(block, 88, 80, ISO_8859_1));
        double declaredBytes = fields.number(fields.text(8));
        variant = fields.text(44);
        declaredRecords = fields.number(fields.text(8));
        String duration = fields.text(8);
        recordSeconds = fields.number(duration);
        if (recordSeconds > MOST_RECORD_SECONDS) {
            throw Limits.exceeded("its records last", MOST_RECORD_SECONDS, "seconds");
        }
        if (!(recordSeconds >= 1e-7 || recordSeconds == 0)) {
            throw Fields.damaged(duration, "the duration of a record");
        }
        int count = fields.whole(fields.text(4), "signals", 1, MOST_SIGNALS);
        readSignals(new Fields(readBlocks(in, count), quirks), count);
        if (declaredBytes != bytes()) {
            quirks.add("The header misstates its own length; the number of signals was trusted instead.");
        }
    }

    private static byte[] readBlocks(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count * BLOCK);
        if (bytes.length < count * BLOCK) {
            throw NonstatException.badData("it ends inside its header", "Copy or download it again");
        }
        return bytes;
    }

    private void readSignals(Fields fields, int count) {
        List<String> labels = fields.texts(count, 16);
        fields.skip(80 * count);
        List<String> units = fields.texts(count, 8);
        double[] limits =
                fields.texts(4 * count, 8).stream().mapToDouble(fields::number).toArray();
        fields.skip(80 * count);
        for (int i = 0; i < count; i++) {
            int samples = fields.whole(fields.text(8), "samples in a record", 0, MOST_SAMPLES);
            Calibration calibration =
                    Calibration.of(limits[i], limits[count + i], limits[2 * count + i], limits[3 * count + i]);
            signals.add(new Signal(labels.get(i), units.get(i), calibration, samples, recordBytes));
            recordBytes += samples * sampleBytes;
            if (recordBytes > MOST_RECORD_BYTES) {
                throw Limits.exceeded("a record has", MOST_RECORD_BYTES, "bytes");
            }
        }
        if (recordBytes == 0) {
            throw Fields.damaged("0", "the samples of every signal");
        }
    }

    private OptionalLong start(String dateField, String timeField, String recording) {
        Matcher fullYear = FULL_YEAR.matcher(recording);
        // After 2084 the year is written as yy, and only the recording field has it.
        Matcher date = TRIPLE.matcher(dateField.replace("yy", "00"));
        Matcher time = TRIPLE.matcher(timeField);
        if (date.matches() && time.matches()) {
            int shortYear = part(date, 3);
            int year = fullYear.matches()
                    ? Integer.parseInt(fullYear.group(1))
                    : shortYear + (shortYear < 85 ? 2000 : 1900);
            try {
                LocalDateTime found = LocalDateTime.of(
                        year, part(date, 2), part(date, 1), part(time, 1), part(time, 2), part(time, 3));
                if (!(dateField + timeField).matches("[\\d.y]+")) {
                    quirks.add("The start date or time is not written with dots; it was read all the same.");
                }
                return OptionalLong.of(Clock.micros(found));
            } catch (DateTimeException e) {
                return unknownStart();
            }
        }
        return unknownStart();
    }

    private OptionalLong unknownStart() {
        quirks.add("The start date or time cannot be read, so times count from the start of the recording.");
        return OptionalLong.empty();
    }

    private static int part(Matcher triple, int place) {
        return Integer.parseInt(triple.group(place));
    }

    long bytes() {
        return BLOCK * (signals.size() + 1L);
    }

    int sampleBytes() {
        return sampleBytes;
    }

    Clock clock() {
        return start.isPresent() ? Clock.LOCAL : Clock.ELAPSED;
    }

    /** The time at so many seconds from the start that the header gives. */
    long time(double seconds) {
        return start.orElse(0) + Math.round(seconds * Clock.SECOND);
    }

    boolean isDiscontinuous() {
        return variant.matches("[EB]DF\\+D.*");
    }

    String format() {
        return variant.matches("[EB]DF\\+[CD].*") ? variant.substring(0, 5) : sampleBytes == 3 ? "BDF" : "EDF";
    }

    /** It is −1, or NaN, where the recorder did not close the file. */
    double declaredRecords() {
        return declaredRecords;
    }

    double recordSeconds() {
        return recordSeconds;
    }

    int recordBytes() {
        return recordBytes;
    }

    List<Signal> signals() {
        return signals;
    }

    Set<String> quirks() {
        return quirks;
    }
}
