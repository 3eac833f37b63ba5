package org.nonstat.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and names as they are written in findings and files. The output is the same in every locale. */
public final class Words {
    private static final int MOST_LISTED = 4;

    private static final int LONGEST_QUOTE = 60;
    private static final Pattern KEY = Pattern.compile("[a-z][a-zA-Z0-9]*(-[a-z0-9]+)*");
    private static final Pattern WORD_BREAK = Pattern.compile("-|(?<=[a-z0-9])(?=[A-Z])");

    private Words() {}

    /** Returns "A, B and C", or for more than four items "A, B, C and 9 more". */
    public static String listed(List<String> items) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        int named = Math.min(items.size(), MOST_LISTED) - 1;
        return String.join(", ", items.subList(0, named)) + " and "
                + (items.size() <= MOST_LISTED ? items.get(named) : count((long) items.size() - named) + " more");
    }

    /** Returns a whole number with grouped thousands: 310,381. */
    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Returns a count with its noun, which takes an s in the plural: 1 pair, 2 pairs. */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns a number to three significant digits, with all its whole digits kept. */
    public static String brief(double number) {
        return rounded(number, 3);
    }

    /** Returns a number to the given significant digits, with all its whole digits kept. */
    public static String rounded(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "undefined" : number > 0 ? "infinity" : "-infinity";
        }
        double size = Math.abs(number);
        boolean plain = size == 0 || (size >= 1e-7 && size < 1e15);
        int kept = plain && size >= 1 ? Math.max(digits, (int) Math.log10(size) + 1) : digits;
        BigDecimal value =
                BigDecimal.valueOf(number).round(new MathContext(kept)).stripTrailingZeros();
        return plain ? value.toPlainString() : Numerals.power(value);
    }

    /** Returns a share as a percentage: 0.0512 is 5.12%. */
    public static String percent(double share) {
        return Double.isFinite(share) ? brief(100 * share) + "%" : brief(share);
    }

    /** Returns text that parses back to exactly this number: 2668, 0.25, 1.5E-9. */
    public static String exact(double number) {
        return number == (long) number && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }

    /** Returns text from a user's file in quotes, shortened if it is long. */
    public static String quoted(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "'";
    }

    /** Returns the text on one line, with no character that a terminal would obey. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return safe.toString();
    }

    /** Returns a key or an id as a title: {@code meanError} and {@code mean-error} are "Mean error". Other text stays. */
    public static String title(String key) {
        if (!KEY.matcher(key).matches()) {
            return printable(key);
        }
        String words = WORD_BREAK.matcher(key).replaceAll(" ").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Returns the name that a constant has in options and results: LOG_RETURN is log-return. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
