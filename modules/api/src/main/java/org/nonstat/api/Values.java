package org.nonstat.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A fixed sequence of numbers that is read by blocks, so that it may stay in its file. NaN marks a missing value.
 * Implementations never change and may be read by several threads at once.
 */
public interface Values {
    /** Returns a copy of the given numbers. */
    static Values of(double... values) {
        return wrap(values.clone());
    }

    /** Returns a view of the array. The caller must not change the array while the view is in use. */
    static Values wrap(double[] values) {
        return new ArrayValues(values, 0, values.length);
    }

    /** Returns values that are computed from their index on every read. */
    static Values computed(int size, IntToDoubleFunction valueAt) {
        return new Values() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public double get(int index) {
                return valueAt.applyAsDouble(Objects.checkIndex(index, size));
            }
        };
    }

    int size();

    double get(int index);

    /** Copies {@code length} values, starting at {@code from}, to {@code into[offset…]}. */
    default void read(int from, double[] into, int offset, int length) {
        for (int i = 0; i < length; i++) {
            into[offset + i] = get(from + i);
        }
    }

    /** Returns a view of the values from {@code from} up to, but not including, {@code to}. */
    default Values slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return new SlicedValues(this, from, to - from);
    }

    /** Returns the index of the first value that is at least {@code x}, or the size if there is none. The values must ascend. */
    default int firstFrom(double x) {
        int low = 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (get(middle) < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    default double[] toArray() {
        double[] copy = new double[size()];
        read(0, copy, 0, copy.length);
        return copy;
    }

    /** Returns the values in order, read a block at a time. */
    default DoubleStream stream() {
        int block = 8192;
        return IntStream.range(0, (int) ((size() + (long) block - 1) / block))
                .mapToObj(k -> slice(k * block, (int) Math.min(size(), (k + 1L) * block))
                        .toArray())
                .flatMapToDouble(Arrays::stream);
    }
}
