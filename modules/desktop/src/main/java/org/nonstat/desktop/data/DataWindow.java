package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.event.ChangeListener;
import org.nonstat.api.Dataset;
import org.nonstat.desktop.store.Signatures;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.ItemWindow;
import org.nonstat.desktop.window.Selected;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.awt.UndoRedo;
import org.openide.util.WeakListeners;
import org.openide.util.lookup.ServiceProvider;

/** The data of an item: as a chart and as a table to edit or, if they are a library of patterns, in its editor. */
public final class DataWindow extends ItemWindow {

    private static final long serialVersionUID = 1L;

    private final JTabbedPane tabs = Controls.named(new JTabbedPane(), text("data.views"));
    private final ChangeListener fileWatcher = event -> item().ifPresent(this::refresh);
    private Optional<Draft<?>> draft = Optional.empty();
    private Runnable finishTyping = () -> {};
    private String read = "";
    private int tab;

    /** Makes the windows of data. */
    @ServiceProvider(service = Face.Maker.class)
    public static final class Maker implements Face.Maker {
        @Override
        public Face face() {
            return Face.DATA;
        }

        @Override
        public ItemWindow make(String id) {
            return new DataWindow(id);
        }
    }

    /** The platform calls this at a restart. */
    public DataWindow() {
        this("");
    }

    private DataWindow(String id) {
        super(id);
    }

    @Override
    protected Face face() {
        return Face.DATA;
    }

    @Override
    protected void begin(Item item) {

        tabs.addChangeListener(event -> undoChanged());
        controller()
                .fileChanges()
                .addChangeListener(
                        WeakListeners.change(fileWatcher, controller().fileChanges()));
    }

    @Override
    protected String title(Item item) {
        String mark = draft.filter(own -> own.unsaved().isPending()).isPresent() ? " *" : "";
        return (item.isStudy() ? text("data.derived", item.name()) : item.name()) + mark;
    }

    @Override
    protected void refresh(Item item) {
        List<Object> offered =
                new ArrayList<>(item.isStudy() ? List.of(item, new Selected.Data(item.id())) : Selected.of(item));
        draft.ifPresent(own -> offered.add(own.unsaved()));
        offer(offered);
        Workspace workspace = controller().model().workspace();
        String wanted = Signatures.ofSettings(workspace, item)
                + item.file()
                + controller().condition(item);
        // Edits that are not saved are never replaced.
        if (isShowing()
                && !wanted.equals(read)
                && draft.filter(own -> own.unsaved().isPending()).isEmpty()) {
            read = wanted;
            Background.start(
                    text("data.reading", item.name()),
                    (task, fraction) -> {},
                    context -> {
                        Dataset dataset = controller().dataset(workspace, item, context);
                        return Map.entry(dataset, new Sheet(dataset));
                    },
                    made -> {
                        if (wanted.equals(read)) {
                            fill(item, made.getKey(), made.getValue());
                        }
                    },
                    failure -> fail(
                            failure instanceof CancellationException
                                    ? text("data.stopped")
                                    : FieldWords.common().explain(failure),
                            item.isStudy()
                                    ? Controls.link(text("data.toStudy"), () -> Face.open(item))
                                    : Controls.link(text("data.find"), () -> Importer.relink(item)),
                            Controls.link(text("data.again"), () -> {
                                read = "";
                                item().ifPresent(this::refresh);
                            })));
        }
    }

    private void fill(Item item, Dataset dataset, Sheet sheet) {
        tab = tabs.getTabCount() > 0 ? tabs.getSelectedIndex() : tab;
        tabs.removeAll();
        Optional<PatternLibrary> library = PatternLibrary.in(dataset);
        if (library.isPresent()) {
            LibraryEditor editor = new LibraryEditor(item, library.get());
            draft = Optional.of(editor.draft());
            Controls.replace(this, editor);
        } else {
            DataEditor editor = new DataEditor(sheet, item.name(), this::item);
            draft = Optional.of(editor.draft());
            finishTyping = editor::finished;
            tabs.addTab(text("data.chart"), new SeriesBrowser(item, dataset));
            tabs.addTab(text("data.table"), editor);
            tabs.setSelectedIndex(tab);
            Controls.replace(this, tabs);
        }
        draft.ifPresent(own -> own.watch(() -> item().map(this::title).ifPresent(this::setTitle)));
        undoChanged();
        if (isFocusOwner()) {
            SwingUtilities.invokeLater(this::passFocusOn);
        }
        item().ifPresent(this::refresh);
    }

    @Override
    public boolean canClose() {
        finishTyping.run();
        return draft.map(Draft::mayClose).orElse(true);
    }

    @Override
    protected UndoRedo ownUndo() {
        return draft.filter(own -> tabs.getSelectedIndex() != 0)
                .<UndoRedo>map(Draft::history)
                .orElseGet(super::ownUndo);
    }

    @Override
    protected void store(Properties state) {
        state.setProperty("tab", Integer.toString(tabs.getTabCount() > 0 ? tabs.getSelectedIndex() : tab));
    }

    @Override
    protected void recall(Properties state) {
        tab = Integer.parseInt(state.getProperty("tab", "0"));
    }
}
