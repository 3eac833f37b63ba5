package org.nonstat.benchmarks;

import java.time.Duration;
import java.time.ZonedDateTime;
import org.nonstat.api.Bars;
import org.nonstat.functionals.MoneyManagement;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Setup;
import org.nonstat.testkit.Markets;
import org.openjdk.jmh.annotations.Benchmark;
import org.ta4j.core.BarSeries;
import org.ta4j.core.BaseBarSeriesBuilder;
import org.ta4j.core.BaseStrategy;
import org.ta4j.core.Rule;
import org.ta4j.core.backtest.BarSeriesManager;
import org.ta4j.core.criteria.pnl.ReturnCriterion;
import org.ta4j.core.indicators.SMAIndicator;
import org.ta4j.core.indicators.helpers.ClosePriceIndicator;
import org.ta4j.core.indicators.helpers.HighPriceIndicator;
import org.ta4j.core.indicators.helpers.HighestValueIndicator;
import org.ta4j.core.indicators.helpers.LowPriceIndicator;
import org.ta4j.core.indicators.helpers.LowestValueIndicator;
import org.ta4j.core.indicators.helpers.PreviousValueIndicator;
import org.ta4j.core.num.DoubleNum;
import org.ta4j.core.rules.AverageTrueRangeStopLossRule;
import org.ta4j.core.rules.OverIndicatorRule;
import org.ta4j.core.rules.StopLossRule;
import org.ta4j.core.rules.UnderIndicatorRule;

/** Two strategies with stops on 104,000 bars, filled at the next open. The bars of both sides are built beforehand. */
public class BarTrading extends Timed {
    private final Bars ours = Markets.intraday(4000, 1);
    private final BarSeries theirs =
            new BaseBarSeriesBuilder().withNumTypeOf(DoubleNum.class).build();
    private final Setup cross = Setup.of(RuleStrategy.of("sma(20) > sma(50)", "", "sma(20) < sma(50)"))
            .withMoneyManagement(MoneyManagement.none().withStopLoss(0.01));
    private final Setup turtle = Setup.of(
                    RuleStrategy.of("close > highest(high, 20)[1]", "", "close < lowest(low, 10)[1]"))
            .withMoneyManagement(MoneyManagement.none().withStopLoss("2 * atr(14)"));

    public BarTrading() {
        ZonedDateTime start = ZonedDateTime.parse("2024-01-01T00:00Z");
        for (int t = 0; t < ours.size(); t++) {
            theirs.addBar(
                    Duration.ofMinutes(1),
                    start.plusMinutes(t),
                    ours.open().get(t),
                    ours.high().get(t),
                    ours.low().get(t),
                    ours.close().get(t),
                    0);
        }
    }

    @Benchmark
    public double cross() {
        return cross.evaluate(ours, 0);
    }

    @Benchmark
    public double turtle() {
        return turtle.evaluate(ours, 0);
    }

    @Benchmark
    public double crossInTa4j() {
        ClosePriceIndicator close = new ClosePriceIndicator(theirs);
        SMAIndicator fast = new SMAIndicator(close, 20);
        SMAIndicator slow = new SMAIndicator(close, 50);
        return ta4j(
                new OverIndicatorRule(fast, slow), new UnderIndicatorRule(fast, slow).or(new StopLossRule(close, 1)));
    }

    @Benchmark
    public double turtleInTa4j() {
        ClosePriceIndicator close = new ClosePriceIndicator(theirs);
        return ta4j(
                new OverIndicatorRule(
                        close,
                        new PreviousValueIndicator(new HighestValueIndicator(new HighPriceIndicator(theirs), 20))),
                new UnderIndicatorRule(
                                close,
                                new PreviousValueIndicator(new LowestValueIndicator(new LowPriceIndicator(theirs), 10)))
                        .or(new AverageTrueRangeStopLossRule(theirs, 14, 2)));
    }

    private double ta4j(Rule enter, Rule leave) {
        return new ReturnCriterion()
                .calculate(theirs, new BarSeriesManager(theirs).run(new BaseStrategy(enter, leave, 49)))
                .doubleValue();
    }
}
