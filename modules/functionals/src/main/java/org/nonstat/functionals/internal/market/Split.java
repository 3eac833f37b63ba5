package org.nonstat.functionals.internal.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Bars;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/**
 * A change in the number of shares, which moves the price and no holder's wealth.
 *
 * @param row the first row after it
 * @param ratio the price before over the price after: 4 for a split of four for one
 */
public record Split(int row, double ratio) {
    /** A dividend moves an adjusted close by less than this. */
    private static final double LEAST_RATIO = 1.15;

    private static final double[] USUAL = {1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100};

    /** A split is this many times the usual move around it. */
    private static final double LEAST_JUMP = 12;

    private static final int NEIGHBOURS = 20;

    /** Where a close jumps and its adjusted close does not. Both are above 0, and on the same rows. */
    public static List<Split> between(Series close, Series adjusted) {
        return IntStream.range(1, close.size())
                .mapToObj(t -> new Split(
                        close.timeline().row(t),
                        close.get(t - 1) / close.get(t) * adjusted.get(t) / adjusted.get(t - 1)))
                .filter(split -> split.ratio >= LEAST_RATIO || split.ratio <= 1 / LEAST_RATIO)
                .toList();
    }

    /** Where a price opens at a round fraction or multiple of the last close, far beyond its usual moves. */
    public static List<Split> suspected(Bars bars) {
        List<Split> found = new ArrayList<>();
        Values open = bars.open();
        for (int t = 1; t < bars.size(); t++) {
            double fall = bars.close().get(t - 1) / open.get(t);
            double size = Math.max(fall, 1 / fall);
            if (size > 1.4
                    && Quotes.holes(bars.timeline().slice(t - 1, t + 1))
                            .findAny()
                            .isEmpty()
                    && standsOut(bars.close(), t, size)) {
                int row = bars.timeline().row(t);
                // Markets do fall by a third, so three for two must be met closely.
                Arrays.stream(USUAL)
                        .filter(ratio -> Math.abs(size / ratio - 1) < (ratio < 2 ? 0.015 : 0.06))
                        .findFirst()
                        .ifPresent(ratio -> found.add(new Split(row, fall > 1 ? ratio : 1 / ratio)));
            }
        }
        return found;
    }

    private static boolean standsOut(Series close, int at, double size) {
        double[] moves = IntStream.range(Math.max(1, at - NEIGHBOURS), Math.min(close.size(), at + NEIGHBOURS + 1))
                .filter(t -> t != at)
                .mapToDouble(t -> Math.abs(Math.log(close.get(t) / close.get(t - 1))))
                .filter(move -> move > 0)
                .toArray();
        return moves.length > 0 && Math.log(size) > LEAST_JUMP * StatUtils.percentile(moves, 50);
    }

    /** Prices in the shares that there are after all the splits. */
    public static Series adjusted(Series prices, List<Split> splits) {
        return prices.with(scaled(prices.values(), prices.timeline(), splits, -1), prices.timeline());
    }

    /** Bars in the shares that there are after all the splits. */
    public static Bars adjusted(Bars bars, List<Split> splits) {
        Timeline rows = bars.timeline();
        Bars closes = Bars.of(adjusted(bars.close(), splits));
        Bars all = bars.hasRange()
                ? closes.withRange(
                        scaled(bars.open(), rows, splits, -1),
                        scaled(bars.high(), rows, splits, -1),
                        scaled(bars.low(), rows, splits, -1))
                : closes;
        return bars.volume()
                .map(volume -> all.withVolume(scaled(volume, rows, splits, 1)))
                .orElse(all);
    }

    /** Bars in the shares that there were before all the splits. */
    public static Bars undone(Bars bars, List<Split> splits) {
        double all = splits.stream().mapToDouble(Split::ratio).reduce(1, (a, b) -> a * b);
        Split backAfterTheEnd = new Split(Integer.MAX_VALUE, 1 / all);
        return adjusted(
                bars, Stream.concat(splits.stream(), Stream.of(backAfterTheEnd)).toList());
    }

    private static Values scaled(Values values, Timeline rows, List<Split> splits, int power) {
        double[] changed = values.toArray();
        for (Split split : splits) {
            double factor = Math.pow(split.ratio, power);
            for (int t = rows.indexAtRow(split.row) - 1; t >= 0; t--) {
                changed[t] *= factor;
            }
        }
        return Values.wrap(changed);
    }
}
