package org.nonstat.changepoints.internal.lines;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * One or more series on the same rows, whose evidence is added up. Channels that move together repeat each other, so d of
 * them count as d²/Σρ² independent ones (Satterthwaite).
 */
public final class Channels {
    private static final int SAMPLE = 4096;
    private static final int LONGER_LAG = 32;

    private final double[][] values;
    private final double independent;

    private Channels(double[][] values, double independent) {
        this.values = values;
        this.independent = independent;
    }

    /** Slow swings are often shared more than fast noise is, so the differences at a short and a longer lag are both tried. */
    public static Channels of(double[]... values) {
        return new Channels(
                values,
                Math.min(
                        independent(values, 1),
                        independent(values, Math.max(1, Math.min(LONGER_LAG, values[0].length / 50)))));
    }

    private static double independent(double[][] values, int lag) {
        int starts = values[0].length - lag;
        int count = Math.min(SAMPLE, starts);
        double[][] increments = Arrays.stream(values)
                .map(x -> IntStream.range(0, count)
                        .map(k -> (int) ((long) starts * k / count))
                        .mapToDouble(i -> x[i + lag] - x[i])
                        .toArray())
                .toArray(double[][]::new);
        double squares = values.length;
        for (int a = 0; a < values.length && count > 2; a++) {
            for (int b = 0; b < a; b++) {
                double rho = new PearsonsCorrelation().correlation(increments[a], increments[b]);
                squares += Double.isNaN(rho) ? 0 : 2 * rho * rho;
            }
        }
        return values.length * (double) values.length / squares;
    }

    public int count() {
        return values.length;
    }

    public int size() {
        return values[0].length;
    }

    public double[] get(int channel) {
        return values[channel];
    }

    public Channels map(UnaryOperator<double[]> function) {
        return new Channels(Arrays.stream(values).map(function).toArray(double[][]::new), independent);
    }

    public Channels slice(int from, int to) {
        return from == 0 && to == size() ? this : map(x -> Arrays.copyOfRange(x, from, to));
    }

    /** Returns the channels that a function of each one's number gives. */
    public Channels replace(IntFunction<double[]> function) {
        return new Channels(IntStream.range(0, count()).mapToObj(function).toArray(double[][]::new), independent);
    }

    /** Returns the increments, with the first one repeated so that they keep their rows. */
    public Channels increments() {
        return map(x -> IntStream.range(0, x.length)
                .mapToDouble(i -> x[Math.max(1, i)] - x[Math.max(1, i) - 1])
                .toArray());
    }

    /** Returns how many channels tell the same as one. */
    double repetition() {
        return count() / independent;
    }

    /** Returns the z² of one normal value that is as rare as a sum of z² over the channels, by the exponent of the χ² tail. */
    public double asOne(double sum) {
        double deviance = sum / repetition();
        double m = independent - 1;
        return m < 1e-9 ? deviance : deviance <= m ? 0 : deviance - m - m * Math.log(deviance / m);
    }

    /** Returns about the sum over the channels that is as rare as this z². */
    double asSum(double deviance) {
        double m = Math.max(0, independent - 1);
        return (deviance + m + Math.sqrt(2 * m * deviance)) * repetition();
    }
}
