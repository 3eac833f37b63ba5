package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;
import org.nonstat.functionals.internal.search.GridShape;
import org.nonstat.testkit.Synthetic;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.LogReturn;

class OptimizerTest {
    private static final Context CONTEXT = Context.create();
    private static final Parameter<Integer> LENGTH = Parameter.integer("length", "", 2, 100);
    private static final Functional FOLLOWER = Extensions.get(Functional.class, "trend-follower");
    private static final Optimizer LENGTHS = Optimizer.over(Grid.empty().with(LENGTH, 2, 3, 5, 20));

    private static PathSource source(Series prices) {
        return PathSource.of(Generator.of(Forecast.withWindow(200)).withPaths(100), prices, LogReturn.INSTANCE);
    }

    /** Two paths to choose on, and two fresh ones. The dip at step 2 is the place to buy. */
    private static PathSource dips() {
        return PathSource.of(Fixtures.bundle(
                new double[] {100, 100, 50, 100, 100},
                new double[] {100, 100, 50, 100, 110},
                new double[] {100, 100, 50, 100, 60},
                new double[] {100, 100, 50, 100, 80}));
    }

    @Test
    void theWinnerIsChosenOnOneHalfOfABundleAndMeasuredOnTheOther() {
        Optimum best = Optimizer.over(Grid.empty().withRange(Fixtures.ENTER, 0, 2, 1))
                .run(Setup.of(Fixtures.lateBuyer()), dips(), CONTEXT);
        assertThat(best.get(Fixtures.ENTER)).isEqualTo(1);

        // It gains 100% and 120%; its neighbours 0% and 10%.
        Optimum.Trial trial = best.trials().get(1);
        double own = 1.1 / Math.sqrt(0.02);
        assertThat(trial.estimate().ratio()).isCloseTo(own, within(1e-9));
        assertThat(trial.plateau()).isCloseTo((own + 2 * Math.sqrt(0.5)) / 3, within(1e-9));
        assertThat(trial).hasToString("mine, enter=1: mean 1.1 ± 0.1 on 2 paths");

        assertThat(best.winner().fresh().mean()).isCloseTo(0.4, within(1e-12));
        assertThat(best.winner().fresh().meanError()).isCloseTo(0.2, within(1e-12));
        assertThat(best.buyAndHold().orElseThrow().fresh().mean()).isCloseTo(-0.3, within(1e-12));
        assertThat(best.bestOnHistory()).isEmpty();
        assertThat(best.edge().pValue()).isNaN();
        assertThat(best)
                .hasToString(
                        "best of 3 settings: mine, enter=1: mean 0.4 ± 0.2 on 2 paths; edge test not passed, evidence bundle");
    }

    @Test
    void aTermOnTheGridReplacesThatOfTheCostsAndTheLastDimensionChangesFastest() {
        Grid grid = Grid.empty().with(Fixtures.ENTER, 0, 1).withRange(TradingTerm.FEE, 0.1, 0.3, 0.1);
        Optimizer optimizer = Optimizer.over(grid)
                .withCosts(Costs.none().withFee(0.5).withSpread(1))
                .withMoneyManagement(MoneyManagement.none().withSize(0.5));
        List<Setup> setups = optimizer.run(Setup.of(Fixtures.lateBuyer()), dips(), CONTEXT).trials().stream()
                .map(Optimum.Trial::setup)
                .toList();
        assertThat(setups).extracting(setup -> setup.get(Fixtures.ENTER)).containsExactly(0, 0, 0, 1, 1, 1);
        assertThat(setups).extracting(setup -> setup.costs().fee()).containsExactly(0.1, 0.2, 0.3, 0.1, 0.2, 0.3);
        assertThat(setups)
                .allMatch(setup ->
                        setup.costs().spread() == 1 && setup.moneyManagement().size() == 0.5);
        assertThat(optimizer.toString()).contains("6 settings; enter 0, 1; fee 0.1, 0.2, 0.3; 25% held back");
    }

    @Test
    void aPlateauBeatsASpike() {
        GridShape shape = new GridShape(IntStream.of(7));
        double[] scores = {0, 1, 0, 0.6, 0.7, 0.6, 0};
        assertThat(shape.best(point -> shape.plateau(point, other -> scores[other])))
                .isEqualTo(4);
    }

    @Test
    void plantedMomentumPassesOnTheLastQuarterOfThePrices() {
        Series prices = Fixtures.walk(3999, 0.5, 1);
        Optimum best = LENGTHS.withCosts(Costs.none().withFee(0.00001)).run(FOLLOWER, prices, CONTEXT);
        assertThat(best.get(LENGTH)).isLessThanOrEqualTo(3);
        assertThat(best.edge().evidence()).isEqualTo(EdgeTest.Evidence.HELD_BACK);
        assertThat(best.edge().pValue()).isLessThan(0.01);

        // Of 4,000 prices 3,000 are known, and the first order after them fills at the next.
        assertThat(best.buyAndHold().orElseThrow().onHeldBack().orElseThrow())
                .isCloseTo(prices.last() / prices.get(3000) * 0.99999 / 1.00001 - 1, within(1e-12));
    }

    @Test
    void aPriceOfZeroIsRefusedThoughItIsHeldBack() {
        double[] prices = Synthetic.prices(100, Synthetic.clusteredReturns(400, 0.01, 1));
        prices[380] = 0;
        Optimizer optimizer = Optimizer.over(Grid.empty().with(TradingTerm.FEE, 0, 0.001));
        Strategy strategy = RuleStrategy.of("close > sma(5)", "", "");
        assertThatThrownBy(() -> optimizer.run(strategy, Series.of("close", prices), Context.create()))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining("380");
        prices[380] = Double.POSITIVE_INFINITY;
        assertThatThrownBy(() -> Backtest.of(strategy, Costs.none(), Series.of("close", prices)))
                .hasMessageContaining("step 380 is infinite");
    }

    @Test
    void whatIsHeldBackChangesNoChoice() {
        Series prices = Fixtures.walk(1999, 0, 2);
        Series other = Series.of(
                "close",
                IntStream.range(0, 2000)
                        .mapToDouble(t -> t < 1500 ? prices.get(t) : 100 + t % 7)
                        .toArray());
        Optimum first = LENGTHS.run(FOLLOWER, prices, CONTEXT.withThreads(1));
        Optimum second = LENGTHS.run(FOLLOWER, other, CONTEXT.withThreads(3));
        assertThat(second.trials().stream().map(Optimum.Trial::plateau).toList())
                .isEqualTo(first.trials().stream().map(Optimum.Trial::plateau).toList());
        assertThat(second.edge().deflatedSharpe()).isEqualTo(first.edge().deflatedSharpe());
        assertThat(second.winner().onHeldBack()).isNotEqualTo(first.winner().onHeldBack());
    }

    @Test
    void withNothingHeldBackTheHistoryOrWhatFollowedItJudges() {
        Series prices = Fixtures.walk(2000, 0.5, 3);
        PathSource known = source(prices.slice(0, 1500));
        EdgeTest alone =
                LENGTHS.withHoldout(0).run(Setup.of(FOLLOWER), known, CONTEXT).edge();
        assertThat(alone.evidence()).isEqualTo(EdgeTest.Evidence.HISTORY);
        assertThat(alone.passed()).isTrue();
        assertThat(alone.heldBackPValue()).isNaN();
        assertThat(known).hasToString("futures of 1,500 values of close");

        Optimum followed =
                LENGTHS.withHoldout(0).run(Setup.of(FOLLOWER), known.followedBy(prices.slice(1500, 2001)), CONTEXT);
        assertThat(followed.buyAndHold().orElseThrow().onHeldBack().orElseThrow())
                .isCloseTo(prices.last() / prices.get(1500) - 1, within(1e-12));
    }

    @Test
    void aMeasureHasNoBaselineAndNoEdge() {
        Optimum best = Optimizer.over(Grid.empty().with(Fixtures.ENTER, 0, 1))
                .run(
                        Setup.of(Fixtures.measure(
                                (path, arguments) -> path.last() + arguments.get(Fixtures.ENTER), Fixtures.ENTER)),
                        dips(),
                        CONTEXT);
        assertThat(best.winner().fresh().mean()).isEqualTo(71);
        assertThat(best.buyAndHold()).isEmpty();
        assertThat(best.edge().passed()).isFalse();
        assertThat(best.edge()).hasToString("not tested");
    }
}
