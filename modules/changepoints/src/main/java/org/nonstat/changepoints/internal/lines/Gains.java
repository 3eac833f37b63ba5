package org.nonstat.changepoints.internal.lines;

import java.util.function.IntToDoubleFunction;

/** The squares that a constant or a line explains on any stretch, summed over the channels, in O(1) from running sums. */
final class Gains {
    private final double[][] sums;
    private final double[][] moments;
    private final int size;
    private double total;

    /** Each channel is centred, and divided by the root of its unit of variance. */
    Gains(Channels channels, IntToDoubleFunction unit) {
        size = channels.size();
        sums = new double[channels.count()][size + 1];
        moments = new double[channels.count()][size + 1];
        for (int c = 0; c < sums.length; c++) {
            double[] x = channels.get(c);
            Line line = Line.of(x, 0, size);
            double scale = line.flat() > 0 ? 1 / Math.sqrt(unit.applyAsDouble(c)) : 0;
            total += line.flat() * scale * scale;
            for (int i = 0; i < size; i++) {
                double value = (x[i] - line.mean()) * scale;
                sums[c][i + 1] = sums[c][i] + value;
                moments[c][i + 1] = moments[c][i] + value * i;
            }
        }
    }

    int size() {
        return size;
    }

    /** Returns all the squares that there are to explain. */
    double total() {
        return total;
    }

    /** Returns the gain of a constant, or of a line less the cost of its slope if that is more. */
    double of(int from, int to, double slopeCost) {
        double level = 0;
        for (double[] sum : sums) {
            level += (sum[to] - sum[from]) * (sum[to] - sum[from]);
        }
        return level / (to - from) + (Double.isInfinite(slopeCost) ? 0 : Math.max(0, ofSlope(from, to) - slopeCost));
    }

    double ofSlope(int from, int to) {
        double n = to - from;
        double squares = 0;
        for (int c = 0; c < sums.length; c++) {
            double moment = moments[c][to] - moments[c][from] - (from + to - 1.0) / 2 * (sums[c][to] - sums[c][from]);
            squares += moment * moment;
        }
        return n < 2 ? 0 : squares * 12 / (n * (n * n - 1));
    }

    /** Returns the gain of a stretch that is cut once. */
    double of(int from, int cut, int to, double slopeCost) {
        return of(from, cut, slopeCost) + of(cut, to, slopeCost);
    }
}
