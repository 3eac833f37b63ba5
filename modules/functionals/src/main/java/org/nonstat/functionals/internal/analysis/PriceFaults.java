package org.nonstat.functionals.internal.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Quotes;
import org.nonstat.functionals.internal.market.Split;

/** Tells of what would make a series unfit to trade, such as prices at or below 0, and splits. Each warning begins with the prefix. */
final class PriceFaults {
    private static final int FEWEST_PRICES = 2;
    private static final int WORTH_TRADING = 30;

    private final Selection raw;
    private final String prefix;
    private final Result.Builder result;
    private final Quantity place;
    private final String name;
    private boolean splitsTold;

    PriceFaults(Selection raw, String prefix, Result.Builder result) {
        this.raw = raw;
        this.prefix = prefix;
        this.result = result;
        this.place = Quantity.placeOn(raw.original().timeline());
        this.name = raw.original().name();
    }

    /** The series without its zeros. One that goes below 0 is refused. */
    Selection requirePrices(Transform transform) {
        Series series = raw.original();
        int first = Quotes.firstBelowZero(series);
        if (first < series.size()) {
            Series longest = Quotes.longestTradable(series);
            throw NonstatException.badData(
                    "a strategy needs prices above 0, and " + name + " is " + Quantity.PRICE.spell(series.get(first))
                            + " at " + place.spell(series.timeline().row(first)),
                    Quotes.tradable(longest).size() < Math.max(WORTH_TRADING, series.size() / 10)
                            ? "Choose a column of prices with --column"
                            : "Trade its longest stretch above 0, with --from "
                                    + longest.timeline().row(0) + " --to "
                                    + (longest.timeline().row(longest.size() - 1) + 1));
        }
        int kept = Quotes.tradable(series).size();
        if (kept < FEWEST_PRICES) {
            throw NonstatException.badData(
                    name + " has " + Words.count(kept, "price") + " above 0, too few to trade",
                    "Give a longer series, or another with --column");
        }
        if (kept < series.size()) {
            int zero = IntStream.range(0, series.size())
                    .filter(t -> series.get(t) == 0)
                    .findFirst()
                    .orElseThrow();
            result.warning(prefix + name + " is 0 in " + Words.count(series.size() - kept, "row") + ", first at "
                    + place.spell(series.timeline().row(zero))
                    + ". A price of 0 is taken to mean no trading, and is left out.");
        }
        return withoutRepeats(raw.with(Quotes::tradable, transform));
    }

    /** Exports that overlap repeat their rows. Ticks may share a time and a price, so they are left alone. */
    private Selection withoutRepeats(Selection prices) {
        Series series = prices.original();
        boolean ofBars = series.timeline().clock() == Clock.DATE || hasColumn(Series.Role.OPEN);
        if (!ofBars) {
            return prices;
        }
        int repeats = repeats(series);
        if (repeats > 0) {
            result.warning(prefix + "A strategy does not trade the " + Words.count(repeats, "row")
                    + " with the time and the close of an earlier one.");
        }
        return repeats + repeats(prices.continuation()) == 0
                ? prices
                : prices.with(Quotes::withoutRepeats, prices.transform());
    }

    private static int repeats(Series series) {
        return series.size() - Quotes.withoutRepeats(series).size();
    }

    private boolean hasColumn(Series.Role role) {
        return raw.dataset().kind() == Dataset.Kind.QUOTES
                && raw.dataset().series().stream().anyMatch(one -> one.role() == role);
    }

    /** Tells of a long hole in the history, and of highs and lows that could not be used. */
    void noteGaps(Bars bars) {
        Quotes.holes(bars.timeline())
                .findFirst()
                .ifPresent(t -> result.warning(prefix + hole(bars.timeline(), t) + "; --from or --to leaves it out."));
        if (!bars.hasRange()
                && hasColumn(Series.Role.OPEN)
                && hasColumn(Series.Role.HIGH)
                && name.equals(raw.dataset().main().name())) {
            result.warning(prefix + "The file's highs and lows do not hold " + name
                    + " between them, so only the closes are used." + " Check the names of its columns.");
        }
    }

    /** Tells of the hole that ends at an index. */
    static String hole(Timeline times, int end) {
        return "There are no prices from " + Quantity.placeOn(times).spell(times.row(end - 1), times.row(end))
                + ". A position is held across that, with no stop";
    }

    /** The one adjusted close of the file, if a series is its main one. */
    static Optional<Series> adjustedColumn(Dataset quotes, Series close) {
        List<Series> adjusted = quotes.series().stream()
                .filter(one -> one.role() == Series.Role.PRICE
                        && one.name().toLowerCase(Locale.ROOT).contains("adj"))
                .filter(one -> !one.name().toLowerCase(Locale.ROOT).matches(".*(open|high|low).*"))
                .toList();
        return adjusted.size() == 1 && close.name().equals(quotes.main().name())
                ? Optional.of(adjusted.get(0))
                : Optional.empty();
    }

    /** The adjusted close, if it is to be traded since the plain one has splits and the user named no column. */
    Optional<Series> adjustedClose(Selection prices, boolean named) {
        Series close = prices.original();
        Optional<Series> adjusted = adjustedColumn(raw.dataset(), close);
        if (adjusted.isEmpty()) {
            return adjusted;
        }
        Series other = Quotes.completed(adjusted.get(), raw.dataset().main());
        List<Split> splits = Split.between(close, Quotes.inRowsOf(close, other));
        if (splits.isEmpty()) {
            return Optional.empty();
        }
        String seen = prefix + jump(close, splits) + " and " + other.name() + " does not, which is a split of "
                + ratio(splits);
        splitsTold = named;
        result.warning(
                named ? Result.Severity.SERIOUS : Result.Severity.CAUTION,
                seen
                        + (named
                                ? ", but it is traded as a real move. Leave out --column to trade " + other.name() + "."
                                : ", so " + other.name() + " is traded, with any dividends in it."));
        if (named) {
            return Optional.empty();
        }
        int missing = Stream.of(close, prices.continuation())
                .mapToInt(part -> part.size()
                        - Quotes.inRowsOf(part, adjusted.get()).withoutMissing().size())
                .sum();
        if (missing > 0) {
            result.warning(
                    Result.Severity.NOTE,
                    prefix + other.name() + " is missing in " + Words.count(missing, "row")
                            + ", where it is taken to move as " + name + " does.");
        }
        return Optional.of(other);
    }

    /** The jumps to adjust for: those that look like splits, if the user asks. Otherwise they are only told of. */
    List<Split> splits(Bars bars, boolean adjust) {
        List<Split> splits = splitsTold ? List.of() : Split.suspected(bars);
        if (splits.isEmpty()) {
            return splits;
        }
        String seen = prefix + jump(bars.close(), splits) + ", which looks like a split of " + ratio(splits);
        result.warning(
                adjust ? Result.Severity.NOTE : Result.Severity.SERIOUS,
                seen
                        + (adjust
                                ? ", so the earlier prices are scaled."
                                : ". If it is one, add --adjust-splits, or export adjusted prices."));
        return adjust ? splits : List.of();
    }

    static String ratio(List<Split> splits) {
        double ratio = splits.get(0).ratio();
        return ratio > 1 ? Words.rounded(ratio, 2) + " for 1" : "1 for " + Words.rounded(1 / ratio, 2);
    }

    private String jump(Series close, List<Split> splits) {
        int row = splits.get(0).row();
        int t = close.timeline().indexAtRow(row);
        double change = close.get(t) / close.get(t - 1) - 1;
        return close.name() + (change < 0 ? " falls " : " rises ") + Words.count(Math.round(100 * Math.abs(change)))
                + "%" + " at "
                + place.spell(row) + (close.timeline().clock() == Clock.NONE ? "" : " (row " + row + ")")
                + (splits.size() > 1 ? ", the first of " + splits.size() + " such jumps," : "");
    }
}
