package org.nonstat.desktop.data;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.event.ChangeEvent;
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

    @Override
    public void editingStopped(ChangeEvent event) {
        int row = getEditingRow();
        int column = getEditingColumn();
        boolean byEnter = EventQueue.getCurrentEvent() instanceof KeyEvent key && key.getKeyCode() == KeyEvent.VK_ENTER;
        super.editingStopped(event);
        if (byEnter && row >= 0) {
            changeSelection(Math.min(getRowCount() - 1, row + 1), column, false, false);
        }
    }

    void finishTyping() {
        if (isEditing()) {
            getCellEditor().stopCellEditing();
        }
    }
}
