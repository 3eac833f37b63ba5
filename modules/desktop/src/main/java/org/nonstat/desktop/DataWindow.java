package org.nonstat.desktop;

import java.util.Optional;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.nonstat.api.Dataset;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.awt.UndoRedo;

/** A dataset, as a chart and as a table to edit. */
final class DataWindow extends ItemWindow {
    private static final long serialVersionUID = 1L;

    private final JTabbedPane tabs = new JTabbedPane(SwingConstants.BOTTOM);
    private final DataEditor editor;

    DataWindow(Item item, Dataset dataset) {
        super(item);
        editor = new DataEditor(new Sheet(dataset), item.name(), Optional.of(item), () -> {
            Workspace workspace = OpenWorkspace.INSTANCE.workspace();
            Background.run(
                    "Reading " + item.name(),
                    context -> OpenWorkspace.INSTANCE
                            .studies()
                            .dataset(workspace, workspace.find(item.id()).orElse(item), context),
                    saved -> tabs.setComponentAt(0, new SeriesBrowser(item(), saved)));
        });
        tabs.setName("faces");
        tabs.addTab("Chart", new SeriesBrowser(item, dataset));
        tabs.addTab("Table", editor);
        add(tabs);
    }

    @Override
    boolean saveOwn() {
        return editor.saveIfChanged();
    }

    @Override
    public boolean canClose() {
        return editor.mayClose();
    }

    @Override
    public UndoRedo getUndoRedo() {
        return editor.undo();
    }
}
