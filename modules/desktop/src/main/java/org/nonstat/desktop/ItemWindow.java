package org.nonstat.desktop;

import java.util.List;
import java.util.Optional;
import javax.swing.event.ChangeListener;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.awt.UndoRedo;

/** The window of one item of the workspace. It follows the item's name, and closes when the item is deleted. */
abstract class ItemWindow extends Pane {
    private static final long serialVersionUID = 1L;

    private final transient ChangeListener follower = event -> follow();
    private transient Item item;

    ItemWindow(Item item) {
        super(item.name());
        this.item = item;
    }

    static List<ItemWindow> all() {
        return getRegistry().getOpened().stream()
                .filter(ItemWindow.class::isInstance)
                .map(ItemWindow.class::cast)
                .toList();
    }

    static void show(Item item) {
        show(item, item.isStudy());
    }

    /** Shows a study, or else the data of any item. */
    static void show(Item item, boolean asStudy) {
        WorkspaceWindow.INSTANCE.select(item);
        Optional<ItemWindow> open = all().stream()
                .filter(window -> window.item.id().equals(item.id()) && (window instanceof StudyWindow) == asStudy)
                .findFirst();
        if (open.isPresent()) {
            open.get().requestActive();
        } else if (asStudy) {
            new StudyWindow(item, !item.findings().isEmpty()).showIn("editor");
        } else {
            Workspace workspace = OpenWorkspace.INSTANCE.workspace();
            Background.run(
                    "Reading " + item.name(),
                    context -> OpenWorkspace.INSTANCE.studies().dataset(workspace, item, context),
                    dataset -> PatternLibrary.in(dataset)
                            .<Pane>map(library -> new LibraryWindow(item, library))
                            .orElseGet(() -> new DataWindow(item, dataset))
                            .showIn("editor"));
        }
    }

    final Item item() {
        return item;
    }

    private void follow() {
        OpenWorkspace.INSTANCE
                .workspace()
                .find(item.id())
                .ifPresentOrElse(
                        now -> {
                            item = now;
                            setDisplayName(PlainText.text(now.name()));
                        },
                        this::close);
    }

    @Override
    protected void componentOpened() {
        OpenWorkspace.INSTANCE.changes().addChangeListener(follower);
    }

    @Override
    protected void componentClosed() {
        OpenWorkspace.INSTANCE.changes().removeChangeListener(follower);
    }

    @Override
    protected final void componentActivated() {
        WorkspaceWindow.INSTANCE.select(item);
    }

    @Override
    public UndoRedo getUndoRedo() {
        return OpenWorkspace.INSTANCE.undo();
    }
}
