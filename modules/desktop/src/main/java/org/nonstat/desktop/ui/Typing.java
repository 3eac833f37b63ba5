package org.nonstat.desktop.ui;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.JPasswordField;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.openide.awt.UndoRedo;
import org.openide.util.Utilities;

/** The undo of one text field. It takes back what was typed there, and when that is all gone it does nothing. */
public final class Typing {

    private static final long PAUSE_NANOSECONDS = 1_000_000_000L;

    private final JTextComponent field;
    private final History<String> history;
    private long typedAt;
    private boolean replaying;

    private Typing(JTextComponent field) {
        this.field = field;
        history = new History<>(field.getText());
        Controls.onEdit(field, this::record);
        history.addChangeListener(event -> replay());
        bind("D-Z", history::canUndo, history::undo);
        bind("D-Y", history::canRedo, history::redo);
        bind("DS-Z", history::canRedo, history::redo);
    }

    /** Returns the undo of a component if the user can type in it, and gives it one if it has none yet. */
    public static Optional<UndoRedo> of(@Nullable Component component) {
        if (!(component instanceof JTextComponent field) || !field.isEditable() || field instanceof JPasswordField) {
            return Optional.empty();
        }
        if (field.getClientProperty(Typing.class) == null) {
            field.putClientProperty(Typing.class, new Typing(field));
        }
        return Optional.of(((Typing) field.getClientProperty(Typing.class)).history);
    }

    /** Makes a field's present text the one that undo stops at, as when the user did not type it. */
    public static void forget(Component component) {
        if (component instanceof JTextComponent field
                && field.getClientProperty(Typing.class) instanceof Typing typing) {
            typing.history.reset(field.getText());
        }
    }

    private void bind(String stroke, BooleanSupplier possible, Runnable work) {
        field.getInputMap().put(Utilities.stringToKey(stroke), stroke);
        field.getActionMap().put(stroke, Controls.action(stroke, () -> {
            if (possible.getAsBoolean()) {
                work.run();
            }
        }));
    }

    private void record() {
        if (!replaying) {
            if (System.nanoTime() - typedAt > PAUSE_NANOSECONDS) {
                history.seal();
            }
            typedAt = System.nanoTime();
            String name = text("undo.typing");
            history.amend(name, name, field.getText());
        }
    }

    private void replay() {
        if (!history.now().equals(field.getText())) {
            replaying = true;
            field.setText(history.now());
            replaying = false;
        }
    }
}
