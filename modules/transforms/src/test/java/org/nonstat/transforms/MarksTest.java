package org.nonstat.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.Timeline;

class MarksTest {
    private static final Timeline TEN_HERTZ = Timeline.regular(1000, Clock.ELAPSED, 0, 10);

    @ParameterizedTest
    @CsvSource({"35, 35", "calm=10:20, calm=10:20", "9s:12s, 90:120"})
    void aMarkIsARowOrATime(String text, String rows) {
        assertThat(Marks.parse(text).on(TEN_HERTZ)).hasToString("[" + rows + "]");
    }

    @Test
    void timesMayHoldColons() {
        assertThat(Marks.parse("2024-01-02T10:00:30:2024-01-03T10:00:00").on(Quotes.TIMES))
                .hasToString("[1:4]");
    }

    @Test
    void aFileListsMarksUnderAHeading(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("marks.txt"), "\uFEFFwhen\r\n# two\r\nb=50:60\r\na=5:6\r\n5000\r\n");
        assertThat(Marks.parse(file.toString()).on(TEN_HERTZ)).hasToString("[a=5:6, b=50:60]");
        assertThatThrownBy(() -> Marks.parse(folder.resolve("none").toString()))
                .hasMessageContaining("a file that exists");
    }

    @Test
    void annotationsAreChosenByTheirText() {
        Dataset recording = Dataset.builder("eeg", Dataset.Kind.RECORDING)
                .events(List.of(Event.of(Clock.SECOND, 0, "rest"), Event.of(2 * Clock.SECOND, Clock.SECOND, "Seizure")))
                .build();
        assertThat(Marks.parse("annotations:seiz").on(recording, TEN_HERTZ)).hasToString("[Seizure=20:30]");
        assertThatThrownBy(() -> Marks.parse("annotations:sleep").on(recording, TEN_HERTZ))
                .hasMessageContaining("no annotation that contains 'sleep'");
    }

    @ParameterizedTest
    @CsvSource({"week, 2", "month, 1", "year, 1"})
    void periodsFollowTheCalendar(String period, int firstOfTheSecond) {
        // Saturday, Sunday and Monday.
        Timeline times = Quotes.at("2022-12-31T12:00", "2023-01-01T12:00", "2023-01-02T12:00");
        assertThat(Period.parse(period).bounds(times)).containsExactly(0, firstOfTheSecond, 3);
    }
}
