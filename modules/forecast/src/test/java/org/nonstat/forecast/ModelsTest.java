package org.nonstat.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class ModelsTest {
    private static Evolution forecast(String model, int window, int horizon, double... values) {
        return Forecast.withWindow(window)
                .withHorizon(horizon)
                .withModel(Extensions.get(EvolutionModel.class, model), Arguments.none())
                .of(Series.of("x", values));
    }

    /** Ones are a fifth of the first window, and two fifths of the second. */
    private static final double[] RISING = IntStream.range(0, 200)
            .mapToDouble(t -> t % 5 < (t < 100 ? 1 : 2) ? 1 : 0)
            .toArray();

    @Test
    void liouvilleCarriesTheFluxOnUntilABinIsEmpty() {
        assertThat(forecast("liouville", 100, 500, RISING).at(100).mean()).isCloseTo(0.6, within(1e-12));
        assertThat(forecast("liouville", 100, 500, RISING).at(500).mean()).isEqualTo(1);
    }

    @Test
    void aBridgeAndAReplayPassBetweenTheirEnds() {
        assertThat(forecast("bridge", 100, 10, RISING).at(5).mean()).isCloseTo(0.35, within(1e-12));
        assertThat(forecast("historical", 100, 100, RISING).at(50).mean()).isCloseTo(0.3, within(1e-12));
        assertThat(forecast("naive", 100, 100, RISING).average().mean()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void momentsTurnsIndependentValuesNormal() {
        Distribution law = forecast(
                        "moments", 20_000, 50, new Random(1).doubles(20_001).toArray())
                .at(50);
        assertThat(law.deviation()).isCloseTo(Math.sqrt(1 / 12.0), withinPercentage(5));
        assertThat(law.cdf(0.5 + law.deviation())).isCloseTo(0.8413, within(0.015));
    }

    @Test
    void relaxationKnowsTheTimeOfDay() {
        double[] values = Synthetic.normal(30 * 288, 1);
        Arrays.setAll(values, t -> values[t] * (t % 288 < 144 ? 1 : 3));
        Evolution evolution = Forecast.withWindow(288)
                .of(Series.of("x", Values.wrap(values), Timeline.regular(values.length, Clock.UTC, 0, 1 / 300.0)));
        assertThat(evolution.at(70).deviation()).isCloseTo(1, within(0.3));
        assertThat(evolution.at(210).deviation()).isCloseTo(3, within(0.4));
    }

    @Test
    void everyModelTakesOddHistories() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int window = 2 + random.nextInt(30);
            double scale = Math.pow(10, random.nextInt(-9, 9));
            double grain = 1 + random.nextInt(3) * 50;
            double[] values = random.doubles(2 * window + random.nextInt(100))
                    .map(u -> 5 + scale * Math.floor(grain * u * u * 1.1))
                    .toArray();
            for (EvolutionModel model : Extensions.all(EvolutionModel.class)) {
                Evolution evolution = forecast(model.id(), window, 1 + random.nextInt(300), values);
                assertThat(evolution.average().mean()
                                + evolution.at(evolution.horizon()).mean())
                        .as("%s %d", model.id(), trial)
                        .isFinite();
            }
        }
    }
}
