package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Extensions;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/** What the preparing commands save, read back. */
class PreparationTest {
    private static final String TICKS = """
            time,last,volume
            2024-01-02 10:00:05,10,1
            2024-01-02 10:00:30,14,2
            2024-01-02 10:00:50,9,3
            2024-01-02 10:01:10,12,4
            2024-01-03 10:00:00,24,5
            2024-01-03 10:00:20,30,6
            """;

    @TempDir
    Path folder;

    private Path file(String content) throws IOException {
        return Files.writeString(folder.resolve("in.csv"), content);
    }

    /** What a command saves, read back. */
    private Dataset made(String command, String content, Object... options) throws IOException {
        Path out = folder.resolve("out.csv");
        Run.json(Stream.concat(Stream.of(command, file(content), "--out", out), Arrays.stream(options))
                .toArray());
        return Datasets.read(out);
    }

    @Test
    void savedReturnsAreNotTakenForPrices() throws IOException {
        assertThat(made("convert", TICKS, "--column", "last", "--transform", "log-return")
                        .main()
                        .role()
                        .isPrice())
                .isFalse();
        assertThat(made("normalise", TICKS).main().role().isPrice()).isFalse();
        assertThat(made("convert", TICKS, "--column", "last", "--transform", "diff")
                        .main()
                        .role()
                        .isPrice())
                .isFalse();
    }

    @Test
    void textNeverBecomesAFormula() throws IOException {
        made("convert", "=SUM(A1),note\n-1.5,@cmd\n2.5,+x\n");
        assertThat(Files.readString(folder.resolve("out.csv")))
                .contains("'=SUM(A1)", "'@cmd", "'+x", "-1.5")
                .doesNotContain("'-1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "ru-RU", "ar-EG", "tr-TR"})
    void whatIsWrittenIsReadBackExactly(String locale) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            Random random = new Random(locale.hashCode());
            for (int trial = 0; trial < 25; trial++) {
                Series written = randomSeries(random);
                Result result = Result.builder()
                        .derived(Dataset.builder("x", Dataset.Kind.TABLE)
                                .series(List.of(written))
                                .build())
                        .build();
                try (OutputStream out = Files.newOutputStream(folder.resolve("x.csv"))) {
                    Extensions.get(ResultWriter.class, "csv").write(result, out);
                }
                Series read = Datasets.read(folder.resolve("x.csv")).main();
                assertThat(read.name()).isEqualTo(written.name());
                assertThat(read.toArray()).containsExactly(written.toArray());
                IntStream.range(0, read.size())
                        .forEach(i -> assertThat(read.timeline().timeText(i))
                                .isEqualTo(written.timeline().timeText(i)));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    private static Series randomSeries(Random random) {
        int size = 3 + random.nextInt(30);
        double scale = Math.pow(10, random.nextInt(-20, 20));
        double[] values = random.doubles(size).map(u -> (u - 0.5) * scale).toArray();
        values[1] = random.nextBoolean() ? Double.NaN : 1.234;
        Clock clock = Clock.values()[random.nextInt(Clock.values().length)];
        long unit = clock == Clock.DATE ? Clock.DAY : clock.hasDates() ? 1_000_000_007 : 1009;
        long[] times = random.longs(0, 50_000)
                .distinct()
                .limit(size)
                .sorted()
                .map(t -> t * unit)
                .toArray();
        List<String> names = List.of("x", "a, \"b\"", "Цена; x", "=1+1", "-x");
        return Series.of(
                names.get(random.nextInt(names.size())),
                Values.wrap(values),
                clock == Clock.NONE ? Timeline.indexed(size) : Timeline.stamped(clock, times));
    }
}
