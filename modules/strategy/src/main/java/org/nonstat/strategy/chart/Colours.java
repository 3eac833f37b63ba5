package org.nonstat.strategy.chart;

import java.awt.Color;

/** The colours of rises and falls. They differ in lightness too, and suit a light and a dark ground. */
final class Colours {
    static final Color GAIN = new Color(0x1FA88A);
    static final Color LOSS = new Color(0xD9482F);

    private Colours() {}

    static Color of(double change) {
        return change >= 0 ? GAIN : LOSS;
    }
}
