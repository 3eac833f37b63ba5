package org.nonstat.functionals.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.nonstat.api.Bars;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.market.Quotes;
import org.nonstat.functionals.internal.market.Split;

/**
 * Fits the bars after {@code --to} to the history, so that one account can run through both. The history stays as it is,
 * since the futures may know nothing of what followed.
 */
record LaterPrices(Bars known, Bars later) {
    /**
     * Returns the later bars in the history's shares, and with the ranges and volumes that the history has.
     *
     * @param adjustedClose the file's adjusted close, which tells a split from a move
     * @param adjust whether to take a jump that looks like a split for one
     */
    Bars fitted(Optional<Series> adjustedClose, boolean adjust, Result.Builder result) {
        if (later.size() == 0) {
            return later;
        }
        Bars bars = unsplit(adjustedClose, adjust, result);
        Values unknown = Values.computed(bars.size(), t -> Double.NaN);
        if (known.hasRange() && !bars.hasRange()) {
            result.warning(
                    Result.Severity.NOTE,
                    "The bars after --to have no usable highs and lows, so each is traded at its close.");
            bars = bars.withRange(unknown, unknown, unknown);
        }
        return known.volume().isPresent() && bars.volume().isEmpty() ? bars.withVolume(unknown) : bars;
    }

    private Bars unsplit(Optional<Series> adjustedClose, boolean adjust, Result.Builder result) {
        List<Split> proven = adjustedClose.map(this::proven).orElse(List.of());
        List<Split> splits =
                proven.isEmpty() ? inLaterRows(Split.suspected(known.followedBy(later)), known.size()) : proven;
        if (splits.isEmpty()) {
            return later;
        }
        String seen = "After --to, " + later.close().name() + (proven.isEmpty() ? " seems to split " : " splits ")
                + PriceFaults.ratio(splits) + " at "
                + Quantity.placeOn(later.timeline()).spell(splits.get(0).row())
                + (splits.size() > 1 ? ", the first of " + splits.size() + " such jumps" : "");
        if (proven.isEmpty() && !adjust) {
            result.warning(seen + ". If it does, add --adjust-splits, or what followed counts it as a real move.");
            return later;
        }
        result.warning(Result.Severity.NOTE, seen + ", so the prices from there on are scaled back.");
        return Split.undone(later, splits);
    }

    private List<Split> proven(Series adjustedClose) {
        Series before = known.close().tail(1);
        Series after = later.close();
        return inLaterRows(
                Split.between(
                        joined(before, after),
                        joined(Quotes.inRowsOf(before, adjustedClose), Quotes.inRowsOf(after, adjustedClose))),
                before.size());
    }

    private static Series joined(Series before, Series after) {
        return Series.of(
                before.name(),
                DoubleStream.concat(before.values().stream(), after.values().stream())
                        .toArray());
    }

    /** Those of the splits that come after the first {@code skipped} of some joined bars, in the rows of the file. */
    private List<Split> inLaterRows(List<Split> splits, int skipped) {
        return splits.stream()
                .filter(split -> split.row() >= skipped)
                .map(split -> new Split(later.timeline().row(split.row() - skipped), split.ratio()))
                .toList();
    }
}
