package org.nonstat.desktop;

import java.awt.Color;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.nonstat.api.Words;

/** Keeps text from users' files from being taken for HTML by Swing. */
final class PlainText {
    private PlainText() {}

    /** Swing looks for the tag at the very start only, so an invisible character before it is enough. */
    static String text(String text) {
        return Words.printable(text.startsWith("<") ? "\u200B" + text : text);
    }

    /** A wrapping, selectable paragraph that looks like a label. */
    static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        ((javax.swing.text.DefaultCaret) area.getCaret()).setUpdatePolicy(javax.swing.text.DefaultCaret.NEVER_UPDATE);
        area.setCaretColor(new Color(0, true));
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setBorder(null);
        area.setFont(UIManager.getFont("Label.font"));
        return area;
    }
}
