package org.nonstat.functionals.internal.rules;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.nonstat.functionals.internal.indicators.Indicator;
import org.nonstat.functionals.internal.indicators.Indicators;
import org.nonstat.functionals.internal.indicators.RangeIndicator;
import org.nonstat.functionals.internal.indicators.Window;

/** The indicators of the rule language, by name. */
final class Catalogue {
    /**
     * One indicator.
     *
     * @param example its constants as they might be written
     * @param sourced whether a series may come before them, in place of the close
     * @param lengths how many of them are lengths; any other is a plain number
     */
    record Entry(String example, boolean sourced, int lengths, BiFunction<Node, double[], Node> make) {
        int constants() {
            return example.split(",", -1).length;
        }
    }

    private interface Reading {
        double of(Window window, double value);
    }

    private static final Entry STOCHASTIC = ofBars(n -> MarketWords.onRange(n, () -> RangeIndicator.stochastic(n)));

    static final Map<String, Entry> ALL = Map.ofEntries(
            Map.entry("sma", ofSeries(Catalogue::sma)),
            Map.entry("ema", ofSeries(Catalogue::ema)),
            Map.entry("rsi", ofSeries((x, n) -> fed(x, n, 0, () -> Indicators.rsi(n)))),
            Map.entry("lag", ofSeries(Catalogue::lag)),
            Map.entry("highest", ofSeries((x, n) -> fed(x, n - 1, x.power(), () -> Indicators.highest(n)))),
            Map.entry("lowest", ofSeries((x, n) -> fed(x, n - 1, x.power(), () -> Indicators.lowest(n)))),
            Map.entry("std", ofSeries((x, n) -> windowed(x, n, x.power(), (window, value) -> window.deviation()))),
            Map.entry("slope", ofSeries((x, n) -> windowed(x, n, x.power(), (window, value) -> window.slope()))),
            Map.entry("zscore", ofSeries((x, n) -> windowed(x, n, 0, Window::score))),
            Map.entry(
                    "momentum",
                    ofSeries((x, n) -> fed(x, n, x.power(), () -> {
                        Indicator before = Indicators.lag(n);
                        return value -> value - before.next(value);
                    }))),
            Map.entry(
                    "roc",
                    ofSeries((x, n) -> fed(x, n, 0, () -> {
                        Indicator before = Indicators.lag(n);
                        return value -> 100 * (value / before.next(value) - 1);
                    }))),
            Map.entry(
                    "macd",
                    new Entry(
                            "12, 26",
                            true,
                            2,
                            (x, n) -> fed(x, (int) Math.max(n[0], n[1]) - 1, x.power(), () -> {
                                Indicator fast = Indicators.ema((int) n[0]);
                                Indicator slow = Indicators.ema((int) n[1]);
                                return value -> fast.next(value) - slow.next(value);
                            }))),
            Map.entry("bb_upper", new Entry("20, 2", true, 1, (x, n) -> band(x, (int) n[0], n[1]))),
            Map.entry("bb_lower", new Entry("20, 2", true, 1, (x, n) -> band(x, (int) n[0], -n[1]))),
            Map.entry("atr", ofBars(n -> fed(MarketWords.TRUE_RANGE, n - 1, 1, () -> Indicators.wilder(n)))),
            Map.entry("adx", ofBars(n -> MarketWords.onRange(2 * n, () -> RangeIndicator.adx(n)))),
            Map.entry("plus_di", ofBars(n -> MarketWords.onRange(n + 1, () -> RangeIndicator.plusDi(n)))),
            Map.entry("minus_di", ofBars(n -> MarketWords.onRange(n + 1, () -> RangeIndicator.minusDi(n)))),
            Map.entry("stoch", STOCHASTIC),
            Map.entry("stochastic", STOCHASTIC),
            Map.entry("vwap", ofBars(Catalogue::vwap)),
            Map.entry("opening_high", ofBars(n -> MarketWords.openingRange(n, true))),
            Map.entry("opening_low", ofBars(n -> MarketWords.openingRange(n, false))));

    private Catalogue() {}

    private static Entry ofSeries(BiFunction<Node, Integer, Node> make) {
        return new Entry("20", true, 1, (x, n) -> make.apply(x, (int) n[0]));
    }

    private static Entry ofBars(IntFunction<Node> make) {
        return new Entry("14", false, 1, (x, n) -> make.apply((int) n[0]));
    }

    private static Node sma(Node x, int length) {
        return fed(x, length - 1, x.power(), () -> Indicators.sma(length));
    }

    private static Node ema(Node x, int length) {
        return fed(x, length - 1, x.power(), () -> Indicators.ema(length));
    }

    private static Node windowed(Node x, int length, double power, Reading reading) {
        return fed(x, length - 1, power, () -> {
            Window window = new Window(length);
            return value -> reading.of(window.add(value), value);
        });
    }

    private static Node band(Node x, int length, double deviations) {
        return windowed(x, length, x.power(), (window, value) -> window.mean() + deviations * window.deviation());
    }

    private static Node vwap(int length) {
        return Operators.apply("/", sma(MarketWords.TURNOVER, length), sma(MarketWords.VOLUME, length));
    }

    private static Node lag(Node x, int steps) {
        return fed(x, steps, x.power(), () -> Indicators.lag(steps));
    }

    /** An indicator of a series. */
    private static Node fed(Node x, int delay, double power, Supplier<Indicator> make) {
        return stateful(x, delay, power, () -> make.get()::replace);
    }

    /** A node that replaces each block of another, and remembers what it has seen. */
    static Node stateful(Node x, int delay, double power, Supplier<ObjIntConsumer<double[]>> make) {
        return Node.over(List.of(x, MarketWords.CLOSE), delay, power, (tape, holding) -> {
            Signal source = x.signal(tape, holding);
            ObjIntConsumer<double[]> change = make.get();
            return (from, count, into) -> {
                source.fill(from, count, into);
                change.accept(into, count);
            };
        });
    }
}
