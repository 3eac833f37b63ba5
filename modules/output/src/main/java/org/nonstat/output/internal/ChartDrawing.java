package org.nonstat.output.internal;

import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.nonstat.api.Chart;
import org.nonstat.api.Words;

/** Stacks the panels of a chart under its title and above its legend. */
public final class ChartDrawing {
    private ChartDrawing() {}

    public static JFreeChart draw(Chart chart, Palette palette) {
        CombinedDomainXYPlot stack = new CombinedDomainXYPlot(Axes.horizontal(chart.x(), palette));
        stack.setGap(chart.panels().size() > 3 ? 6 : 14);
        LegendItemCollection legend = new LegendItemCollection();
        List<Title> scales = new ArrayList<>();
        for (Chart.Panel panel : chart.panels()) {
            stack.add(
                    new PanelPlot(chart.x(), panel, palette, legend, scales)
                            .build(chart.panels().size() > 1),
                    weight(panel));
        }
        JFreeChart drawn = new JFreeChart(null, null, stack, false);
        drawn.setBackgroundPaint(palette.background());
        drawn.setPadding(new RectangleInsets(8, 4, 4, 20));
        TextTitle title = new TextTitle(Words.printable(chart.title()), Palette.TITLE_FONT);
        title.setPaint(palette.text());
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setPadding(0, 8, 6, 0);
        drawn.setTitle(title);
        scales.forEach(drawn::addSubtitle);
        if (legend.getItemCount() > 0) {
            LegendTitle key = new LegendTitle(() -> legend);
            key.setItemFont(Palette.FONT);
            key.setItemPaint(palette.text());
            key.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
            key.setPosition(RectangleEdge.BOTTOM);
            drawn.addLegend(key);
        }
        return drawn;
    }

    public static int height(Chart chart) {
        return Math.min(
                1400,
                300
                        + 12
                                * chart.panels().stream()
                                        .mapToInt(ChartDrawing::weight)
                                        .sum());
    }

    /** A panel with a row for each of many names needs room to write them. */
    private static int weight(Chart.Panel panel) {
        return Math.max(10, Math.min(80, panel.y().names().size() * 5 / 4));
    }
}
