package org.nonstat.changepoints.internal.lines;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The least-squares line through a stretch, with the squares that a constant and the line leave. */
public record Line(double middle, double mean, double slope, double flat, double sloped) {
    public static Line of(double[] values, int from, int to) {
        double n = to - from;
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] - values[from];
        }
        double mean = values[from] + sum / n;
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

    /** Returns this line, or the constant if it is not to slope. */
    public Line slopingIf(boolean slopes) {
        return slopes ? this : new Line(middle, mean, 0, flat, flat);
    }

    /** Returns the deviance of the slope in noise whose variance is what the line leaves. */
    public double slopeDeviance(int size) {
        return flat > sloped ? (flat - sloped) * (size - 2) / Math.max(sloped, 1e-12 * flat) : 0;
    }

    public double at(double index) {
        return mean + slope * (index - middle);
    }

    /** Returns the index of the value farthest from the line, if it lies eight deviations out by all but its two neighbours on each side. */
    public OptionalInt outlier(double[] values, int from, int to) {
        int index = IntStream.range(from, to)
                .reduce((a, b) -> Math.abs(values[a] - at(a)) >= Math.abs(values[b] - at(b)) ? a : b)
                .orElse(from);
        double others = IntStream.range(from, to)
                .filter(i -> Math.abs(i - index) > 2)
                .mapToDouble(i -> Math.pow(values[i] - at(i), 2))
                .average()
                .orElse(Double.NaN);
        return to - from >= 20 && sloped > 1e-12 * flat && Math.pow(values[index] - at(index), 2) > 64 * others
                ? OptionalInt.of(index)
                : OptionalInt.empty();
    }

    /** Writes what the line leaves of the values into the same places of another array. */
    public void subtract(double[] values, int from, int to, double[] into) {
        for (int i = from; i < to; i++) {
            into[i] = values[i] - at(i);
        }
    }
}
