package org.nonstat.trajectories.internal.files;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/** What version 2 adds to the header of a bundle's file: the layout of a path, its sessions, and the real history. */
record BarHeader(BarLayout layout, Timeline timeline, OptionalInt sampleSize, Optional<Bars> history) {
    /** Enough to warm up an average of 6,000 bars. */
    private static final int LONGEST_HISTORY = 20_000;

    /** The header that a file of version 1 stands for. */
    static BarHeader plain(Timeline even) {
        return new BarHeader(BarLayout.CLOSES, even, OptionalInt.empty(), Optional.empty());
    }

    /** The clock that the older fields give. */
    static Timeline even(int size, Clock clock, long start, double rate) {
        return clock == Clock.NONE || !(rate > 0) ? Timeline.indexed(size) : Timeline.regular(size, clock, start, rate);
    }

    private boolean isEven() {
        Timeline even = even(
                timeline.size(),
                timeline.clock(),
                timeline.time(0),
                timeline.rate().orElse(Double.NaN));
        return even.clock() == timeline.clock()
                && IntStream.range(0, even.size()).allMatch(t -> even.time(t) == timeline.time(t));
    }

    /** Whether version 1 can hold all of it. */
    boolean isPlain() {
        return layout.equals(BarLayout.CLOSES) && sampleSize.isEmpty() && history.isEmpty() && isEven();
    }

    void write(DataOutputStream out) throws IOException {
        layout.write(out);
        out.writeInt(sampleSize.orElse(0));
        writeTimes(timeline, !isEven(), out);
        Bars past = history.map(bars -> bars.tail(LONGEST_HISTORY)).orElse(Bars.of(Series.of("")));
        out.writeInt(past.size());
        BarLayout.of(past).write(out);
        writeTimes(
                past.timeline(),
                timeline.clock() != Clock.NONE && past.timeline().clock() == timeline.clock(),
                out);
        ByteBuffer values = ByteBuffer.allocate(BarLayout.of(past).columns() * past.size() * Double.BYTES);
        BarLayout.of(past).put(past, values.asDoubleBuffer(), 0);
        out.write(values.array());
    }

    private static void writeTimes(Timeline times, boolean listed, DataOutputStream out) throws IOException {
        out.writeBoolean(listed);
        ByteBuffer bytes = ByteBuffer.allocate(listed ? times.size() * Long.BYTES : 0);
        for (int t = 0; bytes.hasRemaining(); t++) {
            bytes.putLong(times.time(t));
        }
        out.write(bytes.array());
    }

    /** Reads it, or throws an {@link EOFException} or an {@link IllegalArgumentException} if it is damaged. */
    static BarHeader read(DataInputStream in, Clock clock, Timeline even) throws IOException {
        BarLayout layout = BarLayout.read(in);
        int sample = in.readInt();
        Timeline timeline = readTimes(in, clock, even);
        int size = in.readInt();
        if (size < 0 || size > LONGEST_HISTORY) {
            throw new IllegalArgumentException("a history of " + size);
        }
        BarLayout columns = BarLayout.read(in);
        Timeline past = readTimes(in, clock, Timeline.indexed(size));
        DoubleBuffer values = bytes(in, columns.columns() * size * Double.BYTES).asDoubleBuffer();
        Series closes = Series.of("the history", Values.computed(size, values::get), past);
        if (!closes.values().stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a history with a missing value");
        }
        return new BarHeader(
                layout,
                timeline,
                sample > 0 ? OptionalInt.of(sample) : OptionalInt.empty(),
                size == 0 ? Optional.empty() : Optional.of(columns.get(closes, values, 0)));
    }

    private static Timeline readTimes(DataInputStream in, Clock clock, Timeline otherwise) throws IOException {
        if (!in.readBoolean()) {
            return otherwise;
        }
        ByteBuffer bytes = bytes(in, otherwise.size() * Long.BYTES);
        long[] times = new long[otherwise.size()];
        bytes.asLongBuffer().get(times);
        return Timeline.stamped(clock, times);
    }

    private static ByteBuffer bytes(DataInputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes);
    }
}
