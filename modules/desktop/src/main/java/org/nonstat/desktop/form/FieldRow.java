package org.nonstat.desktop.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;

/** A field on the screen: its title, its control, and below them any mistake. */
final class FieldRow {

    private static final int TITLE_WIDTH = 112;

    private final Editor editor;
    private final Paragraph mistake = Paragraph.quiet("").in(Theme.alert());
    private final Stack whole = new Stack(2);

    /** The stored value that the control stands for. */
    private String known = "";

    /** Whether the control is being filled, or its edit is being passed on. Neither may set off the other. */
    private boolean busy = true;

    FieldRow(
            Field field,
            String help,
            Supplier<DataHints> hints,
            Consumer<String> edited,
            Consumer<UnaryOperator<Arguments>> changed) {
        Parameter<?> parameter = field.parameter();
        editor = PluginEditor.of(parameter, () -> take(edited), changed)
                .orElseGet(() -> Editors.of(parameter, hints, () -> take(edited)));
        busy = false;
        Paragraph title = new Paragraph(parameter.title());
        title.setLabelFor(editor.input());
        title.setToolTipText(PlainText.tip(help));
        editor.input().getAccessibleContext().setAccessibleDescription(help);
        if (editor instanceof FlagEditor) {
            editor.component().setToolTipText(PlainText.tip(help));
            whole.add(editor.component());
        } else if (editor.isWide()) {
            whole.hold(List.of(title, editor.component()));
        } else {
            whole.add(new Row(Theme.TIGHT + 2)
                    .fixed(title, Theme.scaled(TITLE_WIDTH))
                    .wide(editor.component()));
        }
        whole.add(mistake);
        mistake.say("");
    }

    private void take(Consumer<String> edited) {
        if (!busy) {
            busy = true;
            edited.accept(editor.value());
            busy = false;
        }
    }

    JComponent component() {
        return whole;
    }

    Editor editor() {
        return editor;
    }

    /** Shows a stored value. What the user is typing is left alone while it means that value. */
    void show(String value) {
        if (!busy && !value.equals(known)) {
            busy = true;
            editor.show(value);
            busy = false;
        }
        known = value;
    }

    void blame(String words) {
        mistake.say(words);
        editor.input().putClientProperty("JComponent.outline", words.isEmpty() ? null : "error");
    }
}
