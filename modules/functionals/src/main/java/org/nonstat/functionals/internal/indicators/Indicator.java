package org.nonstat.functionals.internal.indicators;

/** A number that is worked out from one value at a time. It is NaN until it has seen enough. A condition is 1 or 0. */
public interface Indicator {
    /** Running sums carry rounding error, which must not count as a cross on a flat stretch. */
    double NOISE = 1e-12;

    double next(double value);

    /** Replaces each of some values by the indicator after it. One that is not finite is passed over, and gives NaN. */
    default void replace(double[] values, int count) {
        for (int k = 0; k < count; k++) {
            values[k] = Double.isFinite(values[k]) ? next(values[k]) : Double.NaN;
        }
    }

    /** Whether a exceeds b by more than rounding error. */
    static boolean exceeds(double a, double b) {
        return a - b > NOISE * Math.abs(b) || (a > b && Double.isInfinite(b));
    }
}
