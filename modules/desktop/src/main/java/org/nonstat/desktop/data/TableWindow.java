package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nonstat.api.Dataset;
import org.nonstat.api.Series;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.window.Pane;
import org.openide.awt.UndoRedo;

/** A new table that is in no file yet. */
public final class TableWindow extends Pane {

    private static final long serialVersionUID = 1L;

    private final DataEditor editor;

    private TableWindow(Sheet sheet) {
        setTitle(text("sheet.new"));
        setIcon(Glyph.DATA.image());
        editor = new DataEditor(sheet, "table", Optional::empty);
        offer(List.of(editor.draft().unsaved()));
        add(editor);
    }

    /** Makes an empty table with the columns that the user names. */
    public static void begin() {
        Dialogs.ask(text("sheet.new"), text("sheet.columns"), text("sheet.usualColumns"))
                .ifPresent(names -> new TableWindow(new Sheet(Dataset.builder("", Dataset.Kind.TABLE)
                                .series(Arrays.stream(names.split(",", -1))
                                        .map(column -> Series.of(column.strip()))
                                        .toList())
                                .build()))
                        .bringUp());
    }

    @Override
    public boolean canClose() {
        return editor.finished().mayClose();
    }

    @Override
    protected UndoRedo ownUndo() {
        return editor.draft().history();
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }
}
