package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Source;
import org.nonstat.api.Table;
import org.nonstat.testkit.EdfFile;
import org.nonstat.testkit.Synthetic;

/** The monitor on streams and growing files, which need the readers and the command line. */
class MonitorTest {
    private static final String RECORDING = Outside.sample("recording.csv");
    private static final List<String> PLAN =
            List.of("--window", "200", "--step", "30", "--segment", "1000", "--baseline", "0:9000", "--vote", "2");

    @TempDir
    Path folder;

    private static Object[] monitor(Object... words) {
        return Stream.of(List.of("monitor"), List.of(words), PLAN)
                .flatMap(List::stream)
                .toArray();
    }

    private static List<String> raised(Stream<JsonNode> rows) {
        return rows.map(row -> row.path("series").asText("vote") + " " + row.get("start"))
                .sorted()
                .toList();
    }

    private static List<String> raised(JsonNode result) {
        return raised(Stream.concat(
                result.at("/tables/alarms").valueStream(),
                result.at("/tables/vote").valueStream()));
    }

    /** Gives a few bytes at a time, as a slow pipe does. */
    static InputStream trickle(byte[] bytes) {
        Random random = new Random(1);
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(3000)));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }

    @ParameterizedTest
    @CsvSource({"none, 17990", "diff, 14000"})
    void aStreamGivesTheAlarmsOfTheWholeFile(String transform, int event) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(RECORDING)));
        IntStream.of(5, 4000, 4001, 12_500)
                .forEach(i -> lines.set(i, lines.get(i).replaceFirst(",[^,]*", ",")));
        Path file = Files.write(folder.resolve("holes.csv"), lines);
        Object[] options = {"--transform", transform, "--events", event, "--wait", 10};
        Function<List<?>, Object[]> words = first ->
                monitor(Stream.concat(first.stream(), Arrays.stream(options)).toArray());
        Run live = Run.withInput(
                trickle(Files.readAllBytes(file)), words.apply(List.of("-", "--follow", "--format", "json")));
        assertThat(raised(live.out().lines().map(Run::parse)))
                .as(live.err())
                .isNotEmpty()
                .isEqualTo(raised(Run.json(words.apply(List.of(file)))));
    }

    @Test
    @Timeout(120)
    void aGrowingRecordingIsFollowedAcrossItsGaps() throws IOException {
        double[] x = Synthetic.normal(30_000, 1);
        byte[] bytes = new EdfFile(300)
                .statedRecords("-1")
                .signal("fast", 100, i -> (int) (100 * x[i] * (i > 15_000 && i / 200 % 2 == 0 ? 3 : 1)))
                .signal("slow", 50, i -> (int) (100 * x[i]))
                .annotations(
                        'D',
                        IntStream.range(0, 300)
                                .mapToObj(r -> "+" + (r < 200 ? r : r + 50) + "\24\24\0")
                                .toArray(String[]::new))
                .bytes();
        Path file = Files.write(folder.resolve("live.edf"), bytes);
        List<String> whole = raised(Run.json(monitor(file)).at("/tables/alarms").valueStream());
        Files.write(file, Arrays.copyOf(bytes, 5000));

        List<String> heard = new ArrayList<>();
        Context context = Context.create();
        Arguments arguments = Arguments.none()
                .with("follow", "true")
                .with("window", "200")
                .with("step", "30")
                .with("segment", "1000")
                .with("baseline", "0:9000");
        Job job = Job.of(Extensions.get(Analysis.class, "monitor"), List.of(Source.of(file)), arguments);
        assertThatThrownBy(() -> job.run(context.withAudience(news -> {
                    Table table = news.table("alarms");
                    IntStream.range(0, table.size())
                            .forEach(row -> heard.add(table.cell(row, 0) + " " + table.cell(row, 1)));
                    if (!grow(file, bytes)) {
                        context.cancel();
                    }
                })))
                .isInstanceOf(CancellationException.class);
        assertThat(heard).isNotEmpty().containsExactlyInAnyOrderElementsOf(whole);
    }

    private static boolean grow(Path file, byte[] whole) {
        try {
            int size = (int) Files.size(file);
            Files.write(
                    file,
                    Arrays.copyOfRange(whole, size, Math.min(whole.length, size + 3001)),
                    StandardOpenOption.APPEND);
            return size < whole.length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
