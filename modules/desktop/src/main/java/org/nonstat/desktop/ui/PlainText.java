package org.nonstat.desktop.ui;

import org.jspecify.annotations.Nullable;
import org.nonstat.api.Words;

/** Keeps text from users' files from being taken for HTML by Swing. */
public final class PlainText {

    private static final int LONGEST_TIP_LINE = 60;

    private PlainText() {}

    /** Swing looks for the tag at the very start only, so an invisible character before it is enough. */
    public static String of(String text) {
        return Words.printable(text.startsWith("<") ? "\u200B" + text : text);
    }

    /** Returns a tool tip that wraps, or null for no text. */
    public static @Nullable String tip(String text) {
        if (text.length() <= LONGEST_TIP_LINE) {
            return text.isEmpty() ? null : of(text);
        }
        return "<html><p width='340'>"
                + Words.printable(text).replace("&", "&amp;").replace("<", "&lt;");
    }
}
