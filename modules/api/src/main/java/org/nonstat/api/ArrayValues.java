package org.nonstat.api;

import java.util.Objects;

/** A stretch of an array. */
final class ArrayValues implements Values {
    private final double[] array;
    private final int start;
    private final int size;

    ArrayValues(double[] array, int start, int size) {
        this.array = array;
        this.start = start;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double get(int index) {
        return array[start + Objects.checkIndex(index, size)];
    }

    @Override
    public void read(int from, double[] into, int offset, int length) {
        System.arraycopy(array, Objects.checkFromToIndex(from, from + length, size) + start, into, offset, length);
    }

    @Override
    public Values slice(int from, int to) {
        return new ArrayValues(array, start + Objects.checkFromToIndex(from, to, size), to - from);
    }
}
