package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JColorChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.desktop.chart.ChartView;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.output.Outputs;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.workspace.Item;

/** A library of patterns: to see, name, colour, merge and delete them, and to edit the transitions. */
final class LibraryEditor extends JPanel {

    private static final int MOST_BINS = 40;

    private final List<String> headings =
            List.of(text("library.state"), text("library.colour"), text("library.probability"));
    private final Item item;
    private final Draft<PatternLibrary> draft;
    private final CellGrid table;

    LibraryEditor(Item item, PatternLibrary first) {
        super(new BorderLayout());
        this.item = item;
        draft = new Draft<>(first, item.name(), "json", LibraryEditor::write, this::save);
        Model model = new Model();
        table = new CellGrid(model, text("library.states"), draft);
        table.setPreferredScrollableViewportSize(new Dimension(0, 130));

        table.setDefaultRenderer(Color.class, (owner, value, selected, focused, row, column) -> {
            JPanel swatch = new JPanel();
            swatch.setBackground((Color) value);
            return swatch;
        });

        ChartView chart = new ChartView(patterns(first));
        draft.history().addChangeListener(event -> {
            // An edit that comes from a cell is still open, and new columns would cancel it halfway.
            if (table.isEditing()) {
                SwingUtilities.invokeLater(model::fireTableStructureChanged);
            } else {
                model.fireTableStructureChanged();
            }
            chart.setChart(patterns(library()));
        });
        add(new Stack(
                        0,
                        Controls.padded(
                                new Flow(
                                        Theme.TIGHT,
                                        Controls.button(text("library.recolour"), this::colour),
                                        Controls.button(
                                                text("library.merge"),
                                                () -> withSelected(
                                                        2, rows -> library().merged(rows[0], rows[1]))),
                                        Controls.button(
                                                text("library.delete"),
                                                () -> withSelected(
                                                        1, rows -> library().without(rows[0]))),
                                        Controls.button(text("library.save"), this::save),
                                        Paragraph.quiet(text("library.hint"))),
                                Theme.GAP),
                        chart,
                        new JScrollPane(table))
                .growing(chart));
    }

    Draft<PatternLibrary> draft() {
        return draft;
    }

    private PatternLibrary library() {
        return draft.history().now();
    }

    private static Chart patterns(PatternLibrary library) {
        List<String> bins = library.bins().stream().limit(MOST_BINS).toList();
        return Chart.of(
                        text("library.patterns"),
                        Axis.of(library.hasShapes() ? text("library.shapes") : text("library.bin"), bins))
                .withPanel(
                        Axis.of(
                                library.hasShapes() ? text("library.ofPattern") : text("library.ofValues"),
                                Axis.Scale.PERCENT),
                        IntStream.range(0, library.names().size())
                                .mapToObj(state -> Layer.line(
                                                library.names().get(state),
                                                Values.computed(bins.size(), i -> i),
                                                library.pattern(state).slice(0, bins.size()))
                                        .inColour(library.colour(state)))
                                .toList());
    }

    private void apply(Supplier<PatternLibrary> edit) {
        try {
            draft.history().set(text("undo.library"), edit.get());
        } catch (NonstatException e) {
            Dialogs.complain(e);
        }
    }

    private void withSelected(int count, Function<int[], PatternLibrary> edit) {
        int[] rows = table.getSelectedRows();
        if (rows.length == count) {
            apply(() -> edit.apply(rows));
        } else {
            Dialogs.complain(count == 1 ? text("library.selectOne") : text("library.selectTwo"));
        }
    }

    private void colour() {
        withSelected(
                1,
                rows -> Optional.ofNullable(JColorChooser.showDialog(
                                this,
                                text("library.colour"),
                                new Color(library().colour(rows[0]))))
                        .map(chosen ->
                                library().withState(rows[0], library().names().get(rows[0]), chosen.getRGB()))
                        .orElse(library()));
    }

    private static void write(PatternLibrary library, Path file) {
        Outputs.save(library.product(), file, Context.create());
    }

    private boolean save() {
        table.finishTyping();
        if (!WorkspaceController.get()
                .model()
                .find(item.id())
                .map(Draft::mayReplace)
                .orElse(true)) {
            return false;
        }
        PatternLibrary now = library();
        Optional<Item> linked = Background.await(text("file.saving", item.name()), () -> {
            write(now, item.file());
            return item.linkedTo(item.file());
        });
        linked.ifPresent(saved -> {
            draft.markSaved();
            WorkspaceController.get()
                    .model()
                    .update(text("undo.relink", item.name()), item.id(), old -> saved.named(old.name()));
        });
        return linked.isPresent();
    }

    private final class Model extends AbstractTableModel {

        @Override
        public int getRowCount() {
            return library().names().size();
        }

        @Override
        public int getColumnCount() {
            return headings.size() + getRowCount();
        }

        @Override
        public String getColumnName(int column) {
            return column < headings.size()
                    ? headings.get(column)
                    : text("library.then", library().names().get(column - headings.size()));
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return column == 1 ? Color.class : String.class;
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return column == 0 || column >= headings.size();
        }

        @Override
        public Object getValueAt(int row, int column) {
            return switch (column) {
                case 0 -> PlainText.of(library().names().get(row));
                case 1 -> new Color(library().colour(row));
                case 2 -> Words.brief(library().probability(row));
                default -> Words.brief(library().transition(row, column - headings.size()));
            };
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            if (!getValueAt(row, column).equals(value)) {
                apply(() -> column == 0
                        ? library().withState(row, value.toString(), library().colour(row))
                        : library().withTransition(row, column - headings.size(), probability(value.toString())));
            }
        }

        private double probability(String typed) {
            return Parameter.number("probability", "", 0, 1)
                    .withQuantity(Quantity.SHARE)
                    .parse(typed.replace(',', '.'));
        }
    }
}
