package org.nonstat.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Labels;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class LearnerTest {
    private static final Series SERIES = States.calmAndWild(40_000, 1);
    private static final Learner LEARNER = Learner.withWindow(200);

    private final Context context = Context.create();

    @Test
    void clustersHaveTheDeviationsAndTheStaysOfTheTrueStates() {
        Learning learning = LEARNER.byClustering().run(SERIES, context);
        assertThat(learning.library().names()).containsExactly("state1", "state2");
        assertThat(learning.states().get(0).deviation()).isCloseTo(1, within(0.03));
        assertThat(learning.states().get(1).deviation()).isCloseTo(5, within(0.15));
        assertThat(learning.states()).allSatisfy(state -> {
            assertThat(state.mean()).isCloseTo(0, within(0.1));
            assertThat(state.windows() + state.outliers()).isEqualTo(100);
            assertThat(state.meanDwell()).isCloseTo(2000, within(200.0));
            assertThat(state.isPure()).isTrue();
            assertThat(state.level()).isGreaterThanOrEqualTo(state.noise());
        });
        assertThat(learning.library().transition(0, 1)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0, 100", "0, 1000", "0.9, 200", "0.98, 500"})
    void stationaryNoiseHasOneState(double memory, int window) {
        Series noise = Series.of("x", Synthetic.autoregressive(100_000, memory, window));
        assertThat(Learner.withWindow(window).run(noise, context).states()).hasSize(1);
    }

    @Test
    void scalingTakesAwayTheSpread() {
        Learning learning = LEARNER.withScaling(true)
                .byLabels(StateLabels.named("calm"), StateLabels.named("wild"))
                .run(List.of(SERIES.slice(0, 2000), SERIES.slice(2000, 4000)), context);
        assertThat(learning.states())
                .hasSize(2)
                .allSatisfy(state -> assertThat(state.deviation()).isCloseTo(1, within(0.1)));
    }

    @Test
    void labelsNameTheStatesAndAShortOneIsLeftOut() {
        Labels truth =
                Labels.of("state", SERIES.size(), row -> row < 50 ? "brief" : States.isWild(row) ? "wild" : "calm");
        Learning learning =
                LEARNER.withOutliers(true).byLabels(StateLabels.of(truth)).run(SERIES, context);
        assertThat(learning).hasToString("Learnt calm (99 windows), wild (100 windows)");
        assertThat(learning.leftOut()).containsExactly("brief");
    }

    @Test
    void trendsAreNamedByTheirSlope() {
        double[] returns = Synthetic.normal(12_000, 2);
        Arrays.setAll(returns, i -> 0.001 * (returns[i] + i / 4000 - 1));
        Series prices = Series.of("close", Synthetic.prices(100, returns)).withRole(Series.Role.PRICE);
        List<Learning.State> states = LEARNER.byTrend(5).run(prices, context).states();
        assertThat(states).extracting(Learning.State::name).containsExactlyInAnyOrder("down", "sideways", "up");
        assertThat(states)
                .allSatisfy(state -> assertThat(state.mean())
                        .isCloseTo(
                                0.001 * (List.of("down", "sideways", "up").indexOf(state.name()) - 1), within(1e-4)));
    }

    @Test
    void daysAreGroupedByTheirRange() {
        Series days =
                Series.of("x", Values.of(SERIES.toArray()), Timeline.regular(40_000, Clock.LOCAL, 0, 1000 / 86_400.0));
        List<Learning.State> states = LEARNER.byDailyRange(2).run(days, context).states();
        assertThat(states).extracting(Learning.State::name).containsExactly("range1", "range2");
        assertThat(states.get(1).deviation() / states.get(0).deviation()).isCloseTo(5, within(0.25));
    }

    @Test
    void thePatternOfATextIsItsLettersShares() {
        Series text = States.text("aabc", 40_000, 3);
        Learner letters = LEARNER.withOutliers(true).byLabels(StateLabels.named("book"));
        PatternLibrary all = letters.run(text, context).library();
        assertThat(all.pattern(0).get(all.bins().indexOf("a"))).isCloseTo(0.5, within(0.01));
        PatternLibrary pairs = letters.withGram(2).run(text, context).library();
        assertThat(pairs.pattern(0).get(pairs.bins().indexOf("ab"))).isCloseTo(0.125, within(0.01));
        assertThat(letters.withVowels(false).run(text, context).library().bins())
                .doesNotContain("a");
        assertThat(letters.withSortedLetters(true)
                        .run(text, context)
                        .library()
                        .pattern(0)
                        .get(0))
                .isCloseTo(0.5, within(0.01));
    }

    @Test
    void argumentsAreChecked() {
        Series prices =
                Series.of("close", Synthetic.prices(100, new double[] {0.1})).withRole(Series.Role.PRICE);
        assertThatThrownBy(() -> Learner.withWindow(1)).hasMessageContaining("the window cannot be 1");
        assertThatThrownBy(() -> LEARNER.byClustering(0)).hasMessageContaining("number of states");
        assertThatThrownBy(() -> LEARNER.byTrend(Double.NaN)).hasMessageContaining("threshold");
        assertThatThrownBy(() -> LEARNER.withGram(4)).hasMessageContaining("n-gram");
        assertThatThrownBy(() -> StateLabels.named(" ")).hasMessageContaining("no name");
        assertThatThrownBy(() -> LEARNER.run(List.of(), context)).hasMessageContaining("number of series");
        assertThatThrownBy(() -> LEARNER.run(List.of(SERIES, prices), context))
                .hasMessageContaining("some of the series are prices");
        assertThatThrownBy(() -> LEARNER.byLabels(StateLabels.named("a")).run(List.of(SERIES, SERIES), context))
                .hasMessageContaining("labels for 1 series");
        assertThatThrownBy(() -> LEARNER.run(SERIES.slice(0, 100), context)).hasMessageContaining("window");
    }
}
