package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Datasets;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Costs;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Strategy;
import org.ta4j.core.BarSeries;
import org.ta4j.core.BaseBarSeriesBuilder;
import org.ta4j.core.BaseStrategy;
import org.ta4j.core.Rule;
import org.ta4j.core.Trade;
import org.ta4j.core.TradingRecord;
import org.ta4j.core.backtest.BarSeriesManager;
import org.ta4j.core.criteria.pnl.ReturnCriterion;
import org.ta4j.core.indicators.EMAIndicator;
import org.ta4j.core.indicators.RSIIndicator;
import org.ta4j.core.indicators.SMAIndicator;
import org.ta4j.core.indicators.helpers.ClosePriceIndicator;
import org.ta4j.core.num.DoubleNum;
import org.ta4j.core.rules.OverIndicatorRule;
import org.ta4j.core.rules.UnderIndicatorRule;

/** Trades and returns on a real series, against an independent backtester. A bar opens at its close, so both fill alike. */
class Ta4jTest {
    /** Without the 1990s, in which the short account is ruined: we stop there, and ta4j goes on. */
    private final Series prices = Datasets.read(Outside.data("market/eia_brent_daily.csv"))
            .main()
            .withoutMissing()
            .tail(4900);

    private final BarSeries bars =
            new BaseBarSeriesBuilder().withNumTypeOf(DoubleNum.class).build();
    private final ClosePriceIndicator close = new ClosePriceIndicator(bars);

    @BeforeEach
    void makeBars() {
        ZonedDateTime start = ZonedDateTime.parse("2000-01-01T00:00Z");
        prices.values().stream()
                .forEach(price -> bars.addBar(
                        Duration.ofDays(1), start.plusDays(bars.getBarCount()), price, price, price, price, 0));
    }

    private void compare(Backtest ours, Rule enter, Rule leave, int warmUp, Trade.TradeType type) {
        TradingRecord theirs = new BarSeriesManager(bars).run(new BaseStrategy(enter, leave, warmUp), type);
        if (!theirs.isClosed()) {
            theirs.exit(bars.getEndIndex(), bars.getLastBar().getClosePrice(), bars.one());
        }
        assertThat(ours.trades().stream()
                        .map(trade -> trade.entry() + "-" + trade.exit())
                        .toList())
                .hasSizeGreaterThan(20)
                .isEqualTo(theirs.getPositions().stream()
                        .map(position -> position.getEntry().getIndex() + "-"
                                + position.getExit().getIndex())
                        .toList());
        assertThat(1 + ours.netReturn())
                .isCloseTo(new ReturnCriterion().calculate(bars, theirs).doubleValue(), withinPercentage(1e-8));
    }

    @Test
    void movingAveragesLong() {
        SMAIndicator fast = new SMAIndicator(close, 20);
        SMAIndicator slow = new SMAIndicator(close, 50);
        compare(
                Backtest.of((Strategy) Extensions.get(Functional.class, "ma-cross"), Costs.none(), prices),
                new OverIndicatorRule(fast, slow),
                new UnderIndicatorRule(fast, slow),
                49,
                Trade.TradeType.BUY);
    }

    @Test
    void aTextRuleShort() {
        RSIIndicator rsi = new RSIIndicator(close, 14);
        compare(
                Backtest.of(
                        RuleStrategy.of("", "rsi(14) > 70 and close > ema(30)", "rsi(14) < 50"), Costs.none(), prices),
                new OverIndicatorRule(rsi, 70).and(new OverIndicatorRule(close, new EMAIndicator(close, 30))),
                new UnderIndicatorRule(rsi, 50),
                29,
                Trade.TradeType.SELL);
    }
}
