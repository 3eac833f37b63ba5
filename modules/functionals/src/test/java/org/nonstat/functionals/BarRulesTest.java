package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.rules.Cursor;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.testkit.Markets;

/** The words of the bar and the clock, and that nothing sees ahead. */
class BarRulesTest {
    /** It begins on Monday 5 January 2015, at 9:30. */
    private static final Bars BARS = Markets.intraday(30, 1);

    private static double[] values(String formula) {
        Cursor cursor = Formula.any("long", formula).bind(Arguments.none()).start(Tape.of(BARS), 0, Holding.NONE);
        return IntStream.range(0, BARS.size()).mapToDouble(cursor::at).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time                            | 1015
            hour                            | 10
            minute                          | 15
            time == 10:15                   | 1
            weekday                         | 2
            day                             | 6
            month                           | 1
            year                            | 2015
            bar_of_day                      | 4
            barssince(time == 9:30)         | 3
            barssince(year == 1999) > 9999  | 1
            valuewhen(time == 15:45, step)  | 25
            """)
    void theClockReadsAsOnTheFourthBarOfTheSecondDay(String formula, double expected) {
        assertThat(values(formula)[Markets.SESSION + 3]).isEqualTo(expected);
    }

    private static double weighted(int from, int to) {
        Values volume = BARS.volume().orElseThrow();
        return IntStream.range(from, to)
                        .mapToDouble(t -> volume.get(t)
                                * (BARS.high().get(t)
                                        + BARS.low().get(t)
                                        + BARS.close().get(t))
                                / 3)
                        .sum()
                / volume.slice(from, to).stream().sum();
    }

    @Test
    void theVwapAndTheOpeningRangeBeginAnewEachDay() {
        int day = 11 * Markets.SESSION;
        assertThat(values("vwap")[day + 9]).isCloseTo(weighted(day, day + 10), within(1e-9));
        assertThat(values("vwap(30)")[day]).isCloseTo(weighted(day - 29, day + 1), within(1e-9));
        assertThat(values("opening_high(3)")[day + 1]).isNaN();
        assertThat(values("opening_high(3)")[day + 20])
                .isEqualTo(BARS.high().slice(day, day + 3).stream().max().orElseThrow());
        assertThat(values("opening_low(3)")[day + 2])
                .isEqualTo(BARS.low().slice(day, day + 3).stream().min().orElseThrow());
    }

    @Test
    void aSessionRuleTradesOnceADayAndHoldsNoNight() {
        RuleStrategy rule =
                RuleStrategy.of("close > opening_high(2) and time < 15:30 and trades_today == 0", "", "time >= 15:30");
        List<Backtest.Trade> trades = Backtest.of(
                        Setup.of(rule)
                                .withMoneyManagement(MoneyManagement.none().withStopLoss(0.002)),
                        BARS)
                .trades();
        assertThat(trades)
                .hasSizeGreaterThan(10)
                .allMatch(trade -> trade.entry() / Markets.SESSION == trade.exit() / Markets.SESSION);
        assertThat(trades.stream().map(trade -> trade.entry() / Markets.SESSION))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"hour", "time", "day", "position", "bars_held", "entry_price", "vwap", "atr", "never", "stoch"})
    void aParameterWithANewNameKeepsItsMeaning(String name) {
        RuleStrategy rule = RuleStrategy.of("close > sma(" + name + ") and " + name + " > 19", "", "close < sma(40)");
        Setup plain = Setup.of(RuleStrategy.of("close > sma(20)", "", "close < sma(40)"));
        assertThat(Setup.of(rule).with(rule.parameter(name), 20.0).evaluate(BARS.close()))
                .isEqualTo(plain.evaluate(BARS.close()))
                .isNotZero();
    }

    @Test
    void aTraderOfClosesDecidesAsTheLedgerDoes() {
        RuleStrategy rule = RuleStrategy.of("rsi(5) < 30", "", "bars_held >= 4 or close > 1.003 * entry_price");
        assertThat(Backtest.of(Setup.of(Fixtures.strategy(rule::start)), BARS.close())
                        .equity()
                        .toArray())
                .containsExactly(
                        Backtest.of(Setup.of(rule), BARS.close()).equity().toArray());
    }

    static Stream<Setup> setups() {
        MoneyManagement stops = MoneyManagement.none()
                .withStopLoss("2 * atr(14)")
                .withTrailingStop("3 * atr(5)")
                .withTakeProfit(0.01)
                .withSize("0.002 * close / atr(14)");
        return Stream.of(
                        RuleStrategy.of(
                                        "close > highest(high, 10)[1] and adx(7) > 15",
                                        "stoch(9) > 80 and plus_di(5) < minus_di(5) + 30",
                                        "")
                                .withExits("close < vwap or bars_held > 9", "close < bb_lower(12, 1)"),
                        RuleStrategy.of(
                                "close > opening_high(2) and volume > sma(volume, 9)",
                                "crossunder(macd(3, 9), 0)",
                                "time >= 15:30"),
                        RuleStrategy.of(
                                "valuewhen(rsi(3) < 30, low) < open", "zscore(9) > 1 and slope(5) < vwap(7)", ""))
                .flatMap(rule -> Stream.of(Fill.values()).map(Setup.of(rule).withMoneyManagement(stops)::withFill));
    }

    @ParameterizedTest
    @MethodSource("setups")
    void changingEveryBarAfterAStepChangesNothingUpToIt(Setup setup) {
        Backtest whole = Backtest.of(setup, BARS);
        assertThat(whole.trades()).hasSizeGreaterThan(10);
        Bars other = Markets.intraday(30, 2);
        new Random(1).ints(40, 30, BARS.size() - 2).forEach(t -> {
            Backtest changed = Backtest.of(setup, BARS.slice(0, t + 1).followedBy(other.slice(t + 1, BARS.size())));
            // The order that the close at t gives fills at t + 1, so that entry too must be the same.
            Function<Backtest, List<String>> entries = account -> account.trades().stream()
                    .filter(trade -> trade.entry() <= t + 1)
                    .map(trade -> trade.entry() + " " + trade.side() + " " + trade.size())
                    .toList();
            assertThat(entries.apply(changed)).isEqualTo(entries.apply(whole));
            assertThat(changed.equity().slice(0, t + 1).toArray())
                    .containsExactly(whole.equity().slice(0, t + 1).toArray());
        });
    }
}
