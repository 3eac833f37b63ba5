package org.nonstat.output.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.nonstat.api.Words;

/** A logarithmic axis with ticks at 1, 2 and 5 times a power of ten, written as plain numbers. */
final class RoundLogAxis extends LogAxis {
    private static final long serialVersionUID = 1L;

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double decades = Math.log10(getUpperBound() / getLowerBound());
        int[] leads = decades > 4
                ? new int[] {1}
                : decades > 0.8 ? new int[] {1, 2, 5} : IntStream.range(1, 10).toArray();
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(getLowerBound())); power <= Math.log10(getUpperBound()); power++) {
            for (int lead : leads) {
                double value = lead * Math.pow(10, power);
                if (getRange().contains(value)) {
                    ticks.add(new NumberTick(value, Words.brief(value), anchor, TextAnchor.CENTER, 0));
                }
            }
        }
        return ticks;
    }
}
