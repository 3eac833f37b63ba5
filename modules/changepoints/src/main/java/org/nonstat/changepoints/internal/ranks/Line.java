package org.nonstat.changepoints.internal.ranks;

import org.apache.commons.math3.stat.StatUtils;

/** The least-squares line through a stretch, with the squares that a constant and the line leave. */
record Line(double middle, double mean, double slope, double flat, double sloped) {
    static Line of(double[] values, int from, int to) {
        double n = to - from;
        double mean = StatUtils.mean(values, from, to - from);
        double middle = (from + to - 1.0) / 2;
        double squares = 0;
        double products = 0;
        for (int i = from; i < to; i++) {
            squares += (values[i] - mean) * (values[i] - mean);
            products += (values[i] - mean) * (i - middle);
        }
        double slope = n < 2 ? 0 : products / (n * (n * n - 1) / 12);
        return new Line(middle, mean, slope, squares, Math.max(0, squares - slope * products));
    }

    double at(int index) {
        return mean + slope * (index - middle);
    }
}
