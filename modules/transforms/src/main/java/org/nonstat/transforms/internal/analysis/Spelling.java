package org.nonstat.transforms.internal.analysis;

import org.nonstat.api.Clock;
import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.transforms.internal.statistics.Extent;

/** How the values of a series, and its step, are spelt. */
final class Spelling {
    private Spelling() {}

    /** A value as the file has it. */
    static Quantity reading(Series series) {
        return switch (series.role()) {
            case VOLUME, ROW_NUMBER, LETTER -> Quantity.COUNT;
            default -> Quantity.PRICE;
        };
    }

    /** A mean or a quantile of the series that is analysed. */
    static Quantity location(Selection selection) {
        return switch (selection.transform().inverse()) {
            case EXP_SUM -> Quantity.RETURN;
            case IDENTITY ->
                (hasOneSign(selection.series()) ? Quantity.PRICE : Quantity.NUMBER)
                        .in(selection.series().unit());
            default -> Quantity.NUMBER.in(selection.series().unit());
        };
    }

    /** Only values that lie far from 0, as prices do, need a fifth digit to be told apart. */
    private static boolean hasOneSign(Series series) {
        Extent extent = Extent.of(series.values());
        return extent.min() > 0 || extent.max() < 0;
    }

    /** A deviation or a range of the series that is analysed. */
    static Quantity spread(Selection selection) {
        return selection.transform().inverse() == Transform.Inverse.EXP_SUM
                ? Quantity.SHARE
                : Quantity.NUMBER.in(selection.series().unit());
    }

    /** "256 Hz" for a fast series and "every 5 min" for a slow one, or a dash. */
    static String rate(Timeline timeline) {
        double rate = timeline.rate().orElse(Double.NaN);
        return rate < 1
                ? "every " + Quantity.DURATION.spell(1 / rate)
                : Quantity.NUMBER.in("Hz").spell(rate);
    }

    /** ", from … to …" where there are times, else nothing. */
    static String span(Timeline timeline) {
        return timeline.clock() == Clock.NONE || timeline.size() < 2
                ? ""
                : ", from " + Quantity.placeOn(timeline).spell(timeline.row(0), timeline.row(timeline.size() - 1));
    }
}
