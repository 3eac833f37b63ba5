package org.nonstat.functionals.internal.indicators;

/** A number that is worked out from one bar at a time. It is NaN until it has seen enough. Seeds are as in TA-Lib. */
public interface RangeIndicator {
    double next(double high, double low, double close);

    static double trueRange(double high, double low, double closeBefore) {
        return Math.max(high, closeBefore) - Math.min(low, closeBefore);
    }

    /** Lane's fast %K: where the close lies in the range of n bars, from 0 to 100; 50 in a flat range. */
    static RangeIndicator stochastic(int length) {
        Indicator highest = Indicators.highest(length);
        Indicator lowest = Indicators.lowest(length);
        return (high, low, close) -> {
            double top = highest.next(high);
            double bottom = lowest.next(low);
            return top == bottom ? 50 : 100 * (close - bottom) / (top - bottom);
        };
    }

    /** Wilder's +DI; ready at bar n + 1. */
    static RangeIndicator plusDi(int length) {
        DirectionalMovement movement = new DirectionalMovement(length);
        return (high, low, close) -> movement.add(high, low, close).plus();
    }

    /** Wilder's −DI; ready at bar n + 1. */
    static RangeIndicator minusDi(int length) {
        DirectionalMovement movement = new DirectionalMovement(length);
        return (high, low, close) -> movement.add(high, low, close).minus();
    }

    /** Wilder's average of 100·|+DI − −DI| / (+DI + −DI); ready at bar 2n. */
    static RangeIndicator adx(int length) {
        DirectionalMovement movement = new DirectionalMovement(length);
        Indicator average = Indicators.wilder(length);
        return (high, low, close) -> {
            double plus = movement.add(high, low, close).plus();
            double sum = plus + movement.minus();
            return Double.isNaN(sum) ? sum : average.next(sum > 0 ? 100 * Math.abs(plus - movement.minus()) / sum : 0);
        };
    }
}
