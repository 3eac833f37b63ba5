package org.nonstat.output.internal;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.DoubleFunction;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Axis;
import org.nonstat.api.Words;

/** JFreeChart axes that read the same in every locale and time zone. */
public final class Axes {
    private static final int LONGEST_LABEL = 48;
    private static final int LONGEST_STACKED_LABEL = 28;

    /** More names than this have no room side by side, and only some are written. */
    private static final int MOST_NAMES = 70;

    private Axes() {}

    public static ValueAxis horizontal(Axis axis, Palette palette) {
        ValueAxis made = of(axis, palette, LONGEST_LABEL, MOST_NAMES);
        made.setLowerMargin(0.01);
        made.setUpperMargin(0.02);
        return made;
    }

    /** The label of one of several panels must not run into the next, or into the title. */
    static ValueAxis vertical(Axis axis, Palette palette, boolean stacked) {
        return of(axis, palette, stacked ? LONGEST_STACKED_LABEL : LONGEST_LABEL, Integer.MAX_VALUE);
    }

    static ValueAxis of(Axis axis, Palette palette) {
        return of(axis, palette, LONGEST_LABEL, Integer.MAX_VALUE);
    }

    private static ValueAxis of(Axis axis, Palette palette, int longestLabel, int mostNames) {
        String label = Words.printable(axis.label());
        ValueAxis made = switch (axis.scale()) {
            case LINEAR -> linear(value -> Words.rounded(value, 9));
            case PERCENT -> linear(value -> Words.rounded(100 * value, 9) + "%");
            case LOGARITHMIC -> new RoundLogAxis();
            case CALENDAR -> calendar(null);
            case TIME_OF_DAY -> calendar("HH:mm:ss");
            case NAMES -> axis.names().size() > mostNames ? someNames(axis.names()) : names(axis.names());
        };
        made.setLabel(label.length() > longestLabel ? label.substring(0, longestLabel) + "…" : label);
        made.setLabelFont(Palette.FONT);
        made.setTickLabelFont(Palette.FONT.deriveFont(11f));
        made.setLabelPaint(palette.text());
        made.setTickLabelPaint(palette.text());
        made.setAxisLinePaint(palette.faint());
        made.setTickMarkPaint(palette.faint());
        return made;
    }

    /** JFreeChart counts time in milliseconds, and a chart's description in microseconds. */
    public static double unit(Axis axis) {
        return axis.scale() == Axis.Scale.CALENDAR || axis.scale() == Axis.Scale.TIME_OF_DAY ? 1e-3 : 1;
    }

    private static NumberAxis linear(DoubleFunction<String> text) {
        NumberAxis axis = new NumberAxis();
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setAutoRangeMinimumSize(1e-30);
        axis.setTickLabelInsets(new RectangleInsets(5, 14, 5, 6));
        axis.setNumberFormatOverride(new NumberFormat() {
            @Override
            public StringBuffer format(double value, StringBuffer to, FieldPosition position) {
                // A tick at zero is computed as a sum, and may miss it by a rounding error.
                return to.append(
                        text.apply(Math.abs(value) < 1e-9 * axis.getRange().getLength() ? 0 : value));
            }

            @Override
            public StringBuffer format(long value, StringBuffer to, FieldPosition position) {
                return format((double) value, to, position);
            }

            @Override
            public Number parse(String source, ParsePosition position) {
                throw new UnsupportedOperationException();
            }
        });
        return axis;
    }

    private static DateAxis calendar(@Nullable String pattern) {
        TimeZone utc = TimeZone.getTimeZone("UTC");
        DateAxis axis = new DateAxis(null, utc, Locale.UK);
        axis.setTickLabelInsets(new RectangleInsets(2, 14, 2, 14));
        if (pattern != null) {
            SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.ROOT);
            format.setTimeZone(utc);
            axis.setDateFormatOverride(format);
        }
        return axis;
    }

    private static NumberAxis someNames(List<String> names) {
        NumberAxis axis = linear(place -> place < 0 || place > names.size() - 1
                ? " ".repeat(2 * names.get(0).length())
                : Words.printable(names.get((int) Math.round(place))));
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        return axis;
    }

    private static SymbolAxis names(List<String> names) {
        SymbolAxis axis =
                new SymbolAxis(null, names.stream().map(Words::printable).toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setTickLabelInsets(new RectangleInsets(0, 4, 0, 4));
        return axis;
    }
}
