package org.nonstat.desktop.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Datasets;
import org.nonstat.api.Parameter;
import org.nonstat.api.Source;
import org.nonstat.testkit.EdfFile;

class ReadingTest {

    @TempDir
    Path folder;

    private static Stream<String> offered(Path file) {
        return Reading.of(file, Arguments.none(), () -> Datasets.read(file)).options().stream()
                .map(Parameter::name);
    }

    @Test
    void aRecordingHasNothingToChoose() throws IOException {
        assertThat(offered(new EdfFile(2).signal("Fp1", 10, i -> i).save(folder.resolve("a.edf"))))
                .isEmpty();
    }

    @Test
    void aTextTableHasItsDialectAndARateOnlyIfItHasNoTimes() throws IOException {
        assertThat(offered(Files.writeString(folder.resolve("a.csv"), "a,b\n1,2\n3,5\n")))
                .contains("separator", "rate")
                .doesNotContain("sheet", "entry");
        assertThat(offered(Files.writeString(folder.resolve("b.csv"), "time,b\n2020-01-01,2\n2020-01-02,5\n")))
                .contains("separator")
                .doesNotContain("rate");
    }

    @Test
    void aFileThatFailsStillOffersWhatMayMendIt() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "a,b\n1,2\n3,5\n");
        Arguments wrong = Arguments.none().with("time-column", "absent");
        Reading reading = Reading.of(file, wrong, () -> Datasets.read(Source.of(file), wrong, Context.create()));
        assertThat(reading.failure()).isPresent();
        assertThat(reading.options()).extracting(Parameter::name).contains("time-column");
    }

    @Test
    void anArchiveOffersItsEntriesAndTheOptionsOfWhatIsInside() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
            zip.putNextEntry(new ZipEntry("a.csv"));
            zip.write("a,b\n1,2\n3,5\n".getBytes(java.nio.charset.StandardCharsets.UTF_8));
        }
        assertThat(offered(folder.resolve("a.zip")))
                .contains("entry", "separator")
                .doesNotContain("sheet");
    }
}
