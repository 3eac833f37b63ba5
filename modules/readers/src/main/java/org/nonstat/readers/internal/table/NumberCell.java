package org.nonstat.readers.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a number as people write it: either decimal mark, grouped thousands, currency signs, percent, K, M and B. */
final class NumberCell {
    private static final int LONGEST = 400;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final String CURRENCY =
            "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|RUB|CHF|JPY|CNY|PLN|SEK|CAD|AUD|INR|BRL|руб\\.?|р\\.|zł|kr\\.?|Kč)";
    private static final Pattern DECORATED = Pattern.compile(
            "(?<open>\\()?(?<sign>[-+])? ?" + CURRENCY + "? ?(?<sign2>[-+(])? ?(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?)"
                    + "(?:[eEdD](?<exponent>[-+]?\\d{1,3}))? ?(?<scale>[KkMBT]|К|М|тыс\\.?|млн|млрд)? ?(?:%|" + CURRENCY
                    + ")?(?<close>[-)])?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(?:([.,' ])\\d{3}(?:\\1\\d{3})*|(?:,\\d\\d)+,\\d{3})");
    private static final Map<String, Integer> SCALES =
            Map.of("K", 3, "k", 3, "К", 3, "тыс", 3, "M", 6, "М", 6, "млн", 6, "B", 9, "млрд", 9, "T", 12);

    /** What the last number read says about the decimal mark. */
    enum Evidence {
        /** It has neither dot nor comma. */
        NONE,
        /** Such as 1,234: it is a number under either mark, and not the same one. */
        DOUBTFUL,
        /** It is a number under this mark only. */
        FIRM
    }

    private Evidence evidence = Evidence.NONE;

    Evidence evidence() {
        return evidence;
    }

    static char otherMark(char mark) {
        return mark == '.' ? ',' : '.';
    }

    double parseEither(Row row, int cell) {
        double value = parse(row, cell, '.');
        return Double.isNaN(value) ? parse(row, cell, ',') : value;
    }

    /** Returns NaN if the cell is no finite number under this decimal mark. */
    double parse(Row row, int cell, char mark) {
        char[] text = row.text();
        int from = row.from(cell);
        int to = row.to(cell);
        int first = from < to && text[from] == '-' ? from + 1 : from;
        long digits = 0;
        int point = -1;
        for (int i = first; i < to; i++) {
            int digit = text[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (text[i] == mark && point < 0) {
                point = i;
            } else {
                return isExponent(text, first, i, to)
                        ? parseLong(text, from, to, point)
                        : parseDecorated(row.get(cell), mark);
            }
        }
        int count = to - first - (point < 0 ? 0 : 1);
        if (count == 0) {
            return Double.NaN;
        }
        if (count >= POWERS.length) {
            return parseLong(text, from, to, point);
        }
        boolean likeThousands = to - point == 4 && point > first && point - first <= 3 && text[first] != '0';
        evidence = point < 0 ? Evidence.NONE : likeThousands ? Evidence.DOUBTFUL : Evidence.FIRM;
        // Both operands are exact, so the one division rounds correctly.
        double value = point < 0 ? digits : digits / POWERS[to - point - 1];
        return first > from ? -value : value;
    }

    private static boolean isExponent(char[] text, int first, int at, int to) {
        boolean afterDigit = at > first && (isDigit(text[at - 1]) || at > first + 1);
        if (!afterDigit || (text[at] | 0x20) != 'e' || at + 1 == to) {
            return false;
        }
        int start = text[at + 1] == '-' || text[at + 1] == '+' ? at + 2 : at + 1;
        int end = start;
        while (end < to && isDigit(text[end])) {
            end++;
        }
        return end == to && end > start;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** A plain number with many digits or an exponent. */
    private double parseLong(char[] text, int from, int to, int point) {
        if (to - from > LONGEST) {
            return Double.NaN;
        }
        evidence = point < 0 ? Evidence.NONE : Evidence.FIRM;
        double value = point >= 0 && text[point] == ','
                ? JavaDoubleParser.parseDouble(new String(text, from, to - from).replace(',', '.'))
                : JavaDoubleParser.parseDouble(text, from, to - from);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private double parseDecorated(String cell, char mark) {
        if (cell.length() > 64 || cell.indexOf(':') >= 0) {
            return Double.NaN;
        }
        Matcher parts = DECORATED.matcher(normalised(cell));
        if (!parts.matches()) {
            return Double.NaN;
        }
        String signs = Stream.of("open", "sign", "sign2", "close")
                .map(parts::group)
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
        String plain = plain(parts.group("digits"), mark);
        if (plain == null || !Set.of("", "+", "-", "()").contains(signs)) {
            return Double.NaN;
        }
        int exponent = (parts.group("exponent") == null ? 0 : Integer.parseInt(parts.group("exponent")))
                + (parts.group("scale") == null
                        ? 0
                        : SCALES.getOrDefault(parts.group("scale").replace(".", ""), 0));
        boolean marked = parts.group("digits").chars().anyMatch(c -> c == '.' || c == ',');
        evidence = !marked
                ? Evidence.NONE
                : plain(parts.group("digits"), otherMark(mark)) == null ? Evidence.FIRM : Evidence.DOUBTFUL;
        double value = JavaDoubleParser.parseDouble(plain + "e" + exponent);
        return !Double.isFinite(value) ? Double.NaN : signs.isEmpty() || signs.equals("+") ? value : -value;
    }

    /** Takes off a spreadsheet's ways to keep a number as text, and makes typographic signs plain. */
    private static String normalised(String cell) {
        String bare = cell.startsWith("=\"") && cell.endsWith("\"") && cell.length() > 2
                ? cell.substring(2, cell.length() - 1)
                : cell;
        StringBuilder plain = new StringBuilder();
        for (int i = bare.startsWith("'") ? 1 : 0; i < bare.length(); i++) {
            char typed = bare.charAt(i);
            char c = typed >= '！' && typed <= '～' ? (char) (typed - '！' + '!') : typed;
            plain.append(Row.isSpace(c) ? ' ' : c == '−' || c == '–' ? '-' : c == '’' ? '\'' : c);
        }
        return plain.toString();
    }

    /** Returns the digits with a dot and no grouping, or null if they are not written so under this mark. */
    private static @Nullable String plain(String digits, char mark) {
        int point = digits.indexOf(mark);
        String whole = point < 0 ? digits : digits.substring(0, point);
        String fraction = point < 0 ? "" : digits.substring(point + 1);
        boolean valid = whole.length() + fraction.length() > 0
                && fraction.chars().allMatch(Character::isDigit)
                && (whole.chars().allMatch(Character::isDigit)
                        || GROUPED.matcher(whole).matches());
        return valid ? whole.replaceAll("\\D", "") + "." + fraction : null;
    }
}
