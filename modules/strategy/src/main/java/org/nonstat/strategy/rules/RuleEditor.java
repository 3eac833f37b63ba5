package org.nonstat.strategy.rules;

import static org.nonstat.strategy.text.Texts.text;

import java.awt.Font;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.spi.FieldEditor;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.functionals.internal.analysis.RuleLanguage;
import org.openide.util.lookup.ServiceProvider;

/** Gives every field that takes a rule an editor which knows the language. */
@ServiceProvider(service = FieldEditor.class)
public final class RuleEditor implements FieldEditor {
    @Override
    public boolean suits(Parameter<?> parameter) {
        return parameter.label().equals("RULE") && RuleLanguage.options().contains(parameter.name());
    }

    @Override
    public Control make(Parameter<?> parameter, Form form) {
        RuleArea area = new RuleArea(parameter.title(), parameter.emptyText());
        Controls.onEdit(area, form::edited);
        Stack whole = new Stack(1, area.framed());
        if (parameter.name().equals("long")) {
            JButton templates = Controls.menuLink(
                    text("rule.templates"),
                    () -> Controls.menu(Template.all().stream()
                            .map(template -> Controls.action(template.title(), () -> form.change(template::applied)))
                            .toList()));
            templates.setFont(Theme.font(Font.PLAIN, 0.92));
            whole.add(new Flow(0, templates));
        }
        return new Control() {
            @Override
            public JComponent component() {
                return whole;
            }

            @Override
            public JComponent input() {
                return area;
            }

            @Override
            public String value() {
                return area.getText().replaceAll("\\R", " ").strip();
            }

            @Override
            public void show(String value) {
                area.setText(value);
                area.setCaretPosition(0);
            }
        };
    }
}
