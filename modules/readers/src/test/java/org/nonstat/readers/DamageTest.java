package org.nonstat.readers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.testkit.EdfFile;

/** A damaged file ends in data or in our own error. The test JVM's small heap catches a huge allocation. */
class DamageTest {
    private static final String TABLE =
            "# note\nDate;Time;\"Close\";Vol\n13.01.2024;10:00:00;1.234,5;2K\n14.01.2024;10:00:01;1.235,5;\n15.01.2024;10:00:02;-7e2;4\n";

    static Stream<byte[]> files() throws IOException {
        return Stream.of(
                TABLE.getBytes(UTF_8),
                TABLE.getBytes(StandardCharsets.UTF_16),
                "1704153600000,2.0,4.0,1.0,3.0\n1704153660000,3.0,6.0,2.0,5.0\n".getBytes(UTF_8),
                "time,mag\n2024-01-02T03:00:00.5+03:00,1\n\"Jan 3, 2024 1:00 PM\",2\n".getBytes(UTF_8),
                Read.gzip(TABLE),
                Read.zip("a.csv", TABLE, "b.csv", TABLE.replace("2024", "2025")),
                Read.workbook("<row r='1'><c r='A1' s='1'><v>45293</v></c><c r='B1'><v>1.5</v></c></row>"),
                new EdfFile(2)
                        .signal("A", 4, i -> i)
                        .annotations('D', "+0\24\24\0+0.5\0251\24x\24\0", "+5\24\24\0")
                        .bytes());
    }

    @ParameterizedTest(name = "file {index}")
    @MethodSource("files")
    @Timeout(120)
    void damageNeverCrashes(byte[] whole) {
        assertThat(Read.bytes(whole).main().size()).isPositive();
        Random random = new Random(whole.length);
        byte[] likely = "0199-+.,;:\"\n eE\0\24".getBytes(UTF_8);
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int change = random.nextInt(8); change > 0; change--) {
                bytes[random.nextInt(bytes.length)] =
                        trial % 3 == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            }
            assertThat(catchThrowable(() -> readWhole(bytes)))
                    .as("trial %d", trial)
                    .satisfiesAnyOf(
                            thrown -> assertThat(thrown).isNull(),
                            thrown -> assertThat(thrown).isInstanceOf(NonstatException.class));
        }
    }

    private static void readWhole(byte[] bytes) {
        for (Series series : Read.bytes(bytes).series()) {
            IntStream.range(0, series.toArray().length).forEach(series.timeline()::timeText);
        }
    }
}
