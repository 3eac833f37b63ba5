package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.awt.FontMetrics;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.nonstat.api.Arguments;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.output.Cells;
import org.nonstat.output.Outputs;
import org.nonstat.workspace.Item;

/** A result: its findings above, and one of its charts or tables below. */
final class ResultView extends JPanel {
    private static final long serialVersionUID = 1L;

    /** A result with its charts built, which is too slow for the event thread. */
    record Content(Result result, List<ChartView.Drawn> charts) {
        static Content of(Result result) {
            return new Content(
                    result, result.charts().stream().map(ChartView.Drawn::of).toList());
        }
    }

    private final transient Result result;
    private final transient List<Table> tables;
    private final JComboBox<String> views;

    ResultView(Content content, Item study) {
        super(new BorderLayout());
        result = content.result();
        JTextArea findings = Ui.padded(
                PlainText.paragraph(Stream.of(
                                result.findings().stream().limit(1),
                                result.warnings().stream().map(warning -> "Warning: " + warning),
                                result.findings().stream().skip(1).map(finding -> "• " + finding))
                        .flatMap(lines -> lines)
                        .collect(Collectors.joining("\n"))),
                8);
        findings.setName("findings");
        tables = Stream.concat(
                        Stream.of(Table.of("figures", result.figures())
                                .column("figure", figure -> figure.variable().title())
                                .column("value", Figure::value)
                                .spelt(Figure::text)
                                .column("meaning", figure -> figure.variable().meaning())
                                .build()),
                        result.shownTables().stream())
                .filter(table -> table.size() > 0)
                .toList();
        views = new JComboBox<>(Stream.concat(
                        result.charts().stream().map(chart -> "Chart: " + chart.title()),
                        tables.stream().map(table -> "Table: " + table.title()))
                .map(PlainText::text)
                .toArray(String[]::new));
        views.setName("views");
        views.setMaximumRowCount(20);
        JPanel holder = new JPanel(new BorderLayout());
        int charts = content.charts().size();
        Runnable show = () -> Ui.replace(
                holder,
                views.getSelectedIndex() < 0
                        ? new JPanel()
                        : views.getSelectedIndex() < charts
                                ? new ChartView(content.charts().get(views.getSelectedIndex()))
                                : table(tables.get(views.getSelectedIndex() - charts)));
        views.addActionListener(event -> show.run());
        show.run();
        JButton export = new JButton("Export");
        export.addActionListener(event -> exports(study).show(export, 0, export.getHeight()));
        JPanel bar = Ui.padded(new JPanel(new BorderLayout(6, 0)), 4);
        bar.add(views);
        bar.add(export, BorderLayout.EAST);
        JSplitPane split =
                new JSplitPane(JSplitPane.VERTICAL_SPLIT, Ui.scrolled(findings), Ui.framed(bar, holder, null));
        split.setDividerLocation(Math.min(
                190, 26 + 36 * (result.findings().size() + result.warnings().size())));
        add(split);
    }

    private JPopupMenu exports(Item study) {
        JPopupMenu menu = new JPopupMenu();
        BiConsumer<String, Result> add = (extension, what) -> menu.add(Ui.action(
                extension.equals("html") ? "Report as HTML…" : "This Table as CSV…",
                () -> export(what, study.name(), extension, file -> {})));
        add.accept("html", result);
        int table = views.getSelectedIndex() - result.charts().size();
        if (table >= 0) {
            add.accept("csv", Result.builder().table(tables.get(table)).build());
        } else if (views.getSelectedIndex() >= 0) {
            ChartView.exports(result.charts().get(views.getSelectedIndex())).forEach(menu::add);
        }
        // A saved bundle or library joins the workspace, so that other studies can take it.
        result.product()
                .ifPresent(product -> product.extensions()
                        .forEach(extension -> menu.add(Ui.action(
                                "What It Made, as ." + extension + "…",
                                () -> export(
                                        result,
                                        study.name(),
                                        extension,
                                        file -> Importer.add(context -> file, Arguments.none(), ItemWindow::show))))));
        result.derived()
                .filter(data -> result.product().isEmpty())
                .ifPresent(data -> menu.add(
                        Ui.action("Derived Data as CSV…", () -> export(result, study.name(), "csv", file -> {}))));
        return menu;
    }

    private static void export(Result what, String name, String extension, Consumer<Path> then) {
        Ui.chooseToSave("Export", name, extension)
                .ifPresent(file -> Background.run(
                        "Saving " + file.getFileName(),
                        context -> {
                            Outputs.save(what, file, Extensions.get(ResultWriter.class, "csv"), context);
                            Ui.status("Saved " + file);
                            return file;
                        },
                        then));
    }

    static JComponent table(Table table) {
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
                Variable variable = table.variable(column);
                String unit = variable.quantity().unit();
                return PlainText.text(variable.title() + (unit.isEmpty() ? "" : ", " + unit));
            }

            @Override
            public Object getValueAt(int row, int column) {
                return PlainText.text(table.text(row, column));
            }
        });
        view.setName(table.name());
        fit(view, column -> Cells.isNumeric(table, column));
        return new JScrollPane(view);
    }

    /** Makes each column as wide as its heading and its first cells, with numbers to the right. */
    static void fit(JTable view, IntPredicate numeric) {
        DefaultTableCellRenderer toRight = new DefaultTableCellRenderer();
        toRight.setHorizontalAlignment(SwingConstants.RIGHT);
        view.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        view.getTableHeader().setReorderingAllowed(false);
        FontMetrics font = view.getFontMetrics(view.getFont());
        IntStream.range(0, view.getColumnCount()).forEach(column -> {
            TableColumn own = view.getColumnModel().getColumn(column);
            own.setPreferredWidth(Math.min(
                    400,
                    24
                            + Stream.concat(
                                            Stream.of(view.getColumnName(column), "00000000"),
                                            IntStream.range(0, Math.min(30, view.getRowCount()))
                                                    .mapToObj(row -> String.valueOf(view.getValueAt(row, column))))
                                    .mapToInt(font::stringWidth)
                                    .max()
                                    .orElse(0)));
            own.setCellRenderer(numeric.test(column) ? toRight : null);
        });
    }
}
