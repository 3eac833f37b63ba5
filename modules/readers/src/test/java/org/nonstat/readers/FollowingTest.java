package org.nonstat.readers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Extensions;
import org.nonstat.api.Source;
import org.nonstat.testkit.EdfFile;

@Timeout(60)
class FollowingTest {
    @TempDir
    Path folder;

    private final List<Double> seen = new ArrayList<>();

    private static String rows(int from, int to) {
        return IntStream.range(from, to).mapToObj(t -> t + "," + 3 * t + "\n").collect(Collectors.joining());
    }

    private static List<Double> multiplesOfThree(int count) {
        return IntStream.range(0, count).mapToObj(t -> 3.0 * t).toList();
    }

    private interface Writer {
        void afterArrival() throws IOException;
    }

    private void follow(String reader, Source source, Context context, Writer writer) throws IOException {
        Extensions.get(DataReader.class, reader).follow(source, Arguments.none(), context, rows -> {
            rows.main().values().stream().forEach(seen::add);
            try {
                writer.afterArrival();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void aStreamGivesEachRowOnceAndInOrder() throws IOException {
        byte[] table = ("seconds,x\n" + rows(0, 1500) + "\n").getBytes(UTF_8);
        follow("delimited", Source.of("-", new ByteArrayInputStream(table)), Context.create(), () -> {});
        assertThat(seen).isEqualTo(multiplesOfThree(1500));
    }

    @Test
    void aGrowingTableIsFollowedUntilItShrinks() throws IOException {
        Path file = Files.writeString(folder.resolve("live.csv"), "seconds,x\n" + rows(0, 60));
        assertThatThrownBy(() -> follow("delimited", Source.of(file), Context.create(), () -> {
                    if (seen.size() == 60) {
                        Files.writeString(file, rows(60, 90), StandardOpenOption.APPEND);
                    } else if (seen.size() == 90) {
                        Files.writeString(file, "");
                    }
                }))
                .hasMessageContaining("became shorter");
        assertThat(seen).isEqualTo(multiplesOfThree(90));
    }

    @Test
    void aGrowingRecordingGivesItsNewRecordsUntilCancelled() throws IOException {
        Path file = new EdfFile(2).signal("A", 4, t -> 3 * t).save(folder.resolve("live.edf"));
        Context context = Context.create();
        assertThatThrownBy(() -> follow("edf", Source.of(file), context, () -> {
                    if (seen.size() == 20) {
                        context.cancel();
                    } else {
                        new EdfFile(5).signal("A", 4, t -> 3 * t).save(file);
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).isEqualTo(multiplesOfThree(20));
    }

    @Test
    void anEmptyStreamIsNamed() {
        assertThatThrownBy(() ->
                        follow("delimited", Source.of("-", InputStream.nullInputStream()), Context.create(), () -> {}))
                .hasMessageContaining("it is empty");
    }
}
