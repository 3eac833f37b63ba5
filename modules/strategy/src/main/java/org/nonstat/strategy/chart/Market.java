package org.nonstat.strategy.chart;

import static org.nonstat.strategy.text.Texts.text;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nonstat.api.Bars;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.desktop.plot.Envelope;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.internal.analysis.Replay;

/** Some bars and what is drawn with them, summarised so that any span of them is quick to draw. The bars stand side by side. */
public final class Market {
    private static final int MOST_INDICATOR_PANELS = 3;
    private static final int[] COLOURS = {0x3F8FD0, 0xE69F00, 0xCC79A7, 0x8F7AD6, 0xA89B2A};

    /** The trades as arrays, since a picture may go through all of them. */
    record Ledger(double[] entries, double[] exits, double[] profits) {}

    private final Bars bars;
    private final int decimals;
    private final List<Backtest.Trade> trades;
    private final Ledger ledger;
    private final List<Panel> panels = new ArrayList<>();
    private final Envelope high;
    private final Envelope low;
    private final Optional<Envelope> volume;
    private final Envelope outline;

    private Market(Bars bars, int decimals, List<List<Series>> indicators, List<Backtest> accounts) {
        this.bars = bars;
        this.decimals = decimals;
        trades = accounts.isEmpty() ? List.of() : accounts.get(0).trades();
        ledger = new Ledger(
                trades.stream().mapToDouble(Backtest.Trade::entry).toArray(),
                trades.stream().mapToDouble(Backtest.Trade::exit).toArray(),
                trades.stream().mapToDouble(Backtest.Trade::profit).toArray());
        high = summarised(bars.high());
        low = bars.hasRange() ? summarised(bars.low()) : high;
        volume = bars.volume().map(this::summarised);
        for (List<Series> lines : indicators.subList(0, Math.min(1 + MOST_INDICATOR_PANELS, indicators.size()))) {
            panels.add(new Panel(
                    panels.isEmpty() ? Panel.Kind.PRICE : Panel.Kind.INDICATOR,
                    panels.isEmpty() ? 6 : 1.5,
                    IntStream.range(0, lines.size())
                            .mapToObj(k -> new Panel.Line(
                                    lines.get(k).name(),
                                    summarised(lines.get(k).values()),
                                    new Color(COLOURS[k % COLOURS.length])))
                            .toList()));
        }
        if (accounts.isEmpty()) {
            outline = high;
            return;
        }
        Values falls = accounts.get(0).performance().drawdowns();
        outline = summarised(accounts.get(0).equity());
        panels.add(new Panel(
                Panel.Kind.EQUITY,
                2,
                List.of(
                        new Panel.Line(text("chart.equity"), outline, Theme.accent()),
                        new Panel.Line(
                                text("chart.held"),
                                summarised(accounts.get(1).equity()),
                                Theme.blend(Theme.quiet(), 0.75)))));
        panels.add(new Panel(
                Panel.Kind.DRAWDOWN,
                1.2,
                List.of(new Panel.Line(
                        text("chart.drawdown"),
                        summarised(Values.wrap(falls.stream().map(fall -> -fall).toArray())),
                        Colours.LOSS))));
    }

    /** Returns prices alone. */
    public static Market of(Bars bars) {
        return new Market(bars, Replay.decimals(bars), List.of(List.of()), List.of());
    }

    public static Market of(Replay replay) {
        return new Market(
                replay.bars(), Replay.decimals(replay.bars()), replay.panels(), List.of(replay.own(), replay.held()));
    }

    private Envelope summarised(Values values) {
        Envelope envelope = new Envelope(values, 10L * bars.size());
        envelope.summarise(0, values.size(), () -> false);
        return envelope;
    }

    public Bars bars() {
        return bars;
    }

    public List<Backtest.Trade> trades() {
        return trades;
    }

    Ledger ledger() {
        return ledger;
    }

    List<Panel> panels() {
        return panels;
    }

    Envelope high() {
        return high;
    }

    Envelope low() {
        return low;
    }

    Optional<Envelope> volume() {
        return volume;
    }

    /** The equity, or with no account the price. */
    Envelope outline() {
        return outline;
    }

    /** Returns the number of the first trade that is not closed before a place, or the number of trades. */
    public int tradeFrom(double place) {
        return Values.wrap(ledger.exits()).firstFrom(Math.floor(place));
    }

    /** Returns the trade that is open at a bar. Where one ends and another begins, it is the later. */
    public OptionalInt tradeAt(int bar) {
        return IntStream.of(tradeFrom(bar) + 1, tradeFrom(bar))
                .filter(k -> k < trades.size() && trades.get(k).entry() <= bar)
                .findFirst();
    }

    public String price(double price) {
        return Double.isFinite(price)
                ? String.format(Locale.ROOT, "%,." + decimals + "f", price)
                : Quantity.PRICE.bare(price);
    }

    /** Returns the time of a bar, or its row. */
    public String when(int bar) {
        return Quantity.placeOn(bars.timeline()).spell(bars.timeline().row(Math.max(0, bar)));
    }
}
