package org.nonstat.output.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;

/** Draws a whole layer at once. Its dataset holds only the corners, which tell the axes how far it reaches. */
abstract class LayerRenderer extends AbstractXYItemRenderer {
    private static final long serialVersionUID = 1L;

    abstract void draw(Graphics2D graphics, Rectangle2D area, XYPlot plot, ValueAxis across, ValueAxis up);

    @Override
    @SuppressWarnings("checkstyle:ParameterNumber")
    public final void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis across,
            ValueAxis up,
            XYDataset data,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        if (item == 0) {
            draw(graphics, area, plot, across, up);
        }
    }
}
