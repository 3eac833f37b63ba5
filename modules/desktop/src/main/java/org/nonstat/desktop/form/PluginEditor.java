package org.nonstat.desktop.form;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.spi.FieldEditor;
import org.nonstat.desktop.ui.Plugins;
import org.nonstat.desktop.ui.Typing;
import org.openide.util.Lookup;

/** A control that a plugin gives a field. */
record PluginEditor(FieldEditor.Control control) implements Editor {
    static Optional<Editor> of(Parameter<?> parameter, Runnable edited, Consumer<UnaryOperator<Arguments>> changed) {
        FieldEditor.Form form = new FieldEditor.Form() {
            @Override
            public void edited() {
                edited.run();
            }

            @Override
            public void change(UnaryOperator<Arguments> edit) {
                changed.accept(edit);
            }
        };
        return Plugins.ask(
                () -> Lookup.getDefault().lookupAll(FieldEditor.class).stream()
                        .filter(editor -> editor.suits(parameter))
                        .findFirst()
                        .<Editor>map(editor -> new PluginEditor(editor.make(parameter, form))),
                Optional.empty());
    }

    @Override
    public JComponent component() {
        return control.component();
    }

    @Override
    public JComponent input() {
        return control.input();
    }

    @Override
    public String value() {
        return control.value();
    }

    @Override
    public void show(String value) {
        control.show(value);
        Typing.forget(input());
    }

    @Override
    public boolean isWide() {
        return true;
    }
}
