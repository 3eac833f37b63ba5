package org.nonstat.functionals.internal;

/** The mean of the latest values, in constant time a step. It is NaN until it has seen enough. */
final class MovingAverage {
    private final double[] latest;
    private int place;
    private boolean full;
    private double sum;

    MovingAverage(int length) {
        latest = new double[length];
    }

    double next(double value) {
        sum += value - latest[place];
        latest[place++] = value;
        if (place == latest.length) {
            place = 0;
            full = true;
        }
        return full ? sum / latest.length : Double.NaN;
    }
}
