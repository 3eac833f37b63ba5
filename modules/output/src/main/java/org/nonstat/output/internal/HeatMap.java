package org.nonstat.output.internal;

import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.nonstat.api.Axis;
import org.nonstat.api.Layer;

/** A grid of coloured cells with its scale. Each cell reaches halfway to its neighbours, so the grid may be uneven. */
final class HeatMap extends LayerRenderer implements PaintScale {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double lowest;
    private final double highest;

    HeatMap(Layer layer, double unit) {
        name = layer.name();
        x = edges(layer.x().stream().map(place -> place * unit).toArray());
        y = edges(layer.y().toArray());
        z = layer.z().toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(z).filter(Double::isFinite).summaryStatistics();
        lowest = range.getCount() == 0 ? 0 : range.getMin();
        highest = range.getMax() > lowest ? range.getMax() : lowest + 1;
    }

    private static double[] edges(double[] centres) {
        int last = centres.length - 1;
        double[] edges = new double[centres.length + 1];
        for (int i = 1; i <= last; i++) {
            edges[i] = (centres[i - 1] + centres[i]) / 2;
        }
        edges[0] = last == 0 ? centres[0] - 0.5 : 2 * centres[0] - edges[1];
        edges[last + 1] = 2 * centres[last] - edges[last];
        return edges;
    }

    /** Adds the cells to a plot, and returns the colour scale to show beside it. */
    Title addTo(XYPlot plot, int index, Palette palette) {
        DefaultXYDataset corners = new DefaultXYDataset();
        corners.addSeries(name, new double[][] {{x[0], x[x.length - 1]}, {y[0], y[y.length - 1]}});
        plot.setDataset(index, corners);
        plot.setRenderer(index, this);
        setDataBoundsIncludesVisibleSeriesOnly(false);
        plot.getRangeAxis().setLowerMargin(0);
        plot.getRangeAxis().setUpperMargin(0);
        ValueAxis axis = Axes.of(Axis.of(name), palette);
        axis.setRange(lowest, highest);
        PaintScaleLegend scale = new PaintScaleLegend(this, axis);
        scale.setPosition(RectangleEdge.RIGHT);
        scale.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        scale.setBackgroundPaint(palette.background());
        scale.setStripWidth(12);
        scale.setMargin(8, 8, 48, 0);
        return scale;
    }

    @Override
    void draw(Graphics2D graphics, Rectangle2D area, XYPlot plot, ValueAxis across, ValueAxis up) {
        Graphics2D cells = (Graphics2D) graphics.create();
        cells.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        double[] left = Arrays.stream(x)
                .map(edge -> across.valueToJava2D(edge, area, plot.getDomainAxisEdge()))
                .toArray();
        double[] bottom = Arrays.stream(y)
                .map(edge -> up.valueToJava2D(edge, area, plot.getRangeAxisEdge()))
                .toArray();
        Rectangle2D cell = new Rectangle2D.Double();
        for (int i = 0; i < z.length; i++) {
            int row = i / (x.length - 1);
            int column = i % (x.length - 1);
            if (Double.isFinite(z[i])) {
                cell.setFrameFromDiagonal(left[column], bottom[row], left[column + 1], bottom[row + 1]);
                cells.setPaint(getPaint(z[i]));
                cells.fill(cell);
            }
        }
        cells.dispose();
    }

    @Override
    public double getLowerBound() {
        return lowest;
    }

    @Override
    public double getUpperBound() {
        return highest;
    }

    @Override
    public Paint getPaint(double value) {
        return Palette.heat((value - lowest) / (highest - lowest));
    }
}
