package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Datasets;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.LogReturn;

/** Strategies and their futures on real quotes. */
class RealTradingTest {
    private static final String SP = "market/tradingview_SP_SPX, 1D.csv";

    @Test
    void aRuleThatIgnoresThePriceHasNoEdge() {
        JsonNode result = Run.json(
                "optimize",
                Outside.data(SP),
                "--long",
                "sin(step/k) > -0.9",
                "--set",
                "k=5:25:5",
                "--fee",
                0.0005,
                "--paths",
                100);
        assertThat(result.at("/summary/verdict").asText()).isEqualTo("luck");
    }

    @Test
    void aSlowCrossIsInTheMarketFromTheStart() {
        JsonNode result = Run.json("test", Outside.data(SP), "--long", "sma(50) > sma(200)", "--horizon", 250);
        assertThat(result.at("/summary/exposure").asDouble()).isCloseTo(0.69, within(0.07));
        assertThat(result.at("/summary/expectedShortfall").asDouble()).isCloseTo(0.27, within(0.05));
    }

    @Test
    void oilIsTakenForAPrice() {
        JsonNode result = Run.json(
                "test", Outside.data("market/eia_brent_daily.csv"), "--long", "zscore(20) < -1", "--fee", 0.0005);
        assertThat(result.at("/summary/mean").asDouble()).isCloseTo(-0.02, within(0.04));
    }

    @Test
    void aSavedBundleGivesWhatItsHistoryDoes(@TempDir Path folder) {
        Path saved = folder.resolve("bundle.nsb");
        List<Object> drawing =
                List.of(Outside.sample("intraday.csv"), "--window", 200, "--horizon", 130, "--paths", 40);
        List<Object> trading = List.of(
                "--long", "close > vwap and sma(20) > sma(150)", "--exit", "time >= 15:30", "--stop-loss", "2*atr(14)");
        Run.json(Stream.of(List.of("generate"), drawing, List.of("--out", saved))
                .flatMap(List::stream)
                .toArray());
        double[] direct = Run.column(
                Run.json(Stream.of(List.of("test"), drawing, trading)
                        .flatMap(List::stream)
                        .toArray()),
                "paths",
                "value");
        assertThat(Run.column(
                        Run.json(Stream.of(List.of("test", saved), trading)
                                .flatMap(List::stream)
                                .toArray()),
                        "paths",
                        "value"))
                .containsExactly(direct);
        assertThat(Arrays.stream(direct).distinct().count()).isGreaterThan(10);
    }

    @Test
    void bandsAYearAheadHoldAboutNineTimesInTen() {
        Map<String, Double> held = new TreeMap<>();
        double origins = 0;
        for (String file : List.of(
                SP,
                "market/yahoo_old_AAPL.csv",
                "market/eia_brent_daily.csv",
                "market/yfinance_3row_BTC-USD.csv",
                "market/investing_en_Bitcoin.csv",
                "market/ecb_eurofxref-hist.zip",
                "market/finam_USDRUB_close_only.csv",
                "market/finam_SPFB.RTS_daily_wrong_header.csv")) {
            JsonNode result = Run.json("evaluate", Outside.data(file), "--horizon", 250, "--transform", "log-return");
            int count = result.at("/summary/bundleOrigins").asInt();
            origins += count;
            result.at("/tables/bundles")
                    .valueStream()
                    .filter(row -> row.get("method").asText().equals("bundle"))
                    .forEach(row -> held.merge(
                            row.get("quantity").asText(),
                            count * row.get("coverage").asDouble(),
                            Double::sum));
        }
        System.out.println("Of " + origins + " bands a year ahead, these held: " + held);
        assertThat(held).hasSize(3);
        for (double count : held.values()) {
            assertThat(count / origins).isBetween(0.84, 0.96);
        }
    }

    private static double rangeOverMove(Stream<Bars> runs) {
        double[] sums = new double[2];
        runs.forEach(bars -> IntStream.range(1, bars.size()).forEach(t -> {
            double before = bars.close().get(t - 1);
            sums[0] +=
                    (Math.max(bars.high().get(t), before) - Math.min(bars.low().get(t), before)) / before;
            sums[1] += Math.abs(bars.close().get(t) / before - 1);
        }));
        return sums[0] / sums[1];
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SP,
                "market/yahoo_old_AAPL.csv",
                "market/yfinance_3row_BTC-USD.csv",
                "market/mt5_EURUSD_H1.csv",
                "market/finam_SBER_5min.csv",
                "market/mt4_EURUSD1.csv",
                "market/finam_SPFB.RTS_1min.txt"
            })
    void generatedBarsHaveTheRangesOfTheHistoryThatTheyAreDrawnFrom(String file) {
        Bars history = Bars.of(Datasets.read(Outside.data(file)));
        Bundle bundle = Generator.of(Forecast.withWindow(250)).generate(history, LogReturn.INSTANCE, Context.create());
        assertThat(rangeOverMove(IntStream.range(0, 200).mapToObj(bundle::bars)))
                .isCloseTo(
                        rangeOverMove(Stream.of(history.tail(bundle.sampleSize().orElseThrow()))),
                        withinPercentage(10));
    }
}
