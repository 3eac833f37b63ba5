package org.nonstat.trajectories.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Timeline;
import org.nonstat.testkit.Markets;

class SessionsTest {
    private static List<String> following(Timeline past, int steps) {
        Timeline future = Sessions.following(past, steps);
        return IntStream.rangeClosed(0, steps).mapToObj(future::timeText).toList();
    }

    private static Timeline at(Clock clock, String... times) {
        return Timeline.stamped(
                clock,
                Stream.of(times)
                        .map(LocalDateTime::parse)
                        .mapToLong(Clock::micros)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 1040, 1051, 1169})
    void theClockGoesOnAsTheRealOneDid(int known) {
        Timeline whole = Markets.intraday(60, 1).timeline();
        assertThat(following(whole.slice(0, known), 300))
                .isEqualTo(IntStream.range(known - 1, known + 300)
                        .mapToObj(whole::timeText)
                        .toList());
    }

    @Test
    void aHolidayAndAHalfDayAreNotRepeated() {
        Timeline whole = Markets.intraday(45, 1).timeline();
        int known = 40 * Markets.SESSION;
        Timeline past = whole.pick(IntStream.range(0, known)
                .filter(t -> t / Markets.SESSION != 36 && !(t / Markets.SESSION == 37 && t % Markets.SESSION > 10))
                .toArray());
        assertThat(following(past, 130).subList(1, 131))
                .isEqualTo(IntStream.range(known, known + 130)
                        .mapToObj(whole::timeText)
                        .toList());
    }

    @Test
    void daysSkipWeekendsOnlyIfTheMarketDoes() {
        assertThat(following(Markets.daily(50, 1).timeline(), 1)).containsExactly("2015-03-13", "2015-03-16");
        assertThat(following(Timeline.regular(100, Clock.DATE, 0, 1 / 86_400.0), 2))
                .containsExactly("1970-04-10", "1970-04-11", "1970-04-12");
    }

    @Test
    void weeksAndMonthsGoOnAsSuch() {
        assertThat(following(at(Clock.DATE, "2024-01-01T00:00", "2024-02-01T00:00", "2024-03-01T00:00"), 2))
                .containsExactly("2024-03-01", "2024-04-01", "2024-05-01");
        assertThat(following(at(Clock.DATE, "2024-01-01T00:00", "2024-01-08T00:00"), 1))
                .endsWith("2024-01-15");
    }
}
