package org.nonstat.desktop.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;

class RowsTest {

    private static final Timeline TIMES = Timeline.regular(1000, Clock.ELAPSED, 0, 10);
    private static final Table TABLE = Table.of("alarms", 3)
            .column(
                    "from",
                    Variable.of("From", Quantity.placeOn(TIMES), ""),
                    row -> List.of(900, 20, 100).get(row))
            .column(
                    "to",
                    Variable.of("To", Quantity.placeOn(TIMES), ""),
                    row -> List.of(1000, 30, 150).get(row))
            .detail()
            .column(
                    "gain",
                    Variable.of("Gain", Quantity.RETURN, ""),
                    row -> List.of(0.1, Double.NaN, -0.09).get(row))
            .column(
                    "name",
                    Variable.of("Name", Quantity.TEXT, ""),
                    row -> List.of("=1+1", "b", "A").get(row))
            .build();

    private final Rows rows = new Rows(TABLE, false, words -> words);

    @Test
    void rowsSortByTheirValuesWithTheMissingLast() {
        assertThat(rows.sorted(0, true)).containsExactly(1, 2, 0);
        assertThat(rows.sorted(1, true)).containsExactly(2, 0, 1);
        assertThat(rows.sorted(1, false)).containsExactly(0, 2, 1);
    }

    @Test
    void aSortedRowKeepsItsPlace() {
        rows.setOrder(rows.sorted(0, true));
        assertThat(rows.place(1).map(place -> List.of(place.from(), place.to())))
                .hasValue(List.of(10.0, 15.0));
    }

    @Test
    void aPlaceIsOnlyOnAChartOfItsTimeThatReachesIt() {
        Series whole = Series.of("x", Values.computed(1000, i -> i), TIMES);
        Place late = rows.place(0).orElseThrow();
        assertThat(late.isOn(Chart.of("", whole))).isTrue();
        assertThat(late.isOn(Chart.of("", whole.slice(0, 500)))).isFalse();
        assertThat(late.isOn(Chart.of("", Series.of("x", whole.toArray())))).isFalse();
    }

    @Test
    void textsWrapToFitAndNumbersDoNot() {
        ColumnWidths widths = ColumnWidths.of(
                List.of(List.of("n", "1 234 567"), List.of("w", "one two three four five")),
                column -> column == 1,
                String::length);
        assertThat(widths.within(40)).containsExactly(9, 23);
        assertThat(widths.within(25)).containsExactly(9, 16);
        assertThat(widths.within(5)[0]).isEqualTo(9);
    }

    @Test
    void aCopyHasHeadingsAndNoFormula() {
        assertThat(rows.copy(new int[] {0, 2})).isEqualTo("From\tGain\tName\n1 min 30 s\t+10%\t'=1+1\n10 s\t-9%\tA\n");
    }
}
