package org.nonstat.strategy.chart;

import java.awt.Color;
import java.util.List;
import org.nonstat.desktop.plot.Envelope;

/**
 * Lines that share an axis of values.
 *
 * @param weight its share of the height, against the others'
 */
public record Panel(Kind kind, double weight, List<Line> lines) {
    /** What its values are. */
    public enum Kind {
        PRICE,
        INDICATOR,
        EQUITY,
        DRAWDOWN
    }

    /** One of its lines. */
    public record Line(String name, Envelope envelope, Color colour) {}
}
