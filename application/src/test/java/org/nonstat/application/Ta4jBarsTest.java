package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ta4j.core.BarSeries;
import org.ta4j.core.BaseBarSeriesBuilder;
import org.ta4j.core.BaseStrategy;
import org.ta4j.core.Rule;
import org.ta4j.core.Trade;
import org.ta4j.core.TradingRecord;
import org.ta4j.core.backtest.BarSeriesManager;
import org.ta4j.core.backtest.TradeOnNextOpenModel;
import org.ta4j.core.indicators.EMAIndicator;
import org.ta4j.core.indicators.MACDIndicator;
import org.ta4j.core.indicators.RSIIndicator;
import org.ta4j.core.indicators.SMAIndicator;
import org.ta4j.core.indicators.helpers.ClosePriceIndicator;
import org.ta4j.core.indicators.helpers.HighPriceIndicator;
import org.ta4j.core.indicators.helpers.HighestValueIndicator;
import org.ta4j.core.indicators.helpers.LowPriceIndicator;
import org.ta4j.core.indicators.helpers.LowestValueIndicator;
import org.ta4j.core.indicators.helpers.PreviousValueIndicator;
import org.ta4j.core.indicators.numeric.NumericIndicator;
import org.ta4j.core.num.DoubleNum;
import org.ta4j.core.rules.OverIndicatorRule;
import org.ta4j.core.rules.UnderIndicatorRule;

/** Trades at the next open on real bars, against an independent backtester. Both wait 300 bars, so that no seed matters. */
class Ta4jBarsTest {
    private static final int SETTLED = 300;

    private final Path file = Outside.data("market/yahoo_old_AAPL.csv");
    private final BarSeries bars =
            new BaseBarSeriesBuilder().withNumTypeOf(DoubleNum.class).build();
    private final ClosePriceIndicator close = new ClosePriceIndicator(bars);

    @BeforeEach
    void makeBars() throws IOException {
        for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
            String[] cells = line.split(",", -1);
            double[] prices =
                    Stream.of(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
            bars.addBar(
                    Duration.ofDays(1),
                    ZonedDateTime.parse(cells[0] + "T00:00Z"),
                    prices[0],
                    prices[1],
                    prices[2],
                    prices[3],
                    0);
        }
    }

    private void compare(Trade.TradeType type, String entry, String exit, Rule enter, Rule leave) {
        TradingRecord theirs = new BarSeriesManager(bars, new TradeOnNextOpenModel())
                .run(new BaseStrategy(enter, leave, SETTLED), type);
        JsonNode ours = Run.json(
                "backtest",
                file,
                type == Trade.TradeType.BUY ? "--long" : "--short",
                entry + " and step >= " + SETTLED,
                "--exit",
                exit);
        assertThat(ours.at("/tables/trades")
                        .valueStream()
                        .filter(trade -> !trade.get("reason").asText().equals("end"))
                        .map(trade -> Stream.of("entry", "entryPrice", "exit", "exitPrice")
                                .map(key -> trade.get(key).asDouble())
                                .toList()))
                .hasSizeGreaterThan(30)
                .containsExactlyElementsOf(theirs.getPositions().stream()
                        .map(position -> List.of(
                                (double) position.getEntry().getIndex(),
                                position.getEntry().getPricePerAsset().doubleValue(),
                                (double) position.getExit().getIndex(),
                                position.getExit().getPricePerAsset().doubleValue()))
                        .toList());
    }

    @Test
    void aChannelOfHighsAndLows() {
        compare(
                Trade.TradeType.BUY,
                "close > highest(high, 20)[1]",
                "close < lowest(low, 10)[1]",
                new OverIndicatorRule(
                        close, new PreviousValueIndicator(new HighestValueIndicator(new HighPriceIndicator(bars), 20))),
                new UnderIndicatorRule(
                        close, new PreviousValueIndicator(new LowestValueIndicator(new LowPriceIndicator(bars), 10))));
    }

    @Test
    void aShortRsiInAnUptrend() {
        compare(
                Trade.TradeType.BUY,
                "rsi(2) < 10 and close > sma(200)",
                "close > sma(5)",
                new UnderIndicatorRule(new RSIIndicator(close, 2), 10)
                        .and(new OverIndicatorRule(close, new SMAIndicator(close, 200))),
                new OverIndicatorRule(close, new SMAIndicator(close, 5)));
    }

    @Test
    void sellingShortAtTheUpperBand() {
        NumericIndicator price = NumericIndicator.of(close);
        compare(
                Trade.TradeType.SELL,
                "close > bb_upper(20, 2)",
                "close < sma(20)",
                price.isGreaterThan(price.sma(20).plus(price.stddev(20).multipliedBy(2))),
                price.isLessThan(price.sma(20)));
    }

    @Test
    void macdAndItsSignalLine() {
        MACDIndicator macd = new MACDIndicator(close, 12, 26);
        EMAIndicator signal = new EMAIndicator(macd, 9);
        compare(
                Trade.TradeType.BUY,
                "macd(12, 26) > ema(macd(12, 26), 9)",
                "macd(12, 26) < ema(macd(12, 26), 9)",
                new OverIndicatorRule(macd, signal),
                new UnderIndicatorRule(macd, signal));
    }
}
