package org.nonstat.desktop;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JColorChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.event.UndoableEditEvent;
import javax.swing.table.AbstractTableModel;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.output.Outputs;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.workspace.Item;
import org.openide.awt.UndoRedo;

/** A library of patterns: to see, name, colour, merge and delete them, and to edit the transitions. */
final class LibraryWindow extends ItemWindow {
    private static final long serialVersionUID = 1L;
    private static final int MOST_BINS = 40;
    private static final List<String> HEADINGS = List.of("state", "colour", "probability");

    private final transient UndoRedo.Manager undo = new UndoRedo.Manager();
    private final JPanel chart = new JPanel(new BorderLayout());
    private final Model model = new Model();
    private final JTable table;
    private transient PatternLibrary library;
    private transient PatternLibrary saved;

    LibraryWindow(Item item, PatternLibrary first) {
        super(item);
        library = first;
        saved = first;
        table = new JTable(model);
        table.setName("states");
        table.setShowGrid(true);
        table.setPreferredScrollableViewportSize(new Dimension(0, 150));
        table.setDefaultRenderer(Color.class, (owner, value, selected, focused, row, column) -> {
            JPanel swatch = new JPanel();
            swatch.setBackground((Color) value);
            return swatch;
        });
        add(Ui.framed(
                Ui.row(
                        Ui.button("Colour…", this::colour),
                        Ui.button("Merge two", () -> withSelected(2, rows -> library.merged(rows[0], rows[1]))),
                        Ui.button("Delete state", () -> withSelected(1, rows -> library.without(rows[0]))),
                        Ui.button("Save library", this::save),
                        new JLabel("Double-click a name or a transition to edit it.")),
                chart,
                new JScrollPane(table)));
        show(first);
    }

    private void show(PatternLibrary now) {
        library = now;
        model.fireTableStructureChanged();
        Background.run(
                "Drawing",
                context -> ChartView.Drawn.of(patterns(now)),
                drawn -> Ui.replace(chart, new ChartView(drawn)));
    }

    private static Chart patterns(PatternLibrary library) {
        List<String> bins = library.bins().stream().limit(MOST_BINS).toList();
        return Chart.of("Patterns", Axis.of(library.hasShapes() ? "bin of values, then shape" : "bin", bins))
                .withPanel(
                        Axis.of(library.hasShapes() ? "share of the pattern" : "share of values", Axis.Scale.PERCENT),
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
            PatternLibrary before = library;
            PatternLibrary after = edit.get();
            undo.undoableEditHappened(new UndoableEditEvent(this, Ui.edit(() -> show(before), () -> show(after))));
            show(after);
        } catch (NonstatException e) {
            Ui.complain(e.getMessage());
        }
    }

    private void withSelected(int count, Function<int[], PatternLibrary> edit) {
        int[] rows = table.getSelectedRows();
        if (rows.length == count) {
            apply(() -> edit.apply(rows));
        } else {
            Ui.complain("Select " + Words.count(count, "state") + " in the table first.");
        }
    }

    private void colour() {
        withSelected(
                1,
                rows -> Optional.ofNullable(
                                JColorChooser.showDialog(this, "Colour", new Color(library.colour(rows[0]))))
                        .map(chosen ->
                                library.withState(rows[0], library.names().get(rows[0]), chosen.getRGB()))
                        .orElse(library));
    }

    private boolean save() {
        PatternLibrary now = library;
        AtomicReference<Item> linked = new AtomicReference<>(item());
        boolean done = Background.await("Saving the library", () -> {
            Outputs.save(now.product(), item().file(), Context.create());
            linked.set(item().linkedTo(item().file()));
        });
        if (done) {
            saved = now;
            OpenWorkspace.INSTANCE.update(item().id(), old -> requireNonNull(linked.get()));
        }
        return done;
    }

    @Override
    boolean saveOwn() {
        boolean changed = !library.equals(saved);
        if (changed) {
            save();
        }
        return changed;
    }

    @Override
    public boolean canClose() {
        boolean may = library.equals(saved) || Ui.mayLeave("the library " + item().name(), this::save);
        saved = may ? library : saved;
        return may;
    }

    @Override
    public UndoRedo getUndoRedo() {
        return undo;
    }

    private final class Model extends AbstractTableModel {
        private static final long serialVersionUID = 1L;

        @Override
        public int getRowCount() {
            return library.names().size();
        }

        @Override
        public int getColumnCount() {
            return HEADINGS.size() + getRowCount();
        }

        @Override
        public String getColumnName(int column) {
            return column < HEADINGS.size()
                    ? HEADINGS.get(column)
                    : "then " + library.names().get(column - HEADINGS.size());
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return column == 1 ? Color.class : String.class;
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return column == 0 || column >= HEADINGS.size();
        }

        @Override
        public Object getValueAt(int row, int column) {
            return column == 0
                    ? PlainText.text(library.names().get(row))
                    : column == 1
                            ? new Color(library.colour(row))
                            : Words.brief(
                                    column == 2
                                            ? library.probability(row)
                                            : library.transition(row, column - HEADINGS.size()));
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            if (!getValueAt(row, column).equals(value)) {
                SwingUtilities.invokeLater(() -> apply(() -> column == 0
                        ? library.withState(row, value.toString(), library.colour(row))
                        : library.withTransition(
                                row,
                                column - HEADINGS.size(),
                                Parameter.number("probability", "", 0, 1)
                                        .parse(value.toString().replace(',', '.')))));
            }
        }
    }
}
