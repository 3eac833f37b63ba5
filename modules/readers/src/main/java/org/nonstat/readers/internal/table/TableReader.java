package org.nonstat.readers.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Labels;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.UniqueNames;

/** Makes a dataset from rows of cells. */
public final class TableReader {
    private static final int COLUMNS_WARNED_OF = 5;

    private final Rows rows;
    private final Arguments arguments;
    private final Layout layout;

    /** Collects guesses and warnings until the kind of the dataset is known. */
    private final Dataset.Builder notes;

    /** The guesses made so far, such as the encoding, are in {@code notes}. */
    public TableReader(Rows rows, Arguments arguments, Dataset.Builder notes) {
        this.rows = rows;
        this.arguments = arguments;
        this.layout = new Layout(rows, arguments);
        this.notes = notes;
    }

    public Dataset read() throws IOException {
        layout.describe(notes);
        Body body = readBody();
        body.warn(notes);
        List<NumberColumn> numbers =
                body.numbers().stream().filter(this::isSeries).toList();
        if (numbers.stream().allMatch(column -> column.present() == 0)) {
            throw Layout.noNumbers();
        }
        warnOfUnreadable(numbers);
        List<Values> values = numbers.stream().<Values>map(NumberColumn::values).toList();
        if (body.rows() == 1
                && numbers.size() > 2
                && body.time().isEmpty()
                && layout.name(0).isEmpty()) {
            return notes.series(List.of(Series.of(
                            "column1",
                            values.stream().mapToDouble(column -> column.get(0)).toArray())))
                    .guess("layout", "one series along a line")
                    .build();
        }
        boolean compactDates = body.time()
                .filter(time -> layout.data().get(0).get(time.columns().get(0)).matches("\\d{8}( .*)?"))
                .isPresent();
        Meaning meaning = new Meaning(
                numbers.stream().map(column -> layout.name(column.index())).toList(),
                values,
                body.time().isPresent(),
                compactDates);
        Timeline timeline = arrange(body, meaning);
        UniqueNames names = new UniqueNames();
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            String name = names.take(meaning.name(i).isEmpty() ? "column" + (i + 1) : meaning.name(i));
            series.add(Series.of(name, values.get(i), timeline)
                    .withRole(meaning.role(i))
                    .withUnit(layout.data().get(0).get(numbers.get(i).index()).endsWith("%") ? "%" : ""));
        }
        if (meaning.kind() == Dataset.Kind.CATALOGUE
                && series.stream().noneMatch(one -> one.name().equals("interval"))) {
            series.add(intervals(timeline));
        }
        names.warn(notes);
        return notes.kind(meaning.kind())
                .series(series)
                .main(meaning.main())
                .labels(labels(body, numbers))
                .build();
    }

    /** The sample suggests the decimal marks. If the whole file then says otherwise, it is read once more. */
    private Body readBody() throws IOException {
        Optional<Character> given =
                arguments.find(TableOptions.DECIMAL).map(decimal -> decimal == TableOptions.Decimal.DOT ? '.' : ',');
        Body sample = new Body(layout, rows.isSparse(), arguments, column -> given.orElse('.'));
        layout.data().forEach(sample::add);
        Body body = pass(sample, given);
        if (given.isEmpty() && !marks(body).confirmAll()) {
            body = pass(body, given);
        }
        notes.guess(TableOptions.DECIMAL.name(), marks(body).guess());
        if (given.isEmpty()) {
            marks(body).doubt().ifPresent(notes::warning);
        }
        return body;
    }

    private Body pass(Body earlier, Optional<Character> given) throws IOException {
        DecimalMarks marks = marks(earlier);
        char[] byColumn = new char[layout.width()];
        earlier.numbers().forEach(column -> byColumn[column.index()] = given.orElseGet(() -> marks.of(column)));
        Body body = new Body(layout, rows.isSparse(), arguments, column -> byColumn[column]);
        rows.forEach(body::add);
        return body;
    }

    private DecimalMarks marks(Body body) {
        return new DecimalMarks(body.numbers(), rows.hintsAtDecimalComma());
    }

    /** Leaves out the nameless empty column of a trailing separator, text that began late, and further epoch times. */
    private boolean isSeries(NumberColumn column) {
        String name = layout.name(column.index());
        boolean lateText = layout.type(column.index()) == CellType.MISSING
                && column.unreadable().count() > column.present();
        boolean epoch = column.present() > 0
                && column.values().get(0) > 1e8
                && Vocabulary.isTime(name)
                && !arguments.has(TableOptions.TIME_COLUMN)
                && layout.width() > 2;
        return !lateText && !epoch && (column.present() > 0 || !name.isEmpty());
    }

    private void warnOfUnreadable(List<NumberColumn> numbers) {
        List<NumberColumn> flawed = numbers.stream()
                .filter(column -> column.unreadable().count() > 0)
                .toList();
        flawed.stream()
                .limit(COLUMNS_WARNED_OF)
                .forEach(column -> notes.warning("No number could be read in "
                        + Words.count(column.unreadable().count(), "cell") + " of " + heading(column.index()) + " "
                        + column.unreadable().first() + "; such cells count as missing."));
        if (flawed.size() > COLUMNS_WARNED_OF) {
            notes.warning("The same goes for "
                    + Words.count(
                            flawed.stream()
                                    .skip(COLUMNS_WARNED_OF)
                                    .mapToLong(column -> column.unreadable().count())
                                    .sum(),
                            "cell")
                    + " of other columns.");
        }
    }

    private String heading(int column) {
        return layout.name(column).isEmpty() ? "column " + (column + 1) : layout.name(column);
    }

    /** Puts the rows in order, and returns their timeline. */
    private Timeline arrange(Body body, Meaning meaning) {
        notes.guess(
                TableOptions.TIME_COLUMN.name(),
                body.time()
                        .map(time -> time.columns().stream()
                                .map(column -> layout.name(column).isEmpty()
                                        ? Integer.toString(column + 1)
                                        : layout.name(column))
                                .collect(Collectors.joining(",")))
                        .orElse("none"));
        TimeColumn.Times times = body.time()
                .map(time -> time.finish(notes))
                .orElseGet(() -> new TimeColumn.Times(
                        Clock.NONE, LongStream.range(0, body.rows()).toArray()));
        long[] micros = RowOrder.of(times.micros(), meaning.kind(), arguments, notes)
                .map(order -> {
                    body.numbers().forEach(column -> column.values().reorder(order));
                    body.texts().stream()
                            .filter(TextColumn::isKept)
                            .forEach(column -> column.codes().reorder(order));
                    return Arrays.stream(order)
                            .mapToLong(row -> times.micros()[row])
                            .toArray();
                })
                .orElse(times.micros());
        if (times.clock() == Clock.NONE) {
            return Timeline.indexed(body.rows());
        }
        Clock clock = times.clock() == Clock.LOCAL && Arrays.stream(micros).allMatch(time -> time % Clock.DAY == 0)
                ? Clock.DATE
                : times.clock();
        RowOrder.warnOfDisorder(clock, micros, meaning.isTicks(), notes);
        return Timeline.stamped(clock, micros);
    }

    private static Series intervals(Timeline timeline) {
        Values seconds = Values.computed(
                timeline.size(),
                i -> i == 0 ? Double.NaN : (timeline.time(i) - timeline.time(i - 1)) / (double) Clock.SECOND);
        return Series.of("interval", seconds, timeline).withUnit("s");
    }

    private List<Labels> labels(Body body, List<NumberColumn> numbers) {
        String dropped = body.texts().stream()
                .filter(column -> !column.isKept())
                .map(column -> heading(column.index()))
                .collect(Collectors.joining(", "));
        if (!dropped.isEmpty()) {
            notes.guess("free text, not kept", dropped);
        }
        return body.texts().stream()
                .filter(TextColumn::isKept)
                .map(column -> column.labels(heading(column.index())).after((int) numbers.stream()
                        .filter(number -> number.index() < column.index())
                        .count()))
                .toList();
    }
}
