package org.nonstat.strategy.chart;

import java.awt.Graphics2D;
import org.nonstat.desktop.plot.Extremes;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Scene;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.ui.Theme;

/** The whole course of an account's equity, or with no account of the price. */
public record OutlineScene(Market market) implements Scene<Span> {
    @Override
    public Span draw(Raster raster, Graphics2D graphics) {
        raster.wipe();
        Span pixels = new Span(Theme.TIGHT, Math.max(2 * Theme.TIGHT, raster.width() - Theme.TIGHT));
        int size = market.bars().size();
        Extremes course = Extremes.of(raster.dense(pixels.width()));
        market.outline().fill(Slots.ofIndexes(size, new Span(0, size), course.low().length), course, () -> false);
        double highest = course.highest();
        double factor =
                raster.dense(raster.height() - 7) / Math.max(1e-9 * Math.abs(highest), highest - course.lowest());
        raster.trace(
                raster.dense(pixels.from()),
                course,
                new Raster.Pen(
                        raster.dense(3) + highest * factor,
                        -factor,
                        0,
                        raster.dense(raster.height()) - 1,
                        Theme.quiet()));
        return pixels;
    }
}
