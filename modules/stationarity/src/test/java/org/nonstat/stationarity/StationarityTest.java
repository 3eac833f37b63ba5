package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nonstat.api.Clock;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class StationarityTest {
    /** Kolmogorov's 5% point is 1.3581 and the 10% point 1.2238, so those levels belong to N = 2(z/ε)². */
    @Test
    void theNoiseLevelMeetsKolmogorovsTable() {
        assertThat(Stationarity.noiseLevel((int) Math.round(2 * Math.pow(1.3581 / 0.05, 2))))
                .isCloseTo(0.05, within(2e-5));
        assertThat(Stationarity.noiseLevel((int) Math.round(2 * Math.pow(1.2238 / 0.1, 2))))
                .isCloseTo(0.1, within(2e-4));
    }

    @Test
    void independentValuesHaveAnIndexNearOne() {
        Series noise = Series.of("x", Synthetic.normal(600_000, 1));
        assertThat(Stationarity.withWindow(1000).measure(noise).index()).isCloseTo(1, within(0.05));
        assertThat(Stationarity.withWindow(1000).withShift(250).measure(noise).index())
                .isCloseTo(1, within(0.07));
    }

    @Test
    void windowsThatShareNoValueAreAsFarApartAsCanBe() {
        Series ramp = Series.of("x", Values.computed(1000, i -> i).toArray());
        assertThat(Stationarity.withWindow(100).measure(ramp).level()).isEqualTo(1);
    }

    @Test
    void noWindowSpansAGap() {
        Series gapped = Series.of(
                "x",
                Values.computed(70, i -> i < 35 ? i % 10 : 100 + i % 10),
                Timeline.interrupted(70, Clock.ELAPSED, 1, new int[] {0, 35}, new long[] {0, Clock.DAY}));
        assertThat(Stationarity.withWindow(10).measure(gapped).distances().toArray())
                .containsExactly(0, 0, 0, 0);
    }

    @Test
    void distancesEqualTheDefinition() {
        double[] tied = Synthetic.rounded(Synthetic.autoregressive(900, 0.9, 3), 1);
        assertThat(Stationarity.withWindow(60)
                        .withStep(7)
                        .withShift(45)
                        .measure(Series.of("x", tied))
                        .distances()
                        .toArray())
                .containsExactly(Plain.supDistances(tied, 60, 45, 7));
    }

    @Test
    void aWindowThatIsTooLongNamesTheLongestThatFits() {
        assertThatThrownBy(() -> Stationarity.withWindow(60).measure(Series.of("x", new double[101])))
                .hasMessageContainingAll("needs 120", "at most 50");
    }
}
