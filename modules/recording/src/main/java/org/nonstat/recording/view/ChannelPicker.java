package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;

/** The list of channels to tick, and the choice of how many are on the screen. */
final class ChannelPicker {
    private static final int WIDTH = 260;
    private static final int ROWS = 13;

    private ChannelPicker() {}

    static JPopupMenu of(ViewerModel model) {
        List<String> names = model.traces().names();
        JList<String> list = Controls.named(new JList<>(names.toArray(String[]::new)), text("picker.list"));
        Consumer<Set<String>> hide = hidden -> {
            model.set(model.setting().hiding(hidden));
            list.repaint();
        };
        JCheckBox box = new JCheckBox();
        list.setCellRenderer((owner, name, row, selected, focused) -> {
            box.setText(PlainText.of(name));
            box.setSelected(!model.setting().hidden().contains(name));
            box.setOpaque(true);
            box.setBackground(selected ? Theme.blend(Theme.accent(), 0.18) : owner.getBackground());
            return box;
        });
        // With Shift the list selects a run, and all of that follows the one that was clicked.
        Runnable toggle = () -> {
            Set<String> hidden = new HashSet<>(model.setting().hidden());
            if (list.getLeadSelectionIndex() >= 0 && hidden.contains(names.get(list.getLeadSelectionIndex()))) {
                list.getSelectedValuesList().forEach(hidden::remove);
            } else {
                hidden.addAll(list.getSelectedValuesList());
            }
            hide.accept(hidden);
        };
        list.addMouseListener(Controls.onClick(event -> toggle.run()));
        list.getActionMap().put("addToSelection", Controls.action("", toggle));
        list.setVisibleRowCount(Math.min(ROWS, names.size()));
        Flow lanes = new Flow(Theme.GAP, Paragraph.quiet(text("picker.lanes")));
        IntStream.of(4, 8, 16)
                .filter(count -> count < names.size())
                .forEach(count -> lanes.add(Controls.link(Integer.toString(count), () -> model.setLanes(count))));
        lanes.add(Controls.link(text("picker.fitting"), () -> model.setLanes(0)));
        lanes.add(Controls.link(text("picker.squeezed"), () -> model.setLanes(Integer.MAX_VALUE)));
        Stack content = Controls.padded(
                new Stack(
                        Theme.TIGHT,
                        new Flow(
                                Theme.MARGIN,
                                Controls.link(text("picker.all"), () -> hide.accept(Set.of())),
                                Controls.link(text("picker.none"), () -> hide.accept(Set.copyOf(names)))),
                        new JScrollPane(list),
                        lanes),
                Theme.GAP);
        content.setPreferredSize(content.sizeFor(WIDTH));
        JPopupMenu popup = new JPopupMenu();
        popup.add(content);
        SwingUtilities.invokeLater(list::requestFocusInWindow);
        return popup;
    }
}
