package org.nonstat.api;

import java.util.Objects;

/**
 * Values that are stored as integers, as an analogue-to-digital converter gives them: value = gain · code + offset.
 * None is missing. Order statistics can work on the codes alone.
 */
public interface CodedValues extends Values {
    /** Returns the size of one code step. It may be negative, and is zero for a dead channel. */
    double gain();

    /** Copies {@code length} codes, starting at {@code from}, to {@code into[offset…]}. */
    void readCodes(int from, int[] into, int offset, int length);

    @Override
    default CodedValues slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return new SlicedValues.Coded(this, from, to - from);
    }
}
