package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    private static final long MONDAY = Clock.micros(LocalDateTime.of(2024, 1, 1, 0, 0));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.00159519 | 0.00160
            0.19004    | 0.190
            0.5        | 0.5
            0.9996     | 1.00
            -12.345    | -12.3
            2506.85    | 2,507
            -1234567.8 | -1,235,000
            0          | 0
            5.63945e-10| 5.64×10⁻¹⁰
            1e300      | 1×10³⁰⁰
            NaN        | -
            """)
    void aNumberHasThreeOrFourDigits(double value, String text) {
        assertThat(Quantity.NUMBER.spell(value)).isEqualTo(text);
    }

    @Test
    void eachQuantityHasItsOwnSpelling() {
        assertThat(Quantity.SHARE.spell(0.0007)).isEqualTo("0.07%");
        assertThat(Quantity.SHARE.spell(0.99999)).isEqualTo("99.9%");
        assertThat(Quantity.SHARE.spell(1)).isEqualTo("100%");
        assertThat(Quantity.RETURN.spell(List.of(0.026149, -0.5, 1e-17))).isEqualTo("+2.61%, -50%, 0%");
        assertThat(Quantity.PRICE.in("USD").spell(1.083456)).isEqualTo("1.0835 USD");
        assertThat(Quantity.COUNT.bare(List.of(310_381.0, 12.345))).isEqualTo("310,381, 12.3");
        assertThat(Quantity.NUMBER.spell(1_234_567)).isEqualTo("1,234,567");
        assertThat(Quantity.P_VALUE.spell(List.of(3e-24, 0.0391, 0.05, 0.05004, 0.995)))
                .isEqualTo("p < 0.001, p = 0.039, p = 0.05, p = 0.0501, p = 0.99");
        assertThat(Quantity.PRICE.spell(3_337_497.0)).isEqualTo("3,337,497");
        assertThat(Words.listed(List.of("A"))).isEqualTo("A");
        assertThat(Words.listed(List.of("A", "B", "C", "D"))).isEqualTo("A, B, C and D");
        assertThat(Words.listed(List.of("A", "B", "C", "D", "E"))).isEqualTo("A, B, C and 2 more");
        assertThat(Quantity.NUMBER.spell(true)).isEqualTo("yes");
        assertThat(Quantity.TEXT.bare(List.of("PT1S", 5e-4))).isEqualTo("PT1S, 0.0005");
        assertThat(Quantity.LENGTH.spell(1)).isEqualTo("1 value");
    }

    @Test
    void theEndsOfARangeAreToldApart() {
        assertThat(Quantity.NUMBER.in("µV").spell(-80.04, 75.5)).isEqualTo("-80.0 to 75.5 µV");
        assertThat(Quantity.NUMBER.spell(1_000_000.12, 1_000_000.87)).isEqualTo("1,000,000.1 to 1,000,000.9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.004    | 4 ms
            4.78     | 4.78 s
            59.99    | 1 min
            449      | 7 min 29 s
            3599.9   | 1 h
            9000     | 2 h 30 min
            180000   | 2 days 2 h
            2592000  | 30 days
            94672800 | 3 years
            -90      | -1 min 30 s
            """)
    void aDurationHasItsTwoLargestUnits(double seconds, String text) {
        assertThat(Quantity.DURATION.spell(seconds)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PT4M4.78S                     | 4 min 5 s
            PT0S                          | 0 s
            PT7H3M20S                     | 7 h 3 min 20 s
            2018-03-01T09:30:00           | 2018-03-01 09:30
            2011-03-11T05:46:24.123456Z   | 2011-03-11 05:46:24.123 UTC
            09:30:15                      | 09:30:15
            2018-03-01                    | 2018-03-01
            PTSD                          | PTSD
            """)
    void aTimeLosesItsIsoLetters(String iso, String text) {
        assertThat(Quantity.TIME.spell(iso)).isEqualTo(text);
    }

    @Test
    void aLengthCountsTheWeekendsThatItSpans() {
        long[] weekdays = IntStream.range(0, 2600)
                .mapToLong(day -> MONDAY + (day / 5 * 7L + day % 5) * Clock.DAY)
                .toArray();
        Series prices = Series.of("close", Values.wrap(new double[2600]), Timeline.stamped(Clock.UTC, weekdays))
                .withRole(Series.Role.PRICE);
        Series signal = Series.of("x", Values.wrap(new double[9000]), Timeline.regular(9000, Clock.ELAPSED, 0, 100));
        assertThat(Quantity.lengthOf(prices).spell(260)).isEqualTo("260 bars (about 1 year)");
        assertThat(Quantity.lengthOf(prices).spell(65)).isEqualTo("65 bars (about 3 months)");
        assertThat(Quantity.lengthOf(prices).unit()).isEqualTo("bars");
        assertThat(Quantity.lengthOf(signal).spell(2000)).isEqualTo("2,000 values (20 s)");
        assertThat(Quantity.lengthOf(Series.of("x", 1, 2)).spell(2)).isEqualTo("2 values");
        assertThat(Quantity.placeOn(prices.timeline()).spell(5)).isEqualTo("2024-01-08");
    }

    @Test
    void aPlaceIsARowOfTheFileEvenAfterACut() {
        Timeline cut = Timeline.regular(9000, Clock.ELAPSED, 0, 100).slice(1000, 9000);
        assertThat(Quantity.placeOn(cut).spell(1500, 6000)).isEqualTo("15 s to 1 min");
        assertThat(Quantity.placeOn(cut).timeline()).containsSame(cut);
        assertThat(Quantity.placeOn(Timeline.indexed(2000)).spell(1000)).isEqualTo("row 1,000");
    }

    @Test
    void aPlaceIsNoFinerThanItsSeriesCallsFor() {
        assertThat(Quantity.placeOn(Timeline.regular(20_000, Clock.LOCAL, MONDAY, 128))
                        .spell(10_290))
                .isEqualTo("00:01:20");
        assertThat(Quantity.placeOn(Timeline.regular(2000, Clock.LOCAL, MONDAY, 100))
                        .spell(139))
                .isEqualTo("00:00:01.39");
        long[] quakes = {MONDAY, MONDAY + 61_500_000, MONDAY + 400 * Clock.DAY, MONDAY + 401 * Clock.DAY};
        assertThat(Quantity.placeOn(Timeline.stamped(Clock.UTC, quakes)).spell(1))
                .isEqualTo("2024-01-01 00:01 UTC");
    }

    @Test
    void noSpellingHasENotationOrStraysFromItsValue() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(41) - 20);
            assertThat(Quantity.RETURN.spell(value) + Quantity.PRICE.spell(value) + Words.brief(value))
                    .doesNotContain("E");
            String text = Quantity.NUMBER.spell(value);
            if (!text.contains("×")) {
                assertThat(Double.parseDouble(text.replace(",", "")) / value).isCloseTo(1, within(0.005));
            }
        }
    }
}
