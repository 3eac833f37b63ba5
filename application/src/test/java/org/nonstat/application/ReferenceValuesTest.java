package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.stationarity.Stationarity;

/** Holds the method to values that were computed with NumPy and SciPy. */
class ReferenceValuesTest {
    private static List<JsonNode> cases(String name) throws IOException {
        List<JsonNode> cases = Run.parse(Files.readString(Outside.data("reference-values.json")))
                .required(name)
                .valueStream()
                .toList();
        assertThat(cases).isNotEmpty();
        return cases;
    }

    @Test
    void noiseLevel() throws IOException {
        for (JsonNode known : cases("noiseLevel")) {
            assertThat(Stationarity.noiseLevel(known.get("window").asInt()))
                    .as(known.toString())
                    .isCloseTo(known.get("level").asDouble(), within(1e-9));
        }
    }

    @Test
    void stationarityLevel() throws IOException {
        for (JsonNode known : cases("stationarityLevel")) {
            JsonNode found = Run.json(
                            "stationarity",
                            Outside.data(known.get("file").asText()),
                            "--column",
                            known.get("column").asText(),
                            "--transform",
                            known.get("transform").asText(),
                            "--window",
                            known.get("window"),
                            "--step",
                            known.get("step"),
                            "--permutations",
                            0)
                    .at("/tables/levels/0");
            assertThat(found.get("pairs")).as(known.toString()).isEqualTo(known.get("pairs"));
            assertThat(found.get("level").asDouble())
                    .as(known.toString())
                    .isCloseTo(known.get("level").asDouble(), within(1e-9));
        }
    }

    @Test
    void optimalBins() throws IOException {
        for (JsonNode known : cases("optimalBins")) {
            JsonNode found = Run.json(
                    "histogram",
                    Outside.data(known.get("file").asText()),
                    "--column",
                    known.get("column").asText(),
                    "--to",
                    known.get("firstValues"));
            assertThat(found.at("/summary/bins")).as(known.toString()).isEqualTo(known.get("bins"));
        }
    }

    @Test
    void rankScan() throws IOException {
        for (JsonNode known : cases("rankScan")) {
            JsonNode found = Run.json(
                            "changepoints",
                            Outside.data(known.get("file").asText()),
                            "--score",
                            known.get("score").asText(),
                            "--rule",
                            "published",
                            "--max-changes",
                            1)
                    .at("/tables/changes/0");
            assertThat(found.get("index")).as(known.toString()).isEqualTo(known.get("index"));
            assertThat(found.get("statistic").asDouble())
                    .as(known.toString())
                    .isCloseTo(known.get("maxAbsZ").asDouble(), within(1e-6));
        }
    }
}
