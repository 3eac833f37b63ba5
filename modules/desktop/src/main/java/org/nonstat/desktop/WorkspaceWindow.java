package org.nonstat.desktop;

import java.beans.PropertyVetoException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nonstat.workspace.Item;
import org.openide.awt.UndoRedo;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.Node;

/** The tree of datasets and of the studies run on them. */
final class WorkspaceWindow extends Pane implements ExplorerManager.Provider {
    static final WorkspaceWindow INSTANCE = new WorkspaceWindow();
    private static final long serialVersionUID = 1L;

    private final transient ExplorerManager manager = new ExplorerManager();
    private final transient ItemNode root = new ItemNode("");
    private final Tree view = new Tree();

    private WorkspaceWindow() {
        super("Workspace");
        manager.setRootContext(root);
        add(Ui.framed(Ui.row(Ui.button("Import data…", () -> Importer.choose(ItemWindow::show))), view, null));
        Ui.key(this, "DELETE", ItemActions::delete);
        OpenWorkspace.INSTANCE.changes().addChangeListener(event -> root.refresh());
    }

    List<Item> selected() {
        return Arrays.stream(manager.getSelectedNodes())
                .flatMap(node -> ((ItemNode) node).item().stream())
                .toList();
    }

    void select(Item item) {
        find(root, item.id()).ifPresent(node -> {
            try {
                manager.setSelectedNodes(new Node[] {node});
            } catch (PropertyVetoException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static Optional<Node> find(Node node, String id) {
        return ((ItemNode) node)
                .item()
                .filter(item -> item.id().equals(id))
                .map(item -> node)
                .or(() -> Arrays.stream(node.getChildren().getNodes())
                        .flatMap(child -> find(child, id).stream())
                        .findFirst());
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return manager;
    }

    @Override
    public UndoRedo getUndoRedo() {
        return OpenWorkspace.INSTANCE.undo();
    }

    private static final class Tree extends BeanTreeView {
        private static final long serialVersionUID = 1L;

        Tree() {
            setRootVisible(false);
            setDropTarget(false);
            setDragSource(false);
            tree.setName("items");
            Importer.acceptDrops(tree);
        }
    }
}
