package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.trading.Timing;
import org.nonstat.testkit.Markets;

/** The edge test. Its rates on whole optimisations are measured by a benchmark. */
class TimingTest {
    private static final Context CONTEXT = Context.create();
    private static final Setup FOLLOWER = Setup.of(RuleStrategy.of("close > close[1]", "close < close[1]", ""));

    @Test
    void theStatisticIsThatOfTheFormula() {
        Series prices = Markets.closes(400, 1, 0, 1);
        Backtest account = Backtest.of(Setup.of(RuleStrategy.of("close > sma(5)", "", "")), prices);
        double[] held = new double[399];
        account.trades().forEach(trade -> Arrays.fill(held, trade.entry(), trade.exit(), 1));
        double[] returns = IntStream.range(0, 399)
                .mapToDouble(t -> prices.get(t + 1) / prices.get(t) - 1)
                .toArray();
        double[] terms = IntStream.range(0, 399)
                .mapToDouble(t -> (held[t] - StatUtils.mean(held)) * (returns[t] - StatUtils.mean(returns)))
                .toArray();
        double t = StatUtils.sum(terms) / Math.sqrt(StatUtils.sumSq(terms));
        assertThat(account.timing().statistic()).isCloseTo(t, within(1e-5));
        assertThat(EdgeTest.of(account, CONTEXT).pValue())
                .isCloseTo(1 - new NormalDistribution().cumulativeProbability(t), within(0.04));
    }

    @Test
    void driftAloneIsSeldomAnEdgeEvenWithStopsInsideTheBar() {
        Setup setup = Setup.of(RuleStrategy.of("close > sma(10)", "", "never"))
                .withMoneyManagement(
                        MoneyManagement.none().withStopLoss("atr(14)").withTakeProfit("4 * atr(14)"));
        long edges = IntStream.range(0, 100)
                .mapToObj(seed -> {
                    Bars fair = Markets.daily(600, seed);
                    UnaryOperator<Values> rising =
                            prices -> Values.computed(600, t -> prices.get(t) * Math.exp(0.0015 * t));
                    return Bars.of(fair.close().with(rising.apply(fair.close().values()), fair.timeline()))
                            .withRange(rising.apply(fair.open()), rising.apply(fair.high()), rising.apply(fair.low()));
                })
                .filter(bars -> EdgeTest.of(Backtest.of(setup, bars), CONTEXT).passed())
                .count();
        assertThat(edges).isLessThanOrEqualTo(7);
    }

    @Test
    void eachReasonAgainstAnEdgeIsFound() {
        Series trending = Fixtures.walk(3000, 0.6, 1);
        Backtest skilled = Backtest.of(FOLLOWER, trending);
        assertThat(EdgeTest.of(skilled, CONTEXT).finding()).isEqualTo(EdgeTest.Finding.EDGE);
        assertThat(EdgeTest.of(Backtest.of(FOLLOWER.with(TradingTerm.FEE, 0.002), trending), CONTEXT)
                        .finding())
                .isEqualTo(EdgeTest.Finding.COSTS);
        assertThat(EdgeTest.of(Backtest.of(FOLLOWER.buyAndHold(), trending), CONTEXT)
                        .finding())
                .isEqualTo(EdgeTest.Finding.NO_SKILL);

        Backtest contrary = Backtest.of(Setup.of(RuleStrategy.of("close < close[1]", "", "")), trending);
        BiFunction<Backtest, Backtest, EdgeTest.Finding> judge = (winner, later) -> EdgeTest.of(
                        EdgeTest.Evidence.HELD_BACK,
                        winner,
                        List.of(skilled.timing(), contrary.timing()),
                        Optional.of(later),
                        CONTEXT)
                .finding();
        assertThat(judge.apply(contrary, skilled)).isEqualTo(EdgeTest.Finding.OTHER_SETTING);
        assertThat(judge.apply(skilled, contrary)).isEqualTo(EdgeTest.Finding.CONTRADICTED);
    }

    @Test
    void manyUnrelatedSettingsRaiseTheBarAsSidakSays() {
        Series prices = Fixtures.walk(1000, 0, 5);
        List<Timing> coins = IntStream.range(0, 20)
                .mapToObj(seed -> Fixtures.strategy(arguments -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    return price -> random.nextBoolean() ? Strategy.Side.LONG : Strategy.Side.SHORT;
                }))
                .map(coin -> Backtest.of(coin, Costs.none(), prices).timing())
                .toList();
        double best = coins.stream().mapToDouble(Timing::statistic).max().orElseThrow();
        assertThat(Timing.pValue(coins, CONTEXT))
                .isCloseTo(1 - Math.pow(new NormalDistribution().cumulativeProbability(best), 20), within(0.05));
    }
}
