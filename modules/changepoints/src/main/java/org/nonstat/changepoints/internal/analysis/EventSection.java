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
import org.nonstat.transforms.Stretch;

/** Tells whether changes come before marked events more often than chance has it. */
final class EventSection {
    private static final int EVENTS_SHOWN = 10;
    private static final Variable BEFORE =
            Variable.of("Changes before events", Quantity.COUNT, "The changes that came shortly before an event.");

    private EventSection() {}

    static void addTo(Result.Builder result, List<Searched> all, Optional<Length> lead) {
        Precursors precursors = new Precursors();
        for (Searched one : all) {
            Length usual =
                    Length.parse(Integer.toString(Math.max(1, one.series().size() / 20)));
            precursors.add(
                    one.series(),
                    one.changes(),
                    one.events().stream().mapToInt(Stretch::from).toArray(),
                    lead.orElse(usual));
        }
        int found = precursors.found().size();
        Table events = events(all.get(0));
        Section section = Section.titled("Do changes come before the events?");
        section = events.size() == 0 || events.size() > EVENTS_SHOWN ? section : section.with(events);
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
                                : section.with(
                                                "Of " + Words.count(precursors.changes(), "change") + ", "
                                                        + Words.count(found) + " came shortly before "
                                                        + (events.size() == 1
                                                                ? "the event, "
                                                                : "one of the " + Words.count(events.size())
                                                                        + " events, ")
                                                        + (precursors.pValue() <= 0.05
                                                                ? "more than chance explains ("
                                                                : "which chance alone can give (")
                                                        + Quantity.P_VALUE.spell(precursors.pValue()) + ")."
                                                        + (precursors.coinciding() == 0
                                                                ? ""
                                                                : " " + Words.count(precursors.coinciding())
                                                                        + " came at an event, as far as a change can be placed."))
                                        .with("A change is placed with the values after it, so this is no forecast."));
        result.table(events);
    }

    /** Names each event, so that the reader sees that the file was understood. */
    private static Table events(Searched one) {
        return Table.of("events", one.events())
                .title("Events")
                .column(
                        "index",
                        Variable.of("Event at", one.place(), "Where the event begins."),
                        event -> one.row(event.from()))
                .column(
                        "time",
                        Variable.of("Time", Quantity.TIME, "When it begins."),
                        event -> one.series().timeline().timeText(event.from()))
                .detail()
                .column("name", Variable.of("Name", Quantity.TEXT, "What the event is called."), Stretch::label)
                .build();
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
