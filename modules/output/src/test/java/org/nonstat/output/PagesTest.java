package org.nonstat.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;

class PagesTest {
    private static final Variable GAIN = Variable.of("Mean return", Quantity.RETURN, "The mean over the paths.");

    private static Table rows(int count) {
        double[] levels = {0.19004, 12.5, 1234.56};
        return Table.of("levels", count)
                .title("Levels")
                .column("series", Variable.of("Series", Quantity.TEXT, "Its name."), row -> "ch" + row)
                .column("meanLevel", row -> levels[row % 3])
                .column("at", Variable.of("Moment", Quantity.TIME, ""), row -> "PT4M4.78S")
                .detail()
                .build();
    }

    private static Result.Builder result(int rows) {
        return Result.builder()
                .origin("test", List.of("data/prices.csv"), "nonstat bars a.csv --out b.csv\nnonstat test b.csv")
                .title("Test a strategy")
                .headline(Result.Tone.CAUTION, "It is no better than luck.")
                .keyFigure(Figure.of(GAIN, 0.026149).beside("buy and hold", 0.031))
                .section(Section.titled("How does it fare?")
                        .with("Poorly.")
                        .with("It trades often.")
                        .with(Chart.of("Equity", Series.of("x", 1, 2, 3)).withCaption("Up is good."))
                        .with(rows(rows)))
                .finding("The window was chosen for you.")
                .chart(Chart.of("Drift", Series.of("x", 3, 1)))
                .summary("meanError", 5.63945e-10)
                .warning(Result.Severity.NOTE, "A value is missing.")
                .warning(Result.Severity.SERIOUS, "No costs were charged.");
    }

    private static String written(String format, Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Extensions.get(ResultWriter.class, format).write(result, out);
        return out.toString(UTF_8);
    }

    @Test
    void briefTextIsTheAnswerWithItsDecimalPointsInLine() {
        assertThat(Outputs.text(result(3).build(), false)).isEqualTo("""
                Test a strategy: prices.csv

                It is no better than luck.

                  Mean return  +2.61%  buy and hold: +3.1%

                How does it fare?
                  Poorly.

                Levels
                  Series  Mean level
                  ch0          0.190
                  ch1         12.5
                  ch2      1,235

                --details gives every figure and table.
                """);
    }

    @Test
    void briefTextAndItsWarningsFitAScreenHoweverMuchThereIs() {
        for (int warnings = 0; warnings < 30; warnings++) {
            Result.Builder builder = result(5000);
            IntStream.range(0, warnings).forEach(i -> builder.warning("Warning " + i + "."));
            Result result = builder.build();
            assertThat(Outputs.text(result, false).lines().count()
                            + result.warnings().size())
                    .isLessThan(40);
        }
        assertThat(Outputs.text(result(5000).build(), false))
                .containsSubsequence("of 5,000 rows; --table levels", "ch0", "...", "ch4999");
    }

    @Test
    void theDetailsHoldEverythingOnce() throws IOException {
        String text = written("text", result(3).build());
        assertThat(text)
                .containsSubsequence(
                        "luck.",
                        "Warning: No costs",
                        "Warning: A value",
                        "Poorly. It trades often.",
                        "chosen for you",
                        "Mean error  5.64×10⁻¹⁰",
                        "Moment",
                        "4 min 5 s",
                        "  nonstat bars a.csv --out b.csv\n  nonstat test b.csv")
                .containsOnlyOnce("ch0")
                .containsOnlyOnce("luck");
        assertThat(Outputs.text(result(3).build(), true))
                .doesNotContain("No costs")
                .contains("Mean error");
    }

    @Test
    void aPlainListIsNeverCut() throws IOException {
        Result list = Result.builder().table(rows(400)).build();
        assertThat(Outputs.text(list, false)).hasLineCount(402).contains("Moment");
        assertThat(written("html", list)).contains("ch200").doesNotContain("<summary>Details");
    }

    @Test
    void longHeadingsFoldBeforeATableOutgrowsTheTerminal() {
        Table.Builder<Integer> wide = Table.of("wide", 1);
        IntStream.range(0, 6)
                .forEach(i -> wide.column(
                        "c" + i, Variable.of("Mean time in alarm", Quantity.NUMBER.in("s"), ""), row -> 1.5));
        assertThat(Outputs.text(Result.builder().table(wide.build()).build(), false)
                        .lines())
                .allMatch(line -> line.length() <= 100)
                .hasSize(4);
    }

    @Test
    void anAnalysisThatKnowsNoHeadlineStillReadsWell() {
        Result old = Result.builder()
                .origin("run-count", List.of("-"), "")
                .finding("There are 7 runs.")
                .finding("That is few.")
                .summary("longestRun", 0.123456789)
                .build();
        assertThat(Outputs.text(old, false))
                .containsSubsequence(
                        "Run count: standard input", "There are 7 runs.", "Longest run  0.123\n", "That is few.");
    }

    @Test
    void aPageGivesTheAnswerFirstAndFoldsTheRest() throws IOException {
        assertThat(written("html", result(30).build()).replaceAll("base64,[^\"]*", ""))
                .containsSubsequence(
                        "<header class=\"caution\">",
                        "<h1>It is no better than luck.</h1>",
                        "+2.61%",
                        "buy and hold: +3.1%",
                        "The mean over the paths.",
                        "warning serious",
                        "warning note",
                        "<h2>How does it fare?</h2>",
                        "It trades often.",
                        "max-width: 560px",
                        "alt=\"Equity\"",
                        "Up is good.",
                        "20 of 30 rows",
                        "<summary>Details</summary>",
                        "chosen for you",
                        "Mean error",
                        "alt=\"Drift\"",
                        "4 min 5 s",
                        "</details>",
                        "b.csv\nnonstat test")
                .doesNotContain("meanLevel", "meanError", "E-10", "PT4M", "http:", "https:");
    }

    @Test
    void programsGetTheHeadlineAndTheFullDigits() throws IOException {
        assertThat(written("json", result(1).build()))
                .contains(
                        "\"headline\":\"It is no better than luck.\"",
                        "\"meanError\":5.63945E-10",
                        "\"meanLevel\":0.19004,\"at\":\"PT4M4.78S\"");
        assertThat(written("csv", result(1).build())).isEqualTo("series,meanLevel,at\nch0,0.19004,PT4M4.78S\n");
        assertThat(written("csv", Result.builder().summary("a", 1).build())).isEqualTo("name,value\na,1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json | {"n":0}
            csv  | n
            text | It began.
            """)
    void newsIsALineForEachRow(String format, String firstLine) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Extensions.get(ResultWriter.class, format)
                .writeNews(
                        Result.builder()
                                .finding("It began.")
                                .table(Table.of("news", 1)
                                        .column("n", row -> row)
                                        .build())
                                .build(),
                        true,
                        out);
        assertThat(out.toString(UTF_8)).startsWith(firstLine + "\n");
    }

    @Test
    void derivedDataAreSavedAsCsvUnlessThePageIsAskedFor(@TempDir Path folder) throws IOException {
        Series x = Series.of("x", Values.of(1.5, Double.NaN), Timeline.regular(2, Clock.DATE, 0, 1 / 86_400.0));
        Result result = result(1)
                .derived(Dataset.builder("d", Dataset.Kind.TABLE)
                        .series(List.of(x))
                        .build())
                .build();
        for (String name : List.of("a.csv", "a.htm")) {
            Outputs.save(result, folder.resolve(name), Extensions.get(ResultWriter.class, "text"), Context.create());
        }
        assertThat(folder.resolve("a.csv")).hasContent("time,x\n1970-01-01,1.5\n1970-01-02,\n");
        assertThat(folder.resolve("a.htm")).content(UTF_8).startsWith("<!DOCTYPE html>");
        assertThatThrownBy(() -> Outputs.checkChartFile(folder.resolve("a.bmp")))
                .hasMessageContaining("PNG or SVG");
        assertThatThrownBy(() -> Outputs.checkFile(folder.resolve("no/a.csv"))).isInstanceOf(NonstatException.class);
    }

    @Test
    void releasedCellsKeepTheirSpelling() {
        assertThat(Cells.text(Arrays.asList(0.123456789, null, "a\nb"))).isEqualTo("0.123457, -, a b");
        assertThat(Cells.heading("meanError")).isEqualTo("mean error");
        assertThat(Cells.isNumeric(rows(2), 1)).isTrue();
        assertThat(Cells.isNumeric(rows(2), 0)).isFalse();
    }
}
