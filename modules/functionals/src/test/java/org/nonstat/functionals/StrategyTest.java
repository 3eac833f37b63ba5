package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;
import org.nonstat.functionals.internal.builtin.Strategies;
import org.nonstat.testkit.Synthetic;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.Diff;

class StrategyTest {
    private static double run(String id, Arguments arguments, double... prices) {
        return Extensions.get(Functional.class, id).evaluate(Series.of("x", prices), arguments);
    }

    @Test
    void anOrderFillsOnTheNextStep() {
        assertThat(run("buy-and-hold", Arguments.none(), 100, 100, 110)).isCloseTo(0.1, within(1e-12));
        assertThat(run("buy-and-hold", Arguments.none(), 1, 100, 110)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void theFeeIsChargedOnEntryAndOnExit() {
        assertThat(run("buy-and-hold", Arguments.none().with("fee", "0.01"), 100, 100, 100))
                .isCloseTo(0.99 / 1.01 - 1, within(1e-12));
    }

    /** The price rises above its mean of two at 12, so it buys at 15; it falls below at 18, so it sells at 16. */
    @Test
    void maCrossFollowsItsAverages() {
        assertThat(run("ma-cross", Arguments.none().with("fast", "1").with("slow", "2"), 10, 10, 12, 15, 20, 18, 16, 9))
                .isCloseTo(16 / 15.0 - 1, within(1e-12));
    }

    @Test
    void aFunctionalThatGivesNoNumberIsNamedWithItsPath() {
        Functional broken = new Functional() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("broken", "");
            }

            @Override
            public double evaluate(Series path, Arguments arguments) {
                return path.name().equals("path3") ? Double.NaN : 1;
            }
        };
        Bundle bundle = Generator.of(Forecast.withWindow(10))
                .generate(Series.of("x", Synthetic.normal(100, 1)), Diff.INSTANCE, Context.create());
        assertThatThrownBy(() -> Outcome.of(broken, Arguments.none(), bundle, Context.create()))
                .hasMessageContaining("broken gave NaN on path 3");
    }

    @Test
    void aShortCanLoseMoreThanItsCapital() {
        assertThat(RuleStrategy.of("", "close > 0", "").evaluate(Series.of("x", 3, 3, 10, 20), Arguments.none()))
                .isCloseTo(-17 / 3.0, within(1e-12));
    }

    /** 990 of 1,000 buy at 101.5; they are sold at 108.4, and 10 more go in fees. */
    @Test
    void everyCostIsChargedBothWaysAndShowsInTheEquity() {
        Arguments costs = Arguments.none()
                .with("capital", "1000")
                .with("fixed-fee", "10")
                .with("spread", "1")
                .with("slippage", "0.01");
        assertThat(Backtest.of(new Strategies.BuyAndHold(), costs, Series.of("x", 100, 100, 110))
                        .equity()
                        .toArray())
                .containsExactly(new double[] {1, 0.99 * 100 / 101.5, 0.99 * 108.4 / 101.5 - 0.01}, within(1e-12));
    }

    @Test
    void aStopFillsOnTheNextStepAndStaysOut() {
        double[] prices = {100, 100, 120, 94, 80, 200, 300};
        Backtest stopped = Backtest.of(
                new Strategies.BuyAndHold(),
                Arguments.none().with("stop-loss", "0.05").with("size", "0.5"),
                Series.of("x", prices));
        assertThat(new double[] {stopped.netReturn(), stopped.drawdown(), stopped.exposure()})
                .containsExactly(new double[] {-0.1, 1 - 0.9 / 1.1, 0.5}, within(1e-12));
        assertThat(run("buy-and-hold", Arguments.none().with("take-profit", "0.1"), prices))
                .isCloseTo(-0.06, within(1e-12));
    }

    @Test
    void changingAPathAfterAStepChangesNothingUpToIt() {
        Random random = new Random(1);
        Arguments terms = Arguments.none().with("fee", "0.001").with("stop-loss", "0.02");
        Stream.concat(
                        Extensions.all(Functional.class).stream()
                                .filter(one ->
                                        one instanceof Strategy && !one.id().equals("state-trader")),
                        Stream.of(RuleStrategy.of("zscore(9) > 1", "macd(3, 9) < 0", "close < lowest(5)[1]")))
                .forEach(strategy -> {
                    for (int trial = 0; trial < 30; trial++) {
                        double[] prices = Synthetic.prices(100, Synthetic.clusteredReturns(300, 0.01, trial));
                        int known = 2 + random.nextInt(290);
                        double[] changed = IntStream.range(0, prices.length)
                                .mapToDouble(t -> t < known ? prices[t] : 50 + 100 * random.nextDouble())
                                .toArray();
                        assertThat(strategy.curve(Series.of("x", changed), terms)
                                        .orElseThrow()
                                        .slice(0, known)
                                        .toArray())
                                .isEqualTo(strategy.curve(Series.of("x", prices), terms)
                                        .orElseThrow()
                                        .slice(0, known)
                                        .toArray());
                    }
                });
    }

    @ParameterizedTest
    @CsvSource({
        "mean, 11",
        "deviation, 2.5819888974716",
        "range, 6",
        "share-of-rises, 0.5",
        "slope, 0.2",
        "drawdown, 0.33333333333333",
        "first-passage, 1"
    })
    void aMeasureFollowsItsDefinition(String id, double expected) {
        assertThat(run(id, Arguments.none(), 10, 12, 8, 14, 10)).isCloseTo(expected, within(1e-9));
    }

    /** The signal is on at 12, 13 and 14. Rises follow 8, 9, 9, 12 and 13; falls follow 10 and 14. */
    @Test
    void anIndicatorIsScoredOnWhatFollows() {
        Arguments arguments = Arguments.none().with("signal", "close > 11").with("ahead", "1");
        assertThat(Stream.of("hit-rate", "miss-rate", "false-alarm-rate")
                        .map(id -> run(id, arguments, 8, 9, 10, 9, 12, 13, 14, 1)))
                .containsExactly(0.4, 0.6, 0.5);
    }
}
