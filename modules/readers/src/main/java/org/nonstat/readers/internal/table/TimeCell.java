package org.nonstat.readers.internal.table;

import java.util.Locale;
import java.util.Set;
import org.nonstat.api.Clock;

/** Reads a date, a time of day or both from one cell, in any usual spelling. The results stay until the next call. */
final class TimeCell {
    static final long NO_TIME = -1;
    private static final int LONGEST = 80;
    private static final Set<String> FILLERS =
            Set.of("t", "m", "st", "nd", "rd", "th", "de", "of", "at", "г", "uhr", "年", "月", "日", "년", "월", "일");

    /** A {@link WrittenDate}. */
    long date;

    /** Microseconds since midnight. */
    long time;

    boolean zoned;
    long offset;

    private final long[] numbers = new long[7];
    private final int[] widths = new int[7];
    private int count;
    private int namedMonth;
    private boolean quarter;
    private boolean dashed;
    private char[] text = {};
    private int at;
    private int end;
    private int width;

    boolean parse(Row row, int cell) {
        text = row.text();
        at = row.from(cell);
        end = row.to(cell);
        date = WrittenDate.NONE;
        time = NO_TIME;
        zoned = false;
        quarter = false;
        dashed = false;
        offset = 0;
        count = 0;
        namedMonth = 0;
        if (end - at > LONGEST || !hasDigit() || text[at] == '-') {
            return false;
        }
        while (at < end) {
            if (!token()) {
                return false;
            }
        }
        return count == 0 ? (time != NO_TIME && namedMonth == 0) : (assemble() && WrittenDate.isPossible(date));
    }

    private boolean hasDigit() {
        for (int i = at; i < end; i++) {
            if (isDigitAt(i)) {
                return true;
            }
        }
        return false;
    }

    private boolean token() {
        char c = text[at];
        if (isDigitAt(at)) {
            return number();
        }
        if (Character.isLetter(c)) {
            return word();
        }
        if ((c == '+' || c == '-') && (time != NO_TIME || zoned) && isDigitAt(at + 1)) {
            return zone();
        }
        if ((c == '(' || c == '[') && time != NO_TIME) {
            at = end; // the zone's name after its offset
            return true;
        }
        dashed |= c == '-' || c == '/';
        at++;
        return Row.isSpace(c) || "-/.,_'".indexOf(c) >= 0;
    }

    private boolean isDigitAt(int i) {
        return i < end && text[i] >= '0' && text[i] <= '9';
    }

    private boolean follows(char c) {
        return at < end && text[at] == c && isDigitAt(at + 1);
    }

    private long digits() {
        int from = at;
        long value = 0;
        while (isDigitAt(at) && at - from < 18) {
            value = value * 10 + text[at++] - '0';
        }
        width = at - from;
        return value;
    }

    private long digitsAfterSign() {
        at++;
        return digits();
    }

    private boolean number() {
        long value = digits();
        if (time == NO_TIME && width <= 3 && follows(':')) {
            return clock(value);
        }
        if (count == numbers.length) {
            return false;
        }
        numbers[count] = value;
        widths[count++] = width;
        return true;
    }

    private boolean clock(long hours) {
        long minutes = digitsAfterSign();
        boolean hasSeconds = follows(':');
        long seconds = hasSeconds ? digitsAfterSign() : 0;
        boolean hasFraction = follows('.') || (hasSeconds && (follows(',') || follows(':')));
        long fraction = hasFraction ? micros(digitsAfterSign(), width) : 0;
        // 12:34.5 is minutes and seconds.
        return (hasFraction && !hasSeconds)
                ? setTime(0, hours, minutes, fraction)
                : setTime(hours, minutes, seconds, fraction);
    }

    private static long micros(long fraction, int digits) {
        return digits <= 6 ? fraction * (long) Math.pow(10, 6 - digits) : fraction / (long) Math.pow(10, digits - 6);
    }

    private boolean setTime(long hours, long minutes, long seconds, long fraction) {
        time = ((hours * 60 + minutes) * 60 + seconds) * Clock.SECOND + fraction;
        return minutes < 60 && seconds <= 60 && (hours <= 24 || count == 0);
    }

    /** Sets the time from HHmm, HHmmss or HHmmssSSS. */
    boolean setCompactTime(long value, int digits) {
        long whole = digits == 4 ? value * 100 : digits == 9 ? value / 1000 : value;
        return (digits == 4 || digits == 6 || digits == 9)
                && whole <= 240_000
                && setTime(whole / 10_000, whole / 100 % 100, whole % 100, digits == 9 ? value % 1000 * 1000 : 0);
    }

    private boolean zone() {
        int sign = text[at] == '-' ? -1 : 1;
        long value = digitsAfterSign();
        long minutes = width > 2 ? value / 100 * 60 + value % 100 : value * 60 + (follows(':') ? digitsAfterSign() : 0);
        zoned = true;
        offset = sign * minutes * 60 * Clock.SECOND;
        return minutes <= 18 * 60;
    }

    private boolean word() {
        int from = at;
        while (at < end && Character.isLetter(text[at])) {
            at++;
        }
        String written = new String(text, from, at - from);
        String word = written.toLowerCase(Locale.ROOT);
        switch (word) {
            case "z", "utc", "gmt" -> zoned = true;
            case "q" -> quarter = true;
            case "am", "a", "pm", "p" -> {
                long half = Clock.DAY / 2;
                time = time == NO_TIME ? NO_TIME : time % half + (word.charAt(0) == 'p' ? half : 0);
                return time != NO_TIME;
            }
            default -> {
                return FILLERS.contains(word)
                        || calendarWord(word)
                        || (time != NO_TIME && written.matches("[A-Z]{2,5}"));
            }
        }
        return true;
    }

    private boolean calendarWord(String word) {
        int meaning = CalendarWords.meaning(word);
        namedMonth = meaning > 0 ? meaning : namedMonth;
        return meaning != CalendarWords.UNKNOWN;
    }

    private boolean assemble() {
        if (namedMonth > 0) {
            return withNamedMonth();
        }
        if (widths[0] >= 6) {
            return compact();
        }
        if (count == 2) {
            return yearAndPeriod();
        }
        if (count < 3 || widths[1] > 2 || widths[0] == 3 || widths[2] == 3 || widths[0] + widths[2] < 3) {
            return false;
        }
        date = widths[0] == 4
                ? WrittenDate.yearFirst(numbers[0], numbers[1], numbers[2])
                : WrittenDate.of(numbers[0], numbers[1], numbers[2]);
        return count == 3
                || (time == NO_TIME
                        && (count == 4
                                ? setCompactTime(numbers[3], widths[3])
                                : setTime(
                                        numbers[3],
                                        numbers[4],
                                        count > 5 ? numbers[5] : 0,
                                        count > 6 ? micros(numbers[6], widths[6]) : 0)));
    }

    private boolean withNamedMonth() {
        int year = count == 1 || widths[0] == 4 ? 0 : 1;
        date = WrittenDate.yearFirst(numbers[year], namedMonth, count == 1 ? 1 : numbers[1 - year]);
        return count <= 2 && (widths[year] == 4 || widths[year] == 2);
    }

    /** 2020-03, 03/2020, 2020M03 or 2020Q1. With a dot between them they would be a decimal number. */
    private boolean yearAndPeriod() {
        int year = widths[0] == 4 ? 0 : 1;
        long period = numbers[1 - year];
        date = WrittenDate.yearFirst(numbers[year], quarter ? Math.max(0, 3 * period - 2) : period, 1);
        return widths[year] == 4
                && widths[1 - year] <= 2
                && time == NO_TIME
                && (dashed || quarter || Character.isLetter(text[end - widths[1] - 1]));
    }

    /** yyMMdd, yyyyMMdd or ddMMyyyy, with a compact time joined to it or after it. */
    private boolean compact() {
        int timeDigits = Math.max(0, widths[0] - 8);
        long scale = (long) Math.pow(10, timeDigits);
        long day = numbers[0] / scale;
        if (widths[0] == 6) {
            date = WrittenDate.of(day / 10_000, day / 100 % 100, day % 100);
        } else if (day / 10_000 >= 1800 && day / 10_000 < 2200 && day / 100 % 100 <= 12) {
            date = WrittenDate.yearFirst(day / 10_000, day / 100 % 100, day % 100);
        } else if (day % 10_000 >= 1800 && day % 10_000 < 2200 && widths[0] == 8) {
            date = WrittenDate.of(day / 1_000_000, day / 10_000 % 100, day % 10_000);
        }
        if (timeDigits > 0) {
            return count == 1 && setCompactTime(numbers[0] % scale, timeDigits);
        }
        if (count == 1) {
            return widths[0] != 7;
        }
        boolean valid = time == NO_TIME && count <= 3 && setCompactTime(numbers[1], widths[1]);
        time += count == 3 ? micros(numbers[2], widths[2]) : 0;
        return valid;
    }
}
