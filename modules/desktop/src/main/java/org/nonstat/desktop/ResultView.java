package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.output.Cells;
import org.nonstat.output.Charts;

/** A result: its findings above, and a tab for each chart and table below. */
final class ResultView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_TAB = 26;

    /** A result with its charts built, which is too slow for the event thread. */
    record Content(Result result, List<JFreeChart> charts) {
        static Content of(Result result) {
            Charts.Theme theme = UIManager.getBoolean("nb.dark.theme") ? Charts.Theme.DARK : Charts.Theme.LIGHT;
            return new Content(
                    result,
                    result.charts().stream()
                            .map(chart -> Charts.draw(chart, theme))
                            .toList());
        }
    }

    ResultView(Content content) {
        super(new BorderLayout());
        Result result = content.result();
        JTextArea findings = Plain.paragraph(Stream.concat(
                        result.findings().stream().map(finding -> "• " + finding),
                        result.warnings().stream().map(warning -> "Warning: " + warning))
                .collect(Collectors.joining("\n")));
        findings.setName("findings");
        findings.setBorder(BorderFactory.createEmptyBorder(10, 10, 10, 10));
        JScrollPane words = new JScrollPane(findings);
        words.setBorder(null);
        JTabbedPane tabs = new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
        tabs.setName("views");
        for (int i = 0; i < content.charts().size(); i++) {
            addTab(tabs, result.charts().get(i).title(), chart(content.charts().get(i)));
        }
        addTab(
                tabs,
                "Figures",
                table(Table.of("summary", List.copyOf(result.summary().keySet()))
                        .column("figure", Cells::heading)
                        .column("value", result.summary()::get)
                        .build()));
        result.tables().stream()
                .filter(table -> table.size() > 0)
                .forEach(table -> addTab(tabs, "Table: " + Cells.heading(table.name()), table(table)));
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, words, tabs);
        split.setDividerLocation(Math.min(
                200, 30 + 32 * (result.findings().size() + result.warnings().size())));
        add(split);
    }

    private static void addTab(JTabbedPane tabs, String title, JComponent view) {
        tabs.addTab(
                Plain.text(title.length() > LONGEST_TAB ? title.substring(0, LONGEST_TAB - 1) + "…" : title),
                null,
                view,
                Plain.text(title));
    }

    private static JComponent chart(JFreeChart chart) {
        ChartPanel panel = new ChartPanel(chart);
        panel.setName("chart");
        // Without these limits the panel stretches a picture of another size, text and all.
        panel.setMinimumDrawWidth(0);
        panel.setMinimumDrawHeight(0);
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
        panel.setMouseWheelEnabled(true);
        return panel;
    }

    private static JComponent table(Table table) {
        JTable view = new JTable(new AbstractTableModel() {
            @Override
            public int getRowCount() {
                return table.size();
            }

            @Override
            public int getColumnCount() {
                return table.columns().size();
            }

            @Override
            public String getColumnName(int column) {
                return Plain.text(Cells.heading(table.columns().get(column)));
            }

            @Override
            public Object getValueAt(int row, int column) {
                return Plain.text(Cells.text(table.cell(row, column)));
            }
        });
        view.setName(table.name());
        DefaultTableCellRenderer toRight = new DefaultTableCellRenderer();
        toRight.setHorizontalAlignment(SwingConstants.RIGHT);
        IntStream.range(0, table.columns().size())
                .filter(column -> Cells.isNumeric(table, column))
                .forEach(column -> view.getColumnModel().getColumn(column).setCellRenderer(toRight));
        return new JScrollPane(view);
    }
}
