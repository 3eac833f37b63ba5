package org.nonstat.desktop.explorer;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.event.ActionEvent;
import java.beans.PropertyVetoException;
import java.util.Arrays;
import javax.swing.BorderFactory;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.TreeModelEvent;
import javax.swing.event.TreeModelListener;
import javax.swing.tree.TreePath;
import org.nonstat.desktop.data.Drops;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Texts;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.window.ItemWindow;
import org.nonstat.desktop.window.Pane;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.workspace.Item;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.Actions;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.Node;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.openide.windows.TopComponent;

/** The tree of data files and of the studies of them. It selects the item of whichever window is in front. */
@TopComponent.Description(
        preferredID = ExplorerWindow.ID,
        iconBase = Glyph.FILES + "workspace.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "explorer", openAtStartup = true)
@ActionID(category = "Window", id = "org.nonstat.desktop.workspace")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 20),
    @ActionReference(path = "Shortcuts", name = "D-1")
})
@TopComponent.OpenActionRegistration(displayName = Texts.KEY + "action.workspace", preferredID = ExplorerWindow.ID)
public final class ExplorerWindow extends Pane implements ExplorerManager.Provider {

    public static final String ID = "ExplorerWindow";

    private static final long serialVersionUID = 1L;

    private final ExplorerManager manager = new ExplorerManager();
    private final WorkspaceController controller = WorkspaceController.get();
    private final ItemNode root = new ItemNode(controller.model(), controller::condition);
    private final Lookup.Result<Item> inFront = Utilities.actionsGlobalContext().lookupResult(Item.class);
    private final Tree view = new Tree();
    private final Stack empty =
            Controls.padded(new Stack(0, Paragraph.quiet(text("tree.empty"))), Theme.GAP + Theme.TIGHT);

    public ExplorerWindow() {
        setTitle(text("tree.title"));
        manager.setRootContext(root);
        manager.addPropertyChangeListener(event -> offerSelected());
        Stack whole = new Stack(0, empty, view).growing(view);
        whole.setOpaque(true);
        whole.setBackground(UIManager.getColor("Tree.background"));
        add(whole);
        Controls.key(
                this,
                "DELETE",
                () -> Actions.forID("Edit", "org.nonstat.desktop.delete")
                        .actionPerformed(new ActionEvent(this, 0, "")));
        controller.model().changes().addChangeListener(event -> refresh());
        controller.fileChanges().addChangeListener(event -> refresh());
        inFront.addLookupListener(event -> SwingUtilities.invokeLater(this::followFront));
        refresh();
    }

    private void refresh() {
        root.refresh();
        empty.setVisible(root.isLeaf());
        offerSelected();
    }

    private void offerSelected() {
        offer(Arrays.stream(manager.getSelectedNodes())
                .flatMap(node -> node.getLookup().lookupAll(Object.class).stream())
                .distinct()
                .toList());
    }

    private void followFront() {
        if (getRegistry().getActivated() instanceof ItemWindow window) {
            root.all()
                    .filter(node -> node.getLookup().lookupAll(Item.class).stream()
                            .anyMatch(item -> item.id().equals(window.id())))
                    .findFirst()
                    .ifPresent(node -> {
                        try {
                            manager.setSelectedNodes(new Node[] {node});
                        } catch (PropertyVetoException e) {
                            throw new IllegalStateException(e);
                        }
                    });
        }
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return manager;
    }

    @Override
    protected void focusFirst() {
        view.requestFocusInWindow();
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_ALWAYS;
    }

    private static final class Tree extends BeanTreeView {

        Tree() {
            setRootVisible(false);
            setDropTarget(false);
            setDragSource(false);
            setBorder(BorderFactory.createEmptyBorder());
            Controls.named(this, text("tree.name"));
            Drops.acceptOn(tree);
            // A double click opens an item, and so does not also fold it.
            tree.setToggleClickCount(0);
            // A study that is added or brought back is shown, and a workspace opens unfolded.
            tree.getModel().addTreeModelListener(new TreeModelListener() {
                @Override
                public void treeNodesInserted(TreeModelEvent event) {
                    treeStructureChanged(event);
                }

                @Override
                public void treeStructureChanged(TreeModelEvent event) {
                    SwingUtilities.invokeLater(Tree.this::expandAll);
                }

                @Override
                public void treeNodesChanged(TreeModelEvent event) {}

                @Override
                public void treeNodesRemoved(TreeModelEvent event) {}
            });
        }

        /** A long name would push the beginnings of all the others out of view. */
        @Override
        protected void showSelection(TreePath[] paths) {
            super.showSelection(paths);
            getHorizontalScrollBar().setValue(0);
        }

        @Override
        public void addNotify() {
            super.addNotify();
            SwingUtilities.invokeLater(this::expandAll);
        }
    }
}
