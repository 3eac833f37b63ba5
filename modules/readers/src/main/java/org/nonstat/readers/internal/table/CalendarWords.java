package org.nonstat.readers.internal.table;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of months and weekdays in the languages that exports come in. They are loaded when first needed. */
final class CalendarWords {
    static final int WEEKDAY = 0;
    static final int UNKNOWN = -1;

    private static final Map<String, Integer> ENGLISH = wordsOf(List.of("en"));

    private CalendarWords() {}

    /** Returns the month from 1 to 12, {@link #WEEKDAY} or {@link #UNKNOWN} for a lower-case word. */
    static int meaning(String word) {
        Integer english = ENGLISH.get(word);
        return english != null ? english : Others.WORDS.getOrDefault(word, UNKNOWN);
    }

    private static final class Others {
        static final Map<String, Integer> WORDS =
                wordsOf(List.of("ru", "de", "fr", "es", "it", "pt", "nl", "pl", "tr", "uk", "sv"));
    }

    private static Map<String, Integer> wordsOf(List<String> languages) {
        Map<String, Integer> words = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        List<Locale> locales = languages.stream().map(Locale::forLanguageTag).toList();
        for (Locale locale : locales) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                    String name = bare(month.getDisplayName(style, locale));
                    words.putIfAbsent(name, month.getValue());
                    // French juin and juillet begin alike.
                    if (name.length() > 3 && !name.startsWith("jui")) {
                        words.putIfAbsent(name.substring(0, 3), month.getValue());
                    }
                }
            }
        }
        for (Locale locale : locales) {
            for (DayOfWeek day : DayOfWeek.values()) {
                words.putIfAbsent(bare(day.getDisplayName(TextStyle.FULL, locale)), WEEKDAY);
                words.putIfAbsent(bare(day.getDisplayName(TextStyle.SHORT, locale)), WEEKDAY);
            }
        }
        return Map.copyOf(words);
    }

    private static String bare(String name) {
        return name.replace(".", "").toLowerCase(Locale.ROOT);
    }
}
