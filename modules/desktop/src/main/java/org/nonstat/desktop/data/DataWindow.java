package org.nonstat.desktop.data;

import static java.util.Objects.requireNonNull;
import static org.nonstat.desktop.ui.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Dataset;
import org.nonstat.desktop.spi.DataView;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.store.Signatures;
import org.nonstat.desktop.study.ItemHost;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Plugins;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.ItemWindow;
import org.nonstat.desktop.window.Selected;
import org.nonstat.desktop.window.ViewTabs;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.awt.UndoRedo;
import org.openide.util.Lookup;
import org.openide.util.WeakListeners;
import org.openide.util.lookup.ServiceProvider;

/** The data of an item: in the views of plugins, as a chart and as a table to edit or, if they are a library of patterns, in its editor. */
public final class DataWindow extends ItemWindow {

    private static final long serialVersionUID = 1L;

    private final ViewTabs tabs = new ViewTabs(text("data.views"));
    private final ChangeListener fileWatcher = event -> item().ifPresent(this::refresh);
    private Optional<Draft<?>> draft = Optional.empty();
    private Optional<DataEditor> table = Optional.empty();
    private String read = "";
    private @Nullable ItemHost host;

    private record Read(Dataset dataset, Sheet sheet, List<DataView> views) {}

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

        host = new ItemHost(this, item, false);
        tabs.component().addChangeListener(event -> undoChanged());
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
        offered.add(requireNonNull(host));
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
                        Dataset dataset = requireNonNull(host).read(context);
                        return new Read(
                                dataset,
                                new Sheet(dataset),
                                Lookup.getDefault().lookupAll(DataView.class).stream()
                                        .<DataView>map(view -> view)
                                        .filter(view -> Plugins.ask(() -> view.suits(dataset), false))
                                        .toList());
                    },
                    made -> {
                        if (wanted.equals(read)) {
                            fill(item, made);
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

    private void fill(Item item, Read made) {
        Optional<PatternLibrary> library = PatternLibrary.in(made.dataset());
        if (library.isPresent()) {
            LibraryEditor editor = new LibraryEditor(item, library.get());
            draft = Optional.of(editor.draft());
            Controls.replace(this, editor);
        } else {
            DataEditor editor = table.filter(old -> old.hasWritten(item))
                    .orElseGet(() -> new DataEditor(made.sheet(), item.name(), this::item));
            draft = Optional.of(editor.draft());
            table = Optional.of(editor);
            Dataset dataset = made.dataset();
            tabs.fill(() -> {
                made.views().stream().filter(view -> view.leads(dataset)).forEach(view -> add(view, dataset));
                tabs.add(text("data.chart"), SeriesBrowser.class, context -> {
                    // The annotations of a large file are read when first asked for, which must not be on the event
                    // thread.
                    dataset.events();
                    return () -> new SeriesBrowser(requireNonNull(host), dataset);
                });
                made.views().stream().filter(view -> !view.leads(dataset)).forEach(view -> add(view, dataset));
                tabs.add(text("data.table"), editor);
            });
            Controls.replace(this, tabs.component());
        }
        draft.ifPresent(own -> own.watch(() -> item().map(this::title).ifPresent(this::setTitle)));
        undoChanged();
        if (isFocusOwner()) {
            SwingUtilities.invokeLater(this::passFocusOn);
        }
        item().ifPresent(this::refresh);
    }

    private void add(DataView view, Dataset dataset) {
        tabs.add(view.title(), view.getClass(), context -> {
            Function<Host, JComponent> maker = view.prepare(dataset, context);
            return () -> maker.apply(requireNonNull(host));
        });
    }

    @Override
    public void showView(Class<?> view, Consumer<JComponent> then) {
        tabs.show(view, then);
    }

    @Override
    public boolean canClose() {
        table.ifPresent(DataEditor::finished);
        return draft.map(Draft::mayClose).orElse(true);
    }

    @Override
    protected UndoRedo ownUndo() {
        return draft.filter(own ->
                        !tabs.component().isShowing() || tabs.component().getSelectedComponent() instanceof DataEditor)
                .<UndoRedo>map(Draft::history)
                .orElseGet(super::ownUndo);
    }

    @Override
    protected void store(Properties state) {
        tabs.store(state);
    }

    @Override
    protected void recall(Properties state) {
        tabs.recall(state);
    }
}
