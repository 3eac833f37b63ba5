package org.nonstat.functionals.internal.indicators;

import java.util.Arrays;

/**
 * The highest or the lowest of the latest values by van Herk's method: that of this round so far, and of the rest of the
 * round before. Values are kept as whole numbers in the same order, whose maximum takes neither a branch nor a check for NaN.
 */
final class Extreme implements Indicator {
    /** This round's values up to the place, and from it on the extreme of each rest of the round before. */
    private final long[] latest;

    /** Turns the order round for the lowest. */
    private final long flip;

    private final double[] one = new double[1];
    private int place;
    private long round = Long.MIN_VALUE;

    Extreme(int length, boolean highest) {
        this.latest = new long[length];
        this.flip = highest ? 0 : -1;
        // In either order this is a NaN, and above every number.
        Arrays.fill(latest, Long.MAX_VALUE);
    }

    /** Its own inverse. */
    private static long ordered(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    @Override
    public double next(double value) {
        one[0] = value;
        replace(one, 1);
        return one[0];
    }

    @Override
    public void replace(double[] values, int count) {
        long[] ring = latest;
        long best = round;
        int at = place;
        for (int k = 0; k < count; k++) {
            if (!Double.isFinite(values[k])) {
                values[k] = Double.NaN;
                continue;
            }
            long key = ordered(Double.doubleToRawLongBits(values[k])) ^ flip;
            best = Math.max(best, key);
            ring[at++] = key;
            if (at == ring.length) {
                for (int back = at - 2; back >= 0; back--) {
                    key = Math.max(key, ring[back]);
                    ring[back] = key;
                }
                at = 0;
                best = Long.MIN_VALUE;
            }
            values[k] = Double.longBitsToDouble(ordered(Math.max(best, ring[at]) ^ flip));
        }
        round = best;
        place = at;
    }
}
