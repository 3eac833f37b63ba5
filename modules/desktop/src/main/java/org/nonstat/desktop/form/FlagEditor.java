package org.nonstat.desktop.form;

import javax.swing.JCheckBox;
import javax.swing.JComponent;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.ui.PlainText;

/** A box to tick, which bears the field's title itself. */
final class FlagEditor implements Editor {

    private final JCheckBox box;
    private final String usual;

    FlagEditor(Parameter<?> parameter, Runnable edited) {
        usual = parameter.defaultText().orElse("false");
        box = new JCheckBox(PlainText.of(parameter.title()), Boolean.parseBoolean(usual));
        box.setOpaque(false);
        box.addActionListener(event -> edited.run());
    }

    @Override
    public JComponent component() {
        return box;
    }

    @Override
    public String value() {
        String ticked = Boolean.toString(box.isSelected());
        return ticked.equals(usual) ? "" : ticked;
    }

    @Override
    public void show(String value) {
        box.setSelected(Boolean.parseBoolean(value.isEmpty() ? usual : value));
    }
}
