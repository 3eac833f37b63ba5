package org.nonstat.output.internal;

import org.nonstat.api.Words;

/** A page being written. Text reaches it only through methods that escape it. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    /** Adds our own markup, never a user's text. */
    Html markup(String html) {
        page.append(html);
        return this;
    }

    Html text(String text) {
        return markup(Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    /** Adds an element, unless its text is empty. The tag may carry attributes. */
    Html element(String tag, String text) {
        return text.isEmpty() ? this : markup("<" + tag + ">").text(text).markup("</" + tag.split(" ", 2)[0] + ">\n");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
