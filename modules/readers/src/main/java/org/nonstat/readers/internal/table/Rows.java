package org.nonstat.readers.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** A table that can be read more than once. */
public interface Rows {
    /** The first rows, enough to infer the layout from. */
    List<Row> sample();

    /** Passes every row on, blank ones too. The row is valid only during the call. */
    void forEach(Consumer<Row> action) throws IOException;

    /** Whether the file's own syntax hints that a comma is the decimal mark, as a semicolon between cells does. */
    boolean hintsAtDecimalComma();

    /** Whether a row that ends early has only left out its empty cells. */
    boolean isSparse();
}
