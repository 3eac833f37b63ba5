package org.nonstat.functionals.internal.trading;

/** A factor on the size of a position, and its exits as distances in price. One that is not set is infinite. */
public record Bracket(double size, double stopLoss, double takeProfit, double trailingStop) {
    public static final Bracket NONE =
            new Bracket(1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** One that is NaN counts as set. */
    boolean hasStops() {
        return stopLoss != Double.POSITIVE_INFINITY
                || takeProfit != Double.POSITIVE_INFINITY
                || trailingStop != Double.POSITIVE_INFINITY;
    }
}
