package org.nonstat.api;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prices as a trader sees them: the closes and, where they are known, each bar's open, high, low and volume. No value is
 * missing, and every bar holds its open and its close between its low and its high.
 *
 * <pre>{@code Bars bars = Bars.of(Datasets.read(Path.of("AAPL.csv")));}</pre>
 */
public final class Bars {
    private static final double ROUNDING = 1e-4;

    private final Series close;

    /** The open, the high and the low, or nothing. */
    private final List<Values> range;

    private final @Nullable Values volume;

    /** The indexes of the bars whose range was faulty. */
    private final BitSet repaired;

    private Bars(Series close, List<Values> range, @Nullable Values volume, BitSet repaired) {
        this.repaired = repaired;
        this.close = close;
        this.range = range;
        this.volume = volume;
    }

    /** Returns bars of which only the closes are known. Missing ones are left out. */
    public static Bars of(Series close) {
        return new Bars(close.withoutMissing(), List.of(), null, new BitSet());
    }

    /**
     * Returns the bars of a file's main series.
     *
     * @throws NonstatException if it has no series
     */
    public static Bars of(Dataset quotes) {
        return of(quotes, quotes.main());
    }

    /**
     * Returns the bars of one of a file's series, or of a cut of it. It gets the opens, highs and lows that hold it; an
     * adjusted close gets those of the plain one, scaled to fit. Volumes that are all 0 count as unknown.
     */
    public static Bars of(Dataset quotes, Series close) {
        return new BarColumns(quotes, close.withoutMissing()).bars();
    }

    /**
     * Returns these bars with their ranges. An open that is missing or not above 0 is taken to be the close, and a range is
     * widened to hold both.
     *
     * @throws IllegalArgumentException unless each has a value for every close
     */
    public Bars withRange(Values open, Values high, Values low) {
        double[] opens = sized(open).toArray();
        double[] highs = sized(high).toArray();
        double[] lows = sized(low).toArray();
        BitSet faulty = new BitSet();
        for (int t = 0; t < opens.length; t++) {
            double last = close.get(t);
            boolean opened = isPrice(opens[t]);
            opens[t] = opened ? opens[t] : last;
            double top = opens[t] > last ? opens[t] : last;
            double bottom = opens[t] < last ? opens[t] : last;
            if (!(opened && highs[t] >= top * (1 - ROUNDING) && lows[t] > 0 && lows[t] <= bottom * (1 + ROUNDING))) {
                faulty.set(t);
            }
            highs[t] = isPrice(highs[t]) && highs[t] > top ? highs[t] : top;
            lows[t] = isPrice(lows[t]) && lows[t] < bottom ? lows[t] : bottom;
        }
        return new Bars(close, List.of(Values.wrap(opens), Values.wrap(highs), Values.wrap(lows)), volume, faulty);
    }

    private static boolean isPrice(double value) {
        return value > 0 && value < Double.POSITIVE_INFINITY;
    }

    /**
     * Returns these bars with their volumes. One that is missing is taken to be 0.
     *
     * @throws IllegalArgumentException unless there is one for every close
     */
    public Bars withVolume(Values amounts) {
        double[] known = sized(amounts).toArray();
        for (int t = 0; t < known.length; t++) {
            known[t] = Double.isFinite(known[t]) ? known[t] : 0;
        }
        return new Bars(close, range, Values.wrap(known), repaired);
    }

    /**
     * Returns these bars on another timeline.
     *
     * @throws IllegalArgumentException unless it is of the same size
     */
    public Bars on(Timeline timeline) {
        return new Bars(close.with(close.values(), timeline), range, volume, repaired);
    }

    private Values sized(Values values) {
        if (values.size() != size()) {
            throw new IllegalArgumentException(values.size() + " values for " + size() + " bars");
        }
        return values;
    }

    public int size() {
        return close.size();
    }

    public Timeline timeline() {
        return close.timeline();
    }

    public Series close() {
        return close;
    }

    /** Returns whether the opens, highs and lows are known. Where they are not, each is given as the close. */
    public boolean hasRange() {
        return !range.isEmpty();
    }

    public Values open() {
        return hasRange() ? range.get(0) : close.values();
    }

    public Values high() {
        return hasRange() ? range.get(1) : close.values();
    }

    public Values low() {
        return hasRange() ? range.get(2) : close.values();
    }

    /** Returns the number of bars whose open, high or low was missing, or whose range had to be widened by more than rounding. */
    public int repaired() {
        return repaired.cardinality();
    }

    public Optional<Values> volume() {
        return Optional.ofNullable(volume);
    }

    /** Returns a view of the bars from {@code from} up to, but not including, {@code to}. */
    public Bars slice(int from, int to) {
        return new Bars(
                close.slice(from, to),
                range.stream().map(values -> values.slice(from, to)).toList(),
                volume == null ? null : volume.slice(from, to),
                repaired.get(from, to));
    }

    /** Returns a view of the last {@code count} bars, or of all if there are fewer. */
    public Bars tail(int count) {
        return slice(size() - close.tail(count).size(), size());
    }

    /** Returns these bars and then some later ones, with what is known of both. Their rows count afresh from 0. */
    public Bars followedBy(Bars later) {
        int size = size() + later.size();
        BinaryOperator<Values> joined =
                (first, second) -> Values.computed(size, t -> t < size() ? first.get(t) : second.get(t - size()));
        BitSet faulty = repaired.get(0, size());
        later.repaired.stream().forEach(t -> faulty.set(size() + t));
        Clock clock = timeline().clock();
        Timeline times = clock == Clock.NONE || clock != later.timeline().clock()
                ? Timeline.indexed(size)
                : Timeline.stamped(
                        clock,
                        IntStream.range(0, size)
                                .mapToLong(t -> t < size()
                                        ? timeline().time(t)
                                        : later.timeline().time(t - size()))
                                .toArray());
        return new Bars(
                close.with(joined.apply(close.values(), later.close.values()), times),
                IntStream.range(0, Math.min(range.size(), later.range.size()))
                        .mapToObj(k -> joined.apply(range.get(k), later.range.get(k)))
                        .toList(),
                volume == null || later.volume == null ? null : joined.apply(volume, later.volume),
                faulty);
    }

    @Override
    public String toString() {
        return Words.count(size(), hasRange() ? "bar" : "close") + " of " + close.name();
    }
}
