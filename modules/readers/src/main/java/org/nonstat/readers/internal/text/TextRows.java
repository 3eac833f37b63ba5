package org.nonstat.readers.internal.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.readers.internal.table.Row;
import org.nonstat.readers.internal.table.Rows;

/** The rows of a text: how they split, the first of them, and a way to get them all. */
record TextRows(
        Dialect dialect,
        @Override List<Row> sample,
        @Override boolean hintsAtDecimalComma,
        Pass pass) implements Rows {
    /** Goes through the rows once. */
    interface Pass {
        void forEach(Consumer<Row> action) throws IOException;
    }

    /** The rows of the first lines of a text. */
    static TextRows of(String head, Arguments arguments, Dataset.Builder notes) throws IOException {
        Dialect dialect = arguments.has(Dialect.OPTION)
                ? Dialect.of(arguments.get(Dialect.OPTION), head)
                : Separators.find(head, notes);
        notes.guess(Dialect.OPTION.name(), dialect.name());
        List<Row> sample = new ArrayList<>();
        dialect.split(new StringReader(head), row -> sample.add(row.copy()));
        boolean comma =
                dialect.separator() == ';' || (dialect.separator() != ',' && !head.contains(".") && head.contains(","));
        return new TextRows(dialect, sample, comma, sample::forEach);
    }

    TextRows continuedBy(Pass all) {
        return new TextRows(dialect, sample, hintsAtDecimalComma, all);
    }

    @Override
    public void forEach(Consumer<Row> action) throws IOException {
        pass.forEach(action);
    }

    @Override
    public boolean isSparse() {
        return false;
    }
}
