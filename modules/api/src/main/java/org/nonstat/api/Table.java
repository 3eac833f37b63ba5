package org.nonstat.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A named table of a result. A cell is a number, a text, a flag or null; NaN also means missing. Cells are made when
 * they are read, so a long table costs no more than the arrays behind it.
 */
public final class Table {
    /** Gives the cell of a row. */
    public interface Cells<R> {
        @Nullable
        Object of(R row);
    }

    private final String name;
    private final int size;
    private final List<String> columns;
    private final List<Cells<Integer>> cells;

    private Table(String name, int size, List<String> columns, List<Cells<Integer>> cells) {
        this.name = name;
        this.size = size;
        this.columns = columns;
        this.cells = cells;
    }

    /** Starts a table with a row for each item. */
    public static <R> Builder<R> of(String name, List<R> rows) {
        return new Builder<>(name, rows.size(), rows::get);
    }

    /** Starts a table whose rows are the indexes below {@code size}. */
    public static Builder<Integer> of(String name, int size) {
        return new Builder<>(name, size, index -> index);
    }

    public String name() {
        return name;
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    public List<String> columns() {
        return columns;
    }

    /** Returns a cell, with null for a number that is not finite. */
    public @Nullable Object cell(int row, int column) {
        Object value = cells.get(column).of(Objects.checkIndex(row, size));
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }

    /** Returns a column of numbers, with NaN where one is missing. */
    public Values numbers(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException(name + " has no column " + column);
        }
        return Values.computed(
                size, row -> cell(row, index) instanceof Number number ? number.doubleValue() : Double.NaN);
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
        private final List<String> columns = new ArrayList<>();
        private final List<Cells<Integer>> cells = new ArrayList<>();

        private Builder(String name, int size, IntFunction<R> rowAt) {
            this.name = name;
            this.size = size;
            this.rowAt = rowAt;
        }

        public Builder<R> column(String heading, Cells<R> cell) {
            columns.add(heading);
            cells.add(index -> cell.of(rowAt.apply(index)));
            return this;
        }

        public Table build() {
            return new Table(name, size, List.copyOf(columns), List.copyOf(cells));
        }
    }
}
