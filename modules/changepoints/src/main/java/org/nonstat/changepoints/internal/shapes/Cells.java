package org.nonstat.changepoints.internal.shapes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nonstat.changepoints.internal.lines.Batches;
import org.nonstat.changepoints.internal.lines.Channels;
import org.nonstat.transforms.Autocorrelation;

/**
 * How many equal cells a series is compared in. Cells that hold different parts of a cycle differ for that reason alone, so
 * a series that repeats itself gets cells of whole cycles.
 */
final class Cells {
    private static final int FEWEST_CYCLES = 10;
    private static final double REPEATS = 0.5;

    /** The multiples of a period correlate as well as it does, so the first lag that comes this near the best is taken. */
    private static final double NEAR_BEST = 0.85;

    private record Repeat(double lag, double correlation) {}

    private Cells() {}

    static int countFor(Channels channels) {
        int n = channels.size();
        int usual = Math.max(Math.max(60, Math.min(100, n / 8)), Math.min(256, n / 160));
        double cell = n / (double) usual;
        return IntStream.range(0, channels.count())
                .mapToObj(c -> repeat(channels.get(c)))
                .reduce((a, b) -> a.correlation() >= b.correlation() ? a : b)
                .filter(repeat -> repeat.correlation() > REPEATS && 4 * repeat.lag() > cell)
                .map(repeat -> (int) Math.round(n / repeat.lag() / Math.max(1, Math.round(cell / repeat.lag()))))
                .orElse(usual);
    }

    private static Repeat repeat(double[] x) {
        Batches batches = Batches.of(x);
        int n = batches.means().length;
        double[] r = Autocorrelation.of(batches.means(), n / FEWEST_CYCLES + 1);
        Arrays.setAll(r, lag -> r[lag] * n / (n - lag));
        int[] peaks = IntStream.range(1, r.length - 1)
                .dropWhile(lag -> r[lag] >= 0)
                .filter(lag -> r[lag] >= r[lag - 1] && r[lag] > r[lag + 1])
                .toArray();
        double best = Arrays.stream(peaks).mapToDouble(lag -> r[lag]).max().orElse(0);
        return Arrays.stream(peaks)
                .filter(lag -> r[lag] >= NEAR_BEST * best)
                // The top of the parabola through the peak and its neighbours.
                .mapToObj(lag -> new Repeat(
                        batches.length()
                                * (lag + (r[lag - 1] - r[lag + 1]) / (r[lag - 1] - 2 * r[lag] + r[lag + 1]) / 2),
                        r[lag]))
                .findFirst()
                .orElse(new Repeat(0, 0));
    }
}
