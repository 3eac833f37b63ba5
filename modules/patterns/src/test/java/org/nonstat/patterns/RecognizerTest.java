package org.nonstat.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.patterns.Recognition.Status;
import org.nonstat.patterns.Recognition.Window;
import org.nonstat.testkit.Synthetic;

class RecognizerTest {
    private static final PatternLibrary LIBRARY = Learner.withWindow(400)
            .byClustering(2)
            .run(States.calmAndWild(40_000, 1), Context.create())
            .library();
    private static final Series FRESH = States.calmAndWild(16_000, 2);
    private static final Recognition SEEN = Recognizer.of(LIBRARY).run(FRESH, Context.create());

    @Test
    void aWindowWithinAStayIsNearestToItsState() {
        List<Window> within = SEEN.windows().stream()
                .filter(window -> States.isWild(window.start()) == States.isWild(window.end() - 1))
                .toList();
        assertThat(within).allMatch(window -> window.nearest() == (States.isWild(window.start()) ? 1 : 0));
        assertThat(within.stream().filter(window -> window.state().isPresent()).count())
                .isGreaterThan(within.size() * 85L / 100);
        assertThat(SEEN.nearestShare(0)).isCloseTo(0.5, within(0.02));
        assertThat(SEEN.meanWeight(1)).isCloseTo(0.5, within(0.02));
        assertThat(Arrays.stream(Status.values()).mapToDouble(SEEN::share).sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void aWindowAcrossASwitchIsAMixtureThatHeadsForTheNewState() {
        Window across = SEEN.windows().get((2200 - 400) / 40);
        assertThat(across).hasToString("rows 1,800 to 2,200: in transition");
        assertThat(across.weight(1)).isCloseTo(0.5, within(0.1));
        assertThat(across.destination()).contains("state2");
        // The new state takes over the window at one value a step.
        assertThat(across.speed()).isCloseTo(1 / 400.0, within(0.001));
    }

    @Test
    void aWindowUsesOnlyThePast() {
        Recognition early = Recognizer.of(LIBRARY).run(FRESH.slice(0, 5000), Context.create());
        for (int i = 0; i < early.windows().size(); i++) {
            assertThat(early.windows().get(i).distance())
                    .isEqualTo(SEEN.windows().get(i).distance());
            assertThat(early.windows().get(i).destination())
                    .isEqualTo(SEEN.windows().get(i).destination());
        }
        assertThat(SEEN.labels().get(398)).isEmpty();
        assertThat(SEEN.labels().get(2199)).isEqualTo("in transition");
    }

    @Test
    void valuesLikeNoMixtureAreUnknown() {
        Series shifted = Series.of(
                "x", Arrays.stream(Synthetic.normal(2000, 3)).map(x -> x + 20).toArray());
        Recognition seen = Recognizer.of(LIBRARY).withWindow(500).withStep(500).run(shifted, Context.create());
        assertThat(seen.share(Status.UNKNOWN)).isEqualTo(1);
        assertThat(seen).hasToString("4 windows, 0% of them recognised; the last is unknown");
    }

    @Test
    void argumentsAreChecked() {
        Recognizer recognizer = Recognizer.of(LIBRARY);
        assertThatThrownBy(() -> recognizer.withStep(0)).hasMessageContaining("the step cannot be 0");
        assertThatThrownBy(() -> recognizer.withWindow(-1)).hasMessageContaining("the window cannot be -1");
        assertThatThrownBy(() -> recognizer.run(FRESH.slice(0, 399), Context.create()))
                .hasMessageContaining("400");
        assertThatThrownBy(() -> SEEN.last().weight(2)).hasMessageContaining("the state cannot be 2");
    }
}
