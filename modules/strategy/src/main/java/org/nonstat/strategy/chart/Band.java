package org.nonstat.strategy.chart;

import java.awt.Color;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.nonstat.api.Quantity;
import org.nonstat.desktop.plot.Extremes;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Tags;

/**
 * Where a panel was drawn, and the values at its edges.
 *
 * @param logarithmic whether equal ratios are equally far apart
 */
public record Band(Panel panel, int top, int bottom, double low, double high, boolean logarithmic) {
    /** Beyond this ratio of the highest value to the lowest, a plain axis hides the low stretches. */
    private static final double WIDEST_PLAIN = 5;

    private static final int TICK_DISTANCE = 26;

    /** Fits some values below a line of text. */
    static Band fitting(Panel panel, int top, int bottom, double lowest, double highest, int line) {
        boolean ratios = panel.kind() != Panel.Kind.INDICATOR && lowest > 0 && highest > WIDEST_PLAIN * lowest;
        double from = ratios ? Math.log(lowest) : lowest <= highest ? lowest : 0;
        double to = ratios ? Math.log(highest) : lowest <= highest ? highest : 0;
        if (to - from <= 1e-9 * Math.abs(to)) {
            double spare = to == 0 ? 0.01 : 0.01 * Math.abs(to);
            from -= spare;
            to += panel.kind() == Panel.Kind.DRAWDOWN && to == 0 ? 0 : spare;
        }
        int above = line + (panel.kind() == Panel.Kind.PRICE ? line + 10 : 1);
        int below = panel.kind() == Panel.Kind.PRICE ? 20 : 3;
        double perPixel = (to - from) / Math.max(4, bottom - top - above - below);
        to += above * perPixel;
        from = to - (bottom - top) * perPixel;
        return new Band(panel, top, bottom, ratios ? Math.exp(from) : from, ratios ? Math.exp(to) : to, ratios);
    }

    double y(double value) {
        return top
                + (bottom - top)
                        * (logarithmic ? Math.log(high / value) / Math.log(high / low) : (high - value) / (high - low));
    }

    /** Draws a line from a left edge on. */
    void trace(Raster raster, int left, Extremes line, Color colour) {
        DoubleUnaryOperator even = value -> logarithmic && Double.isFinite(value) ? Math.log(value) : value;
        double slope = raster.density() * (top - bottom) / (even.applyAsDouble(high) - even.applyAsDouble(low));
        raster.trace(
                left,
                logarithmic
                        ? new Extremes(
                                DoubleStream.of(line.low()).map(even).toArray(),
                                DoubleStream.of(line.high()).map(even).toArray())
                        : line,
                new Raster.Pen(
                        raster.density() * top - slope * even.applyAsDouble(high),
                        slope,
                        raster.dense(top),
                        raster.dense(bottom),
                        colour));
    }

    double value(double y) {
        double share = (y - top) / (bottom - top);
        return logarithmic ? high * Math.pow(low / high, share) : high - share * (high - low);
    }

    /** Round values that stand far enough apart to be read. */
    double[] ticks() {
        if (!logarithmic) {
            return Tags.multiples(
                    new Span(low, panel.kind() == Panel.Kind.DRAWDOWN ? 0 : high),
                    Tags.roundStep((high - low) * TICK_DISTANCE * 0.7 / (bottom - top)));
        }
        double ratio = Math.pow(high / low, TICK_DISTANCE * 0.7 / (bottom - top));
        return DoubleStream.iterate(
                        Tags.roundStep(low), tick -> tick < high, tick -> Tags.roundStep(tick * Math.max(1.01, ratio)))
                .toArray();
    }

    /** Equity is told as the return so far. */
    String spell(double value, Market market) {
        return switch (panel.kind()) {
            case PRICE -> market.price(value);
            case INDICATOR -> Quantity.NUMBER.bare(value);
            case EQUITY -> Quantity.RETURN.bare(Math.abs(value - 1) < 1e-9 ? 0 : value - 1);
            case DRAWDOWN -> Quantity.RETURN.bare(value + 0.0);
        };
    }
}
