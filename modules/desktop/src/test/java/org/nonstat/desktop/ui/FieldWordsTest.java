package org.nonstat.desktop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;

class FieldWordsTest {

    private static final FieldWords WORDS = new FieldWords(
            Extensions.get(Analysis.class, "backtest").descriptor().parameters());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Give --fee, --spread or --slippage.|Give “Fee”, “Spread” or “Slippage”.",
                "To trade the bars, add --fill next-open.|To trade the bars, add “Orders fill at: Next open”.",
                "Their steps may be steadier; --transform diff studies those.|Their steps may be steadier; “Transform: Differences” studies those.",
                "Trade it with --from 120 --to 300|Trade it with “From: 120” “To: 300”",
                "Give it one with --set n=20|Give it one with “N: 20”",
                "--rate sets it|“Sampling rate” sets it",
                "Try the grid with 'nonstat walk-forward'.|Try the grid with “Walk a strategy forward”.",
                "A step may pass, and 'changepoints' finds those.|A step may pass, and “Find change points” finds those.",
                "There is no series 'range'.|There is no series 'range'.",
                "--out saves the data as CSV, and --format csv prints them for the next command.|“Export” saves the data as CSV.",
                "A well--known dash|A well--known dash"
            })
    void anOptionIsNamedByItsField(String sentence, String reworded) {
        assertThat(WORDS.of(sentence)).isEqualTo(reworded);
    }

    @Test
    void noTextOfAnyAnalysisOrReaderKeepsAnOption() throws IOException {
        List<String> literals = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            for (Path file : files.filter(one ->
                            one.toString().matches("(?!.*\\W(cli|desktop|output|workspace)\\W).*src.main.*\\.java"))
                    .toList()) {
                Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*)\"")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> literals.add(found.group(1)));
            }
        }
        assertThat(literals.stream()
                        .filter(one ->
                                one.matches(".*(--[a-z]|'nonstat [a-z-]+').*") && !one.contains("'nonstat list'"))
                        .map(WORDS::of))
                .hasSizeGreaterThan(100)
                .noneMatch(one -> one.matches(".*--[a-z].*"));
    }

    @Test
    void aFailureNamesItsFileWithoutTheFolders() {
        assertThat(WORDS.explain(NonstatException.badData("it is empty", "Check --separator")
                        .inFile("/home/me/a b.csv")
                        .atLine(3)))
                .isEqualTo("a b.csv, line 3: it is empty. Check “Cell separator”.");
    }
}
