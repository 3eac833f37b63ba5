package org.nonstat.desktop.ui;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Font;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JSeparator;

/** A heading that opens and closes what stands below it. */
public final class Fold extends Row {

    private final JButton button;
    private final Paragraph note = Paragraph.quiet("");
    private boolean open;

    public Fold(String title, double size, Consumer<Boolean> toggled) {
        super(Theme.GAP);
        button = Controls.link(title, () -> {
            setOpen(!open);
            toggled.accept(open);
        });
        button.setFont(Theme.font(Font.BOLD, size));
        button.setForeground(Theme.ink());
        JSeparator rule = new JSeparator();
        rule.setForeground(Theme.line());
        natural(button).natural(note).wide(rule);
        setBorder(BorderFactory.createEmptyBorder(Theme.TIGHT, 0, 0, 0));
        setOpen(false);
        setNote("");
    }

    public void setOpen(boolean now) {
        open = now;
        button.setIcon((open ? Glyph.DOWN : Glyph.RIGHT).icon());
        button.getAccessibleContext().setAccessibleDescription(open ? text("fold.open") : text("fold.closed"));
    }

    public void setNote(String words) {
        note.say(words);
    }
}
