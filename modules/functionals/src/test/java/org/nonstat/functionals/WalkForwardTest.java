package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.search.Overfitting;
import org.nonstat.testkit.Markets;

class WalkForwardTest {
    private static final Context CONTEXT = Context.create();
    private static final RuleStrategy SIDE = RuleStrategy.of("side > 0", "side < 0", "");
    private static final RuleStrategy LAGGED = RuleStrategy.of("close > close[n]", "close < close[n]", "");
    private static final WalkForward LAGS =
            WalkForward.over(Grid.empty().with(LAGGED.parameter("n"), 1.0, 10.0, 30.0, 60.0, 90.0));

    @Test
    void eachFoldTradesWhatWasBestJustBeforeIt() {
        Bars bars = BarFillsTest.bars(
                "10 10 10 10; 10 11 10 11; 11 12 11 12; 12 15 12 15; 20 20 18 18; 18 18 17 17; 17 17 15 15; 15 15 10 10; 10 10 8 8");
        ForwardTest found = WalkForward.over(Grid.empty().with(SIDE.parameter("side"), -1.0, 0.0, 1.0))
                .withTrain(4)
                .withTrade(4)
                .run(Setup.of(SIDE), bars, CONTEXT);
        // It is long through the fall, which halves the capital, and then short from 10 to 8.
        assertThat(BarFillsTest.ledger(found.account())).containsExactly("long 1@20 4@10 end", "short 5@10 5@8 end");
        assertThat(found.folds()).extracting(fold -> fold.point().orElseThrow()).containsExactly(2, 0);
        assertThat(found.folds().get(1).netReturn()).isCloseTo(0.2, within(1e-12));
        assertThat(found.account().netReturn()).isCloseTo(0.5 * 1.2 - 1, within(1e-12));
        assertThat(found.buyAndHold().netReturn()).isCloseTo(8 / 20.0 - 1, within(1e-12));
    }

    @Test
    void laterBarsChangeNoEarlierFold() {
        Bars bars = Markets.daily(1200, 1);
        ForwardTest first = LAGS.run(Setup.of(LAGGED), bars, CONTEXT);
        int start = first.folds().get(4).start();
        ForwardTest second = LAGS.run(
                Setup.of(LAGGED),
                bars.slice(0, start).followedBy(Markets.daily(1200, 2).slice(start, 1200)),
                CONTEXT.withThreads(1));
        assertThat(first.folds()).hasSize(8);
        assertThat(second.folds().subList(0, 4))
                .hasToString(first.folds().subList(0, 4).toString());
        assertThat(second.folds().get(4).trainSharpe())
                .isEqualTo(first.folds().get(4).trainSharpe());
    }

    @Test
    void overfittingIsAboutAHalfOnNoiseAndNilWithARealWinner() {
        assertThat(IntStream.range(0, 30)
                        .mapToDouble(seed -> LAGS.run(Setup.of(LAGGED), Markets.daily(800, seed), CONTEXT)
                                .overfitting())
                        .average()
                        .orElseThrow())
                .isBetween(0.38, 0.65);
        ForwardTest skilled = LAGS.run(Setup.of(LAGGED), Bars.of(Fixtures.walk(4000, 0.7, 1)), CONTEXT);
        assertThat(skilled.overfitting()).isLessThan(0.05);
        assertThat(skilled.edge().passed()).isTrue();
    }

    /** Each of two settings gains in the two parts in which the other loses, so the winner of any half is last on the rest, or tied. */
    @Test
    void overfittingOfACaseCountedByHand() {
        Overfitting.Part up = Overfitting.Part.of(Values.of(1, 3));
        Overfitting.Part down = Overfitting.Part.of(Values.of(-1, -3));
        assertThat(Overfitting.probability(List.of(List.of(up, up, down, down), List.of(down, down, up, up)), CONTEXT))
                .isCloseTo((2 + 4 * 0.5) / 6, within(1e-12));
    }

    @Test
    void aFoldStaysOutIfNothingTradedAndLengthsAreChecked() {
        RuleStrategy idle = RuleStrategy.of("close < -k", "", "");
        ForwardTest found = WalkForward.over(Grid.empty().with(idle.parameter("k"), 1.0, 2.0))
                .run(Setup.of(idle), Markets.daily(200, 1), CONTEXT);
        assertThat(found.folds()).allMatch(fold -> fold.setup().isEmpty());
        assertThat(found.account().netReturn()).isZero();
        assertThat(found.overfitting()).isNaN();
        assertThatThrownBy(() -> LAGS.withTrain(200).run(Setup.of(LAGGED), Markets.daily(200, 1), CONTEXT))
                .hasMessageContaining("leaves none");
        assertThatThrownBy(() -> LAGS.withTrade(2).run(Setup.of(LAGGED), Markets.daily(3000, 1), CONTEXT))
                .hasMessageContaining("limit of 1,000");
    }
}
