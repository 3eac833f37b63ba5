package org.nonstat.api;

import java.util.Objects;
import java.util.function.IntFunction;

/** A column of text beside the series of a table: a state, a ticker, a class. */
public final class Labels {
    private final String name;
    private final int size;
    private final IntFunction<String> labelAt;

    private final int seriesBefore;

    private Labels(String name, int size, IntFunction<String> labelAt, int seriesBefore) {
        this.seriesBefore = seriesBefore;
        this.name = name;
        this.size = size;
        this.labelAt = labelAt;
    }

    public static Labels of(String name, int size, IntFunction<String> labelAt) {
        return new Labels(name, size, labelAt, Integer.MAX_VALUE);
    }

    /** Returns this column as one that stands in its file after so many of the series. */
    public Labels after(int series) {
        return new Labels(name, size, labelAt, series);
    }

    /** Returns how many of the series stand before it. By default that is more than there are. */
    public int seriesBefore() {
        return seriesBefore;
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    /** Returns the text of a row, as {@link Timeline#row} counts them; empty where the cell is. */
    public String get(int row) {
        return labelAt.apply(Objects.checkIndex(row, size));
    }
}
