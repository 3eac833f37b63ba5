package org.nonstat.strategy.chart;

import java.awt.Color;
import org.nonstat.desktop.ui.Theme;

/** The colours of rises and falls.  */
final class Colours {
    static final Color GAIN = new Color(Theme.isDark() ? 0x3CCFAE : 0x14997C);
    static final Color LOSS = new Color(Theme.isDark() ? 0xF9735B : 0xD9482F);

    private Colours() {}

    static Color of(double change) {
        return change >= 0 ? GAIN : LOSS;
    }
}
