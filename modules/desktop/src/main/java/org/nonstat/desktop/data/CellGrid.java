package org.nonstat.desktop.data;

import java.awt.Component;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.TableCellEditor;
import javax.swing.table.TableModel;
import org.nonstat.desktop.ui.Controls;

/** A table to edit as a spreadsheet is: typing replaces a cell, Enter goes down, and a cell that is being typed in is unsaved work. */
final class CellGrid extends JTable {

    CellGrid(TableModel model, String name, Draft<?> draft) {
        super(model);
        Controls.named(this, name);
        setShowGrid(true);
        putClientProperty("terminateEditOnFocusLost", true);
        // Ctrl+Tab is the platform's, so there would be no other way out.
        Controls.leaveByTab(this);
        getActionMap().put("selectNextRowCell", Controls.action("", () -> {
            finishTyping();
            changeSelection(
                    Math.min(getRowCount() - 1, getSelectedRow() + 1), Math.max(0, getSelectedColumn()), false, false);
        }));
        addPropertyChangeListener("tableCellEditor", event -> draft.setTyping(event.getNewValue() != null));
    }

    @Override
    public Component prepareEditor(TableCellEditor editor, int row, int column) {
        Component box = super.prepareEditor(editor, row, column);
        if (box instanceof JTextField field) {
            field.selectAll();
        }
        return box;
    }

    void finishTyping() {
        if (isEditing()) {
            getCellEditor().stopCellEditing();
        }
    }
}
