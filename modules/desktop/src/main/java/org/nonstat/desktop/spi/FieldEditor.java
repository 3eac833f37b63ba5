package org.nonstat.desktop.spi;

import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;

/** A control of its own for some fields of the forms. Register it with {@code @ServiceProvider(service = FieldEditor.class)}. */
public interface FieldEditor {
    /** The control of one field. It gets the whole width of the form. */
    interface Control {
        JComponent component();

        /** Returns the part that takes the focus. */
        JComponent input();

        /** Returns the text to store, which is empty for the default. */
        String value();

        void show(String value);
    }

    /** The form that a control stands in. The desktop implements it. */
    interface Form {
        /** Says that the control's value has changed. */
        void edited();

        /** Changes several fields at once. */
        void change(UnaryOperator<Arguments> edit);
    }

    boolean suits(Parameter<?> parameter);

    Control make(Parameter<?> parameter, Form form);
}
