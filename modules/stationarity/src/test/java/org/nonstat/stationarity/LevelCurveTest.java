package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Series;
import org.nonstat.stationarity.internal.distance.Metric;
import org.nonstat.stationarity.internal.distance.Pairs;

class LevelCurveTest {
    /** Equal distances are their own level. */
    private static Level level(int window, int pairs, double distance, double pValue) {
        double[] distances = new double[pairs];
        Arrays.fill(distances, distance);
        return new Level(
                Metric.supremum(new Pairs(window, window, window)),
                new int[] {0, (pairs + 1) * window},
                distances,
                pValue);
    }

    private static OptionalDouble joint(double... p) {
        return LevelCurve.of(IntStream.range(0, p.length)
                        .mapToObj(k -> level(10 + k, 20, 0.5, p[k]))
                        .toList())
                .pValue();
    }

    @Test
    void simessRuleAllowsForTheWindowsTried() {
        assertThat(joint(0.04, 0.5)).hasValueCloseTo(0.08, within(1e-15));
        assertThat(joint(0.9, 0.03, 0.02)).hasValueCloseTo(0.045, within(1e-15));
        assertThat(joint(0.04, Double.NaN)).hasValue(0.04);
        assertThat(joint(Double.NaN)).isEmpty();
    }

    @Test
    @SuppressWarnings("deprecation")
    void aPeakOfTheIndexIsRecommendedAndElseTheLowestSteadyLevel() {
        LevelCurve peaked =
                LevelCurve.of(List.of(level(400, 30, 0.1, 1), level(100, 30, 0.2, 1), level(200, 30, 0.3, 1)));
        assertThat(peaked.recommended().window()).isEqualTo(200);
        assertThat(peaked.reason()).contains("from 100 to 400", "highest against chance");

        LevelCurve rising =
                LevelCurve.of(List.of(level(100, 30, 0.2, 1), level(200, 20, 0.18, 1), level(400, 19, 0.17, 1)));
        assertThat(rising.peak()).isEmpty();
        assertThat(rising.toString()).startsWith("LevelCurve[3 windows, recommended Level[window 200, level 0.18");
    }

    @Test
    void roundWindowsLeaveTenPairs() {
        assertThat(LevelCurve.roundWindows(Series.of("x", new double[550]))).containsExactly(10, 15, 20, 30, 50);
        assertThat(LevelCurve.roundWindows(Series.of("x", new double[12]))).containsExactly(6);
    }
}
