package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class BarsTest {
    private static final double NONE = Double.NaN;

    private static Series column(String name, Series.Role role, double... values) {
        return Series.of(name, values).withRole(role);
    }

    private static Dataset quotes(Series... columns) {
        return Dataset.builder("x", Dataset.Kind.QUOTES)
                .series(List.of(columns))
                .build();
    }

    private static final Dataset FILE = quotes(
            column("Close", Series.Role.PRICE, 10, NONE, 12, 14),
            column("Open", Series.Role.OPEN, 9, 10, 0, 13),
            column("High", Series.Role.HIGH, 11, 11, NONE, 15),
            column("Low", Series.Role.LOW, 8, 9, 11, 13.5),
            column("Adj Close", Series.Role.PRICE, 5, 5, 6, 14),
            column("Real volume", Series.Role.VOLUME, 0, 0, 0, 0),
            column("Ticks", Series.Role.VOLUME, 3, 4, NONE, 6));

    @Test
    void aRowWithNoCloseIsLeftOutAndFaultyBarsAreMended() {
        Bars bars = Bars.of(FILE);
        assertThat(bars.open().toArray()).containsExactly(9, 12, 13);
        assertThat(bars.high().toArray()).containsExactly(11, 12, 15);
        assertThat(bars.low().toArray()).containsExactly(8, 11, 13);
        assertThat(bars.volume().orElseThrow().toArray()).containsExactly(3, 0, 6);
        assertThat(bars.timeline().row(1)).isEqualTo(2);
        assertThat(bars).hasToString("3 bars of Close");
        assertThat(List.of(
                        bars.repaired(),
                        bars.tail(1).repaired(),
                        bars.slice(0, 1).followedBy(bars).repaired()))
                .containsExactly(2, 1, 2);
    }

    @Test
    void anAdjustedCloseScalesItsBars() {
        assertThat(Bars.of(FILE, FILE.series("Adj Close").slice(0, 1)).low().toArray())
                .containsExactly(4);
    }

    @Test
    void eachInstrumentGetsItsOwnColumnsAndAStrangerGetsNone() {
        Dataset two = quotes(
                column("A close", Series.Role.PRICE, 10),
                column("B close", Series.Role.PRICE, 50),
                column("A open", Series.Role.OPEN, 9),
                column("B open", Series.Role.OPEN, 49),
                column("A high", Series.Role.HIGH, 11),
                column("B high", Series.Role.HIGH, 51),
                column("A low", Series.Role.LOW, 8),
                column("B low", Series.Role.LOW, 48),
                column("A volume", Series.Role.VOLUME, 1),
                column("B volume", Series.Role.VOLUME, 2));
        Bars second = Bars.of(two, two.series("B close"));
        assertThat(List.of(second.open().get(0), second.volume().orElseThrow().get(0)))
                .containsExactly(49.0, 2.0);
        Bars stranger = Bars.of(two, Series.of("other", 30));
        assertThat(stranger.hasRange()).isFalse();
        assertThat(List.of(
                        stranger.open().get(0),
                        stranger.high().get(0),
                        stranger.low().get(0)))
                .containsOnly(30.0);
    }

    @Test
    void cutsJoinAgain() {
        Bars bars = Bars.of(FILE).on(Timeline.stamped(Clock.DATE, new long[] {0, Clock.DAY, 4 * Clock.DAY}));
        Bars joined = bars.slice(0, 1).followedBy(bars.tail(2));
        assertThat(joined.low().toArray()).containsExactly(8, 11, 13);
        assertThat(joined.volume().orElseThrow().toArray()).containsExactly(3, 0, 6);
        assertThat(joined.timeline().timeText(2)).isEqualTo("1970-01-05");
        Bars mixed = bars.followedBy(Bars.of(Series.of("later", 15)));
        assertThat(mixed).hasToString("4 closes of Close");
        assertThat(mixed.timeline().clock()).isEqualTo(Clock.NONE);
        assertThatThrownBy(() -> bars.withVolume(Values.of(1))).hasMessage("1 values for 3 bars");
    }

    @Test
    void candlesListEachOpenHighAndLow() {
        Layer candles = Layer.candles("", Values.of(0, 1), Bars.of(FILE).tail(2));
        assertThat(candles.y().toArray()).containsExactly(12, 14);
        assertThat(candles.z().toArray()).containsExactly(12, 12, 11, 13, 15, 13);
    }
}
