package org.nonstat.functionals.internal.indicators;

import java.util.Arrays;

/** The value some steps ago. It keeps its place even over values that are not finite. */
final class Lag implements Indicator {
    private final double[] latest;
    private int place;

    Lag(int steps) {
        latest = new double[steps + 1];
        Arrays.fill(latest, Double.NaN);
    }

    @Override
    public double next(double value) {
        latest[place] = value;
        place = place + 1 == latest.length ? 0 : place + 1;
        return latest[place];
    }

    @Override
    public void replace(double[] values, int count) {
        int steps = latest.length - 1;
        if (count < steps) {
            for (int k = 0; k < count; k++) {
                values[k] = next(values[k]);
            }
            return;
        }
        double[] newest = Arrays.copyOfRange(values, count - steps, count);
        System.arraycopy(values, 0, values, steps, count - steps);
        for (int k = 0; k < steps; k++) {
            values[k] = latest[(place + 1 + k) % latest.length];
        }
        System.arraycopy(newest, 0, latest, 1, steps);
        place = 0;
    }
}
