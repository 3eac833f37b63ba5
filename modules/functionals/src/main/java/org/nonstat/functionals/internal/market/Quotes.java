package org.nonstat.functionals.internal.market;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/** Makes a series fit to trade. */
public final class Quotes {
    private Quotes() {}

    /** The values before the first one below 0, as prices. A 0 stands for no trading, and is left out. */
    public static Series tradable(Series series) {
        int[] kept = IntStream.range(0, firstBelowZero(series))
                .filter(t -> series.get(t) > 0)
                .toArray();
        return (kept.length == series.size() ? series : series.pick(kept)).withRole(Series.Role.PRICE);
    }

    /** The index of the first value below 0, or the size if there is none. */
    public static int firstBelowZero(Series series) {
        return IntStream.range(0, series.size())
                .filter(t -> series.get(t) < 0)
                .findFirst()
                .orElse(series.size());
    }

    /** The longest run of values that are not below 0. */
    public static Series longestTradable(Series series) {
        Series longest = series.slice(0, 0);
        for (int from = 0, t = 0; t <= series.size(); t++) {
            if (t == series.size() || series.get(t) < 0) {
                longest = t - from > longest.size() ? series.slice(from, t) : longest;
                from = t + 1;
            }
        }
        return longest;
    }

    /** Another column of a file, in the rows of a series. A value that is not above 0 is missing. */
    public static Series inRowsOf(Series series, Series column) {
        Timeline rows = series.timeline();
        return column.with(
                Values.computed(series.size(), t -> {
                    int index = column.timeline().indexAtRow(rows.row(t));
                    return index < column.size() && column.get(index) > 0 ? column.get(index) : Double.NaN;
                }),
                rows);
    }

    /** An adjusted close in the rows of the plain one. Where it is missing it moves as the plain one does. */
    public static Series completed(Series adjusted, Series close) {
        Series given = inRowsOf(close, adjusted);
        double[] values = given.toArray();
        double factor = IntStream.range(0, values.length)
                .filter(t -> values[t] > 0 && close.get(t) > 0)
                .mapToDouble(t -> values[t] / close.get(t))
                .findFirst()
                .orElse(1);
        for (int t = 0; t < values.length; t++) {
            if (Double.isNaN(values[t])) {
                values[t] = factor * close.get(t);
            } else if (close.get(t) > 0) {
                factor = values[t] / close.get(t);
            }
        }
        return given.with(Values.wrap(values), given.timeline());
    }

    /** Bars in UTC, on the clock of a zone. They keep their rows. */
    public static Bars inZone(Bars bars, ZoneId zone) {
        Timeline utc = bars.timeline();
        int[] rows = IntStream.range(0, utc.size()).map(utc::row).toArray();
        long[] times = new long[rows.length == 0 ? 0 : rows[rows.length - 1] + 1];
        for (int t = 0; t < rows.length; t++) {
            long offset = zone.getRules()
                    .getOffset(Instant.ofEpochSecond(Math.floorDiv(utc.time(t), Clock.SECOND)))
                    .getTotalSeconds();
            Arrays.fill(times, t == 0 ? 0 : rows[t - 1] + 1, rows[t] + 1, utc.time(t) + offset * Clock.SECOND);
        }
        return bars.on(Timeline.stamped(Clock.LOCAL, times).pick(rows));
    }

    /** Leaves out each value that has the time and the value of an earlier one. */
    public static Series withoutRepeats(Series series) {
        Timeline times = series.timeline();
        // Only a time that is not the latest so far can be a repeat.
        LongStream.Builder early = LongStream.builder();
        long latest = Long.MIN_VALUE;
        for (int t = 0; t < series.size(); t++) {
            if (times.time(t) <= latest) {
                early.add(times.time(t));
            }
            latest = Math.max(latest, times.time(t));
        }
        long[] suspects = early.build().sorted().toArray();
        Set<Map.Entry<Long, Double>> seen = new HashSet<>();
        return suspects.length == 0
                ? series
                : series.pick(IntStream.range(0, series.size())
                        .filter(t -> Arrays.binarySearch(suspects, times.time(t)) < 0
                                || seen.add(Map.entry(times.time(t), series.get(t))))
                        .toArray());
    }

    /** The bars that come more than 30 days, and 20 usual steps, after the one before. */
    public static IntStream holes(Timeline times) {
        if (!times.clock().hasDates()) {
            return IntStream.empty();
        }
        double longest =
                Math.max(30 * Clock.DAY, 20 * Clock.SECOND / times.rate().orElse(1 / (31 * 86_400.0)));
        return IntStream.range(1, times.size()).filter(t -> times.time(t) - times.time(t - 1) > longest);
    }

    /** The bars that have no range at all. */
    public static long flatBars(Bars bars) {
        return IntStream.range(0, bars.size())
                .filter(t -> bars.high().get(t) == bars.low().get(t))
                .count();
    }

    /** The decimals that the latest prices are quoted in, up to seven digits in all. */
    public static int decimals(Series prices) {
        double[] latest = prices.tail(200).toArray();
        int most = Math.max(0, 6 - (int) Math.floor(Math.log10(StatUtils.max(latest))));
        return IntStream.range(0, most)
                .filter(places -> Arrays.stream(latest)
                        .map(price -> price * Math.pow(10, places))
                        .allMatch(units -> Math.abs(units - Math.rint(units)) < 2e-7 * units))
                .findFirst()
                .orElse(most);
    }
}
