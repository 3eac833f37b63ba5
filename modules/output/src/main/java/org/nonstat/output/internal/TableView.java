package org.nonstat.output.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;

/** The rows and columns of a table that are shown, spelt for people. A table that is too long keeps its two ends. */
final class TableView {
    static final int SECTION_ROWS = 20;
    static final int DETAIL_ROWS = 150;

    private static final Pattern NUMERAL = Pattern.compile("(?:< )?[+-]?[\\d,]+(\\.\\d+)?(%?)");
    private static final Set<Quantity.Kind> WORDS = Set.of(Quantity.Kind.TEXT, Quantity.Kind.TIME);

    /**
     * One column.
     *
     * @param tail the most characters that a numeral has from its decimal point on
     */
    record Column(Variable variable, List<String> cells, boolean numeric, int tail) {
        String heading() {
            String unit = variable.quantity().unit();
            return Words.printable(variable.title()
                    + (unit.isEmpty() || variable.quantity().kind() == Quantity.Kind.PLACE ? "" : ", " + unit));
        }

        /** The characters to leave blank after a cell, so that the decimal points line up. */
        int padding(int row) {
            return numeric ? tail - Math.min(tail, tailOf(cells.get(row), tail)) : 0;
        }
    }

    private final Table table;
    private final int[] rows;
    private final List<Column> columns;

    TableView(Table table, int mostRows, boolean details) {
        this.table = table;
        int size = table.size();
        this.rows = size <= mostRows
                ? IntStream.range(0, size).toArray()
                : IntStream.concat(
                                IntStream.range(0, mostRows - mostRows / 3), IntStream.range(size - mostRows / 3, size))
                        .toArray();
        this.columns = IntStream.range(0, table.columns().size())
                .filter(column -> details || !table.isDetail(column))
                .mapToObj(this::column)
                .toList();
    }

    /** A table among the details: whole, or else no more of it than shows what it is. */
    static TableView inDetail(Table table) {
        return new TableView(table, table.size() <= DETAIL_ROWS ? DETAIL_ROWS : SECTION_ROWS, true);
    }

    private Column column(int index) {
        List<String> cells =
                Arrays.stream(rows).mapToObj(row -> table.text(row, index)).toList();
        boolean numeric = !WORDS.contains(table.variable(index).quantity().kind())
                && Arrays.stream(rows)
                        .allMatch(row -> table.cell(row, index) == null || table.cell(row, index) instanceof Number);
        int tail = cells.stream().mapToInt(cell -> tailOf(cell, 0)).max().orElse(0);
        boolean plain = numeric && table.variable(index).quantity().kind() == Quantity.Kind.NUMBER;
        return new Column(
                table.variable(index),
                plain ? cells.stream().map(cell -> withZeros(cell, tail)).toList() : cells,
                numeric,
                tail);
    }

    /** An exact 0.4 is written 0.400 among neighbours of three digits. */
    private static String withZeros(String cell, int tail) {
        String text = cell;
        while (text.matches("-?\\d+\\.\\d+")
                && tailOf(text, 0) < tail
                && text.replaceAll("^[-0.]+|\\.", "").length() < 3) {
            text += "0";
        }
        return text;
    }

    private static int tailOf(String cell, int otherwise) {
        Matcher numeral = NUMERAL.matcher(cell);
        return !numeral.matches() ? otherwise : cell.length() - numeral.start(numeral.group(1) == null ? 2 : 1);
    }

    String title() {
        return Words.printable(table.title());
    }

    List<Column> columns() {
        return columns;
    }

    int size() {
        return rows.length;
    }

    /** Whether rows are left out just before a shown one. */
    boolean skipsBefore(int row) {
        return row > 0 && rows[row] > rows[row - 1] + 1;
    }

    /** Says how to get the rest, if rows are left out. */
    String note() {
        return rows.length == table.size()
                ? ""
                : rows.length + " of " + Words.count(table.size()) + " rows; --table " + Words.printable(table.name())
                        + " gives all";
    }
}
