package org.nonstat.api;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells times and durations for people. */
final class Times {
    private static final Pattern ELAPSED =
            Pattern.compile("PT(?=.)(-?\\d{1,12}H)?(-?\\d{1,2}M)?(-?\\d{1,2}(\\.\\d{1,9})?S)?");
    private static final Pattern OF_DAY =
            Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)T)?(\\d\\d:\\d\\d)(:\\d\\d(?:\\.\\d{1,3})?)\\d*(Z?)");
    private static final double DAY = 86_400;
    private static final long MINUTE = 60 * Clock.SECOND;

    private Times() {}

    /** Rewrites what {@link Clock#format} gives. Any other text is returned as it is. */
    static String readable(String iso) {
        if (ELAPSED.matcher(iso).matches()) {
            Duration elapsed = Duration.parse(iso);
            return elapsed(elapsed.getSeconds() + elapsed.getNano() / 1e9);
        }
        Matcher time = OF_DAY.matcher(iso);
        if (!time.matches()) {
            return iso;
        }
        return (time.group(1) == null ? "" : time.group(1) + " ")
                + time.group(2)
                + (time.group(3).equals(":00") ? "" : time.group(3))
                + (time.group(4).isEmpty() ? "" : " UTC");
    }

    /** The time of a value, no finer and no fuller than it takes to find it in its series. */
    static String place(Timeline timeline, int index) {
        Clock clock = timeline.clock();
        long time = timeline.time(index);
        if (clock != Clock.ELAPSED) {
            long first = timeline.time(0);
            long last = timeline.time(timeline.size() - 1);
            long grain = last - first > 365 * Clock.DAY ? MINUTE : last - first > MINUTE ? Clock.SECOND : 1;
            time -= Math.floorMod(time, grain);
            if (timeline.rate().orElse(1) * DAY <= 1.001 && clock.hasDates()) {
                clock = Clock.DATE;
            } else if (clock == Clock.LOCAL
                    && first < last
                    && Math.floorDiv(first, Clock.DAY) == Math.floorDiv(last, Clock.DAY)) {
                clock = Clock.TIME_OF_DAY;
            }
        }
        return readable(String.valueOf(clock.format(time)));
    }

    /** A moment of a recording keeps its seconds however late it is, so that it can be found there. */
    private static String elapsed(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3600
                ? duration(seconds)
                : pair(whole / 3600, "h", whole / 60 % 60, "min") + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
    }

    /** The two largest units: 7 min 29 s. */
    static String duration(double seconds) {
        if (seconds < 0) {
            return "-" + duration(-seconds);
        }
        if (seconds > 0 && seconds < 0.9995) {
            return Words.brief(seconds * 1000) + " ms";
        }
        if (seconds < 59.95) {
            return Words.brief(seconds) + " s";
        }
        long whole = Math.round(seconds);
        if (whole < 3600) {
            return pair(whole / 60, "min", whole % 60, "s");
        }
        long minutes = Math.round(seconds / 60);
        if (minutes < 24 * 60) {
            return pair(minutes / 60, "h", minutes % 60, "min");
        }
        long hours = Math.round(seconds / 3600);
        if (hours < 24 * 10) {
            return Words.count(hours / 24, "day") + (hours % 24 == 0 ? "" : " " + hours % 24 + " h");
        }
        return seconds < 730 * DAY
                ? Words.count(Math.round(seconds / DAY), "day")
                : Numerals.brief(seconds / (365.25 * DAY)) + " years";
    }

    /** One unit and about two digits: 2 days. */
    static String roughly(double seconds) {
        double[] sizes = {365.25 * DAY, 30.44 * DAY, DAY, 3600, 60};
        String[] names = {"year", "month", "day", "hour", "minute"};
        for (int i = 0; i < sizes.length; i++) {
            double amount = seconds / sizes[i];
            if (amount >= (names[i].equals("month") ? 2 : 0.98)) {
                String digits = Words.rounded(amount, 2);
                return digits + " " + names[i] + (digits.equals("1") ? "" : "s");
            }
        }
        return duration(seconds);
    }

    private static String pair(long large, String largeUnit, long small, String smallUnit) {
        return Words.count(large) + " " + largeUnit + (small == 0 ? "" : " " + small + " " + smallUnit);
    }
}
