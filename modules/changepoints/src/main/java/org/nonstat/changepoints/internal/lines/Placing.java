package org.nonstat.changepoints.internal.lines;

import java.util.function.IntToDoubleFunction;

/**
 * The best place for one cut of a stretch.
 *
 * @param turn whether two lines that meet there fit about as well as two that are free to part
 */
record Placing(Place place, boolean turn) {
    /** The deviance by which two free lines must beat two that meet, to show a step. */
    private static final double STEP = 14;

    /** The noise is the variance that one value of each channel counts with. The stretch is cut at {@code known} now. */
    static Placing of(Channels all, int from, int known, int to, boolean slopes, IntToDoubleFunction noise) {
        Channels part = all.slice(from, to);
        int n = part.size();
        int first = Math.max(1, Math.min(known - from, Merging.SHORTEST));
        int last = Math.max(known - from, n - Merging.SHORTEST);
        IntToDoubleFunction unit = c -> noise.applyAsDouble(c) * part.repetition() + Double.MIN_NORMAL;
        Gains gains = new Gains(part, unit);
        double slopeCost = slopes ? 0 : Double.POSITIVE_INFINITY;
        Place free = Place.of(first, last, i -> gains.of(0, i, n, slopeCost));
        if (slopes) {
            double[] profile = new double[n];
            for (int c = 0; c < part.count(); c++) {
                addHinges(part.get(c), unit.applyAsDouble(c), profile);
            }
            Place turn = Place.of(first, last, i -> profile[i]);
            double better = gains.of(0, free.index(), n, 0) - gains.of(0, n, 0) - profile[turn.index()];
            if (part.asOne(Math.max(0, better) * part.repetition()) < STEP) {
                return new Placing(turn.plus(from), true);
            }
        }
        return new Placing(free.plus(from), false);
    }

    /** Adds the deviance of the hinge max(0, t − c) beside one line, for every c. */
    private static void addHinges(double[] x, double noise, double[] profile) {
        double n = x.length;
        Line line = Line.of(x, 0, x.length);
        double sum = 0;
        double product = 0;
        for (int c = x.length - 2; c > 0; c--) {
            sum += x[c + 1] - line.at(c + 1.0);
            product += sum;
            double m = n - c - 1;
            double squares = c * (c + 1.0) * m * (m + 1) * (1 + (m + 1) * (c + 1) + m * c) / (6 * n * (n * n - 1));
            profile[c] += product * product / squares / noise;
        }
    }
}
