package org.nonstat.output;

import org.jfree.chart.JFreeChart;
import org.nonstat.api.Chart;
import org.nonstat.output.internal.ChartDrawing;
import org.nonstat.output.internal.Palette;

/** Turns the description of a chart into a JFreeChart. */
public final class Charts {
    /** The background that a chart is drawn on. */
    public enum Theme {
        LIGHT,
        DARK
    }

    private Charts() {}

    /** Builds the chart. Long lines are reduced here, so call it off the event thread. */
    public static JFreeChart draw(Chart chart, Theme theme) {
        return ChartDrawing.draw(chart, theme == Theme.LIGHT ? Palette.LIGHT : Palette.DARK);
    }

    /** Returns the height in points that suits a chart. */
    public static int height(Chart chart) {
        return ChartDrawing.height(chart);
    }
}
