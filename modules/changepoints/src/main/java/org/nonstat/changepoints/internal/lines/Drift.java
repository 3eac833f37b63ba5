package org.nonstat.changepoints.internal.lines;

import org.apache.commons.math3.special.Erf;

/**
 * The line through one segment, and how often noise with the segment's memory slopes as clearly.
 *
 * @param pValue with the allowance for the other segments, by this one's share of the series
 */
public record Drift(Line line, double pValue) {
    /** A rise over the whole segment of less than the least is not tested. */
    public static Drift of(double[] x, int from, int to, double least) {
        int n = to - from;
        Line line = Line.of(x, from, to);
        if (n <= Merging.SHORTEST || Math.abs(line.slope()) * n <= least) {
            return new Drift(line, 1);
        }
        double[] e = new double[n];
        for (int i = 0; i < n; i++) {
            e[i] = x[from + i] - line.at(from + i);
        }
        boolean exact = line.sloped() <= 1e-12 * line.flat();
        double memory = exact ? 1 : Math.max(Memory.time(e, 0, n, 2), Memory.leastInflation(e, n));
        double deviance = Memory.allowing(line.slopeDeviance(n) / memory, memory, n);
        return new Drift(line, Math.min(1, Erf.erfc(Math.sqrt(deviance / 2)) * x.length / n));
    }
}
