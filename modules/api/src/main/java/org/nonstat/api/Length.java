package org.nonstat.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length as the user gives it: a count of values ({@code 5000}) or a duration ({@code 20s}, {@code 4h}). */
public final class Length {
    private static final Pattern FORM = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,15})?) ?(ms|s|min|m|h|d|w|)");
    private static final Map<String, Double> SECONDS =
            Map.of("ms", 1e-3, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0, "w", 604_800.0);

    private final double amount;
    private final String unit;

    /** The parameter that gave it, for errors; or an empty string. */
    private final String parameter;

    private Length(double amount, String unit) {
        this(amount, unit, "");
    }

    private Length(double amount, String unit, String parameter) {
        this.parameter = parameter;
        this.amount = amount;
        this.unit = unit;
    }

    /**
     * Reads a length. The units are ms, s, m or min, h, d and w.
     *
     * @throws IllegalArgumentException if the text is none
     */
    public static Length parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (form.matches()) {
            Length length = new Length(Double.parseDouble(form.group(1)), form.group(2));
            if (length.isDuration()
                    || (length.amount == Math.rint(length.amount) && length.amount <= Integer.MAX_VALUE)) {
                return length;
            }
        }
        throw new IllegalArgumentException("a count of values such as 1000, or a duration such as 20s, 5min, 4h or 1d");
    }

    /** Reads a list of lengths and of ranges {@code FIRST:LAST:STEP} with both ends included. */
    static List<Length> parseList(String text) {
        List<Length> lengths = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            List<Length> range =
                    Arrays.stream(item.split(":", -1)).map(Length::parse).toList();
            if (range.size() == 1) {
                lengths.add(range.get(0));
                continue;
            }
            Length first = range.get(0);
            if (range.size() != 3 || range.stream().anyMatch(end -> end.isDuration() != first.isDuration())) {
                throw new IllegalArgumentException("a range FIRST:LAST:STEP of counts alone or of durations alone");
            }
            double[] ends = range.stream()
                    .mapToDouble(end -> end.isDuration() ? end.seconds() : end.amount)
                    .toArray();
            for (double amount : Ranges.expand(ends[0], ends[1], ends[2])) {
                lengths.add(new Length(amount, first.isDuration() ? "s" : ""));
            }
        }
        return List.copyOf(lengths);
    }

    public boolean isDuration() {
        return !unit.isEmpty();
    }

    /** Returns the seconds of a duration; NaN for a count. */
    public double seconds() {
        return amount * SECONDS.getOrDefault(unit, Double.NaN);
    }

    /**
     * Returns the number of values that this length has on a timeline.
     *
     * @throws NonstatException if it is a duration and the timeline has no rate, or it is shorter than one step
     */
    public int on(Timeline timeline) {
        if (!isDuration()) {
            return (int) amount;
        }
        double rate = timeline.rate()
                .orElseThrow(() -> refusal(
                        "the duration " + this + " needs a regular step, and this series has none",
                        "Give a count of values, or the sampling rate with --rate"));
        long count = Math.round(seconds() * rate);
        if (count == 0 && amount > 0) {
            throw refusal(
                    "the duration " + this + " is shorter than the series' step of " + Words.brief(1 / rate) + " s",
                    "Give a longer one");
        }
        return (int) Math.min(count, Integer.MAX_VALUE);
    }

    /** Returns the different numbers of values that some lengths have on a timeline, in ascending order. */
    public static List<Integer> on(Timeline timeline, List<Length> lengths) {
        return lengths.stream()
                .map(length -> length.on(timeline))
                .distinct()
                .sorted()
                .toList();
    }

    private NonstatException refusal(String problem, String advice) {
        NonstatException error = NonstatException.badUsage(problem, advice);
        return parameter.isEmpty() ? error : error.about(parameter);
    }

    Length givenFor(String name) {
        return new Length(amount, unit, name);
    }

    boolean isZero() {
        return amount == 0;
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString() + unit;
    }
}
