package org.nonstat.output.internal;

import java.util.regex.Pattern;
import org.nonstat.api.Words;

/** A page being written. Text reaches it only through methods that escape it. */
final class Html {
    private static final Pattern UNBROKEN = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|--[a-z][a-z-]{0,20}");

    private final StringBuilder page = new StringBuilder();

    /** Adds our own markup, never a user's text. */
    Html markup(String html) {
        page.append(html);
        return this;
    }

    Html text(String text) {
        return markup(escaped(text));
    }

    private static String escaped(String text) {
        return Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Adds a sentence as an element. Its dates and options are kept from breaking at their hyphens. */
    Html sentence(String tag, String text) {
        return text.isEmpty()
                ? this
                : wrap(tag, UNBROKEN.matcher(escaped(text)).replaceAll("<span class=\"whole\">$0</span>"));
    }

    private Html wrap(String tag, String html) {
        return markup("<" + tag + ">" + html + "</" + tag.split(" ", 2)[0] + ">\n");
    }

    /** Adds an element, unless its text is empty. The tag may carry attributes. */
    Html element(String tag, String text) {
        return text.isEmpty() ? this : wrap(tag, escaped(text));
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
