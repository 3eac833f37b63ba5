package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    private static final long MINUTE = 60 * Clock.SECOND;

    @Test
    void rowsAndGapsSurviveCuttingAndMissingValues() {
        Timeline gapped = Timeline.interrupted(8, Clock.ELAPSED, 1, new int[] {0, 4}, new long[] {0, MINUTE});
        Series series = Series.of("x", Values.of(0, 1, Double.NaN, 3, Double.NaN, 5, 6, 7), gapped)
                .slice(1, 7)
                .withoutMissing();
        assertThat(series.pieces().stream().map(Series::toArray))
                .containsExactly(new double[] {1, 3}, new double[] {5, 6});
        assertThat(series.timeline().row(2)).isEqualTo(5);
        assertThat(series.timeline().timeText(2)).isEqualTo("PT1M1S");
    }

    @Test
    void theRateIgnoresWeekendsAndRounding() {
        assertThat(Timeline.stamped(
                                Clock.DATE,
                                LongStream.range(0, 70)
                                        .filter(day -> day % 7 < 5)
                                        .map(day -> day * Clock.DAY)
                                        .toArray())
                        .rate())
                .hasValue(1.0 / 86_400);
        assertThat(Timeline.stamped(
                                Clock.ELAPSED,
                                LongStream.rangeClosed(0, 25_600)
                                        .map(i -> Math.round(i * 1000 / 256.0) * 1000)
                                        .toArray())
                        .rate())
                .hasValue(256);
        assertThat(Timeline.stamped(Clock.ELAPSED, new long[] {0, 10, 110, 1110, 11_110})
                        .rate())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "7,7",
        "2020-01-02,60",
        "2020-01-02T00:30,90",
        "2020-01-02 03:30+03:00,90",
        "23:10,10",
        "2h,120",
        "2021-01-01,200"
    })
    void positions(String text, int index) {
        assertThat(Position.parse(text)
                        .on(Timeline.regular(
                                200, Clock.UTC, Clock.micros(LocalDateTime.of(2020, 1, 1, 23, 0)), 1 / 60.0)))
                .isEqualTo(index);
    }
}
