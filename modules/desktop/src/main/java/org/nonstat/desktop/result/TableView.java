package org.nonstat.desktop.result;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.event.MouseWheelEvent;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.BoundedRangeModel;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.JTableHeader;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Table;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Fitting;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Theme;

/** A table that sorts by a click on a heading, copies, and tells which row was chosen. */
public final class TableView extends JScrollPane implements Fitting {

    private static final int MOST_ROWS = 12;
    private static final int MEASURED_ROWS = 30;
    private static final int WIDEST_COLUMN = 460;

    private final Rows rows;
    private final JTable grid;
    private int sortedBy = -1;
    private boolean ascending;

    public TableView(Table table, boolean details, UnaryOperator<String> words) {
        rows = new Rows(table, details, words);
        grid = Controls.named(new JTable(rows), table.title());
        setViewportView(grid);
        setColumnHeaderView(grid.getTableHeader());
        setBorder(BorderFactory.createLineBorder(Theme.line()));
        getViewport().setBackground(Theme.paper());
        grid.setBackground(Theme.paper());
        grid.setShowHorizontalLines(true);
        grid.setRowHeight(grid.getFontMetrics(grid.getFont()).getHeight() + Theme.GAP);
        Controls.leaveByTab(grid);
        fit(grid, rows::isNumeric);
        headings();
        Action copy = Controls.action(text("table.copy"), this::copy);
        grid.getActionMap().put("copy", copy);
        Action sort = Controls.action(text("table.sort"), () -> sort(Math.max(0, grid.getSelectedColumn())));
        grid.getActionMap().put("addToSelection", sort);
        grid.setComponentPopupMenu(Controls.menu(List.of(copy, sort)));
    }

    /** Makes each column as wide as its heading and its first cells, with numbers to the right. */
    public static void fit(JTable grid, IntPredicate numeric) {
        grid.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        grid.getTableHeader().setReorderingAllowed(false);
        FontMetrics font = grid.getFontMetrics(grid.getFont());
        for (int i = 0; i < grid.getColumnCount(); i++) {
            int column = i;
            DefaultTableCellRenderer cells = new DefaultTableCellRenderer() {
                @Override
                protected void setValue(@Nullable Object value) {
                    super.setValue(value);
                    setToolTipText(font.stringWidth(getText()) > WIDEST_COLUMN ? PlainText.tip(getText()) : null);
                }
            };
            cells.setHorizontalAlignment(numeric.test(column) ? SwingConstants.RIGHT : SwingConstants.LEFT);
            int count = grid.getRowCount();
            Stream<String> sample = IntStream.range(0, Math.min(MEASURED_ROWS, count))
                    .map(k -> count <= MEASURED_ROWS ? k : (int) ((count - 1L) * k / (MEASURED_ROWS - 1)))
                    .mapToObj(row -> String.valueOf(grid.getValueAt(row, column)));
            TableColumn own = grid.getColumnModel().getColumn(column);
            own.setCellRenderer(cells);
            own.setPreferredWidth(Theme.MARGIN
                    + Math.min(
                            WIDEST_COLUMN,
                            Math.max(
                                    font.stringWidth(grid.getColumnName(column)) + Theme.GAP,
                                    sample.mapToInt(font::stringWidth).max().orElse(0))));
        }
    }

    private void headings() {
        JTableHeader header = grid.getTableHeader();
        TableCellRenderer usual = header.getDefaultRenderer();
        header.setDefaultRenderer((owner, value, selected, focused, row, column) -> {
            JLabel label = (JLabel) usual.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            label.setHorizontalAlignment(rows.isNumeric(column) ? SwingConstants.RIGHT : SwingConstants.LEFT);
            label.setIcon(column != sortedBy ? null : (ascending ? Glyph.STEP_UP : Glyph.STEP_DOWN).icon());
            label.setIconTextGap(0);
            label.setForeground(Theme.quiet());
            label.setToolTipText(PlainText.tip(rows.meaning(column)));
            return label;
        });
        header.addMouseListener(Controls.onClick(event -> sort(header.columnAtPoint(event.getPoint()))));
    }

    private void sort(int column) {
        if (column >= 0) {
            boolean rising = column != sortedBy || !ascending;
            sortedBy = column;
            ascending = rising;
            Background.run("", context -> rows.sorted(column, rising), order -> {
                if (sortedBy == column && ascending == rising) {
                    rows.setOrder(order);
                    grid.setColumnSelectionInterval(column, column);
                    grid.getTableHeader().repaint();
                }
            });
        }
    }

    /** With no row chosen, all are copied. */
    private void copy() {
        int[] chosen = grid.getSelectedRowCount() == 0
                ? IntStream.range(0, rows.getRowCount()).toArray()
                : grid.getSelectedRows();
        Background.run("", context -> rows.copy(chosen), Controls::copy);
    }

    Optional<Place> firstPlace() {
        return IntStream.range(0, Math.min(MEASURED_ROWS, rows.getRowCount()))
                .boxed()
                .flatMap(row -> rows.place(row).stream())
                .findFirst();
    }

    /** A click on a row, or Enter, goes to its place. */
    void onJump(Consumer<Place> jump) {
        Runnable go = () -> {
            if (grid.getSelectedRowCount() == 1) {
                rows.place(grid.getSelectedRow()).ifPresent(jump);
            }
        };
        grid.addMouseListener(Controls.onClick(event -> {
            if (SwingUtilities.isLeftMouseButton(event) && !event.isControlDown()) {
                go.run();
            }
        }));
        Controls.key(grid, "ENTER", go);
        grid.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    }

    /** A table that has nothing more to show lets the page scroll. */
    @Override
    protected void processMouseWheelEvent(MouseWheelEvent event) {
        BoundedRangeModel bar = getVerticalScrollBar().getModel();
        boolean atEnd = event.getPreciseWheelRotation() < 0
                ? bar.getValue() == 0
                : bar.getValue() + bar.getExtent() >= bar.getMaximum();
        if (event.isShiftDown() || !atEnd || !Controls.passOn(event)) {
            super.processMouseWheelEvent(event);
        }
    }

    private int naturalWidth() {
        return Collections.list(grid.getColumnModel().getColumns()).stream()
                        .mapToInt(TableColumn::getPreferredWidth)
                        .sum()
                + 2
                + (rows.getRowCount() > MOST_ROWS ? getVerticalScrollBar().getPreferredSize().width : 0);
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(naturalWidth(), heightFor(naturalWidth()));
    }

    @Override
    public int heightFor(int width) {
        return 2
                + grid.getTableHeader().getPreferredSize().height
                + Math.min(MOST_ROWS, rows.getRowCount()) * grid.getRowHeight()
                + (naturalWidth() > width ? getHorizontalScrollBar().getPreferredSize().height : 0);
    }
}
