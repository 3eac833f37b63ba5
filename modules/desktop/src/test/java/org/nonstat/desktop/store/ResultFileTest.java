package org.nonstat.desktop.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Datasets;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.output.Outputs;
import org.nonstat.testkit.Jobs;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

class ResultFileTest {

    @TempDir
    Path folder;

    private static List<Object> numbers(Result result) {
        return result.charts().stream()
                .flatMap(chart -> chart.panels().stream())
                .flatMap(panel -> panel.layers().stream())
                .<Object>map(layer -> List.of(
                        layer.shape(),
                        layer.name(),
                        layer.tone(),
                        layer.colour(),
                        Stream.of(layer.x(), layer.y(), layer.z())
                                .map(values -> Arrays.hashCode(values.toArray()))
                                .toList()))
                .toList();
    }

    /** Every cell as it reads, with the time of each that is a place. */
    private static List<String> cells(Result result) {
        return ResultCodec.tables(result).stream()
                .flatMap(table -> IntStream.range(
                                0, table.size() * table.columns().size())
                        .mapToObj(k -> {
                            int row = k / table.columns().size();
                            int column = k % table.columns().size();
                            Quantity quantity = table.variable(column).quantity();
                            Optional<Long> time = quantity.timeline()
                                    .filter(on -> quantity.kind() == Quantity.Kind.PLACE
                                            && table.cell(row, column) instanceof Number)
                                    .map(on -> on.time(Math.min(
                                            on.size() - 1,
                                            on.indexAtRow(((Number) table.cell(row, column)).longValue()))));
                            return table.text(row, column) + " " + table.cell(row, column) + " " + time;
                        }))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "backtest|daily.csv|functional=ma-cross",
                "optimize|daily.csv|functional=ma-cross set=fast=5,10;slow=40,60 paths=20",
                "report|prices.csv|paths=20 from=9000",
                "detect|recording.csv|events=240s:300s",
                "monitor|recording.csv|window=4s",
                "changepoints|recording.csv|column=A,C",
                "learn|prices.csv|states=2",
                "split|prices.csv|period=month",
                "info|recording.csv|from=5"
            })
    void aKeptResultReadsAsTheOneThatWasMade(String analysis, String sample, String options) {
        Result made = Jobs.run(analysis, options, Datasets.read(Path.of("..", "..", "samples", sample)));
        ResultFile.write(Outcome.of("settings", "files", made, 12), folder.resolve("a.result"));

        Outcome kept = ResultFile.read(folder.resolve("a.result")).orElseThrow();
        assertThat(List.of(kept.settings(), kept.files(), kept.milliseconds(), kept.derives()))
                .containsExactly("settings", "files", 12L, made.derived().isPresent());
        assertThat(Outputs.text(kept.result(), true)).isEqualTo(Outputs.text(made, true));
        assertThat(kept.result().warnings()).isEqualTo(made.warnings());
        assertThat(numbers(kept.result())).isEqualTo(numbers(made));
        assertThat(cells(kept.result())).isEqualTo(cells(made));
    }

    @Test
    void aResultTooLargeToKeepLeavesNoOlderOneInItsPlace() {
        Path file = folder.resolve("a.result");
        ResultFile.write(Outcome.of("old", "", Result.builder().finding("Old.").build(), 0), file);
        assertThat(ResultFile.settings(file)).isEqualTo("old");
        ResultFile.write(
                Outcome.of(
                        "new",
                        "",
                        Result.builder()
                                .table(Table.of("long", (int) ResultFile.MOST_CELLS + 1)
                                        .column("row", row -> row)
                                        .build())
                                .build(),
                        0),
                file);
        assertThat(file).doesNotExist();
    }

    /** The sample is a backtest of ma-cross on the first 300 bars of daily.csv. */
    @Test
    void version1StillOpens() {
        Result kept = ResultFile.read(Path.of("src", "test", "resources", "version-1.result"))
                .orElseThrow()
                .result();
        assertThat(kept.headline()).startsWith("Moving-average cross returns");
        assertThat(kept.table("trades").size()).isPositive();
        assertThat(kept.charts().get(0).panels().get(0).layers().get(0).y().size())
                .isEqualTo(300);
    }

    @Test
    void signaturesOutliveANewNameAndFolderAndTheOrderOfArguments() throws IOException {
        List<String> signatures = new ArrayList<>();
        for (String order : List.of("ab", "ba")) {
            Item data = Item.data(Files.writeString(folder.resolve(order + ".csv"), "x\n1\n"), Arguments.none());
            Item study = Item.study(
                    order,
                    "info",
                    List.of(data.id()),
                    Arguments.none().with(order.substring(0, 1), "1").with(order.substring(1), "1"),
                    1);
            Workspace workspace = Workspace.empty().with(data).with(study);
            signatures.add(Signatures.ofSettings(workspace, study) + Signatures.ofFiles(workspace, study));
        }
        assertThat(signatures.get(0)).isEqualTo(signatures.get(1));
    }

    @Test
    void aFileThatASettingNamesIsPartOfTheSignature() throws IOException {
        Path library = Files.writeString(folder.resolve("library.json"), "one");
        Item study =
                Item.study("", "backtest", List.of(), Arguments.none().with("set", "long=up; library=" + library), 1);
        String before = Signatures.ofFiles(Workspace.empty(), study);
        Files.writeString(library, "two");
        assertThat(Signatures.ofFiles(Workspace.empty(), study)).isNotEqualTo(before);
    }
}
