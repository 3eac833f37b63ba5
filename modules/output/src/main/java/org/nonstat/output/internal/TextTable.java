package org.nonstat.output.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a table out in columns of characters. */
final class TextTable {
    private TextTable() {}

    static List<String> lines(TableView view, int width) {
        List<TableView.Column> columns = view.columns();
        List<List<String>> bodies =
                columns.stream().map(column -> body(view, column)).toList();
        int[] widths = bodies.stream().mapToInt(TextTable::widest).toArray();
        int natural = IntStream.range(0, widths.length)
                .map(c -> 2 + Math.max(widths[c], columns.get(c).heading().length()))
                .sum();
        List<List<String>> headings = IntStream.range(0, widths.length)
                .mapToObj(c -> natural <= width
                        ? List.of(columns.get(c).heading())
                        : TextPage.wrap(
                                columns.get(c).heading(),
                                "",
                                Math.max(widths[c], columns.get(c).heading().length() / 2 + 2)))
                .toList();
        int depth = headings.stream().mapToInt(List::size).max().orElse(0);
        List<List<String>> whole = IntStream.range(0, widths.length)
                .mapToObj(c -> Stream.of(
                                Collections.nCopies(depth - headings.get(c).size(), ""), headings.get(c), bodies.get(c))
                        .flatMap(List::stream)
                        .toList())
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add(view.title() + (view.note().isEmpty() ? "" : " (" + view.note() + ")"));
        lines.addAll(align(whole, c -> columns.get(c).numeric()));
        return lines;
    }

    private static List<String> body(TableView view, TableView.Column column) {
        List<String> cells = new ArrayList<>();
        for (int row = 0; row < view.size(); row++) {
            if (view.skipsBefore(row)) {
                cells.add("...");
            }
            cells.add(column.cells().get(row) + " ".repeat(column.padding(row)));
        }
        return cells;
    }

    /** Columns of equally many cells, side by side. */
    static List<String> align(List<List<String>> columns, IntPredicate toRight) {
        int[] widths = columns.stream().mapToInt(TextTable::widest).toArray();
        return IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).size())
                .mapToObj(row -> {
                    StringBuilder line = new StringBuilder();
                    for (int c = 0; c < widths.length; c++) {
                        String cell = columns.get(c).get(row);
                        String padding = " ".repeat(widths[c] - cell.length());
                        line.append("  ").append(toRight.test(c) ? padding + cell : cell + padding);
                    }
                    return line.toString().stripTrailing();
                })
                .toList();
    }

    private static int widest(List<String> cells) {
        return cells.stream().mapToInt(String::length).max().orElse(0);
    }
}
