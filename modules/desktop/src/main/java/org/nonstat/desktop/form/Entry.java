package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Insets;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.ui.Typing;

/** A box to type one value in, with a unit and small buttons at its end. The other typed controls are made of these. */
final class Entry implements Editor {

    private final JTextField box = new JTextField();
    private final Box trailing = Box.createHorizontalBox();
    private final Parameter<?> parameter;
    private final UnaryOperator<String> toStored;
    private final UnaryOperator<String> toTyped;
    private UnaryOperator<String> chosenAs;
    private boolean wide;

    Entry(
            Parameter<?> parameter,
            String name,
            UnaryOperator<String> toStored,
            UnaryOperator<String> toTyped,
            Runnable edited) {
        this.parameter = parameter;
        this.toStored = toStored;
        this.toTyped = toTyped;
        chosenAs = toTyped;
        Controls.named(box, name).putClientProperty("JTextField.trailingComponent", trailing);
        Controls.onEdit(box, edited);
        chosen("");
    }

    static Entry ofText(Parameter<?> parameter, String name, Runnable edited) {
        return new Entry(parameter, name, String::strip, stored -> stored, edited);
    }

    static Entry ofNumber(Parameter<?> parameter, String name, Runnable edited) {
        return new Entry(
                parameter,
                name,
                typed -> Spelling.stored(parameter, typed),
                stored -> Spelling.typed(parameter, stored),
                edited);
    }

    static String unit(Parameter<?> parameter) {
        String unit = parameter.quantity().unit();
        return Spelling.isPercent(parameter) ? ("% " + unit).strip() : unit;
    }

    /** The unit is of a number, so it goes while a formula is typed. */
    Entry withUnit(String unit) {
        return withUnit(unit, true);
    }

    Entry withUnit(String unit, boolean whileEmpty) {
        if (!unit.isEmpty()) {
            JLabel label = Paragraph.quiet(unit);
            label.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, Theme.TIGHT + 1));
            Controls.onEdit(
                    box,
                    () -> label.setVisible((whileEmpty && value().isEmpty())
                            || (Spelling.isNumber(value()) && !box.getText().contains("%"))));
            label.setVisible(whileEmpty);
            trailing.add(label);
        }
        return this;
    }

    /** Adds a button that opens a menu, as Alt+Down does. */
    Entry withMenu(JButton button, Supplier<JPopupMenu> menu) {
        button.addActionListener(event -> {
            box.requestFocusInWindow();
            menu.get().show(box, 0, box.getHeight());
        });
        return withButton(button);
    }

    Entry withMenu(Glyph glyph, Supplier<JPopupMenu> menu) {
        return withMenu(
                Controls.tool(
                        glyph, text("field.choose", box.getAccessibleContext().getAccessibleName()), () -> {}),
                menu);
    }

    Entry withButton(JButton button) {
        button.setFocusable(false);
        trailing.add(button);
        Controls.key(box, "A-DOWN", button::doClick);
        return this;
    }

    /** Makes it a spinner, which the keys Up and Down also turn. */
    Entry withSteps() {
        Box arrows = Box.createVerticalBox();
        for (int way : new int[] {1, -1}) {
            JButton arrow = Controls.tool(
                    way > 0 ? Glyph.STEP_UP : Glyph.STEP_DOWN,
                    way > 0 ? text("field.more") : text("field.less"),
                    () -> step(way));
            arrow.setMargin(new Insets(0, 2, 0, 2));
            arrow.setFocusable(false);
            arrows.add(arrow);
            Controls.key(box, way > 0 ? "UP" : "DOWN", () -> step(way));
        }
        trailing.add(arrows);
        return this;
    }

    private void step(int way) {
        String from = value().isEmpty() ? String.valueOf(box.getClientProperty(Entry.class)) : value();
        double next = Spelling.isNumber(from) ? Math.rint(Double.parseDouble(from)) + way : 1;
        type(Words.exact(Math.max(parameter.least(), Math.min(parameter.most(), next))));
    }

    Entry spellingChosen(UnaryOperator<String> spelling) {
        chosenAs = spelling;
        return this;
    }

    Entry wide() {
        wide = true;
        return this;
    }

    /** Sets the text as if the user had typed it. */
    void type(String words) {
        box.setText(words);
        box.requestFocusInWindow();
    }

    void hint(String words) {
        Controls.hint(box, words);
    }

    @Override
    public JComponent component() {
        return box;
    }

    @Override
    public String value() {
        return toStored.apply(box.getText());
    }

    @Override
    public void show(String value) {
        box.setText(toTyped.apply(value));
        box.setCaretPosition(0);
        Typing.forget(box);
    }

    @Override
    public void chosen(String value) {
        String usual = parameter.defaultText().orElse("");
        box.putClientProperty(Entry.class, usual.isEmpty() ? value : usual);
        hint(
                usual.isEmpty()
                        ? emptyText(parameter, chosenAs.apply(value))
                        : toTyped.apply(usual).replaceAll(",(?=\\p{L})", ", "));
    }

    /** What an empty field without a default stands for. */
    static String emptyText(Parameter<?> parameter, String chosen) {
        if (!parameter.emptyText().isEmpty()) {
            return parameter.emptyText();
        }
        return chosen.isEmpty() ? text("field.automatic") : text("field.chosen", chosen);
    }

    @Override
    public boolean isWide() {
        return wide;
    }
}
