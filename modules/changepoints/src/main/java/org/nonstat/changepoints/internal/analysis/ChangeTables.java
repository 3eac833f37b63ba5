package org.nonstat.changepoints.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ScoreCurve;
import org.nonstat.changepoints.Segment;

/** The tables of changes, segments and statistics. */
final class ChangeTables {
    static final String PLACE_MEANING = "The first value after the change.";
    static final Variable SERIES = Variable.of("Series", Quantity.TEXT, "The name of the series.");
    static final Variable STATISTIC = Variable.of(
            "Strength", Quantity.NUMBER, "How far the values before and after differ, in standard errors: |Z|.");
    static final Variable P_VALUE =
            Variable.of("p-value", Quantity.P_VALUE, "How often chance alone would give so clear a change.");

    private static final int ROWS_SHOWN = 15;
    private static final Variable SCORE = Variable.of(
            "Score", Quantity.TEXT, "The function of the ranks: wilcoxon sees the level, and mood the spread.");

    private record Row<T>(Searched one, T item) {}

    private record Point(ScoreCurve curve, int k) {}

    private final List<Searched> all;
    private final boolean joint;
    private final List<Row<Change>> changes;

    /** A joint change has one row, under the first series that shows it. */
    ChangeTables(List<Searched> all, boolean joint) {
        this.all = all;
        this.joint = joint;
        this.changes = joint
                ? all.get(0).changes().stream()
                        .map(change -> new Row<>(clearestIn(change), change))
                        .toList()
                : rows(Searched::changes);
    }

    private Searched clearestIn(Change change) {
        return all.stream()
                .filter(one -> change.channels().indexOf(one.series().name()) == 0)
                .findFirst()
                .orElse(all.get(0));
    }

    int changeCount() {
        return changes.size();
    }

    Table changes() {
        Table.Builder<Row<Change>> table = start("changes", "Changes", changes);
        if (joint) {
            table.detail();
        }
        place(
                        table,
                        "index",
                        "Change at",
                        PLACE_MEANING,
                        row -> row.one().row(row.item().index()))
                .column(
                        "time",
                        Variable.of("Time", Quantity.TIME, "The time of that value."),
                        row -> row.one().series().timeline().timeText(row.item().index()))
                .detail()
                .column("statistic", STATISTIC, row -> row.item().statistic())
                .detail()
                .column("pValue", P_VALUE, row -> row.item().pValue())
                .column(
                        "kind",
                        Variable.of("First kind", Quantity.TEXT, "The first of the kinds of this change."),
                        row -> row.item().kind())
                .detail()
                .column(
                        "direction",
                        Variable.of("Direction", Quantity.TEXT, "Whether that rises or falls; a shape does neither."),
                        row -> row.item().kind().equals("shape")
                                ? "none"
                                : row.item().isRise() ? "up" : "down")
                .detail();
        place(
                table,
                "earliest",
                "Earliest",
                "The start of a 95% interval for the place.",
                row -> row.one().row(row.item().earliest()));
        place(
                        table,
                        "latest",
                        "Latest",
                        "The end of that interval.",
                        row -> row.one().row(row.item().latest()))
                .column(
                        "kinds",
                        Variable.of(
                                "What changes",
                                Quantity.TEXT,
                                "The level of the values, their spread, their trend, or the shape of their waves."),
                        row -> row.item().kinds().stream().map(Words::id).collect(Collectors.joining(",")))
                .spelt(row -> ChangeWording.effects(row.item()));
        if (joint) {
            table.column(
                            "channels",
                            Variable.of(
                                    "Shown by",
                                    Quantity.TEXT,
                                    "The series that show the change on their own, the clearest first."),
                            row -> String.join(",", row.item().channels()))
                    .spelt(row -> ChangeWording.channels(row.item()));
        }
        return table.build();
    }

    /** Returns the table of changes, or as much of it as is worth reading. */
    Table clearest(Table table) {
        if (table.size() <= ROWS_SHOWN) {
            return table;
        }
        int[] rows = IntStream.range(0, changes.size())
                .boxed()
                .sorted(Comparator.comparing(k -> changes.get(k).item(), Change.CLEAREST_FIRST))
                .limit(ROWS_SHOWN)
                .mapToInt(k -> k)
                .sorted()
                .toArray();
        return table.excerpt("The " + ROWS_SHOWN + " clearest of " + Words.count(changes.size(), "change"), rows);
    }

    Table segments() {
        Table.Builder<Row<Segment>> table = start(
                "segments",
                "Segments between the changes",
                rows(one -> one.found().segments()));
        place(
                table,
                "start",
                "Start",
                "The first value of the segment.",
                row -> row.one().row(row.item().from()));
        return place(
                        table,
                        "end",
                        "End",
                        "Just after its last value.",
                        row -> row.one().row(row.item().to() - 1) + 1)
                .column(
                        "median",
                        Variable.of("Median", Quantity.PRICE, "The middle value of the segment."),
                        row -> row.item().median())
                .column(
                        "trend",
                        Variable.of("Trend", Quantity.TEXT, "Whether the values drift within it."),
                        row -> Words.id(row.item().trend()))
                .column(
                        "slope",
                        Variable.of("Rise per value", Quantity.PRICE, "The slope of that drift."),
                        row -> row.item().slope())
                .column(
                        "deviation",
                        Variable.of(
                                "Deviation",
                                Quantity.PRICE,
                                "The standard deviation of the values, about their drift if they have one."),
                        row -> row.item().deviation())
                .build();
    }

    Table scans() {
        Table.Builder<Row<ScoreCurve>> table = start(
                        "scans", "Best single split of the whole series", rows(one -> one.curves()))
                .column("score", SCORE, row -> score(row.item()));
        return place(
                        table,
                        "index",
                        "Split at",
                        "The first value after the split.",
                        row -> row.one().row(row.item().peak()))
                .column("maxAbsZ", STATISTIC, row -> row.item().statistic())
                .column(
                        "critical",
                        Variable.of("Needed", Quantity.NUMBER, "The strength that makes a split a change."),
                        row -> row.item().critical())
                .build();
    }

    Table curves() {
        List<Row<Point>> points = rows(one -> one.curves().stream()
                .flatMap(curve -> IntStream.range(0, curve.splits().size()).mapToObj(k -> new Point(curve, k)))
                .toList());
        Table.Builder<Row<Point>> table = start("curves", "Statistics at each split", points)
                .column("score", SCORE, row -> score(row.item().curve()));
        return place(
                        table,
                        "index",
                        "Split at",
                        "The first value after the split.",
                        row -> row.one().row((int)
                                row.item().curve().splits().get(row.item().k())))
                .column(
                        "z",
                        Variable.of(
                                "Z",
                                Quantity.NUMBER,
                                "How far the ranks before exceed those after, in standard errors."),
                        row -> row.item().curve().z().get(row.item().k()))
                .column(
                        "raw",
                        Variable.of("W", Quantity.NUMBER, "The statistic as the method was published."),
                        row -> row.item().curve().published().get(row.item().k()))
                .column(
                        "normalised",
                        Variable.of(
                                "Normalised W",
                                Quantity.NUMBER,
                                "W in its own standard errors, which the published rule holds against 1.96."),
                        row -> row.item().curve().normalised().get(row.item().k()))
                .build();
    }

    private static String score(ScoreCurve curve) {
        return switch (curve.kind()) {
            case LEVEL -> "wilcoxon";
            case SPREAD -> "mood";
            default -> "polynomial";
        };
    }

    private <T> List<Row<T>> rows(Function<Searched, List<T>> items) {
        return all.stream()
                .flatMap(one -> items.apply(one).stream().map(item -> new Row<>(one, item)))
                .toList();
    }

    private <T> Table.Builder<Row<T>> start(String name, String title, List<Row<T>> rows) {
        Table.Builder<Row<T>> table = Table.of(name, rows)
                .title(title)
                .column("series", SERIES, row -> row.one().series().name());
        return all.size() == 1 ? table.detail() : table;
    }

    /** Each series spells a row by its own times. */
    private <T> Table.Builder<Row<T>> place(
            Table.Builder<Row<T>> table, String key, String title, String meaning, ToIntFunction<Row<T>> place) {
        return table.column(key, Variable.of(title, all.get(0).place(), meaning), place::applyAsInt)
                .spelt(row -> row.one().place().bare(place.applyAsInt(row)));
    }
}
