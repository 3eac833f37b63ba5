package org.nonstat.desktop.ui;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.beans.PropertyChangeListener;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JViewport;
import javax.swing.event.ChangeListener;
import org.openide.awt.UndoRedo;
import org.openide.util.ChangeSupport;
import org.openide.util.WeakListeners;

/** A window's undo: that of the text field which has the focus, or else the window's own. */
public final class FocusedUndo implements UndoRedo {

    private static final String FOCUS = "permanentFocusOwner";

    private final Supplier<UndoRedo> own;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final ChangeListener relay = event -> changes.fireChange();
    private final PropertyChangeListener focusListener = event -> refresh();
    private UndoRedo target = UndoRedo.NONE;

    public FocusedUndo(Supplier<UndoRedo> own) {
        this.own = own;
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.addPropertyChangeListener(FOCUS, WeakListeners.propertyChange(focusListener, FOCUS, focus));
    }

    /** Gives every text field its own undo as it gets the focus, and scrolls whatever gets it from a key into view. */
    public static void watchFocus() {
        AtomicReference<Component> last = new AtomicReference<>();
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener(FOCUS, event -> {
            if (event.getNewValue() instanceof JComponent focused) {
                // The focus also comes back from a menu or another program, and the typing then goes on.
                if (!(focused instanceof JRootPane)
                        && !focused.equals(last.getAndSet(focused))
                        && Typing.of(focused).isPresent()) {
                    Typing.forget(focused);
                }
                if (EventQueue.getCurrentEvent() instanceof FocusEvent gain
                        && gain.getCause().name().startsWith("TRAVERSAL")
                        && !(focused instanceof Stack)) {
                    JComponent whole = focused.getParent() instanceof JViewport viewport
                            ? (JComponent) viewport.getParent()
                            : focused;
                    whole.scrollRectToVisible(new Rectangle(0, -Theme.MARGIN, 1, whole.getHeight() + 2 * Theme.MARGIN));
                }
            }
        });
    }

    /** Looks again at which undo is in force. */
    public void refresh() {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        // An open menu takes the focus for a time, and must still act on the field.
        if (focused instanceof JRootPane) {
            return;
        }
        target.removeChangeListener(relay);
        target = Typing.of(focused).orElseGet(own);
        target.addChangeListener(relay);
        changes.fireChange();
    }

    @Override
    public boolean canUndo() {
        return target.canUndo();
    }

    @Override
    public boolean canRedo() {
        return target.canRedo();
    }

    @Override
    public void undo() {
        target.undo();
    }

    @Override
    public void redo() {
        target.redo();
    }

    @Override
    public void addChangeListener(ChangeListener listener) {
        changes.addChangeListener(listener);
    }

    @Override
    public void removeChangeListener(ChangeListener listener) {
        changes.removeChangeListener(listener);
    }

    @Override
    public String getUndoPresentationName() {
        return target.getUndoPresentationName();
    }

    @Override
    public String getRedoPresentationName() {
        return target.getRedoPresentationName();
    }
}
