package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.nonstat.api.Context;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Theme;

/** The bar below a sheet: find, replace, and go to a row. */
final class SheetSearch {

    private final SheetView view;
    private final JTextField soughtBox = field(text("sheet.find"), 10);
    private final JTextField replacement = field(text("sheet.replaceWith"), 10);

    SheetSearch(SheetView view) {
        this.view = view;
    }

    JComponent bar() {
        JTextField row = field(text("sheet.goTo"), 7);
        Controls.key(view, "D-F", soughtBox::requestFocusInWindow);
        Controls.key(view, "D-G", row::requestFocusInWindow);
        row.addActionListener(event -> view.select(
                row.getText().strip().matches("\\d{1,9}")
                        ? Integer.parseInt(row.getText().strip())
                        : 0,
                1));
        soughtBox.addActionListener(event -> find());
        return Controls.padded(
                new Flow(
                        Theme.TIGHT,
                        soughtBox,
                        Controls.button(text("sheet.next"), this::find),
                        replacement,
                        Controls.button(text("sheet.all"), this::replaceAll),
                        row),
                Theme.GAP);
    }

    private static JTextField field(String name, int width) {
        JTextField field = Controls.named(new JTextField(width), name);
        Controls.hint(field, name);
        return field;
    }

    /** The cells that hold the text, from one after a given cell round to it. */
    private static Stream<Sheet.Edit> matches(Sheet in, String sought, long after, Context context) {
        long cells = (long) in.rows() * in.columns();
        return LongStream.rangeClosed(1, sought.isEmpty() ? 0 : cells)
                .mapToObj(k -> {
                    if (k % 65_536 == 0) {
                        context.progress(text("sheet.searching"), k / (double) cells);
                    }
                    int row = (int) ((after + k) % cells / in.columns());
                    int column = (int) ((after + k) % in.columns());
                    return new Sheet.Edit(row, column, in.get(row, column));
                })
                .filter(cell -> cell.text().contains(sought));
    }

    private void find() {
        Sheet now = view.sheet();
        String sought = soughtBox.getText();
        long after = Math.max(
                -1,
                (long) view.table().getSelectedRow() * now.columns()
                        + view.table().getSelectedColumn()
                        - 1);
        Background.run(
                text("sheet.searching"),
                context -> matches(now, sought, after, context).findFirst(),
                found -> found.ifPresentOrElse(
                        cell -> view.select(cell.row(), cell.column() + 1),
                        () -> Dialogs.status(text("sheet.notFound"))));
    }

    private void replaceAll() {
        Sheet now = view.sheet();
        String sought = soughtBox.getText();
        String other = replacement.getText();
        Background.run(
                text("sheet.searching"),
                context -> matches(now, sought, -1, context)
                        .limit(SheetView.MOST_EDITS)
                        .map(cell -> new Sheet.Edit(
                                cell.row(), cell.column(), cell.text().replace(sought, other)))
                        .toList(),
                changes -> {
                    if (now.equals(view.sheet()) && !changes.isEmpty()) {
                        view.apply(now.with(changes));
                        Dialogs.status(
                                changes.size() == SheetView.MOST_EDITS
                                        ? text("sheet.replacedMost", Words.count(SheetView.MOST_EDITS))
                                        : text("sheet.replaced", Words.count(changes.size())));
                    } else {
                        Dialogs.status(changes.isEmpty() ? text("sheet.notFound") : text("sheet.changed"));
                    }
                });
    }
}
