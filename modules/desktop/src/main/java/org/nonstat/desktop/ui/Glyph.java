package org.nonstat.desktop.ui;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import javax.swing.Icon;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Words;
import org.openide.util.ImageUtilities;

/** The icons: line drawings on a grid of 16, in colours that stand out from a light and from a dark ground. */
public enum Glyph {
    IMPORT,
    SAVE,
    SEARCH,
    EXPORT,
    RUN,
    HELP,
    DATA,
    WORKSPACE,
    HOME,
    CALENDAR,
    FOLDER,
    SLIDER,
    DOWN,
    RIGHT,
    LEFT,
    STEP_UP,
    STEP_DOWN,
    NEXT,
    LOGO,
    EXPLORE,
    STATIONARITY,
    FORECAST,
    STRATEGIES,
    REGIMES,
    DETECT,
    PREPARE,
    OTHER,
    SHARED,
    NOTE,
    GOOD,
    CAUTION,
    ALERT,
    STALE;

    /** What goes before the name of an icon's file in an annotation. */
    public static final String FILES = "org/nonstat/desktop/icons/";

    public static Glyph of(Descriptor.Category category) {
        return Arrays.stream(values())
                .filter(glyph -> glyph.name().equals(category.name()))
                .findFirst()
                .orElse(OTHER);
    }

    public Icon icon() {
        return ImageUtilities.loadIcon(FILES + Words.id(this) + ".svg");
    }

    /** Returns it as a square of some pixels, for the system, which takes no drawing. */
    public Image image(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(size / (double) icon().getIconWidth(), size / (double) icon().getIconHeight());
        icon().paintIcon(null, graphics, 0, 0);
        graphics.dispose();
        return image;
    }

    public Image image() {
        return ImageUtilities.icon2Image(icon());
    }
}
