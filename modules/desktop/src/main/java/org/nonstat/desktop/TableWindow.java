package org.nonstat.desktop;

import org.openide.awt.UndoRedo;

/** A new table that is in no file yet. */
final class TableWindow extends Pane {
    private static final long serialVersionUID = 1L;

    private final DataEditor editor;

    TableWindow(DataEditor editor) {
        super("New table");
        this.editor = editor;
        add(editor);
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
