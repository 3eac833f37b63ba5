package org.nonstat.transforms.internal.filtering;

import org.nonstat.api.Values;

/** A channel less its reference. */
final class DifferenceValues extends BlockValues {
    private final Values channel;
    private final Values reference;

    DifferenceValues(Values channel, Values reference) {
        super(channel.size());
        this.channel = channel;
        this.reference = reference;
    }

    @Override
    double[] compute(int block) {
        double[] values = new double[length(block)];
        double[] taken = new double[values.length];
        channel.read(block * BLOCK, values, 0, values.length);
        reference.read(block * BLOCK, taken, 0, taken.length);
        for (int i = 0; i < values.length; i++) {
            values[i] -= taken[i];
        }
        return values;
    }
}
