package org.nonstat.output.internal;

import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;

/** The colours of a theme. The data colours are Okabe and Ito's, which the colour-blind can tell apart. */
public record Palette(Color background, Color text, Color grid, Color faint, List<Color> data) {
    public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    public static final Font TITLE_FONT = new Font(Font.SANS_SERIF, Font.BOLD, 15);
    static final Color ALERT = new Color(0xD55E00);

    /** Points of the viridis scale, whose lightness rises evenly. */
    private static final List<Color> HEAT = colors(0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725);

    public static final Palette LIGHT = new Palette(
            Color.WHITE,
            new Color(0x24292F),
            new Color(0xE6E8EB),
            new Color(0x98A1AB),
            colors(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x7A5C00, 0x555555));

    public static final Palette DARK = new Palette(
            new Color(0x2B2D30),
            new Color(0xDFE1E5),
            new Color(0x43454A),
            new Color(0x868A91),
            colors(0x56B4E9, 0xE69F00, 0x2FC49B, 0xCC79A7, 0xF0E442, 0x3F8FD0, 0xBBBBBB));

    private static List<Color> colors(int... rgb) {
        return Arrays.stream(rgb).mapToObj(Color::new).toList();
    }

    static Color translucent(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
    }

    /** The colour of a place from 0 to 1 on the heat scale. */
    static Color heat(double place) {
        double at = Math.max(0, Math.min(1, place)) * (HEAT.size() - 1);
        int below = Math.min(HEAT.size() - 2, (int) at);
        float[] from = HEAT.get(below).getRGBColorComponents(null);
        float[] to = HEAT.get(below + 1).getRGBColorComponents(null);
        float share = (float) (at - below);
        return new Color(
                from[0] + (to[0] - from[0]) * share,
                from[1] + (to[1] - from[1]) * share,
                from[2] + (to[2] - from[2]) * share);
    }
}
