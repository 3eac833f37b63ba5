package org.nonstat.changepoints.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Figure;
import org.nonstat.api.Length;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.events.Precursors;
import org.nonstat.changepoints.internal.events.Precursors.Precursor;

/** Tells whether changes come before marked events more often than chance has it. */
final class EventSection {
    private static final Variable BEFORE =
            Variable.of("Changes before events", Quantity.COUNT, "The changes that came shortly before an event.");

    private EventSection() {}

    static void addTo(Result.Builder result, List<Searched> all, Optional<Length> lead) {
        Precursors precursors = new Precursors();
        for (Searched one : all) {
            Length usual =
                    Length.parse(Integer.toString(Math.max(1, one.series().size() / 20)));
            precursors.add(one.series(), one.changes(), one.events(), lead.orElse(usual));
        }
        int found = precursors.found().size();
        Section section = Section.titled("Do changes come before the events?");
        result.keyFigure(Figure.of(BEFORE, found).beside("by chance", precursors.expected()))
                .summary("beforeEvents", BEFORE, found)
                .summary(
                        "beforeEventsByChance",
                        Variable.of(
                                "Before events by chance",
                                Quantity.COUNT,
                                "How many would, if the changes were placed at random."),
                        precursors.expected())
                .summary(
                        "beforeEventsP",
                        Variable.of(
                                "p-value of changes before events",
                                Quantity.P_VALUE,
                                "How often chance alone would put as many before events."),
                        precursors.pValue())
                .table(table(precursors.found(), all.get(0).place()))
                .section(
                        precursors.changes() == 0
                                ? section.with("There is no change to set beside the events.")
                                : section.with("Of " + Words.count(precursors.changes(), "change") + ", "
                                                + Words.count(found) + " came shortly before an event, "
                                                + (precursors.pValue() <= 0.05
                                                        ? "more than chance explains ("
                                                        : "which chance alone can give (")
                                                + Quantity.P_VALUE.spell(precursors.pValue()) + ").")
                                        .with("A change is placed with the values after it, so this is no forecast."));
        if (all.stream().allMatch(one -> one.events().length == 0)) {
            result.warning("None of the --events falls within the series.");
        }
    }

    private static Table table(List<Precursor> rows, Quantity place) {
        return Table.of("precursors", rows)
                .title("Changes before events")
                .column("series", ChangeTables.SERIES, row -> row.series().name())
                .column(
                        "index",
                        Variable.of("Change at", place, ChangeTables.PLACE_MEANING),
                        row -> row.series().timeline().row(row.change()))
                .spelt(row -> place(row, row.change()))
                .column(
                        "event",
                        Variable.of("Event at", place, "The event that followed."),
                        row -> row.series().timeline().row(row.event()))
                .spelt(row -> place(row, row.event()))
                .column(
                        "eventTime",
                        Variable.of("Time of the event", Quantity.TIME, "When that event came."),
                        row -> row.series().timeline().timeText(row.event()))
                .detail()
                .build();
    }

    private static String place(Precursor row, int index) {
        return Quantity.placeOn(row.series().timeline())
                .bare(row.series().timeline().row(index));
    }
}
