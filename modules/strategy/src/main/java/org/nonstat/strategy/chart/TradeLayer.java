package org.nonstat.strategy.chart;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.nonstat.api.Quantity;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Strategy;

/** The trades in a picture of candles: a tint while each is held, and arrows at the prices of its two orders. */
final class TradeLayer {
    /** Trades that have fewer pixels than this each get no arrows, which would hide the candles. */
    private static final int CROWDED = 9;

    private static final int ARROW = 5;
    private static final int RIBBON = 4;

    private final Bands bands;
    private final Raster raster;
    private final Band prices;
    private final List<Backtest.Trade> trades;
    private final int chosen;
    private final int from;
    private final int to;
    /** The columns of pixels in which a trade is held, and the sum of what those trades made. */
    private final BitSet held = new BitSet();

    private final double[] profits;

    private final List<Rectangle> labels = new ArrayList<>();

    TradeLayer(Bands bands, Raster raster, int chosen) {
        this.bands = bands;
        this.raster = raster;
        this.chosen = chosen;
        prices = bands.bands().get(0);
        trades = bands.market().trades();
        from = bands.market().tradeFrom(bands.span().from());
        int next = bands.market().tradeFrom(bands.span().to());
        to = next < trades.size() && trades.get(next).entry() < bands.span().to() ? next + 1 : next;
        int right = raster.dense(bands.pixels().to());
        profits = new double[right];
        int left = raster.dense(bands.pixels().from());
        double first = raster.density() * bands.middle(0);
        double each = raster.density() * bands.pixels().width() / bands.span().width();
        Market.Ledger ledger = bands.market().ledger();
        for (int k = from; k < to; k++) {
            int start = Math.max(left, (int) (first + each * ledger.entries()[k]));
            int end = Math.min(right, Math.max(start + 1, (int) (first + each * ledger.exits()[k])));
            for (int x = start; x < end; x++) {
                profits[x] += ledger.profits()[k];
            }
            held.set(Math.min(start, end), end);
        }
    }

    private boolean isRoomy() {
        return (to - from) * CROWDED <= bands.pixels().width();
    }

    private int column(int bar) {
        return raster.dense(
                Math.max(bands.pixels().from(), Math.min(bands.pixels().to(), bands.middle(bar))));
    }

    void ground() {
        int left = raster.dense(bands.pixels().from());
        raster.wipeAround(left, 1, profits.length, raster.dense(bands.bottom()));
        if (isRoomy()) {
            held.stream().forEach(x -> raster.tint(x, 0, x + 1, 1, Colours.of(profits[x]), 0.07));
        }
        if (chosen >= from && chosen < to) {
            Backtest.Trade trade = trades.get(chosen);
            raster.tint(
                    column(trade.entry()),
                    0,
                    Math.max(column(trade.entry()) + 2, column(trade.exit())),
                    1,
                    Colours.of(trade.profit()),
                    0.1);
        }
        raster.repeat(raster.row(0), left, 1, profits.length, raster.dense(bands.bottom()));
    }

    void orders(Graphics2D graphics) {
        int ribbon = raster.dense(prices.bottom());
        held.stream()
                .forEach(x -> raster.stroke(
                        x,
                        ribbon - raster.dense(RIBBON),
                        ribbon,
                        Colours.of(profits[x]).getRGB()));
        Graphics2D own = (Graphics2D) graphics.create();
        own.clipRect(
                (int) bands.pixels().from(),
                prices.top(),
                (int) bands.pixels().width(),
                prices.bottom() - prices.top());
        if (chosen >= from && chosen < to) {
            trade(own, trades.get(chosen), true);
        }
        for (int k = from; k < to && isRoomy(); k++) {
            if (k != chosen) {
                trade(own, trades.get(k), false);
            }
        }
        own.dispose();
    }

    private void trade(Graphics2D graphics, Backtest.Trade trade, boolean standsOut) {
        int x0 = (int) bands.middle(trade.entry());
        int x1 = (int) bands.middle(trade.exit());
        int y0 = (int) prices.y(trade.entryPrice());
        int y1 = (int) prices.y(trade.exitPrice());
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                standsOut || to - from <= 12 ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        if (Double.isFinite(trade.stop()) && (standsOut || x1 - x0 > 2 * CROWDED)) {
            graphics.setColor(Colours.LOSS);
            for (int x = Math.max(0, x0); x < Math.min(x1 + 3, raster.width()); x += 6) {
                graphics.fillRect(x, (int) prices.y(trade.stop()), 3, 1);
            }
        }
        graphics.setColor(Theme.ink());
        graphics.drawLine(x0, y0, x1, y1);
        int up = trade.side() == Strategy.Side.LONG ? 1 : -1;
        arrow(graphics, x1, y1, -up, Theme.ink());
        arrow(graphics, x0, y0, up, Theme.accent());
        if (standsOut || (to - from) * 5 * CROWDED <= bands.pixels().width()) {
            label(graphics, trade, x1, y1, up);
        }
    }

    /** Writes a trade's return at the tail of its exit's arrow or, below the legend, beside that. None covers another. */
    private void label(Graphics2D graphics, Backtest.Trade trade, int x, int y, int up) {
        FontMetrics font = graphics.getFontMetrics();
        String words = Quantity.RETURN.spell(trade.netReturn());
        int width = font.stringWidth(words);
        int top = up > 0 ? y - 2 * ARROW - font.getHeight() : y + 2 * ARROW + 1;
        int legend = prices.top() + 2 * font.getHeight();
        int left = top < legend ? x + ARROW + 3 : x - width / 2;
        Rectangle box = new Rectangle(
                Math.min(left, (int) bands.pixels().to() - width), Math.max(legend, top), width, font.getHeight());
        if (x <= bands.pixels().to() && labels.stream().noneMatch(box::intersects)) {
            labels.add(box);
            graphics.setColor(Theme.tint(Theme.paper(), 0.85));
            graphics.fillRect(box.x - 1, box.y + 1, width + 2, box.height - 2);
            graphics.setColor(Colours.of(trade.profit()));
            graphics.drawString(words, box.x, box.y + font.getAscent());
        }
    }

    /** Its tip is at the price. A purchase points up, and a sale down. */
    private static void arrow(Graphics2D graphics, int x, int y, int up, Color colour) {
        graphics.setColor(colour);
        graphics.fillPolygon(
                new int[] {x, x + ARROW + 1, x - ARROW}, new int[] {y, y + up * 2 * ARROW, y + up * 2 * ARROW}, 3);
    }
}
