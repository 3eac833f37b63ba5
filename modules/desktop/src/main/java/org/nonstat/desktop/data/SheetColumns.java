package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;

/** Adds, renames and deletes the columns of a sheet, from a menu that its headings also have. */
final class SheetColumns {
    private final SheetView view;

    SheetColumns(SheetView view) {
        this.view = view;
        JTable table = view.table();
        table.getTableHeader().addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                int column = table.columnAtPoint(event.getPoint());
                if (SwingUtilities.isRightMouseButton(event)) {
                    if (!table.isColumnSelected(column)) {
                        view.markColumn(column, false);
                    }
                    menu().show(event.getComponent(), event.getX(), event.getY());
                } else if (event.getClickCount() == 2 && column > 0) {
                    SwingUtilities.invokeLater(() -> rename(column - 1));
                }
            }
        });
    }

    /** Its items are about the columns that are marked. */
    JPopupMenu menu() {
        Sheet sheet = view.sheet();
        int[] marked = Arrays.stream(view.table().getSelectedColumns())
                .filter(column -> column > 0)
                .map(column -> column - 1)
                .toArray();
        JPopupMenu menu = new JPopupMenu();
        menu.add(Controls.action(text("column.add"), () -> add(sheet.columns())));
        if (marked.length == 0) {
            menu.add(text("column.mark")).setEnabled(false);
            return menu;
        }
        String first = sheet.name(marked[0]);
        menu.add(Controls.action(text("column.insert", first), () -> add(marked[0])));
        menu.add(Controls.action(text("column.rename", first), () -> rename(marked[0])));
        menu.add(Controls.action(
                        marked.length == 1
                                ? text("column.delete", first)
                                : text("column.deleteSeveral", Words.count(marked.length)),
                        () -> view.apply(view.sheet().withoutColumns(marked))))
                .setEnabled(marked.length < sheet.columns());
        return menu;
    }

    private void add(int at) {
        ask(text("column.addTitle"), "").ifPresent(name -> {
            view.apply(view.sheet().withColumn(at, name));
            view.select(0, at + 1);
            view.table().requestFocusInWindow();
        });
    }

    private void rename(int column) {
        ask(text("column.renameTitle"), view.sheet().name(column))
                .ifPresent(name -> view.apply(view.sheet().renamed(column, name)));
    }

    /** Asks for a name that is new. A column may change the letter case of its own. */
    private Optional<String> ask(String title, String present) {
        Optional<String> answer = Dialogs.ask(title, text("item.name"), present).filter(name -> !name.equals(present));
        if (answer.filter(
                        name -> !name.equalsIgnoreCase(present) && view.sheet().hasName(name))
                .isPresent()) {
            Dialogs.complain(text("column.taken", answer.get()));
            return Optional.empty();
        }
        return answer;
    }
}
