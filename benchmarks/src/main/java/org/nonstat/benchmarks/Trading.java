package org.nonstat.benchmarks;

import java.time.Duration;
import java.time.ZonedDateTime;
import org.nonstat.api.Arguments;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.functionals.RuleStrategy;
import org.openjdk.jmh.annotations.Benchmark;
import org.ta4j.core.BarSeries;
import org.ta4j.core.BaseBarSeriesBuilder;
import org.ta4j.core.BaseStrategy;
import org.ta4j.core.backtest.BarSeriesManager;
import org.ta4j.core.criteria.pnl.ReturnCriterion;
import org.ta4j.core.indicators.SMAIndicator;
import org.ta4j.core.indicators.helpers.ClosePriceIndicator;
import org.ta4j.core.num.DoubleNum;
import org.ta4j.core.rules.OverIndicatorRule;
import org.ta4j.core.rules.UnderIndicatorRule;

/** Averages of 20 and 50 on 100,000 prices. The bars that ta4j needs are built beforehand. */
public class Trading extends Timed {
    private final Arguments lengths = Arguments.none().with("fast", "20").with("slow", "50");
    private final Functional builtIn = Extensions.get(Functional.class, "ma-cross");
    private final Functional rule = RuleStrategy.of("sma(fast) > sma(slow)", "", "");
    private final BarSeries bars =
            new BaseBarSeriesBuilder().withNumTypeOf(DoubleNum.class).build();

    public Trading() {
        ZonedDateTime start = ZonedDateTime.parse("2024-01-01T00:00Z");
        Generating.PRICES.values().stream()
                .forEach(price -> bars.addBar(
                        Duration.ofMinutes(1), start.plusMinutes(bars.getBarCount()), price, price, price, price, 0));
    }

    @Benchmark
    public double builtIn() {
        return builtIn.evaluate(Generating.PRICES, lengths);
    }

    @Benchmark
    public double textRule() {
        return rule.evaluate(Generating.PRICES, lengths);
    }

    @Benchmark
    public double ta4j() {
        ClosePriceIndicator close = new ClosePriceIndicator(bars);
        SMAIndicator fast = new SMAIndicator(close, 20);
        SMAIndicator slow = new SMAIndicator(close, 50);
        return new ReturnCriterion()
                .calculate(
                        bars,
                        new BarSeriesManager(bars)
                                .run(new BaseStrategy(
                                        new OverIndicatorRule(fast, slow), new UnderIndicatorRule(fast, slow), 49)))
                .doubleValue();
    }
}
