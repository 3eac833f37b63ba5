package org.nonstat.stationarity;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/** The definitions, written as slowly and plainly as they read. */
final class Definitions {
    private Definitions() {}

    static double[] supDistances(double[] x, int window, int shift, int step) {
        return IntStream.iterate(0, s -> s + shift + window <= x.length, s -> s + step)
                .mapToDouble(s -> {
                    double[] first = Arrays.copyOfRange(x, s, s + window);
                    double[] second = Arrays.copyOfRange(x, s + shift, s + shift + window);
                    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                            .distinct()
                            .map(point ->
                                    Math.abs(atOrBelow(first, point) - atOrBelow(second, point)) / (double) window)
                            .max()
                            .orElseThrow();
                })
                .toArray();
    }

    /** The same for adjacent windows, by Commons Math, which is quick enough for long ones. */
    static double[] sortedSupDistances(double[] x, int window, int step) {
        return IntStream.iterate(window, s -> s + window <= x.length, s -> s + step)
                .mapToDouble(s -> new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovStatistic(
                                Arrays.copyOfRange(x, s - window, s), Arrays.copyOfRange(x, s, s + window)))
                .toArray();
    }

    /** The largest ρ that at least a share ρ of the distances reach, which is a distance or a multiple of 1/m. */
    static double level(double[] distances) {
        int m = distances.length;
        return DoubleStream.concat(
                        Arrays.stream(distances), IntStream.rangeClosed(0, m).mapToDouble(i -> i / (double) m))
                .filter(rho -> Arrays.stream(distances).filter(d -> d >= rho).count() / (double) m >= rho)
                .max()
                .orElseThrow();
    }

    private static int atOrBelow(double[] values, double point) {
        int count = 0;
        for (double value : values) {
            count += value <= point ? 1 : 0;
        }
        return count;
    }
}
