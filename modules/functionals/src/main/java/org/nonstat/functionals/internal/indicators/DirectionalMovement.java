package org.nonstat.functionals.internal.indicators;

/** Wilder's sums of the upward and the downward movement and of the true range. The first n − 1 terms are simply added. */
final class DirectionalMovement {
    private final int length;
    private int seen;
    private double highBefore;
    private double lowBefore;
    private double closeBefore;
    private double upward;
    private double downward;
    private double range;

    DirectionalMovement(int length) {
        this.length = length;
    }

    DirectionalMovement add(double high, double low, double close) {
        if (seen > 0) {
            double up = high - highBefore;
            double down = lowBefore - low;
            double kept = seen < length ? 1 : 1 - 1.0 / length;
            upward = kept * upward + (up > down && up > 0 ? up : 0);
            downward = kept * downward + (down > up && down > 0 ? down : 0);
            range = kept * range + RangeIndicator.trueRange(high, low, closeBefore);
        }
        seen = Math.min(seen, length) + 1;
        highBefore = high;
        lowBefore = low;
        closeBefore = close;
        return this;
    }

    double plus() {
        return percent(upward);
    }

    double minus() {
        return percent(downward);
    }

    private double percent(double movement) {
        return seen <= length ? Double.NaN : range > 0 ? 100 * movement / range : 0;
    }
}
