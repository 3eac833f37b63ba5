package org.nonstat.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A named table of a result. A cell is a number, a text, a flag or null; NaN also means missing. Cells are made when
 * they are read, so a long table costs no more than the arrays behind it. Programs get its name, its keys and its cells;
 * people get its title, its variables and its texts.
 */
public final class Table {
    /** Gives the cell of a row. */
    public interface Cells<R> {
        @Nullable
        Object of(R row);
    }

    private record Column(
            String key,
            Variable variable,
            Cells<Integer> cells,
            @Nullable IntFunction<String> texts,
            boolean detail) {}

    private final String name;
    private final String title;
    private final int size;
    private final List<Column> columns;
    private final List<String> keys;
    private final int @Nullable [] picked;

    private Table(String name, String title, int size, List<Column> columns, int @Nullable [] picked) {
        this.name = name;
        this.title = title;
        this.size = size;
        this.columns = columns;
        this.keys = columns.stream().map(Column::key).toList();
        this.picked = picked;
    }

    /** Starts a table with a row for each item. */
    public static <R> Builder<R> of(String name, List<R> rows) {
        return new Builder<>(name, rows.size(), rows::get);
    }

    /** Starts a table whose rows are the indexes below {@code size}. */
    public static Builder<Integer> of(String name, int size) {
        return new Builder<>(name, Require.atLeast("the number of rows", size, 0), index -> index);
    }

    public String name() {
        return name;
    }

    /** Returns the title, which by default is made from the name. */
    public String title() {
        return title;
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /** Returns the keys of the columns. */
    public List<String> columns() {
        return keys;
    }

    /** Returns what a column stands for. By default that is made from its key. */
    public Variable variable(int column) {
        return columns.get(column).variable();
    }

    /** Returns whether a column is shown to people only among the details. */
    public boolean isDetail(int column) {
        return columns.get(column).detail();
    }

    /** Returns a cell, with null for a number that is not finite. */
    public @Nullable Object cell(int row, int column) {
        Object value = columns.get(column).cells().of(source(row));
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }

    /** Returns a cell as people read it. */
    public String text(int row, int column) {
        IntFunction<String> texts = columns.get(column).texts();
        return texts == null
                ? variable(column).quantity().bare(cell(row, column))
                : Words.printable(texts.apply(source(row)));
    }

    private int source(int row) {
        Objects.checkIndex(row, size);
        return picked == null ? row : picked[row];
    }

    /** Returns a column of numbers, with NaN where one is missing. */
    public Values numbers(String column) {
        int index = keys.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException(name + " has no column " + column);
        }
        return Values.computed(
                size, row -> cell(row, index) instanceof Number number ? number.doubleValue() : Double.NaN);
    }

    /** Returns some rows, in any order, to show in a {@link Section} in place of a table that is too long to read. */
    public Table excerpt(String newTitle, int... rows) {
        return new Table(
                name,
                newTitle,
                rows.length,
                columns,
                Arrays.stream(rows).map(this::source).toArray());
    }

    @Override
    public String toString() {
        return name + " (" + Words.count(size, "row") + " of " + String.join(", ", keys) + ")";
    }

    /**
     * Collects the columns of a table.
     *
     * @param <R> what a row is made from
     */
    public static final class Builder<R> {
        private final String name;
        private final int size;
        private final IntFunction<R> rowAt;
        private final List<Column> columns = new ArrayList<>();
        private String title;

        private Builder(String name, int size, IntFunction<R> rowAt) {
            this.name = name;
            this.title = Words.title(name);
            this.size = size;
            this.rowAt = rowAt;
        }

        public Builder<R> title(String words) {
            title = words;
            return this;
        }

        /** Adds a column whose title is made from its key. */
        public Builder<R> column(String heading, Cells<R> cell) {
            return column(heading, Variable.ofKey(heading), cell);
        }

        public Builder<R> column(String key, Variable variable, Cells<R> cell) {
            columns.add(new Column(key, variable, index -> cell.of(rowAt.apply(index)), null, false));
            return this;
        }

        /** Sets how people read the latest column, where its cells are keys, or their quantity differs from row to row. */
        public Builder<R> spelt(Function<R, String> text) {
            return amend(old -> new Column(
                    old.key(), old.variable(), old.cells(), row -> text.apply(rowAt.apply(row)), old.detail()));
        }

        /** Keeps the latest column for the details, so that the table fits a terminal or a phone. */
        public Builder<R> detail() {
            return amend(old -> new Column(old.key(), old.variable(), old.cells(), old.texts(), true));
        }

        private Builder<R> amend(UnaryOperator<Column> change) {
            if (columns.isEmpty()) {
                throw new IllegalStateException(name + " has no column yet");
            }
            columns.add(change.apply(columns.remove(columns.size() - 1)));
            return this;
        }

        public Table build() {
            return new Table(name, title, size, List.copyOf(columns), null);
        }
    }
}
