package org.nonstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nonstat.api.Context;
import org.nonstat.api.Datasets;
import org.nonstat.api.Words;

/** Runs the built command line on large input within a stated heap, and prints what it took. */
public final class Scale {
    private static final Map<String, Runnable> SCENARIOS = new TreeMap<>(Map.ofEntries(
            Map.entry("reading", Scale::reading),
            Map.entry("monitor", Scale::monitor),
            Map.entry("detect", Scale::detect),
            Map.entry("alarms", DetectionRates::print),
            Map.entry("verdicts", ChangeRates::ofVerdicts),
            Map.entry("changes", ChangeRates::ofChanges),
            Map.entry("edges", EdgeRates::print),
            Map.entry("bundle", Scale::bundle),
            Map.entry("optimize", Scale::optimize),
            Map.entry("start", Scale::start),
            Map.entry("screen", FirstScreen::print)));

    private Scale() {}

    public static void main(String[] names) {
        for (String name : names.length == 0 ? SCENARIOS.keySet() : List.of(names)) {
            SCENARIOS
                    .getOrDefault(name, () -> System.out.println("Choose from " + SCENARIOS.keySet()))
                    .run();
        }
    }

    private static void reading() {
        // 1.2 × 8 bytes for each value, the JVM's own needs included.
        run((int) (1.2 * 8 * Fixtures.CHANNELS * Fixtures.TEXT_ROWS / (1 << 20)), "info", Fixtures.text());
        run(256, "info", Fixtures.recording(Fixtures.CHANNELS, 23_400_000));
    }

    private static void monitor() {
        Path file = Fixtures.recording(Fixtures.CHANNELS, Distances.SAMPLES);
        double once = bestOfThree(() -> run(512, "monitor", file));
        double tenfold =
                bestOfThree(() -> run(512, "monitor", Fixtures.recording(Fixtures.CHANNELS, 10 * Distances.SAMPLES)));
        List<int[]> codes = Datasets.read(file).series().stream()
                .map(series ->
                        series.values().stream().mapToInt(value -> (int) value).toArray())
                .toList();
        IntSummaryStatistics range = codes.stream().flatMapToInt(Arrays::stream).summaryStatistics();
        double recount = bestOfThree(() -> seconds(() -> Context.create()
                .map(
                        "",
                        codes.size(),
                        c -> Recount.sumOfGaps(codes.get(c), range.getMin(), range.getMax() - range.getMin() + 1))));
        System.out.println("whole process ÷ warm recount of " + Words.brief(recount) + " s: "
                + Words.brief(once / recount) + "; ten times the length: " + Words.brief(tenfold / once));
    }

    private static void detect() {
        Path file = Fixtures.recording(Fixtures.CHANNELS, Distances.SAMPLES);
        Path longer = Fixtures.recording(Fixtures.CHANNELS, 10 * Distances.SAMPLES);
        double monitor = bestOfThree(() -> run(512, "monitor", file));
        double once = bestOfThree(() -> run(512, "detect", file));
        double tenfold = bestOfThree(() -> run(512, "detect", longer));
        double wide = bestOfThree(() -> run(512, "detect", file, "--window", "50s", "--baseline", "0:30min"));
        System.out.println("detect ÷ monitor: " + Words.brief(once / monitor) + "; ten times the length: "
                + Words.brief(tenfold / once) + "; ten times the window: " + Words.brief(wide / once));
    }

    private static void bundle() {
        run(512, "generate", "samples/prices.csv", "--window", 500, "--horizon", 3000, "--paths", 1_000_000);
    }

    private static void optimize() {
        List<String> sizes = List.of(
                "--set",
                "fast=5:25:5",
                "--set",
                "slow=30:120:10",
                "--window",
                "500",
                "--horizon",
                "3000",
                "--paths",
                "10000");
        for (List<String> strategy : List.of(
                List.of("samples/prices.csv", "--functional", "ma-cross"),
                List.of("samples/daily.csv", "--long", "sma(fast) > sma(slow)", "--stop-loss", "2*atr(14)"))) {
            run(
                    512,
                    Stream.of(List.of("optimize"), strategy, sizes)
                            .flatMap(List::stream)
                            .toArray());
        }
    }

    private static void start() {
        try {
            Path small = Files.write(
                    Path.of("benchmarks/target/small.csv"),
                    Files.readAllLines(Path.of("samples/prices.csv")).subList(0, 100));
            double[] totals = new double[2];
            for (int round = -1; round < 10; round++) {
                Process bare = new ProcessBuilder("java", "-version")
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                totals[0] += seconds(() -> bare.onExit().join()) * Math.min(1, round + 1);
                totals[1] += run(256, "info", small) * Math.min(1, round + 1);
            }
            System.out.println("info ÷ java -version: " + Words.brief(totals[1] / totals[0]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double bestOfThree(DoubleSupplier seconds) {
        return DoubleStream.generate(seconds).limit(3).min().orElseThrow();
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns the seconds that a command took, start-up included. */
    static double run(int heapMegabytes, Object... words) {
        List<String> command = Stream.concat(Stream.of("application/target/nonstat/bin/nonstat"), Arrays.stream(words))
                .map(String::valueOf)
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("NONSTAT_JAVA_OPTS", "-Xmx" + heapMegabytes + "m");
        try {
            long start = System.nanoTime();
            int status = builder.start().onExit().join().exitValue();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != 0) {
                throw new IllegalStateException(command + " ended with status " + status);
            }
            System.out.println(Words.brief(seconds) + " s within " + heapMegabytes + " MB: "
                    + String.join(" ", command.subList(1, command.size())));
            return seconds;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
