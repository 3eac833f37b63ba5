package org.nonstat.transforms.internal.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nonstat.api.NonstatException;

/** The header and the rows of a table of events. The readers take no such table, since it may have no numbers. */
record TextTable(List<String> header, List<Line> rows, char separator) {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', Line.SPACES);
    private static final int MOST_TITLE_LINES = 50;

    /** Returns the table under a header that names the times, split so that most rows are as wide as the header. */
    static Optional<TextTable> headed(String text) {
        List<TextTable> tables = new ArrayList<>();
        for (char separator : SEPARATORS) {
            List<Line> lines = Line.split(text, separator);
            for (int i = Math.min(lines.size(), MOST_TITLE_LINES) - 1; i >= 0; i--) {
                Line line = lines.get(i);
                List<Line> above = data(lines.subList(0, i));
                List<Line> below = data(lines.subList(i + 1, lines.size()));
                // A footer such as "Time,in UTC" has the table above it.
                boolean last = below.stream().noneMatch(TextTable::holdsData)
                        && above.stream().anyMatch(TextTable::holdsData);
                if (Heading.isHeader(line.cells()) && !last && !(line.isComment() && separator == Line.SPACES)) {
                    tables.add(new TextTable(line.cells().subList(0, line.used()), below, separator));
                }
            }
        }
        return tables.stream().max(Comparator.comparingDouble(TextTable::fit));
    }

    /** Returns a table that has no header, or one in words that are not known here. */
    static TextTable unheaded(String text) {
        return SEPARATORS.stream()
                .map(separator -> unheaded(text, separator))
                .filter(table -> table.header.size() > 1 && table.fit() > 0.5)
                .findFirst()
                .orElseGet(() -> unheaded(text, '\t'));
    }

    private static TextTable unheaded(String text, char separator) {
        List<Line> lines = data(Line.split(text, separator));
        int width = lines.stream().collect(Collectors.groupingBy(Line::used, Collectors.counting())).entrySet().stream()
                .max(Comparator.comparingLong(count -> count.getValue()))
                .map(count -> count.getKey())
                .orElse(1);
        int first = (int) lines.stream().takeWhile(line -> !holdsData(line)).count();
        boolean named = first > 0 && lines.get(first - 1).used() == width;
        return new TextTable(
                named ? lines.get(first - 1).cells().subList(0, width) : Collections.nCopies(width, ""),
                lines.subList(first, lines.size()),
                separator);
    }

    private static List<Line> data(List<Line> lines) {
        return lines.stream().filter(line -> !line.isComment()).toList();
    }

    private static boolean holdsData(Line line) {
        return line.cells().stream().anyMatch(Heading::looksLikeData);
    }

    /** The share of rows that are as wide as the header. A name in the last column may hold the separator. */
    private double fit() {
        return rows.stream()
                .mapToDouble(row -> row.cells().size() >= header.size() && row.used() <= header.size()
                        ? 1
                        : row.used() > 1 && header.size() > 1 ? 0.6 : 0)
                .average()
                .orElse(1);
    }

    /**
     * Returns this table with every cell under its heading.
     *
     * @throws NonstatException if a row has too many cells, unless it is plain that they are parts of one name
     */
    TextTable aligned() {
        return new TextTable(header, rows.stream().map(this::aligned).toList(), separator);
    }

    private Line aligned(Line row) {
        int last = header.size() - 1;
        if (!row.closed()) {
            throw NonstatException.badData("a quotation mark is not closed", "Close it or remove it")
                    .atLine(row.number());
        }
        if (row.used() <= header.size() || !holdsData(row)) {
            return row;
        }
        if (Heading.NAME.first(header) != last
                || Heading.looksLikeData(row.cells().get(last))) {
            throw NonstatException.badData(
                            "the row has " + row.used() + " cells where the table has " + header.size(),
                            "Put a cell that holds the separator in quotation marks")
                    .atLine(row.number());
        }
        List<String> cells = new ArrayList<>(row.cells().subList(0, last));
        cells.add(String.join((separator + " ").strip() + " ", row.cells().subList(last, row.used())));
        return new Line(row.number(), cells, true);
    }
}
