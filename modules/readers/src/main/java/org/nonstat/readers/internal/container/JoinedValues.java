package org.nonstat.readers.internal.container;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.nonstat.api.Values;

/** Several sequences of values as one, without a copy. */
final class JoinedValues implements Values {
    private final List<Values> parts;
    private final int[] starts;

    JoinedValues(List<Values> parts) {
        this.parts = parts;
        this.starts = new int[parts.size() + 1];
        for (int p = 0; p < parts.size(); p++) {
            starts[p + 1] = starts[p] + parts.get(p).size();
        }
    }

    /** The last part that starts at or before an index, which passes over empty parts. */
    int partOf(int index) {
        int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
        int part = found >= 0 ? found : -found - 2;
        while (starts[part + 1] == index) {
            part++;
        }
        return part;
    }

    int startOf(int part) {
        return starts[part];
    }

    @Override
    public int size() {
        return starts[parts.size()];
    }

    @Override
    public double get(int index) {
        int part = partOf(index);
        return parts.get(part).get(index - starts[part]);
    }

    @Override
    public void read(int from, double[] into, int offset, int length) {
        for (int done = 0; done < length; ) {
            int part = partOf(from + done);
            int count = Math.min(length - done, starts[part + 1] - from - done);
            parts.get(part).read(from + done - starts[part], into, offset + done, count);
            done += count;
        }
    }
}
