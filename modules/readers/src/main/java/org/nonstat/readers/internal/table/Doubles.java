package org.nonstat.readers.internal.table;

import java.util.Arrays;
import java.util.Objects;
import org.nonstat.api.Values;

/** A list of doubles that grows by blocks, so that it never holds two copies of itself. */
final class Doubles implements Values {
    private static final int SHIFT = 10;
    private static final int BLOCK = 1 << SHIFT;

    private double[][] blocks = {new double[4]};
    private double[] current = blocks[0];
    private int size;

    void add(double value) {
        int place = size & (BLOCK - 1);
        if (size > 0 && (place == 0 || place == current.length)) {
            grow(place);
        }
        current[place] = value;
        size++;
    }

    /** The first block starts small, for tables of many columns and few rows. */
    private void grow(int place) {
        current = place == 0 ? new double[BLOCK] : Arrays.copyOf(current, 2 * place);
        if (size >> SHIFT == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * blocks.length);
        }
        blocks[size >> SHIFT] = current;
    }

    /** Puts the value of row {@code order[i]} at i. */
    void reorder(int[] order) {
        double[] old = toArray();
        for (int i = 0; i < size; i++) {
            blocks[i >> SHIFT][i & (BLOCK - 1)] = old[order[i]];
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double get(int index) {
        return blocks[Objects.checkIndex(index, size) >> SHIFT][index & (BLOCK - 1)];
    }

    @Override
    public void read(int from, double[] into, int offset, int length) {
        Objects.checkFromToIndex(from, from + length, size);
        for (int done = 0; done < length; ) {
            int place = (from + done) & (BLOCK - 1);
            int count = Math.min(length - done, BLOCK - place);
            System.arraycopy(blocks[(from + done) >> SHIFT], place, into, offset + done, count);
            done += count;
        }
    }
}
