package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Dimension;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.PlainText;

/** The list of the data's series, to choose one from or to tick several in. */
final class SeriesPicker {

    private static final int MOST_SHOWN = 14;

    private SeriesPicker() {}

    static JPopupMenu of(DataHints hints, Entry entry) {
        JPopupMenu popup = new JPopupMenu();
        List<String> names = hints.series();
        // A name with a comma in it is given by its number.
        List<String> ids = IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i).contains(",") ? Integer.toString(i + 1) : names.get(i))
                .toList();
        Set<String> ticked = Arrays.stream(entry.value().split(",", -1))
                .map(String::strip)
                .filter(ids::contains)
                .collect(Collectors.toCollection(HashSet::new));
        JList<String> list = Controls.named(
                new JList<>(Stream.concat(Stream.of(text("field.automatic")), names.stream())
                        .map(PlainText::of)
                        .toArray(String[]::new)),
                text("field.series"));
        IntConsumer choose = row -> {
            if (row == 0 || !hints.severalSeries()) {
                ticked.clear();
                popup.setVisible(false);
            }
            if (row > 0 && !ticked.add(ids.get(row - 1))) {
                ticked.remove(ids.get(row - 1));
            }
            ((JTextField) entry.component())
                    .setText(ids.stream().filter(ticked::contains).collect(Collectors.joining(",")));
            list.repaint();
        };
        if (hints.severalSeries()) {
            JCheckBox box = new JCheckBox();
            list.setCellRenderer((owner, name, row, selected, focused) -> {
                box.setText(name);
                box.setSelected(row == 0 ? ticked.isEmpty() : ticked.contains(ids.get(row - 1)));
                box.setOpaque(true);
                box.setBackground(
                        selected ? UIManager.getColor("List.selectionInactiveBackground") : owner.getBackground());
                return box;
            });
        }
        list.setSelectedIndex(0);
        list.setVisibleRowCount(Math.min(MOST_SHOWN, names.size() + 1));
        list.addMouseListener(Controls.onClick(event -> choose.accept(list.locationToIndex(event.getPoint()))));
        Controls.key(list, "ENTER", () -> choose.accept(list.getSelectedIndex()));
        list.getActionMap().put("addToSelection", Controls.action("", () -> choose.accept(list.getSelectedIndex())));
        JScrollPane scrolled = Controls.scrolled(list);
        scrolled.setPreferredSize(new Dimension(
                Math.max(entry.component().getWidth(), scrolled.getPreferredSize().width),
                scrolled.getPreferredSize().height));
        popup.add(scrolled);
        SwingUtilities.invokeLater(list::requestFocusInWindow);
        return popup;
    }
}
