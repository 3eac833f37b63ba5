package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.stationarity.Detection;
import org.nonstat.stationarity.Detector;

/** The detector on streams, which need the readers, and on real recordings. */
class DetectTest {
    private static final int ONSET = 35_000;

    private static List<String> raised(Stream<JsonNode> alarms) {
        return alarms.map(row -> row.get("start") + " " + row.get("time") + " " + row.get("channels"))
                .toList();
    }

    private static BitSet inAlarm(Detection found, int size) {
        BitSet on = new BitSet();
        found.alarms().forEach(alarm -> on.set(alarm.start(), alarm.end().orElse(size)));
        return on;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--window 30", "--transform diff", "--band 1:10 --montage average"})
    void aStreamGivesTheAlarmsOfTheWholeFile(String options, @TempDir Path folder) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(Outside.sample("recording.csv"))));
        IntStream.of(5, 4000, 4001, 9003, 12_500)
                .forEach(i -> lines.set(i, lines.get(i).replaceFirst(",[^,]*", ",")));
        Path file = Files.write(folder.resolve("holes.csv"), lines);
        String plan = "--baseline 100:9000 " + options;
        Run live = Run.withInput(MonitorTest.trickle(Files.readAllBytes(file)), (Object[])
                ("detect - --follow --format json " + plan).split(" "));
        assertThat(raised(live.out().lines().map(Run::parse)))
                .as(live.err())
                .isNotEmpty()
                .isEqualTo(raised(Run.json(Stream.concat(Stream.of("detect", file), Arrays.stream(plan.split(" ")))
                                .toArray())
                        .at("/tables/alarms")
                        .valueStream()));
    }

    /** Every row after the first 400 of every run is scored against the benchmark's labels. */
    @Test
    void thePumpsFaultsAreFound() throws IOException {
        double[][] rows = new double[2][2];
        try (Stream<Path> runs = Files.list(Outside.data("faults"))) {
            for (Path run : runs.toList()) {
                Dataset pump = Datasets.read(run);
                Series labels = pump.series("anomaly");
                Detection found = Detector.withDefaults().withBaseline(0, 400).run(pump, Context.create());
                assertThat(found.channels()).hasSize(8);
                BitSet on = inAlarm(found, labels.size());
                IntStream.range(400, labels.size()).forEach(row -> rows[(int) labels.get(row)][on.get(row) ? 1 : 0]++);
            }
        }
        assertThat(2 * rows[1][1] / (2 * rows[1][1] + rows[0][1] + rows[1][0]))
                .as("F1")
                .isGreaterThan(0.74);
        assertThat(rows[0][1] / (rows[0][0] + rows[0][1]))
                .as("normal rows in alarm")
                .isLessThan(0.17);
    }

    @Test
    void theSeizureIsFoundWithin15Seconds() {
        Dataset eeg = Datasets.read(Outside.data("eeg/seizure_19ch_100Hz.csv"));
        Detector usual = Detector.withDefaults();
        for (Detector detector : List.of(
                usual, usual.withBaseline(0, 5000), usual.withBaseline(0, 15_000), usual.withBaseline(0, 25_000))) {
            Detection found = detector.run(eeg, Context.create());
            BitSet on = inAlarm(found, eeg.main().size());
            assertThat(on.nextSetBit(ONSET)).as("%s", detector).isBetween(ONSET + 1, ONSET + 1500);
            assertThat(on.get(0, ONSET).cardinality())
                    .as("%s", detector)
                    .isLessThan((ONSET - found.baselineEnd()) / 20);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"detect", "monitor"})
    void theStatusOfABioSemiRecordingDoesNotVote(String analysis) {
        JsonNode result = Run.json(analysis, Outside.data("eeg/biosemi_test.bdf"));
        assertThat(result.at("/summary/markers").asText()).isEqualTo("Status");
        assertThat(result.at("/tables/channels").findValuesAsText("series"))
                .isNotEmpty()
                .doesNotContain("Status");
    }
}
