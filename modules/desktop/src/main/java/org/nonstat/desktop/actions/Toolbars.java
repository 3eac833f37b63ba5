package org.nonstat.desktop.actions;

import java.awt.Insets;
import java.awt.event.ActionListener;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JToolBar;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Theme;

/** The look of our parts of the toolbar. All that they do is in the menus too, so they do not take the focus. */
final class Toolbars {

    private Toolbars() {}

    static JToolBar strip() {
        JToolBar strip = new JToolBar();
        strip.setFloatable(false);
        strip.setOpaque(false);
        strip.setBorder(BorderFactory.createEmptyBorder());
        return strip;
    }

    static JButton button(String title, Glyph glyph, String tip, ActionListener work) {
        JButton button = new JButton(title, glyph.icon());
        button.setFocusable(false);
        button.setMargin(new Insets(Theme.TIGHT, 5, Theme.TIGHT, 5));
        button.setToolTipText(PlainText.tip(tip));
        button.addActionListener(work);
        return button;
    }
}
