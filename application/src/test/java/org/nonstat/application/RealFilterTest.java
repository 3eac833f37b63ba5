package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.transforms.Filter;
import org.nonstat.transforms.Marks;

/** Montages and events on real recordings. */
class RealFilterTest {
    private static final String MOTOR = "eeg/eegmmi_64ch_annotations.edf";

    @Test
    void channelsAgainstTheirAverageSumToNothing() {
        List<Series> made = Filter.none()
                .withAverageReference()
                .withBand(1, 30)
                .apply(Datasets.read(Outside.data(MOTOR)).series());
        assertThat(made.stream().mapToDouble(channel -> channel.get(9000)).sum())
                .isCloseTo(0, within(1e-6));
        assertThat(Math.abs(made.get(0).get(9000))).isGreaterThan(1e-3);
    }

    @Test
    void theStatusOfABioSemiRecordingPassesUntouched() {
        Dataset recording = Datasets.read(Outside.data("eeg/biosemi_test.bdf"));
        List<Series> made = Filter.none().withAverageReference().withBand(1, 30).apply(recording.series());
        assertThat(made.get(made.size() - 1).toArray())
                .containsExactly(recording.series("Status").toArray());
    }

    @Test
    void annotationsFindTheirPlacesAgainInTheFilteredTable(@TempDir Path folder) throws IOException {
        Path recording = Outside.data(MOTOR);
        Path table = folder.resolve("filtered.csv");
        Run.json("filter", recording, "--band", "1:30", "--montage", "C3-Cz,Cz-C4", "--out", table);
        Path events = Files.writeString(
                folder.resolve("events.csv"),
                Run.of("info", recording, "--table", "events", "--format", "csv")
                        .out());
        Dataset original = Datasets.read(recording);
        Dataset filtered = Datasets.read(table);
        assertThat(filtered.series()).extracting(Series::name).containsExactly("C3-Cz", "Cz-C4");
        assertThat(Marks.parse(events.toString()).on(filtered, filtered.main().timeline()))
                .hasSize(original.events().size())
                .hasToString(Marks.parse("annotations")
                        .on(original, original.main().timeline())
                        .toString());
    }
}
