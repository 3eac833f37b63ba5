package org.nonstat.readers.internal.edf;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.nonstat.api.CodedValues;

/** One signal, read from the mapped file when it is asked for. */
final class Channel implements CodedValues {
    private static final int BLOCK = 4096;

    private final Records records;
    private final Signal signal;
    private final int sampleBytes;

    Channel(Records records, Signal signal, int sampleBytes) {
        this.records = records;
        this.signal = signal;
        this.sampleBytes = sampleBytes;
    }

    @Override
    public int size() {
        return records.count() * signal.samples();
    }

    @Override
    public double gain() {
        return signal.calibration().gain();
    }

    @Override
    public double get(int index) {
        return value(code(index));
    }

    private int code(int index) {
        int record = Objects.checkIndex(index, size()) / signal.samples();
        int at = records.position(record, signal) + index % signal.samples() * sampleBytes;
        return sampleBytes == 2 ? records.part(record).getShort(at) : threeBytes(records.part(record), at);
    }

    @Override
    public void read(int from, double[] into, int offset, int length) {
        int[] codes = new int[Math.min(length, BLOCK)];
        for (int done = 0; done < length; done += codes.length) {
            int count = Math.min(codes.length, length - done);
            readCodes(from + done, codes, 0, count);
            for (int i = 0; i < count; i++) {
                into[offset + done + i] = value(codes[i]);
            }
        }
    }

    @Override
    public void readCodes(int from, int[] into, int offset, int length) {
        Objects.checkFromToIndex(from, from + length, size());
        if (sampleBytes == 3) {
            for (int i = 0; i < length; i++) {
                into[offset + i] = code(from + i);
            }
            return;
        }
        short[] block = new short[Math.min(length, BLOCK)];
        for (int done = 0; done < length; done += BLOCK) {
            int count = Math.min(BLOCK, length - done);
            gather(from + done, count, block);
            widen(block, into, offset + done, count);
        }
    }

    /** Copying in bulk lets the cache misses of several records overlap, which halves the time. */
    private void gather(int from, int length, short[] into) {
        for (int done = 0; done < length; ) {
            int record = (from + done) / signal.samples();
            int place = (from + done) % signal.samples();
            int count = Math.min(length - done, signal.samples() - place);
            records.shorts(record).get(records.position(record, signal) / 2 + place, into, done, count);
            done += count;
        }
    }

    private static void widen(short[] from, int[] into, int offset, int count) {
        for (int i = 0; i < count; i++) {
            into[offset + i] = from[i];
        }
    }

    private static int threeBytes(ByteBuffer part, int at) {
        return part.getChar(at) | (part.get(at + 2) << 16);
    }

    private double value(int code) {
        return gain() * code + signal.calibration().offset();
    }
}
