package org.nonstat.functionals.internal.indicators;

/** Wilder's average: weights 1/n, begun as the mean of the first n values. */
final class Wilder implements Indicator {
    private final double weight;
    private int wanting;
    private double mean;

    Wilder(int length) {
        this.weight = 1.0 / length;
        this.wanting = length;
    }

    @Override
    public double next(double value) {
        mean = (wanting > 0 ? 1 : 1 - weight) * mean + weight * value;
        wanting = Math.max(0, wanting - 1);
        return wanting > 0 ? Double.NaN : mean;
    }

    @Override
    public void replace(double[] values, int count) {
        int k = 0;
        for (; k < count && wanting > 0; k++) {
            values[k] = Double.isFinite(values[k]) ? next(values[k]) : Double.NaN;
        }
        double kept = 1 - weight;
        double now = mean;
        for (; k < count; k++) {
            if (Double.isFinite(values[k])) {
                now = kept * now + weight * values[k];
                values[k] = now;
            } else {
                values[k] = Double.NaN;
            }
        }
        mean = now;
    }
}
