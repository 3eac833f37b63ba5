package org.nonstat.desktop.form;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.PlainText;

/** One of some choices, by their titles. The first stands for the default. */
final class ChoiceEditor implements Editor {

    private static final int LONGEST_NARROW = 14;

    private final Parameter<?> parameter;
    private final List<String> ids = new ArrayList<>();
    private final JComboBox<String> box = new JComboBox<>();
    private String chosen = "";

    ChoiceEditor(Parameter<?> parameter, Runnable edited) {
        this.parameter = parameter;
        add("");
        parameter.choices().stream().filter(id -> !id.equals(usual())).forEach(this::add);
        box.setMaximumRowCount(18);
        box.setRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
                // What the analysis chose is told in the closed box alone, since it holds for the last run only.
                boolean told = index < 0 && box.getSelectedIndex() == 0 && usual().isEmpty() && !chosen.isEmpty();
                return super.getListCellRendererComponent(
                        list,
                        told ? PlainText.of(Entry.emptyText(parameter, chosen)) : value,
                        index,
                        selected,
                        focused);
            }
        });
        Controls.named(box, parameter.title()).addActionListener(event -> edited.run());
    }

    private String usual() {
        return parameter.defaultText().orElse("");
    }

    private void add(String id) {
        String named = id.isEmpty() ? usual() : id;
        ids.add(id);
        box.addItem(
                PlainText.of(named.isEmpty() ? Entry.emptyText(parameter, "") : FieldWords.choice(parameter, named)));
    }

    @Override
    public JComponent component() {
        return box;
    }

    @Override
    public String value() {
        return ids.get(Math.max(0, box.getSelectedIndex()));
    }

    @Override
    public void show(String value) {
        String id = value.equals(usual()) ? "" : value;
        if (!ids.contains(id)) {
            add(id);
        }
        box.setSelectedIndex(ids.indexOf(id));
    }

    @Override
    public void chosen(String value) {
        chosen = value.isEmpty() ? "" : FieldWords.choice(parameter, value);
        box.repaint();
    }

    @Override
    public boolean isWide() {
        return IntStream.range(0, box.getItemCount())
                .anyMatch(i -> box.getItemAt(i).length() > LONGEST_NARROW);
    }
}
