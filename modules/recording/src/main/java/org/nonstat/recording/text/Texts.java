package org.nonstat.recording.text;

/** The texts of this module, which all stand in one bundle. */
public final class Texts {
    private Texts() {}

    public static String text(String key, Object... values) {
        return org.nonstat.desktop.ui.Texts.from("org.nonstat.recording.Bundle", Texts.class, key, values);
    }
}
