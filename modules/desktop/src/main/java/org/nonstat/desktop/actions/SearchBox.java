package org.nonstat.desktop.actions;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.nonstat.api.Descriptor;
import org.nonstat.desktop.study.Catalogue;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Theme;
import org.openide.windows.TopComponent;

/** A text field with a list of the analyses that match it. The focus stays in the field, whose keys move in the list. */
final class SearchBox extends JTextField {

    private static final int MOST_SHOWN = 8;
    private static final int LIST_WIDTH = 600;

    private final JList<Descriptor> list = Controls.named(new JList<>(), text("search.list"));
    private final JPopupMenu popup = new JPopupMenu();

    SearchBox() {
        Controls.named(this, text("search.name"));
        Controls.hint(this, text("search.hint"));
        putClientProperty("JTextField.leadingIcon", Glyph.SEARCH.icon());
        setPreferredSize(new Dimension(Theme.scaled(170), getPreferredSize().height));
        setMaximumSize(getPreferredSize());
        list.setFocusable(false);
        list.setCellRenderer((owner, analysis, row, selected, focused) -> row(analysis, selected));
        list.addMouseListener(Controls.onClick(event -> choose()));
        popup.setFocusable(false);
        Controls.onEdit(this, () -> SwingUtilities.invokeLater(this::search));
        addActionListener(event -> choose());
        Controls.key(this, "DOWN", () -> move(1));
        Controls.key(this, "UP", () -> move(-1));
        Controls.key(this, "ESCAPE", this::leave);
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                popup.setVisible(false);
            }
        });
    }

    private static Component row(Descriptor analysis, boolean selected) {
        JPanel row = new JPanel(new GridLayout(2, 1));
        JLabel summary = new JLabel(PlainText.of(analysis.summary()));
        summary.setFont(Theme.font(Font.PLAIN, 0.92));
        summary.setForeground(Theme.quiet());
        summary.setBorder(BorderFactory.createEmptyBorder(0, 20, 0, 0));
        row.add(new JLabel(
                PlainText.of(analysis.title()), Glyph.of(analysis.category()).icon(), SwingConstants.LEADING));
        row.add(summary);
        row.setBackground(selected ? UIManager.getColor("List.selectionInactiveBackground") : Theme.paper());
        row.setBorder(BorderFactory.createEmptyBorder(Theme.TIGHT, Theme.GAP, Theme.TIGHT, Theme.GAP));
        return Controls.named(row, analysis.title());
    }

    void begin() {
        requestFocusInWindow();
        selectAll();
    }

    private List<Descriptor> found() {
        return getText().isBlank()
                ? List.of()
                : Catalogue.search(Installed.analyses().values().stream().toList(), getText()).stream()
                        .limit(MOST_SHOWN)
                        .toList();
    }

    private void search() {
        List<Descriptor> found = found();
        list.setListData(found.toArray(Descriptor[]::new));
        list.setFixedCellWidth(Theme.scaled(LIST_WIDTH));
        list.setSelectedIndex(0);
        if (getText().isBlank() || !isShowing()) {
            popup.setVisible(false);
            return;
        }
        Controls.replace(popup, found.isEmpty() ? Controls.padded(new JLabel(text("search.none")), Theme.GAP) : list);
        popup.pack();
        popup.show(this, getWidth() - popup.getPreferredSize().width, getHeight());
    }

    private void move(int by) {
        list.setSelectedIndex(Math.max(0, Math.min(list.getModel().getSize() - 1, list.getSelectedIndex() + by)));
        Optional.ofNullable(list.getSelectedValue())
                .ifPresent(chosen -> getAccessibleContext().setAccessibleDescription(chosen.title()));
    }

    /** Enter may come before the list has caught up with the last letter. */
    private void choose() {
        found().stream().skip(Math.max(0, list.getSelectedIndex())).findFirst().ifPresent(chosen -> {
            leave();
            SwingUtilities.invokeLater(() -> Installed.analysis(chosen.id()).ifPresent(Analyses::start));
        });
    }

    private void leave() {
        setText("");
        popup.setVisible(false);
        Optional.ofNullable(TopComponent.getRegistry().getActivated()).ifPresent(TopComponent::requestFocusInWindow);
    }
}
