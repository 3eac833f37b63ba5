package org.nonstat.functionals.internal.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.nonstat.api.Bars;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Quotes;
import org.nonstat.functionals.internal.market.Split;

/**
 * Fits the bars after {@code --to} to the history, so that one account can run through both. The history stays as it is,
 * since the futures may know nothing of what followed.
 *
 * @param raw the selection before any row was left out
 */
record LaterPrices(Selection raw, Bars known, Bars later) {
    /**
     * Returns the later bars in the history's shares, and with the ranges and volumes that the history has.
     *
     * @param adjust whether to take a jump that looks like a split for one
     */
    Bars fitted(boolean adjust, Result.Builder result) {
        noteLeftOut(result);
        if (later.size() == 0) {
            return later;
        }
        Bars both = known.followedBy(later);
        Quotes.holes(both.timeline())
                .filter(t -> t >= known.size())
                .findFirst()
                .ifPresent(t -> result.warning(PriceFaults.hole(both.timeline(), t) + "."));
        Bars bars = unsplit(both, adjust, result);
        Values unknown = Values.computed(bars.size(), t -> Double.NaN);
        if (known.hasRange() && !bars.hasRange()) {
            bars = bars.withRange(unknown, unknown, unknown);
        }
        return known.volume().isPresent() && bars.volume().isEmpty() ? bars.withVolume(unknown) : bars;
    }

    private void noteLeftOut(Result.Builder result) {
        Series given = raw.continuation();
        int end = Quotes.firstBelowZero(given);
        if (end < given.size()) {
            result.warning("After --to, " + given.name() + " is " + Quantity.PRICE.spell(given.get(end)) + " at "
                    + Quantity.placeOn(given.timeline()).spell(given.timeline().row(end))
                    + ". A strategy needs prices above 0, so what followed ends there.");
        }
        if (end > later.size()) {
            result.warning(
                    Result.Severity.NOTE,
                    "After --to, a strategy does not trade the " + Words.count(end - later.size(), "row")
                            + " with a close of 0, or with the time and the close of an earlier one.");
        }
    }

    private Bars unsplit(Bars both, boolean adjust, Result.Builder result) {
        List<Split> proven = PriceFaults.adjustedColumn(raw.dataset(), known.close())
                .map(this::proven)
                .orElse(List.of());
        List<Split> splits = proven.isEmpty() ? inLaterRows(Split.suspected(both), known.size()) : proven;
        if (splits.isEmpty()) {
            return later;
        }
        String seen = "After --to, " + later.close().name() + (proven.isEmpty() ? " seems to split " : " splits ")
                + PriceFaults.ratio(splits) + " at "
                + Quantity.placeOn(later.timeline()).spell(splits.get(0).row())
                + (splits.size() > 1 ? ", the first of " + splits.size() + " such jumps" : "");
        if (proven.isEmpty() && !adjust) {
            result.warning(seen + ". If it does, add --adjust-splits, or it is traded as a real move.");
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
