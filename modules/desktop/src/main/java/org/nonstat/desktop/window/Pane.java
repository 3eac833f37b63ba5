package org.nonstat.desktop.window;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FocusedUndo;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.openide.awt.UndoRedo;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.windows.TopComponent;

/** A window with a Lookup of what it stands for. Its undo gives way to that of a text field. */
public abstract class Pane extends TopComponent {

    private static final long serialVersionUID = 1L;

    private final InstanceContent content = new InstanceContent();
    private final FocusedUndo undo = new FocusedUndo(this::ownUndo);

    protected Pane() {
        setLayout(new BorderLayout());
        setFocusable(true);
        associateLookup(new AbstractLookup(content));
    }

    protected final void setTitle(String title) {
        setName(title);
        setDisplayName(PlainText.of(title));
        Controls.named(this, title);
    }

    /** Sets what actions find in the Lookup while this window is active. */
    protected final void offer(Collection<?> objects) {
        content.set(objects, null);
    }

    protected UndoRedo ownUndo() {
        return WorkspaceController.get().model().history();
    }

    protected final void undoChanged() {
        undo.refresh();
    }

    @Override
    public final UndoRedo getUndoRedo() {
        return undo;
    }

    @Override
    protected void componentActivated() {
        undo.refresh();
        SwingUtilities.invokeLater(this::passFocusOn);
    }

    /** The platform gives the focus to the window itself, where no key would do anything. */
    protected final void passFocusOn() {
        if (equals(getRegistry().getActivated())
                && (isFocusOwner()
                        || !isAncestorOf(KeyboardFocusManager.getCurrentKeyboardFocusManager()
                                .getFocusOwner()))) {
            focusFirst();
        }
    }

    protected void focusFirst() {
        Optional.ofNullable(getFocusCycleRootAncestor())
                .map(root -> root.getFocusTraversalPolicy().getComponentAfter(root, this))
                .filter(this::isAncestorOf)
                .ifPresent(Component::requestFocusInWindow);
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_ONLY_OPENED;
    }

    public final void bringUp() {
        open();
        requestActive();
    }

    public static <W> List<W> opened(Class<W> type) {
        return getRegistry().getOpened().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
