package org.nonstat.transforms.internal.filtering;

import java.util.Objects;
import org.nonstat.api.Values;

/** Values that are computed a block at a time. The latest block is kept, so that reading one by one is cheap. */
abstract class BlockValues implements Values {
    static final int BLOCK = 4096;

    private record Block(int number, double[] values) {}

    private final int size;
    private volatile Block latest = new Block(-1, new double[0]);

    BlockValues(int size) {
        this.size = size;
    }

    /** The caller does not change the array. */
    abstract double[] compute(int block);

    final int length(int block) {
        return Math.min(BLOCK, size - block * BLOCK);
    }

    private double[] block(int number) {
        Block block = latest;
        if (block.number != number) {
            block = new Block(number, compute(number));
            latest = block;
        }
        return block.values;
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final double get(int index) {
        return block(Objects.checkIndex(index, size) / BLOCK)[index % BLOCK];
    }

    @Override
    public final void read(int from, double[] into, int offset, int length) {
        Objects.checkFromToIndex(from, from + length, size);
        for (int done = 0; done < length; ) {
            int place = (from + done) % BLOCK;
            int count = Math.min(length - done, BLOCK - place);
            System.arraycopy(block((from + done) / BLOCK), place, into, offset + done, count);
            done += count;
        }
    }
}
