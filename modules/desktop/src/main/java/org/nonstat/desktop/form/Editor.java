package org.nonstat.desktop.form;

import javax.swing.JComponent;

/** The control of one field. Its value is the text that is stored, and is empty for the default. */
interface Editor {

    JComponent component();

    /** The part that takes the focus first. */
    default JComponent input() {
        return component();
    }

    String value();

    void show(String value);

    /** Tells what the analysis chose while the field was empty. */
    default void chosen(String value) {}

    /** Whether it needs the whole width of the form, with its title above. */
    default boolean isWide() {
        return false;
    }
}
