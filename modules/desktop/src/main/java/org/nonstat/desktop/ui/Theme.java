package org.nonstat.desktop.ui;

import java.awt.Color;
import java.awt.Font;
import javax.swing.UIManager;

/** The colours and the spacing, in light and in dark. */
public final class Theme {

    /** Between things that belong together. */
    public static final int TIGHT = 4;

    public static final int GAP = 8;

    /** Around a page, and between its parts. */
    public static final int MARGIN = 16;

    private static final int USUAL_FONT = 14;

    private Theme() {}

    public static boolean isDark() {
        return UIManager.getBoolean("nb.dark.theme");
    }

    private static Color either(int light, int dark) {
        return new Color(isDark() ? dark : light);
    }

    /** The background of a page, which is that of its charts. */
    public static Color paper() {
        return either(0xFFFFFF, 0x2B2D30);
    }

    public static Color ink() {
        return either(0x24292F, 0xDFE1E5);
    }

    public static Color quiet() {
        return either(0x59636E, 0xA8ADB5);
    }

    public static Color line() {
        return either(0xD5D9DE, 0x55585E);
    }

    public static Color accent() {
        return either(0x0B66B0, 0x6CB6F0);
    }

    public static Color caution() {
        return either(0xB57600, 0xE6AB33);
    }

    public static Color alert() {
        return either(0xC0341D, 0xFF8A75);
    }

    public static Color tint(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    /** Returns a colour as it looks at an opacity on the paper. */
    public static Color blend(Color colour, double opacity) {
        float[] mixed = paper().getRGBColorComponents(null);
        float[] over = colour.getRGBColorComponents(null);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] += (float) (opacity * (over[i] - mixed[i]));
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }

    /** Returns a width that was chosen for the usual font, for a desktop whose font is larger. */
    public static int scaled(int width) {
        return width * Math.max(USUAL_FONT, UIManager.getFont("Label.font").getSize()) / USUAL_FONT;
    }

    /** Returns the font of labels, a number of times as large. */
    public static Font font(int style, double size) {
        Font usual = UIManager.getFont("Label.font");
        return usual.deriveFont(style, (float) Math.round(usual.getSize() * size));
    }
}
