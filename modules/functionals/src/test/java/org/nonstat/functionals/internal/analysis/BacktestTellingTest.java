package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Bars;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Markets;
import org.nonstat.testkit.Synthetic;

/** What the reader is told of real prices by {@code backtest} and {@code walk-forward}. */
class BacktestTellingTest {
    private static final Bars BARS = Markets.daily(800, 1);
    private static final Dataset DAILY = Markets.quotes("daily.csv", BARS);

    static Result run(String id, List<Dataset> data, String... options) {
        return Job.onDatasets(Extensions.get(Analysis.class, id), data, Commands.options(options))
                .run(Context.create());
    }

    private static Result backtest(String... options) {
        return run("backtest", List.of(DAILY), options);
    }

    @Test
    void anIndicatorThatCannotBeDrawnLosesNoResult() {
        Result result = backtest("functional ma-cross", "set slow=110000");
        assertThat(result.summary()).containsEntry("totalReturn", 0.0);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("need 110,000 bars"))
                .anyMatch(warning -> warning.startsWith("The candles show no indicators"));
    }

    @Test
    void tradesAreDatedInTheRowsOfTheFile() {
        Result result = backtest("long step == 2", "exit bars_held >= 3", "from 100", "fee 0.001");
        Table trades = result.tables().get(0);
        assertThat(trades.columns())
                .startsWith(
                        "entry",
                        "exit",
                        "entryTime",
                        "exitTime",
                        "side",
                        "entryPrice",
                        "exitPrice",
                        "return",
                        "reason");
        assertThat(IntStream.range(0, 7).mapToObj(column -> trades.cell(0, column)))
                .containsExactly(
                        103,
                        106,
                        "2015-05-28",
                        "2015-06-02",
                        "long",
                        BARS.open().get(103),
                        BARS.open().get(106));
        double gain = BARS.open().get(106) * 0.999 / (BARS.open().get(103) * 1.001) - 1;
        assertThat((double) result.summary().get("totalReturn")).isCloseTo(gain, within(1e-12));
        assertThat(result.summary())
                .containsEntry("trades", 1L)
                .containsEntry("fill", "next-open")
                .containsKeys("cagr", "sharpe", "maxDrawdown", "winRate", "profitFactor", "buyAndHoldCagr");
        assertThat(result.table("equity").size()).isEqualTo(700);
        assertThat(result.table("months").numbers("return").stream().reduce(1, (growth, month) -> growth * (1 + month)))
                .isCloseTo(1 + gain, within(1e-12));
        assertThat(result.headline()).contains("a year in 1 trade (buy-and-hold ");
    }

    @Test
    void candlesCarryTheOrdersAndEachIndicatorInItsPanel() {
        Result result = backtest(
                "long crossover(macd(12, 26), ema(macd(12, 26), 9)) and close > sma(n)",
                "exit rsi(5) > 70",
                "set n=30",
                "candles 400");
        Chart chart = result.charts().get(0);
        assertThat(chart.title()).startsWith("Entries and exits, 2016-05-09");
        assertThat(chart.panels().get(0).layers().get(0).shape()).isEqualTo(Layer.Shape.CANDLES);
        assertThat(chart.panels().stream()
                        .map(panel -> panel.layers().stream()
                                .map(Layer::name)
                                .filter(name -> !name.isEmpty())
                                .toList()))
                .containsExactly(
                        List.of("sma(n)", "exit", "entry"),
                        List.of("macd(12, 26)", "ema(macd(12, 26), 9)"),
                        List.of("rsi(5)"));
    }

    @Test
    void severalFilesGiveOneTableWithTheFiguresOfEach() {
        Dataset closes = Commands.quotes(Commands.PRICES);
        Result both = run("backtest", List.of(DAILY, closes), "functional mean-reversion");
        Table markets = both.tables().get(0);
        assertThat(Commands.column(markets, "fill")).containsExactly("next-open", "next-close");
        assertThat(markets.numbers("totalReturn").get(0))
                .isEqualTo(backtest("functional mean-reversion").summary().get("totalReturn"));
        assertThat(both.table("trades").size())
                .isEqualTo((int) markets.numbers("trades").stream().sum());
        assertThat(both.headline()).contains("of 2 markets");
        assertThat(both.warnings()).anyMatch(warning -> warning.startsWith("x: The prices have no dates"));
        assertThatThrownBy(() -> run("backtest", List.of(DAILY, closes), "long high > 1"))
                .hasMessageStartingWith("x: a rule reads opens");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            long close > sma(900)                                  | need 900 bars
            long close < 0                                         | Check that its rule can hold
            long rsi(2) < 9 & stop-loss lowest(low, 9)             | very far from the entries
            long crossover(close, sma(9)) & stop-loss 0.2          | --exit never
            short close > 0 & size 900                             | ruined at
            long close > 0 & transform diff                        | --transform has no effect
            long close > 0 & zone Asia/Tokyo                       | --zone has no effect
            """)
    void aSlipIsWarnedOf(String options, String warning) {
        assertThat(backtest(options.split(" & ", -1)).warnings()).anyMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            functional drawdown                          | does not trade
            long close > 0 & exit-short close > 0        | --exit-short has no position
            long close > 0 & stop-loss 2,5%              | It takes a number
            long close > 0 & stop-loss k * atr(9)        | --set k=20
            long close > 0 & stop-loss 2 * atr           | atr(14)
            long close > 0 & zone Mars                   | America/New_York
            stop-loss atr(9) & set stop-loss=0.1         | both give
            """)
    void aMistakeIsRefusedWithAdvice(String options, String advice) {
        assertThatThrownBy(() -> backtest(options.split(" & ", -1)))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void aZoneMovesTheClockWithSummerTime() {
        long[] times = LongStream.range(0, 24 * 200)
                .map(hour -> Clock.micros(LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(hour)))
                .toArray();
        Series close =
                Series.of("close", Values.computed(times.length, t -> 100 + t % 7), Timeline.stamped(Clock.UTC, times));
        Table trades = run(
                        "backtest",
                        List.of(Commands.quotes(close)),
                        "long hour == 9",
                        "zone America/New_York",
                        "from 1")
                .table("trades");
        assertThat(List.of(
                        trades.numbers("entry").get(0) % 24,
                        trades.numbers("entry").get(199) % 24))
                .containsExactly(15.0, 14.0);
        assertThat(trades.cell(199, 2)).isEqualTo("2024-07-18T10:00:00");
    }

    @Test
    void aWalkTellsOfItsFoldsAndVariesAFormula() {
        Result result = run(
                "walk-forward",
                List.of(DAILY),
                "functional breakout",
                "stop-loss k * atr(length)",
                "set k=1,3",
                "train 364d",
                "trade 100");
        assertThat(result.parameters())
                .containsEntry("trade", 100)
                .hasEntrySatisfying("train", bars -> assertThat((int) bars).isBetween(259, 261));
        Table folds = result.tables().get(0);
        assertThat(Commands.column(folds, "settings")).hasSize(6).isSubsetOf("k=1", "k=3");
        assertThat(folds.numbers("return").stream().reduce(1, (growth, fold) -> growth * (1 + fold)) - 1)
                .isCloseTo((double) result.summary().get("totalReturn"), within(1e-12));
        assertThat((double) result.summary().get("overfitting")).isBetween(0.0, 1.0);
        assertThat(run("walk-forward", List.of(DAILY), "long close < k", "set k=1,2")
                        .headline())
                .startsWith("No setting");
    }

    @Test
    void aMarketWithNoTradeBeatsNothing() {
        Dataset falling = Commands.quotes(Series.of("close", 9, 8, 7, 6));
        Result result = run("backtest", List.of(falling, falling), "long close > sma(9)");
        assertThat(result.summary()).containsEntry("marketsAhead", 0L);
        assertThat(Commands.column(result.table("markets"), "verdict")).containsOnly("no trades");
    }

    @Test
    void aCalendarEffectIsSaidToBeLostOnTheFuturesAndItsSettingIsNamed() {
        double[] returns = Markets.gjrReturns(799, 1);
        // The prices begin on a Monday, so these are the returns of Wednesdays, which a signal on Monday catches.
        Arrays.setAll(returns, t -> returns[t] + (t % 5 == 1 ? 0.01 : -0.0025));
        Dataset weekly =
                Commands.quotes(BARS.close().with(Values.wrap(Synthetic.prices(100, returns)), BARS.timeline()));
        Result result = Commands.run("optimize", weekly, "long weekday == d", "set d=1,2,3,4,5", "gjr-share 1");
        assertThat(result.warnings()).anyMatch(text -> text.contains("no effect of the hour or the date"));
        assertThat(result.findings()).anyMatch(text -> text.startsWith("No, but d=1 has skill"));
    }

    @Test
    void futuresFillAtTheNextCloseUnlessBarsAreAskedFor() {
        Function<String, Result> test = option -> Commands.run("test", DAILY, "long close > sma(9)", option);
        assertThat(test.apply("stop-loss 0.02").summary()).containsEntry("fill", "next-close");
        assertThat(test.apply("stop-loss 0.02").warnings()).anyMatch(warning -> warning.contains("--fill next-open"));
        assertThat(test.apply("exit low < sma(20)").summary()).containsEntry("fill", "next-open");
        assertThat(test.apply("stop-loss atr(9)").summary())
                .containsEntry("fill", "next-open")
                .containsEntry(
                        "wholeHistory",
                        backtest("long close > sma(9)", "stop-loss atr(9)")
                                .summary()
                                .get("totalReturn"));
    }
}
