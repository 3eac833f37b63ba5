package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.testkit.Markets;

class BarStrategyTest {
    private static final Bars BARS = Markets.intraday(30, 1);

    private static BarStrategy strategy(Supplier<BarStrategy.BarTrader> traders) {
        return new BarStrategy() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("mine", "");
            }

            @Override
            public BarTrader startOnBars(Arguments arguments) {
                return traders.get();
            }
        };
    }

    @Test
    void ordersTradeAsTheSameRulesDo() {
        BarStrategy coded = strategy(() -> {
            BarIndicator rsi = BarIndicator.rsi(3);
            BarIndicator atr = BarIndicator.atr(14);
            return bar -> {
                double strength = rsi.next(bar);
                double range = atr.next(bar);
                Order entry = strength < 20 ? Order.buy() : strength > 80 ? Order.sellShort() : Order.none();
                boolean turns = strength < 20
                        ? bar.position() == Strategy.Side.SHORT
                        : strength > 80 && bar.position() == Strategy.Side.LONG;
                return bar.barsHeld() >= 5 && !turns
                        ? Order.exit()
                        : entry.withSize(0.5)
                                .withStopLoss(range)
                                .withTakeProfit(3 * range)
                                .withTrailingStop(2 * range);
            };
        });
        Setup written = Setup.of(RuleStrategy.of("rsi(3) < 20", "rsi(3) > 80", "bars_held >= 5"))
                .withMoneyManagement(MoneyManagement.none()
                        .withSize(0.5)
                        .withStopLoss("atr(14)")
                        .withTakeProfit("3 * atr(14)"));
        BarStrategy untrailed = strategy(() -> {
            BarStrategy.BarTrader trader = coded.startOnBars(Arguments.none());
            return bar -> trader.next(bar).withTrailingStop(Double.POSITIVE_INFINITY);
        });
        assertThat(BarFillsTest.ledger(Backtest.of(Setup.of(untrailed), BARS)))
                .hasSizeGreaterThan(50)
                .isEqualTo(BarFillsTest.ledger(Backtest.of(written, BARS)));
        assertThat(Backtest.of(Setup.of(coded), BARS).trades())
                .anyMatch(trade -> trade.reason() == Backtest.Reason.TRAILING_STOP);
    }

    @Test
    void aBarShowsItselfAndThePositionAndNothingMore() {
        List<String> seen = new ArrayList<>();
        Backtest.of(
                Setup.of(strategy(() -> bar -> {
                    seen.add(bar + " " + List.of(bar.open(), bar.high(), bar.low(), bar.volume(), bar.entryPrice()));
                    return Order.buy();
                })),
                BarFillsTest.bars("1 4 1 2; 3 6 2 5; 7 7 7 7").withVolume(Values.of(10, 20, 30)));
        assertThat(seen)
                .containsExactly(
                        "step 0, close 2, flat [1.0, 4.0, 1.0, 10.0, NaN]",
                        "step 1, close 5, long [3.0, 6.0, 2.0, 20.0, 3.0]");
        assertThat(Stream.of(Bar.class.getMethods()).filter(method -> method.getDeclaringClass() == Bar.class))
                .allMatch(method -> method.getParameterCount() == 0
                        && !method.getReturnType().isArray());
    }

    @Test
    void theClockNeedsDatesAndClosesAloneStillTrade() {
        BarStrategy mornings = strategy(() -> bar -> bar.time().getHour() < 12 ? Order.buy() : Order.exit());
        assertThat(Backtest.of(Setup.of(mornings), BARS).trades()).hasSize(30);
        assertThatThrownBy(() -> Setup.of(mornings).evaluate(Series.of("x", 1, 2, 3)))
                .hasMessageContaining("no dates");
        Strategy.Trader trader = strategy(() -> bar -> bar.barsHeld() > 0 ? Order.exit() : Order.buy())
                .start(Arguments.none());
        assertThat(Stream.of(1.0, 2.0, 3.0).map(trader::next))
                .containsExactly(Strategy.Side.LONG, Strategy.Side.LONG, Strategy.Side.FLAT);
    }

    @Test
    void eachNamedIndicatorIsItsFormula() {
        Map<String, BarIndicator> named = Map.of(
                "sma(close, 5)", BarIndicator.sma(5),
                "ema(close, 5)", BarIndicator.ema(5),
                "adx(2 + 3)", BarIndicator.adx(5),
                "100 * (close - lowest(low, 5)) / (highest(high, 5) - lowest(low, 5))", BarIndicator.stochastic(5),
                "sma(5) - 1.5 * std(5)", BarIndicator.bollinger(5, -1.5),
                "vwap + 0", BarIndicator.vwap());
        named.forEach((text, indicator) -> {
            BarIndicator formula = BarIndicator.of(text);
            double[] last = new double[2];
            Backtest.of(
                    Setup.of(strategy(() -> bar -> {
                        last[0] = indicator.next(bar);
                        last[1] = formula.next(bar);
                        return Order.none();
                    })),
                    BARS);
            assertThat(last[0]).as(text).isPositive().isCloseTo(last[1], within(1e-9));
        });
    }
}
