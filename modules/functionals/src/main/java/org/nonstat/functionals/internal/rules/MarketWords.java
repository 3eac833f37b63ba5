package org.nonstat.functionals.internal.rules;

import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Clock;
import org.nonstat.functionals.internal.indicators.RangeIndicator;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;

/** The names that stand for something of the bar, the clock or the position. */
final class MarketWords {
    private static final long MINUTE = 60 * Clock.SECOND;

    static final Node CLOSE = column(Need.SERIES, 1, Tape::close);
    static final Node VOLUME = column(Need.VOLUME, 0, Tape::volume);

    /** Volume times (high + low + close)/3, which for ticks is their price. */
    static final Node TURNOVER =
            each(Set.of(Need.VOLUME), 1, (tape, holding) -> t -> typical(tape, t) * tape.volume()[t]);

    /** The first bar has none, as in TA-Lib. */
    static final Node TRUE_RANGE = new Node(Set.of(Need.RANGE), 2, 1, (tape, holding) -> {
        double[] high = tape.high();
        double[] low = tape.low();
        double[] close = tape.close();
        boolean[] begun = {false};
        return (from, count, into) -> {
            into[0] = Double.NaN;
            for (int t = begun[0] ? from : from + 1; t < from + count; t++) {
                into[t - from] = RangeIndicator.trueRange(high[t], low[t], close[t - 1]);
            }
            begun[0] = true;
        };
    });

    /** No parameter can have these names. */
    static final Map<String, Node> RESERVED = Map.of(
            "close", CLOSE,
            "open", column(Need.RANGE, 1, Tape::open),
            "high", column(Need.RANGE, 1, Tape::high),
            "low", column(Need.RANGE, 1, Tape::low),
            "volume", VOLUME,
            "step", each(Set.of(Need.SERIES), 0, (tape, holding) -> tape::step));

    /** A parameter that is given a value takes the place of one of these. */
    static final Map<String, Node> YIELDING = Map.ofEntries(
            Map.entry("time", timeOfDay(minutes -> minutes / 60 * 100 + minutes % 60)),
            Map.entry("hour", timeOfDay(minutes -> minutes / 60)),
            Map.entry("minute", timeOfDay(minutes -> minutes % 60)),
            Map.entry("weekday", date(day -> day.getDayOfWeek().getValue())),
            Map.entry("day", date(LocalDate::getDayOfMonth)),
            Map.entry("month", date(LocalDate::getMonthValue)),
            Map.entry("year", date(LocalDate::getYear)),
            Map.entry("bar_of_day", daily(Set.of(), 0, (tape, holding) -> {
                int[] count = {0};
                return t -> ++count[0];
            })),
            Map.entry("vwap", daily(Set.of(Need.VOLUME), 1, (tape, holding) -> vwap(tape))),
            Map.entry("position", each(Set.of(Need.POSITION), 0, (tape, holding) -> t -> holding.side())),
            Map.entry("bars_held", each(Set.of(Need.POSITION), 0, (tape, holding) -> holding::barsHeld)),
            Map.entry(
                    "entry_price",
                    each(
                            Set.of(Need.POSITION),
                            1,
                            (tape, holding) -> t -> holding.side() == 0 ? tape.close()[t] : holding.entryPrice())),
            Map.entry("trades_today", daily(Set.of(Need.POSITION), 0, (tape, holding) -> {
                int[] before = {-1};
                return t -> {
                    // A position that was filled on the day's first bar is of this day.
                    before[0] = before[0] >= 0 ? before[0] : holding.entries() - (holding.enteredAt(t) ? 1 : 0);
                    return holding.entries() - before[0];
                };
            })));

    /** Gives the value at each place on a tape, in order. */
    interface Reader {
        IntToDoubleFunction start(Tape tape, Holding holding);
    }

    private MarketWords() {}

    private static Node column(Need need, int power, Function<Tape, double[]> column) {
        return new Node(Set.of(need), 1, power, (tape, holding) -> {
            double[] values = column.apply(tape);
            return (from, count, into) -> System.arraycopy(values, from, into, 0, count);
        });
    }

    private static Node each(Set<Need> needs, int power, Reader reader) {
        return new Node(needs, 1, power, (tape, holding) -> {
            IntToDoubleFunction value = reader.start(tape, holding);
            return (from, count, into) -> {
                for (int k = 0; k < count; k++) {
                    into[k] = value.applyAsDouble(from + k);
                }
            };
        });
    }

    private static Node timeOfDay(IntUnaryOperator ofMinutes) {
        return each(Set.of(Need.TIME_OF_DAY), 0, (tape, holding) -> {
            long[] times = tape.times();
            return t -> ofMinutes.applyAsInt((int) (Math.floorMod(times[t], Clock.DAY) / MINUTE));
        });
    }

    private static Node date(ToIntFunction<LocalDate> part) {
        return each(Set.of(Need.DATE), 0, (tape, holding) -> {
            long[] times = tape.times();
            return t -> part.applyAsInt(LocalDate.ofEpochDay(Math.floorDiv(times[t], Clock.DAY)));
        });
    }

    /** A value whose reader starts afresh with each day. */
    private static Node daily(Set<Need> needs, int power, Reader reader) {
        return each(
                Stream.concat(needs.stream(), Stream.of(Need.SESSION)).collect(Collectors.toUnmodifiableSet()),
                power,
                (tape, holding) -> new IntToDoubleFunction() {
                    private final long[] times = tape.times();
                    private long day = Long.MIN_VALUE;
                    private IntToDoubleFunction today = t -> Double.NaN;

                    @Override
                    public double applyAsDouble(int t) {
                        if (Math.floorDiv(times[t], Clock.DAY) != day) {
                            day = Math.floorDiv(times[t], Clock.DAY);
                            today = reader.start(tape, holding);
                        }
                        return today.applyAsDouble(t);
                    }
                });
    }

    private static double typical(Tape tape, int t) {
        return (tape.high()[t] + tape.low()[t] + tape.close()[t]) / 3;
    }

    /** Σ volume·(high + low + close)/3 over Σ volume; until something is traded, the latest such price. */
    private static IntToDoubleFunction vwap(Tape tape) {
        double[] sums = new double[2];
        return t -> {
            double typical = typical(tape, t);
            sums[0] += typical * tape.volume()[t];
            sums[1] += tape.volume()[t];
            return sums[1] > 0 ? sums[0] / sums[1] : typical;
        };
    }

    /** The highest high or the lowest low of the day's first bars, once they have all closed. */
    static Node openingRange(int bars, boolean top) {
        return daily(Set.of(Need.RANGE), 1, (tape, holding) -> {
            int[] seen = {0};
            double[] extreme = {top ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY};
            return t -> {
                if (seen[0]++ < bars) {
                    extreme[0] = top ? Math.max(extreme[0], tape.high()[t]) : Math.min(extreme[0], tape.low()[t]);
                }
                return seen[0] < bars ? Double.NaN : extreme[0];
            };
        });
    }

    /** An oscillator of whole bars, which needs so many of them. */
    static Node onRange(int warmUp, Supplier<RangeIndicator> make) {
        return new Node(Set.of(Need.RANGE), warmUp, 0, (tape, holding) -> {
            RangeIndicator indicator = make.get();
            double[] high = tape.high();
            double[] low = tape.low();
            double[] close = tape.close();
            return (from, count, into) -> {
                for (int t = from; t < from + count; t++) {
                    into[t - from] = indicator.next(high[t], low[t], close[t]);
                }
            };
        });
    }
}
