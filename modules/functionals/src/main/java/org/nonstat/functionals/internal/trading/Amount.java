package org.nonstat.functionals.internal.trading;

import java.util.function.IntToDoubleFunction;

/**
 * A size or a stop on one tape.
 *
 * @param values its value at the close at each place, or NaN while it is not ready
 * @param distance whether a stop is in the units of the price, and not a share of it
 */
public record Amount(IntToDoubleFunction values, boolean distance) {
    /** A stop that is not set. */
    static final Amount NONE = new Amount(place -> Double.POSITIVE_INFINITY, true);

    public static Amount fixed(double share) {
        return Double.isInfinite(share) ? NONE : new Amount(place -> share, false);
    }

    /** How far a stop lies from a price. */
    double from(double price, int place) {
        return values.applyAsDouble(place) * (distance ? 1 : price);
    }
}
