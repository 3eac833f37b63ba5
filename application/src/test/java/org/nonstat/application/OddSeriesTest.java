package org.nonstat.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Extensions;
import org.nonstat.testkit.Synthetic;

/** Every analysis meets odd series with a result or with our own error, never with a fault. */
class OddSeriesTest {
    static Stream<String> analyses() {
        return Extensions.all(Analysis.class).stream().map(Analysis::id);
    }

    private static Map<String, String> series() {
        double[] noise = Synthetic.normal(260, 1);
        Map<String, IntFunction<Object>> kinds = Map.of(
                "constant",
                t -> 5,
                "ramp",
                t -> t + 1,
                "one spike",
                t -> t == 250 ? 9 : 1,
                "two values",
                t -> 1 + t % 2,
                "huge",
                t -> 1e150 * noise[t],
                "tiny",
                t -> 1e-150 * noise[t],
                "far from zero",
                t -> 1e15 + Math.rint(noise[t]),
                "holes",
                t -> t % 3 == 0 ? "NA" : 10 + noise[t]);
        Map<String, String> files = new TreeMap<>();
        kinds.forEach((name, value) -> files.put(name, table("x", noise.length, value)));
        files.put("prices that stop", table("close", noise.length, t -> t < 100 ? 10 + noise[t] : 10));
        IntStream.of(1, 2, 3, 7).forEach(size -> files.put(size + " prices", table("close", size, t -> 10 + noise[t])));
        return files;
    }

    private static String table(String column, int size, IntFunction<Object> value) {
        return IntStream.range(0, size)
                .mapToObj(t -> LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(t) + "," + value.apply(t))
                .collect(Collectors.joining("\n", "time," + column + "\n", "\n"));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    @Timeout(120)
    void noneIsAFault(String id, @TempDir Path folder) {
        List<String> needed = Map.of(
                        "optimize",
                        List.of("--functional", "first-passage", "--set", "change=0.1,0.2", "--paths", "5"),
                        "recognize",
                        List.of("--library", Outside.sample("library.json"), "--window", "5"),
                        "test",
                        List.of("--paths", "1"),
                        "stress",
                        List.of("--paths", "3"),
                        "evaluate",
                        List.of("--paths", "5"),
                        "report",
                        List.of("--paths", "5"),
                        "generate",
                        List.of("--paths", "2"))
                .getOrDefault(id, List.of());
        assertThat(series().entrySet().stream().flatMap(file -> {
                    Run run = Run.withInput(
                            new ByteArrayInputStream(file.getValue().getBytes(UTF_8)),
                            Stream.concat(
                                            Stream.of(id, "-", "--details", "--out", folder.resolve("page.html")),
                                            needed.stream())
                                    .toArray());
                    return run.status() == 70 ? Stream.of(file.getKey() + ": " + run.err()) : Stream.empty();
                }))
                .isEmpty();
    }
}
