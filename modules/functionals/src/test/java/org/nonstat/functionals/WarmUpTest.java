package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Values;
import org.nonstat.forecast.Forecast;
import org.nonstat.testkit.Markets;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.LogReturn;

class WarmUpTest {
    private static final Context CONTEXT = Context.create();
    private static final Bars HISTORY = Markets.intraday(60, 4).slice(0, 1550);
    private static final Bundle FUTURES =
            Generator.of(Forecast.withWindow(100)).withPaths(20).generate(HISTORY, LogReturn.INSTANCE, CONTEXT);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sma(50) > sma(200)",
                "close > vwap and hour < 14",
                "close > highest(high, 120)[60] - 5 * atr(14)"
            })
    void aPathIsTradedAsIfItHadReallyFollowed(String rule) {
        Setup setup = Setup.of(RuleStrategy.of(rule, "not (" + rule + ")", ""));
        Values values = Outcome.of(setup, FUTURES, CONTEXT).values();
        for (int path = 0; path < FUTURES.paths(); path++) {
            Bars joined = HISTORY.followedBy(FUTURES.bars(path).tail(100));
            Backtest whole = Backtest.of(setup.withWarmUp(HISTORY.size()), joined, HISTORY.size() - 1);
            assertThat(values.get(path)).isCloseTo(whole.netReturn(), within(1e-12));
            assertThat(whole.exposure()).isEqualTo(1);
        }
    }

    @Test
    void aColdStartLeavesASlowStrategyOut() {
        Setup setup = Setup.of(
                Extensions.get(Functional.class, "ma-cross"),
                Arguments.none().with("slow", "200").with("shorts", "true"));
        assertThat(Backtest.onPaths(setup, FUTURES).apply(0).exposure()).isEqualTo(1);
        assertThat(Backtest.onPaths(setup.withWarmUp(0), FUTURES).apply(0).trades())
                .isEmpty();
    }

    @Test
    void aStrategyThatDeclaresNoWarmUpSeesStepZeroFirstEvenWithAStopThatNeedsOne() {
        Setup setup = Setup.of(Fixtures.lateBuyer())
                .with(Fixtures.ENTER, 3)
                .withMoneyManagement(MoneyManagement.none().withStopLoss("50 * atr(30)"));
        assertThat(Backtest.onPaths(setup, FUTURES).apply(0).trades().get(0).entry())
                .isEqualTo(4);
        assertThat(Backtest.onPaths(setup.withWarmUp(10), FUTURES)
                        .apply(0)
                        .trades()
                        .get(0)
                        .entry())
                .isEqualTo(21);
        assertThat(Backtest.onPaths(setup.withWarmUp(40), FUTURES)
                        .apply(0)
                        .trades()
                        .get(0)
                        .entry())
                .isEqualTo(1);
    }

    @Test
    void aPaperPositionIsTakenUpWithItsStopAndItsAge() {
        Bars bars = BarFillsTest.bars(
                "100 100 100 100; 100 100 100 100; 110 110 110 110; 120 120 120 120; 120 120 90 91; 91 91 91 91");
        Setup once = Setup.of(RuleStrategy.of("step == -2", "", "never"));
        assertThat(BarFillsTest.ledger(Backtest.of(
                        once.withMoneyManagement(MoneyManagement.none().withStopLoss(0.05)), bars, 2)))
                .containsExactly("long 1@120 2@95 stop-loss");
        assertThat(BarFillsTest.ledger(
                        Backtest.of(Setup.of(RuleStrategy.of("step == -2", "", "bars_held >= 3")), bars, 2)))
                .containsExactly("long 1@120 2@120 signal");
        assertThat(Backtest.of(once.withMoneyManagement(MoneyManagement.none().withTakeProfit(0.15)), bars, 2)
                        .trades())
                .as("the open has passed its target")
                .isEmpty();
    }

    @Test
    void aStressChangesTheRangesWithTheCloses() {
        // At three times the volatility, a stop of three times the size is reached as often.
        Setup setup = Setup.of(RuleStrategy.of("step == 0", "", "never")).withWarmUp(0);
        BiFunction<Double, Double, Double> mean = (stop, factor) -> StressTest.withDefaults()
                .with(Factor.VOLATILITY, factor)
                .run(
                        setup.with(TradingTerm.STOP_LOSS, stop).with(TradingTerm.TAKE_PROFIT, stop),
                        PathSource.of(FUTURES),
                        CONTEXT)
                .curve(Factor.VOLATILITY)
                .estimates()
                .get(0)
                .mean();
        assertThat(mean.apply(0.003, 3.0)).isCloseTo(3 * mean.apply(0.001, 1.0), within(0.0004));
        assertThat(mean.apply(0.003, 1.000001)).isCloseTo(mean.apply(0.003, 1.0), within(1e-6));
    }
}
