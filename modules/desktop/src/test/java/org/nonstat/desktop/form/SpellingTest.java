package org.nonstat.desktop.form;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Parameter;
import org.nonstat.api.Position;
import org.nonstat.api.Quantity;
import org.nonstat.api.Timeline;

class SpellingTest {

    private static final Parameter<Double> FEE =
            Parameter.number("fee", "", 0, 0.5).withQuantity(Quantity.SHARE);
    private static final Parameter<Double> NUMBER = Parameter.number("x", "", 0, 1e9);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.01|0.0001",
                "0.01%|0.0001",
                "0,01 %|0.0001",
                "7|0.07",
                "1,500|0.015",
                "100|1",
                "2*atr(14)|2*atr(14)"
            })
    void aShareIsTypedInPercent(String typed, String stored) {
        assertThat(Spelling.stored(FEE, typed)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({"0.0007, 0.07", "0.29, 29", "1e-4, 0.01", "2%, 2", "points(5), points(5)"})
    void aStoredShareIsShownInPercentWithNoRoundingError(String stored, String typed) {
        assertThat(Spelling.typed(FEE, stored)).isEqualTo(typed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2,5|2.5", "0,001|0.001", "10,000|10000", "1 000 000|1000000", "1,000.5|1000.5", "−3|-3"})
    void aCommaIsADecimalMarkUnlessItGroupsThousands(String typed, String stored) {
        assertThat(Spelling.stored(NUMBER, typed)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({
        "0:200s, 0, 200s",
        "0.5:, 0.5, ''",
        "09:30:16:00, 09:30, 16:00",
        "2020-01-01:2020-02-01T09:30, 2020-01-01, 2020-02-01T09:30"
    })
    void aStretchIsSplitBetweenItsPlaces(String pair, String from, String to) {
        assertThat(Spelling.ends(pair)).containsExactly(from, to);
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void aPickedPlaceIsReadBackAsThatPlace(Clock clock) {
        Timeline timeline = clock == Clock.NONE
                ? Timeline.indexed(500)
                : Timeline.regular(500, clock, 0, clock == Clock.DATE ? 1 / 86_400.0 : 8);
        for (int index : new int[] {0, 123, 499}) {
            assertThat(Position.parse(Spelling.place(timeline, index)).on(timeline))
                    .isEqualTo(index);
        }
    }
}
