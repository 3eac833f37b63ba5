package org.nonstat.strategy.chart;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Timeline;
import org.nonstat.desktop.plot.Envelope;
import org.nonstat.desktop.plot.Extremes;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Scene;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.Theme;

/**
 * A span of a market's bars, with all its panels on one axis of time.
 *
 * @param chosen the number of the trade that stands out, or −1
 */
public record CandleScene(Market market, Span span, int chosen) implements Scene<Bands> {
    private static final int TICK_DISTANCE = 120;
    /** The share of the panel of prices that the largest volume takes. */
    private static final double VOLUME_HEIGHT = 0.15;

    @Override
    public Bands draw(Raster raster, Graphics2D graphics) {
        FontMetrics font = graphics.getFontMetrics();
        int axis = Math.max(
                        font.stringWidth("+000.00%"),
                        font.stringWidth(market.price(10 * market.bars().close().last())))
                + Theme.GAP;
        Span pixels = new Span(Theme.TIGHT, Math.max(2 * Theme.TIGHT, raster.width() - axis));
        Slots slots = Slots.ofIndexes(market.bars().size(), span, raster.dense(pixels.width()));
        Extremes prices = new Extremes(
                extremes(market.low(), slots).low(),
                extremes(market.high(), slots).high());
        List<List<Extremes>> lines = market.panels().stream()
                .map(panel -> panel.lines().stream()
                        .map(line -> extremes(line.envelope(), slots))
                        .toList())
                .toList();
        Bands bands = new Bands(
                market,
                span,
                pixels,
                bands(Math.max(1, raster.height() - font.getHeight() - 3), prices, lines, font.getHeight()));
        int left = raster.dense(pixels.from());
        TradeLayer trades = new TradeLayer(bands, raster, chosen);
        trades.ground();
        times(raster, graphics, bands);
        for (int k = 0; k < lines.size(); k++) {
            Band band = bands.bands().get(k);
            grid(raster, graphics, bands, band);
            DoubleUnaryOperator scale = value -> band.y(value) * raster.density();
            if (band.panel().kind() == Panel.Kind.PRICE) {
                market.volume().ifPresent(volume -> volumes(raster, bands, band, volume, slots));
                candles(raster, bands, band, slots, prices);
            } else if (band.panel().kind() == Panel.Kind.DRAWDOWN) {
                double[] falls = lines.get(k).get(0).low();
                int shade = Theme.blend(Colours.LOSS, 0.2).getRGB();
                for (int x = 0; x < falls.length; x++) {
                    raster.stroke(
                            left + x,
                            scale.applyAsDouble(0),
                            Double.isFinite(falls[x]) ? scale.applyAsDouble(falls[x]) : 0,
                            shade);
                }
            }
            for (int line = lines.get(k).size() - 1; line >= 0; line--) {
                band.trace(
                        raster,
                        left,
                        lines.get(k).get(line),
                        band.panel().lines().get(line).colour());
            }
        }
        trades.orders(graphics);
        bands.legends(graphics, bands.bar((int) pixels.to() - 1));
        return bands;
    }

    private static Extremes extremes(Envelope envelope, Slots slots) {
        Extremes extremes = Extremes.of(slots.columns());
        envelope.fill(slots, extremes, () -> false);
        return extremes;
    }

    private List<Band> bands(int height, Extremes prices, List<List<Extremes>> lines, int line) {
        double total = market.panels().stream().mapToDouble(Panel::weight).sum();
        List<Band> bands = new ArrayList<>();
        double above = 0;
        for (Panel panel : market.panels()) {
            List<Extremes> shown = Stream.concat(
                            Stream.of(prices).filter(any -> bands.isEmpty()), lines.get(bands.size()).stream())
                    .toList();
            int top = (int) (height * above / total);
            above += panel.weight();
            bands.add(Band.fitting(
                    panel,
                    top,
                    Math.max(top + 1, (int) (height * above / total)),
                    shown.stream().mapToDouble(Extremes::lowest).min().orElse(0),
                    panel.kind() == Panel.Kind.DRAWDOWN
                            ? 0
                            : shown.stream()
                                    .mapToDouble(Extremes::highest)
                                    .max()
                                    .orElse(0),
                    line));
        }
        return bands;
    }

    private void grid(Raster raster, Graphics2D graphics, Bands bands, Band band) {
        FontMetrics font = graphics.getFontMetrics();
        int left = raster.dense(bands.pixels().from());
        int right = raster.dense(bands.pixels().to());
        graphics.setColor(Theme.quiet());
        for (double tick : band.ticks()) {
            double y = band.y(tick);
            if (y > band.top() + font.getAscent() / 2.0 + 1 && y < band.bottom() - font.getAscent() / 2.0) {
                raster.tint(left, raster.dense(y), right, raster.dense(y) + raster.dense(1), Theme.quiet(), 0.14);
                graphics.drawString(
                        band.spell(tick, market),
                        (float) bands.pixels().to() + Theme.TIGHT,
                        (float) y + font.getAscent() / 2f - 1);
            }
        }
        raster.tint(
                left,
                raster.dense(band.bottom()),
                raster.dense(raster.width()),
                raster.dense(band.bottom()) + raster.dense(1),
                Theme.line(),
                1);
    }

    private void times(Raster raster, Graphics2D graphics, Bands bands) {
        FontMetrics font = graphics.getFontMetrics();
        double step = Tags.roundStep(Math.max(
                1,
                span.width()
                        * Theme.scaled(TICK_DISTANCE)
                        * 0.8
                        / bands.pixels().width()));
        Timeline times = market.bars().timeline();
        // The hour says nothing of a tick that is days from the next.
        boolean days = times.clock().hasDates()
                && (times.time(bands.bar(raster.width())) - times.time(bands.bar(0))) * step / span.width()
                        > 3 * Clock.DAY;
        graphics.setColor(Theme.quiet());
        int free = 0;
        for (double tick : Tags.multiples(new Span(span.from(), Math.min(span.to(), times.size() - 1)), step)) {
            String label = days ? String.valueOf(Clock.DATE.format(times.time((int) tick))) : market.when((int) tick);
            double x = bands.middle((int) tick);
            int left = (int) x - font.stringWidth(label) / 2;
            if (left >= free && x < bands.pixels().to()) {
                raster.tint(
                        raster.dense(x),
                        0,
                        raster.dense(x) + raster.dense(1),
                        raster.dense(bands.bottom()),
                        Theme.quiet(),
                        0.14);
                graphics.drawString(label, left, bands.bottom() + font.getAscent() + 2);
                free = left + font.stringWidth(label) + Theme.GAP;
            }
        }
    }

    private void volumes(Raster raster, Bands bands, Band band, Envelope volume, Slots slots) {
        Extremes most = extremes(volume, slots);
        double perUnit = VOLUME_HEIGHT * raster.dense(band.bottom() - band.top()) / most.highest();
        double floor = raster.dense(band.bottom());
        int left = raster.dense(bands.pixels().from());
        int grey = Theme.blend(Theme.quiet(), 0.22).getRGB();
        double perColumn = span.width() / slots.columns();
        for (int x = 0; x < slots.columns(); x++) {
            double place = span.from() + (x + 0.5) * perColumn;
            // Wide bars get a gap between them.
            if (perColumn > 0.3 || place % 1 >= perColumn) {
                double amount = perColumn >= 1
                        ? most.high()[x]
                        : volume.values().get((int) Math.min(volume.values().size() - 1, place));
                raster.stroke(left + x, floor - amount * perUnit, floor, grey);
            }
        }
    }

    /** Where several bars share a column of pixels, they are drawn as the one bar that they make. */
    private void candles(Raster raster, Bands bands, Band band, Slots slots, Extremes prices) {
        Bars bars = market.bars();
        int left = raster.dense(bands.pixels().from());
        DoubleUnaryOperator y = value -> band.y(value) * raster.density();
        double each = slots.columns() / span.width();
        if (!bars.hasRange()) {
            band.trace(raster, left, prices, Theme.ink());
        } else if (each < 1) {
            for (int x = 0; x < slots.columns(); x++) {
                int first = slots.first()[x];
                int last = slots.first()[x + 1] - 1;
                if (first <= last) {
                    raster.stroke(
                            left + x,
                            y.applyAsDouble(prices.high()[x]) - 0.5,
                            y.applyAsDouble(prices.low()[x]) + 0.5,
                            Colours.of(bars.close().get(last) - bars.open().get(first))
                                    .getRGB());
                }
            }
        } else {
            int wick = each >= 6 ? raster.dense(1) : 1;
            int half = (int) Math.max(each >= 4 ? 1 : 0, (0.72 * each - wick) / 2);
            for (int bar = slots.first()[0]; bar < slots.first()[slots.columns()]; bar++) {
                int x = (int) (bands.middle(bar) * raster.density());
                double open = bars.open().get(bar);
                double close = bars.close().get(bar);
                Color colour = Colours.of(close - open);
                raster.tint(
                        x,
                        (int) y.applyAsDouble(bars.high().get(bar)),
                        x + wick,
                        (int) y.applyAsDouble(bars.low().get(bar)) + 1,
                        colour,
                        1);
                raster.tint(
                        Math.max(left, x - half),
                        (int) y.applyAsDouble(Math.max(open, close)),
                        Math.min(left + slots.columns(), x + wick + half),
                        (int) y.applyAsDouble(Math.min(open, close)) + 1,
                        colour,
                        1);
            }
        }
    }
}
