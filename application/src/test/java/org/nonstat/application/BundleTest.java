package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Datasets;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;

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
        IntFunction<JsonNode> direct = warmUp -> Run.json(
                        "test", PRICES, "--window", 300, "--paths", 20, "--functional", "breakout", "--warm-up", warmUp)
                .at("/tables/paths");
        for (Path saved : List.of(generate(PRICES, "a.csv"), generate(PRICES, "b.csv", "--timestamps"))) {
            JsonNode cold = Run.json("test", saved, "--functional", "breakout");
            assertThat(cold.at("/tables/paths")).isEqualTo(direct.apply(0));
            assertThat(cold.get("warnings").toString()).contains("keeps no history");
        }
        assertThat(Run.json("test", generate(PRICES, "c.nsb"), "--functional", "breakout", "--warm-up", 200)
                        .at("/tables/paths"))
                .isEqualTo(direct.apply(200))
                .isNotEqualTo(direct.apply(0));
        assertThat(Datasets.read(folder.resolve("c.nsb")).guesses())
                .containsEntry("made with model", "relaxation")
                .containsEntry("made with seed", "1")
                .containsEntry("made with window", "300");
        assertThat(Datasets.read(folder.resolve("b.csv")).main().timeline().timeText(1))
                .isEqualTo("2025-05-15T00:00:00");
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
