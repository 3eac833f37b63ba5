package org.nonstat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final String PRICES = Run.sample("prices.csv");

    @TempDir
    Path folder;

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
            stationarity PRICES --window 9000        | 1 | at most 5,999 (--window)
            report PRICES --window 90000             | 1 | shorter window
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --help            | Usage: nonstat COMMAND
            help run          | RECIPE FILE
            workspace --help  | --study
            plugins --help    | install FILE.nbm
            list --help       | --format
            completion --help | bash
            completion        | --time-in-alarm
            --version         | Nonstat 1.
            """)
    void theProgramExplainsItself(String command, String word) {
        Run run = Run.of((Object[]) command.split(" "));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(word);
    }

    @Test
    void listGivesTitlesAndCategoriesAfterItsFirstColumns() {
        assertThat(Run.of("list", "--format", "csv").out().lines())
                .startsWith("kind,id,summary,settings,title,category")
                .anyMatch(line -> line.startsWith("reader,xlsx,") && line.endsWith(",Excel workbook,"))
                .anyMatch(line -> line.startsWith("analysis,forecast,") && line.endsWith(",forecast"));
        assertThat(Run.of("list").out()).doesNotContain("Excel workbook  ", "Category");
        assertThat(Run.of("list", "--details").out()).contains("Category");
    }
}
