package org.nonstat.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Alarm;
import org.nonstat.stationarity.Detection;
import org.nonstat.stationarity.Detector;
import org.nonstat.testkit.Synthetic;

/** The detector's false alarms and delays on simulated channels. A run is four baselines long, and changes half-way. */
final class DetectionRates {
    private static final int RUNS = 40;
    private static final int WARM_UP = 500;

    private DetectionRates() {}

    static void print() {
        for (int baseline : new int[] {100, 400, 2000, 15_000}) {
            for (int channels : new int[] {1, 8, 19, 64}) {
                double[] shares = runs(channels, baseline, 0.98, (x, c) -> {}).stream()
                        .mapToDouble(Detection::timeInAlarm)
                        .sorted()
                        .toArray();
                System.out.println(channels + " AR(0.98) channels, baseline " + baseline + ": in alarm "
                        + Words.percent(Arrays.stream(shares).sum() / RUNS) + ", worst run "
                        + Words.percent(shares[RUNS - 1]));
            }
        }
        change(
                "a step of 10 deviations in 1 of 64",
                64,
                (x, c) -> Arrays.setAll(x, t -> x[t] + (c == 0 && isLate(x, t) ? 10 : 0)));
        change(
                "a step of 1 deviation in 1 of 8",
                8,
                (x, c) -> Arrays.setAll(x, t -> x[t] + (c == 0 && isLate(x, t) ? 1 : 0)));
        change("1 of 64 freezes", 64, (x, c) -> Arrays.setAll(x, t -> c == 0 && isLate(x, t) ? x[t - 1] : x[t]));
        change(
                "1 of 8 drifts, and jumps by 10 deviations",
                8,
                (x, c) -> Arrays.setAll(x, t -> x[t] + (c == 0 ? 40.0 * t / x.length + (isLate(x, t) ? 10 : 0) : 0)));
        change(
                "the spread of all 19 rises by 20%",
                19, (x, c) -> Arrays.setAll(x, t -> x[t] * (isLate(x, t) ? 1.2 : 1)));
    }

    private static boolean isLate(double[] x, int t) {
        return t >= x.length / 2;
    }

    private static void change(String name, int channels, ObjIntConsumer<double[]> plant) {
        for (int baseline : new int[] {400, 2000}) {
            int[] delays = runs(channels, baseline, 0, plant).stream()
                    .flatMapToInt(found -> found.alarms().stream()
                            .mapToInt(Alarm::start)
                            .map(row -> row - 2 * baseline)
                            .filter(delay -> delay > 0)
                            .limit(1))
                    .sorted()
                    .toArray();
            System.out.println(name + ", baseline " + baseline + ": found in " + delays.length + " of " + RUNS
                    + (delays.length == 0 ? "" : ", median delay " + delays[delays.length / 2]));
        }
    }

    private static List<Detection> runs(int channels, int baseline, double phi, ObjIntConsumer<double[]> plant) {
        return IntStream.range(0, RUNS)
                .mapToObj(run -> IntStream.range(0, channels)
                        .mapToObj(c -> {
                            int end = WARM_UP + 4 * baseline;
                            double[] x = Arrays.copyOfRange(
                                    Synthetic.autoregressive(end, phi, 1000L * run + c), WARM_UP, end);
                            plant.accept(x, c);
                            return Series.of("c" + c, x);
                        })
                        .toList())
                .map(recording ->
                        Detector.withDefaults().withBaseline(0, baseline).run(recording, Context.create()))
                .toList();
    }
}
