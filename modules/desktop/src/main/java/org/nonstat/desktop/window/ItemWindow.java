package org.nonstat.desktop.window;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.event.ChangeListener;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.workspace.Item;

/** The window of one item. It follows the item, closes when that is deleted, and opens again if the deletion is undone. */
public abstract class ItemWindow extends Pane {

    private static final long serialVersionUID = 1L;
    private static final String OF_VIEWS = "view.";

    private final WorkspaceController controller = WorkspaceController.get();
    private final ChangeListener follower = event -> follow();
    private final Properties viewState = new Properties();
    private String id;
    private boolean found;
    private boolean begun;
    private boolean deleted;

    protected ItemWindow(String id) {
        this.id = id;
    }

    public final String id() {
        return id;
    }

    protected final WorkspaceController controller() {
        return controller;
    }

    protected final Optional<Item> item() {
        return controller.model().find(id);
    }

    /** Returns what the window's views keep through a restart. */
    public final Properties viewState() {
        return viewState;
    }

    /** Brings the tab of a view to the front, if the window has such, and hands over its component. */
    public void showView(Class<?> view, Consumer<JComponent> then) {}

    protected abstract Face face();

    /** Fills the window. It is called once, when the window first shows and the workspace is there. */
    protected abstract void begin(Item item);

    /** Is called from then on after every change of the workspace, and whenever the window comes to show. */
    protected abstract void refresh(Item item);

    /** Shows why there is nothing to show, and what can be done. */
    protected final void fail(String words, JButton... remedies) {
        Controls.replace(
                this,
                Controls.page(
                        new Stack(0, Card.callout(Glyph.ALERT, Theme.alert(), new Paragraph(words), List.of(remedies))),
                        words));
    }

    private void follow() {
        Optional<Item> item = item();
        if (item.isEmpty()) {
            if (controller.isReady() && isOpened()) {
                deleted = found && face() != Face.COMPARISON;
                // A window cannot close while it is being opened.
                SwingUtilities.invokeLater(() -> {
                    if (item().isEmpty()) {
                        close();
                    }
                });
            }
        } else if (!isOpened()) {
            deleted = false;
            controller.model().changes().removeChangeListener(follower);
            face().window(id).open();
        } else {
            deleted = false;
            found = true;
            setTitle(title(item.get()));
            setIcon((face() == Face.DATA ? Glyph.DATA : Face.glyph(item.get())).image());
            if (begun) {
                refresh(item.get());
            } else if (isShowing()) {
                SwingUtilities.invokeLater(this::fill);
            }
        }
    }

    private void fill() {
        item().filter(item -> !begun && isOpened()).ifPresent(item -> {
            begun = true;
            begin(item);
            Background.inTurns(List.of(() -> item().ifPresent(this::refresh), this::revalidate, this::passFocusOn));
        });
    }

    protected String title(Item item) {
        return item.name();
    }

    @Override
    protected void componentShowing() {
        SwingUtilities.invokeLater(() -> {
            if (isOpened()) {
                follow();
            }
        });
    }

    @Override
    protected void componentOpened() {
        controller.model().changes().addChangeListener(follower);
        follow();
    }

    @Override
    protected void componentClosed() {
        if (!deleted) {
            controller.model().changes().removeChangeListener(follower);
        }
    }

    @Override
    protected final String preferredID() {
        return Words.id(face());
    }

    /** Adds what the window is to be like after a restart. */
    protected abstract void store(Properties state);

    protected abstract void recall(Properties state);

    @Override
    public final void writeExternal(ObjectOutput out) throws IOException {
        super.writeExternal(out);
        Properties state = new Properties();
        store(state);
        viewState.forEach((key, value) -> state.put(OF_VIEWS + key, value));
        state.setProperty("item", id);
        out.writeObject(state);
    }

    @Override
    public final void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
        super.readExternal(in);
        Properties state = (Properties) in.readObject();
        id = state.getProperty("item", "");
        state.stringPropertyNames().stream()
                .filter(key -> key.startsWith(OF_VIEWS))
                .forEach(key -> viewState.setProperty(key.substring(OF_VIEWS.length()), state.getProperty(key)));
        recall(state);
    }
}
