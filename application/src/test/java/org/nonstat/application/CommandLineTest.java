package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                .reduce((first, second) -> second)
                .orElseThrow()
                .strip();
        assertThat(example).startsWith("nonstat " + id + " ");
        List<String> words = new ArrayList<>(Arrays.stream(example.split(" "))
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
                .contains("<h2>Findings");
    }

    @Test
    void theReportIsSelfContainedAndItsCommandRepeatsIt() throws IOException {
        Path page = folder.resolve("first.html");
        assertThat(Run.of("report", PRICES, "--out", page).status()).isZero();
        String html = Files.readString(page);
        assertThat(html.split("<img ")).hasSize(6);
        assertThat(html)
                .containsSubsequence(
                        "Findings",
                        "is non-stationary",
                        "recommended:",
                        "The horizon is",
                        "<img",
                        "Parameters",
                        "seed",
                        "To reproduce")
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
    void aRangeIsCutBeforeTheTransform() {
        JsonNode result = Run.json("histogram", PRICES, "--from", "2024-01-02", "--to", 124);
        assertThat(result.at("/summary/count").asInt()).isEqualTo(99);
        assertThat(result.at("/parameters/transform").asText()).isEqualTo("log-return");
    }

    @Test
    void listNamesEveryKindOfExtension() {
        assertThat(Run.json("list")
                        .at("/tables/extensions")
                        .valueStream()
                        .map(row ->
                                row.get("kind").asText() + " " + row.get("id").asText()))
                .contains(
                        "analysis report",
                        "reader delimited",
                        "transform log-return",
                        "model relaxation",
                        "functional ma-cross",
                        "writer json")
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report nowhere.csv                       | 1 | no such file
            report empty.csv                         | 1 | is empty
            report binary.csv                        | 1 | binary data
            report words.csv                         | 1 | no column of numbers
            report constant.csv                      | 1 | is constant at 5
            stationarity PRICES --window 9000        | 1 | --window of at most 5,999
            report PRICES --window 90000             | 1 | shorter --window
            forecast PRICES --from 500 --to 100      | 1 | leave no value
            report PRICES --windw 100                | 2 | did you mean --window
            report PRICES --paths many               | 2 | a whole number
            report PRICES --column bid               | 2 | Choose from close
            test PRICES --set quick=1                | 2 | no parameter
            generate PRICES --model magic            | 2 | one of relaxation
            info PRICES --chart a.bmp                | 2 | PNG or SVG
            info                                     | 2 | takes one file
            frobnicate PRICES                        | 2 | there is no command
            """)
    void badInputGetsOneLineAndNoFile(String command, int status, String cause) throws IOException {
        Files.writeString(folder.resolve("empty.csv"), "");
        Files.write(
                folder.resolve("binary.csv"), Arrays.copyOf(new BigInteger(40_000, new Random(1)).toByteArray(), 4000));
        Files.writeString(folder.resolve("words.csv"), "a,b\nc,d\n");
        Files.writeString(folder.resolve("constant.csv"), "5\n".repeat(500));
        Stream<Object> words = Arrays.stream(command.split(" "))
                .map(word -> word.equals("PRICES") ? PRICES : word.endsWith(".csv") ? folder.resolve(word) : word);
        Run run = Run.of(Stream.concat(words, Stream.of("--out", folder.resolve("out.html")))
                .toArray());
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).hasLineCount(1).contains(cause).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("out.html")).doesNotExist();
    }

    @Test
    void theInputIsNeverReplaced() throws IOException {
        Path copy = Files.copy(Path.of(PRICES), folder.resolve("p.csv"));
        assertThat(Run.of("generate", copy, "--out", copy).err()).contains("would replace the input");
        assertThat(copy).hasSameBinaryContentAs(Path.of(PRICES));
    }

    @Test
    void theSamplesAreWhatTheirGeneratorMakes() {
        Samples.all()
                .forEach((name, text) -> assertThat(Path.of(Outside.sample(name)))
                        .content()
                        .isEqualTo(text)
                        .startsWith("# Synthetic"));
    }
}
