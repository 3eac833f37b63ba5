package org.nonstat.readers.internal.table;

import java.util.Arrays;
import org.nonstat.readers.internal.Limits;

/** A growing list of longs. */
final class Longs {
    private long[] values = new long[64];
    private int size;

    void add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, (int) Math.min(Limits.ROWS, size * 3L / 2));
        }
        values[size++] = value;
    }

    long[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
