package org.nonstat.readers.internal.edf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Limits;

/** The data records of a file, mapped in parts of whole records, since one mapping holds at most 2 GiB. */
final class Records {
    private static final int PART_BYTES = 1 << 30;

    private final int count;
    private final int recordBytes;
    private final int perPart;
    private final ByteBuffer[] parts;
    private final ShortBuffer[] shorts;

    Records(FileChannel file, EdfHeader header, Dataset.Builder notes) throws IOException {
        recordBytes = header.recordBytes();
        count = count(file.size() - header.bytes(), header, notes);
        perPart = PART_BYTES / recordBytes;
        parts = new ByteBuffer[count / perPart + 1];
        for (int part = 0; part < parts.length; part++) {
            long first = (long) part * perPart;
            long bytes = Math.min(perPart, count - first) * recordBytes;
            parts[part] = file.map(FileChannel.MapMode.READ_ONLY, header.bytes() + first * recordBytes, bytes)
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
        shorts = Arrays.stream(parts).map(ByteBuffer::asShortBuffer).toArray(ShortBuffer[]::new);
    }

    private static int count(long bytes, EdfHeader header, Dataset.Builder notes) {
        long present = bytes / header.recordBytes();
        boolean declared = header.declaredRecords() >= 1;
        long count = declared ? Math.min(present, (long) header.declaredRecords()) : present;
        if (count == 0) {
            throw NonstatException.badData("it ends before its first whole record", "Copy or export it again");
        }
        if (count * header.signals().stream().mapToInt(Signal::samples).max().orElse(1) > Limits.ROWS) {
            throw Limits.exceeded("a signal has", Limits.ROWS, "samples");
        }
        if (!declared) {
            notes.warning("The header does not count the records; the file holds " + Words.count(count) + ".");
        } else if (count < header.declaredRecords()) {
            notes.warning("The file is cut short: it holds " + Words.count(count) + " of the "
                    + Words.count((long) header.declaredRecords(), "record") + " that its header gives.");
        }
        long rest = bytes - count * header.recordBytes();
        if (rest > 0) {
            notes.warning("Left out " + Words.count(rest, "byte") + " after the last "
                    + (count == header.declaredRecords() ? "record that the header counts." : "whole record."));
        }
        return (int) count;
    }

    int count() {
        return count;
    }

    /** The mapping that holds a record. Only absolute reads may be used, since threads share it. */
    ByteBuffer part(int record) {
        return parts[record / perPart];
    }

    /** The same mapping as 16-bit samples. */
    ShortBuffer shorts(int record) {
        return shorts[record / perPart];
    }

    /** Where a signal's samples of a record begin in its {@link #part}. */
    int position(int record, Signal signal) {
        return record % perPart * recordBytes + signal.offset();
    }
}
