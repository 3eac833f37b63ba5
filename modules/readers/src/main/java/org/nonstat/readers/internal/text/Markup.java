package org.nonstat.readers.internal.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nonstat.api.Dataset;
import org.nonstat.api.Words;

/** Takes from a text what its author did not write. */
final class Markup {
    private static final Pattern BOOK_START =
            Pattern.compile("(?m)^\\*{3} ?START OF (THE|THIS) PROJECT GUTENBERG[^*]{0,500}\\*{3}");
    private static final Pattern BOOK_END =
            Pattern.compile("(?m)^(\\*{3} ?END OF (THE|THIS) PROJECT GUTENBERG|End of (the |this )?Project Gutenberg)");
    private static final Pattern LOCUS = Pattern.compile("<(f[^>;]*)(;\\w+)?>(.*)");
    private static final Pattern RARE_GLYPH = Pattern.compile("@(\\d{3});");

    /** Rare glyphs have numbers and no letters; each becomes a character of the private use area. */
    private static final int PRIVATE_USE = 0xE000;

    private Markup() {}

    static boolean isIvtff(String text) {
        return text.startsWith("#=IVTFF");
    }

    static String strip(String text, Dataset.Builder notes) {
        if (isIvtff(text)) {
            notes.guess("markup", "IVTFF, removed");
            return transliteration(text);
        }
        Matcher start = BOOK_START.matcher(text);
        Matcher end = BOOK_END.matcher(text);
        int from = start.find() ? start.end() : 0;
        int to = end.find(from) ? end.start() : text.length();
        if (to - from < text.length()) {
            notes.warning("Left out Project Gutenberg's header and licence, "
                    + Words.count(text.length() - to + from, "character") + ".");
        }
        return text.substring(from, to);
    }

    /** Keeps the first transcriber's version of each line, and the first of alternative readings. */
    private static String transliteration(String text) {
        Map<String, String> lines = new LinkedHashMap<>();
        text.replaceAll("/\\s*\\R/", "")
                .lines()
                .map(LOCUS::matcher)
                .filter(Matcher::matches)
                .forEach(line -> lines.putIfAbsent(line.group(1), line.group(3)));
        String bare = String.join("\n", lines.values())
                .replaceAll("<[^<>\\n]*>", " ")
                .replaceAll("\\[([^:\\[\\]\\n]*)[^\\[\\]\\n]*+\\]", "$1");
        return RARE_GLYPH
                .matcher(bare)
                .replaceAll(glyph -> Character.toString(PRIVATE_USE + Integer.parseInt(glyph.group(1))));
    }
}
