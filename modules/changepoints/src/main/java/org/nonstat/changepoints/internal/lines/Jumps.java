package org.nonstat.changepoints.internal.lines;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/** Single increments that dwarf those around them, and are not taken back. They are the steps of a wandering series. */
public final class Jumps {
    private static final int AROUND = 50;
    private static final int FEWEST_AROUND = 10;
    private static final double TIMES_USUAL = 10;

    /** Real increments have heavy tails, so Student's law with 5 degrees of freedom, at unit variance, gives the p-value. */
    private static final TDistribution INCREMENT = new TDistribution(null, 5);

    private final Channels channels;
    private final Map<Integer, Double> sizes = new TreeMap<>();

    /** The channels are without their outliers. */
    public Jumps(Channels channels) {
        this.channels = channels;
        for (int c = 0; c < channels.count(); c++) {
            search(channels.get(c));
        }
    }

    private void search(double[] x) {
        int n = x.length;
        for (int start = 1; start < n; start += AROUND) {
            int from = Math.max(1, start - AROUND);
            int to = Math.min(n, start + 2 * AROUND);
            double squares = 0;
            for (int i = from; i < to; i++) {
                squares += (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
            }
            for (int i = start; i < Math.min(n, start + AROUND) && to - from > FEWEST_AROUND; i++) {
                double square = (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
                double usual = Math.max(squares - square, 1e-12 * squares) / (to - from - 1);
                if (square > TIMES_USUAL * TIMES_USUAL * usual) {
                    sizes.merge(i, Math.sqrt(square / usual), Math::max);
                }
            }
        }
    }

    public List<Cut> cuts() {
        double tries = channels.size() * (double) channels.count();
        return Cut.apart(
                sizes.entrySet().stream()
                        .map(jump -> Cut.exact(
                                jump.getKey(),
                                jump.getValue() * jump.getValue(),
                                Math.min(
                                        1,
                                        2
                                                * tries
                                                * INCREMENT.cumulativeProbability(
                                                        -jump.getValue() * Math.sqrt(5 / 3.0)))))
                        .toList(),
                channels.size());
    }

    /** Returns whether the series would stray less without them. The drops of a sawtooth are what holds it in place. */
    public boolean displace(Channels closed) {
        int n = channels.size();
        return IntStream.range(0, channels.count())
                        .mapToDouble(
                                c -> Math.signum(Line.of(channels.get(c), 0, n).flat()
                                        - Line.of(closed.get(c), 0, n).flat()))
                        .sum()
                > 0;
    }

    /** Returns the channels as they would be without the jumps. */
    public Channels closed() {
        return channels.map(x -> {
            double[] closed = x.clone();
            double offset = 0;
            for (int i = 1; i < x.length; i++) {
                offset += sizes.containsKey(i) ? x[i] - x[i - 1] : 0;
                closed[i] -= offset;
            }
            return closed;
        });
    }
}
