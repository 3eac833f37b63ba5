package org.nonstat.desktop.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Labels;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;

/**
 * A dataset as cells of text, with edits on top. It never changes, so an edit is undone by going back to the sheet before
 * it. Rows are runs of ids, and only edited cells are stored: a million rows cost nothing.
 */
final class Sheet {
    /** Rows whose ids follow each other. Ids below the dataset's size are its rows; later ones are new. */
    private record Run(int first, int count) {}

    /** Its id is never used again, so a new column cannot inherit the edits of a removed one. */
    private record Column(int id, String name, boolean time, IntFunction<String> original) {
        boolean isCalled(String other) {
            return name.strip().equalsIgnoreCase(other.strip());
        }
    }

    /** Edits are kept by ids, so they follow their row and their column. */
    private record Cell(int rowId, int columnId) {}

    /** A cell, and a text for it. */
    record Edit(int row, int column, String text) {}

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");

    private final List<Column> columns;
    private final int size;
    private final List<Run> runs;
    private final Map<Cell, String> edits;
    private final int nextId;
    private final int nextColumnId;

    Sheet(Dataset dataset) {
        columns = new ArrayList<>();
        size = dataset.series().stream()
                .limit(100_000)
                .mapToInt(Series::size)
                .max()
                .orElse(0);
        List<Series> series = dataset.series().stream().limit(100_000).toList();
        Timeline times = series.stream()
                .filter(one -> one.size() == size)
                .findFirst()
                .map(Series::timeline)
                .orElse(Timeline.indexed(0));
        if (times.clock() != Clock.NONE) {
            column(
                    times.clock() == Clock.ELAPSED ? "seconds" : "time",
                    true,
                    row -> times.clock() == Clock.ELAPSED
                            ? Words.exact(times.time(row) / (double) Clock.SECOND)
                            : String.valueOf(times.timeText(row)));
        }
        // A slower channel has a value only in the rows whose time is its own.
        series.forEach(one -> column(one.name(), false, row -> {
            int index = one.size() == size ? row : one.timeline().indexAtTime(times.time(row));
            return index == one.size()
                            || (one.size() < size
                                    && row + 1 < size
                                    && one.timeline().time(index) >= times.time(row + 1))
                            || Double.isNaN(one.get(index))
                    ? ""
                    : Words.exact(one.get(index));
        }));
        // Texts keep their places among the numbers, or a save would reorder the file.
        int before = columns.size() - series.size();
        for (Labels labels : dataset.labels().stream()
                .sorted(Comparator.comparingInt(Labels::seriesBefore))
                .toList()) {
            column(labels.name(), false, row -> labels.get(times.row(row)));
            columns.add(before++ + Math.min(series.size(), labels.seriesBefore()), columns.remove(columns.size() - 1));
        }
        runs = List.of(new Run(0, size));
        edits = Map.of();
        nextId = size;
        nextColumnId = columns.size();
    }

    private Sheet(Sheet base, List<Run> runs, Map<Cell, String> edits, int nextId) {
        this.columns = base.columns;
        this.size = base.size;
        this.runs = runs;
        this.edits = edits;
        this.nextId = nextId;
        this.nextColumnId = base.nextColumnId;
    }

    private Sheet(Sheet base, List<Column> columns, int nextColumnId) {
        this.columns = columns;
        this.size = base.size;
        this.runs = base.runs;
        this.edits = base.edits;
        this.nextId = base.nextId;
        this.nextColumnId = nextColumnId;
    }

    private void column(String name, boolean time, IntFunction<String> cells) {
        columns.add(new Column(columns.size(), name, time, cells));
    }

    int rows() {
        return runs.stream().mapToInt(Run::count).sum();
    }

    int columns() {
        return columns.size();
    }

    String name(int column) {
        return columns.get(column).name();
    }

    /** Whether a column has this name, in any letter case. Spaces around it do not count. */
    boolean hasName(String name) {
        return columns.stream().anyMatch(column -> column.isCalled(name));
    }

    /** Whether the column holds the dataset's times, wherever it stands and whatever it is called. */
    boolean isTime(int column) {
        return columns.get(column).time();
    }

    private Cell key(int row, int column) {
        int left = row;
        for (Run run : runs) {
            if (left < run.count()) {
                return new Cell(run.first() + left, columns.get(column).id());
            }
            left -= run.count();
        }
        throw new IndexOutOfBoundsException(row);
    }

    String get(int row, int column) {
        Cell key = key(row, column);
        String edited = edits.get(key);
        return edited != null
                ? edited
                : key.rowId() < size ? columns.get(column).original().apply(key.rowId()) : "";
    }

    /** Puts an empty column at a place. Its name must be neither blank nor taken. */
    Sheet withColumn(int at, String name) {
        List<Column> all = new ArrayList<>(columns);
        all.add(at, new Column(nextColumnId, freeName(name, all), false, row -> ""));
        return new Sheet(this, all, nextColumnId + 1);
    }

    /** The name must be neither blank nor that of another column. */
    Sheet renamed(int column, String name) {
        List<Column> all = new ArrayList<>(columns);
        Column old = all.remove(column);
        all.add(column, new Column(old.id(), freeName(name, all), old.time(), old.original()));
        return new Sheet(this, all, nextColumnId);
    }

    private static String freeName(String name, List<Column> others) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a column needs a name");
        }
        if (others.stream().anyMatch(other -> other.isCalled(name))) {
            throw new IllegalArgumentException("another column is called " + name);
        }
        return name.strip();
    }

    /** Removes columns, given in any order. One must be left. */
    Sheet withoutColumns(int[] removed) {
        Set<Integer> ids =
                Arrays.stream(removed).mapToObj(at -> columns.get(at).id()).collect(Collectors.toSet());
        List<Column> left =
                columns.stream().filter(column -> !ids.contains(column.id())).toList();
        if (left.isEmpty()) {
            throw new IllegalArgumentException("a sheet needs a column");
        }
        return new Sheet(this, left, nextColumnId);
    }

    /** Rows are added where the edits reach past the last. */
    Sheet with(List<Edit> changes) {
        Sheet grown = spliced(
                rows(),
                0,
                Math.max(0, changes.stream().mapToInt(Edit::row).max().orElse(-1) + 1 - rows()));
        Map<Cell, String> all = new HashMap<>(edits);
        changes.stream()
                .filter(edit -> edit.column() < columns())
                .forEach(edit -> all.put(
                        grown.key(edit.row(), edit.column()), edit.text().strip()));
        return new Sheet(this, grown.runs, all, grown.nextId);
    }

    /** Removes some rows at a place, and puts empty ones there. */
    Sheet spliced(int at, int removed, int added) {
        return removed + added == 0
                ? this
                : new Sheet(
                        this,
                        Stream.of(between(0, at), Stream.of(new Run(nextId, added)), between(at + removed, rows()))
                                .flatMap(part -> part)
                                .filter(run -> run.count() > 0)
                                .toList(),
                        edits,
                        nextId + added);
    }

    private Stream<Run> between(int from, int to) {
        List<Run> part = new ArrayList<>();
        int start = 0;
        for (Run run : runs) {
            int first = Math.max(from, start);
            part.add(new Run(run.first() + first - start, Math.min(to, start + run.count()) - first));
            start += run.count();
        }
        return part.stream();
    }

    /** Some rows and columns, with numbers as numbers. A typed decimal comma is taken for the mark. */
    Table table(int from, int to, int[] chosen) {
        Table.Builder<Integer> table = Table.of("data", to - from);
        Arrays.stream(chosen)
                .forEach(column -> table.column(
                        name(column),
                        Variable.of(name(column), isTime(column) ? Quantity.TIME : Quantity.TEXT, ""),
                        row -> {
                            String text = get(from + row, column);
                            return text.isEmpty()
                                    ? null
                                    : NUMBER.matcher(text).matches()
                                            ? (Object) Double.valueOf(text.replace(',', '.'))
                                            : text;
                        }));
        return table.build();
    }
}
