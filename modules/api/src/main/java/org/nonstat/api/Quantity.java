package org.nonstat.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What sort of thing a value is. It decides how the value is spelt for people, in a sentence, a table or a window. JSON and
 * CSV keep the value itself.
 *
 * <pre>{@code Quantity.RETURN.spell(0.0261)   // +2.61%}</pre>
 */
public final class Quantity {
    /** The sorts of value. Later releases may add more. */
    public enum Kind {
        NUMBER,
        COUNT,
        SHARE,
        RETURN,
        PRICE,
        P_VALUE,
        TIME,
        DURATION,
        LENGTH,
        PLACE,
        TEXT
    }

    /** A statistic, to three or four digits: 0.205. It is also the quantity of a value that nobody described. */
    public static final Quantity NUMBER = new Quantity(Kind.NUMBER);

    /** A number of things, or the mean of such numbers: 310,381. */
    public static final Quantity COUNT = new Quantity(Kind.COUNT);

    /** A fraction of a whole: 0.0007 is 0.07%. */
    public static final Quantity SHARE = new Quantity(Kind.SHARE);

    /** A gain or a loss as a fraction, with its sign: +2.61%. */
    public static final Quantity RETURN = new Quantity(Kind.RETURN);

    /** A price or another reading in the units of its series, to five digits: 1.0835. */
    public static final Quantity PRICE = new Quantity(Kind.PRICE);

    /** The chance of a result at least as striking, were there nothing to find: 0.039, or &lt; 0.001. */
    public static final Quantity P_VALUE = new Quantity(Kind.P_VALUE);

    /** A moment, as the text that {@link Timeline#timeText} gives: 2018-03-01 09:30, or 4 min 5 s into a recording. */
    public static final Quantity TIME = new Quantity(Kind.TIME);

    /** A number of seconds: 7 min 29 s. */
    public static final Quantity DURATION = new Quantity(Kind.DURATION);

    /** A number of successive values of a series; {@link #lengthOf} also gives its duration. */
    public static final Quantity LENGTH = new Quantity(Kind.LENGTH);

    /** A row of a series as it was read, from 0; {@link #placeOn} spells it as its time. */
    public static final Quantity PLACE = new Quantity(Kind.PLACE);

    /** A name or a word, which is never reworded. */
    public static final Quantity TEXT = new Quantity(Kind.TEXT);

    private static final String MISSING = "-";
    private static final int PRICE_DIGITS = 5;

    private final Kind kind;
    private final String unit;
    private final @Nullable Timeline timeline;

    private Quantity(Kind kind) {
        this(kind, "", null);
    }

    private Quantity(Kind kind, String unit, @Nullable Timeline timeline) {
        this.kind = kind;
        this.unit = unit;
        this.timeline = timeline;
    }

    /** Returns the quantity of a length of a series, as it was read: 3,000 bars (about 2.1 days). */
    public static Quantity lengthOf(Series series) {
        boolean regular = series.timeline().rate().isPresent();
        String noun =
                series.role() == Series.Role.LETTER ? "letter" : series.role().isPrice() && regular ? "bar" : "value";
        return new Quantity(Kind.LENGTH, noun, series.timeline());
    }

    /** Returns the quantity of a row of a series, which is spelt as its time where it has one, else as "row 1,000". */
    public static Quantity placeOn(Timeline timeline) {
        return new Quantity(Kind.PLACE, "", timeline);
    }

    /** Returns this quantity with a unit, which follows a value in a sentence and stands in the heading of a column. */
    public Quantity in(String newUnit) {
        return new Quantity(kind, newUnit, timeline);
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the unit, or an empty string. */
    public String unit() {
        return kind == Kind.LENGTH && timeline != null ? unit + "s" : unit;
    }

    /** Returns the timeline that a length or a place is on, by which a face can go from a table's row to a chart. */
    public Optional<Timeline> timeline() {
        return Optional.ofNullable(timeline);
    }

    /** Returns a value as a sentence has it, with its unit: 3,000 bars (about 2.1 days); p = 0.039. */
    public String spell(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(this::spell).collect(Collectors.joining(", "));
        }
        String bare = bare(value);
        if (!(value instanceof Number number) || bare.equals(MISSING)) {
            return bare;
        }
        return switch (kind) {
            case P_VALUE -> bare.startsWith("<") ? "p " + bare : "p = " + bare;
            case LENGTH -> length(bare, number.doubleValue());
            case PLACE -> isTimed() ? bare : "row " + bare;
            default -> withUnit(bare);
        };
    }

    /** Returns two values as "2,410.5 to 2,607.1", with more digits if the usual ones would not tell them apart. */
    public String spell(double low, double high) {
        if (low != high && Double.isFinite(high - low) && (kind == Kind.NUMBER || kind == Kind.PRICE)) {
            double closeness = Math.max(Math.abs(low), Math.abs(high)) / Math.abs(high - low);
            int digits = Math.min(17, (int) Math.log10(closeness) + 2);
            if (digits > (kind == Kind.PRICE ? PRICE_DIGITS : 3)) {
                return Numerals.significant(low, digits) + " to " + withUnit(Numerals.significant(high, digits));
            }
        }
        return kind == Kind.PLACE ? spell(low) + " to " + spell(high) : bare(low) + " to " + spell(high);
    }

    /** Returns a value as a cell has it, under a heading that gives the unit. What is missing is a dash. */
    public String bare(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(this::bare).collect(Collectors.joining(", "));
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? digits(number) : MISSING;
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (value == null) {
            return MISSING;
        }
        String text = Words.printable(value.toString());
        return kind == Kind.TEXT ? text : Times.readable(text);
    }

    private String digits(Number number) {
        double value = number.doubleValue();
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return switch (kind) {
            case NUMBER ->
                number instanceof Integer || number instanceof Long
                        ? Words.count(number.longValue())
                        : Numerals.brief(value);
            case COUNT, LENGTH -> whole ? Words.count((long) value) : Numerals.brief(value);
            case SHARE -> Numerals.percent(value);
            case RETURN -> (value >= 1e-9 ? "+" : "") + Numerals.percent(value);
            case PRICE ->
                whole && Math.abs(value) < 1e12 ? Words.count((long) value) : Numerals.significant(value, PRICE_DIGITS);
            case P_VALUE -> Numerals.pValue(value);
            case TIME, DURATION -> Times.duration(value);
            case PLACE -> place(number.longValue());
            case TEXT -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        };
    }

    private String withUnit(String bare) {
        return unit.isEmpty() ? bare : bare + " " + Words.printable(unit);
    }

    private boolean isTimed() {
        return timeline != null && timeline.clock() != Clock.NONE && timeline.size() > 0;
    }

    /** The end of a stretch may be one past the last row, and is then given the last time. */
    private String place(long row) {
        if (timeline == null || !isTimed()) {
            return Words.count(row);
        }
        return Times.place(timeline, Math.min(timeline.indexAtRow(row), timeline.size() - 1));
    }

    private String length(String bare, double count) {
        String counted = bare + " " + (unit.isEmpty() ? "value" : unit) + (count == 1 ? "" : "s");
        if (timeline == null || !isTimed() || timeline.size() < 2 || count <= 0) {
            return counted;
        }
        // Nights and weekends count, as they do for one who waits; a stretch within a session has none.
        double span = (timeline.time(timeline.size() - 1) - timeline.time(0)) / (double) Clock.SECOND;
        double calendar = count * span / (timeline.size() - 1);
        double unbroken = count / timeline.rate().orElse(Double.NaN);
        if (Math.abs(calendar / unbroken - 1) < 0.005) {
            return counted + " (" + Times.duration(unbroken) + ")";
        }
        double seconds = unbroken <= 6 * 3600 || count == 1 ? unbroken : calendar;
        return seconds > 0
                ? counted + " (about " + Times.roughly(seconds) + (Double.isNaN(unbroken) ? " on average)" : ")")
                : counted;
    }

    @Override
    public String toString() {
        return Words.id(kind) + (unit.isEmpty() ? "" : " in " + unit());
    }
}
