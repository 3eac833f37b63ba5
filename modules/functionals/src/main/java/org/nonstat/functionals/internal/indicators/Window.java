package org.nonstat.functionals.internal.indicators;

import java.util.Arrays;

/** The latest values with their sums, in constant time a step. The sums are about a recent value, and are renewed once a round. */
public final class Window {
    private final double[] latest;
    private final double share;
    private int place;
    private boolean full;
    private boolean begun;
    private double origin;
    private double sum;
    private double squares;

    /** Σ k·x(k), with k from 0 for the oldest. */
    private double moment;

    public Window(int length) {
        latest = new double[length];
        share = 1.0 / length;
    }

    /** Takes a value, and returns this window. */
    public Window add(double value) {
        if (!begun) {
            begun = true;
            origin = value;
            Arrays.fill(latest, value);
        }
        double gone = latest[place] - origin;
        double come = value - origin;
        moment += (latest.length - 1) * come - (sum - gone);
        sum += come - gone;
        squares += come * come - gone * gone;
        latest[place++] = value;
        if (place == latest.length) {
            renew(value);
        }
        return this;
    }

    private void renew(double value) {
        place = 0;
        full = true;
        origin = value;
        sum = 0;
        squares = 0;
        moment = 0;
        for (int k = 0; k < latest.length; k++) {
            double x = latest[k] - origin;
            sum += x;
            squares += x * x;
            moment += k * x;
        }
    }

    public double mean() {
        return full ? origin + sum * share : Double.NaN;
    }

    /** With divisor n, as Bollinger's bands have it. */
    public double deviation() {
        double variance = squares * share - sum * share * sum * share;
        return !full
                ? Double.NaN
                : variance > 1e-14 * squares * share + 1e-24 * origin * origin ? Math.sqrt(variance) : 0;
    }

    /** The slope of the least-squares line, per step. */
    public double slope() {
        double n = latest.length;
        double slope = (moment - (n - 1) / 2 * sum) / (n * (n * n - 1) / 12);
        return !full ? Double.NaN : Math.abs(slope) > 1e-15 * Math.abs(origin) ? slope : 0;
    }

    /** How many deviations a value is above the mean; 0 in a flat window. */
    public double score(double value) {
        double deviation = deviation();
        return deviation == 0 ? 0 : (value - mean()) / deviation;
    }
}
