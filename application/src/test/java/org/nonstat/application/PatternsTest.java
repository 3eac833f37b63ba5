package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Labels;
import org.nonstat.patterns.PatternLibrary;

class PatternsTest {
    /** Version 1 of the format, as a user would write it. */
    private static final String THREE = """
            {"version": 1, "window": 300, "transitionTime": 600,
             "transitions": [[0, 0.8, 0.2], [0.5, 0, 0.5], [0.9, 0.1, 0]],
             "patterns": [
              {"name": "narrow", "dwell": 1200, "law": {"type": "normal", "deviation": 0.5}},
              {"name": "high", "dwell": {"type": "uniform", "low": 900, "high": 1500}, "law": {"type": "student", "mean": 1.5, "scale": 1, "degrees": 5}},
              {"name": "low", "colour": "#aa00aa", "dwell": 1200, "law": {"type": "histogram", "edges": [-4, -1, 1], "shares": [7, 3]}}]}
            """;

    @TempDir
    Path folder;

    private Path three() throws IOException {
        return Files.writeString(folder.resolve("three.json"), THREE);
    }

    private static List<String> texts(JsonNode result, String table, String column) {
        return result.at("/tables/" + table)
                .valueStream()
                .map(row -> row.get(column).asText())
                .toList();
    }

    private static PatternLibrary read(Path file) {
        return PatternLibrary.in(Datasets.read(file)).orElseThrow();
    }

    @Test
    void threeSimulatedStatesAreLearntAndRecognised() throws IOException {
        Path series = folder.resolve("series.csv");
        Path learnt = folder.resolve("learnt.json");
        JsonNode spells = Run.json(
                        "simulate", three(), "--paths", 1, "--horizon", 200_000, "--labelled", "--out", series)
                .at("/tables/spells");
        Run.json("learn", series, "--window", 300, "--states", "auto", "--out", learnt);
        PatternLibrary found = read(learnt);
        assertThat(found.names()).hasSize(3);

        Dataset truth = Datasets.read(series);
        Map<String, Integer> states = new HashMap<>();
        spells.forEach(spell -> states.putIfAbsent(
                spell.get("state").asText(),
                found.nearest(truth.main()
                        .slice(spell.get("start").asInt(), spell.get("end").asInt()))));
        PatternLibrary given = read(three());
        double error = IntStream.range(0, 9)
                .mapToDouble(k -> Math.abs(given.transition(k / 3, k % 3)
                        - found.transition(
                                states.get(given.names().get(k / 3)),
                                states.get(given.names().get(k % 3)))))
                .max()
                .orElseThrow();
        assertThat(error).isLessThan(0.1);

        Labels labels = truth.labels().get(0);
        double right = Run.json("recognize", series, "--library", learnt)
                .at("/tables/windows")
                .valueStream()
                .filter(row -> states.containsKey(labels.get(row.get("start").asInt()))
                        && labels.get(row.get("start").asInt())
                                .equals(labels.get(row.get("end").asInt() - 1)))
                .mapToInt(row -> row.get("state")
                                .asText()
                                .equals(found.names()
                                        .get(states.get(
                                                labels.get(row.get("start").asInt()))))
                        ? 1
                        : 0)
                .average()
                .orElseThrow();

        assertThat(right).isGreaterThan(0.95);
        assertThat(texts(Run.json("learn", series, "--window", 300, "--by", "labels"), "patterns", "name"))
                .containsExactlyInAnyOrder("narrow", "high", "low");
    }

    @Test
    void halfwayThroughATransitionItsDestinationIsNamed() throws IOException {
        assertThat(Run.json("resolve", three()).get("warnings")).isEmpty();
        Path series = folder.resolve("series.csv");
        List<JsonNode> spells = Run.json(
                        "simulate", three(), "--paths", 1, "--horizon", 300_000, "--labelled", "--out", series)
                .at("/tables/spells")
                .valueStream()
                .toList();
        JsonNode windows = Run.json("recognize", series, "--library", three(), "--step", 10)
                .at("/tables/windows");
        double right = spells.stream()
                .skip(1)
                .mapToInt(next -> windows.get((next.get("start").asInt() - 300 - 300) / 10)
                                .get("destination")
                                .equals(next.get("state"))
                        ? 1
                        : 0)
                .average()
                .orElseThrow();

        assertThat(right).isGreaterThan(0.9);
    }

    @Test
    void aWindowUsesOnlyThePastAndTheLabelsAreReadBack() throws IOException {
        String prices = Outside.sample("prices.csv");
        Path library = folder.resolve("scaled.json");
        Run.json("learn", prices, "--by", "trend", "--window", 100, "--scale", "--out", library);
        List<JsonNode> whole = Run.json(
                        "recognize", prices, "--library", library, "--out", folder.resolve("labelled.csv"))
                .at("/tables/windows")
                .valueStream()
                .toList();
        assertThat(whole)
                .startsWith(Run.json("recognize", prices, "--library", library, "--to", 5000)
                        .at("/tables/windows")
                        .valueStream()
                        .toArray(JsonNode[]::new));
        assertThat(Datasets.read(folder.resolve("labelled.csv"))
                        .labels()
                        .get(0)
                        .get(whole.get(7).get("end").asInt() - 1))
                .isEqualTo(whole.get(7).get("state").asText());
        assertThat(texts(Run.json("learn", prices, "--by", "range", "--window", 24), "patterns", "name"))
                .containsExactly("narrow", "usual", "wide");
    }

    @Test
    void aStrategyTradesOnTheStatesOfASimulatedBundle() {
        Path bundle = folder.resolve("bundle.nsb");
        String library = Outside.sample("library.json");
        Run.json("simulate", library, "--script", "rally:2000,300,crash:2000", "--out", bundle);
        JsonNode summary = Run.json(
                        "test",
                        bundle,
                        "--functional",
                        "state-trader",
                        "--set",
                        "library=" + library,
                        "--set",
                        "long=rally",
                        "--set",
                        "short=crash")
                .get("summary");
        assertThat(summary.get("mean").asDouble())
                .isGreaterThan(summary.get("buyAndHoldMean").asDouble() + 0.5);
    }
}
