package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Datasets;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;
import org.nonstat.api.Series;
import org.nonstat.trajectories.Bundle;

class BundleTest {
    private static final String PRICES = Outside.sample("prices.csv");

    @TempDir
    Path folder;

    private Path generate(Object source, String name, Object... more) {
        Run.json(Stream.concat(
                        Stream.of("generate", source, "--window", 300, "--paths", 20, "--out", folder.resolve(name)),
                        Arrays.stream(more))
                .toArray());
        return folder.resolve(name);
    }

    @Test
    void whatFollowsTheOriginChangesNothing() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(PRICES)));
        IntStream.range(8002, lines.size()).forEach(i -> lines.set(i, lines.get(i) + "7" + i));
        Path changed = Files.write(folder.resolve("changed.csv"), lines);
        for (EvolutionModel model : Extensions.all(EvolutionModel.class)) {
            assertThat(Run.json("forecast", changed, "--to", 8000, "--model", model.id())
                            .get("tables"))
                    .isEqualTo(Run.json("forecast", PRICES, "--to", 8000, "--model", model.id())
                            .get("tables"));
        }
        assertThat(generate(changed, "a.csv", "--to", 8000, "--transform", "diff"))
                .hasSameBinaryContentAs(generate(PRICES, "b.csv", "--to", 8000, "--transform", "diff"));
    }

    @Test
    void aSavedBundleTestsAsTheOneThatWasGenerated() {
        JsonNode direct = Run.json("test", PRICES, "--window", 300, "--paths", 20, "--functional", "breakout")
                .at("/tables/paths");
        for (Path saved : List.of(
                generate(PRICES, "a.csv"), generate(PRICES, "b.csv", "--timestamps"), generate(PRICES, "c.nsb"))) {
            assertThat(Run.json("test", saved, "--functional", "breakout").at("/tables/paths"))
                    .isEqualTo(direct);
        }
        assertThat(Datasets.read(folder.resolve("c.nsb")).guesses())
                .containsEntry("made with model", "relaxation")
                .containsEntry("made with seed", "1")
                .containsEntry("made with window", "300");
        assertThat(Datasets.read(folder.resolve("b.csv")).main().timeline().timeText(1))
                .isEqualTo("2025-05-15T00:00:00");
    }

    /** Version 1, byte by byte: one path of two steps with no times, made with seed 7. */
    private static final String VERSION_ONE = "4e5342554e444c45" + "00000001" + "00000001" + "00000002" + "00044e4f4e45"
            + "0000000000000000" + "7ff8000000000000" + "0001" + "000473656564" + "000137" + "4059000000000000"
            + "4059000000000000" + "405b800000000000";

    @Test
    void versionOneOpensAndDamageIsNamed() throws IOException {
        byte[] bytes = HexFormat.of().parseHex(VERSION_ONE);
        Path file = Files.write(folder.resolve("one.nsb"), bytes);
        assertThat(Bundle.of(Datasets.read(file)).path(0).toArray()).containsExactly(100, 100, 110);
        for (int length = 8; length < bytes.length; length++) {
            assertThat(Run.of("test", Files.write(folder.resolve(length + ".nsb"), Arrays.copyOf(bytes, length)))
                            .err())
                    .contains("cut short");
        }
        bytes[11] = 2;
        assertThat(Run.of("test", Files.write(folder.resolve("two.nsb"), bytes)).err())
                .contains("version 2");
    }

    @Test
    void daysAndModifiersShapeThePaths() {
        Series path = Datasets.read(
                        generate(PRICES, "a.csv", "--days", 2, "--no-gaps", "--volatility", 0, "--trend", 0.01))
                .main();
        assertThat(path.size()).isEqualTo(49);
        assertThat(path.last() / path.get(0)).isCloseTo(Math.exp(0.48), within(1e-9));
    }

    @Test
    void evaluateSaysWhenAForecastAddsNothing() {
        JsonNode result = Run.json("evaluate", PRICES, "--window", 300, "--model", "liouville", "--paths", 0);
        assertThat(result.at("/findings").toString()).contains("adds nothing");
        assertThat(Run.column(result, "models", "ratioToNaive")).contains(1);
    }

    @Test
    void onRealPricesTheDefaultBeatsItsBaselines() {
        JsonNode result = Run.json(
                "evaluate",
                Outside.data("market/btc-perp-20211231-20220201_1m.csv"),
                "--window",
                300,
                "--horizon",
                1000,
                "--origins",
                60,
                "--paths",
                100);
        assertThat(result.at("/summary/ratioToNaive").asDouble()).isLessThan(0.85);
        double[] crps = Run.column(result, "bundles", "crps");
        assertThat(crps[4]).isLessThan(Math.min(crps[5], crps[6]));
    }
}
