package org.nonstat.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.testkit.EdfFile;

class JoiningTest {
    @TempDir
    Path folder;

    private void record(String name, String start, int first) throws IOException {
        new EdfFile(2).signal("A", 2, t -> first + t).startTime(start).save(folder.resolve(name));
    }

    @Test
    void recordingsAreJoinedByTheirTimesWithAGapWhereOnePauses() throws IOException {
        record("c.edf", "10.00.00", 0);
        record("b.edf", "10.00.02", 4);
        record("a.edf", "10.01.00", 8);
        Series joined = Datasets.read(folder).main();
        assertThat(joined.toArray())
                .containsExactly(IntStream.range(0, 12).asDoubleStream().toArray());
        assertThat(joined.pieces()).map(Series::size).containsExactly(8, 4);
        assertThat(joined.timeline().timeText(8)).isEqualTo("2021-03-02T10:01:00");
    }

    @Test
    void rowsAreSortedByTimeOnRequest() {
        Dataset read = Read.text("date,x\n2024-01-03,3\n2024-01-01,1\n2024-01-02,2\n2024-01-04,4\n", "order", "time");
        assertThat(read.main().toArray()).containsExactly(1, 2, 3, 4);
        assertThat(read.warnings()).containsExactly("Sorted the rows by time, which moved 3 of them.");
    }

    @Test
    void theColumnsOfDateAndTimeMayBeNamed() {
        String table = "x,a,b\n5,20240301,093000\n6,20240301,093100\n";
        assertThat(Read.text(table, "time-column", "a,3").main().timeline().timeText(1))
                .isEqualTo("2024-03-01T09:31:00");
        assertThat(Read.text(table, "time-column", "none").series()).hasSize(3);
        assertThatThrownBy(() -> Read.text(table, "time-column", "when")).hasMessageContaining("no column 'when'");
    }
}
