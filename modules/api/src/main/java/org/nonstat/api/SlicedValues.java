package org.nonstat.api;

import java.util.Objects;

/** A stretch of other values. */
class SlicedValues implements Values {
    private final Values whole;
    private final int start;
    private final int size;

    SlicedValues(Values whole, int start, int size) {
        this.whole = whole;
        this.start = start;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double get(int index) {
        return whole.get(inWhole(index, 1));
    }

    @Override
    public void read(int from, double[] into, int offset, int length) {
        whole.read(inWhole(from, length), into, offset, length);
    }

    final int inWhole(int from, int length) {
        return start + Objects.checkFromToIndex(from, from + length, size);
    }

    /** A stretch that keeps its integer codes. */
    static final class Coded extends SlicedValues implements CodedValues {
        private final CodedValues coded;

        Coded(CodedValues whole, int start, int size) {
            super(whole, start, size);
            this.coded = whole;
        }

        @Override
        public double gain() {
            return coded.gain();
        }

        @Override
        public void readCodes(int from, int[] into, int offset, int length) {
            coded.readCodes(inWhole(from, length), into, offset, length);
        }
    }
}
