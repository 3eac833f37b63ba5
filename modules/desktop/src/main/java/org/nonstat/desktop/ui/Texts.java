package org.nonstat.desktop.ui;

import java.text.MessageFormat;
import java.util.Locale;
import org.openide.util.NbBundle;

/** The texts of the desktop, which all stand in one bundle. */
public final class Texts {

    private static final String BUNDLE = "org.nonstat.desktop.Bundle";

    /** What goes before a key in an annotation. */
    public static final String KEY = BUNDLE + "#";

    private Texts() {}

    public static String text(String key, Object... values) {
        return from(BUNDLE, Texts.class, key, values);
    }

    /** Returns a text of the bundle of another module, which a class of that stands for. */
    public static String from(String bundle, Class<?> module, String key, Object... values) {
        String pattern = NbBundle.getBundle(bundle, Locale.getDefault(), module.getClassLoader())
                .getString(key);
        return values.length == 0 ? pattern : MessageFormat.format(pattern, values);
    }
}
