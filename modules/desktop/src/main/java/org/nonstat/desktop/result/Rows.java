package org.nonstat.desktop.result;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.output.Cells;

/** A table as people see it: some of its columns, with its rows in some order. */
final class Rows extends AbstractTableModel {

    private static final int LONG = 30;

    private final Table table;
    private final int[] columns;
    private final UnaryOperator<String> words;
    private IntUnaryOperator order = row -> row;

    /** The words are for the meanings of the columns. */
    Rows(Table table, boolean details, UnaryOperator<String> words) {
        this.table = table;
        this.words = words;
        columns = IntStream.range(0, table.columns().size())
                .filter(column -> details || !table.isDetail(column))
                .toArray();
    }

    /** Returns the rows in the order of a column's values, with what is missing last. It may take a while. */
    int[] sorted(int column, boolean ascending) {
        List<Optional<Object>> cells = IntStream.range(0, table.size())
                .mapToObj(row -> Optional.ofNullable(table.cell(row, columns[column])))
                .toList();
        Comparator<Object> rising =
                Comparator.comparingDouble(Rows::size).thenComparing(Object::toString, String.CASE_INSENSITIVE_ORDER);
        return IntStream.range(0, table.size())
                .boxed()
                .sorted(Comparator.comparing(
                        row -> cells.get(row).orElse(null),
                        Comparator.nullsLast(ascending ? rising : rising.reversed())))
                .mapToInt(row -> row)
                .toArray();
    }

    /** The time into a recording is a text such as PT1M5S, which does not sort as text. */
    private static double size(Object cell) {
        if (cell instanceof String words && words.matches("PT(?=.)(\\d{1,9}H)?(\\d\\d?M)?(\\d\\d?(\\.\\d{1,9})?S)?")) {
            return Duration.parse(words).toMillis();
        }
        return cell instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY;
    }

    void setOrder(int[] rows) {
        order = row -> rows[row];
        fireTableDataChanged();
    }

    int source(int row) {
        return order.applyAsInt(row);
    }

    Optional<Place> place(int row) {
        return Place.of(table, order.applyAsInt(row));
    }

    /** Returns how far a row's place is from the nearest other among its neighbours in the table, or infinity. */
    double spacing(int row) {
        int source = order.applyAsInt(row);
        double own = place(row).map(Place::from).orElse(Double.NaN);
        return IntStream.of(source - 1, source + 1)
                .filter(other -> other >= 0 && other < table.size())
                .boxed()
                .flatMap(other -> Place.of(table, other).stream())
                .mapToDouble(other -> Math.abs(other.from() - own))
                .filter(distance -> distance > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A place is a number that is spelt as a time. */
    boolean isNumeric(int column) {
        Quantity quantity = table.variable(columns[column]).quantity();
        boolean dated = quantity.kind() == Quantity.Kind.PLACE
                && quantity.timeline().filter(on -> on.clock().hasDates()).isPresent();
        return !dated && Cells.isNumeric(table, columns[column]);
    }

    /** The rows of a long table are to be run through, so they stay on one line unless they are sentences. */
    boolean wraps(int column) {
        return !isNumeric(column)
                && (table.size() <= LONG
                        || table.variable(columns[column]).quantity().kind() == Quantity.Kind.TEXT);
    }

    String meaning(int column) {
        return words.apply(table.variable(columns[column]).meaning());
    }

    private String heading(int column) {
        Variable variable = table.variable(columns[column]);
        String unit = variable.quantity().unit();
        return variable.title() + (unit.isEmpty() ? "" : ", " + unit);
    }

    /** Returns rows under their headings, with tabs between the cells. No text begins as a spreadsheet's formula does. */
    String copy(int[] rows) {
        Stream<Stream<String>> cells = Arrays.stream(rows)
                .map(order)
                .mapToObj(row -> Arrays.stream(columns)
                        .mapToObj(column -> table.cell(row, column) instanceof String
                                ? guarded(table.text(row, column))
                                : table.text(row, column)));
        return Stream.concat(
                        Stream.of(IntStream.range(0, columns.length).mapToObj(column -> guarded(heading(column)))),
                        cells)
                .map(line -> line.collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String guarded(String cell) {
        return (cell.matches("(?s)\\s*[=+@\"-].*") ? "'" : "") + Words.printable(cell);
    }

    @Override
    public int getRowCount() {
        return table.size();
    }

    @Override
    public int getColumnCount() {
        return columns.length;
    }

    @Override
    public String getColumnName(int column) {
        return Words.printable(heading(column));
    }

    @Override
    public String getValueAt(int row, int column) {
        return table.text(order.applyAsInt(row), columns[column]);
    }
}
