package org.nonstat.desktop.plot;

import org.nonstat.api.Values;

/**
 * The lowest and the highest value of some samples in runs of 2^level, for several levels. A run with no value has an
 * infinite low and the negative of that as its high.
 */
final class Pyramid {
    private static final int BLOCK = 4096;
    private static final ThreadLocal<double[]> BUFFER = ThreadLocal.withInitial(() -> new double[BLOCK]);

    private final int start;
    private final int bits;
    private final int lowest;
    /** Low and high in turn, the lowest level first. They count from an origin, so that floats keep their detail. */
    private final float[] pairs;

    /** It is of 2^bits samples from a start on, as far as there are any. */
    Pyramid(Values values, double origin, int start, int bits, int lowest, int highest) {
        this.start = start;
        this.bits = bits;
        this.lowest = lowest;
        pairs = new float[offset(highest + 1)];
        int size = Math.min(1 << bits, values.size() - start);
        double[] block = BUFFER.get();
        int at = 0;
        for (int done = 0; done < size; done += BLOCK) {
            int count = Math.min(BLOCK, size - done);
            values.read(start + done, block, 0, count);
            at = lowest == 0 ? samples(block, count, origin, at) : runs(block, count, origin, at);
        }
        for (; at < offset(lowest + 1); at += 2) {
            pairs[at] = Float.POSITIVE_INFINITY;
            pairs[at + 1] = Float.NEGATIVE_INFINITY;
        }
        for (int from = 0; at < pairs.length; at += 2, from += 4) {
            pairs[at] = Math.min(pairs[from], pairs[from + 2]);
            pairs[at + 1] = Math.max(pairs[from + 1], pairs[from + 3]);
        }
    }

    private int samples(double[] block, int count, double origin, int at) {
        for (int i = 0; i < count; i++) {
            float value = (float) (block[i] - origin);
            boolean known = Float.isFinite(value);
            pairs[at + 2 * i] = known ? value : Float.POSITIVE_INFINITY;
            pairs[at + 2 * i + 1] = known ? value : Float.NEGATIVE_INFINITY;
        }
        return at + 2 * count;
    }

    private int runs(double[] block, int count, double origin, int first) {
        int at = first;
        for (int run = 0; run < count; run += 1 << lowest) {
            int low = ordered(Float.floatToRawIntBits(Float.POSITIVE_INFINITY));
            int high = ordered(Float.floatToRawIntBits(Float.NEGATIVE_INFINITY));
            for (int i = run, end = Math.min(count, run + (1 << lowest)); i < end; i++) {
                float value = (float) (block[i] - origin);
                if (Float.isFinite(value)) {
                    int key = ordered(Float.floatToRawIntBits(value));
                    low = Math.min(low, key);
                    high = Math.max(high, key);
                }
            }
            pairs[at++] = Float.intBitsToFloat(ordered(low));
            pairs[at++] = Float.intBitsToFloat(ordered(high));
        }
        return at;
    }

    /** Turns a float's bits into an int of the same order, and back. The least of ints is found without a branch. */
    private static int ordered(int bits) {
        return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
    }

    /** Each level is half as long as the one below. */
    private int offset(int level) {
        return (4 << (bits - lowest)) - ((4 << bits) >> level);
    }

    boolean has(int from, int level) {
        return start == from && offset(level) < pairs.length;
    }

    /** Copies those of its runs that lie between two, which count from the series' start, to their places after the first. */
    void copy(int level, int first, int last, float[] into) {
        int own = start >> level;
        int from = Math.max(first, own);
        int to = Math.min(last, own + (1 << (bits - level)) - 1);
        System.arraycopy(pairs, offset(level) + 2 * (from - own), into, 2 * (from - first), 2 * (to - from + 1));
    }
}
