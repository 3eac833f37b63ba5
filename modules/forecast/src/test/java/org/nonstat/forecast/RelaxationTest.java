package org.nonstat.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.Series;
import org.nonstat.testkit.Synthetic;

class RelaxationTest {

    @Test
    void theForecastMovesFromTheLastWindowToTheLongRun() {
        double[] values = Synthetic.normal(20_000, 5);
        IntStream.range(19_000, 20_000).forEach(i -> values[i] *= 3);
        Series series = Series.of("x", values);
        Evolution evolution = Forecast.withWindow(1000).withHorizon(1_000_000).of(series);
        assertThat(IntStream.of(1, 10, 100, 1000)
                        .mapToDouble(step -> -evolution.at(step).deviation())
                        .toArray())
                .isSorted();
        assertThat(evolution.at(1).deviation())
                .isBetween(Distribution.ofSample(series.values()).deviation(), 3.0);
        assertThat(evolution.at(1_000_000).distanceTo(Distribution.ofSample(series.values())))
                .isLessThan(evolution.at(1).distanceTo(Distribution.ofSample(series.values())) / 5);
    }

    @Test
    void onIndependentValuesItBeatsTheLastWindow() {
        Series series = Series.of("x", Synthetic.normal(18_000, 6));
        double forecastError = 0;
        double naiveError = 0;
        for (int origin = 6000; origin < 18_000; origin += 300) {
            Distribution truth = Distribution.ofSample(series.values().slice(origin, origin + 300));
            forecastError += Forecast.withWindow(300)
                    .of(series.slice(0, origin))
                    .average()
                    .distanceTo(truth);
            naiveError += Distribution.ofSample(series.values().slice(origin - 300, origin))
                    .distanceTo(truth);
        }
        // Knowing the true law would give 1/√2.
        assertThat(forecastError / naiveError).isBetween(0.6, 0.85);
    }
}
