package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.testkit.Synthetic;

/** How often the verdict and the alarm are wrong, on seeded series whose truth is known. */
class ErrorRatesTest {
    private static final int WINDOW = 400;

    private static double rejected(int trials, LongFunction<double[]> series) {
        return LongStream.range(0, trials)
                        .parallel()
                        .filter(seed -> Stationarity.withWindow(WINDOW)
                                        .withPermutations(39)
                                        .measure(
                                                Series.of("x", series.apply(7919 * seed)),
                                                Context.create().withThreads(1).withSeed(seed))
                                        .pValue()
                                        .orElseThrow()
                                <= 0.05)
                        .count()
                / (double) trials;
    }

    @Test
    void stationarySeriesAreRarelyRejected() {
        assertThat(rejected(600, seed -> Synthetic.normal(11 * WINDOW, seed))).isBetween(0.02, 0.07);
        assertThat(rejected(600, seed -> Synthetic.rounded(Synthetic.normal(11 * WINDOW, seed), 1)))
                .isBetween(0.02, 0.07);
        assertThat(rejected(300, seed -> Synthetic.autoregressive(11 * WINDOW, 0.9, seed)))
                .isLessThanOrEqualTo(0.10);
    }

    @Test
    void aDriftingVarianceIsFound() {
        assertThat(rejected(100, seed -> {
                    double[] x = Synthetic.normal(11 * WINDOW, seed);
                    Arrays.setAll(x, i -> x[i] * Math.exp(0.5 * Math.sin(i / (double) WINDOW)));
                    return x;
                }))
                .isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void theCalibratedMonitorIsQuietUntilTheScaleAlternates() {
        int change = 900_000;
        List<Series> channels = IntStream.range(0, 12)
                .mapToObj(c -> {
                    double[] x = Synthetic.autoregressive(change + 30_000, 0.98, c);
                    Arrays.setAll(x, i -> Math.rint(10 * x[i] * (i >= change && (i - change) / 5000 % 2 == 0 ? 3 : 1)));
                    return Series.of("c" + c, x);
                })
                .toList();

        Monitor monitor = Monitor.withWindow(5000).withBaseline(0, 450_000);

        Monitoring calm = monitor.run(
                channels.stream().map(channel -> channel.slice(0, change)).toList(), Context.create());
        assertThat(calm.meanTimeInAlarm(Monitor.Rule.CALIBRATED)).isBetween(0.01, 0.10);
        assertThat(calm.meanTimeInAlarm(Monitor.Rule.PUBLISHED)).isBetween(0.3, 0.55);

        assertThat(monitor.run(channels, Context.create()).channels())
                .hasSize(channels.size())
                .allSatisfy(channel -> assertThat(channel.alarms())
                        .anyMatch(alarm -> alarm.end().orElse(Integer.MAX_VALUE) > change));
    }
}
