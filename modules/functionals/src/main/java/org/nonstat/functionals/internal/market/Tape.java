package org.nonstat.functionals.internal.market;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/**
 * Bars in plain arrays, for the loops that trade them. The account runs from step 0 to the end; the bars before step 0
 * only warm a strategy up. Nobody may change the arrays.
 */
public final class Tape {
    /** Where only closes are known, the open, the high and the low are the same array as the close. */
    private record Columns(double[] open, double[] high, double[] low, double[] close, double[] volume) {}

    /** The times of the bars. Few strategies read them, so they are worked out when one does. */
    private static final class Times {
        private final Clock clock;
        private final Supplier<long[]> source;
        private long @Nullable [] values;

        Times(Clock clock, Supplier<long[]> source) {
            this.clock = clock;
            this.source = source;
        }

        synchronized long[] get() {
            if (values == null) {
                values = source.get();
            }
            return values;
        }
    }

    private static final double[] UNKNOWN = {};

    /** The same bars are mostly traded many times over. A tape does not hold its bars, so it goes when they do. */
    private static final Map<Bars, Tape> MADE = Collections.synchronizedMap(new WeakHashMap<>());

    private final Columns columns;
    private final Times times;
    private final Series path;
    private final int zero;
    private final boolean live;

    /** How many bars a live tape has taken, less one. */
    private int pushed;

    private Tape(Columns columns, Times times, Series path, int zero, boolean live) {
        this.columns = columns;
        this.times = times;
        this.path = path;
        this.zero = zero;
        this.live = live;
    }

    /** Closes alone, with no past. A missing one is refused. */
    public static Tape of(Series prices) {
        double[] close = finite(prices.toArray(), 0);
        return new Tape(new Columns(close, close, close, close, UNKNOWN), times(prices.timeline()), prices, 0, false);
    }

    /** Bars with no past. */
    public static Tape of(Bars bars) {
        return MADE.computeIfAbsent(
                bars, key -> new Tape(columns(key.slice(0, 0), key), times(key.timeline()), key.close(), 0, false));
    }

    /** A path for a measure, which reads no array. */
    public static Tape untraded(Series path) {
        return new Tape(
                new Columns(UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN), times(path.timeline()), path, 0, false);
    }

    /** Puts the same past before each path of a bundle. The past stops short of step 0. */
    public static Function<Bars, Tape> after(Bars past, Timeline steps) {
        Times shared = new Times(
                past.size() == 0 || past.timeline().clock() == steps.clock() ? steps.clock() : Clock.NONE,
                () -> LongStream.concat(each(past.timeline()), each(steps)).toArray());
        return path -> new Tape(columns(past, path), shared, path.close(), past.size(), false);
    }

    /** A tape of one close, which {@link #push} replaces, for code that is handed its prices one at a time. */
    public static Tape live() {
        double[] close = new double[1];
        Tape tape = new Tape(
                new Columns(close, close, close, close, UNKNOWN),
                new Times(Clock.NONE, () -> new long[1]),
                Series.of("the prices", 0),
                0,
                true);
        tape.pushed = -1;
        return tape;
    }

    private static Times times(Timeline timeline) {
        return new Times(timeline.clock(), () -> each(timeline).toArray());
    }

    private static LongStream each(Timeline timeline) {
        return IntStream.range(0, timeline.size()).mapToLong(timeline::time);
    }

    private static Columns columns(Bars past, Bars path) {
        double[] close = finite(joined(past.close().values(), path.close().values()), past.size());
        boolean range = path.hasRange();
        return new Columns(
                range ? joined(past.open(), path.open()) : close,
                range ? joined(past.high(), path.high()) : close,
                range ? joined(past.low(), path.low()) : close,
                close,
                path.volume()
                        .map(own -> joined(past.volume().orElse(Values.computed(past.size(), t -> 0)), own))
                        .orElse(UNKNOWN));
    }

    private static double[] joined(Values first, Values second) {
        double[] all = new double[first.size() + second.size()];
        first.read(0, all, 0, first.size());
        second.read(0, all, first.size(), second.size());
        return all;
    }

    private static double[] finite(double[] prices, int zero) {
        int t = 0;
        // A sum is finite only if its terms are, and takes one test for four.
        while (t + 3 < prices.length && Double.isFinite(prices[t] + prices[t + 1] + prices[t + 2] + prices[t + 3])) {
            t += 4;
        }
        for (; t < prices.length; t++) {
            if (!Double.isFinite(prices[t])) {
                throw NonstatException.badData(
                        "the price at step " + Words.count(t - zero)
                                + (Double.isNaN(prices[t]) ? " is missing" : " is infinite"),
                        "Leave such values out");
            }
        }
        return prices;
    }

    /** The steps from {@code from} up to, but not including, {@code to}. All before them is their past. */
    public Tape steps(int from, int to) {
        return new Tape(columns, times, path.slice(from, to), zero + from, false);
    }

    /** This tape with other prices from step 0 on. Each array has a value for every step. */
    public Tape withPrices(double[] open, double[] high, double[] low, double[] close) {
        BiFunction<double[], double[], double[]> put =
                (old, steps) -> joined(Values.wrap(old).slice(0, zero), Values.wrap(steps));
        Series changed = path.with(Values.wrap(close), path.timeline());
        if (columns.close() == UNKNOWN) {
            return untraded(changed);
        }
        double[] closes = finite(put.apply(close(), close), zero);
        return new Tape(
                hasRange()
                        ? new Columns(
                                put.apply(open(), open),
                                put.apply(high(), high),
                                put.apply(low(), low),
                                closes,
                                volume())
                        : new Columns(closes, closes, closes, closes, volume()),
                times,
                changed,
                zero,
                false);
    }

    /** Moves a live tape on to its next bar. */
    public void push(double close) {
        columns.close()[0] = close;
        pushed++;
    }

    public boolean isLive() {
        return live;
    }

    /** The closes from step 0 on. */
    public Series path() {
        return path;
    }

    /** The place of step 0 in the arrays. */
    public int zero() {
        return zero;
    }

    /** The place after the last step. */
    public int end() {
        return zero + path.size();
    }

    /** The number of the step at a place; below 0 in the past. */
    public int step(int place) {
        return place - zero + pushed;
    }

    public boolean hasRange() {
        return columns.open() != columns.close();
    }

    public boolean hasVolume() {
        return columns.volume() != UNKNOWN;
    }

    public Clock clock() {
        return times.clock;
    }

    public double[] open() {
        return columns.open();
    }

    public double[] high() {
        return columns.high();
    }

    public double[] low() {
        return columns.low();
    }

    public double[] close() {
        return columns.close();
    }

    public double[] volume() {
        return columns.volume();
    }

    /** In microseconds. */
    public long[] times() {
        return times.get();
    }
}
