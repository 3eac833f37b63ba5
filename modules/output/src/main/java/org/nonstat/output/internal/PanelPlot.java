package org.nonstat.output.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Words;

/** Builds the plot of one panel, and adds its entries to the chart's legend. */
public final class PanelPlot {
    private static final Stroke THIN = new BasicStroke(0.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    private static final Stroke SOLID = new BasicStroke(1.9f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke DASHED =
            new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
    private static final Shape DOT = new Ellipse2D.Double(-2.5, -2.5, 5, 5);
    private static final Shape UP = new Polygon(new int[] {0, -6, 6}, new int[] {0, 11, 11}, 3);
    private static final Shape DOWN = new Polygon(new int[] {0, -6, 6}, new int[] {0, -11, -11}, 3);
    private static final int DOTS_UP_TO = 40;
    private static final int THICK_UP_TO = 600;
    private static final int WHOLE_UP_TO = 4000;

    private final Chart.Panel panel;
    private final double unit;
    private final Palette palette;
    private final LegendItemCollection legend;
    private final List<Title> scales;
    private final XYPlot plot = new XYPlot();
    private int colorsUsed;
    private int bands;
    private int datasets;

    public PanelPlot(Axis x, Chart.Panel panel, Palette palette, LegendItemCollection legend, List<Title> scales) {
        this.panel = panel;
        this.unit = Axes.unit(x);
        this.palette = palette;
        this.legend = legend;
        this.scales = scales;
    }

    public XYPlot build(boolean stacked) {
        plot.setRangeAxis(Axes.vertical(panel.y(), palette, stacked));
        plot.setBackgroundPaint(palette.background());
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(palette.grid());
        plot.setRangeGridlinePaint(palette.grid());
        plot.setDomainGridlineStroke(THIN);
        plot.setRangeGridlineStroke(THIN);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        for (Layer layer : panel.layers()) {
            Color color = color(layer);
            switch (layer.shape()) {
                case LINE, STEPS, POINTS -> line(layer, color);
                case BARS -> bars(layer, color);
                case BAND -> band(layer, color);
                case VERTICAL_MARKS, HORIZONTAL_MARKS -> marks(layer, color);
                case SPANS -> spans(layer, color);
                case CANDLES -> candles(layer, color);
                case ARROWS -> arrows(layer, color);
                case HEAT_MAP -> scales.add(new HeatMap(layer, unit).addTo(plot, datasets++, palette));
            }
        }
        return plot;
    }

    private Color color(Layer layer) {
        if (layer.colour().isPresent()) {
            return new Color(layer.colour().getAsInt());
        }
        return switch (layer.tone()) {
            case OWN -> palette.data().get(colorsUsed++ % palette.data().size());
            case SAME ->
                palette.data().get(Math.max(0, colorsUsed - 1) % palette.data().size());
            case REFERENCE -> Palette.translucent(palette.text(), 0.7);
            case FAINT -> palette.faint();
            case ALERT -> Palette.ALERT;
        };
    }

    private void line(Layer layer, Color color) {
        if (layer.y().size() > WHOLE_UP_TO) {
            Envelope envelope = new Envelope(layer, unit);
            add(envelope.corners(), envelope, color);
            keyLine(layer, color, THIN);
            return;
        }
        double[][] points = {layer.x().toArray(), layer.y().toArray()};
        Arrays.setAll(points[0], i -> points[0][i] * unit);
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(layer.name(), points);
        boolean joined = layer.shape() != Layer.Shape.POINTS;
        boolean dotted = !joined || (points[0].length <= DOTS_UP_TO && layer.tone() == Layer.Tone.OWN);
        XYLineAndShapeRenderer renderer =
                layer.shape() == Layer.Shape.STEPS ? new XYStepRenderer() : new XYLineAndShapeRenderer(joined, dotted);
        boolean thin = layer.shape() == Layer.Shape.LINE
                && (layer.tone() == Layer.Tone.FAINT
                        || (points[0].length > THICK_UP_TO && layer.tone() != Layer.Tone.ALERT));
        Stroke stroke = layer.tone() == Layer.Tone.REFERENCE ? DASHED : thin ? THIN : SOLID;
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesStroke(0, stroke);
        renderer.setSeriesShape(0, DOT);
        add(data, renderer, color);
        if (joined) {
            keyLine(layer, color, stroke);
        } else {
            keyArea(layer, color, DOT);
        }
    }

    private void bars(Layer layer, Color color) {
        XYIntervalSeries bars = new XYIntervalSeries(layer.name(), false, true);
        for (int i = 0; i < layer.y().size(); i++) {
            double from = layer.x().get(i) * unit;
            double to = layer.x().get(i + 1) * unit;
            double height = layer.y().get(i);
            bars.add((from + to) / 2, from, to, height, Math.min(0, height), Math.max(0, height));
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(bars);
        XYBarRenderer renderer = new XYBarRenderer(layer.y().size() > 100 ? 0 : 0.06);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setUseYInterval(true);
        plot.getRangeAxis().setLowerMargin(0);
        Color fill = Palette.translucent(color, layer.tone() == Layer.Tone.FAINT ? 0.5 : 0.8);
        add(data, renderer, fill);
        keyArea(layer, fill, new Rectangle(-7, -5, 14, 10));
    }

    private void band(Layer layer, Color color) {
        YIntervalSeries band = new YIntervalSeries(layer.name(), false, true);
        for (int i = 0; i < layer.x().size(); i++) {
            band.add(
                    layer.x().get(i) * unit,
                    layer.y().get(i),
                    layer.y().get(i),
                    layer.z().get(i));
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(band);
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        renderer.setSeriesFillPaint(0, color);
        renderer.setAlpha(0.18f);
        add(data, renderer, color);
        // Bands lie inside each other, so their shades add up.
        keyArea(layer, Palette.translucent(color, 1 - Math.pow(0.82, ++bands)), new Rectangle(-7, -5, 14, 10));
    }

    private void candles(Layer layer, Color color) {
        Candles candles = new Candles(layer, unit, palette.background());
        add(candles.corners(), candles, color);
    }

    private void arrows(Layer layer, Color color) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(layer.name(), new double[][] {
            layer.x().stream().map(x -> x * unit).toArray(), layer.y().toArray()
        });
        add(
                data,
                new XYLineAndShapeRenderer(false, true) {
                    @Override
                    public Shape getItemShape(int series, int item) {
                        return layer.z().get(item) > 0 ? UP : DOWN;
                    }
                },
                color);
        keyArea(layer, color, ShapeUtils.createUpTriangle(5));
    }

    private void marks(Layer layer, Color color) {
        Stroke stroke = layer.tone() == Layer.Tone.REFERENCE ? DASHED : SOLID;
        layer.x().stream().forEach(x -> plot.addDomainMarker(new ValueMarker(x * unit, color, stroke)));
        layer.y().stream().forEach(y -> plot.addRangeMarker(new ValueMarker(y, color, stroke)));
        // A marker does not widen its axis, so an unseen dataset does that for it.
        boolean upright = layer.shape() == Layer.Shape.VERTICAL_MARKS;
        double[] places = upright
                ? layer.x().stream().map(x -> x * unit).toArray()
                : layer.y().toArray();
        double[] nowhere =
                DoubleStream.generate(() -> Double.NaN).limit(places.length).toArray();
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(layer.name(), upright ? new double[][] {places, nowhere} : new double[][] {nowhere, places});
        XYLineAndShapeRenderer unseen = new XYLineAndShapeRenderer(false, false);
        unseen.setDataBoundsIncludesVisibleSeriesOnly(false);
        add(data, unseen, color);
        keyLine(layer, color, stroke);
    }

    private void spans(Layer layer, Color color) {
        Color shade = Palette.translucent(color, 0.25);
        for (int i = 0; i < layer.x().size(); i++) {
            IntervalMarker span =
                    new IntervalMarker(layer.x().get(i) * unit, layer.z().get(i) * unit, shade);
            span.setOutlinePaint(null);
            span.setAlpha(1);
            plot.addDomainMarker(span, org.jfree.chart.ui.Layer.BACKGROUND);
        }
        keyArea(layer, shade, new Rectangle(-7, -5, 14, 10));
    }

    private void add(XYDataset data, XYItemRenderer renderer, Color color) {
        renderer.setSeriesPaint(0, color);
        plot.setDataset(datasets, data);
        plot.setRenderer(datasets++, renderer);
    }

    private void keyLine(Layer layer, Color color, Stroke stroke) {
        key(
                layer,
                new LegendItem(
                        Words.printable(layer.name()),
                        null,
                        null,
                        null,
                        new Line2D.Double(-10, 0, 10, 0),
                        stroke,
                        color));
    }

    private void keyArea(Layer layer, Color color, Shape shape) {
        key(layer, new LegendItem(Words.printable(layer.name()), null, null, null, shape, color));
    }

    /** A panel's only layer is named by its axis already. */
    private void key(Layer layer, LegendItem item) {
        if (!layer.name().isEmpty() && panel.layers().size() > 1) {
            legend.add(item);
        }
    }
}
