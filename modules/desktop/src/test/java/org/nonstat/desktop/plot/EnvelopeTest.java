package org.nonstat.desktop.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/** Columns of pixels, against a look at every sample. */
class EnvelopeTest {
    private static Extremes columns(double[] values, long total, Slots slots) {
        Extremes found = Extremes.of(slots.columns());
        new Envelope(Values.wrap(values), total).fill(slots, found, () -> false);
        return found;
    }

    private static DoubleSummaryStatistics range(double[] values, int from, int to) {
        return Arrays.stream(values, Math.max(0, from), Math.min(values.length, to))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void everySampleShowsInItsColumnOrTheNextAndNothingElseDoes(long seed) {
        Random random = new Random(seed);
        // Whole numbers on a large offset are exact as floats only if they count from an origin.
        double[] values = random.ints(150_000 + random.nextInt(100_000), -1000, 1000)
                .mapToDouble(code -> code % 97 == 0 ? Double.NaN : 1e9 + code)
                .toArray();
        for (int trial = 0; trial < 25; trial++) {
            double width = Math.pow(values.length, 0.2 + 0.8 * random.nextDouble());
            double from = (values.length - width) * random.nextDouble();
            Slots slots = Slots.ofIndexes(values.length, new Span(from, from + width), 1 + random.nextInt(300));
            Extremes found = columns(values, seed % 2 == 0 ? values.length : 3_000_000_000L, slots);
            int[] first = slots.first();
            for (int x = 0; x < slots.columns(); x++) {
                int next = Math.min(slots.columns() - 1, x + 1);
                DoubleSummaryStatistics own = range(values, first[x], first[x + 1]);
                DoubleSummaryStatistics near =
                        range(values, first[x] - 2 * slots.count(x) - 4, first[x + 1] + slots.count(x) + 2);
                assertThat(Math.min(found.low()[x], found.low()[next])).isLessThanOrEqualTo(own.getMin());
                assertThat(Math.max(found.high()[x], found.high()[next])).isGreaterThanOrEqualTo(own.getMax());
                assertThat(found.low()[x]).isGreaterThanOrEqualTo(near.getMin());
                assertThat(found.high()[x]).isLessThanOrEqualTo(near.getMax());
            }
        }
    }

    @Test
    void aLineIsReadAtTheEdgesOfColumnsBetweenItsSamples() {
        Extremes found = columns(new double[] {0, 8}, 2, Slots.ofIndexes(2, new Span(0.75, 1.5), 3));

        assertThat(found.low()).containsExactly(2, 4, 6);
        assertThat(found.high()).containsExactly(4, 6, 8);
    }

    @Test
    void aGapIsLeftEmptyAndASlowChannelKeepsItsOwnTimes() {
        // Two seconds at 10 Hz, and two more from 5 s on.
        Timeline times = Timeline.interrupted(40, Clock.ELAPSED, 10, new int[] {0, 20}, new long[] {0, 5_000_000});
        Slots slots = Slots.ofTimes(times, 0, 150_000, new Span(0, 7e6), 7);
        Extremes found = columns(IntStream.range(0, 40).asDoubleStream().toArray(), 40, slots);

        assertThat(slots.first()).containsExactly(0, 10, 20, 20, 20, 20, 30, 40);
        assertThat(IntStream.range(0, 7).filter(x -> found.low()[x] > found.high()[x]))
                .containsExactly(2, 3, 4);
        assertThat(IntStream.range(0, 7).filter(slots::isEmpty)).containsExactly(2, 3, 4);
    }

    @Test
    void unevenTimesAreFoundAsASearchFindsThem() {
        Random random = new Random(1);
        long[] micros = random.doubles(5000)
                .mapToLong(u -> (long) (1e6 * Math.pow(u, 8)))
                .toArray();
        Arrays.parallelPrefix(micros, Long::sum);
        Timeline times = Timeline.stamped(Clock.ELAPSED, micros);
        Span span = new Span(-1e7, 6e8);

        assertThat(Slots.ofTimes(times, 0, 1, span, 610).first())
                .containsExactly(IntStream.rangeClosed(0, 610)
                        .map(edge -> (int) Arrays.stream(micros)
                                .filter(time -> time < span.at(edge / 610.0))
                                .count())
                        .toArray());
    }

    @Test
    void aPageReadsOnlyItsOwnPartAndAGrownSeriesOnlyWhatIsNew() {
        AtomicInteger reads = new AtomicInteger();
        IntFunction<Envelope> of =
                size -> new Envelope(Values.computed(size, index -> Math.min(0, reads.incrementAndGet())), size);
        of.apply(2_000_000_000)
                .fill(
                        Slots.ofIndexes(2_000_000_000, new Span(1.9e9, 1.9e9 + 2000), 1000),
                        Extremes.of(1000),
                        () -> false);
        assertThat(reads.get()).isLessThan(20_000);

        Envelope shorter = of.apply(1_000_000);
        assertThat(shorter.summarise(0, 1_000_000, () -> true)).isFalse();
        assertThat(shorter.summarise(0, 1_000_000, () -> false)).isTrue();
        Envelope longer = of.apply(1_010_000);
        reads.set(0);
        longer.after(shorter).summarise(0, 1_010_000, () -> false);
        assertThat(reads.get()).isBetween(10_000, 80_000);
    }

    @Test
    void aZoomKeepsItsPlaceAndStaysOnTheAxis() {
        Viewport view = new Viewport(100, 4);
        Properties state = new Properties();
        view.keepIn(state, "span");
        view.resize(20, 0.75);
        assertThat(view.span()).isEqualTo(new Span(60, 80));
        view.scroll(3);
        view.resize(1, 0.5);
        assertThat(view.span()).isEqualTo(new Span(88, 92));

        Viewport again = new Viewport(90, 4);
        assertThat(again.keepIn(state, "span")).isTrue();
        assertThat(again.span()).isEqualTo(new Span(86, 90));
    }
}
