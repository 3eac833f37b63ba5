package org.nonstat.desktop.result;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.BoundedRangeModel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.JTableHeader;
import org.nonstat.api.Table;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Fitting;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Theme;

/** A table that wraps its texts to fit, sorts by a click on a heading, copies, and tells which row was chosen. */
public final class TableView extends JScrollPane implements Fitting {

    /** A table of more rows than these scrolls, and shows the second number of them at a time. */
    private static final int MOST_ROWS = 20;

    private static final int ROWS_IN_VIEW = 12;
    private static final int MEASURED_ROWS = 60;
    private static final int SCANNED_ROWS = 500;

    /** What a column is wider than its text by: the padding, and the line between columns. */
    private static final int PADDING = 2 * Theme.GAP + 1;

    /** A space that does not break keeps the arrow beside its word. */
    private static final String RISING = "\u00A0▴";

    private static final String FALLING = "\u00A0▾";

    private final Rows rows;
    private final JTable grid;
    private final Paragraph cell = cell();
    private final Paragraph heading = cell().in(Theme.quiet());
    private final List<List<String>> measured;
    private final ColumnWidths widths;
    private int[] fitted = {};
    private int sortedBy = -1;
    private boolean ascending;

    public TableView(Table table, boolean details, UnaryOperator<String> words) {
        rows = new Rows(table, details, words);
        grid = Controls.named(new JTable(rows), table.title());
        int count = rows.getRowCount();
        measured = IntStream.range(0, rows.getColumnCount())
                .<List<String>>mapToObj(column -> Stream.concat(
                                Stream.of(rows.getColumnName(column) + RISING),
                                IntStream.range(0, Math.min(MEASURED_ROWS, count))
                                        .map(k -> count <= MEASURED_ROWS
                                                ? k
                                                : (int) ((count - 1L) * k / (MEASURED_ROWS - 1)))
                                        .mapToObj(row -> rows.getValueAt(row, column)))
                        .collect(Collectors.toCollection(ArrayList::new)))
                .toList();
        // A number that is cut off would be another number. Tables with all their details are too wide to go through.
        IntStream.range(0, rows.getColumnCount())
                .filter(column -> !details && count > MEASURED_ROWS && rows.isNumeric(column))
                .forEach(column -> IntStream.range(0, Math.min(count, SCANNED_ROWS))
                        .mapToObj(row -> rows.getValueAt(row, column))
                        .max(Comparator.comparingInt(String::length))
                        .ifPresent(measured.get(column)::add));
        widths = ColumnWidths.of(measured, rows::wraps, cell.getFontMetrics(cell.getFont())::stringWidth);
        setViewportView(grid);
        setColumnHeaderView(grid.getTableHeader());
        setBorder(BorderFactory.createLineBorder(Theme.line()));
        getViewport().setBackground(Theme.paper());
        grid.setBackground(Theme.paper());
        grid.setShowHorizontalLines(true);
        grid.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        Controls.leaveByTab(grid);
        render();
        fit(Integer.MAX_VALUE);
        Action copy = Controls.action(text("table.copy"), this::copy);
        grid.getActionMap().put("copy", copy);
        Action sort = Controls.action(text("table.sort"), () -> sort(Math.max(0, grid.getSelectedColumn())));
        grid.getActionMap().put("addToSelection", sort);
        grid.setComponentPopupMenu(Controls.menu(List.of(copy, sort)));
    }

    private static Paragraph cell() {
        Paragraph cell = new Paragraph("");
        cell.setBorder(BorderFactory.createEmptyBorder(2, Theme.GAP, 2, Theme.GAP));
        cell.setOpaque(true);
        return cell;
    }

    private void render() {
        boolean[] numeric = new boolean[rows.getColumnCount()];
        IntStream.range(0, numeric.length).forEach(column -> numeric[column] = rows.isNumeric(column));
        grid.setDefaultRenderer(Object.class, (owner, value, selected, focused, row, column) -> {
            cell.setText(String.valueOf(value));
            cell.setHorizontalAlignment(numeric[column] ? SwingConstants.RIGHT : SwingConstants.LEFT);
            cell.setBackground(selected ? Theme.blend(Theme.accent(), focused ? 0.32 : 0.18) : Theme.paper());
            // Of a long table only some rows were measured.
            cell.setToolTipText(
                    cell.heightFor(fitted[column] + PADDING) > grid.getRowHeight(row)
                            ? PlainText.tip(cell.getText())
                            : null);
            return cell;
        });
        JTableHeader header = grid.getTableHeader();
        header.setReorderingAllowed(false);
        header.setResizingAllowed(false);
        header.setBackground(Theme.blend(Theme.quiet(), 0.1));
        heading.setBackground(header.getBackground());
        header.setDefaultRenderer((owner, value, selected, focused, row, column) -> {
            heading.setText(title(column));
            heading.setHorizontalAlignment(numeric[column] ? SwingConstants.RIGHT : SwingConstants.LEFT);
            heading.setToolTipText(PlainText.tip(rows.meaning(column)));
            return heading;
        });
        header.addMouseListener(Controls.onClick(event -> sort(header.columnAtPoint(event.getPoint()))));
    }

    private String title(int column) {
        return rows.getColumnName(column) + (column != sortedBy ? "" : ascending ? RISING : FALLING);
    }

    private int beside() {
        return 2
                + PADDING * rows.getColumnCount()
                + (rows.getRowCount() > MOST_ROWS ? getVerticalScrollBar().getPreferredSize().width : 0);
    }

    private void fit(int width) {
        int[] now = widths.within(width - beside());
        if (!Arrays.equals(now, fitted)) {
            fitted = now;
            IntStream.range(0, now.length)
                    .forEach(
                            column -> grid.getColumnModel().getColumn(column).setPreferredWidth(now[column] + PADDING));
            fitRows();
        }
    }

    private int height(IntFunction<String> texts) {
        return IntStream.range(0, fitted.length)
                        .map(column -> {
                            cell.setText(texts.apply(column).isEmpty() ? "-" : texts.apply(column));
                            return cell.heightFor(fitted[column] + PADDING);
                        })
                        .max()
                        .orElse(0)
                + 1;
    }

    /** The rows of a short table each have their own height, and those of a long one all the same. */
    private void fitRows() {
        grid.getTableHeader()
                .setPreferredSize(
                        new Dimension(Arrays.stream(fitted).sum() + PADDING * fitted.length, height(this::title)));
        int count = rows.getRowCount();
        if (count > MEASURED_ROWS) {
            grid.setRowHeight(IntStream.rangeClosed(1, MEASURED_ROWS)
                    .map(k -> height(column -> measured.get(column).get(k)))
                    .max()
                    .orElse(1));
        } else {
            IntStream.range(0, count)
                    .forEach(row -> grid.setRowHeight(row, height(column -> rows.getValueAt(row, column))));
        }
    }

    private void sort(int column) {
        if (column >= 0) {
            boolean rising = column != sortedBy || !ascending;
            sortedBy = column;
            ascending = rising;
            Background.run("", context -> rows.sorted(column, rising), order -> {
                if (sortedBy == column && ascending == rising) {
                    rows.setOrder(order);
                    fitRows();
                    grid.setColumnSelectionInterval(column, column);
                    grid.getTableHeader().repaint();
                    getParent().revalidate();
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

    /** Returns how far the place of the chosen row is from those of its neighbours. */
    double spacing() {
        return rows.spacing(grid.getSelectedRow());
    }

    /** Selects a row of the table, wherever it has been sorted to, and scrolls to it. */
    public void select(int row) {
        IntStream.range(0, rows.getRowCount())
                .filter(shown -> rows.source(shown) == row)
                .findFirst()
                .ifPresent(shown -> {
                    grid.setRowSelectionInterval(shown, shown);
                    grid.scrollRectToVisible(grid.getCellRect(shown, 0, true));
                });
    }

    /** Scrolls so that a row, counted as it shows, is the first in view or as near to that as can be. */
    public void scrollTo(int shown) {
        getVerticalScrollBar().setValue(grid.getCellRect(shown, 0, true).y);
    }

    /** A click on a row, or Enter, chooses it. It is given by its number in the table, however that is sorted. */
    public void onChoice(IntConsumer chosen) {
        Runnable go = () -> {
            if (grid.getSelectedRowCount() == 1) {
                chosen.accept(rows.source(grid.getSelectedRow()));
            }
        };
        grid.addMouseListener(Controls.onClick(event -> {
            if (SwingUtilities.isLeftMouseButton(event) && !event.isControlDown()) {
                go.run();
            }
        }));
        Controls.key(grid, "ENTER", go);
    }

    public void pointWithHand() {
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

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(Arrays.stream(widths.natural()).sum() + beside(), getHeight());
    }

    @Override
    public int heightFor(int width) {
        fit(width);
        return 2
                + grid.getTableHeader().getPreferredSize().height
                + IntStream.range(0, rows.getRowCount() > MOST_ROWS ? ROWS_IN_VIEW : rows.getRowCount())
                        .map(grid::getRowHeight)
                        .sum()
                + (Arrays.stream(fitted).sum() + beside() > width
                        ? getHorizontalScrollBar().getPreferredSize().height
                        : 0);
    }
}
