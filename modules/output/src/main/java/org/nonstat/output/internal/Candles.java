package org.nonstat.output.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.nonstat.api.Layer;

/** Draws candles: hollow if the price rose and filled if it fell, so that colour is left for what is drawn over them. */
final class Candles extends LayerRenderer {
    private static final long serialVersionUID = 1L;
    private static final double WIDEST = 12;

    private final transient Layer layer;
    private final double unit;
    private final Color hollow;

    Candles(Layer layer, double unit, Color hollow) {
        this.layer = layer;
        this.unit = unit;
        this.hollow = hollow;
    }

    /** A dataset that only tells the axes how far the candles reach. */
    XYDataset corners() {
        DoubleSummaryStatistics x = layer.x().stream().summaryStatistics();
        DoubleSummaryStatistics y = layer.z().stream().summaryStatistics();
        DefaultXYDataset corners = new DefaultXYDataset();
        if (x.getCount() > 0) {
            corners.addSeries(layer.name(), new double[][] {
                {x.getMin() * unit, x.getMax() * unit}, {y.getMin(), y.getMax()}
            });
        }
        setDataBoundsIncludesVisibleSeriesOnly(false);
        return corners;
    }

    @Override
    void draw(Graphics2D graphics, Rectangle2D area, XYPlot plot, ValueAxis across, ValueAxis up) {
        int from = layer.x().firstFrom(across.getLowerBound() / unit);
        int to = layer.x().firstFrom(Math.nextUp(across.getUpperBound() / unit));
        double half = Math.min(WIDEST, 0.65 * area.getWidth() / Math.max(1, to - from)) / 2;
        DoubleUnaryOperator toY = value -> up.valueToJava2D(value, area, plot.getRangeAxisEdge());
        Path2D wicks = new Path2D.Double();
        Path2D rises = new Path2D.Double();
        Path2D falls = new Path2D.Double();
        Rectangle2D body = new Rectangle2D.Double();
        for (int t = from; t < to; t++) {
            double x = across.valueToJava2D(layer.x().get(t) * unit, area, plot.getDomainAxisEdge());
            double open = layer.z().get(3 * t);
            double close = layer.y().get(t);
            wicks.moveTo(x, toY.applyAsDouble(layer.z().get(3 * t + 1)));
            wicks.lineTo(x, toY.applyAsDouble(layer.z().get(3 * t + 2)));
            body.setFrameFromDiagonal(x - half, toY.applyAsDouble(open), x + half, toY.applyAsDouble(close));
            (close >= open ? rises : falls).append(body, false);
        }
        Graphics2D own = (Graphics2D) graphics.create();
        own.setStroke(new BasicStroke(1));
        own.setPaint(getSeriesPaint(0));
        own.draw(wicks);
        own.fill(falls);
        own.draw(falls);
        own.setPaint(hollow);
        own.fill(rises);
        own.setPaint(getSeriesPaint(0));
        own.draw(rises);
        own.dispose();
    }
}
