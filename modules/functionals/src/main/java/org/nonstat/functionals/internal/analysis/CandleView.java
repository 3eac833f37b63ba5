package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Bars;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Strategy;

/** A stretch of the prices as candles, with the entries, the exits and the indicators. Bars stand side by side, so nights leave no holes. */
final class CandleView {
    private static final int SHOWN = 100;
    private static final int MARGIN = 10;
    private static final int MOST_OVER_PRICE = 5;
    private static final int MOST_PANELS = 2;

    /** An indicator this near the close is a price, and not a distance. */
    private static final double NEAR = 0.5;

    private final Bars bars;
    private final Backtest account;
    private final int from;
    private final int to;
    private final Values x;

    /** It shows the bars around a place, or else those up to the last exit. */
    CandleView(Bars bars, Backtest account, OptionalInt around) {
        this.bars = bars;
        this.account = account;
        List<Backtest.Trade> trades = account.trades();
        int end = around.isPresent()
                ? around.getAsInt() + SHOWN / 2
                : trades.isEmpty() ? bars.size() : trades.get(trades.size() - 1).exit() + MARGIN;
        to = Math.min(bars.size(), Math.max(SHOWN, end));
        from = Math.max(0, to - SHOWN);
        x = Values.computed(to - from, t -> t);
    }

    Chart chart(List<Series> indicators) {
        Bars shown = bars.slice(from, to);
        List<Layer> price = new ArrayList<>(List.of(
                bars.hasRange()
                        ? Layer.candles("", x, shown)
                        : Layer.line("close", x, shown.close().values()).as(Layer.Tone.FAINT)));
        List<List<Layer>> panels =
                panels(indicators.stream().map(line -> line.slice(from, to)).toList(), shown.close()).stream()
                        .map(panel -> panel.stream().map(this::line).toList())
                        .toList();
        price.addAll(panels.get(0));
        price.addAll(orders());
        Quantity place = Quantity.placeOn(bars.timeline());
        Chart chart = Chart.of(
                        "Entries and exits, "
                                + place.spell(
                                        bars.timeline().row(from),
                                        bars.timeline().row(to - 1)),
                        Axis.of(
                                "",
                                IntStream.range(from, to)
                                        .mapToObj(
                                                t -> place.bare(bars.timeline().row(t))
                                                        .replaceFirst("^\\d{4}-(?=.*:)", ""))
                                        .toList()))
                .withPanel(Axis.of("price"), price);
        for (List<Layer> panel : panels.subList(1, Math.min(1 + MOST_PANELS, panels.size()))) {
            chart = chart.withPanel(Axis.of(panel.get(0).name()), panel);
        }
        return chart.withCaption(
                "Each arrow's tip is at the price of an order: up for a purchase, down for a sale. A dashed line joins the two ends of a trade."
                        + (bars.hasRange() ? " A hollow candle rose, and a filled one fell." : "")
                        + " --candles shows another stretch.");
    }

    private Layer line(Series indicator) {
        return Layer.line(
                indicator.name(),
                x,
                Values.computed(
                        indicator.size(), t -> Double.isFinite(indicator.get(t)) ? indicator.get(t) : Double.NaN));
    }

    /** The indicators that have a value, by panel. The first list is of those that are prices. */
    static List<List<Series>> panels(List<Series> indicators, Series close) {
        List<Series> prices = new ArrayList<>();
        List<List<Series>> panels = new ArrayList<>();
        for (Series line : indicators) {
            if (line.values().stream().noneMatch(Double::isFinite)) {
                continue;
            }
            if (!isPrice(line.role(), line.values(), close)) {
                panelOf(line, panels).add(line);
            } else if (prices.size() < MOST_OVER_PRICE) {
                prices.add(line);
            }
        }
        panels.add(0, prices);
        return panels;
    }

    private static boolean isPrice(Series.Role role, Values values, Series close) {
        return role == Series.Role.PRICE
                && IntStream.range(0, values.size()).anyMatch(t -> Math.abs(values.get(t) / close.get(t) - 1) < NEAR);
    }

    /** An indicator and its signal line share a panel, and so do the two directional indexes. */
    private static List<Series> panelOf(Series line, List<List<Series>> panels) {
        String name = line.name().replace("minus_di", "plus_di").replace(" ", "");
        for (List<Series> panel : panels) {
            String other = panel.get(0).name().replace("minus_di", "plus_di").replace(" ", "");
            if (name.contains(other) || other.contains(name)) {
                return panel;
            }
        }
        panels.add(new ArrayList<>());
        return panels.get(panels.size() - 1);
    }

    private record Mark(int step, double price, int direction) {}

    private List<Layer> orders() {
        List<Layer> layers = new ArrayList<>();
        List<Mark> entries = new ArrayList<>();
        List<Mark> exits = new ArrayList<>();
        boolean stopped = false;
        for (Backtest.Trade trade : account.trades()) {
            int direction = trade.side() == Strategy.Side.LONG ? 1 : -1;
            boolean opens = trade.entry() >= from && trade.entry() < to;
            boolean closes = trade.exit() >= from && trade.exit() < to;
            if (opens) {
                entries.add(new Mark(trade.entry(), trade.entryPrice(), direction));
            }
            if (closes) {
                exits.add(new Mark(trade.exit(), trade.exitPrice(), -direction));
            }
            if (Double.isFinite(trade.stop())
                    && trade.entry() < to
                    && trade.exit() >= from
                    && Math.abs(trade.stop() / trade.entryPrice() - 1) < NEAR) {
                Values ends = Values.of(
                        Math.max(from, trade.entry()) - from - 0.4, Math.min(to - 1, trade.exit()) - from + 0.4);
                layers.add(Layer.line(stopped ? "" : "stop at the entry", ends, Values.of(trade.stop(), trade.stop()))
                        .as(Layer.Tone.ALERT));
                stopped = true;
            }
            if (opens && closes) {
                layers.add(Layer.line(
                                "",
                                Values.of(trade.entry() - from, trade.exit() - from),
                                Values.of(trade.entryPrice(), trade.exitPrice()))
                        .as(Layer.Tone.REFERENCE));
            }
        }
        layers.add(arrows("exit", exits).as(Layer.Tone.ALERT));
        layers.add(arrows("entry", entries).as(Layer.Tone.REFERENCE));
        return layers;
    }

    private Layer arrows(String name, List<Mark> marks) {
        return Layer.arrows(
                name,
                Values.computed(marks.size(), k -> marks.get(k).step() - from),
                Values.computed(marks.size(), k -> marks.get(k).price()),
                Values.computed(marks.size(), k -> marks.get(k).direction()));
    }
}
