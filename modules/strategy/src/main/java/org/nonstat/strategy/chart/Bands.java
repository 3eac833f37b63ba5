package org.nonstat.strategy.chart;

import static org.nonstat.strategy.text.Texts.text;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Bars;
import org.nonstat.api.Quantity;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.MovingCanvas;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.Theme;

/** Where the panels of a market were drawn, and what they read at a place. */
public record Bands(Market market, Span span, Span pixels, List<Band> bands) implements MovingCanvas.Frame {
    /** Returns the bar under a pixel. */
    public int bar(int x) {
        return (int) Math.min(market.bars().size() - 1, place(x));
    }

    /** The pixel of the middle of a bar. */
    double middle(int bar) {
        return pixel(bar + 0.5);
    }

    int bottom() {
        return bands.get(bands.size() - 1).bottom();
    }

    /** Writes at the top of each panel its values at a bar. */
    void legends(Graphics2D graphics, int bar) {
        Bars bars = market.bars();
        int line = graphics.getFontMetrics().getHeight();
        for (Band band : bands) {
            int top = band.top() + 1;
            if (band.panel().kind() == Panel.Kind.PRICE) {
                double close = bars.close().get(bar);
                String prices = bars.hasRange()
                        ? text(
                                "chart.bar",
                                market.price(bars.open().get(bar)),
                                market.price(bars.high().get(bar)),
                                market.price(bars.low().get(bar)),
                                market.price(close))
                        : market.price(close);
                legend(
                        graphics,
                        top,
                        List.of(
                                Map.entry(market.when(bar), Theme.quiet()),
                                Map.entry(
                                        prices,
                                        bars.hasRange()
                                                ? Colours.of(close - bars.open().get(bar))
                                                : Theme.ink()),
                                Map.entry(
                                        bars.volume()
                                                .map(volume ->
                                                        text("chart.volume", Quantity.COUNT.bare(volume.get(bar))))
                                                .orElse(""),
                                        Theme.quiet())));
                top += line;
            }
            legend(
                    graphics,
                    top,
                    band.panel().lines().stream()
                            .map(one -> Map.entry(
                                    Words.printable(one.name()) + " "
                                            + band.spell(one.envelope().values().get(bar), market),
                                    one.colour()))
                            .toList());
        }
    }

    private void legend(Graphics2D graphics, int top, List<Map.Entry<String, Color>> entries) {
        FontMetrics font = graphics.getFontMetrics();
        int left = (int) pixels.from() + Theme.TIGHT;
        graphics.setColor(Theme.paper());
        graphics.fillRect((int) pixels.from(), top, entries.isEmpty() ? 0 : (int) pixels.width(), font.getHeight() - 1);
        for (Map.Entry<String, Color> entry : entries) {
            String words = Tags.cut(entry.getKey(), (int) pixels.to() - left, font);
            graphics.setColor(entry.getValue());
            graphics.drawString(words, left, top + font.getAscent() - 1);
            left += font.stringWidth(words) + 12;
        }
    }

    /** Draws a cross through a point, with its time, its value, and the readings of its bar. */
    public void cursor(Graphics2D graphics, Point at, int width) {
        int bar = bar(at.x);
        int x = (int) middle(bar);
        graphics.setColor(Theme.tint(Theme.ink(), 0.35));
        graphics.drawLine(x, 0, x, bottom());
        legends(graphics, bar);
        bands.stream()
                .filter(band -> at.y >= band.top() && at.y < band.bottom())
                .findFirst()
                .ifPresent(band -> {
                    graphics.setColor(Theme.tint(Theme.ink(), 0.35));
                    graphics.drawLine((int) pixels.from(), at.y, (int) pixels.to(), at.y);
                    Tags.draw(graphics, band.spell(band.value(at.y), market), (int) pixels.to(), at.y, 0, width);
                });
        Tags.draw(
                graphics,
                market.when(bar),
                x,
                bottom() + graphics.getFontMetrics().getHeight() / 2 + 1,
                0.5,
                width);
    }
}
