package org.nonstat.transforms.internal.statistics;

import org.nonstat.api.Values;

/** The least and the greatest value of a series; infinite if it is empty. */
public record Extent(double min, double max) {
    private static final int BLOCK = 8192;

    /** Reads by blocks, since a recording may be far larger than memory. */
    public static Extent of(Values values) {
        double[] block = new double[BLOCK];
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (long from = 0; from < values.size(); from += block.length) {
            int length = (int) Math.min(block.length, values.size() - from);
            values.read((int) from, block, 0, length);
            for (int i = 0; i < length; i++) {
                min = block[i] < min ? block[i] : min;
                max = block[i] > max ? block[i] : max;
            }
        }
        return new Extent(min, max);
    }
}
