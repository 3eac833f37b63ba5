package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;

/**
 * Shares each value between its two neighbours among some points, so that its mean stays. A value beyond the points counts
 * as the last of them. This is the detector's inner loop, so it works in whole numbers and looks cells up in a table.
 */
final class LinearBinning {
    /** The weight of one value. Whole numbers keep sliding sums exact however long they run. */
    static final long WEIGHT = 1 << 20;

    private static final int PLACE_BITS = 30;
    private static final int SLOT_SHIFT = 18;

    /** A tally holds the sum of a cell's places in its low bits, and their count above them. */
    private static final int COUNT_SHIFT = 44;

    private static final int MOST_IN_TALLY = 1 << (COUNT_SHIFT - PLACE_BITS - 1);

    private final double lowest;
    private final double highest;
    private final double scale;
    private final int[] places;
    private final double[] slopes;
    private final long[] tallies;

    /** Points are rounded to the edges of equal slots, so that a value's slot gives its cell with no search. */
    private final byte[] cellOfSlot = new byte[(1 << (PLACE_BITS - SLOT_SHIFT)) + 1];

    /** The points ascend, and are from 2 to 127. */
    LinearBinning(double[] points) {
        this.lowest = points[0];
        this.highest = points[points.length - 1];
        this.scale = (1 << PLACE_BITS) / (highest - lowest);
        this.places = Arrays.stream(points)
                .mapToInt(point -> ((place(point) + (1 << (SLOT_SHIFT - 1))) >> SLOT_SHIFT) << SLOT_SHIFT)
                .toArray();
        this.slopes = new double[points.length - 1];
        this.tallies = new long[points.length - 1];
        for (int cell = 0; cell < slopes.length; cell++) {
            slopes[cell] = WEIGHT / (double) Math.max(1, places[cell + 1] - places[cell]);
            Arrays.fill(cellOfSlot, places[cell] >> SLOT_SHIFT, cellOfSlot.length, (byte) cell);
        }
    }

    /** Adding 2⁵² leaves the nearest whole number in the low bits, at less cost than a cast. */
    private int place(double value) {
        return (int) Double.doubleToRawLongBits((value - lowest) * scale + 0x1p52);
    }

    /** Adds values to the weights of the points, and passes over NaN. */
    void add(double[] values, int from, int to, long[] weights) {
        for (int start = from; start < to; start += MOST_IN_TALLY) {
            tally(values, start, Math.min(to, start + MOST_IN_TALLY));
            for (int cell = 0; cell < tallies.length; cell++) {
                if (tallies[cell] != 0) {
                    long count = tallies[cell] >> COUNT_SHIFT;
                    long above = tallies[cell] - (count << COUNT_SHIFT) - count * places[cell];
                    long upper = Math.round(above * slopes[cell]);
                    weights[cell] += count * WEIGHT - upper;
                    weights[cell + 1] += upper;
                    tallies[cell] = 0;
                }
            }
        }
    }

    private void tally(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double value = values[i];
            if (!(value >= lowest && value <= highest)) {
                if (Double.isNaN(value)) {
                    continue;
                }
                value = value < lowest ? lowest : highest;
            }
            int place = place(value);
            tallies[cellOfSlot[place >> SLOT_SHIFT]] += (1L << COUNT_SHIFT) + place;
        }
    }
}
