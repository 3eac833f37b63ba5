package org.nonstat.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Datasets;
import org.nonstat.api.Parameter;
import org.nonstat.testkit.EdfFile;

class WordingTest {
    private static String stepBack(String... times) {
        return String.join(
                " ",
                Read.text("time,x\n" + String.join(",1\n", times) + ",2\n", "order", "file", "time-column", "time")
                        .warnings());
    }

    @Test
    void timesInWarningsAreSpeltForPeople() {
        assertThat(stepBack("0", "100", "244", "90", "300")).contains("from 4 min 4 s to 1 min 30 s");
        assertThat(stepBack("2024-03-01T09:30", "2024-03-01T09:45", "2024-03-01T09:40", "2024-03-01T09:50"))
                .contains("from 2024-03-01 09:45 to 2024-03-01 09:40");
    }

    @Test
    void aShortRecordIsNotInScientificNotation() throws IOException {
        assertThat(Read.bytes(new EdfFile(3)
                                .signal("A", 4, t -> t)
                                .recordSeconds("0.0005")
                                .bytes())
                        .warnings())
                .singleElement()
                .asString()
                .containsPattern("Records last (0\\.5 ms|0\\.0005 s),");
    }

    @Test
    void everyOptionForReadingIsInItsGroupAndMostAreFoldedAway() {
        assertThat(Datasets.parameters()).allMatch(option -> option.group().equals("Reading"));
        assertThat(Datasets.parameters())
                .filteredOn(option -> !option.isAdvanced())
                .map(Parameter::name)
                .containsExactly("rate", "sheet");
    }
}
