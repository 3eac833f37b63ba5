package org.nonstat.output.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;

/**
 * Draws a long line from the lowest and the highest value of each stretch, so that no spike is lost. Those are kept for
 * stretches of 16 values, 32, 64 and so on, and a redraw costs about one operation a pixel at any zoom.
 */
final class Envelope extends LayerRenderer {
    private static final long serialVersionUID = 1L;
    private static final int FINEST = 16;

    private final transient Layer layer;
    private final double unit;

    /** For each level, the lowest and the highest of each stretch in turn. A stretch with no value has them crossed. */
    private final transient List<double[]> levels = new ArrayList<>();

    Envelope(Layer layer, double unit) {
        this.layer = layer;
        this.unit = unit;
        Values y = layer.y();
        double[] level = new double[2 * ((y.size() - 1) / FINEST + 1)];
        double[] block = new double[256 * FINEST];
        for (long from = 0; from < y.size(); from += block.length) {
            int count = (int) Math.min(block.length, y.size() - from);
            y.read((int) from, block, 0, count);
            for (int i = 0; i < count; i += FINEST) {
                extremes(block, i, Math.min(count, i + FINEST), level, (int) (2 * ((from + i) / FINEST)));
            }
        }
        for (levels.add(level); level.length > 2; levels.add(level)) {
            double[] finer = level;
            level = new double[2 * ((finer.length + 2) / 4)];
            for (int k = 0; k < level.length; k += 2) {
                int last = Math.min(2 * k + 2, finer.length - 2);
                level[k] = Math.min(finer[2 * k], finer[last]);
                level[k + 1] = Math.max(finer[2 * k + 1], finer[last + 1]);
            }
        }
    }

    private static void extremes(double[] values, int from, int to, double[] into, int at) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            low = values[i] < low ? values[i] : low;
            high = values[i] > high ? values[i] : high;
        }
        into[at] = low;
        into[at + 1] = high;
    }

    /** A dataset that only tells the axes how far the line reaches. */
    XYDataset corners() {
        double[] whole = Arrays.stream(levels.get(levels.size() - 1))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        DefaultXYDataset corners = new DefaultXYDataset();
        corners.addSeries(layer.name(), new double[][] {{x(0), x(layer.x().size() - 1)}, whole});
        setDataBoundsIncludesVisibleSeriesOnly(false);
        return corners;
    }

    private double x(int index) {
        return layer.x().get(index) * unit;
    }

    private int firstFrom(double place) {
        return layer.x().firstFrom(place / unit);
    }

    @Override
    void draw(Graphics2D graphics, Rectangle2D area, XYPlot plot, ValueAxis across, ValueAxis up) {
        int from = Math.max(0, firstFrom(across.getLowerBound()) - 1);
        int to = Math.min(layer.y().size(), firstFrom(across.getUpperBound()) + 1);
        double density = Math.max(1, graphics.getTransform().getScaleX());
        DoubleUnaryOperator toX = place -> area.getMinX()
                + (place - across.getLowerBound()) / across.getRange().getLength() * area.getWidth();
        DoubleUnaryOperator toY = value -> up.valueToJava2D(value, area, plot.getRangeAxisEdge());
        Graphics2D own = (Graphics2D) graphics.create();
        own.setPaint(getSeriesPaint(0));
        own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        if (to - from <= area.getWidth() * density) {
            drawValues(own, from, to, toX, toY, density);
        } else {
            drawColumns(
                    own,
                    columns(
                            from,
                            to,
                            place -> (toX.applyAsDouble(place) - area.getMinX()) * density,
                            (int) (area.getWidth() * density) + 1),
                    area.getMinX(),
                    toY,
                    density);
        }
        own.dispose();
    }

    private void drawValues(
            Graphics2D graphics, int from, int to, DoubleUnaryOperator toX, DoubleUnaryOperator toY, double density) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (int i = from; i < to; i++) {
            double value = layer.y().get(i);
            double x = toX.applyAsDouble(x(i));
            double y = toY.applyAsDouble(value);
            if (Double.isFinite(value) && layer.shape() == Layer.Shape.POINTS) {
                graphics.fill(new Rectangle2D.Double(x - 1.5, y - 1.5, 3, 3));
            } else if (Double.isFinite(value) && joined) {
                path.lineTo(
                        x,
                        layer.shape() == Layer.Shape.STEPS
                                ? path.getCurrentPoint().getY()
                                : y);
                path.lineTo(x, y);
            } else if (Double.isFinite(value)) {
                path.moveTo(x, y);
            }
            joined = Double.isFinite(value);
        }
        graphics.setStroke(new BasicStroke((float) (1 / density)));
        graphics.draw(path);
    }

    /** The lowest and the highest value in each column of pixels. Stretches are no wider than a column, on average. */
    private double[] columns(int from, int to, DoubleUnaryOperator toColumn, int width) {
        double[] columns = new double[2 * width];
        Arrays.setAll(columns, k -> k % 2 == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        int stride = Integer.highestOneBit(Math.max(1, (to - from) / width));
        int first = from / stride * stride;
        double[] raw = stride < FINEST ? layer.y().slice(first, to).toArray() : new double[0];
        double[] level = stride < FINEST ? new double[2] : levels.get(Integer.numberOfTrailingZeros(stride / FINEST));
        int before = 0;
        for (long i = first; i < to; i += stride) {
            int at = stride < FINEST ? 0 : (int) (2 * (i / stride));
            if (stride < FINEST) {
                extremes(raw, (int) (i - first), (int) Math.min(raw.length, i - first + stride), level, 0);
            }
            int column = 2 * Math.max(0, Math.min(width - 1, (int) toColumn.applyAsDouble(x((int) i))));
            // A line of steps keeps its value through the columns that have none, such as a weekend's.
            for (int empty = before + 2;
                    layer.shape() == Layer.Shape.STEPS && i > first && empty < column;
                    empty += 2) {
                columns[empty] = layer.y().get((int) i - 1);
                columns[empty + 1] = columns[empty];
            }
            before = column;
            columns[column] = Math.min(columns[column], level[at]);
            columns[column + 1] = Math.max(columns[column + 1], level[at + 1]);
        }
        return columns;
    }

    /** Each column reaches to the one before it, so the line is unbroken. */
    private void drawColumns(
            Graphics2D graphics, double[] columns, double left, DoubleUnaryOperator toY, double density) {
        graphics.scale(1 / density, 1 / density);
        for (int k = 0; k < columns.length; k += 2) {
            if (columns[k] <= columns[k + 1]) {
                boolean joined = k > 0 && layer.shape() != Layer.Shape.POINTS && columns[k - 2] <= columns[k - 1];
                int top = (int) (density
                        * toY.applyAsDouble(joined ? Math.max(columns[k + 1], columns[k - 2]) : columns[k + 1]));
                int bottom =
                        (int) (density * toY.applyAsDouble(joined ? Math.min(columns[k], columns[k - 1]) : columns[k]));
                graphics.fillRect((int) (left * density) + k / 2, top, 1, Math.max((int) density, bottom - top + 1));
            }
        }
    }
}
