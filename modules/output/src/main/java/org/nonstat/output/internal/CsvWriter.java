package org.nonstat.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** The derived data of a result, or else its main table, as CSV. */
@ServiceProvider(service = ResultWriter.class, position = 20)
public final class CsvWriter implements ResultWriter {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("csv", "The derived data or else the main table; --table names another")
                .withTitle("CSV");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        if (result.derived().isPresent()) {
            new DatasetCsv(result.derived().get()).write(id(), out, Context.create());
        } else {
            write(result.tables().isEmpty() ? summary(result) : result.tables().get(0), out, Context.create());
        }
    }

    @Override
    public void writeNews(Result news, boolean first, OutputStream out) throws IOException {
        write(news.tables().get(0), first, out, Context.create());
    }

    private static Table summary(Result result) {
        return Table.of("summary", List.copyOf(result.summary().keySet()))
                .column("name", key -> key)
                .column("value", result.summary()::get)
                .build();
    }

    static void write(Table table, OutputStream out, Context context) throws IOException {
        write(table, true, out, context);
    }

    private static void write(Table table, boolean header, OutputStream out, Context context) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        if (header) {
            text.write(table.columns().stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\n")));
        }
        int columns = table.columns().size();
        for (int row = 0; row < table.size(); row++) {
            if (row % 4096 == 0) {
                context.progress("Writing", row / (double) table.size());
            }
            for (int column = 0; column < columns; column++) {
                String cell = cell(table.cell(row, column));
                // An empty line would be taken for spacing.
                text.write(cell.isEmpty() && columns == 1 ? "NA" : cell);
                text.write(column + 1 < columns ? ',' : '\n');
            }
        }
        text.flush();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Words.exact(number);
        }
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return value == null ? "" : value.toString();
        }
        String text = value.toString();
        // A spreadsheet runs a cell that begins so. The apostrophe makes it text, and our reader takes it off again.
        String bare = text.stripLeading();
        boolean guarded =
                !bare.isEmpty() && ("=+-@'".indexOf(bare.charAt(0)) >= 0 || "\t\r".indexOf(text.charAt(0)) >= 0);
        String safe = guarded ? "'" + text : text;
        boolean quoted = safe.startsWith("#") || safe.chars().anyMatch(c -> ",;|\"\t\r\n".indexOf(c) >= 0);
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
