package org.nonstat.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.testkit.EdfFile;
import org.nonstat.testkit.EdfFile.Field;

class EdfTest {
    private static EdfFile ramp() {
        return new EdfFile(3).signal("A", 4, i -> i - 5);
    }

    @Test
    void channelsKeepTheirOwnRateAndScale() throws IOException {
        Dataset read = Read.bytes(ramp().signal("B", 1, i -> 50 * i)
                .with(Field.DIGITAL_MIN, "0")
                .with(Field.DIGITAL_MAX, "100")
                .with(Field.PHYSICAL_MIN, "1,5")
                .with(Field.PHYSICAL_MAX, "-0,5")
                .with(Field.UNIT, "°C")
                .recordSeconds("0,5")
                .startTime("10:30:00")
                .bytes());
        assertThat(read.series("A").timeline().rate()).hasValue(8);
        assertThat(read.series("A").last()).isEqualTo(6);
        assertThat(read.series("B").toArray()).containsExactly(new double[] {1.5, 0.5, -0.5}, within(1e-12));
        assertThat(read.series("B").unit()).isEqualTo("°C");
        assertThat(read.series("B").timeline().timeText(2)).isEqualTo("2021-03-02T10:30:01");
        assertThat(read.warnings()).isNotEmpty();
        assertThat(read.guesses().toString() + read.warnings()).doesNotContain("PATIENT", "RECORDING-FIELD");
    }

    @Test
    void bdfHasTwentyFourBits() throws IOException {
        assertThat(Read.bytes(new EdfFile(1)
                                .asBdf()
                                .signal("A", 2, i -> i == 0 ? -8_000_000 : 70_000)
                                .bytes())
                        .main()
                        .toArray())
                .containsExactly(-8_000_000, 70_000);
    }

    @Test
    void wholeRecordsAreReadWhateverTheHeaderCounts() throws IOException {
        byte[] whole = ramp().bytes();
        Map<byte[], Integer> sizes = new IdentityHashMap<>(Map.of(
                ramp().statedRecords("-1").bytes(),
                12,
                Arrays.copyOf(whole, whole.length - 3),
                8,
                Arrays.copyOf(whole, whole.length + 3),
                12));
        sizes.forEach((bytes, size) -> {
            assertThat(Read.bytes(bytes).main().size()).isEqualTo(size);
            assertThat(Read.bytes(bytes).warnings()).isNotEmpty();
        });
    }

    @Test
    void repeatedLabelsAndDeadChannelsAreOpenedWithAWarning() throws IOException {
        Dataset read = Read.bytes(ramp().signal("A", 4, i -> i)
                .with(Field.PHYSICAL_MIN, "7")
                .with(Field.PHYSICAL_MAX, "7")
                .bytes());
        assertThat(read.series()).extracting(Series::name).doesNotHaveDuplicates();
        assertThat(read.series("2").toArray()).containsOnly(7);
        assertThat(read.warnings()).hasSize(2);
    }

    @Test
    void annotationsBecomeEventsAndNoWindowSpansAGap() throws IOException {
        Dataset read =
                Read.bytes(ramp().annotations('D', "+0\24\24\0+0.5\0251.5\24спайк\24\0", "+1\24\24\0", "+10\24\24\0")
                        .bytes());
        Series series = read.main();
        assertThat(read.series()).hasSize(1);
        assertThat(series.timeline().pieceBounds()).containsExactly(0, 8, 12);
        assertThat(series.windows(3))
                .extracting(window -> window.timeline().row(0))
                .containsExactly(0, 3, 8);
        assertThat(series.timeline().timeText(8)).isEqualTo("2021-03-02T10:30:10");
        assertThat(read.events()).singleElement().satisfies(event -> {
            assertThat(event.label()).isEqualTo("спайк");
            assertThat(event.time()).isEqualTo(series.timeline().time(2));
            assertThat(event.duration()).isEqualTo(1_500_000);
        });
    }

    @Test
    void aHeaderPastALimitIsRefused() throws IOException {
        byte[] bytes = ramp().with(Field.SAMPLES, "99999999").bytes();
        assertThatThrownBy(() -> Read.bytes(bytes))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining("limit");
    }
}
