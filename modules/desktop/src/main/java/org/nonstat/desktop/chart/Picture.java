package org.nonstat.desktop.chart;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;

/** A chart as it was drawn for one size and one zoom, with the rulers of its x axis and of each panel. */
record Picture(BufferedImage image, View view, Ruler x, List<Ruler> panels) {

    /** What is asked for: a size in points, the pixels to a point, and a stretch of x, or NaN for all of it. */
    record View(int width, int height, double density, double from, double to) {}

    /** It changes the drawing's axis, so one thread must do all the drawing. */
    static Picture of(Chart chart, JFreeChart drawing, View view) {
        CombinedDomainXYPlot plot = (CombinedDomainXYPlot) drawing.getPlot();
        ValueAxis across = plot.getDomainAxis();
        // JFreeChart counts time in milliseconds, and a chart's description in microseconds.
        double unit = across instanceof DateAxis ? 1e-3 : 1;
        if (view.from() < view.to()) {
            across.setRange(view.from() * unit, view.to() * unit);
        } else if (!across.isAutoRange()) {
            across.setAutoRange(true);
        }
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(view.width() * view.density()),
                (int) Math.ceil(view.height() * view.density()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(view.density(), view.density());
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        drawing.draw(graphics, new Rectangle(view.width(), view.height()), info);
        graphics.dispose();
        PlotRenderingInfo drawn = info.getPlotInfo();
        List<Ruler> panels = IntStream.range(0, drawn.getSubplotCount())
                .mapToObj(k -> {
                    Rectangle2D area = drawn.getSubplotInfo(k).getDataArea();
                    ValueAxis up = plot.getSubplots().get(k).getRangeAxis();
                    return new Ruler(
                            up.getLowerBound(),
                            up.getUpperBound(),
                            area.getMaxY(),
                            area.getMinY(),
                            chart.panels().get(k).y().scale() == Axis.Scale.LOGARITHMIC);
                })
                .toList();
        Rectangle2D area = drawn.getDataArea();
        return new Picture(
                image,
                view,
                new Ruler(
                        across.getLowerBound() / unit,
                        across.getUpperBound() / unit,
                        area.getMinX(),
                        area.getMaxX(),
                        chart.x().scale() == Axis.Scale.LOGARITHMIC),
                panels);
    }

    /** Returns the panel at a point, or -1. */
    int panelAt(Point point) {
        return IntStream.range(0, panels.size())
                .filter(k -> x.holds(point.x) && panels.get(k).holds(point.y))
                .findFirst()
                .orElse(-1);
    }
}
