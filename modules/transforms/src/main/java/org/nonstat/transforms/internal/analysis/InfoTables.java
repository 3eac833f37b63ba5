package org.nonstat.transforms.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.transforms.internal.statistics.Extent;

/** The tables of {@code info}. */
final class InfoTables {
    record Row(Series series, int missing, Extent extent) {
        static Row of(Selection selection) {
            return new Row(
                    selection.series(),
                    selection.missing(),
                    Extent.of(selection.series().values()));
        }

        double first() {
            return series.size() == 0 ? Double.NaN : series.get(0);
        }

        double last() {
            return series.size() == 0 ? Double.NaN : series.last();
        }

        @Nullable
        String start() {
            return series.size() == 0 ? null : series.timeline().timeText(0);
        }

        @Nullable
        String end() {
            return series.size() == 0 ? null : series.timeline().timeText(series.size() - 1);
        }

        double rate() {
            return series.timeline().rate().orElse(Double.NaN);
        }
    }

    private InfoTables() {}

    /** A column that would say nothing, or only what the headline says, is kept for the details. */
    static Table series(List<Row> rows) {
        Table.Builder<Row> table = Table.of("series", rows)
                .title("The series")
                .column(
                        "name",
                        Variable.of("Name", Quantity.TEXT, "The name to give in --column."),
                        row -> row.series().name())
                .column(
                        "count",
                        Variable.of("Values", Quantity.COUNT, "The values that are present."),
                        row -> row.series().size())
                .column(
                        "missing",
                        Variable.of("Missing", Quantity.COUNT, "The rows that have no value."),
                        Row::missing);
        detailUnless(table, rows.stream().anyMatch(row -> row.missing() > 0));
        reading(table, "first", "First", "The oldest value.", Row::first);
        reading(table, "last", "Last", "The newest value.", Row::last);
        reading(table, "min", "Least", "The least value.", row -> row.extent().min());
        reading(
                table,
                "max",
                "Greatest",
                "The greatest value.",
                row -> row.extent().max());
        table.column("start", Variable.of("Start", Quantity.TIME, "The time of the oldest value."), Row::start)
                .detail()
                .column("end", Variable.of("End", Quantity.TIME, "The time of the newest value."), Row::end)
                .detail()
                .column("rate", Variable.of("Sampled", Quantity.NUMBER, "How often there is a value."), Row::rate)
                .spelt(row -> Spelling.rate(row.series().timeline()));
        detailUnless(table, rows.stream().map(Row::rate).distinct().count() > 1);
        table.column(
                "unit",
                Variable.of("Unit", Quantity.TEXT, "The unit that the file states."),
                row -> row.series().unit());
        detailUnless(table, rows.stream().anyMatch(row -> !row.series().unit().isEmpty()));
        return table.build();
    }

    private static void reading(
            Table.Builder<Row> table, String key, String title, String meaning, ToDoubleFunction<Row> value) {
        table.column(key, Variable.of(title, Quantity.PRICE, meaning), value::applyAsDouble)
                .spelt(row -> Spelling.reading(row.series()).bare(value.applyAsDouble(row)));
    }

    private static void detailUnless(Table.Builder<Row> table, boolean telling) {
        if (!telling) {
            table.detail();
        }
    }

    static Table guesses(Dataset dataset) {
        return Table.of("guesses", List.copyOf(dataset.guesses().entrySet()))
                .title("What the reader found or guessed")
                .column("subject", Variable.of("Subject", Quantity.TEXT, "What had to be decided."), Map.Entry::getKey)
                .column(
                        "guess",
                        Variable.of("Taken as", Quantity.TEXT, "What the reader decided."),
                        Map.Entry::getValue)
                .build();
    }

    static Table events(Dataset dataset) {
        Clock clock = dataset.series().isEmpty()
                ? Clock.LOCAL
                : dataset.main().timeline().clock();
        return Table.of("events", dataset.events())
                .title("The annotations")
                .column(
                        "time",
                        Variable.of("Time", Quantity.TIME, "When it begins."),
                        event -> clock.format(event.time()))
                .column(
                        "duration",
                        Variable.of("Duration", Quantity.DURATION, "How long it lasts."),
                        event -> event.duration() / (double) Clock.SECOND)
                .column("label", Variable.of("Text", Quantity.TEXT, "What the file says of it."), Event::label)
                .build();
    }
}
