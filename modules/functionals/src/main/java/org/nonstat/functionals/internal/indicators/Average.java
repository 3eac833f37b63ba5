package org.nonstat.functionals.internal.indicators;

/** The mean of the latest values. */
public final class Average implements Indicator {
    private final double[] latest;
    private int place;
    private double sum;

    /** 1/n once the window is full. */
    private double share = Double.NaN;

    /** The sum of this round alone, which replaces the running one so that rounding errors do not pile up. */
    private double round;

    Average(int length) {
        latest = new double[length];
    }

    @Override
    public double next(double value) {
        sum += value - latest[place];
        round += value;
        latest[place++] = value;
        if (place == latest.length) {
            place = 0;
            share = 1.0 / latest.length;
            sum = round;
            round = 0;
        }
        return sum * share;
    }

    @Override
    public void replace(double[] values, int count) {
        for (int k = 0; k < count; k++) {
            k = within(values, k, Math.min(count, k + latest.length - 1 - place));
            if (k < count) {
                values[k] = Double.isFinite(values[k]) ? next(values[k]) : Double.NaN;
            }
        }
    }

    /** Takes finite values that do not end the round, with the sums in registers, and returns where it stopped. */
    private int within(double[] values, int from, int to) {
        double[] ring = latest;
        double all = sum;
        double own = round;
        double weight = share;
        int shift = place - from;
        int k = from;
        for (; k < to && Double.isFinite(values[k]); k++) {
            double value = values[k];
            all += value - ring[k + shift];
            own += value;
            ring[k + shift] = value;
            values[k] = all * weight;
        }
        sum = all;
        round = own;
        place = k + shift;
        return k;
    }
}
