package org.nonstat.desktop.ui;

import java.util.function.Supplier;

/** Keeps a plugin's fault from taking a window with it. */
public final class Plugins {
    private Plugins() {}

    /** Returns a plugin's answer or, with a word in the status bar, another if it fails. */
    public static <T> T ask(Supplier<T> question, T otherwise) {
        try {
            return question.get();
        } catch (RuntimeException | LinkageError e) {
            Dialogs.status(FieldWords.common().explain(e));
            return otherwise;
        }
    }
}
