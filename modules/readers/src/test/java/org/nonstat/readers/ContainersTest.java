package org.nonstat.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;

class ContainersTest {
    private static final String JANUARY = "date,close\n2024-01-30,1\n2024-01-31,2\n";
    private static final String FEBRUARY = "date,close\n2024-02-01,3\n2024-02-02,4\n";

    @Test
    void archivesAreOpenedAndNotesInThemPassedOver() throws IOException {
        assertThat(Read.bytes(Read.gzip(JANUARY)).main().toArray()).containsExactly(1, 2);
        assertThat(Read.bytes(Read.zip("readme.txt", "Notes on the data.", "a.csv", JANUARY))
                        .main()
                        .toArray())
                .containsExactly(1, 2);
    }

    @Test
    void piecesAreJoinedInOrderOfTime(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("feb.csv"), FEBRUARY);
        Files.writeString(folder.resolve("jan.csv"), JANUARY);
        assertThat(Datasets.read(folder).main().toArray()).containsExactly(1, 2, 3, 4);
        assertThat(Read.bytes(Read.zip("feb.csv", FEBRUARY, "jan.csv", JANUARY), "entry", "f*")
                        .main()
                        .toArray())
                .containsExactly(3, 4);
    }

    @Test
    void aWorkbookGivesItsDatesAndNumbers() throws IOException {
        // Day 45,293 of a spreadsheet is 2 January 2024.
        Series main = Read.bytes(Read.workbook("""
                <row r='2'><c r='B2' t='inlineStr'><is><t>Day</t></is></c><c r='C2' t='inlineStr'><is><t>Close</t></is></c></row>
                <row r='3'><c r='B3' s='1'><v>45293</v></c><c r='C3'><v>1.234</v></c></row>
                <row r='4'><c r='B4' s='1'><v>45294</v></c><c r='C4' t='e'><v>#N/A</v></c></row>
                <row r='5'><c r='B5' s='1'><v>45295</v></c><c r='C5'><f>C3*2</f><v>2.468</v></c></row>
                """)).main();
        assertThat(main.toArray()).containsExactly(1.234, Double.NaN, 2.468);
        assertThat(main.timeline().timeText(0)).isEqualTo("2024-01-02");
    }
}
