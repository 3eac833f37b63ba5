package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Markets;

/** The commands find what the generator planted in the samples. */
class SamplesFindingsTest {
    private static final double RATE = 128;

    @Test
    void theDischargeRaisesTheOnlyAlarm() {
        JsonNode result = Run.json("detect", Outside.sample("eeg.edf"), "--baseline", "0:80s");
        assertThat(result.at("/tables/alarms")).hasSize(1);
        JsonNode alarm = result.at("/tables/alarms/0");
        assertThat(alarm.get("start").asInt() / RATE).isBetween(132.0, 137.0);
        assertThat(alarm.get("end").asInt() / RATE).isBetween(152.0, 160.0);
        assertThat(alarm.get("channels").asText().split(", ", -1))
                .contains("T3")
                .isSubsetOf("T3", "F7", "T5", "C3");
        assertThat(result.at("/tables/channels")
                        .valueStream()
                        .filter(channel -> channel.get("timeInAlarm").asDouble() > 0)
                        .map(channel -> channel.get("series").asText()))
                .containsExactlyInAnyOrder("T3", "F7", "T5", "C3");
    }

    @Test
    void alphaTellsClosedEyesFromOpenOnes() {
        JsonNode result = Run.json("learn", Outside.sample("eeg.edf"), "--marks", "annotations:eyes", "--column", "O1");
        assertThat(result.at("/tables/patterns").findValuesAsText("name")).containsExactly("eyes open", "eyes closed");
        assertThat(result.at("/summary/accuracy").asDouble()).isGreaterThan(0.9);
        double[] deviations = Run.column(result, "patterns", "deviation");
        assertThat(deviations[0]).isBetween(13.0, 17.0);
        assertThat(deviations[1]).isGreaterThan(1.5 * deviations[0]);
    }

    private static boolean paysPlausibly(ToDoubleFunction<String> figure) {
        double trades = figure.applyAsDouble("trades");
        double total = figure.applyAsDouble("totalReturn");
        return trades >= 20
                && trades <= 60
                && total > Math.max(0, figure.applyAsDouble("buyAndHoldTotalReturn"))
                && total < 5
                && figure.applyAsDouble("timingChance") < 0.05;
    }

    @Test
    void followingThePlantedTrendsPays() {
        JsonNode result =
                Run.json("backtest", Outside.sample("trend.csv"), "--functional", "ma-cross", "--fee", "0.0005");
        JsonNode summary = result.get("summary");
        assertThat(paysPlausibly(key -> summary.required(key).asDouble()))
                .as("%s", summary)
                .isTrue();
        assertThat(summary.get("verdict").asText()).isEqualTo("edge");
        assertThat(Arrays.stream(Run.column(result, "trades", "return")))
                .anyMatch(gain -> gain > 0)
                .anyMatch(gain -> gain < 0);
    }

    @Test
    void itPaysWithMostSeeds() {
        assertThat(LongStream.range(100, 120).filter(seed -> {
                    Map<String, ?> summary = Jobs.run(
                                    "backtest",
                                    "functional=ma-cross fee=0.0005",
                                    Markets.quotes("trend", Markets.trending(2500, seed)))
                            .summary();
                    return paysPlausibly(key -> ((Number) summary.get(key)).doubleValue());
                }))
                .hasSizeGreaterThanOrEqualTo(14);
    }
}
