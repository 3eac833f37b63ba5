package org.nonstat.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.output.Cells;
import org.openide.util.lookup.ServiceProvider;

/** A result for a terminal: the findings, the summary and the tables, with the middle of long ones left out. */
@ServiceProvider(service = ResultWriter.class, position = 0)
public final class TextWriter implements ResultWriter {
    private static final int WIDTH = 100;
    private static final int MOST_ROWS = 70;
    private static final int END_ROWS = 5;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("text", "Sentences and aligned tables");
    }

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        List<String> blocks = new ArrayList<>();
        blocks.add(result.findings().stream()
                .map(finding -> wrap(Words.printable(finding)))
                .collect(Collectors.joining()));
        List<List<String>> summary = new ArrayList<>();
        result.summary().forEach((key, value) -> summary.add(List.of(Cells.heading(key), Cells.text(value))));
        blocks.add(align(summary, column -> false));
        result.tables().stream().filter(table -> table.size() > 0).forEach(table -> blocks.add(table(table)));
        if (!result.parameters().isEmpty()) {
            blocks.add(wrap("Parameters: "
                    + result.parameters().entrySet().stream()
                            .map(entry -> Words.printable(entry.getKey()) + "=" + Cells.text(entry.getValue()))
                            .collect(Collectors.joining(", "))));
        }
        out.write(blocks.stream()
                .filter(block -> !block.isEmpty())
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8));
    }

    private static String wrap(String sentence) {
        StringBuilder lines = new StringBuilder();
        int column = 0;
        for (String word : sentence.split(" ", -1)) {
            if (column > 0) {
                boolean fits = column + 1 + word.length() <= WIDTH;
                lines.append(fits ? " " : "\n  ");
                column = fits ? column + 1 : 2;
            }
            lines.append(word);
            column += word.length();
        }
        return lines.append('\n').toString();
    }

    private static String table(Table table) {
        boolean cut = table.size() > MOST_ROWS;
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.columns().stream().map(Cells::heading).toList());
        IntStream shown = cut
                ? IntStream.concat(IntStream.range(0, END_ROWS), IntStream.range(table.size() - END_ROWS, table.size()))
                : IntStream.range(0, table.size());
        shown.forEach(row -> rows.add(IntStream.range(0, table.columns().size())
                .mapToObj(column -> Cells.text(table.cell(row, column)))
                .toList()));
        if (cut) {
            rows.add(END_ROWS + 1, Collections.nCopies(table.columns().size(), "..."));
        }
        String note = cut
                ? " (" + Words.count(table.size()) + " rows; --format csv --table " + table.name() + " gives all)"
                : "";
        List<Boolean> numeric = IntStream.range(0, table.columns().size())
                .mapToObj(column -> Cells.isNumeric(table, column))
                .toList();
        return Cells.heading(table.name()) + note + ":\n" + align(rows, numeric::get);
    }

    private static String align(List<List<String>> rows, IntPredicate toRight) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ").append(toRight.test(column) ? padding + row.get(column) : row.get(column) + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
