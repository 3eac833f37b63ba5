package org.nonstat.readers.internal.table;

import java.util.List;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;

/** Collects the time of each row from one or more columns. */
interface TimeColumn {
    /** The times of all rows, on their clock. */
    record Times(Clock clock, long[] micros) {}

    List<Integer> columns();

    /** Takes the time of a row. Returns false, and keeps nothing, if it has none. */
    boolean add(Row row);

    /** Settles what was left open, and tells the dataset what was guessed. */
    Times finish(Dataset.Builder dataset);
}
