package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultTest {
    private static final Variable FEE = Variable.of("Fee", Quantity.SHARE, "What each order costs.");

    private static Table squares() {
        return Table.of("squareRoots", 100)
                .column("rowNumber", row -> row)
                .column("share", FEE, row -> row / 100.0)
                .detail()
                .column("key", row -> "k" + row)
                .spelt(row -> "Key " + row)
                .column("pValue", row -> row == 0 ? Double.NaN : 1e-9)
                .build();
    }

    @Test
    void aResultThatSaysLittleGetsTheRestFromItsKeys() {
        Chart chart = Chart.of("Values", Series.of("x", 1, 2));
        Result.Builder builder = Result.builder()
                .origin("run-test", List.of(), "")
                .finding("First.")
                .finding("Second.")
                .chart(chart)
                .table(squares());
        IntStream.range(0, 8).forEach(i -> builder.summary("meanError" + i, 0.123456));
        Result result = builder.build();
        assertThat(result.title()).isEqualTo("Run test");
        assertThat(result).hasToString("First.");
        assertThat(result.keyFigures()).hasSize(6).first().hasToString("Mean error0: 0.123");
        Section only = result.sections().get(0);
        assertThat(only.sentences()).containsExactly("Second.");
        assertThat(only.charts()).containsExactly(chart);
        assertThat(only.tables().get(0).title()).isEqualTo("Square roots");
    }

    @Test
    void whatASectionHoldsReachesProgramsOnce() {
        Table table = squares();
        Chart chart = Chart.of("Values", Series.of("x", 1, 2));
        Result result = Result.builder()
                .section(Section.titled("Why?")
                        .with("Because.")
                        .with(chart)
                        .with(table.excerpt("Two", 9, 3))
                        .with(Table.of("more", 0).build()))
                .chart(chart)
                .table(table)
                .headline(Result.Tone.GOOD, "Yes.")
                .build();
        assertThat(result.findings()).containsExactly("Yes.", "Because.");
        assertThat(result.charts()).containsExactly(chart);
        assertThat(result.tables()).extracting(Table::size).containsExactly(100, 0);
        assertThat(result.sections().get(0).tables().get(0).numbers("rowNumber").toArray())
                .containsExactly(9, 3);
        assertThatThrownBy(() -> result.table("less")).hasMessageContaining("squareRoots, more");
    }

    @Test
    void aCellIsOneThingToProgramsAndAnotherToPeople() {
        Table table = squares();
        assertThat(IntStream.range(0, 4).mapToObj(column -> table.cell(7, column)))
                .containsExactly(7, 0.07, "k7", 1e-9);
        assertThat(IntStream.range(0, 4).mapToObj(column -> table.text(7, column)))
                .containsExactly("7", "7%", "Key 7", "< 0.001");
        assertThat(IntStream.range(0, 4).filter(table::isDetail)).containsExactly(1);
        assertThat(table.cell(0, 3)).isNull();
        assertThatThrownBy(() -> table.excerpt("None", 100)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void warningsComeGravestFirst() {
        Result result = Result.builder()
                .warning(Result.Severity.NOTE, "a")
                .warning("b")
                .warning(Result.Severity.SERIOUS, "c")
                .warning("d")
                .build();
        assertThat(result.warnings()).containsExactly("c", "b", "d", "a");
    }

    @Test
    void thereAreAtMostSixKeyFigures() {
        Result.Builder six = Result.builder().headline(Result.Tone.ALERT, "Mine.");
        IntStream.range(0, 6).forEach(i -> six.keyFigure(Figure.of(FEE, 0.01).beside("usual", 0.002)));
        assertThatThrownBy(() -> six.keyFigure(Figure.range(FEE, 0, 1))).isInstanceOf(IllegalStateException.class);
        Result both = six.include(Result.builder()
                        .headline(Result.Tone.GOOD, "Theirs.")
                        .keyFigure(Figure.of(FEE, 1))
                        .build())
                .build();
        assertThat(both.keyFigures()).hasSize(6).last().hasToString("Fee: 1% (usual: 0.2%)");
        assertThat(both.findings()).containsExactly("Mine.", "Theirs.");
        assertThat(both.tone()).isEqualTo(Result.Tone.ALERT);
    }

    @Test
    void anUnshownPartIsThereForProgramsAlone() {
        Result part = Result.builder()
                .summary("fee", FEE, 0.1)
                .table(squares())
                .finding("Hidden.")
                .build();
        Result result = Result.builder()
                .include(Result.builder()
                        .summary("count", 2)
                        .includeUnshown(part)
                        .build())
                .build();
        assertThat(result.summary()).containsOnlyKeys("count", "fee");
        assertThat(result.tables()).hasSize(1);
        assertThat(result.figures()).extracting(Figure::text).containsExactly("2");
        assertThat(result.shownTables()).isEmpty();
        assertThat(result.findings()).isEmpty();
    }
}
