package org.nonstat.readers.internal.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;

/** Where the data of a table begin, what its columns hold, and what they are called. */
final class Layout {
    private static final int MOST_HEADER_ROWS = 4;

    private record Typed(Row row, CellType[] types) {
        CellType type(int cell) {
            return cell < types.length ? types[cell] : CellType.MISSING;
        }

        boolean hasData() {
            return !row.isComment() && Arrays.stream(types).anyMatch(CellType::isData);
        }
    }

    private final CellType[] types;
    private final int rowWidth;
    private final List<Row> data;
    private final List<Row> headerRows;
    private final Header header;

    Layout(Rows rows, Arguments arguments) {
        long skipped = arguments.find(TableOptions.SKIP).orElse(0);
        List<Typed> sample = rows.sample().stream()
                .filter(row -> row.line() > skipped && row.used() > 0)
                .map(row -> new Typed(row, CellType.of(row)))
                .toList();
        List<Typed> body = sample.stream().filter(Typed::hasData).toList();
        if (body.isEmpty()) {
            throw noNumbers();
        }
        rowWidth = rows.isSparse()
                ? body.stream().mapToInt(typed -> typed.row().size()).max().orElse(1)
                : usualWidth(body.stream().map(Typed::row).toList());
        types = new CellType[rowWidth];
        List<Typed> full = body.stream()
                .filter(typed -> rows.isSparse() || typed.row().size() == rowWidth)
                .toList();
        Arrays.setAll(types, column -> usualType(full, column));
        Optional<Integer> given = arguments.find(TableOptions.HEADER);
        int found = firstDataRow(sample, rows.isSparse());
        int first = given.map(count -> arguments.has(TableOptions.SKIP) ? count : headerStart(sample, found) + count)
                .orElse(found);
        if (first >= sample.size()) {
            throw noNumbers();
        }
        headerRows =
                sample
                        .subList(given.map(count -> first - count).orElseGet(() -> headerStart(sample, first)), first)
                        .stream()
                        .map(Typed::row)
                        .toList();
        data = sample.subList(first, sample.size()).stream()
                .map(Typed::row)
                .filter(row -> !row.isComment())
                .toList();
        if (data.isEmpty()) {
            throw noNumbers();
        }
        header = new Header(headerRows, types, data);
    }

    static NonstatException noNumbers() {
        return NonstatException.badData(
                "no column of numbers was found",
                "Check --separator, --skip and --encoding, or read a text with --reader letters");
    }

    /** The most frequent number of cells; of equally frequent ones, the greatest. */
    static int usualWidth(List<Row> rows) {
        Map<Integer, Long> counts = rows.stream().collect(Collectors.groupingBy(Row::size, Collectors.counting()));
        return Collections.max(
                        counts.entrySet(),
                        Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
    }

    private static CellType usualType(List<Typed> rows, int column) {
        int[] counts = new int[CellType.values().length];
        rows.forEach(typed -> counts[List.of(CellType.values()).indexOf(typed.type(column))]++);
        int numbers = counts[1];
        int times = counts[2];
        int texts = counts[3];
        if (numbers + times + texts == 0) {
            return CellType.MISSING;
        }
        return texts > numbers + times ? CellType.TEXT : times > numbers ? CellType.TIME : CellType.NUMBER;
    }

    private int firstDataRow(List<Typed> sample, boolean sparse) {
        int first = IntStream.range(0, sample.size())
                .filter(i -> isData(sample.get(i), sparse))
                .findFirst()
                .orElse(sample.size());
        if (first + 1 < sample.size()
                && numbersItsColumns(
                        sample.get(first).row(), sample.get(first + 1).row())) {
            return first + 1;
        }
        // Lines such as "Rate,250" above the header look like data; the header after them gives them away.
        for (int i = first + 1; i < Math.min(sample.size() - 1, first + 30); i++) {
            if (isNames(sample.get(i))
                    && (first == 0 || !isNames(sample.get(first - 1)))
                    && sample.subList(first, i).stream().allMatch(typed -> typed.type(0) == CellType.TEXT)) {
                return i + 1;
            }
        }
        // Rows of missing values under the header are data too.
        while (first > 0
                && first < sample.size()
                && Arrays.stream(sample.get(first - 1).types()).allMatch(type -> type == CellType.MISSING)) {
            first--;
        }
        return first;
    }

    private boolean isData(Typed typed, boolean sparse) {
        int fitting = 0;
        int clashing = 0;
        for (int column = 0; column < types.length; column++) {
            if (types[column] == CellType.TIME && typed.type(column) == CellType.TEXT) {
                return false;
            }
            fitting += types[column].isData() && typed.type(column) == types[column] ? 1 : 0;
            clashing += types[column].isData() && typed.type(column) == CellType.TEXT ? 1 : 0;
        }
        boolean titled = types[0].isData() && typed.type(0) == CellType.TEXT;
        return !typed.row().isComment()
                && fitting > 0
                && fitting >= clashing
                && !titled
                && (sparse || 2 * typed.row().size() > rowWidth);
    }

    private boolean isNames(Typed typed) {
        return typed.row().size() == rowWidth
                && IntStream.range(0, rowWidth).allMatch(column -> typed.type(column) == CellType.TEXT);
    }

    /** The header 0,1,2… that a data frame without names is saved with. */
    private static boolean numbersItsColumns(Row row, Row next) {
        int from = row.isEmpty(0) ? 1 : 0;
        boolean counts =
                IntStream.range(from, row.size()).allMatch(cell -> row.get(cell).equals(Integer.toString(cell - from)));
        return counts
                && (from == 1
                        || (row.size() > 1
                                && IntStream.range(0, next.size())
                                        .allMatch(cell -> next.get(cell).matches(".*[.,].*"))));
    }

    /** The rows just above the data that are about as wide as it. A comment counts only if it is exactly as wide. */
    private int headerStart(List<Typed> sample, int first) {
        int start = first;
        while (start > 0 && first - start < MOST_HEADER_ROWS) {
            Row row = sample.get(start - 1).row();
            boolean adjoins =
                    start == first || row.line() + 1 == sample.get(start).row().line();
            boolean wide = row.isComment()
                    ? Header.cells(row, rowWidth).size() == rowWidth
                    : row.size() >= rowWidth - 1 || (start == first && 2 * row.size() > rowWidth);
            if (!adjoins || (!wide && !row.isComment())) {
                break;
            }
            start--;
        }
        return start;
    }

    /** The number of columns: the cells of a usual row, or more if the header names more. */
    int width() {
        return header.names().size();
    }

    /** The number of cells in a usual row. */
    int rowWidth() {
        return rowWidth;
    }

    CellType type(int column) {
        return column < types.length ? types[column] : CellType.MISSING;
    }

    /** The sampled rows of data. */
    List<Row> data() {
        return data;
    }

    long firstLine() {
        return data.get(0).line();
    }

    Header header() {
        return header;
    }

    String name(int column) {
        return header.names().get(column);
    }

    /** The sampled numbers of a column, without the missing ones. */
    double[] numbers(int column) {
        NumberCell cells = new NumberCell();
        return data.stream()
                .mapToDouble(row -> cells.parseEither(row, column))
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    void describe(Dataset.Builder dataset) {
        dataset.guess(
                TableOptions.SKIP.name(),
                Long.toString(
                        (headerRows.isEmpty() ? firstLine() : headerRows.get(0).line()) - 1));
        dataset.guess(TableOptions.HEADER.name(), Integer.toString(headerRows.size()));
        header.mismatch().ifPresent(dataset::warning);
    }
}
