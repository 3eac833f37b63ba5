package org.nonstat.application;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Datasets;
import org.nonstat.api.Extensions;
import org.nonstat.api.Words;
import org.nonstat.testkit.Samples;

class CommandLineTest {
    private static final String PRICES = Outside.sample("prices.csv");

    @TempDir
    Path folder;

    static Stream<String> analyses() {
        return Extensions.all(Analysis.class).stream().map(Analysis::id);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void theExampleInTheHelpRunsAndGivesTheSameBytesOnAnyThreads(String id) {
        String example = Run.of(id, "--help")
                .out()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("nonstat " + id + " "))
                .findFirst()
                .orElseThrow();
        List<String> words = new ArrayList<>(words(example).stream()
                .skip(1)
                .map(word ->
                        word.startsWith("samples/") ? Outside.ROOT.resolve(word).toString() : word)
                .toList());
        if (words.contains("--out")) {
            words.set(
                    words.indexOf("--out") + 1,
                    folder.resolve(words.get(words.indexOf("--out") + 1)).toString());
        }
        Function<String, JsonNode> run = threads -> Run.json(
                Stream.concat(words.stream(), Stream.of("--threads", threads)).toArray());
        assertThat(run.apply("1")).isEqualTo(run.apply("3"));
        assertThat(Run.of(Stream.concat(words.stream(), Stream.of("--format", "html"))
                                .toArray())
                        .out())
                .contains("<h1>", "<pre>nonstat " + id + " ");
    }

    private static List<String> words(String command) {
        return Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
    }

    @Test
    void theReportIsSelfContainedAndItsCommandRepeatsIt() throws IOException {
        Path page = folder.resolve("first.html");
        assertThat(Run.of("report", PRICES, "--out", page).status()).isZero();
        String html = Files.readString(page).replaceAll("base64,[^\"]*", "");
        assertThat(html.split("<img ")).hasSize(5);
        assertThat(html)
                .containsSubsequence(
                        "<h1>",
                        "<h2>Does the distribution change, and when?",
                        "<img",
                        "<h2>What comes next?",
                        "<img",
                        "<h2>What may the path do?",
                        "<img",
                        "<h2>How does the strategy fare?",
                        "<img",
                        "<summary>Details",
                        "<pre>")
                .doesNotContain("http:", "https:", "<script");
        String options = html.substring(html.lastIndexOf(" --column"), html.indexOf("</pre>"));
        JsonNode repeated = Run.json(Stream.concat(
                        Stream.of("report", PRICES, "--out", folder.resolve("second.html")),
                        Arrays.stream(options.strip().split(" ")))
                .toArray());
        assertThat(repeated.get("summary"))
                .isEqualTo(Run.json("report", PRICES, "--out", page).get("summary"));
    }

    @Test
    void aBundleHasAColumnForEachPathAndBeginsAtTheLastValue() throws IOException {
        Path bundle = folder.resolve("bundle.csv");
        Run.json("generate", PRICES, "--window", 500, "--horizon", "1d", "--paths", 3, "--out", bundle);
        List<String> lines = Files.readAllLines(bundle);
        String last = Words.exact(Datasets.read(Path.of(PRICES)).main().last());
        assertThat(lines).hasSize(26).startsWith("step,path1,path2,path3", String.join(",", "0", last, last, last));
    }

    @Test
    void theTestsSummaryAgreesWithItsPaths() {
        JsonNode result = Run.json(
                "test",
                PRICES,
                "--functional",
                "ma-cross",
                "--set",
                "fast=5",
                "--set",
                "slow=20",
                "--window",
                300,
                "--paths",
                50);
        DescriptiveStatistics paths = new DescriptiveStatistics(Run.column(result, "paths", "value"));
        assertThat(result.at("/summary/mean").asDouble()).isCloseTo(paths.getMean(), within(1e-12));
        assertThat(result.at("/summary/ratio").asDouble())
                .isCloseTo(paths.getMean() / paths.getStandardDeviation(), within(1e-9));
        assertThat(result.at("/parameters/set").asText()).isEqualTo("fast=5;slow=20");
    }

    @Test
    void theSamplesAreWhatTheirGeneratorMakes() throws IOException {
        Samples.all()
                .forEach((name, text) -> assertThat(Path.of(Outside.sample(name)))
                        .content()
                        .isEqualTo(text)
                        .startsWith("# Synthetic"));
        Samples.binary()
                .forEach((name, bytes) -> assertThat(Path.of(Outside.sample(name)))
                        .hasBinaryContent(bytes)
                        .content(ISO_8859_1)
                        .contains("Synthetic"));
    }
}
