package org.nonstat.readers.internal.table;

import org.nonstat.api.Words;

/** Counts cells or rows of one kind, and remembers the first, for a warning. */
final class Tally {
    private int count;
    private long line;
    private String example = "";

    void add(Row row, int cell) {
        if (count++ == 0) {
            line = row.line();
            example = row.get(cell);
        }
    }

    int count() {
        return count;
    }

    long line() {
        return line;
    }

    String example() {
        return Words.quoted(example);
    }

    /** Such as "(the first is on line 7: 'Total')". */
    String first() {
        return "(" + (count > 1 ? "the first is on " : "") + "line " + line
                + (example.isEmpty() ? "" : ": " + example()) + ")";
    }
}
