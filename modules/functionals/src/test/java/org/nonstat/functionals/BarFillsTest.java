package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Bars;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/** Ledgers on bars, each worked out beside its test. A bar is written as open, high, low, close. */
class BarFillsTest {
    private static final Setup LONG = Setup.of(RuleStrategy.of("step >= 0", "", ""));
    private static final Setup SHORT = Setup.of(RuleStrategy.of("", "step >= 0", ""));
    private static final MoneyManagement NONE = MoneyManagement.none();
    private static final MoneyManagement BRACKET = NONE.withStopLoss(0.05).withTakeProfit(0.1);

    static Bars bars(String text) {
        double[][] rows = Stream.of(text.split(";", -1))
                .map(bar -> Stream.of(bar.strip().split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        IntFunction<Values> column = k -> Values.computed(rows.length, t -> rows[t][k]);
        return Bars.of(Series.of("close", column.apply(3).toArray()))
                .withRange(column.apply(0), column.apply(1), column.apply(2));
    }

    static List<String> ledger(Backtest account) {
        return account.trades().stream()
                .map(trade -> Words.id(trade.side()) + " " + trade.entry() + "@" + Words.rounded(trade.entryPrice(), 9)
                        + " " + trade.exit() + "@" + Words.rounded(trade.exitPrice(), 9) + " "
                        + Words.id(trade.reason()))
                .toList();
    }

    /** Both enter at 100. The long has its stop at 95 and its target at 110; the short has them at 105 and 90. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 104 96 101  | 2@101 end         | 2@101 end
            100 101 95 99   | 2@95 stop-loss    | 2@99 end
            100 111 99 100  | 2@110 take-profit | 2@105 stop-loss
            100 101 89 100  | 2@95 stop-loss    | 2@90 take-profit
            100 115 85 100  | 2@95 stop-loss    | 2@105 stop-loss
            88 115 85 100   | 2@88 stop-loss    | 2@88 take-profit
            112 115 85 100  | 2@112 take-profit | 2@112 stop-loss
            """)
    void aLevelFillsAtItsPriceOrAtTheOpenAfterAGapAndTheStopIsFirst(String bar, String ofLong, String ofShort) {
        Bars bars = bars("90 90 90 90; 100 102 98 100;" + bar);
        assertThat(ledger(Backtest.of(LONG.withMoneyManagement(BRACKET), bars)))
                .containsExactly("long 1@100 " + ofLong);
        assertThat(ledger(Backtest.of(SHORT.withMoneyManagement(BRACKET), bars)))
                .containsExactly("short 1@100 " + ofShort);
    }

    @Test
    void aStopMayFillOnTheBarOfItsEntryAndPaysItsCosts() {
        Setup setup = LONG.withMoneyManagement(NONE.withSize(0.5).withStopLoss(0.1))
                .withCosts(Costs.none().withSpread(2).withFee(0.01));
        Backtest account = Backtest.of(setup, bars("99 99 99 99; 99 120 80 110; 110 110 110 110"));
        // It buys at 99 + 1, stops at 90 and sells at 89. Half the capital buys 0.5 / 101 units, which bring 89 · 0.99
        // each.
        assertThat(ledger(account)).containsExactly("long 1@100 1@89 stop-loss");
        Backtest.Trade trade = account.trades().get(0);
        assertThat(trade.netReturn()).isCloseTo(89 * 0.99 / 101 - 1, within(1e-12));
        assertThat(account.netReturn()).isCloseTo(0.5 * (89 * 0.99 / 101 - 1), within(1e-12));
        assertThat(List.of(trade.stop(), trade.size(), (double) trade.bars())).containsExactly(90.0, 0.5, 1.0);
        assertThat(trade.worstExcursion()).isCloseTo(-0.1, within(1e-12));
        assertThat(trade.bestExcursion()).isZero();
    }

    @Test
    void aSignalFillsAtTheNextOpenAndTheEquityIsMarkedAtEachClose() {
        Bars bars = bars("10 10 10 10; 10 12 9 11; 20 26 18 25; 30 40 5 6; 3 9 2 4");
        Backtest account = Backtest.of(Setup.of(RuleStrategy.of("close > 10", "close < 10", "")), bars);
        // 1/20 of a unit is sold at 3, which leaves 0.15 to sell short at 3 and buy back at 4.
        assertThat(ledger(account)).containsExactly("long 2@20 4@3 signal", "short 4@3 4@4 end");
        assertThat(account.equity().toArray()).containsExactly(new double[] {1, 1, 1.25, 0.3, 0.1}, within(1e-12));
        assertThat(account.trades().get(0).bestExcursion()).isEqualTo(1);
        assertThat(account.trades().get(0).worstExcursion()).isCloseTo(-0.85, within(1e-12));
        assertThat(account.trades().get(1).worstExcursion()).isEqualTo(-2);
        assertThat(account.exposure()).isEqualTo(0.75);
    }

    @Test
    void aTrailingStopMovesOnlyAfterABarHasClosed() {
        // The high of 120 sets the stop to 108 for the next bar, so the low of 100 in its own bar does not reach it.
        Bars bars = bars("1 1 1 1; 100 120 100 115; 115 118 109 110; 110 130 107 125");
        assertThat(ledger(Backtest.of(LONG.withMoneyManagement(NONE.withTrailingStop(0.1)), bars)))
                .containsExactly("long 1@100 3@108 trailing-stop");
        assertThat(ledger(Backtest.of(
                        SHORT.withMoneyManagement(NONE.withTrailingStop(0.1).withStopLoss(0.05)),
                        bars("1 1 1 1; 100 104 80 85; 85 87 82 86; 86 90 70 75"))))
                .containsExactly("short 1@100 3@88 trailing-stop");
    }

    @Test
    void onClosesATrailingStopFollowsTheClosesAndFillsAtTheNext() {
        Series closes = Series.of("close", 90, 100, 120, 109, 107, 111, 130);
        assertThat(ledger(Backtest.of(LONG.withMoneyManagement(NONE.withTrailingStop(0.1)), closes)))
                .containsExactly("long 1@100 5@111 trailing-stop");
    }

    @Test
    void aFormulaIsReadAtTheSignalAndItsUnitSaysWhetherItIsADistance() {
        // The true ranges are 4 and 6, so atr(2) is first known at step 2, as 5.
        Bars bars = bars("100 100 100 100; 100 102 98 100; 100 103 97 100; 200 201 150 160");
        BiFunction<String, String, Backtest> run = (stop, size) ->
                Backtest.of(LONG.withMoneyManagement(NONE.withStopLoss(stop).withSize(size)), bars);
        assertThat(ledger(run.apply("2 * atr(2)", "1"))).containsExactly("long 3@200 3@190 stop-loss");
        assertThat(ledger(run.apply("points(5)", "atr(2) / atr(2)"))).containsExactly("long 3@200 3@195 stop-loss");
        assertThat(ledger(run.apply("2 * atr(2) / close", "1"))).containsExactly("long 3@200 3@180 stop-loss");
        assertThat(run.apply("2 * atr(2)", "0.01 * close / (2 * atr(2))").netReturn())
                .isCloseTo(0.1 * -0.05, within(1e-12));
        assertThatThrownBy(() -> run.apply("0.1", "atr(2)")).hasMessageContaining("not a share of the capital");
        assertThatThrownBy(() -> run.apply("close * close", "1"))
                .hasMessageContaining("neither a share nor a distance");
        assertThatThrownBy(() -> run.apply("entry_price - 5", "1")).hasMessageContaining("cannot read the position");
    }

    @Test
    void aTrailingFormulaNeverMovesBack() {
        // The distance is 5 at first, 2 after step 1 and 8 after step 2; the stop stays at 110 − 2.
        Bars bars = bars("100 105 100 100; 109 110 108 109; 109 116.5 108.5 110; 110 111 100 101");
        assertThat(ledger(Backtest.of(
                        LONG.withMoneyManagement(NONE.withTrailingStop("(high - low) * (1 + max(0, step - 1))")),
                        bars)))
                .containsExactly("long 1@109 3@108 trailing-stop");
    }

    @Test
    void afterAStopOnlyARuleWithAnExitEntersAgainAtOnce() {
        Bars bars = bars("100 100 100 100; 100 100 90 100; 100 100 100 100; 100 100 100 100");
        Function<RuleStrategy, List<String>> run =
                rule -> ledger(Backtest.of(Setup.of(rule).withMoneyManagement(BRACKET), bars));
        assertThat(run.apply(RuleStrategy.of("close > 0", "", ""))).containsExactly("long 1@100 1@95 stop-loss");
        assertThat(run.apply(RuleStrategy.of("close > 0", "", "never")))
                .containsExactly("long 1@100 1@95 stop-loss", "long 2@100 3@100 end");
    }

    @Test
    void onClosesAPlainExitRuleKeepsItsReleasedMeaning() {
        Series closes = Series.of("close", 100, 100, 90, 90, 90, 90, 90);
        MoneyManagement stop = NONE.withStopLoss(0.05);
        assertThat(ledger(Backtest.of(
                        Setup.of(RuleStrategy.of("close > 0", "", "step == 1")).withMoneyManagement(stop), closes)))
                .containsExactly("long 1@100 3@90 stop-loss");
        assertThat(ledger(Backtest.of(
                        Setup.of(RuleStrategy.of("close > 0", "", "").withExits("step == 1", "")), closes)))
                .containsExactly("long 1@100 2@90 signal", "long 3@90 6@90 end");
    }

    @Test
    void eachSideHasItsOwnExitAndRulesReadThePosition() {
        Bars bars = bars(
                "10 10 10 10; 10 10 10 10; 10 11 10 11; 11 13 11 13; 14 14 14 14; 14 14 14 14; 14 14 14 14; 15 15 15 15; 9 9 9 9");
        RuleStrategy rule = RuleStrategy.of("step == 0", "step == 4 and position == 0", "")
                .withExits("close > 1.2 * entry_price", "bars_held >= 2");
        assertThat(ledger(Backtest.of(Setup.of(rule), bars)))
                .containsExactly("long 1@10 4@14 signal", "short 5@14 7@15 signal");
    }

    @Test
    void whatTheBarsLackIsNamed() {
        Series closes = Series.of("close", 1, 2, 3);
        Map.of(
                        "high > 1",
                        "opens, highs or lows",
                        "volume > 1",
                        "volumes",
                        "hour > 1",
                        "times of day",
                        "weekday > 1",
                        "dates")
                .forEach((rule, lack) -> assertThatThrownBy(
                                () -> Backtest.of(Setup.of(RuleStrategy.of(rule, "", "")), closes))
                        .hasMessageContaining("a rule reads " + lack));
        assertThatThrownBy(() -> Backtest.of(LONG.withFill(Fill.NEXT_OPEN), closes))
                .hasMessageContaining("no opens");
    }
}
