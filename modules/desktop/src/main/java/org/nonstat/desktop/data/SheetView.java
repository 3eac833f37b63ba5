package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.BorderLayout;
import java.awt.FontMetrics;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.History;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Stack;

/** The table of a sheet: typing, pasting, inserting, deleting, finding and undoing. */
final class SheetView extends JPanel {
    static final int MOST_EDITS = 2_000_000;
    private static final int MOST_FITTED = 100;

    private final History<Sheet> history;
    private final Model model = new Model();
    private final CellGrid table;

    private Sheet sheet;

    SheetView(Draft<Sheet> draft) {
        super(new BorderLayout());
        history = draft.history();
        sheet = history.now();
        history.addChangeListener(event -> show(history.now()));
        table = new CellGrid(model, text("sheet.cells"), draft);
        table.setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(ListSelectionModel.SINGLE_INTERVAL_SELECTION);

        fit();
        table.getActionMap().put("paste", Controls.action(text("sheet.paste"), this::paste));
        table.getTableHeader()
                .addMouseListener(Controls.onClick(event -> markColumn(
                        table.columnAtPoint(event.getPoint()), event.isControlDown() || event.isMetaDown())));
        Controls.key(table, "DELETE", () -> apply(sheet.with(selectedCells())));
        JScrollPane cells = new JScrollPane(table);
        add(new Stack(0, cells, new SheetSearch(this).bar()).growing(cells));
    }

    /** Makes each column as wide as its heading and its first cells, which stand to the right. */
    private void fit() {
        DefaultTableCellRenderer toRight = new DefaultTableCellRenderer();
        toRight.setHorizontalAlignment(SwingConstants.RIGHT);
        table.setDefaultRenderer(Object.class, toRight);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.getTableHeader().setReorderingAllowed(false);
        FontMetrics font = table.getFontMetrics(table.getFont());
        IntStream.range(0, Math.min(MOST_FITTED, table.getColumnCount()))
                .forEach(column -> table.getColumnModel()
                        .getColumn(column)
                        .setPreferredWidth(24
                                + Math.min(
                                        400,
                                        Stream.concat(
                                                        Stream.of(table.getColumnName(column), "00000000"),
                                                        IntStream.range(0, Math.min(30, table.getRowCount()))
                                                                .mapToObj(row -> table.getValueAt(row, column)
                                                                        .toString()))
                                                .mapToInt(font::stringWidth)
                                                .max()
                                                .orElse(0))));
    }

    /** The sheet, with what is being typed. */
    Sheet sheet() {
        table.finishTyping();
        return sheet;
    }

    JTable table() {
        return table;
    }

    /** The marked rows, from one up to another; all if at most one is marked. */
    int[] markedRows() {
        ListSelectionModel rows = table.getSelectionModel();
        return rows.getMaxSelectionIndex() > rows.getMinSelectionIndex()
                ? new int[] {rows.getMinSelectionIndex(), Math.min(sheet.rows(), rows.getMaxSelectionIndex() + 1)}
                : new int[] {0, sheet.rows()};
    }

    /** The marked columns, with that of the times; all if none is marked. */
    int[] markedColumns() {
        int[] marked = Arrays.stream(table.getSelectedColumns())
                .filter(column -> column > 0)
                .map(column -> column - 1)
                .toArray();
        return marked.length == 0
                ? IntStream.range(0, sheet.columns()).toArray()
                : IntStream.concat(
                                IntStream.range(0, sheet.columns())
                                        .filter(column -> sheet.isTime(column)
                                                || sheet.name(column).equals("time")),
                                Arrays.stream(marked))
                        .distinct()
                        .toArray();
    }

    void markColumn(int column, boolean add) {
        if (column > 0) {
            table.setRowSelectionInterval(0, table.getRowCount() - 1);
            if (!add) {
                table.getColumnModel().getSelectionModel().clearSelection();
            }
            table.addColumnSelectionInterval(column, column);
        }
    }

    void apply(Sheet after) {
        history.set(text("undo.table"), after);
    }

    private void show(Sheet now) {
        int row = table.getSelectedRow();
        int column = table.getSelectedColumn();
        boolean reshaped = !names(now).equals(names(sheet));
        sheet = now;
        if (reshaped) {
            model.fireTableStructureChanged();
            fit();
        } else {
            model.fireTableDataChanged();
        }
        if (row >= 0) {
            select(row, column);
        }
    }

    private static List<String> names(Sheet of) {
        return IntStream.range(0, of.columns()).mapToObj(of::name).toList();
    }

    void select(int row, int column) {
        table.changeSelection(
                Math.min(row, table.getRowCount() - 1), Math.min(column, table.getColumnCount() - 1), false, false);
    }

    void insertRows() {
        apply(sheet().spliced(Math.max(0, table.getSelectedRow()), 0, Math.max(1, table.getSelectedRowCount())));
    }

    void deleteRows() {
        int first = table.getSelectedRow();
        if (first >= 0) {
            apply(sheet().spliced(first, Math.min(table.getSelectedRowCount(), sheet.rows() - first), 0));
        }
    }

    private List<Sheet.Edit> selectedCells() {
        if ((long) table.getSelectedRowCount() * table.getSelectedColumnCount() > MOST_EDITS) {
            Dialogs.complain(text("sheet.tooMany", Words.count(MOST_EDITS)));
            return List.of();
        }
        return Arrays.stream(table.getSelectedRows())
                .filter(row -> row < sheet.rows())
                .boxed()
                .flatMap(row -> Arrays.stream(table.getSelectedColumns())
                        .filter(column -> column > 0)
                        .mapToObj(column -> new Sheet.Edit(row, column - 1, "")))
                .toList();
    }

    private void paste() {
        try {
            List<String[]> lines = String.valueOf(
                            getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
                    .lines()
                    .map(line -> line.split("[\t;]", -1))
                    .toList();
            int top = Math.max(0, table.getSelectedRow());
            int left = Math.max(0, table.getSelectedColumn() - 1);
            apply(sheet().with(IntStream.range(0, lines.size())
                    .boxed()
                    .flatMap(r -> IntStream.range(0, lines.get(r).length)
                            .mapToObj(c -> new Sheet.Edit(top + r, left + c, lines.get(r)[c])))
                    .toList()));
            if (lines.stream().anyMatch(line -> left + line.length > sheet.columns())) {
                Dialogs.complain(text("sheet.beyond"));
            }
        } catch (UnsupportedFlavorException | IOException e) {
            Dialogs.status(text("sheet.noText"));
        }
    }

    /** The first column numbers the rows, and an empty last row takes new ones. */
    private final class Model extends AbstractTableModel {

        @Override
        public int getRowCount() {
            return sheet.rows() + 1;
        }

        @Override
        public int getColumnCount() {
            return sheet.columns() + 1;
        }

        @Override
        public String getColumnName(int column) {
            return column == 0 ? text("sheet.row") : PlainText.of(sheet.name(column - 1));
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return column > 0;
        }

        @Override
        public Object getValueAt(int row, int column) {
            return row == sheet.rows()
                    ? ""
                    : column == 0 ? Integer.toString(row) : PlainText.of(sheet.get(row, column - 1));
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            if (!getValueAt(row, column).equals(value)) {
                apply(sheet.with(
                        List.of(new Sheet.Edit(row, column - 1, value.toString().replace("\u200B", "")))));
            }
        }
    }
}
